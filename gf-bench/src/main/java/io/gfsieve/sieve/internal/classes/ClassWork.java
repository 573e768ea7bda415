package io.gfsieve.sieve.internal.classes;

import io.gfsieve.bench.Stopwatch;
import io.gfsieve.internal.field.PrimeField;
import java.math.BigInteger;

/** Times the kernel of the count by top coefficients, in nanoseconds. It is in its package to reach it. */
public final class ClassWork {
    private ClassWork() {}

    /** For each product in Newton's identities, on a row of the usual length. */
    public static double term() {
        int k = 16;
        int n = 1000;
        int lanes = 512;
        ClassGroup group = new ClassGroup(new PrimeField(BigInteger.TWO).small(), k);
        Residues residues = Residues.exceeding(BigInteger.ONE, group, n).get(0);
        double[][] series = new double[k - 1][lanes];
        return Stopwatch.nanos(() -> {
                    residues.powerSums(series, lanes, n, (sums, m) -> {});
                    return n;
                })
                / (n * (k + 1.0) * lanes);
    }
}
