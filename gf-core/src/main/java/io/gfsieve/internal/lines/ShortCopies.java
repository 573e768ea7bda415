package io.gfsieve.internal.lines;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;

/**
 * Copies of short texts, eight bytes at a time. A piece of a line is so short that a call of {@code System.arraycopy} costs
 * more than the copy. These read and write past the text's end, which saves a loop.
 */
final class ShortCopies {
    /** How far past its end a text must be readable, and its copy writable. */
    static final int SLACK = 4 * Long.BYTES;

    private static final VarHandle WORD = MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);

    private ShortCopies() {}

    static long get(byte[] bytes, int at) {
        return (long) WORD.get(bytes, at);
    }

    static void put(byte[] bytes, int at, long word) {
        WORD.set(bytes, at, word);
    }

    static void copy(byte[] source, int from, byte[] target, int to, int length) {
        if (length > 2 * Long.BYTES) {
            System.arraycopy(source, from, target, to, (length + SLACK - 1) & -SLACK);
        } else {
            put(target, to, get(source, from));
            if (length > Long.BYTES) {
                put(target, to + Long.BYTES, get(source, from + Long.BYTES));
            }
        }
    }
}
