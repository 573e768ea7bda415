package io.gfsieve;

import static java.math.BigInteger.ONE;

import java.math.BigInteger;
import java.util.StringJoiner;

/** Writes each {@link Notation}. */
final class NotationWriter {
    private NotationWriter() {}

    static String write(Notation notation, Polynomial f) {
        BigInteger decimal = f.decimal();
        return switch (notation) {
            case DECIMAL -> digits(decimal, 10);
            case HEX -> "0x" + digits(decimal, 16);
            case OCTAL -> "0o" + digits(decimal, 8);
            case BINARY -> "0b" + digits(decimal, 2);
            case POLY -> terms(f, "^", "");
            case LATEX -> terms(f, "^{", "}");
            case COEFFICIENTS -> coefficients(f, true);
            case ASCENDING -> coefficients(f, false);
            case EXPONENTS -> exponents(f, 0);
            case TAPS -> exponents(f, 1);
            case NORMAL -> register(decimal.clearBit(f.degree()), f.degree());
            case REVERSED -> register(mirror(decimal, f.degree()), f.degree());
            case KOOPMAN -> register(decimal.shiftRight(1), f.degree());
        };
    }

    /** The low bits of a value in the opposite order. */
    static BigInteger mirror(BigInteger value, int width) {
        byte[] bytes = new byte[width / 8 + 1];
        for (int bit = 0; bit < width; bit++) {
            if (value.testBit(width - 1 - bit)) {
                bytes[bytes.length - 1 - bit / 8] |= (byte) (1 << (bit % 8));
            }
        }
        return new BigInteger(1, bytes);
    }

    private static String digits(BigInteger value, int radix) {
        return value.bitLength() < Long.SIZE ? Long.toString(value.longValue(), radix) : value.toString(radix);
    }

    private static String register(BigInteger value, int width) {
        String hex = digits(value, 16);
        return "0x" + "0".repeat((width + 3) / 4 - hex.length()) + hex;
    }

    private static String terms(Polynomial f, String open, String close) {
        StringBuilder text = new StringBuilder();
        for (int exponent = f.degree(); exponent >= 0; exponent--) {
            BigInteger coefficient = f.coefficient(exponent);
            if (coefficient.signum() != 0) {
                text.append(text.isEmpty() ? "" : " + ");
                if (exponent == 0 || !coefficient.equals(ONE)) {
                    text.append(digits(coefficient, 10));
                }
                text.append(exponent == 0 ? "" : "x");
                if (exponent > 1) {
                    text.append(open).append(exponent).append(close);
                }
            }
        }
        return text.isEmpty() ? "0" : text.toString();
    }

    private static String coefficients(Polynomial f, boolean highestFirst) {
        int degree = Math.max(0, f.degree());
        StringJoiner text = new StringJoiner(",");
        for (int i = 0; i <= degree; i++) {
            text.add(digits(f.coefficient(highestFirst ? degree - i : i), 10));
        }
        return text.toString();
    }

    private static String exponents(Polynomial f, int lowest) {
        StringJoiner text = new StringJoiner(",");
        for (int exponent = f.degree(); exponent >= lowest; exponent--) {
            if (f.coefficient(exponent).signum() != 0) {
                text.add(Integer.toString(exponent));
            }
        }
        return text.toString();
    }
}
