package io.gfsieve.internal.algorithm;

import io.gfsieve.internal.ring.Ring;
import java.math.BigInteger;

/** What the benchmarks need of this package's own classes. It is in their package to reach them. */
public final class PowerWays {
    private PowerWays() {}

    public static long[] longPower(Ring<long[]> ring, long[] base, BigInteger exponent, long[] f) {
        return LongPowers.pow(new Frobenius<>(ring, f), base, exponent);
    }

    /** x^q modulo f. */
    public static long[] conjugate(Ring<long[]> ring, long[] f) {
        return new Frobenius<>(ring, f).conjugate(1);
    }
}
