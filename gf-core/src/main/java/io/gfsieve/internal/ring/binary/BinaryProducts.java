package io.gfsieve.internal.ring.binary;

import io.gfsieve.internal.integers.Deadline;
import java.util.Arrays;

/**
 * Products of rows of words, by Karatsuba's method down to a {@link BinaryComb} or to {@link BinaryShortProducts}. The rows are
 * polynomials over GF(2), or over a binary field if the comb is that field's.
 */
final class BinaryProducts {
    /** Over GF(2), the comb's table costs more than it saves below this. */
    static final int MIN_COMB_WORDS = 9;

    private static final BinaryComb PLAIN = new BinaryComb(Long.BYTES, Long.SIZE) {
        @Override
        void shiftLoop(long[] digits, int words, int bits) {
            long carry = 0;
            for (int i = 0; i < words; i++) {
                long word = digits[i];
                digits[i] = (word << bits) | carry;
                carry = word >>> -bits;
            }
        }
    };

    private static final BinaryProducts OVER_GF2 = new BinaryProducts(PLAIN);

    private final BinaryComb comb;
    private final int leastCombed;

    /** Products over the field of a comb. */
    BinaryProducts(BinaryComb comb) {
        this.comb = comb;
        this.leastCombed = comb == PLAIN ? MIN_COMB_WORDS : 0;
    }

    static long[] product(long[] a, long[] b) {
        int m = BinaryBits.length(a);
        int n = BinaryBits.length(b);
        long[] product = new long[m + n];
        // A top word of one term, as a degree of 64k has, would cost far more in a product than its shift does.
        if (m > 0 && Long.bitCount(a[m - 1]) == 1) {
            BinaryBits.addShifted(product, b, n, BinaryBits.degree(a, m--));
        }
        if (n > 0 && Long.bitCount(b[n - 1]) == 1) {
            BinaryBits.addShifted(product, a, m, BinaryBits.degree(b, n--));
        }
        add(a, 0, m, b, 0, n, product);
        return product;
    }

    /** Over GF(2), adds the product of m words of a, from i on, and n words of b, from j on. */
    static void add(long[] a, int i, int m, long[] b, int j, int n, long[] out) {
        if (m == n && n > 0 && n <= BinaryShortProducts.MAX_WORDS) {
            BinaryShortProducts.add(a, i, b, j, n, out, 0);
        } else {
            OVER_GF2.addProduct(a, i, m, b, j, n, out, 0);
        }
    }

    /** Writes the square of so many words to twice as many. The two arrays may be one. */
    static void square(long[] a, int words, long[] out) {
        for (int i = words - 1; i >= 0; i--) {
            long word = a[i];
            out[2 * i] = BinaryWordProducts.spread(word);
            out[2 * i + 1] = BinaryWordProducts.spread(word >>> 32);
        }
    }

    /** The longer factor is cut into pieces like the shorter. A piece of over half that length is filled up with zeros. */
    void addProduct(long[] a, int i, int m, long[] b, int j, int n, long[] out, int at) {
        if (m > n) {
            addProduct(b, j, n, a, i, m, out, at);
            return;
        }
        if (m == 0) {
            return;
        }
        int done = 0;
        // A half's length is rounded up, which adds a few slots at each level.
        long[] space =
                new long[isShort(m) ? 0 : 6 * m + 4 * comb.unit() * (Integer.SIZE - Integer.numberOfLeadingZeros(m))];
        for (; done + m <= n; done += m) {
            Deadline.poll(done / m, (long) m * m);
            if (isShort(m)) {
                BinaryShortProducts.add(a, i, b, j + done, m, out, at + done);
            } else {
                karatsuba(a, i, b, j + done, m, space, 0, 2 * m);
                addLoop(out, at + done, space, 2 * m);
            }
        }
        int rest = n - done;
        // A field's comb has no short products to fall back on, so there a short piece is filled up too.
        if (2 * rest > m || (rest > 0 && comb != PLAIN && m <= BinaryComb.MAX_WORDS / 4)) {
            long[] piece = new long[m];
            System.arraycopy(b, j + done, piece, 0, rest);
            long[] product = isShort(m) ? new long[2 * m] : space;
            karatsuba(a, i, piece, 0, m, product, 0, 2 * m);
            addLoop(out, at + done, product, m + rest);
        } else {
            addProduct(b, j + done, rest, a, i, m, out, at + done);
        }
    }

    private boolean isShort(int words) {
        return words < leastCombed && words <= BinaryShortProducts.MAX_WORDS;
    }

    private static void addLoop(long[] out, int at, long[] words, int count) {
        for (int k = 0; k < count; k++) {
            out[at + k] ^= words[k];
        }
    }

    /** Writes the product of n words and n words to the space at {@code at}; from {@code free} on, the space is unused. */
    private void karatsuba(long[] a, int i, long[] b, int j, int n, long[] space, int at, int free) {
        if (isShort(n)) {
            Arrays.fill(space, at, at + 2 * n, 0);
            BinaryShortProducts.add(a, i, b, j, n, space, at);
            return;
        }
        if (n >= leastCombed && n <= BinaryComb.MAX_WORDS) {
            comb.multiply(a, i, b, j, n, space, at);
            return;
        }
        Deadline.poll(0, (long) n * n);
        int half = (n / comb.unit() + 1) / 2 * comb.unit();
        int rest = n - half;
        int middle = free + 2 * half;
        for (int k = 0; k < half; k++) {
            space[free + k] = k < rest ? a[i + k] ^ a[i + half + k] : a[i + k];
            space[free + half + k] = k < rest ? b[j + k] ^ b[j + half + k] : b[j + k];
        }
        karatsuba(space, free, space, free + half, half, space, middle, middle + 2 * half);
        karatsuba(a, i, b, j, half, space, at, middle + 2 * half);
        karatsuba(a, i + half, b, j + half, rest, space, at + 2 * half, middle + 2 * half);
        // The outer products fill four quarters. The inner two each gain half of the sum of all three products.
        for (int k = 0; k < half; k++) {
            long inner = space[at + half + k] ^ space[at + 2 * half + k];
            long top = half + k < 2 * rest ? space[at + 3 * half + k] : 0;
            space[at + half + k] = inner ^ space[at + k] ^ space[middle + k];
            space[at + 2 * half + k] = inner ^ top ^ space[middle + half + k];
        }
    }
}
