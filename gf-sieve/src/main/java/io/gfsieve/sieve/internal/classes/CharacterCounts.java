package io.gfsieve.sieve.internal.classes;

import io.gfsieve.internal.field.SmallField;
import io.gfsieve.internal.integers.Deadline;
import io.gfsieve.internal.integers.Primes;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * How many monic irreducibles of a degree n each class holds, modulo enough primes to give any sum that is wanted.
 *
 * <p>For a character χ other than 1, the sum L(z) of χ(f) z^deg f over all monic f is a polynomial of degree below k, since
 * from degree k on all classes are equally full. It is also a product over the irreducibles. So the coefficient of z^m in
 * z L'/L is the sum of d χ(g)^(m/d) over the irreducibles g whose degree d divides m, and Möbius inversion leaves those of
 * degree n. One more transform turns the sums for all characters into the counts for all classes.
 */
final class CharacterCounts implements ClassCounts {
    private final ClassGroup group;
    private final int degree;
    private final List<Residues> primes;

    /** By prime, and then by the number of a class. */
    private final List<int[]> counts = new ArrayList<>();

    CharacterCounts(ClassGroup group, int degree, List<Residues> primes, Team team) {
        this.group = group;
        this.degree = degree;
        this.primes = primes;
        int[] numbers = group.numbers();
        for (Residues residues : primes) {
            double[][] sums = characterSums(residues, powerSums(residues, series(residues, numbers, team), team));
            counts.add(
                    byClass(residues, residues.transform(sums, group.columnOrders(), group.rowOrders(), -1), numbers));
        }
    }

    /** The coefficients of z to z^(k - 1) in L, each for all characters. */
    private double[][][] series(Residues residues, int[] numbers, Team team) {
        double[][][] series = new double[group.coefficients() - 1][][];
        team.forEach(series.length, below -> {
            // A monic polynomial of a degree below k is alone in its class, whose last coefficients are 0.
            int unit = (int) Math.pow(group.field().order(), series.length - below);
            double[][] members = new double[group.rows()][group.columns()];
            for (int row = 0; row < members.length; row++) {
                markLoop(numbers, row * group.columns(), unit, members[row]);
            }
            series[below] = residues.transform(members, group.rowOrders(), group.columnOrders(), 1);
        });
        return series;
    }

    private static void markLoop(int[] numbers, int first, int unit, double[] row) {
        for (int i = 0; i < row.length; i++) {
            row[i] = numbers[first + i] % unit == 0 ? 1 : 0;
        }
    }

    /** For each m that is n over a squarefree divisor, the coefficient of z^m in z L'/L. */
    private Map<Integer, double[][]> powerSums(Residues residues, double[][][] series, Team team) {
        Map<Integer, double[][]> sums = new HashMap<>();
        for (int d : ClassCounts.squarefreeDivisors(degree)) {
            sums.put(degree / d, new double[group.columns()][]);
        }
        team.forEach(group.columns(), row -> {
            double[][] coefficients = new double[series.length][];
            for (int i = 0; i < series.length; i++) {
                coefficients[i] = series[i][row];
            }
            residues.powerSums(coefficients, group.rows(), degree, (values, m) -> {
                double[][] kept = sums.get(m);
                if (kept != null) {
                    kept[row] = values.clone();
                }
            });
        });
        // For the character 1, L is 1 / (1 - qz).
        BigInteger q = BigInteger.valueOf(group.field().order());
        sums.forEach((m, values) -> values[0][0] = residues.of(q.modPow(BigInteger.valueOf(m), residues.prime)));
        return sums;
    }

    /** For each character, n times its sum over the irreducibles. */
    private double[][] characterSums(Residues residues, Map<Integer, double[][]> powerSums) {
        double[][] sums = new double[group.columns()][group.rows()];
        powerSums.forEach((m, values) -> {
            int[] rows = ClassGroup.powers(group.columnOrders(), degree / m);
            int[] columns = ClassGroup.powers(group.rowOrders(), degree / m);
            int sign = Primes.mobius(degree / m);
            for (int row = 0; row < sums.length; row++) {
                gatherLoop(sums[row], values[rows[row]], columns, sign);
                residues.reduceLoop(sums[row]);
            }
        });
        return sums;
    }

    private static void gatherLoop(double[] sums, double[] values, int[] sources, int sign) {
        for (int i = 0; i < sums.length; i++) {
            sums[i] += sign * values[sources[i]];
        }
    }

    /** Takes the counts times n and the size of the group. */
    private int[] byClass(Residues residues, double[][] multiples, int[] numbers) {
        double inverse =
                residues.of(BigInteger.valueOf((long) degree * group.size()).modInverse(residues.prime));
        int[] byClass = new int[numbers.length];
        for (int row = 0, index = 0; row < multiples.length; row++) {
            for (double multiple : multiples[row]) {
                byClass[numbers[index++]] = (int) residues.reduce(multiple * inverse);
            }
        }
        return byClass;
    }

    @Override
    public BigInteger sum(int leading, int from, int to) {
        long[] sums = new long[primes.size()];
        int inverse = group.field().inverse(leading);
        for (int number = from; number < to; number++) {
            Deadline.poll(number, sums.length);
            int monic = leading == 1 ? number : times(number, inverse);
            for (int i = 0; i < sums.length; i++) {
                sums[i] += counts.get(i)[monic];
            }
        }
        // The Chinese remainder theorem, a prime at a time.
        BigInteger sum = BigInteger.ZERO;
        BigInteger product = BigInteger.ONE;
        for (int i = 0; i < sums.length; i++) {
            BigInteger prime = primes.get(i).prime;
            BigInteger lack = BigInteger.valueOf(sums[i]).subtract(sum).mod(prime);
            sum = sum.add(
                    product.multiply(lack.multiply(product.modInverse(prime)).mod(prime)));
            product = product.multiply(prime);
        }
        return sum;
    }

    /** Multiplies each digit by an element. */
    private int times(int number, int factor) {
        SmallField field = group.field();
        int q = field.order();
        return number == 0 ? 0 : times(number / q, factor) * q + field.multiply(number % q, factor);
    }
}
