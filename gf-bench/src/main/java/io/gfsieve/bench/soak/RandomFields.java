package io.gfsieve.bench.soak;

import static java.math.BigInteger.ONE;
import static java.math.BigInteger.ZERO;

import io.gfsieve.Field;
import io.gfsieve.Notation;
import io.gfsieve.Polynomial;
import io.gfsieve.sieve.Irreducibles;
import java.math.BigInteger;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Draws extensions and towers, and names them to pari.gp. */
final class RandomFields {
    private final Random random;

    RandomFields(Random random) {
        this.random = random;
    }

    /** The prime and the list of moduli, lowest first, which are the first two arguments of every call of pari.gp. */
    static String inGp(Field field) {
        return field.characteristic() + "," + moduli(field);
    }

    static List<BigInteger> moduli(Field field) {
        return field.modulus()
                .map(f -> Stream.concat(moduli(f.field()).stream(), Stream.of(f.decimal()))
                        .toList())
                .orElse(List.of());
    }

    /** Two or three extensions, one on another, with at most 2^bits elements in all. That takes 4 bits or more. */
    Field tower(List<String> primes, int bits) {
        while (true) {
            Field field = prime(primes);
            int[] degrees = random.ints(2 + random.nextInt(2), 2, 5).toArray();
            if (field.order()
                            .pow(IntStream.of(degrees).reduce(1, Math::multiplyExact))
                            .subtract(ONE)
                            .bitLength()
                    <= bits) {
                for (int degree : degrees) {
                    field = extension(field, degree);
                }
                return field;
            }
        }
    }

    Field prime(List<String> primes) {
        return Field.of(Notation.parseInteger(primes.get(random.nextInt(primes.size()))));
    }

    /** By a binomial or a trinomial where a few tries find one, and else by any modulus; some are not monic. */
    Field extension(Field base, int degree) {
        int terms = 2 + random.nextInt(3);
        Polynomial modulus = Stream.generate(() -> sparse(base, degree, terms))
                .limit(terms < 4 ? 4L * degree : 0)
                .filter(Polynomial::isIrreducible)
                .findFirst()
                .orElseGet(() ->
                        Irreducibles.over(base).degree(degree).random(random).orElseThrow());
        BigInteger lead = random.nextInt(5) == 0 ? element(base).max(ONE) : ONE;
        return Field.of(modulus.multiply(Polynomial.of(base, lead)));
    }

    private Polynomial sparse(Field base, int degree, int terms) {
        BigInteger middle = terms == 2 || degree == 1 ? ZERO : base.order().pow(1 + random.nextInt(degree - 1));
        return Polynomial.of(base, base.order().pow(degree).add(middle).add(element(base)));
    }

    /** One in four is 0, 1 or the largest. */
    BigInteger element(Field field) {
        BigInteger q = field.order();
        int edge = random.nextInt(12);
        return (edge < 3 ? BigInteger.valueOf(edge - 1L) : new BigInteger(q.bitLength() + Long.SIZE, random)).mod(q);
    }
}
