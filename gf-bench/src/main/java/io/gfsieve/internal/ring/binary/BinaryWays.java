package io.gfsieve.internal.ring.binary;

import io.gfsieve.internal.ring.Modulus;
import java.util.function.LongSupplier;

/** What the benchmarks need of this package's own classes. It is in their package to reach them. */
public final class BinaryWays {
    private BinaryWays() {}

    /** The modulus for any number of words. */
    public static Modulus<long[]> longModulus(long[] f) {
        return new BinaryModulus(f);
    }

    /** Squares in place modulo a sparse f, by squaring first and reducing after. The array has room for a square. */
    public static void squareAndReduce(long[] a, long[] f, int times) {
        int degree = BinaryBits.degree(f);
        BinaryReduction reduction = new BinarySparseReduction(f, degree);
        for (int i = 0; i < times; i++) {
            BinaryProducts.square(a, BinaryBits.words(degree), a);
            reduction.reduce(a);
        }
    }

    public static boolean discriminantShowsReducible(long[] f) {
        return BinaryDiscriminant.showsReducible(f, BinaryBits.degree(f));
    }

    public static boolean hasSmallFactor(long f) {
        return BinarySmallFactors.next(f, 0) != 0;
    }

    /** Euclid's algorithm by shifted additions alone, which uses up both arrays. */
    public static long[] plainGcd(long[] first, long[] second) {
        long[] a = first;
        long[] b = second;
        int high = BinaryBits.degree(a);
        for (int low = BinaryBits.degree(b); low >= 0; ) {
            for (; high >= low; high = BinaryBits.degree(a, BinaryBits.words(high))) {
                BinaryBits.addShifted(a, b, BinaryBits.words(low + 1), high - low);
            }
            long[] rest = a;
            a = b;
            b = rest;
            int degree = high;
            high = low;
            low = degree;
        }
        return a;
    }

    /** Adds all 64 rows of a comb's table, four at a time and each a word further on. */
    public static LongSupplier addingRows(int words) {
        int row = Long.BYTES * (words + 4);
        byte[] table = new byte[65 * row];
        long[] sum = new long[words];
        return () -> {
            for (int at = row; at < table.length; at += 4 * row) {
                BinaryMultiples.addLoop(sum, 0, words, table, at, at + row - 8, at + 2 * row - 16, at + 3 * row - 24);
            }
            return sum[0];
        };
    }
}
