package io.gfsieve.internal.ring.binary;

import static io.gfsieve.internal.ring.binary.BinaryWordProducts.high;
import static io.gfsieve.internal.ring.binary.BinaryWordProducts.low;

/** Products of up to four words over GF(2), whose sums stay in registers. */
final class BinaryShortProducts {
    static final int MAX_WORDS = 4;

    /** A multiple of four words by four bits takes five. */
    private static final int ROW = 5;

    private BinaryShortProducts() {}

    /** Adds the product of n words of a, from i on, and n words of b, from j on. */
    static void add(long[] a, int i, long[] b, int j, int n, long[] out, int at) {
        if (n == 1) {
            out[at] ^= low(a[i], b[j]);
            out[at + 1] ^= high(a[i], b[j]);
        } else if (n == 2) {
            addTwo(a, i, b, j, out, at);
        } else {
            addByComb(a, i, b, j, n, out, at);
        }
    }

    /** Karatsuba's three products. A loop keeps the compiled code small. */
    private static void addTwo(long[] a, int i, long[] b, int j, long[] out, int at) {
        for (int k = 0; k < 3; k++) {
            long x = k < 2 ? a[i + k] : a[i] ^ a[i + 1];
            long y = k < 2 ? b[j + k] : b[j] ^ b[j + 1];
            long low = low(x, y);
            long high = high(x, y);
            out[at + 1] ^= low;
            out[at + 2] ^= high;
            if (k < 2) {
                out[at + 2 * k] ^= low;
                out[at + 2 * k + 1] ^= high;
            }
        }
    }

    private static void tabulate(long b0, long b1, long b2, long b3, long[] rows) {
        for (int k = 0; k < 8 * ROW; k += ROW) {
            long d0 = rows[k] << 1;
            long d1 = (rows[k + 1] << 1) | (rows[k] >>> 63);
            long d2 = (rows[k + 2] << 1) | (rows[k + 1] >>> 63);
            long d3 = (rows[k + 3] << 1) | (rows[k + 2] >>> 63);
            long d4 = (rows[k + 4] << 1) | (rows[k + 3] >>> 63);
            set(rows, 2 * k, d0, d1, d2, d3, d4);
            set(rows, 2 * k + ROW, d0 ^ b0, d1 ^ b1, d2 ^ b2, d3 ^ b3, d4);
        }
    }

    private static void set(long[] rows, int at, long w0, long w1, long w2, long w3, long w4) {
        rows[at] = w0;
        rows[at + 1] = w1;
        rows[at + 2] = w2;
        rows[at + 3] = w3;
        rows[at + 4] = w4;
    }

    /** As a {@link BinaryComb} does, with windows of four bits. */
    private static void addByComb(long[] a, int i, long[] b, int j, int n, long[] out, int at) {
        // The JIT sees the length of an array that is made here, and so checks no index.
        long[] rows = new long[16 * ROW];
        tabulate(b[j], b[j + 1], b[j + 2], n == 4 ? b[j + 3] : 0, rows);
        long a0 = a[i];
        long a1 = a[i + 1];
        long a2 = a[i + 2];
        long a3 = n == 4 ? a[i + 3] : 0;
        long s0 = 0;
        long s1 = 0;
        long s2 = 0;
        long s3 = 0;
        long s4 = 0;
        long s5 = 0;
        long s6 = 0;
        long s7 = 0;
        for (int shift = 60; shift >= 0; shift -= 4) {
            int p = ROW * ((int) (a0 >>> shift) & 15);
            int q = ROW * ((int) (a1 >>> shift) & 15);
            int r = ROW * ((int) (a2 >>> shift) & 15);
            int t = ROW * ((int) (a3 >>> shift) & 15);
            s7 = (s7 << 4) ^ (s6 >>> 60) ^ rows[t + 4];
            s6 = (s6 << 4) ^ (s5 >>> 60) ^ rows[t + 3] ^ rows[r + 4];
            s5 = (s5 << 4) ^ (s4 >>> 60) ^ rows[t + 2] ^ rows[r + 3] ^ rows[q + 4];
            s4 = (s4 << 4) ^ (s3 >>> 60) ^ rows[t + 1] ^ rows[r + 2] ^ rows[q + 3] ^ rows[p + 4];
            s3 = (s3 << 4) ^ (s2 >>> 60) ^ rows[t] ^ rows[r + 1] ^ rows[q + 2] ^ rows[p + 3];
            s2 = (s2 << 4) ^ (s1 >>> 60) ^ rows[r] ^ rows[q + 1] ^ rows[p + 2];
            s1 = (s1 << 4) ^ (s0 >>> 60) ^ rows[q] ^ rows[p + 1];
            s0 = (s0 << 4) ^ rows[p];
        }
        out[at] ^= s0;
        out[at + 1] ^= s1;
        out[at + 2] ^= s2;
        out[at + 3] ^= s3;
        out[at + 4] ^= s4;
        out[at + 5] ^= s5;
        if (n == 4) {
            out[at + 6] ^= s6;
            out[at + 7] ^= s7;
        }
    }
}
