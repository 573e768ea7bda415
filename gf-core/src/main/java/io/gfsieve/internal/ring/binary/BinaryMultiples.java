package io.gfsieve.internal.ring.binary;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;
import java.util.Arrays;

/**
 * Tables of all the sums of a few rows of words, from which rows are added at any byte's offset. A table is of bytes, and a sum
 * of longs. The JIT then knows that they do not overlap, and vectorises the additions whatever their offsets.
 */
final class BinaryMultiples {
    private static final VarHandle WORD = MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);

    private BinaryMultiples() {}

    static long get(byte[] bytes, int at) {
        return (long) WORD.get(bytes, at);
    }

    static void set(byte[] bytes, int at, long word) {
        WORD.set(bytes, at, word);
    }

    /**
     * Row k + 1 becomes the sum of those of the first few parts that k's bits pick. Row 0 is zero, and the parts must end in
     * zeros, so that a row can be read from before its start. In Gray's order, each row is the last plus one part.
     */
    static void tabulate(long[][] parts, int count, int words, long[] scratch, byte[] table) {
        Arrays.fill(scratch, 0, words, 0);
        Arrays.fill(table, 0, 2 * Long.BYTES * words, (byte) 0);
        for (int k = 1; k < 1 << count; k++) {
            long[] part = parts[Integer.numberOfTrailingZeros(k)];
            storeLoop(scratch, part, words, table, Long.BYTES * words * (1 + (k ^ (k >>> 1))));
        }
    }

    private static void storeLoop(long[] row, long[] part, int words, byte[] table, int at) {
        int start = whole(at);
        for (int i = 0; i < words; i++) {
            long word = row[i] ^ part[i];
            row[i] = word;
            WORD.set(table, start + Long.BYTES * i, word);
        }
    }

    /** Adds four rows to some words of a sum. Each is given by the byte of the table that would go with the sum's first. */
    static void addLoop(long[] sum, int from, int to, byte[] table, int p, int q, int r, int s) {
        int first = whole(p);
        int second = whole(q);
        int third = whole(r);
        int fourth = whole(s);
        for (int i = from; i < to; i++) {
            sum[i] ^= (long) WORD.get(table, first + Long.BYTES * i)
                    ^ (long) WORD.get(table, second + Long.BYTES * i)
                    ^ (long) WORD.get(table, third + Long.BYTES * i)
                    ^ (long) WORD.get(table, fourth + Long.BYTES * i);
        }
    }

    /**
     * The same offset. Java 17's JIT does not vectorise a loop whose offset it sees to be a sum, as it does once it has inlined
     * the loop into its caller. It cannot see through this.
     */
    private static int whole(int offset) {
        return Math.max(offset, -Integer.MAX_VALUE);
    }
}
