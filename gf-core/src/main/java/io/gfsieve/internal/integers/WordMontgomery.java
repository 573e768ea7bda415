package io.gfsieve.internal.integers;

import static java.math.BigInteger.ONE;

import java.math.BigInteger;

/**
 * Montgomery's arithmetic modulo an odd number m below 2^64. A residue is kept times 2^64, so that a product is reduced
 * without a division. It is kept between -m/2 and m/2, because the JDK's quick upper half of a product is the signed one.
 * Immutable.
 */
public final class WordMontgomery {
    /** Unsigned. */
    private final long modulus;

    private final long half;
    private final long inverse;
    private final long reciprocal;
    private final long twoTo64;
    private final long twoTo128;

    public WordMontgomery(BigInteger odd) {
        modulus = odd.longValue();
        half = modulus >>> 1;
        inverse = inverseModTwoTo64(modulus);
        reciprocal = Long.divideUnsigned(-1, modulus);
        twoTo64 = centred(ONE.shiftLeft(Long.SIZE).mod(odd).longValue());
        twoTo128 = centred(ONE.shiftLeft(2 * Long.SIZE).mod(odd).longValue());
    }

    /** By Newton's method: an odd number is its own inverse to 3 bits, and each round doubles them. */
    public static long inverseModTwoTo64(long odd) {
        long inverse = odd;
        for (int bits = 3; bits < Long.SIZE; bits *= 2) {
            inverse *= 2 - odd * inverse;
        }
        return inverse;
    }

    /** Brings an unsigned residue into Montgomery's form. */
    public long of(long residue) {
        return multiply(centred(residue), twoTo128);
    }

    /** ab / 2^64, which keeps Montgomery's form. With b = 1, it takes a out of that form. */
    public long multiply(long a, long b) {
        return reduce(Math.multiplyHigh(a, b), a * b);
    }

    /** The product of plain residues, from 0 to m - 1, for an m below 2^63. A second reduction undoes the first. */
    public long plainProduct(long a, long b) {
        long first = Math.multiplyHigh(a, b) - Math.multiplyHigh(a * b * inverse, modulus);
        long second = Math.multiplyHigh(first, twoTo128) - Math.multiplyHigh(first * twoTo128 * inverse, modulus);
        return second + (second >> 63 & modulus);
    }

    /** (ab + cd) / 2^64, for a sum of at most 2^64 · m/2 either way. */
    public long sumOfProducts(long a, long b, long c, long d) {
        long first = a * b;
        long second = c * d;
        long low = first + second;
        long carry = ((first & second) | ((first | second) & ~low)) >>> 63;
        return reduce(Math.multiplyHigh(a, b) + Math.multiplyHigh(c, d) + carry, low);
    }

    /** Whether the modulus is small enough for {@link #sumOfThree}. */
    public boolean hasSpareBit() {
        return modulus > 0;
    }

    /** (ab + cd + ef) / 2^64. The low words are summed again without their last bits, to see how often they wrapped. */
    public long sumOfThree(long a, long b, long c, long d, long e, long f) {
        long first = a * b;
        long second = c * d;
        long third = e * f;
        long low = first + second + third;
        long carries = ((first >>> 4) + (second >>> 4) + (third >>> 4) - (low >>> 4) + 3) >>> 60;
        return reduce(Math.multiplyHigh(a, b) + Math.multiplyHigh(c, d) + Math.multiplyHigh(e, f) + carries, low);
    }

    /** A long sum of products over 2^64. The sum is three words, of which only the low one is unsigned. */
    public long reduce(long top, long high, long low) {
        if (top != 0 || half >= 1L << 61) {
            return reduce(sumOfProducts(high, twoTo64, top, twoTo128), low);
        }
        // The estimated quotient leaves a number from -m/2 to 3m/2.
        long rest = high - Math.multiplyHigh(high, reciprocal) * modulus;
        return reduce(rest - ((half - rest) >> 63 & modulus), low);
    }

    /** Divides by 2^64, after taking off the multiple of m that has the same low word. */
    private long reduce(long high, long low) {
        long multiple = low * inverse;
        return subtract(high, Math.multiplyHigh(multiple, modulus) + (modulus >> 63 & multiple));
    }

    /** The difference of two numbers from -half - 1 to half. It may wrap, so the operands' signs say which way it left. */
    public long subtract(long a, long b) {
        long difference = a - b;
        long tooHigh = (~a & b & (half - difference)) >> 63;
        long tooLow = (a & ~b & (half + difference)) >> 63;
        return difference - (tooHigh & modulus) + (tooLow & modulus);
    }

    private long centred(long residue) {
        return Long.compareUnsigned(residue, half) > 0 ? residue - modulus : residue;
    }
}
