package io.gfsieve.internal.ring.binary;

import java.util.Arrays;

/**
 * Reduction modulo any polynomial of up to four words, as table-driven CRCs do it. Each word above the degree, from the
 * top down, picks rows of a table by its windows, and those are added below it.
 */
final class BinaryShortReduction implements BinaryReduction {
    static final int MAX_WORDS = 4;

    private static final int WINDOW = 6;
    private static final int ROWS = (Long.SIZE / WINDOW + 1) << WINDOW;

    private final int degree;
    private final int words;

    /** By window and by its value, what it is worth just above the degree: the two low words, and the two high ones. */
    private final long[] low = new long[2 * ROWS];

    private final long[] high;

    BinaryShortReduction(long[] f, int degree) {
        this.degree = degree;
        this.words = BinaryBits.words(degree);
        this.high = new long[words > 2 ? 2 * ROWS : 0];
        long[] power = Arrays.copyOf(BinaryBits.slice(f, 0, degree), MAX_WORDS);
        for (int bit = 0; bit < Long.SIZE; bit++) {
            int first = 2 * ((bit / WINDOW) << WINDOW);
            BinaryBits.extendTable(low, first, 2 << (bit % WINDOW), power, 0, 2);
            if (words > 2) {
                BinaryBits.extendTable(high, first, 2 << (bit % WINDOW), power, 2, 2);
            }
            BinaryBits.timesX(power, f, degree);
        }
    }

    @Override
    public void reduce(long[] a) {
        for (int at = Math.floorDiv(BinaryBits.degree(a) - degree, Long.SIZE); at >= 0; at--) {
            long excess = BinaryBits.wordAt(a, degree + Long.SIZE * at);
            addRows(a, at, words > 1, low, excess);
            if (words > 2) {
                addRows(a, at + 2, words > 3, high, excess);
            }
        }
        a[words - 1] &= -1L >>> -degree;
    }

    private static void addRows(long[] a, int at, boolean both, long[] table, long excess) {
        long even = 0;
        long odd = 0;
        for (int bit = 0, first = 0; bit < Long.SIZE; bit += WINDOW, first += 2 << WINDOW) {
            int row = first + 2 * ((int) (excess >>> bit) & ((1 << WINDOW) - 1));
            even ^= table[row];
            odd ^= table[row + 1];
        }
        a[at] ^= even;
        if (both) {
            a[at + 1] ^= odd;
        }
    }

    /** Multiplies each of a row of residues by x^bits, for up to six bits. */
    void shiftLoop(long[] residues, int length, int bits) {
        int top = (degree - 1) % Long.SIZE + 1;
        for (int at = 0; at < length; at += words) {
            int last = at + words - 1;
            long below = words > 1 ? residues[last - 1] : 0;
            int row = 2 * (int) (((residues[last] << -top) | (below >>> 1 >>> (top - 1))) >>> -bits);
            // An inner loop this short would take longer to start than to run.
            if (words > 3) {
                residues[at + 3] = (residues[at + 3] << bits) ^ (residues[at + 2] >>> -bits) ^ high[row + 1];
            }
            if (words > 2) {
                residues[at + 2] = (residues[at + 2] << bits) ^ (residues[at + 1] >>> -bits) ^ high[row];
            }
            if (words > 1) {
                residues[at + 1] = (residues[at + 1] << bits) ^ (residues[at] >>> -bits) ^ low[row + 1];
            }
            residues[at] = (residues[at] << bits) ^ low[row];
            residues[last] &= -1L >>> -top;
        }
    }
}
