package io.gfsieve.sieve.internal.lanes;

import io.gfsieve.internal.field.FiniteField;
import io.gfsieve.internal.integers.WholeDoubles;
import java.util.Arrays;

/**
 * Primes below 2^25: a lane holds a whole number strictly between -p and p, in a double. Sums of products are exact there,
 * so a sum is reduced only when it ends or grows too large. And every vector unit multiplies doubles, which few do for longs.
 */
final class DoubleRows extends PrimeRows {
    /** The two products of one pass must stay below {@link #MAX_SUM}. */
    static final int MAX_BITS = 25;

    /** Up to here a sum's quotient by p is estimated to within a half over p, so a multiple of p leaves exactly 0. */
    private static final double MAX_SUM = 0x1p51;

    private final double p;

    /** How many passes may go by between reductions. */
    private final int passesPerReduction;

    private double[][] data = {};

    DoubleRows(FiniteField field, int lanes) {
        super(field, lanes);
        p = field.order().doubleValue();
        passesPerReduction = (int) (MAX_SUM / (2 * p * p));
        provide(ONE);
        Arrays.fill(data[ONE], 1);
    }

    @Override
    void provide(int row) {
        if (row >= data.length) {
            data = Arrays.copyOf(data, data.length + MADE_TOGETHER);
            for (int i = data.length - MADE_TOGETHER; i < data.length; i++) {
                data[i] = new double[padded(lanes())];
            }
        }
    }

    @Override
    void sum(int[] pairs, int length, int to) {
        double[][] r = data;
        // A pass takes two products. A first term without a product is what the first pass adds them to.
        int i = pairs[1] == ONE ? 2 : 0;
        double[] from = r[i == 0 ? ZERO : pairs[0]];
        for (int passes = 1; passes == 1 || i < length; i += 4, passes++, from = r[to]) {
            if (i + 4 >= length || passes % passesPerReduction == 0) {
                addAndReduceLoop(r[to], from, r[pairs[i]], r[pairs[i + 1]], r[pairs[i + 2]], r[pairs[i + 3]], p, 1 / p);
            } else {
                addProductsLoop(r[to], from, r[pairs[i]], r[pairs[i + 1]], r[pairs[i + 2]], r[pairs[i + 3]]);
            }
        }
    }

    static void addProductsLoop(double[] to, double[] from, double[] a, double[] b, double[] c, double[] d) {
        for (int i = 0; i < to.length; i++) {
            to[i] = from[i] + a[i] * b[i] + c[i] * d[i];
        }
    }

    static void addAndReduceLoop(
            double[] to, double[] from, double[] a, double[] b, double[] c, double[] d, double p, double reciprocal) {
        for (int i = 0; i < to.length; i++) {
            double sum = from[i] + a[i] * b[i] + c[i] * d[i];
            to[i] = WholeDoubles.reduce(sum, p, reciprocal);
        }
    }

    @Override
    void choose(long[] mask, int choice) {
        chooseLoop(mask, data[choice]);
    }

    private static void chooseLoop(long[] mask, double[] choice) {
        for (int lane = 0; lane < mask.length * Long.SIZE; lane++) {
            choice[lane] = (int) Masks.bit(mask, lane);
        }
    }

    @Override
    void select(int choice, int a, int b, int to) {
        selectLoop(data[choice], data[a], data[b], data[to]);
    }

    private static void selectLoop(double[] choice, double[] a, double[] b, double[] to) {
        for (int i = 0; i < to.length; i++) {
            to[i] = b[i] + choice[i] * (a[i] - b[i]);
        }
    }

    @Override
    void markNonZero(int row, long[] mask) {
        markNonZeroLoop(data[row], mask);
    }

    private static void markNonZeroLoop(double[] row, long[] mask) {
        for (int word = 0; word < mask.length; word++) {
            long bits = 0;
            for (int i = Long.SIZE - 1; i >= 0; i--) {
                // A whole number other than 0 has a magnitude of at least 1, so its exponent plus 1 sets the top bit.
                long exponent = Double.doubleToRawLongBits(row[word * Long.SIZE + i]) << 1;
                bits = (bits << 1) | ((exponent + (1L << 53)) >>> 63);
            }
            mask[word] |= bits;
        }
    }

    @Override
    void load(long[] values, int to) {
        loadLoop(values, data[to]);
    }

    private static void loadLoop(long[] values, double[] to) {
        for (int i = 0; i < values.length; i++) {
            to[i] = (int) values[i];
        }
    }

    @Override
    void unload(int row, long[] values) {
        unloadLoop(data[row], values, (long) p);
    }

    private static void unloadLoop(double[] row, long[] values, long prime) {
        for (int i = 0; i < values.length; i++) {
            long value = WholeDoubles.round(row[i]);
            values[i] = value + (prime & (value >> 63));
        }
    }
}
