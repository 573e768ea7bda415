package io.gfsieve.internal.ring.binary;

import java.util.Arrays;

/**
 * Products with one element of a binary field of up to four words. They are linear, so a table has the reduced product for
 * each four bits of the other factor.
 */
final class BinaryScalar {
    /** So many products repay the table. */
    static final int LEAST_PRODUCTS = 40;

    private static final int WINDOW = 4;
    private static final int VALUES = 1 << WINDOW;

    private final int words;

    /** The words of a row: two or four. */
    private final int stride;

    private final long[] table;

    BinaryScalar(BinaryShortReduction field, int degree, long[] element) {
        words = element.length;
        stride = words > 2 ? 4 : 2;
        table = new long[words * (Long.SIZE / WINDOW) * VALUES * stride];
        long[] power = Arrays.copyOf(element, stride);
        for (int bit = 0; bit < degree; bit++) {
            int first = bit / WINDOW * VALUES * stride;
            BinaryBits.extendTable(table, first, stride << (bit % WINDOW), power, 0, stride);
            field.shiftLoop(power, words, 1);
        }
    }

    /** Adds the product with the element that starts at a word of b to the one that starts at a word of a. */
    void addProduct(long[] a, int at, long[] b, int from) {
        long s0 = 0;
        long s1 = 0;
        long s2 = 0;
        long s3 = 0;
        for (int word = 0; word < words; word++) {
            int first = word * (Long.SIZE / WINDOW) * VALUES;
            for (long bits = b[from + word]; bits != 0; bits >>>= WINDOW, first += VALUES) {
                int row = (first + ((int) bits & (VALUES - 1))) * stride;
                s0 ^= table[row];
                s1 ^= table[row + 1];
                if (stride > 2) {
                    s2 ^= table[row + 2];
                    s3 ^= table[row + 3];
                }
            }
        }
        for (int word = 0; word < words; word++) {
            a[at + word] ^= word == 0 ? s0 : word == 1 ? s1 : word == 2 ? s2 : s3;
        }
    }
}
