package io.gfsieve.sieve.internal.sieve;

import io.gfsieve.internal.integers.Deadline;
import io.gfsieve.internal.integers.MarkedNumbers;
import java.util.Arrays;
import java.util.function.IntPredicate;

/** A fixed row of bits in ints, on which a mark measures faster than on longs. */
public final class Bits {
    /** Each bit of an int. Fetching one measures faster than a shift by a variable count. */
    private static final int[] MASKS = new int[Integer.SIZE];

    static {
        for (int bit = 0; bit < MASKS.length; bit++) {
            MASKS[bit] = 1 << bit;
        }
    }

    private final int[] ints;
    private final int length;

    /** All clear. */
    public Bits(int length) {
        this.ints = new int[ints(length)];
        this.length = length;
    }

    /** The ints for this many bits, and spare ones that let {@link #copy} and {@link #longAt} run past the end. */
    static int ints(int bits) {
        return (bits >>> 5) + 2;
    }

    /** A stretch of a longer bitmap. */
    public static Bits copyOf(int[] bitmap, long from, int length) {
        int first = (int) (from >>> 5);
        Bits bits = new Bits(length);
        copy(Arrays.copyOfRange(bitmap, first, first + ints(length) + 1), (int) from & 31, bits.ints, 0, length);
        return bits;
    }

    /** Copies bits to a target that is clear from {@code to} on, and leaves it clear after them. */
    static void copy(int[] source, int from, int[] target, int to, int length) {
        // The bits up to the target's next int, then whole ints, then what is left.
        int head = Math.min(length, -to & 31);
        if (head > 0) {
            target[to >>> 5] |= (intAt(source, from) & ((1 << head) - 1)) << to;
        }
        int start = from + head;
        int first = (to + head) >>> 5;
        int whole = (length - head) >>> 5;
        if ((start & 31) == 0) {
            System.arraycopy(source, start >>> 5, target, first, whole);
        } else {
            for (int i = 0, at = start >>> 5; i < whole; i++) {
                target[first + i] = (source[at + i] >>> start) | (source[at + i + 1] << -start);
            }
        }
        target[first + whole] |= intAt(source, start + 32 * whole) & ((1 << (length - head)) - 1);
    }

    /** The 32 bits from this one up. The upper int is shifted in two steps, since a shift by 32 would leave it as it is. */
    private static int intAt(int[] source, int bit) {
        return (source[bit >>> 5] >>> bit) | (source[(bit >>> 5) + 1] << 1 << ~bit);
    }

    /** A part of these bits, or this very object for all of them. */
    Bits slice(int from, int count) {
        if (count == length) {
            return this;
        }
        Bits part = new Bits(count);
        copy(ints, from, part.ints, 0, count);
        return part;
    }

    /** A reader of the set bits, of which bit 0 stands for the first position. Those not yet read must not change. */
    public MarkedNumbers numbers(long first, boolean quartered, boolean reverse) {
        int lead = quartered ? (int) first & (Long.SIZE - 1) : 0;
        Bits aligned = this;
        if (lead > 0) {
            aligned = new Bits(lead + length);
            aligned.append(this, 0, lead, length);
        }
        return new MarkedNumbers(aligned.ints, aligned.length, first - lead, quartered, reverse);
    }

    void append(int[] source, int from, int to, int count) {
        copy(source, from, ints, to, count);
    }

    void append(Bits source, int from, int to, int count) {
        copy(source.ints, from, ints, to, count);
    }

    /** The 32 bits from this one up. */
    int intAt(int bit) {
        return intAt(ints, bit);
    }

    public int length() {
        return length;
    }

    /** A bit's place in its int. */
    static int mask(int bit) {
        return MASKS[bit & 31];
    }

    public void set(int bit) {
        ints[bit >>> 5] |= mask(bit);
    }

    public void clear(int bit) {
        ints[bit >>> 5] &= ~(1 << bit);
    }

    /** Clears each set bit that fails a test. */
    public void retain(IntPredicate wanted) {
        for (int bit = next(0); bit >= 0; bit = next(bit + 1)) {
            Deadline.poll();
            if (!wanted.test(bit)) {
                clear(bit);
            }
        }
    }

    /** Clears each bit that is clear in another bitmap of the same length. */
    void andLoop(Bits other) {
        for (int i = 0; i < ints.length; i++) {
            ints[i] &= other.ints[i];
        }
    }

    public void invert() {
        for (int i = 0; i < ints.length; i++) {
            ints[i] = ~ints[i];
        }
        ints[length >>> 5] &= (1 << length) - 1;
        ints[ints.length - 1] = 0;
    }

    public int count() {
        return count(ints, ints.length);
    }

    /** The set bits in the first so many ints. */
    static int count(int[] ints, int length) {
        int count = 0;
        for (int i = 0; i < length; i++) {
            count += Integer.bitCount(ints[i]);
        }
        return count;
    }

    /** The first set bit from this one up, or -1. */
    public int next(int from) {
        for (int bit = from; bit < length; bit = (bit | 31) + 1) {
            int rest = ints[bit >>> 5] >>> bit;
            if (rest != 0) {
                return bit + Integer.numberOfTrailingZeros(rest);
            }
        }
        return -1;
    }

    /** The 64 bits from bit 64 times the index, which are clear past the length. */
    public long longAt(int index) {
        return (ints[2 * index] & 0xffffffffL) | ((long) ints[2 * index + 1] << 32);
    }

    void setLong(int index, long bits) {
        ints[2 * index] = (int) bits;
        ints[2 * index + 1] = (int) (bits >>> 32);
    }
}
