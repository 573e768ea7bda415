package io.gfsieve.cli.internal.input;

import static java.math.BigInteger.TWO;

import io.gfsieve.Field;
import io.gfsieve.Notation;
import io.gfsieve.Polynomial;
import io.gfsieve.internal.access.PolynomialReader;
import io.gfsieve.internal.text.NotationNeededException;
import io.gfsieve.internal.text.grammar.Doubt;
import java.math.BigInteger;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Reads an entry's text in the light of the flags and of its row. Immutable. */
public final class Interpreter {
    /** The doubts that the text alone does not show. */
    enum Cause {
        NORMAL_BY_WIDTH,
        BARE_REGISTER,
        NO_WIDTH,
        STRAY_LETTER,
        POWER_OR_XOR,
        MODULUS_OF_FIELD
    }

    /** A number with a letter for its last digit, as in 1O, or a capital by itself, as in a cell that says N. */
    private static final String SLIP = "0x\\p{XDigit}++\\p{L}|\\d++[A-WYZlo]|[A-WYZ]";

    /** Nobody writes an exponent in hex. */
    private static final String XOR = "(?s).*\\^ ?0[xb].*";

    private static final char REPLACEMENT_CHARACTER = 0xfffd;

    /** The notations in which a polynomial is one integer. */
    public static final Set<Notation> NUMBERS = Set.of(Notation.DECIMAL, Notation.HEX, Notation.OCTAL, Notation.BINARY);

    private final Field field;
    private final PolynomialReader reader;
    private final @Nullable Notation notation;
    private final int width;
    private final boolean binary;
    /** For an order p^k with k > 1: k, if a modulus for the field may have been meant; or else 0. */
    private final int extension;

    /** The notation, the width and the variable are the user's, or null and 0. A user who gave a base modulus is not warned that an entry looks like one. */
    public Interpreter(
            Field field, @Nullable Notation notation, int width, @Nullable String variable, boolean baseGiven) {
        this.field = field;
        this.reader = new PolynomialReader(field, variable);
        this.notation = notation;
        this.width = width;
        this.binary = field.order().equals(TWO);
        this.extension = baseGiven ? 0 : field.modulus().map(Polynomial::degree).orElse(0);
        if (notation != null && !notation.supports(field)) {
            throw new IllegalArgumentException("--read-as " + notation + " is for GF(2), not " + field);
        }
    }

    public Field field() {
        return field;
    }

    /** Whether the text can be read in the user's notation, or else in its column's, or else in any. */
    public boolean isPolynomial(String text, @Nullable Notation ofColumn) {
        Notation known = notation == null ? ofColumn : notation;
        try {
            if (known == null) {
                reader.read(text);
            } else {
                reader.read(text, needsWidth(known) ? Notation.HEX : known, 0);
            }
            return true;
        } catch (IllegalArgumentException e) {
            return false;
        }
    }

    public @Nullable Notation notation() {
        return notation;
    }

    /** Raises {@link IllegalArgumentException} if the entry is no polynomial, or not of the size that is stated. */
    public Interpretation read(Entry entry) {
        if (entry.problem() != null) {
            throw new IllegalArgumentException(entry.problem());
        }
        if (entry.text().indexOf(REPLACEMENT_CHARACTER) >= 0) {
            throw new IllegalArgumentException(
                    "it has characters that could not be decoded; use UTF-8, or plain ASCII");
        }
        try {
            Notation known = notation == null ? entry.notation() : notation;
            Interpretation found = known == null ? detect(entry) : readAs(known, entry);
            requireSize(entry, found.polynomial(), "--width", width);
            requireSize(
                    entry, found.polynomial(), entry.sizes().degree() > 0 ? "its degree" : "its width", stated(entry));
            if (known == null
                    && found.notation() == Notation.POLY
                    && found.polynomial().degree() == 1
                    && entry.text().matches(SLIP)) {
                found = found.with(Cause.STRAY_LETTER, "its letter may be a slip", Map::of, "--read-as poly");
            }
            if (known == null
                    && found.notation() == Notation.DECIMAL
                    && entry.text().contains("^")
                    && entry.text().matches(XOR)) {
                found = found.with(
                        Cause.POWER_OR_XOR,
                        "its ^ was taken for a power, and may be C's exclusive or",
                        Map::of,
                        "--read-as decimal");
            }
            return extension > 1 ? withModulusOfField(found) : found;
        } catch (NotationNeededException e) {
            throw new IllegalArgumentException(e.advising("use --read-as"), e);
        }
    }

