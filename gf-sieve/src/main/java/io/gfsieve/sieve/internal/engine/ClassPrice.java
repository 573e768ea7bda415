package io.gfsieve.sieve.internal.engine;

import io.gfsieve.sieve.internal.classes.ClassCounts;
import io.gfsieve.sieve.internal.classes.ClassGroup;
import java.math.BigInteger;

/**
 * What it takes to count the irreducibles in every class of a group.
 *
 * @param total the time on the clock
 */
public record ClassPrice(double total, Footprint footprint) {
    /** The transforms and the rest. */
    private static final int KERNELS = 2;

    /** Planning, loading the code and finding primes take this part of a kernel's warm-up, however few the classes. */
    private static final double START = 0.1;

    /** A count holds many matrices, in memory that it touches for the first time, and is so much slower than one transform. */
    private static final double FRESH_MEMORY = 2.5;

    /** For sums up to a bound. */
    public static ClassPrice of(Task task, ClassGroup group, BigInteger bound) {
        int k = group.coefficients();
        double start = task.sizes().scaled(START * SieveCost.WARM_UP.nanos());
        if (k == 1) {
            return new ClassPrice(start, Footprint.NONE);
        }
        int n = task.degree();
        double size = group.size();
        double primes = Math.ceil((double) bound.bitLength() / ClassCounts.BITS_PER_PRIME);
        double transform = size * SieveCost.DIGIT_STEP.nanos()
                + passes(group.rowOrders()) * group.rows() * pass(group.columns())
                + passes(group.columnOrders()) * group.columns() * pass(group.rows());
        double newton = (double) n * (k + 1) * group.columns() * pass(group.rows());
        int divisors = ClassCounts.squarefreeDivisors(n).size();
        // One thread numbers the classes, and for each prime it inverts and transforms back.
        double alone = size * (k + primes * divisors) * SieveCost.DIGIT_STEP.nanos() + primes * transform;
        Work shared = new Work(primes * ((k - 1) * transform + newton), KERNELS);
        // Beside the series and the sums, each thread holds a second copy of the matrix that it transforms.
        double matrices = k + Math.max(divisors, Math.min(k, task.query().usableThreads()));
        return new ClassPrice(
                start + Work.total(task, alone, k, shared),
                Footprint.NONE.plusOwn(size * (matrices * Double.BYTES + (primes + 1) * Integer.BYTES)));
    }

    /** Over each row, for a cycle: one for each of its elements, and one to reduce. */
    private static double passes(int[] orders) {
        double passes = 0;
        for (int order : orders) {
            passes += order + 1.0;
        }
        return passes;
    }

    private static double pass(int length) {
        return SieveCost.ROW_LOOP.nanos() + length * FRESH_MEMORY * SieveCost.CLASS_TERM.nanos();
    }
}
