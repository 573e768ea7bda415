package io.gfsieve.internal.field;

import io.gfsieve.internal.integers.Deadline;
import java.util.List;
import java.util.function.UnaryOperator;

/**
 * Coefficients whose products can be added before they are reduced. Reducing costs more than multiplying, so each coefficient
 * of a result is gathered as one sum of products and reduced once.
 */
public abstract class SummedCoefficients extends Coefficients {
    /** A sum of products that has not been reduced. It belongs to one thread. */
    protected interface UnreducedSum {
        /** Adds a[i + t] · b[j - t] for each t below the count, if any; a and b are {@linkplain #operand operands}. */
        void add(long[] a, int i, long[] b, int j, int count);

        /** Doubles a sum to which one run of products has been added. */
        void twice();

        /** Adds this sum to out[at], and starts again from zero. */
        void finish(long[] out, int at);
    }

    /** An operand is larger than its array by about the width, so a matrix of more longs than this is not kept as operands. */
    private static final int MAX_PREPARED_MATRIX = 1 << 21;

    protected SummedCoefficients(FiniteField field, int width, CoefficientPrices prices) {
        super(field, width, prices);
    }

    protected abstract UnreducedSum newSum();

    /** Some elements in the form that a sum reads, which may be the array itself. */
    long[] operand(long[] a) {
        return a;
    }

    /** Brings an operand up to date with one element of its array. */
    void refresh(long[] operand, long[] a, int at) {}

    @Override
    public long[] product(long[] a, long[] b, int from, int to) {
        ProductTerms terms = new ProductTerms(a, b, a == b);
        UnreducedSum sum = newSum();
        long[] product = zeros(to - from);
        long work = work(Math.min(length(a), length(b)));
        for (int k = Math.min(to, terms.length()) - 1; k >= from; k--) {
            Deadline.poll(k, work);
            terms.addTo(sum, k);
            sum.finish(product, k - from);
        }
        return product;
    }

    /** Both products go into the same sums. */
    final long[] sharingSums(long[] a, long[] b, long[] c, long[] d, int count) {
        ProductTerms first = new ProductTerms(a, b, false);
        ProductTerms second = new ProductTerms(c, d, false);
        UnreducedSum sum = newSum();
        long[] sums = zeros(count);
        long work = work(2 * Math.min(length(a), length(b)));
        for (int k = count - 1; k >= 0; k--) {
            Deadline.poll(k, work);
            first.addTo(sum, k);
            second.addTo(sum, k);
            sum.finish(sums, k);
        }
        return sums;
    }

    @Override
    public final long[] termwiseProduct(long[] a, long[] b) {
        if (width() > 1) {
            // Whole operands would be several times as large as the arrays, and save nothing.
            return super.termwiseProduct(a, b);
        }
        long[] left = operand(a);
        long[] right = operand(b);
        UnreducedSum sum = newSum();
        long[] product = new long[a.length];
        for (int i = length(a) - 1; i >= 0; i--) {
            sum.add(left, i, right, i, 1);
            sum.finish(product, i);
        }
        return product;
    }

    @Override
    public void divide(long[] a, long[] minusTail, int degree) {
        int digits = length(a) - degree;
        int tail = length(minusTail);
        long[] left = operand(a);
        long[] right = operand(minusTail);
        UnreducedSum sum = newSum();
        long work = work(Math.min(digits, tail));
        for (int k = digits + tail - 2; k >= 0; k--) {
            Deadline.poll(k, work);
            int first = Math.max(0, k - tail + 1);
            sum.add(left, degree + first, right, k - first, Math.min(k + 1, digits) - first);
            sum.finish(a, k);
            if (k >= degree) {
                refresh(left, a, k);
            }
        }
    }

    /** The product's terms and the division's go into the same sums, which halves the reductions. */
    @Override
    public long[] productModulo(long[] a, long[] b, int shift, long[] minusTail, int degree) {
        ProductTerms terms = new ProductTerms(a, b, a == b);
        int length = terms.length() + shift;
        int digits = Math.max(0, length - degree);
        int tail = length(minusTail);
        long[] quotient = zeros(digits);
        long[] remainder = zeros(length - digits);
        long[] left = operand(quotient);
        long[] right = operand(minusTail);
        UnreducedSum sum = newSum();
        long work = work(degree);
        for (int k = length - 1; k >= 0; k--) {
            Deadline.poll(k, work);
            if (k >= shift) {
                terms.addTo(sum, k - shift);
            }
            int first = Math.max(0, k - tail + 1);
            sum.add(left, first, right, k - first, Math.min(k + 1, digits) - first);
            sum.finish(k < degree ? remainder : quotient, k < degree ? k : k - degree);
            if (k >= degree) {
                refresh(left, quotient, k - degree);
            }
        }
        return remainder;
    }

    @Override
    public UnaryOperator<long[]> matrix(List<long[]> rows, int length) {
        int last = rows.size() - 1;
        long[][] columns = new long[length][rows.size() * width()];
        for (int i = 0; i <= last; i++) {
            Deadline.poll(i, (long) length * width());
            long[] row = rows.get(i);
            for (int j = length(row) - 1; j >= 0; j--) {
                System.arraycopy(row, j * width(), columns[j], (last - i) * width(), width());
            }
        }
        boolean prepared = (long) length * rows.size() * width() * width() <= MAX_PREPARED_MATRIX;
        for (int j = 0; j < length && prepared; j++) {
            columns[j] = operand(columns[j]);
        }
        return factors -> {
            long[] image = zeros(length);
            int count = length(factors);
            long[] left = operand(factors);
            UnreducedSum sum = newSum();
            for (int j = 0; j < length; j++) {
                Deadline.poll(j, work(count));
                sum.add(left, 0, prepared ? columns[j] : operand(columns[j]), last, count);
                sum.finish(image, j);
            }
            return image;
        };
    }

    /** The terms of each coefficient of a product. A square takes each mixed term once, and doubles their sum. */
    private final class ProductTerms {
        private final int aLength;
        private final int bLength;
        private final boolean square;
        private final long[] left;
        private final long[] right;

        ProductTerms(long[] a, long[] b, boolean square) {
            this.aLength = SummedCoefficients.this.length(a);
            this.bLength = SummedCoefficients.this.length(b);
            // Short sums of single words do not repay the extra calls.
            this.square = square && a.length >= 8;
            this.left = operand(a);
            this.right = a == b ? left : operand(b);
        }

        int length() {
            return aLength + bLength - 1;
        }

        /** For a square, the sum must be zero. */
        void addTo(UnreducedSum sum, int k) {
            int first = Math.max(0, k - bLength + 1);
            sum.add(left, first, right, k - first, (square ? (k + 1) / 2 : Math.min(k + 1, aLength)) - first);
            if (square) {
                sum.twice();
                sum.add(left, k / 2, right, k / 2, 1 - k % 2);
            }
        }
    }
}
