package io.gfsieve.sieve.internal.classes;

import io.gfsieve.internal.integers.Primes;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntConsumer;

/** How many irreducibles of a degree each class of a group holds. */
public interface ClassCounts {
    /** With more than one top coefficient, the work is done once for about so many bits of the bound. */
    int BITS_PER_PRIME = Residues.PRIME_BITS;

    /** Runs a job for each index below a count, on any threads. */
    interface Team {
        void forEach(int count, IntConsumer job);
    }

    /**
     * The irreducibles with a leading coefficient, whose next k coefficients are the digits of a number from one up to
     * another, which is excluded. There must be no more of them than the bound.
     */
    BigInteger sum(int leading, int from, int to);

    /** For sums up to a bound. Empty if too few primes have the group's roots of unity. */
    static Optional<ClassCounts> of(ClassGroup group, int degree, BigInteger bound, Team team) {
        if (group.coefficients() == 1) {
            return Optional.of(byTrace(group, degree));
        }
        List<Residues> primes = Residues.exceeding(bound, group, degree);
        return primes.isEmpty() ? Optional.empty() : Optional.of(new CharacterCounts(group, degree, primes, team));
    }

    /**
     * Carlitz's formula for one coefficient, which spares a large field a transform as long as its order. All classes but
     * that of 0 are equally full.
     */
    private static ClassCounts byTrace(ClassGroup group, int degree) {
        BigInteger q = BigInteger.valueOf(group.size());
        // By whether the characteristic divides d.
        BigInteger[] sums = {BigInteger.ZERO, BigInteger.ZERO};
        for (int d : squarefreeDivisors(degree)) {
            int part = d % group.field().characteristic() == 0 ? 1 : 0;
            sums[part] = sums[part].add(q.pow(degree / d).multiply(BigInteger.valueOf(Primes.mobius(d))));
        }
        BigInteger n = BigInteger.valueOf(degree);
        return (leading, from, to) -> sums[0].divide(q)
                .multiply(BigInteger.valueOf(to - from))
                .add(from == 0 && to > 0 ? sums[1] : BigInteger.ZERO)
                .divide(n);
    }

    /** The divisors d that take part in Möbius inversion. */
    static List<Integer> squarefreeDivisors(int n) {
        List<Integer> divisors = new ArrayList<>();
        for (int d : Primes.divisors(n)) {
            if (Primes.mobius(d) != 0) {
                divisors.add(d);
            }
        }
        return divisors;
    }
}
