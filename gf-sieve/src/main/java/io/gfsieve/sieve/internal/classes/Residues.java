package io.gfsieve.sieve.internal.classes;

import io.gfsieve.internal.integers.Deadline;
import io.gfsieve.internal.integers.Primes;
import io.gfsieve.internal.integers.WholeDoubles;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ObjIntConsumer;

/**
 * Rows of residues modulo a prime that has the roots of unity for a group's characters. A residue is a whole number in a
 * double, of at most about half the prime either way. So a sum of many products is exact, and the loops vectorise.
 */
final class Residues {
    static final int PRIME_BITS = 24;

    /** A sum of this many products is below 2^53. */
    private static final int TERMS = 64;

    final BigInteger prime;
    private final double p;
    private final double reciprocal;

    /** The powers of a root of unity whose order is the group's exponent. */
    private final double[] roots;

    private Residues(int prime, int characteristic, int exponent) {
        this.prime = BigInteger.valueOf(prime);
        p = prime;
        reciprocal = 1 / p;
        roots = new double[exponent];
        roots[0] = 1;
        // The exponent is a power of the characteristic, so one power shows whether a root has the full order.
        int base = 2;
        do {
            double root = of(BigInteger.valueOf(base++).modPow(BigInteger.valueOf((prime - 1) / exponent), this.prime));
            for (int i = 1; i < exponent; i++) {
                roots[i] = reduce(roots[i - 1] * root);
            }
        } while (roots[exponent / characteristic] == 1);
    }

    /** Primes for a group that do not divide the degree, and whose product exceeds a bound; none if there are too few. */
    static List<Residues> exceeding(BigInteger bound, ClassGroup group, int degree) {
        List<Residues> all = new ArrayList<>();
        int step = group.exponent();
        BigInteger product = BigInteger.ONE;
        for (int n = ((1 << PRIME_BITS) - 2) / step * step + 1; product.compareTo(bound) <= 0; n -= step) {
            if (n <= Math.max(2, degree)) {
                return List.of();
            }
            if (Primes.primeDivisors(n).get(0) == n) {
                all.add(new Residues(n, group.field().characteristic(), step));
                product = product.multiply(BigInteger.valueOf(n));
            }
        }
        return all;
    }

    double of(BigInteger number) {
        return reduce(number.mod(prime).doubleValue());
    }

    double reduce(double sum) {
        return WholeDoubles.reduce(sum, p, reciprocal);
    }

    /**
     * The Fourier transform of a matrix, as the transposed matrix. It uses the rows up.
     *
     * @param down the orders of the cycles that number the rows, and {@code across} those for the columns
     * @param sign 1; or -1 to go back, which also multiplies by the size of the group
     */
    double[][] transform(double[][] matrix, int[] down, int[] across, int sign) {
        transformDown(matrix, down, sign);
        double[][] transposed = new double[matrix[0].length][matrix.length];
        for (int row = 0; row < matrix.length; row += Byte.SIZE) {
            transposeLoop(matrix, row, Math.min(matrix.length, row + Byte.SIZE), transposed);
        }
        transformDown(transposed, across, sign);
        return transposed;
    }

    /** Several rows at a time fill a cache line of each target. */
    private static void transposeLoop(double[][] matrix, int from, int to, double[][] transposed) {
        for (int column = 0; column < transposed.length; column++) {
            for (int row = from; row < to; row++) {
                transposed[column][row] = matrix[row][column];
            }
        }
    }

    /** Transforms every column. The cycles are short, so each is done by its definition. */
    private void transformDown(double[][] matrix, int[] orders, int sign) {
        int stride = 1;
        for (int order : orders) {
            double[][] old = new double[order][matrix[0].length];
            for (int group = 0; group < matrix.length / order; group++) {
                int first = group / stride * stride * order + group % stride;
                for (int i = 0; i < order; i++) {
                    double[] spare = old[i];
                    old[i] = matrix[first + i * stride];
                    matrix[first + i * stride] = spare;
                }
                for (int i = 0; i < order; i++) {
                    evaluate(old, Math.floorMod(sign * i, order) * (roots.length / order), matrix[first + i * stride]);
                }
            }
            stride *= order;
        }
    }

    /** The polynomials that have these rows as coefficients, at one of the roots. */
    private void evaluate(double[][] coefficients, int root, double[] values) {
        Deadline.poll();
        System.arraycopy(coefficients[0], 0, values, 0, values.length);
        for (int i = 1, power = root; i < coefficients.length; i++, power = (power + root) % roots.length) {
            addMultipleLoop(values, coefficients[i], roots[power]);
            if (i % TERMS == 0 || i == coefficients.length - 1) {
                reduceLoop(values);
            }
        }
    }

    /**
     * Newton's identities: the coefficients of z L'(z) / L(z), from that of z up to that of z^n.
     *
     * @param series the coefficients of L from that of z; fewer than {@link #TERMS}
     * @param receiver gets each with its exponent, and may not keep it
     */
    void powerSums(double[][] series, int lanes, int n, ObjIntConsumer<double[]> receiver) {
        double[][] recent = new double[series.length + 1][lanes];
        for (int m = 1; m <= n; m++) {
            Deadline.poll();
            double[] sums = recent[m % recent.length];
            Arrays.fill(sums, 0);
            if (m <= series.length) {
                addMultipleLoop(sums, series[m - 1], m);
            }
            for (int i = 1; i < m && i <= series.length; i++) {
                subtractProductLoop(sums, series[i - 1], recent[(m - i) % recent.length]);
            }
            reduceLoop(sums);
            receiver.accept(sums, m);
        }
    }

    private static void addMultipleLoop(double[] sums, double[] row, double factor) {
        for (int i = 0; i < sums.length; i++) {
            sums[i] += row[i] * factor;
        }
    }

    private static void subtractProductLoop(double[] sums, double[] a, double[] b) {
        for (int i = 0; i < sums.length; i++) {
            sums[i] -= a[i] * b[i];
        }
    }

    void reduceLoop(double[] sums) {
        for (int i = 0; i < sums.length; i++) {
            sums[i] = reduce(sums[i]);
        }
    }
}
