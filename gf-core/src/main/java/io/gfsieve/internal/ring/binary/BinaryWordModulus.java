package io.gfsieve.internal.ring.binary;

import static io.gfsieve.internal.ring.binary.BinaryWordProducts.high;
import static io.gfsieve.internal.ring.binary.BinaryWordProducts.low;

import io.gfsieve.internal.integers.Deadline;
import io.gfsieve.internal.ring.Modulus;
import java.math.BigInteger;

/**
 * Arithmetic modulo a polynomial over GF(2) of a degree up to 64, by Barrett's reduction. A whole power stays in registers,
 * where a {@link BinaryModulus} would spend most of its time on arrays.
 */
public final class BinaryWordModulus implements Modulus<long[]> {
    private final int degree;

    /** The modulus's lowest word. */
    private final long f;

    private final long reciprocal;

    public BinaryWordModulus(long[] f) {
        this.degree = BinaryBits.degree(f);
        this.f = f[0];
        this.reciprocal = BinaryDivisor.reciprocal(f[0] << -degree);
    }

    @Override
    public long[] multiply(long[] a, long[] b) {
        return new long[] {product(residue(a), residue(b))};
    }

    @Override
    public long[] reduce(long[] a) {
        return new long[] {residue(a)};
    }

    @Override
    public long[] square(long[] a) {
        return new long[] {square(residue(a))};
    }

    @Override
    public long[] squareRepeatedly(long[] a, int times) {
        Deadline.poll();
        long power = residue(a);
        for (int i = 0; i < times; i++) {
            power = square(power);
        }
        return new long[] {power};
    }

    @Override
    public long[] pow(long[] base, BigInteger exponent) {
        long factor = residue(base);
        long power = factor;
        for (int bit = exponent.bitLength() - 2; bit >= 0; bit--) {
            Deadline.poll(bit, 8);
            power = square(power);
            if (exponent.testBit(bit)) {
                power = factor == 2 ? (power << 1) ^ (f & -(power >>> (degree - 1))) : product(power, factor);
            }
        }
        return new long[] {power};
    }

    private long residue(long[] a) {
        long residue = 0;
        for (int i = a.length - 1; i >= 0; i--) {
            residue = residue == 0 && a[i] >>> 1 >>> (degree - 1) == 0 ? a[i] : reduce(residue, a[i]);
        }
        return residue;
    }

    /** The product of two residues. */
    public long product(long a, long b) {
        return degree <= Integer.SIZE ? reduceShort(low(a, b)) : reduce(high(a, b), low(a, b));
    }

    private long square(long a) {
        long lower = BinaryWordProducts.spread(a);
        return degree <= Integer.SIZE ? reduceShort(lower) : reduce(BinaryWordProducts.spread(a >>> 32), lower);
    }

    /** The upper word must be a residue. */
    private long reduce(long upper, long lower) {
        long top = (upper << -degree) | (lower >>> 1 >>> (degree - 1));
        return lower ^ low(top ^ high(top, reciprocal), f);
    }

    /** For a quotient of at most 32 bits. */
    private long reduceShort(long product) {
        long top = product >>> degree;
        return product ^ low(top ^ (low(top, reciprocal >>> 32) >>> 32), f);
    }
}
