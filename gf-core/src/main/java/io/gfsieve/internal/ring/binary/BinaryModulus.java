package io.gfsieve.internal.ring.binary;

import io.gfsieve.internal.integers.Deadline;
import io.gfsieve.internal.ring.Intervals;
import io.gfsieve.internal.ring.Modulus;
import io.gfsieve.internal.ring.Powers;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Arithmetic modulo a polynomial over GF(2) of a degree above 64, with the cheapest reduction. */
final class BinaryModulus implements Modulus<long[]> {
    /** Reading the clock takes as long as squaring a few words, so it is read once for about so many. */
    private static final int WORDS_PER_CHECK = 256;

    private final long[] f;
    private final int degree;
    private final int words;
    private final BinaryReduction reduction;
    private final boolean hasShortTail;

    BinaryModulus(long[] f) {
        this.f = f;
        this.degree = BinaryBits.degree(f);
        this.words = BinaryBits.words(degree);
        this.hasShortTail = BinaryTailSquarer.suits(f, degree);
        this.reduction = BinaryPrices.reduction(f, degree);
    }

    @Override
    public long[] multiply(long[] a, long[] b) {
        return reduceOwn(BinaryProducts.product(a, b));
    }

    @Override
    public long[] reduce(long[] a) {
        return reduceOwn(a.clone());
    }

    @Override
    public long[] square(long[] a) {
        if (hasShortTail && BinaryBits.degree(a) < degree) {
            return squareRepeatedly(a, 1);
        }
        long[] square = new long[2 * a.length];
        BinaryProducts.square(a, a.length, square);
        return reduceOwn(square);
    }

    @Override
    public long[] squareRepeatedly(long[] a, int times) {
        Squarer squarer = new Squarer();
        long[] power = Arrays.copyOf(a, 2 * words);
        for (int i = 0; i < times; i++) {
            squarer.square(power);
        }
        return Arrays.copyOf(power, words);
    }

    @Override
    public long[] pow(long[] base, BigInteger exponent) {
        if (exponent.bitCount() == 1) {
            return squareRepeatedly(base, exponent.bitLength() - 1);
        }
        if (BinaryBits.degree(base) != 1 || base[0] != 2) {
            return Powers.byWindows(this, base, exponent);
        }
        Squarer squarer = new Squarer();
        long[] power = Arrays.copyOf(base, 2 * words);
        for (int bit = exponent.bitLength() - 2; bit >= 0; bit--) {
            squarer.square(power);
            if (exponent.testBit(bit)) {
                BinaryBits.timesX(power, f, degree);
            }
        }
        return Arrays.copyOf(power, words);
    }

    @Override
    public Optional<Intervals<long[]>> intervals() {
        return BinaryIntervals.ifCheaper(this, BinaryPrices.modulo(f));
    }

    int words() {
        return words;
    }

    /** The remainder of a polynomial that nobody else holds. */
    long[] reduceOwn(long[] a) {
        if (a.length < words) {
            return a;
        }
        reduction.reduce(a);
        return BinaryBits.resized(a, words);
    }

    /** Squares residues in place, for one thread. */
    final class Squarer {
        private final @Nullable BinaryTailSquarer quick = hasShortTail ? new BinaryTailSquarer(f[0], degree) : null;
        private int unchecked = WORDS_PER_CHECK;

        /** The residue is the lower half of the array. The upper half starts as zero, and is left to this method. */
        void square(long[] a) {
            unchecked += words;
            if (unchecked > WORDS_PER_CHECK) {
                Deadline.poll();
                unchecked = 0;
            }
            if (quick != null) {
                quick.square(a);
            } else {
                BinaryProducts.square(a, words, a);
                reduction.reduce(a);
            }
        }
    }
}
