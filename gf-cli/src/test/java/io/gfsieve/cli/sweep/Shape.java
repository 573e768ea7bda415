package io.gfsieve.cli.sweep;

import static java.math.BigInteger.ONE;
import static java.math.BigInteger.TWO;
import static java.math.BigInteger.ZERO;

import io.gfsieve.Field;
import io.gfsieve.Polynomial;
import io.gfsieve.sieve.Irreducibles;
import java.math.BigInteger;
import java.util.Locale;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;

/** The kinds of modulus. */
enum Shape {
    /** The least decimal equivalent, as the commands take by default. */
    FIRST,
    /** x^n + c. */
    BINOMIAL,
    /** x^n + x^k + c; or, where that is not found, with two more terms. */
    SPARSE,
    /** Seeded random coefficients. */
    DENSE,
    /** The same, with a leading coefficient of q - 1. */
    NON_MONIC;

    /** Irreducible ones are about one in n, so this many times n tries find one if the shape has its share. */
    private static final int TRIES = 40;

    static Shape named(String word) {
        return valueOf(word.toUpperCase(Locale.ROOT).replace('-', '_'));
    }

    /** Always the same one; empty if none turns up, as with binomials of most degrees. */
    Optional<Polynomial> modulus(Field field, int degree) {
        if (this == FIRST) {
            return Irreducibles.over(field).degree(degree).first();
        }
        Random random = new Random(degree);
        BigInteger q = field.order();
        if (this == BINOMIAL && q.subtract(ONE).gcd(BigInteger.valueOf(degree)).equals(ONE) && degree > 1) {
            return Optional.empty();
        }
        return IntStream.range(0, TRIES * degree)
                .mapToObj(tries -> Polynomial.of(field, q.pow(degree).add(tail(q, degree, random, tries))))
                .filter(Polynomial::isIrreducible)
                .findFirst();
    }

    private BigInteger tail(BigInteger q, int degree, Random random, int tries) {
        if (this == DENSE || this == NON_MONIC) {
            BigInteger lead = this == DENSE ? ZERO : q.subtract(TWO);
            return lead.multiply(q.pow(degree)).add(Sweep.below(q.pow(degree), random));
        }
        BigInteger terms = ZERO;
        for (int i = tries < 4 * degree ? 1 : 3; this == SPARSE && degree > 1 && i > 0; i--) {
            terms = terms.setBit(1 + random.nextInt(degree - 1));
        }
        BigInteger tail = Sweep.below(q, random);
        for (int k = 1; k < degree; k++) {
            tail = terms.testBit(k) ? tail.add(q.pow(k)) : tail;
        }
        return tail;
    }
}
