package io.gfsieve.internal.algorithm;

import static java.math.BigInteger.ZERO;

import io.gfsieve.internal.integers.Deadline;
import io.gfsieve.internal.integers.Radix;
import io.gfsieve.internal.ring.Modulus;
import io.gfsieve.internal.ring.Poly;
import io.gfsieve.internal.ring.Ring;
import java.math.BigInteger;

/**
 * The shortest linear recurrence of a sequence S. The algorithm keeps a connection polynomial C, and a spare B that
 * cancels the next term of C·S where that is not 0. Each step changes the pair linearly, and looks only at one
 * coefficient of each product with S. So a run of steps is a 2×2 matrix, which is found by halves: with fast products,
 * the time is nearly linear.
 */
public final class Recurrences<P> {
    /** What a run of steps does: C becomes cc·C + cb·B, and B becomes bc·C + bb·B. */
    private record Steps<P>(P cc, P cb, P bc, P bb) {}

    private final Ring<P> ring;
    private final P zero;
    private int length;

    private Recurrences(Ring<P> ring) {
        this.ring = ring;
        this.zero = ring.of(ZERO);
    }

    /** The monic f of least degree n with f[0]·s[i] + ... + f[n]·s[i+n] = 0 throughout; 1 if all terms are 0. */
    public static <P> Poly<P> ofSequence(Ring<P> ring, BigInteger[] terms) {
        Recurrences<P> search = new Recurrences<>(ring);
        P series = ring.ofCoefficients(terms);
        // C starts as 1 and B as x. B·S gets a constant term of 1, as if a 1 had come just before the sequence.
        Steps<P> all = search.steps(series, ring.add(ring.one(), ring.multiply(ring.x(), series)), 0, terms.length);
        BigInteger[] connection = ring.coefficients(search.combine(all.cc, ring.one(), all.cb, ring.x()));
        return Poly.ofCoefficients(ring, Radix.reversed(connection, search.length + 1));
    }

    /**
     * The minimal polynomial of a reduced residue modulo an irreducible polynomial. The constant terms of its powers obey
     * it, and they obey no proper factor, since it has none and they start with a 1.
     */
    public static <P> Poly<P> ofElement(Poly<P> modulus, BigInteger element) {
        Ring<P> ring = modulus.ring();
        Modulus<P> arithmetic = ring.modulo(modulus.raw());
        P a = ring.of(element);
        P power = ring.one();
        BigInteger[] constants = new BigInteger[2 * modulus.degree()];
        for (int i = 0; i < constants.length; i++) {
            Deadline.poll();
            constants[i] = ring.decimal(ring.slice(power, 0, 1));
            power = arithmetic.multiply(a, power);
        }
        return ofSequence(ring, constants);
    }

    /** Takes the coefficients of C·S and B·S from the first step's on. B is scaled so that its first is 1. */
    private Steps<P> steps(P errors, P spare, int first, int count) {
        Deadline.poll();
        if (ring.degree(errors) < 0) {
            return new Steps<>(ring.one(), zero, zero, ring.monomial(count));
        }
        if (count == 1) {
            return step(errors, first);
        }
        int half = count / 2;
        Steps<P> a = steps(ring.slice(errors, 0, half), ring.slice(spare, 0, half), first, half);
        Steps<P> b = steps(
                ring.slice(combine(a.cc, errors, a.cb, spare), half, count),
                ring.slice(combine(a.bc, errors, a.bb, spare), half, count),
                first + half,
                count - half);
        return new Steps<>(
                combine(b.cc, a.cc, b.cb, a.bc),
                combine(b.cc, a.cb, b.cb, a.bb),
                combine(b.bc, a.cc, b.bb, a.bc),
                combine(b.bc, a.cb, b.bb, a.bb));
    }

    /** Cancels a non-zero error. If the recurrence must grow for that, the old C becomes the spare. */
    private Steps<P> step(P error, int index) {
        P cancel = ring.subtract(zero, error);
        if (2 * length > index) {
            return new Steps<>(ring.one(), cancel, zero, ring.x());
        }
        length = index + 1 - length;
        return new Steps<>(ring.one(), cancel, ring.quotient(ring.x(), error), zero);
    }

    private P combine(P a, P b, P c, P d) {
        return ring.add(ring.multiply(a, b), ring.multiply(c, d));
    }
}
