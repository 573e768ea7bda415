package io.gfsieve.sieve.internal.classes;

import io.gfsieve.bench.Stopwatch;
import io.gfsieve.internal.field.PrimeField;
import java.math.BigInteger;
import java.util.stream.IntStream;

/** Times the kernel of the count by top coefficients, in nanoseconds. It is in its package to reach it. */
public final class ClassWork {
    private ClassWork() {}

    /** For each class and each pass over it, in a transform of a usual size. */
    public static double term() {
        ClassGroup group = new ClassGroup(new PrimeField(BigInteger.valueOf(3)).small(), 12);
        Residues residues = Residues.exceeding(BigInteger.ONE, group, 30).get(0);
        int[] down = group.rowOrders();
        int[] across = group.columnOrders();
        double passes = IntStream.concat(IntStream.of(down), IntStream.of(across))
                .map(order -> order + 1)
                .sum();
        return Stopwatch.nanos(
                        () -> residues.transform(new double[group.rows()][group.columns()], down, across, 1).length)
                / (passes * group.size());
    }
}