    /** Beside a degree, a width may be that of the integer type which holds the value. */
    private static int stated(Entry entry) {
        return entry.sizes().degree() > 0
                ? entry.sizes().degree()
                : Math.max(0, entry.sizes().width());
    }

    private Interpretation readAs(Notation known, Entry entry) {
        int size = width;
        if (size == 0 && needsWidth(known)) {
            size = stated(entry) > 0 ? stated(entry) : entry.sizes().hint();
            if (size <= 0) {
                throw new IllegalArgumentException(
                        "the " + known + " notation needs --width, since its top bit is implied");
            }
        }
        return withDoubts(entry.text(), reader.read(entry.text(), known, size));
    }

    private Interpretation detect(Entry entry) {
        PolynomialReader.Result result = reader.read(entry.text());
        Polynomial f = result.polynomial();
        int beside = entry.sizes().degree() <= 0 ? entry.sizes().width() : 0;
        if (binary
                && beside > 0
                && beside <= Polynomial.MAX_DEGREE
                && f.degree() < beside
                && NUMBERS.contains(result.notation())) {
            return asNormal(entry.text(), result, beside);
        }
        Interpretation found = withDoubts(entry.text(), result);
        if (binary && beside == Entry.StatedSizes.UNREADABLE && width == 0 && NUMBERS.contains(result.notation())) {
            return found.with(
                    Cause.NO_WIDTH,
                    "its width is no number, so its top bit may be missing",
                    () -> ImpliedBits.readings(f, ImpliedBits.possibleWidth(result)),
                    "--read-as " + result.notation());
        }
        int implied = binary && width == 0 && stated(entry) == 0
                ? ImpliedBits.likelyWidth(result, entry.sizes().hint())
                : 0;
        return implied == 0
                ? found
                : found.with(
                        Doubt.IMPLIED_BIT,
                        Doubt.IMPLIED_BIT.reason(),
                        () -> ImpliedBits.readings(f, implied),
                        "--read-as " + result.notation());
    }

    /** Catalogues of CRCs give a width, and leave the top bit out. */
    private Interpretation asNormal(String text, PolynomialReader.Result written, int size) {
        Polynomial f = ImpliedBits.normal(written.polynomial(), size);
        // Mirrored, the top bit of the register is the constant term, which a CRC always has.
        boolean mayBeReversed = written.polynomial().degree() == size - 1;
        Interpretation found = new Interpretation(f, Notation.NORMAL, List.of(), null)
                .with(
                        Cause.NORMAL_BY_WIDTH,
                        "only the width " + size
                                + " beside it says that the top bit is implied, as in catalogues of CRCs",
                        () -> mayBeReversed
                                ? Map.of("--read-as reversed", ImpliedBits.reversed(written.polynomial(), size))
                                : Map.of(),
                        "--read-as normal");

        if (written.notation() != Notation.DECIMAL
                || text.length() < 2
                || text.length() != (size + 3) / 4
                || !text.matches("[0-9]++")) {
            return found;
        }
        Polynomial inHex = ImpliedBits.normal(Polynomial.of(field, new BigInteger(text, 16)), size);
        return found.with(
                Cause.BARE_REGISTER,
                "its digits were taken for decimal, and could be hex",
                () -> Map.of("0x in front", inHex),
                "");
    }

