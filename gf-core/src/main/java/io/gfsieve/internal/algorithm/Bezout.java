package io.gfsieve.internal.algorithm;

import io.gfsieve.internal.ring.HalfGcd;
import io.gfsieve.internal.ring.Pair;
import io.gfsieve.internal.ring.Poly;
import io.gfsieve.internal.ring.Ring;
import java.util.List;

/** The monic greatest common divisor of a and b, and the s of least degree for which it is s·a modulo b. */
public record Bezout<P>(Poly<P> gcd, Poly<P> s) {
    /** Two zeros give two zeros. */
    public static <P> Bezout<P> of(Poly<P> a, Poly<?> b) {
        Ring<P> ring = a.ring();
        List<Pair<P>> last = HalfGcd.withCofactors(ring, a.raw(), a.rawOf(b), 0);
        P gcd = last.get(0).upper();
        int degree = ring.degree(gcd);
        if (degree < 0) {
            return new Bezout<>(a, a);
        }
        P scale = ring.quotient(ring.one(), ring.slice(gcd, degree, degree + 1));
        return new Bezout<>(
                a.with(ring.multiply(scale, gcd)),
                a.with(ring.multiply(scale, last.get(1).upper())));
    }

    /** The t for which the gcd is s·a + t·b. One division costs less than carrying it along. */
    public Poly<P> t(Poly<?> a, Poly<?> b) {
        return b.degree() < 0 ? gcd.subtract(gcd) : gcd.subtract(s.multiply(a)).quotient(b);
    }
}
