package io.gfsieve.internal.field;

import io.gfsieve.internal.integers.WholeDoubles;
import java.util.List;
import java.util.function.UnaryOperator;

/** Coefficients modulo an odd prime below 2^31, each as itself, so that a product fits a long. */
final class SmallPrimeCoefficients extends SummedCoefficients {
    /** A matrix with shorter rows is quicker in longs than in doubles. */
    private static final int MIN_DOUBLES = 8;

    private final SmallPrimeField residues;
    private final long p;
    /** How many products a long can add up. */
    private final long safeTerms;

    private final long twoTo32;

    /** A multiple of p that makes any sum from the planes positive. */
    private final long offset;

    private final int bits;

    SmallPrimeCoefficients(FiniteField field) {
        super(field, 1, CoefficientPrices.ofSmallPrime(field));
        bits = field.order().bitLength();
        p = field.order().longValueExact();
        residues = new SmallPrimeField((int) p);
        safeTerms = Long.MAX_VALUE / ((p - 1) * (p - 1));
        twoTo32 = (1L << 32) % p;
        offset = (1L << 61) / p * p;
    }

    @Override
    public long[] inverse(long[] element) {
        return new long[] {residues.inverse((int) element[0])};
    }

    @Override
    public void add(long[] a, int at, long[] b, int from, int count) {
        for (int i = 0; i < count; i++) {
            long sum = a[at + i] + b[from + i] - p;
            a[at + i] = sum + (sum >> 63 & p);
        }
    }

    @Override
    public void subtract(long[] a, long[] b) {
        for (int i = 0; i < b.length; i++) {
            long difference = a[i] - b[i];
            a[i] = difference + (difference >> 63 & p);
        }
    }

    @Override
    protected UnreducedSum newSum() {
        return new UnreducedSum() {
            /** The sum may overflow. The upper halves of its parts are summed as well, and tell how much was lost. */
            private long sum;

            private long upper;

            @Override
            public void add(long[] a, int i, long[] b, int j, int count) {
                long part = 0;
                long partUpper = 0;
                if (count <= safeTerms) {
                    for (int t = 0; t < count; t++) {
                        part += a[i + t] * b[j - t];
                    }
                    partUpper = part >>> 32;
                } else {
                    for (int t = 0; t < count; t++) {
                        long product = a[i + t] * b[j - t];
                        part += product;
                        partUpper += product >>> 32;
                    }
                }
                sum += part;
                upper += partUpper;
            }

            @Override
            public void twice() {
                sum *= 2;
                upper *= 2;
            }

            @Override
            public void finish(long[] out, int at) {
                long fitted = upper < 1 << 30 ? sum : sum + residues.reduce(upper) * twoTo32 - (upper << 32);
                out[at] = residues.reduce(fitted + out[at]);
                sum = 0;
                upper = 0;
            }
        };
    }

    @Override
    public long[] product(long[] a, long[] b, int from, int to) {
        if (a.length > b.length) {
            return product(b, a, from, to);
        }
        return DoubleSums.suitsProduct(p, a.length, to - from)
                ? DoubleSums.product(p, a, b, from, to)
                : super.product(a, b, from, to);
    }

    @Override
    public void divide(long[] a, long[] minusTail, int degree) {
        if (DoubleSums.suitsDivision(p, a.length - degree, minusTail.length, degree)) {
            DoubleSums.divide(p, a, minusTail, degree);
        } else {
            super.divide(a, minusTail, degree);
        }
    }

    @Override
    public Euclid euclid(long[] dividend, long[] divisor) {
        return bits <= DoubleEuclid.MAX_BITS ? new DoubleEuclid(p, dividend, divisor) : super.euclid(dividend, divisor);
    }

    @Override
    public boolean cancel(long[] a, long[] b, int count, boolean twice) {
        long scale = b[0];
        long factor = p - a[0];
        for (int i = 0; i < count; i++) {
            a[i] = residues.reduce(scale * a[i] + factor * b[i]);
        }
        return true;
    }

    @Override
    public UnaryOperator<long[]> matrix(List<long[]> rows, int length) {
        if (PackedMatrix.suits(p, rows.size())) {
            return new PackedMatrix(residues, rows, length);
        }
        return length >= MIN_DOUBLES && DoubleSums.halves(p, rows.size()) > 0
                ? DoubleSums.matrix(p, rows, length)
                : super.matrix(rows, length);
    }

    @Override
    public int planeCount(int terms) {
        return isExact(1, terms, (double) (p >> 1)) ? 1 : planesFor(bits, terms);
    }

    @Override
    public void split(long[] a, int from, int count, double[][] planes) {
        int planeBits = planeBits(bits, planes.length);
        // With half a digit added to every digit, they can be cut out unsigned.
        long bias = 0;
        for (int j = 0; j < planes.length; j++) {
            bias += 1L << ((j + 1) * planeBits - 1);
        }
        for (int j = 0; j < planes.length; j++) {
            long mask = j + 1 < planes.length ? (1L << planeBits) - 1 : -1;
            cut(a, from, count, bias, j * planeBits, mask, 1 << (planeBits - 1), planes[j]);
        }
    }

    private void cut(long[] a, int from, int count, long bias, int shift, long mask, int halfDigit, double[] plane) {
        long half = p / 2;
        for (int i = 0; i < count; i++) {
            long centred = a[from + i] - ((half - a[from + i]) >> 63 & p);
            plane[i] = (int) (((centred + bias) >> shift & mask) - halfDigit);
        }
    }

    @Override
    public void join(double[][] planes, int from, int count, long[] a, int at) {
        int planeBits = planeBits(bits, (planes.length + 1) / 2);
        // The top plane needs no reduction of its own: below 2^44, it can take a shift of 16 bits.
        for (int j = planes.length - 1; j >= 0; j--) {
            if (j == planes.length - 1 && j > 0) {
                for (int i = 0; i < count; i++) {
                    a[at + i] = WholeDoubles.round(planes[j][from + i]);
                }
            } else {
                shiftIn(planes[j], from, count, planeBits, a, at);
            }
        }
    }

    private void shiftIn(double[] plane, int from, int count, int planeBits, long[] a, int at) {
        for (int i = 0; i < count; i++) {
            a[at + i] = residues.reduce((a[at + i] << planeBits) + WholeDoubles.round(plane[from + i]) + offset);
        }
    }
}
