package io.gfsieve.sieve.internal.engine;

import io.gfsieve.internal.integers.LongIntegers;
import java.math.BigInteger;

/**
 * So many candidates, spread over so many decimal equivalents. The two differ when the terms are limited.
 *
 * @param typical the decimal equivalent of a candidate in the middle, since those with few low terms are quicker to test
 * @param tailBits the length of that number without its leading term
 */
public record Stretch(double candidates, double width, BigInteger typical, int tailBits) {
    public static Stretch of(Task task, double candidates, double width, BigInteger typical) {
        BigInteger leading = LongIntegers.pow(task.query().field().order(), task.degree());
        return new Stretch(
                candidates,
                width,
                typical,
                LongIntegers.remainder(typical, leading).bitLength());
    }

    /** A part of it that is no wider than this. */
    Stretch atMost(double widest) {
        double part = Math.min(width, widest);
        return new Stretch(part * candidates / width, part, typical, tailBits);
    }
}
