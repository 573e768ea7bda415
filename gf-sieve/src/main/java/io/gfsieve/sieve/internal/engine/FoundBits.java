package io.gfsieve.sieve.internal.engine;

import io.gfsieve.Batch;
import io.gfsieve.Field;
import io.gfsieve.internal.access.Internals;
import io.gfsieve.internal.integers.MarkedNumbers;
import io.gfsieve.sieve.internal.sieve.Bits;
import java.math.BigInteger;

/**
 * Polynomials that the sieve left in a bitmap. They become numbers only if someone asks for those.
 *
 * @param base what the marked numbers fall short of the decimal equivalents by, where those would not fit longs
 */
record FoundBits(Field field, int degree, BigInteger base, MarkedNumbers numbers, int count) implements Found {
    /** For each pair of parities, a number that has the first and whose successor has the second. */
    private static final long[][] WITH_PARITIES = {{5, 0}, {2, 1}};

    /** Bit i stands for position {@code start + i}, which is the decimal equivalent unless only the quarter is stored. */
    static FoundBits of(Field field, int degree, boolean quartered, BigInteger start, Bits bits, boolean reverse) {
        int shift = quartered ? 2 : 0;
        boolean fits = start.add(BigInteger.valueOf(bits.length())).bitLength() + shift < Long.SIZE;
        long first = fits ? start.longValue() : standIn(start);
        BigInteger base = start.subtract(BigInteger.valueOf(first)).shiftLeft(shift);
        return new FoundBits(field, degree, base, bits.numbers(first, quartered, reverse), bits.count());
    }

    /** The quarter looks only at a position's parity. This has the same, and so has each of its next 2^32 successors. */
    private static long standIn(BigInteger position) {
        BigInteger high = position.shiftRight(Integer.SIZE);
        long top = WITH_PARITIES[high.bitCount() & 1][high.add(BigInteger.ONE).bitCount() & 1];
        return (top << Integer.SIZE) | Integer.toUnsignedLong(position.intValue());
    }

    @Override
    public Batch take(int size, long[] buffer) {
        if (base.signum() != 0) {
            numbers.readLoop(buffer, size);
            return Internals.batch(field, base, buffer, size);
        }
        Batch batch = Internals.markedBatch(field, degree, new MarkedNumbers(numbers), buffer, size);
        numbers.skipLoop(size);
        return batch;
    }

    /** Takes so many, as their distances from a decimal equivalent that is near them. */
    int[] takeOffsets(int size, BigInteger origin) {
        long[] marked = new long[size];
        numbers.readLoop(marked, size);
        return narrowLoop(marked, origin.subtract(base).longValue());
    }

    private static int[] narrowLoop(long[] marked, long origin) {
        int[] offsets = new int[marked.length];
        for (int i = 0; i < offsets.length; i++) {
            offsets[i] = (int) (marked[i] - origin);
        }
        return offsets;
    }

    @Override
    public Found after(int skipped) {
        MarkedNumbers rest = new MarkedNumbers(numbers);
        rest.skipLoop(skipped);
        return new FoundBits(field, degree, base, rest, count - skipped);
    }
}
