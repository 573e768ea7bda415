package io.gfsieve.internal.algorithm;

import static java.math.BigInteger.ZERO;

import io.gfsieve.internal.integers.Deadline;
import io.gfsieve.internal.ring.Poly;

/** The monic greatest common divisor of a and b, and the s and t of least degree for which it is s·a + t·b. */
public record Bezout<P>(Poly<P> gcd, Poly<P> s, Poly<P> t) {
    /** By Euclid's algorithm. Only s is carried along; one division at the end gives t. Two zeros give three zeros. */
    public static <P> Bezout<P> of(Poly<P> a, Poly<?> b) {
        Poly<P> zero = Poly.of(a.ring(), ZERO);
        Poly<P> larger = a;
        Poly<P> smaller = a.with(a.rawOf(b));
        Poly<P> s = a.with(a.ring().one());
        Poly<P> next = zero;
        while (smaller.degree() >= 0) {
            Deadline.poll();
            Poly<P> quotient = larger.quotient(smaller);
            Poly<P> rest = larger.subtract(quotient.multiply(smaller));
            Poly<P> following = s.subtract(quotient.multiply(next));
            larger = smaller;
            smaller = rest;
            s = next;
            next = following;
        }
        if (larger.degree() < 0) {
            return new Bezout<>(zero, zero, zero);
        }
        Poly<P> gcd = larger.monic();
        s = s.quotient(larger.quotient(gcd));
        return new Bezout<>(
                gcd, s, b.degree() < 0 ? zero : gcd.subtract(s.multiply(a)).quotient(b));
    }
}
