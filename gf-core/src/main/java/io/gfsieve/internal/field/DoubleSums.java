package io.gfsieve.internal.field;

import io.gfsieve.internal.integers.Deadline;
import io.gfsieve.internal.integers.WholeDoubles;
import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;

/**
 * The schoolbook methods modulo a prime below 2^31, in doubles. One loop adds multiples of four rows to the sums; all
 * its arrays share one index, so the JIT vectorises it. For a product or a division the rows are one polynomial shifted
 * four ways, and the sums slide down after each pass. Where a sum would not be exact, the factors are cut in two halves,
 * with sums for each.
 */
final class DoubleSums {
    private static final int ROWS = 4;

    /** Sums are exact up to 2^53. This leaves room for what joining the halves adds. */
    private static final double MAX_SUM = 0x1.fp52;

    private static final double HALF = 0x1p16;

    /** For fewer sums, converting to doubles and starting the passes takes longer than the vector code saves. */
    private static final int MIN_SUMS = 44;

    private final long prime;
    private final double p;
    private final double reciprocal;
    private final double[] low;
    /** Empty if the factors are whole. */
    private final double[] high;
    /** The low halves of the next four factors, and then the high ones. */
    private final double[] factors = new double[2 * ROWS];

    private DoubleSums(long prime, int terms, int length) {
        this.prime = prime;
        this.p = (double) prime;
        this.reciprocal = 1 / p;
        this.low = new double[length];
        this.high = new double[halves(prime, terms) == 2 ? length : 0];
    }

    /** In how many parts factors are taken for sums of this many terms: 1, 2, or 0 if that is not enough. */
    static int halves(long p, int terms) {
        // A reduced residue can exceed p/2 by rounding, but by less than 2.
        double largest = p / 2.0 + 2;
        return terms * largest * largest <= MAX_SUM ? 1 : terms * largest * HALF / 2 <= MAX_SUM ? 2 : 0;
    }

    /** Whether doubles beat longs for so many coefficients of a product, whose shorter factor has so many terms. */
    static boolean suitsProduct(long p, int shorter, int sums) {
        return shorter >= ROWS && sums >= MIN_SUMS && halves(p, shorter) > 0;
    }

    /** The same for a division. Longs skip the zeros above a short tail, where a pass in doubles covers the whole degree. */
    static boolean suitsDivision(long p, int digits, int tail, int degree) {
        return digits >= ROWS && tail >= MIN_SUMS + (degree - tail) / ROWS && halves(p, Math.min(digits, degree)) > 0;
    }

    /** As {@link Coefficients#product}; quickest with the shorter polynomial first. */
    static long[] product(long p, long[] a, long[] b, int from, int to) {
        DoubleSums sums = new DoubleSums(p, a.length, b.length + ROWS);
        double[] first = new double[b.length + 2 * ROWS];
        for (int j = 0; j < b.length; j++) {
            first[j] = (a == b ? 2 : 1) * sums.centred(b[j]);
        }
        double[][] rows = shifts(first);
        long[] product = new long[to - from];
        int done = 0;
        for (; done < Math.min(a.length, to); done += ROWS) {
            Deadline.poll(done / ROWS, b.length);
            sums.setFactors(a, done);
            if (a == b) {
                // A square takes each mixed term once, doubled; those within these four come twice anyway.
                scale(rows, done, 0.5);
                sums.add(rows, 0, done);
                scale(rows, done, 0);
            } else {
                sums.add(rows, 0, 0);
            }
            sums.store(Math.max(0, from - done), Math.min(ROWS, to - done), product, done - from);
            sums.slide();
        }
        sums.store(Math.max(0, from - done), Math.min(b.length, to - done), product, done - from);
        return product;
    }

    /** As {@link Coefficients#divide}. The sums run from the highest term down. */
    static void divide(long p, long[] a, long[] minusTail, int degree) {
        int digits = a.length - degree;
        DoubleSums sums = new DoubleSums(p, Math.min(digits, degree), degree + ROWS);
        double[] first = new double[degree + ROWS];
        for (int j = 0; j < minusTail.length; j++) {
            first[degree - j] = sums.centred(minusTail[j]);
        }
        double[][] rows = shifts(first);
        // Leading zeros bring the digits to a multiple of four.
        for (int top = a.length - 1 + Math.floorMod(-digits, ROWS); top >= degree; top -= ROWS) {
            Deadline.poll(top / ROWS, degree);
            for (int r = Math.max(0, top - a.length + 1); r < ROWS; r++) {
                double digit = sums.value(r, (int) a[top - r]);
                a[top - r] = sums.residue(digit);
                sums.setFactor(r, digit);
                sums.addToHead(r, rows[r]);
            }
            sums.add(rows, 0, ROWS);
            sums.slide();
        }
        for (int j = 0; j < degree; j++) {
            a[degree - 1 - j] = sums.residue(sums.value(j, (int) a[degree - 1 - j]));
        }
    }

