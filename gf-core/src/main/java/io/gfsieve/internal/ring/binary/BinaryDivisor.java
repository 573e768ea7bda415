package io.gfsieve.internal.ring.binary;

import io.gfsieve.internal.integers.Deadline;
import org.jspecify.annotations.Nullable;

/** Division over GF(2) by a stored inverse (Barrett): two products for each block of the quotient. Immutable. */
final class BinaryDivisor {
    /** A quotient shorter than this is found bit by bit in less time than the inverse takes. */
    private static final int SHORT_QUOTIENT = 192;

    private final long[] f;
    private final int degree;
    private final int precision;

    /** x^(degree + precision) / f, rounded down. */
    private final long[] inverse;

    /** For quotients of about so many bits. Longer ones take several blocks. */
    BinaryDivisor(long[] f, int quotientBits) {
        this.f = f;
        this.degree = BinaryBits.degree(f);
        this.precision = Long.SIZE * BinaryBits.words(Math.max(1, Math.min(degree, quotientBits))) - 1;
        this.inverse = inverse(precision);
    }

    /** Leaves the remainder in place of the dividend. The quotient, if wanted, is added to an array as long. */
    static void divide(long[] rest, long[] f, long @Nullable [] quotient) {
        int n = BinaryBits.degree(f);
        int top = BinaryBits.degree(rest);
        if (top - n >= SHORT_QUOTIENT) {
            // An inverse for half of the quotient costs a third as much, and its two blocks no more than one.
            new BinaryDivisor(f, (top - n) / 2).divide(rest, quotient);
            return;
        }
        for (; top >= n; top = BinaryBits.degree(rest, BinaryBits.words(top))) {
            BinaryBits.addShifted(rest, f, BinaryBits.words(n + 1), top - n);
            if (quotient != null) {
                quotient[(top - n) >>> 6] ^= 1L << (top - n);
            }
        }
    }

    void divide(long[] rest, long @Nullable [] quotient) {
        for (int top = BinaryBits.degree(rest); top >= degree; top = BinaryBits.degree(rest, BinaryBits.words(top))) {
            Deadline.poll();
            int shift = Math.max(0, top - degree - precision);
            int bits = top - degree - shift + 1;
            long[] block = BinaryBits.slice(
                    BinaryProducts.product(BinaryBits.slice(rest, degree + shift, bits), inverse), precision, bits);
            long[] multiple = BinaryProducts.product(block, f);
            BinaryBits.addShifted(rest, multiple, BinaryBits.length(multiple), shift);
            if (quotient != null) {
                BinaryBits.addShifted(quotient, block, block.length, shift);
            }
        }
    }

    /** The 64 coefficients of x^degree / f that follow its leading 1, from those that follow f's. */
    static long reciprocal(long fraction) {
        long rest = fraction;
        long inverse = 0;
        for (int i = 0; i < Long.SIZE; i++) {
            inverse = (inverse << 1) | (rest >>> 63);
            rest = (rest << 1) ^ (fraction & (rest >> 63));
        }
        return inverse;
    }

    /** Newton's step, which in characteristic 2 is the square of the last inverse times f. */
    private long[] inverse(int bits) {
        if (bits < Long.SIZE) {
            long fraction = reciprocal(BinaryBits.wordAt(f, degree - Long.SIZE));
            return new long[] {(Long.MIN_VALUE | (fraction >>> 1)) >>> (63 - bits)};
        }
        long[] rough = inverse(bits / 2);
        long[] square = new long[2 * rough.length];
        BinaryProducts.square(rough, rough.length, square);
        long[] head = BinaryBits.slice(f, degree - bits, bits + 1);
        return BinaryBits.slice(BinaryProducts.product(square, head), bits / 2 * 2, bits + 1);
    }
}
