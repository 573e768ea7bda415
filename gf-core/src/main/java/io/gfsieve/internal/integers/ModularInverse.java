package io.gfsieve.internal.integers;

import static java.math.BigInteger.ONE;
import static java.math.BigInteger.ZERO;

import java.math.BigInteger;

/**
 * Inverses by Lehmer's form of Euclid's algorithm, which is several times as fast as the JDK's. The steps that the top words
 * suggest are taken on those alone, and then applied to the whole numbers at once. A wrong last step only loses a few bits.
 */
public final class ModularInverse {
    private static final int HEAD_BITS = Long.SIZE - 2;

    /** A remainder, and what it is as a multiple of the number to be inverted. */
    private record Row(BigInteger rest, BigInteger cofactor) {
        /** A sum of multiples of this row and another, with the sign that makes its remainder positive. */
        Row with(BigInteger own, Row other, BigInteger others) {
            BigInteger sum = rest.multiply(own).add(other.rest.multiply(others));
            BigInteger factor = cofactor.multiply(own).add(other.cofactor.multiply(others));
            return sum.signum() < 0 ? new Row(sum.negate(), factor.negate()) : new Row(sum, factor);
        }
    }

    private ModularInverse() {}

    /** For a residue that is prime to the modulus. */
    public static BigInteger of(BigInteger a, BigInteger modulus) {
        Row upper = new Row(modulus, ZERO);
        Row lower = new Row(a, ONE);
        while (lower.rest.signum() > 0) {
            int shift = Math.max(0, upper.rest.bitLength() - HEAD_BITS);
            long[] steps = steps(
                    upper.rest.shiftRight(shift).longValue(),
                    lower.rest.shiftRight(shift).longValue(),
                    shift == 0 ? 1 : 1L << 32);
            Row first = lower;
            Row second;
            if (steps[1] == 0) {
                second = upper.with(ONE, lower, upper.rest.divide(lower.rest).negate());
            } else {
                first = upper.with(BigInteger.valueOf(steps[0]), lower, BigInteger.valueOf(steps[1]));
                second = upper.with(BigInteger.valueOf(steps[2]), lower, BigInteger.valueOf(steps[3]));
            }
            boolean inOrder = first.rest.compareTo(second.rest) >= 0;
            upper = inOrder ? first : second;
            lower = inOrder ? second : first;
        }
        return upper.cofactor.mod(modulus);
    }

    /** The matrix, by rows, of the steps that bring the smaller of two words below a bound. */
    private static long[] steps(long first, long second, long bound) {
        long larger = first;
        long smaller = second;
        long[] matrix = {1, 0, 0, 1};
        while (smaller >= bound) {
            long quotient = larger / smaller;
            long rest = larger - quotient * smaller;
            larger = smaller;
            smaller = rest;
            for (int column = 0; column < 2; column++) {
                long next = matrix[column] - quotient * matrix[column + 2];
                matrix[column] = matrix[column + 2];
                matrix[column + 2] = next;
            }
        }
        return matrix;
    }
}