    /** As {@link Coefficients#matrix}. */
    static UnaryOperator<long[]> matrix(long p, List<long[]> images, int length) {
        DoubleSums converter = new DoubleSums(p, 1, 0);
        double[][] rows = new double[images.size() + ROWS - 1][];
        Arrays.fill(rows, new double[length]);
        for (int i = 0; i < images.size(); i++) {
            long[] image = images.get(i);
            rows[i] = new double[length];
            for (int j = 0; j < image.length; j++) {
                rows[i][j] = converter.centred(image[j]);
            }
        }
        return vector -> {
            DoubleSums sums = new DoubleSums(p, vector.length, length);
            for (int i = 0; i < vector.length; i += ROWS) {
                sums.setFactors(vector, i);
                sums.add(rows, i, 0);
            }
            long[] sum = new long[length];
            sums.store(0, length, sum, 0);
            return sum;
        };
    }

    private static double[][] shifts(double[] first) {
        double[][] rows = {first, new double[first.length], new double[first.length], new double[first.length]};
        for (int r = 1; r < ROWS; r++) {
            System.arraycopy(first, 0, rows[r], r, first.length - r);
        }
        return rows;
    }

    /** Scales four coefficients of the shifted polynomial. */
    private static void scale(double[][] rows, int from, double factor) {
        for (int r = 0; r < ROWS; r++) {
            double[] row = rows[r];
            row[from + r] *= factor;
            row[from + r + 1] *= factor;
            row[from + r + 2] *= factor;
            row[from + r + 3] *= factor;
        }
    }

    private void setFactors(long[] a, int from) {
        for (int r = 0; r < ROWS; r++) {
            setFactor(r, from + r < a.length ? centred(a[from + r]) : 0);
        }
    }

    private void setFactor(int r, double factor) {
        double upper = high.length == 0 ? 0 : WholeDoubles.nearest(factor * (1 / HALF));
        factors[r] = factor - upper * HALF;
        factors[ROWS + r] = upper;
    }

    /** What one factor adds to the first four sums, on which the next digits of a quotient depend. */
    private void addToHead(int r, double[] row) {
        for (int j = r + 1; j < ROWS; j++) {
            low[j] += factors[r] * row[j];
            if (high.length > 0) {
                high[j] += factors[ROWS + r] * row[j];
            }
        }
    }

    private void add(double[][] rows, int first, int from) {
        add(low, 0, rows[first], rows[first + 1], rows[first + 2], rows[first + 3], from);
        if (high.length > 0) {
            add(high, ROWS, rows[first], rows[first + 1], rows[first + 2], rows[first + 3], from);
        }
    }

    private void add(double[] sums, int half, double[] a, double[] b, double[] c, double[] d, int from) {
        double ofA = factors[half];
        double ofB = factors[half + 1];
        double ofC = factors[half + 2];
        double ofD = factors[half + 3];
        for (int j = from; j < sums.length; j++) {
            sums[j] += ofA * a[j] + ofB * b[j] + ofC * c[j] + ofD * d[j];
        }
    }

    private void slide() {
        slide(low);
        if (high.length > 0) {
            slide(high);
        }
    }

    private static void slide(double[] sums) {
        System.arraycopy(sums, ROWS, sums, 0, sums.length - ROWS);
        for (int r = 1; r <= ROWS; r++) {
            sums[sums.length - r] = 0;
        }
    }

    private void store(int from, int to, long[] out, int shift) {
        for (int j = from; j < to; j++) {
            out[shift + j] = residue(value(j, 0));
        }
    }

    /** One sum plus a residue, reduced. */
    private double value(int j, double plus) {
        return reduce((high.length == 0 ? plus : reduce(high[j]) * HALF + plus) + low[j]);
    }

    private double reduce(double sum) {
        return WholeDoubles.reduce(sum, p, reciprocal);
    }

    private double centred(long residue) {
        return (int) (residue - ((prime / 2 - residue) >> 63 & prime));
    }

    private long residue(double centred) {
        long value = WholeDoubles.round(centred);
        return value + (value >> 63 & prime);
    }
}
