package io.gfsieve.sieve.internal.engine;

import io.gfsieve.sieve.internal.lanes.LaneFilter;
import io.gfsieve.sieve.internal.query.Query;
import io.gfsieve.sieve.internal.sieve.Bits;
import io.gfsieve.sieve.internal.sieve.Numbering;
import java.math.BigInteger;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/** Asks of a bitmap's polynomials what is still open. Bit i stands for position {@code start + i} of a numbering. */
final class Survivors {
    /** So many go to the lanes at a time: enough to fill rows in the last stages, and few enough for the cache. */
    private static final int GROUP = 1 << 17;

    /** A group's memory: for each survivor a long and an int here, and the same again in the lanes. */
    static final double BYTES = GROUP * 2.0 * (Long.BYTES + Integer.BYTES);

    private final Task task;
    private final @Nullable Numbering numbering;
    private final BigInteger start;
    private final Bits bits;

    /** Without a numbering, a position is a decimal equivalent. */
    Survivors(Task task, @Nullable Numbering numbering, BigInteger start, Bits bits) {
        this.task = task;
        this.numbering = numbering != null && numbering.isQuartered() ? numbering : null;
        this.start = start;
        this.bits = bits;
    }

    private BigInteger decimal(int bit) {
        BigInteger position = start.add(BigInteger.valueOf(bit));
        return numbering == null ? position : numbering.decimal(position);
    }

    /** Keeps those with the right number of terms. */
    void filterTerms() {
        if (task.span().terms().isPresent()) {
            task.criteria().termMasks(numbering != null).retain(start, bits);
        }
    }

    /** Keeps those that survive the blocks after a depth too, and are primitive if they must be. */
    void testOneByOne(int depth) {
        Criteria criteria = task.criteria();
        boolean primitive = task.query().primitive();
        if (depth < task.lastBlock() || primitive) {
            bits.retain(bit -> {
                BigInteger f = decimal(bit);
                return criteria.survives(f, depth) && (!primitive || criteria.isPrimitive(f));
            });
        }
    }

    /** The same, in lanes. */
    void test(LaneFilter tests) {
        int shift = numbering == null ? 0 : 2;
        BigInteger origin = start.shiftLeft(shift);
        FoundBits all = reader(false);
        for (int left = all.count(); left > 0; left -= GROUP) {
            int[] offsets = all.takeOffsets(Math.min(left, GROUP), origin);
            clearLoop(offsets, shift, tests.passing(origin, offsets));
        }
    }

    private void clearLoop(int[] offsets, int shift, BitSet passing) {
        for (int i = passing.nextClearBit(0); i < offsets.length; i = passing.nextClearBit(i + 1)) {
            bits.clear(offsets[i] >>> shift);
        }
    }

    private FoundBits reader(boolean reverse) {
        return FoundBits.of(task.query().field(), task.degree(), numbering != null, start, bits, reverse);
    }

    /** What the query wants of the decimal equivalents that the bits cover, once the tests are done. */
    Found found(BigInteger from, int length) {
        Query query = task.query();
        if (query.normal()) {
            bits.retain(bit -> task.criteria().isNormal(decimal(bit)));
        }
        if (!query.reducible()) {
            return reader(query.reverse());
        }
        Bits struck = numbering == null ? bits : unquartered(from, length);
        struck.invert();
        Survivors reducible = new Survivors(task, null, from, struck);
        reducible.filterTerms();
        return reducible.reader(query.reverse());
    }

    /** The same survivors with a bit for every decimal equivalent. */
    private Bits unquartered(BigInteger from, int length) {
        Bits all = new Bits(length);
        for (int offset : reader(false).takeOffsets(bits.count(), from)) {
            all.set(offset);
        }
        return all;
    }
}
