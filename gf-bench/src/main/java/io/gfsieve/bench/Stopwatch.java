package io.gfsieve.bench;

import java.lang.management.CompilationMXBean;
import java.lang.management.ManagementFactory;
import java.util.Arrays;
import java.util.function.LongSupplier;

/** Times short pieces of work in this Java, once the compiler has optimised them. */
public final class Stopwatch {
    private static final long ROUND_NANOS = 10_000_000;

    /** A race ends once the compiler has finished nothing for the time of so many rounds, or else at the most. */
    private static final int QUIET_ROUNDS = 30;

    private static final int MOST_ROUNDS = 300;

    /** Even if each call takes far longer than a round should. */
    private static final int FEWEST_CALLS = 3;

    /** Takes every result, so that the compiler cannot drop the work. */
    @SuppressWarnings("unused")
    private static volatile long sink;

    private Stopwatch() {}

    /** The nanoseconds of one call. */
    public static double nanos(LongSupplier work) {
        return race(work)[0];
    }

    /** The nanoseconds of one call of each. They take turns, and as noise only adds time, each keeps its least. */
    public static double[] race(LongSupplier... works) {
        double[] least = new double[works.length];
        Arrays.fill(least, Double.POSITIVE_INFINITY);
        CompilationMXBean compiler = ManagementFactory.getCompilationMXBean();
        long start = System.nanoTime();
        long end = start;
        long each = ROUND_NANOS * works.length;
        for (int round = 0; round < FEWEST_CALLS || System.nanoTime() - end < 0; round++) {
            long compiled = compiler.getTotalCompilationTime();
            for (int i = 0; i < works.length; i++) {
                least[i] = Math.min(least[i], round(works[i]));
            }
            if (round == 0 || compiler.getTotalCompilationTime() != compiled) {
                end = start + Math.min(MOST_ROUNDS * each, System.nanoTime() - start + QUIET_ROUNDS * each);
            }
        }
        return least;
    }

    /** The nanoseconds of one call, in one short round. */
    public static double round(LongSupplier work) {
        long start = System.nanoTime();
        long calls = 0;
        long sum = 0;
        long elapsed;
        do {
            // The clock is read ever more rarely, so that it adds nothing to a short call.
            for (long end = 2 * calls + 1; calls < end; calls++) {
                sum += work.getAsLong();
            }
            elapsed = System.nanoTime() - start;
        } while (elapsed < ROUND_NANOS);
        sink = sum;
        return (double) elapsed / calls;
    }
}
