package io.gfsieve.output.text;

import static java.math.BigInteger.TWO;

import io.gfsieve.Answer;
import io.gfsieve.Check;
import io.gfsieve.Factor;
import io.gfsieve.Field;
import io.gfsieve.Notation;
import io.gfsieve.Polynomial;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** The findings of a check, in words. */
final class Wording {
    /** Some five lines of a terminal: room for a dense polynomial of degree 64 in any notation. */
    static final int LONGEST_VALUE = 480;

    /** What is kept of each end of a longer value, at most. */
    private static final int KEPT = 40;

    /** Room for the dots and the length in a shortened value. */
    private static final int MARKS = 26;

    private Wording() {}

    static String of(Answer answer) {
        return switch (answer) {
            case YES -> "yes";
            case NO -> "no";
            case UNKNOWN -> "unknown";
        };
    }

    /** The most that can be said in a word or two. */
    static String verdict(Check check) {
        if (check.irreducible() != Answer.YES) {
            return check.irreducible() == Answer.UNKNOWN
                    ? "unknown"
                    : check.polynomial().degree() < 1 ? "constant" : "reducible";
        }
        return switch (check.primitive()) {
            case YES -> "irreducible, primitive";
            case NO -> "irreducible, not primitive";
            case UNKNOWN -> "irreducible";
        };
    }

    /** Why something that was asked for is unknown. */
    static Optional<String> whyUnsettled(Check check) {
        return check.isIrreducibilityOnly() && check.irreducible() != Answer.UNKNOWN
                ? Optional.empty()
                : check.whyUnknown();
    }

    /** Whether a polynomial would be another one under another base modulus: a coefficient is outside the prime field. */
    static boolean restsOnBase(Polynomial f) {
        if (f.field().modulus().isPresent()) {
            for (BigInteger coefficient : f.coefficients()) {
                if (coefficient.compareTo(f.field().characteristic()) >= 0) {
                    return true;
                }
            }
        }
        return false;
    }

    static String baseModulus(Field field) {
        return moduli(field) + "; --base-modulus chooses another";
    }

    /** From the bottom of a tower up. */
    private static String moduli(Field field) {
        Polynomial top = field.modulus().orElseThrow();
        return top.field().modulus().isEmpty()
                ? shortened(top.toString())
                : moduli(top.field()) + ", then " + shortened(Notation.ALGEBRAIC.format(top));
    }

    static String period(Check check) {
        Polynomial f = check.polynomial();
        if (check.period().isPresent()) {
            return check.period().get().toString();
        }
        return f.degree() < 1 || f.coefficient(0).signum() == 0 ? "none" : "unknown";
    }

    /** Such as {@code (x + 1)^2 (x^2 + x + 1)}. */
    static String factors(Check check) {
        return product(check, false, new StringBuilder()).toString();
    }

    /** Such as {@code 3^2 * 7}. */
    static String decimalFactors(Check check) {
        return product(check, true, new StringBuilder()).toString();
    }

    /** Appends the factors, as decimal equivalents or as sums. */
    static StringBuilder product(Check check, boolean decimal, StringBuilder text) {
        Polynomial f = check.polynomial();
        List<Factor> factors = check.factors().orElse(List.of());
        if (factors.isEmpty()) {
            return text.append(f.degree() < 1 ? "none" : "unknown");
        }
        String times = decimal ? " * " : " ";
        if (!f.field().order().equals(TWO) && !f.isMonic()) {
            text.append(f.coefficient(f.degree())).append(times);
        }
        for (Factor factor : factors) {
            text.append(decimal ? Notation.DECIMAL.format(factor.polynomial()) : "(" + factor.polynomial() + ")");
            if (factor.multiplicity() > 1) {
                text.append('^').append(factor.multiplicity());
            }
            text.append(times);
        }
        text.setLength(text.length() - times.length());
        return text;
    }

    static String shortened(String value) {
        return shortened(value, LONGEST_VALUE);
    }

    /** A value that is too long to read loses its middle. A sum or a list is cut between its terms. */
    static String shortened(String value, int longest) {
        if (value.length() <= longest) {
            return value;
        }
        int kept = Math.min(KEPT, (longest - MARKS) / 2);
        String length = " (" + value.length() + " characters)";
        for (String separator : List.of(" + ", "+", ",")) {
            List<Integer> cuts = placesOf(separator, value);
            if (cuts.size() > 1) {
                int head = cuts.stream().filter(i -> i <= kept).reduce(cuts.get(0), Math::max);
                int tail = cuts.stream()
                        .filter(i -> i >= value.length() - kept)
                        .reduce(cuts.get(cuts.size() - 1), Math::min);
                if (head + value.length() - tail <= longest) {
                    return value.substring(0, head) + separator + "..." + value.substring(tail) + length;
                }
            }
        }
        return value.substring(0, kept) + "..." + value.substring(value.length() - kept) + length;
    }

    /** Where a separator stands outside round brackets, which hold one coefficient. */
    private static List<Integer> placesOf(String separator, String value) {
        List<Integer> places = new ArrayList<>();
        int depth = 0;
        for (int i = 0; i < value.length(); i++) {
            depth += value.charAt(i) == '(' ? 1 : value.charAt(i) == ')' ? -1 : 0;
            if (depth == 0 && value.startsWith(separator, i)) {
                places.add(i);
            }
        }
        return places;
    }

    /** The user's text with nothing in it that a terminal would obey. */
    static String printable(String text) {
        // A long check asks this of every line, and nearly all are plain ASCII.
        int plain = 0;
        while (plain < text.length() && text.charAt(plain) >= ' ' && text.charAt(plain) <= '~') {
            plain++;
        }
        if (plain == text.length()) {
            return text;
        }

        StringBuilder shown = new StringBuilder();
        text.codePoints().forEach(c -> {
            boolean obeyed = Character.getType(c) == Character.CONTROL || Character.getType(c) == Character.FORMAT;
            shown.appendCodePoint(!obeyed ? c : Character.isWhitespace(c) ? ' ' : '?');
        });
        return shown.toString();
    }
}
