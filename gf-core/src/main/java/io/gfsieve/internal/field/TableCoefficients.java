package io.gfsieve.internal.field;

import io.gfsieve.internal.integers.Deadline;
import io.gfsieve.internal.integers.WholeDoubles;
import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Elements of a {@link TableField}, each as itself. The logarithms of one operand are taken first, which leaves one
 * look-up for each product. The planes are an element's coordinates in the powers of the generator.
 */
public class TableCoefficients extends Coefficients {
    private final TableField tables;
    private final int p;
    private final int dimension;
    private volatile int @Nullable [] coordinates;

    TableCoefficients(FiniteField field, TableField tables) {
        this(field, tables, CoefficientPrices.ofTables(field));
    }

    protected TableCoefficients(FiniteField field, TableField tables, CoefficientPrices prices) {
        super(field, 1, prices);
        this.tables = tables;
        this.p = tables.characteristic();
        this.dimension = field.dimension();
    }

    @Override
    public long[] inverse(long[] element) {
        return new long[] {tables.inverse((int) element[0])};
    }

    @Override
    public void add(long[] a, int at, long[] b, int from, int count) {
        for (int i = 0; i < count; i++) {
            a[at + i] = tables.add((int) a[at + i], (int) b[from + i]);
        }
    }

    @Override
    public void subtract(long[] a, long[] b) {
        for (int i = 0; i < b.length; i++) {
            a[i] = tables.add((int) a[i], tables.negate((int) b[i]));
        }
    }

    @Override
    public long[] product(long[] a, long[] b, int from, int to) {
        if (a.length > b.length) {
            return product(b, a, from, to);
        }
        long[] product = new long[to - from];
        if (a == b && p == 2) {
            for (int i = (from + 1) / 2; i < a.length && 2 * i < to; i++) {
                product[2 * i - from] = tables.multiply((int) a[i], (int) a[i]);
            }
            return product;
        }
        int[] logs = logs(b);
        for (int i = 0; i < a.length; i++) {
            Deadline.poll(i, b.length);
            addMultiple(product, i - from, a[i], logs, Math.max(0, from - i), Math.min(b.length, to - i));
        }
        return product;
    }

    @Override
    public long[] termwiseProduct(long[] a, long[] b) {
        long[] product = new long[a.length];
        for (int i = 0; i < a.length; i++) {
            product[i] = tables.multiply((int) a[i], (int) b[i]);
        }
        return product;
    }

    @Override
    public void divide(long[] a, long[] minusTail, int degree) {
        int[] logs = logs(minusTail);
        for (int i = a.length - 1; i >= degree; i--) {
            Deadline.poll(i, logs.length);
            addMultiple(a, i - degree, a[i], logs, 0, logs.length);
        }
    }

    @Override
    public boolean cancel(long[] a, long[] b, int count, boolean twice) {
        int factor = tables.log(tables.negate(tables.multiply((int) a[0], tables.inverse((int) b[0]))));
        for (int i = 0; i < count; i++) {
            a[i] = tables.add((int) a[i], tables.exp(factor + tables.log((int) b[i])));
        }
        return false;
    }

    @Override
    public UnaryOperator<long[]> matrix(List<long[]> rows, int length) {
        int[][] logs = new int[rows.size()][];
        for (int i = 0; i < logs.length; i++) {
            logs[i] = logs(rows.get(i));
        }
        return factors -> {
            long[] sum = new long[length];
            for (int i = 0; i < factors.length; i++) {
                Deadline.poll(i, length);
                addMultiple(sum, 0, factors[i], logs[i], 0, logs[i].length);
            }
            return sum;
        };
    }

    private int[] logs(long[] a) {
        int[] logs = new int[a.length];
        for (int i = 0; i < logs.length; i++) {
            logs[i] = tables.log((int) a[i]);
        }
        return logs;
    }

    private void addMultiple(long[] sum, int shift, long factor, int[] logs, int from, int to) {
        if (factor == 0) {
            return;
        }
        int log = tables.log((int) factor);
        if (p == 2) {
            for (int j = from; j < to; j++) {
                sum[shift + j] ^= tables.exp(log + logs[j]);
            }
        } else {
            for (int j = from; j < to; j++) {
                sum[shift + j] = tables.add((int) sum[shift + j], tables.exp(log + logs[j]));
            }
        }
    }

    @Override
    public int planeCount(int terms) {
        return isExact(dimension, terms, p) ? dimension : 0;
    }

    @Override
    public void split(long[] a, int from, int count, double[][] planes) {
        int[] table = coordinates();
        int bits = coordinateBits();
        for (int j = 0; j < dimension; j++) {
            double[] plane = planes[j];
            for (int i = 0; i < count; i++) {
                plane[i] = table[(int) a[from + i]] >>> (j * bits) & ((1 << bits) - 1);
            }
        }
    }

    @Override
    public void join(double[][] planes, int from, int count, long[] a, int at) {
        for (int j = 0; j < planes.length; j++) {
            double[] plane = planes[j];
            for (int i = 0; i < count; i++) {
                // Adding a half keeps the quotient of a multiple of p from being rounded to just below an integer.
                long sum = WholeDoubles.round(plane[from + i]);
                int digit = (int) (p == 2 ? sum & 1 : sum - p * (long) Math.floor((sum + 0.5) / p));
                a[at + i] = tables.add((int) a[at + i], tables.exp(j + tables.log(digit)));
            }
        }
    }

    /** No field with tables needs more than 24 bits for all coordinates. */
    private int coordinateBits() {
        return Integer.SIZE - Integer.numberOfLeadingZeros(p - 1);
    }

    /** Each element's coordinates, packed. The span of one more power of the generator is p shifted copies of the last. */
    private int[] coordinates() {
        int[] table = coordinates;
        if (table == null) {
            table = new int[tables.order()];
            int[] span = new int[tables.order()];
            for (int j = 0, size = 1; j < dimension; j++, size *= p) {
                for (int i = size; i < size * p; i++) {
                    span[i] = tables.add(span[i - size], tables.exp(j));
                    table[span[i]] = table[span[i - size]] + (1 << (j * coordinateBits()));
                }
            }
            coordinates = table;
        }
        return table;
    }
}
