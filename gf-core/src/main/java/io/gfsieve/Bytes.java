package io.gfsieve;

import static java.math.BigInteger.ONE;

import io.gfsieve.internal.text.grammar.Literal;
import java.math.BigInteger;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.List;

/** Elements and polynomials as bytes. */
final class Bytes {
    private Bytes() {}

    /** The bytes that hold any element of a field. */
    private static int perElement(Field field) {
        return (field.order().subtract(ONE).bitLength() + Byte.SIZE - 1) / Byte.SIZE;
    }

    static byte[] ofElement(Field field, BigInteger a, ByteOrder order) {
        // This has the fewest bytes that leave room for a sign.
        byte[] signed = field.element(a).toByteArray();
        byte[] bytes = new byte[perElement(field)];
        int length = Math.min(signed.length, bytes.length);
        System.arraycopy(signed, signed.length - length, bytes, bytes.length - length, length);
        return reordered(bytes, order);
    }

    static BigInteger toElement(Field field, byte[] bytes, ByteOrder order) {
        if (bytes.length != perElement(field)) {
            throw new IllegalArgumentException(
                    "an element of " + field + " takes " + perElement(field) + " bytes, not " + bytes.length);
        }
        return field.element(new BigInteger(1, reordered(bytes, order)));
    }

    /** From big-endian to an order, or back. */
    private static byte[] reordered(byte[] bytes, ByteOrder order) {
        if (order.equals(ByteOrder.BIG_ENDIAN)) {
            return bytes;
        }
        byte[] reversed = new byte[bytes.length];
        for (int i = 0; i < bytes.length; i++) {
            reversed[i] = bytes[bytes.length - 1 - i];
        }
        return reversed;
    }

    static BigInteger withBitsReversed(Field field, BigInteger a) {
        if (field.order().testBit(0)) {
            throw new ArithmeticException(
                    "the elements of " + field + " are not strings of bits, as those of GF(2^k) are");
        }
        return Literal.mirror(field.element(a), field.degree());
    }

    static byte[] ofPolynomial(Polynomial f) {
        if (perElement(f.field()) > 1) {
            throw new ArithmeticException(tooLarge(f.field()));
        }
        List<BigInteger> coefficients = f.coefficients();
        byte[] bytes = new byte[coefficients.size()];
        for (int i = 0; i < bytes.length; i++) {
            bytes[i] = coefficients.get(i).byteValue();
        }
        return bytes;
    }

    static Polynomial toPolynomial(Field field, byte[] bytes) {
        if (perElement(field) > 1) {
            throw new IllegalArgumentException(tooLarge(field));
        }
        long[] coefficients = new long[bytes.length];
        Arrays.setAll(coefficients, i -> Byte.toUnsignedInt(bytes[i]));
        return Polynomial.ofCoefficients(field, coefficients);
    }

    private static String tooLarge(Field field) {
        return "a byte cannot hold every element of " + field
                + "; Field.toBytes and Field.fromBytes convert each coefficient";
    }
}
