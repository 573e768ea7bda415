package io.gfsieve.internal.integers;

import static java.math.BigInteger.ONE;
import static java.math.BigInteger.ZERO;

import java.math.BigInteger;
import java.util.Arrays;

/**
 * Arithmetic modulo an odd number, in place and without division. Limbs have 62 bits, so that a product's halves and
 * their carries add up in signed longs. An instance belongs to one thread.
 */
final class Montgomery {
    private static final int BITS = 62;
    private static final long MASK = (1L << BITS) - 1;

    private final BigInteger modulus;
    private final long[] limbs;
    private final long minusInverse;
    private final long[] scratch;

    Montgomery(BigInteger modulus) {
        this.modulus = modulus;
        // One spare bit: a sum of two residues must fit.
        this.scratch = new long[modulus.bitLength() / BITS + 1];
        this.limbs = split(modulus, scratch.length);
        this.minusInverse = modulus.negate().modInverse(ONE.shiftLeft(BITS)).longValue();
    }

    long[] of(BigInteger value) {
        return split(value.shiftLeft(BITS * limbs.length).mod(modulus), limbs.length);
    }

    long[] zero() {
        return new long[limbs.length];
    }

    /** The greatest common divisor of a residue and the modulus. */
    BigInteger gcd(long[] a) {
        BigInteger value = ZERO;
        for (int i = a.length - 1; i >= 0; i--) {
            value = value.shiftLeft(BITS).or(BigInteger.valueOf(a[i]));
        }
        return value.gcd(modulus);
    }

    void add(long[] a, long[] b, long[] out) {
        long carry = 0;
        for (int i = 0; i < limbs.length; i++) {
            carry += a[i] + b[i];
            out[i] = carry & MASK;
            carry >>= BITS;
        }
        subtract(out, limbs, out);
    }

    void subtract(long[] a, long[] b, long[] out) {
        long borrow = 0;
        for (int i = 0; i < limbs.length; i++) {
            borrow += a[i] - b[i];
            out[i] = borrow & MASK;
            borrow >>= BITS;
        }
        long carry = 0;
        for (int i = 0; i < limbs.length; i++) {
            carry += out[i] + (limbs[i] & borrow);
            out[i] = carry & MASK;
            carry >>= BITS;
        }
    }

    void multiply(long[] a, long[] b, long[] out) {
        long[] t = scratch;
        Arrays.fill(t, 0);
        for (long digit : a) {
            long m = ((t[0] + digit * b[0]) * minusInverse) & MASK;
            long carry = 0;
            long reductionCarry = 0;
            for (int j = 0; j < t.length; j++) {
                long sum = t[j] + ((digit * b[j]) & MASK) + carry;
                carry = high(digit, b[j]) + (sum >>> BITS);
                sum = (sum & MASK) + ((m * limbs[j]) & MASK) + reductionCarry;
                reductionCarry = high(m, limbs[j]) + (sum >>> BITS);
                if (j > 0) {
                    t[j - 1] = sum & MASK;
                }
            }
            t[t.length - 1] = carry + reductionCarry;
        }
        subtract(t, limbs, out);
    }

    private static long high(long a, long b) {
        return Math.multiplyHigh(a << 1, b << 1);
    }

    private static long[] split(BigInteger value, int length) {
        long[] limbs = new long[length];
        Arrays.setAll(limbs, i -> value.shiftRight(BITS * i).longValue() & MASK);
        return limbs;
    }
}
