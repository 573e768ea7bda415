package io.gfsieve.internal.algorithm;

import io.gfsieve.internal.integers.Deadline;
import io.gfsieve.internal.integers.Radix;
import io.gfsieve.internal.ring.HalfGcd;
import io.gfsieve.internal.ring.Modulus;
import io.gfsieve.internal.ring.Pair;
import io.gfsieve.internal.ring.Poly;
import io.gfsieve.internal.ring.Ring;
import java.math.BigInteger;
import java.util.List;

/**
 * The shortest linear recurrence of a sequence. Write its N terms as a polynomial S, the first of them highest. Then f is a
 * recurrence just when f·S modulo x^N has a lower degree than f. Euclid's algorithm on S and x^N gives ever lower such
 * remainders, for cofactors of ever higher degrees, and the answer is where the two cross.
 */
public final class Recurrences {
    private Recurrences() {}

    /**
     * The monic f of least degree n with f[0]·s[i] + ... + f[n]·s[i+n] = 0 throughout; 1 if all terms are 0. Where there are
     * several, it is the one that Berlekamp and Massey's algorithm gives.
     */
    public static <P> Poly<P> ofSequence(Ring<P> ring, BigInteger[] terms) {
        int count = terms.length;
        P series = ring.ofCoefficients(Radix.reversed(terms, count));
        int stop = (count + 1) / 2;
        List<Pair<P>> last = HalfGcd.withCofactors(ring, series, ring.monomial(count), stop);
        Pair<P> remainders = last.get(0);
        Pair<P> cofactors = last.get(1);
        P f = cofactors.lower();
        if (ring.degree(remainders.lower()) >= ring.degree(f)) {
            // One more step is needed, and the terms do not decide the low end of its quotient.
            int free = count - 2 * ring.degree(remainders.lower());
            P quotient = ring.slice(ring.quotient(remainders.upper(), remainders.lower()), free, count + 1);
            P before = ring.degree(cofactors.upper()) < 0 ? ring.one() : cofactors.upper();
            f = ring.subtract(before, ring.multiply(ring.shifted(quotient, free), f));
        }
        return new Poly<>(ring, ring.monic(f));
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
}
