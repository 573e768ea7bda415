package io.gfsieve.cli.internal.input.layout;

import io.gfsieve.Notation;
import io.gfsieve.cli.internal.input.Interpreter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** What the name of a column, a key or a label says. */
final class Labels {
    /** Names that announce polynomials, most exact first. */
    static final List<String> KNOWN = List.of(
            "decimal",
            "hex",
            "octal",
            "binary",
            "polynomial",
            "poly",
            "modulus",
            "coefficients",
            "ascending",
            "exponents",
            "latex",
            "algebraic",
            "taps",
            "koopman",
            "normal",
            "reversed",
            "sobol");

    /** Columns whose number is often the degree, but may count the coefficients or the rows. */
    static final List<String> HINTS = List.of("bits", "n", "m");

    /** Words after which a number counts something. */
    private static final Set<String> COUNTING =
            Set.of(("appendix at bit bits by chapter characteristic count deg degree degrees error "
                            + "field fig figure for found from gf id in index init length line list n no number of order p page part period q "
                            + "rev revision row rows section seed size sum table terms to total totals version weight width")
                    .split(" "));

    /** Words in the names of other columns of numbers. */
    private static final Set<String> MEASURES =
            Set.of("name date year nr cost gates hd len distance time ref reference source standard".split(" "));

    /** Words in the names of columns that describe a polynomial by means of others, or of what looks like them. */
    private static final Set<String> DESCRIBING =
            Set.of("input factor factors factorization init xorout check residue basemodulus".split(" "));

    /** What the name of a column that was not chosen says about its cells. */
    enum Role {
        POLYNOMIALS,
        UNKNOWN,

        /** Its plain digits count something, as under n, and any other cell may be a polynomial. */
        LETTER,
        NUMBERS,
        DESCRIPTION;

        /** Whether such a cell could be a polynomial. */
        boolean admits(String cell, Request request) {
            if (this == DESCRIPTION || cell.isEmpty()) {
                return false;
            }
            if (Tokens.isDigits(cell)) {
                return this == POLYNOMIALS || (this == UNKNOWN && (cell.length() > 1 || cell.charAt(0) > '3'));
            }
            if (this == POLYNOMIALS) {
                return Tokens.hasDigit(cell) || cell.contains("+") || cell.contains("x") || Tokens.isHexDigits(cell);
            }
            if (cell.startsWith("[")) {
                return this != NUMBERS && (Tokens.hasDigit(cell.replaceAll("\\[[0-3]\\]", "")) || cell.contains("+"));
            }
            boolean sum = cell.contains("+") || cell.contains("^");
            return (sum || (this != NUMBERS && Tokens.hasDigit(cell))) && Asides.couldBePolynomial(cell, request);
        }
    }

    private static final Set<String> POLYNOMIAL =
            Set.of("polynomial", "polynomials", "poly", "polys", "moduli", "modulus");
    private static final Set<String> FILLERS = Set.of(
            "crc feedback form generator in irreducible minimal notation primitive representation value x".split(" "));
    private static final Pattern PUNCTUATION = Pattern.compile("[^\\p{L}\\d]++");

    private Labels() {}

    /** A name as it is compared: in lower case, and without the marks of Markdown, LaTeX, YAML or a C field. */
    static String plain(String name) {
        int start = 0;
        int end = name.length();
        while (start < end && " *`$.#-".indexOf(name.charAt(start)) >= 0) {
            start++;
        }
        while (end > start && " *`$:".indexOf(name.charAt(end - 1)) >= 0) {
            end--;
        }
        return (start < end ? name.substring(start, end) : name).toLowerCase(Locale.ROOT);
    }

    /** The known name that a longer one such as "Generator polynomial (hex)" or "f(x)" comes down to, or else the plain name. */
    static String gist(String name) {
        String plain = plain(name);
        if (plain.length() < 2 || KNOWN.contains(plain)) {
            return plain;
        }
        List<String> words = new ArrayList<>(List.of(PUNCTUATION.split(plain)));
        boolean polynomial = words.removeIf(POLYNOMIAL::contains);
        words.removeIf(word -> word.isEmpty() || FILLERS.contains(word));
        String rest = String.join(" ", words);
        if (rest.length() == 1 && !plain.endsWith("(x)")) {
            return plain;
        }
        rest = switch (rest) {
            case "" -> polynomial ? "polynomial" : rest;
            case "f", "g", "p" -> "polynomial";
            case "hexadecimal" -> "hex";
            case "coeffs" -> "coefficients";
            case "deg" -> "degree";
            case "reversed reciprocal" -> "koopman";
            case "reflected" -> "reversed";
            default -> rest;
        };
        return KNOWN.contains(rest) || rest.equals("degree") || rest.equals("width") ? rest : plain;
    }

    /** The notation that a name announces; null if it does not tell. */
    static @Nullable Notation notationOf(String name) {
        String gist = gist(name);
        // Tables of CRCs call a column of numbers "poly".
        return KNOWN.contains(gist) && !POLYNOMIAL.contains(gist) ? Notation.named(gist) : null;
    }

    static Role role(String name) {
        List<String> words = List.of(plain(name).split("\\P{L}++"));
        if (KNOWN.contains(gist(name)) || name.equals("f") || name.equals("g")) {
            return Role.POLYNOMIALS;
        }
        if (words.stream().anyMatch(DESCRIBING::contains)) {
            return Role.DESCRIPTION;
        }
        boolean measure = words.stream()
                .anyMatch(word -> MEASURES.contains(word)
                        || (COUNTING.contains(word)
                                && (word.length() > 3
                                        || word.equals("id")
                                        || (words.size() == 1 && word.length() > 1))));
        if (words.stream().anyMatch(word -> KNOWN.contains(word) || POLYNOMIAL.contains(word))) {
            // A "field polynomial" is one, and a "polynomial degree" is a number.
            return measure && !POLYNOMIAL.contains(words.get(words.size() - 1)) ? Role.LETTER : Role.POLYNOMIALS;
        }
        return measure ? Role.NUMBERS : plain(name).length() < 2 ? Role.LETTER : Role.UNKNOWN;
    }

    /** Whether the name is that of several polynomials, such as "moduli" or "CRC_POLYS". */
    static boolean isPlural(String name) {
        String plain = plain(name);
        return plain.contains("moduli") || plain.contains("polys") || plain.contains("polynomials");
    }

    /** Whether its values may be hex digits with nothing before them. */
    static boolean isHex(@Nullable Notation notation) {
        return notation == Notation.HEX || notation == Notation.KOOPMAN || Interpreter.needsWidth(notation);
    }

    static boolean counts(String word) {
        return COUNTING.contains(plain(word));
    }

    /** Whether tables commonly have a column of this name. */
    static boolean isUsual(String name) {
        return KNOWN.contains(gist(name))
                || counts(name)
                || plain(name).matches("\\p{L}")
                || plain(name).equals("name");
    }

    /** Whether one polynomial takes several numbers in it. */
    static boolean isList(@Nullable Notation notation) {
        return notation != null
                && switch (notation) {
                    case COEFFICIENTS, ASCENDING, EXPONENTS, TAPS, SOBOL -> true;
                    default -> false;
                };
    }
}
