package io.gfsieve.internal.text;

import static java.math.BigInteger.ONE;

import io.gfsieve.Notation;
import io.gfsieve.internal.field.FiniteField;
import io.gfsieve.internal.integers.Deadline;
import io.gfsieve.internal.integers.Radix;
import io.gfsieve.internal.text.grammar.Elements;
import io.gfsieve.internal.text.grammar.Literal;
import java.math.BigInteger;
import java.util.List;
import java.util.StringJoiner;

/** Writes the notations. A list of coefficients has the highest first, and the zero polynomial's is a single 0. */
public final class NotationWriter {
    private NotationWriter() {}

    /** A polynomial over GF(2) of degree 1 or more as normal, reversed or koopman. */
    public static String register(Notation notation, BigInteger bits) {
        int width = bits.bitLength() - 1;
        BigInteger value = switch (notation) {
            case REVERSED -> Literal.mirror(bits, width);
            case KOOPMAN -> bits.shiftRight(1);
            default -> bits.clearBit(width);
        };
        String hex = Radix.text(value, 16);
        return "0x" + "0".repeat((width + 3) / 4 - hex.length()) + hex;
    }

    public static String sobol(BigInteger bits) {
        int degree = bits.bitLength() - 1;
        return degree + "," + Radix.text(bits.clearBit(degree).shiftRight(1), 10);
    }

    public static String terms(List<BigInteger> coefficients, boolean braces) {
        StringBuilder text = new StringBuilder();
        int degree = coefficients.size() - 1;
        for (int exponent = degree; exponent >= 0; exponent--) {
            BigInteger coefficient = coefficients.get(degree - exponent);
            Deadline.poll(exponent, coefficient.bitLength());
            if (coefficient.signum() != 0) {
                text.append(text.isEmpty() ? "" : " + ");
                if (exponent == 0 || !coefficient.equals(ONE)) {
                    text.append(Radix.text(coefficient, 10));
                }
                text.append(exponent == 0 ? "" : "x");
                if (exponent > 1) {
                    text.append(braces ? "^{" : "^").append(exponent).append(braces ? "}" : "");
                }
            }
        }
        return text.isEmpty() ? "0" : text.toString();
    }

    /**
     * The same as {@link #terms} without braces, straight from the bits of a polynomial over GF(2). A check writes one for
     * each line of its input, and a list of coefficients for each would cost about as much as the test.
     */
    public static String binaryTerms(long bits) {
        // A term takes at most " + x^63".
        StringBuilder text = new StringBuilder(7 * Long.bitCount(bits));
        for (long rest = bits; rest != 0; rest ^= Long.highestOneBit(rest)) {
            int exponent = Long.SIZE - 1 - Long.numberOfLeadingZeros(rest);
            if (rest != bits) {
                text.append(' ').append('+').append(' ');
            }
            text.append(exponent == 0 ? '1' : 'x');
            if (exponent > 1) {
                text.append('^').append(exponent);
            }
        }
        return bits == 0 ? "0" : text.toString();
    }

    public static String algebraic(FiniteField field, List<BigInteger> coefficients) {
        return algebraic(
                field,
                Radix.reversed(coefficients.toArray(new BigInteger[0]), coefficients.size()),
                "x",
                Elements.rootNames(field));
    }

    /** Each coefficient in an extension is itself a polynomial, in the root of that field's modulus. */
    private static String algebraic(FiniteField field, BigInteger[] ascending, String letter, List<String> roots) {
        StringJoiner sum = new StringJoiner(" + ").setEmptyValue("0");
        FiniteField base = field.base();
        for (int exponent = ascending.length - 1; exponent >= 0; exponent--) {
            BigInteger value = ascending[exponent];
            Deadline.poll(exponent, value.bitLength());
            if (value.signum() == 0) {
                continue;
            }
            String coefficient = base == null
                    ? Radix.text(value, 10)
                    : algebraic(base, Radix.digits(value, base.order()), roots.get(0), roots.subList(1, roots.size()));
            String power = exponent == 1 ? letter : letter + "^" + exponent;
            if (exponent == 0 || value.equals(ONE)) {
                sum.add(exponent == 0 ? coefficient : power);
            } else {
                sum.add((coefficient.indexOf('+') < 0 ? coefficient : "(" + coefficient + ")") + "*" + power);
            }
        }
        return sum.toString();
    }

    public static String coefficients(List<BigInteger> coefficients, boolean ascending) {
        StringJoiner text = new StringJoiner(",");
        for (int i = 0; i < coefficients.size(); i++) {
            BigInteger coefficient = coefficients.get(ascending ? coefficients.size() - 1 - i : i);
            Deadline.poll(i, coefficient.bitLength());
            text.add(Radix.text(coefficient, 10));
        }
        return text.toString();
    }

    public static String exponents(List<BigInteger> coefficients, boolean impliedZero) {
        StringJoiner text = new StringJoiner(",");
        int degree = coefficients.size() - 1;
        for (int exponent = degree; exponent >= (impliedZero ? 1 : 0); exponent--) {
            if (coefficients.get(degree - exponent).signum() != 0) {
                text.add(Integer.toString(exponent));
            }
        }
        return text.toString();
    }
}
