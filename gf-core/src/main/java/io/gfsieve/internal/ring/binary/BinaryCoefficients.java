package io.gfsieve.internal.ring.binary;

import io.gfsieve.internal.field.FiniteField;
import io.gfsieve.internal.field.SummedCoefficients;
import io.gfsieve.internal.integers.Deadline;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Elements of an extension of GF(2) that is too large for tables, each as its own bits in whole words. Long polynomials
 * over it are multiplied by a {@link BinaryComb} on the elements, or if those are too wide for that, as one polynomial over
 * GF(2) with the elements spaced apart.
 */
public final class BinaryCoefficients extends SummedCoefficients {
    private static final BinaryRing RING = new BinaryRing();

    private final long[] f;
    private final BinaryReduction reduction;
    private final @Nullable BinaryProducts combed;

    /** Takes the field's modulus. */
    public BinaryCoefficients(FiniteField field, long[] f) {
        super(field, BinaryBits.words(field.dimension()), new BinaryFieldPrices(field));
        this.f = f;
        int degree = field.dimension();
        if (width() <= BinaryShortReduction.MAX_WORDS) {
            BinaryShortReduction table = new BinaryShortReduction(f, degree);
            reduction = table;
            combed = new BinaryProducts(new BinaryComb(Long.BYTES * width(), degree) {
                @Override
                void shiftLoop(long[] digits, int words, int bits) {
                    table.shiftLoop(digits, words, bits);
                }
            });
        } else {
            reduction = BinaryPrices.reduction(f, degree);
            combed = null;
        }
    }

    @Override
    public void set(long[] a, int at, BigInteger element) {
        long[] words = RING.of(element);
        System.arraycopy(words, 0, a, at * width(), words.length);
    }

    @Override
    public BigInteger get(long[] a, int at) {
        return RING.decimal(range(a, at, at + 1));
    }

    @Override
    public long[] inverse(long[] element) {
        return Arrays.copyOf(RING.inverse(element, f), width());
    }

    @Override
    public void add(long[] a, int at, long[] b, int from, int count) {
        for (int i = 0, to = at * width(), source = from * width(); i < count * width(); i++) {
            a[to + i] ^= b[source + i];
        }
    }

    @Override
    public void subtract(long[] a, long[] b) {
        BinaryBits.add(a, b, b.length);
    }

    @Override
    protected UnreducedSum newSum() {
        return new UnreducedSum() {
            private final int words = width();
            private final long[] sum = new long[2 * words];

            @Override
            public void add(long[] a, int i, long[] b, int j, int count) {
                for (int t = 0; t < count; t++) {
                    BinaryProducts.add(a, (i + t) * words, words, b, (j - t) * words, words, sum);
                }
            }

            @Override
            public void twice() {
                Arrays.fill(sum, 0);
            }

            @Override
            public void finish(long[] out, int at) {
                addReduced(sum, out, at);
            }
        };
    }

    /** Adds an unreduced element to out[at], and clears it. */
    private void addReduced(long[] unreduced, long[] out, int at) {
        reduction.reduce(unreduced);
        add(out, at, unreduced, 0, 1);
        Arrays.fill(unreduced, 0);
    }

    @Override
    public long[] product(long[] a, long[] b, int from, int to) {
        if (a == b) {
            return square(a, from, to);
        }
        if (!BinaryFieldPrices.isLong(length(a), length(b))) {
            return super.product(a, b, from, to);
        }
        if (combed != null) {
            long[] product = new long[a.length + b.length];
            combed.addProduct(a, 0, a.length, b, 0, b.length, product, 0);
            return range(product, from, to);
        }
        long[] sums = BinaryProducts.product(spaced(a), spaced(b));
        long[] product = zeros(to - from);
        for (int i = from; i < to; i++) {
            Deadline.poll(i, work(0));
            addReduced(range(sums, 2 * i, 2 * i + 2), product, i - from);
        }
        return product;
    }

    /** The comb and the squares are quicker than sums of products. */
    @Override
    public long[] productModulo(long[] a, long[] b, int shift, long[] minusTail, int degree) {
        return productThenRemainder(a, b, shift, minusTail, degree);
    }

    @Override
    public boolean cancel(long[] a, long[] b, int count, boolean twice) {
        if (count >= BinaryScalar.LEAST_PRODUCTS && reduction instanceof BinaryShortReduction table) {
            cancelByTables(table, a, b, count, twice ? 2 : 1);
            return false;
        }
        long[] factors = cancellingFactors(a, b, twice);
        int first = twice ? 2 : 1;
        UnreducedSum sum = newSum();
        for (int i = first; i < count; i++) {
            Deadline.poll(i, work(3));
            if (!isGap(a, b, i)) {
                sum.add(factors, 0, a, i, 1);
                sum.add(factors, 1, b, i, first);
                Arrays.fill(a, i * width(), (i + 1) * width(), 0);
                sum.finish(a, i);
            }
        }
        Arrays.fill(a, 0, first * width(), 0);
        return !twice;
    }

    /** Here an inversion costs less than scaling a would. */
    private void cancelByTables(BinaryShortReduction table, long[] a, long[] b, int count, int terms) {
        long[] inverse = inverse(range(b, 0, 1));
        for (int term = 0; term < terms; term++) {
            BinaryScalar factor =
                    new BinaryScalar(table, field().dimension(), product(inverse, range(a, term, term + 1), 0, 1));
            for (int i = term; i < count; i++) {
                Deadline.poll(i, work(16));
                factor.addProduct(a, i * width(), b, (i - term) * width());
            }
        }
    }

    @Override
    public UnaryOperator<long[]> matrix(List<long[]> rows, int length) {
        return reduction instanceof BinaryShortReduction table
                        && rows.size() > 2
                        && (long) rows.size() * length * width() <= BinaryMatrix.MAX_WORDS
                ? new BinaryMatrix(table, field().dimension(), rows, length * width())
                : super.matrix(rows, length);
    }

    private long[] square(long[] a, int from, int to) {
        long[] square = zeros(to - from);
        long[] unreduced = zeros(2);
        for (int i = (from + 1) / 2; i < length(a) && 2 * i < to; i++) {
            Deadline.poll(i, work(0));
            System.arraycopy(a, i * width(), unreduced, 0, width());
            BinaryProducts.square(unreduced, width(), unreduced);
            addReduced(unreduced, square, 2 * i - from);
        }
        return square;
    }

    private long[] spaced(long[] a) {
        long[] spaced = new long[2 * a.length];
        for (int at = 0; at < a.length; at += width()) {
            System.arraycopy(a, at, spaced, 2 * at, width());
        }
        return spaced;
    }
}
