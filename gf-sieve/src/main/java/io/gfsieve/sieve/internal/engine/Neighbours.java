package io.gfsieve.sieve.internal.engine;

import io.gfsieve.internal.integers.Radix;
import io.gfsieve.internal.ring.Poly;
import io.gfsieve.internal.ring.Ring;
import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/**
 * Turns candidates' decimal equivalents into polynomials. Neighbours share all but their lowest digits, so the others are
 * kept. That spares the long divisions, on which the JIT would spend half of a short search's compiling. Safe for many threads.
 */
final class Neighbours<P> {
    /** The low digits have at least so many bits. */
    private static final int LOW_BITS = 24;

    /** A shorter number is divided in no time. */
    private static final int LEAST_BITS = 256;

    private record High<P>(BigInteger decimal, P poly) {}

    private final Ring<P> ring;
    private final BigInteger span;
    private volatile @Nullable High<P> kept;

    Neighbours(Ring<P> ring) {
        this.ring = ring;
        this.span = ring.order().pow((int) Math.ceil(LOW_BITS / Radix.log2(ring.order())));
    }

    Poly<P> poly(BigInteger decimal) {
        if (decimal.bitLength() < LEAST_BITS || ring.field().isBinary()) {
            return Poly.of(ring, decimal);
        }
        High<P> high = kept;
        BigInteger low = high == null ? span : decimal.subtract(high.decimal);
        if (high == null || low.signum() < 0 || low.compareTo(span) >= 0) {
            low = decimal.mod(span);
            high = new High<>(decimal.subtract(low), ring.of(decimal.subtract(low)));
            kept = high;
        }
        return new Poly<>(ring, ring.add(high.poly, ring.of(low)));
    }
}