    private Interpretation withDoubts(String text, PolynomialReader.Result result) {
        Interpretation found =
                new Interpretation(result.polynomial(), result.notation(), List.of(), result.generator());
        for (Doubt doubt : result.doubts()) {
            // A stated degree settles that one, so detect decides on it.
            if (doubt != Doubt.IMPLIED_BIT) {
                found = found.with(
                        doubt,
                        doubt.reason(),
                        () -> alternatives(text, result, doubt),
                        settledBy(doubt, result.notation()));
            }
        }
        return found;
    }

    private Map<String, Polynomial> alternatives(String text, PolynomialReader.Result read, Doubt doubt) {
        Map<String, Polynomial> readings = new LinkedHashMap<>();
        for (PolynomialReader.Result other : reader.alternatives(text, doubt)) {
            String flags = switch (doubt) {
                case VARIABLE -> "--variable " + read.generator();
                case IMAGINARY_UNIT -> "--base-modulus 'i^2+1'";
                case IMPLIED_ONE -> "a 1 added at its end and --read-as ascending";
                default -> "--read-as " + other.notation();
            };
            readings.put(flags, other.polynomial());
        }
        return readings;
    }

    private static String settledBy(Doubt doubt, Notation taken) {
        return switch (doubt) {
            case VARIABLE, LEVEL_LETTER -> "--variable";
            case HEX_LETTER, IMAGINARY_UNIT, CONWAY_ROOT, PRIMITIVE_ALPHA -> "another letter for the root";
            case HEX_TAPS -> "in a file, --match '0x\\w+' reads each by itself; --read-as taps";
            case LINE_BREAK -> "a * there";
            case REDUCED_HEX -> "";
            default -> "--read-as " + (doubt.isSettledBy(taken) ? taken : Notation.POLY);
        };
    }

    /** Over GF(256), 0x11a is x + 26, and so irreducible; whoever types it means the polynomial of degree 8 over GF(2). */
    private Interpretation withModulusOfField(Interpretation found) {
        Polynomial f = found.polynomial();
        BigInteger p = field.characteristic();
        Polynomial modulus;
        if (NUMBERS.contains(found.notation())
                && f.degree() == 1
                && f.coefficient(1).compareTo(p) < 0) {
            modulus = Polynomial.of(Field.of(p), f.decimal());
        } else if (!NUMBERS.contains(found.notation())
                && f.degree() == extension
                && f.coefficients().stream().allMatch(c -> c.compareTo(p) < 0)) {
            modulus = Polynomial.ofCoefficients(Field.of(p), f.coefficients());
        } else {
            return found;
        }
        return found.with(
                Cause.MODULUS_OF_FIELD,
                "that is a polynomial over " + field + ", and a modulus for " + field + " is checked with order " + p,
                () -> Map.of("order " + p, modulus),
                "");
    }

    private static void requireSize(Entry entry, Polynomial f, String name, int size) {
        if (size > 0 && f.degree() != size) {
            throw new IllegalArgumentException(entry.text() + " as read has degree " + f.degree() + ", but " + name
                    + " is " + size + "; if a bit is implied, say which with --read-as");
        }
    }

    /** All else that the entry may have meant, by the flags that pick each reading. */
    public Map<String, Polynomial> otherReadings(Entry entry, Interpretation found) {
        Map<String, Polynomial> readings = new LinkedHashMap<>();
        found.qualms().forEach(qualm -> readings.putAll(qualm.others().get()));
        boolean unsaid = notation == null && entry.notation() == null && width == 0 && stated(entry) == 0;
        boolean bits = found.notation() == Notation.HEX || found.notation() == Notation.BINARY;
        if (binary && unsaid && readings.isEmpty() && bits) {
            readings.putAll(
                    ImpliedBits.readings(found.polynomial(), ImpliedBits.possibleWidth(reader.read(entry.text()))));
        }
        return readings;
    }

    /** Whether a notation leaves the degree unsaid. */
    public static boolean needsWidth(@Nullable Notation notation) {
        return notation == Notation.NORMAL || notation == Notation.REVERSED;
    }
}
