package io.gfsieve.bench.soak;

import static java.math.BigInteger.ONE;
import static java.math.BigInteger.ZERO;

import io.gfsieve.Field;
import io.gfsieve.FieldMap;
import io.gfsieve.Polynomial;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Draws what the commands map and minpoly work out. */
final class RandomAlgebra {
    private static final List<String> PRIMES = List.of(
            "2",
            "2",
            "2",
            "3",
            "3",
            "5",
            "7",
            "13",
            "257",
            "65537",
            "15*2^27+1",
            "2^31-1",
            "2^61-1",
            "2^64-2^32+1",
            "2^127-1");

    /** A field is extended no further once it has so many bits. */
    private static final int ENOUGH_BITS = 130;

    /**
     * A call of pari.gp, and our own answer to it.
     *
     * @param ours is printed as PARI/GP prints a vector
     */
    record Question(String oracle, Supplier<List<?>> ours) {}

    private final Random random;
    private final RandomFields fields;

    RandomAlgebra(long seed) {
        random = new Random(seed);
        fields = new RandomFields(random);
    }

    Question draw() {
        Field base = extended(fields.prime(PRIMES), random.nextInt(3), 3);
        return switch (random.nextInt(4)) {
            case 0 -> minimalPolynomial(extended(base, 1, 12));
            case 1 -> recurrence(base);
            default -> maps(base);
        };
    }

    private Field extended(Field base, int times, int maxDegree) {
        int most = base.order().bitLength() < ENOUGH_BITS ? maxDegree : 1;
        return times == 0 ? base : extended(fields.extension(base, 1 + random.nextInt(most)), times - 1, maxDegree);
    }

    /** Every map from a field or a subfield into an extension or a tower: its root, and its image of one element. */
    private Question maps(Field base) {
        Field to = random.nextBoolean() ? extended(base, 1, 12) : extended(base, 2, 4);
        int index = to.degree() / base.degree();
        int[] divisors =
                IntStream.rangeClosed(1, index).filter(d -> index % d == 0).toArray();
        Field from = fields.extension(base, random.nextBoolean() ? index : divisors[random.nextInt(divisors.length)]);
        BigInteger a = fields.element(from);
        return new Question(
                "maps(%s,%s,%s,%s)"
                        .formatted(
                                RandomFields.inGp(to),
                                base.order(),
                                from.modulus().orElseThrow().decimal(),
                                a),
                () -> FieldMap.all(from, to).stream()
                        .map(map -> List.of(map.root(), map.apply(a)))
                        .toList());
    }

    private Question minimalPolynomial(Field field) {
        Polynomial modulus = field.modulus().orElseThrow();
        BigInteger q = modulus.field().order();
        // This power lies in a subfield, where few random elements do.
        BigInteger subfield = q.pow(1 + random.nextInt(modulus.degree()));
        BigInteger units = field.order().subtract(ONE);
        BigInteger exponent = random.nextBoolean() ? ONE : units.divide(units.gcd(subfield.subtract(ONE)));
        BigInteger a = field.pow(fields.element(field), exponent);
        return new Question(
                "minimal_polynomial(%s,%s,%s)".formatted(RandomFields.inGp(field), q, a),
                () -> field.minimalPolynomial(a).coefficients());
    }

    /** Twice as many terms as a random rule has, so that the shortest rule is the only one of its degree. */
    private Question recurrence(Field field) {
        int n = 1 + random.nextInt(12);
        List<BigInteger> rule =
                Stream.generate(() -> fields.element(field)).limit(n).toList();
        List<BigInteger> terms = new ArrayList<>();
        for (int i = 0; i < 2 * n; i++) {
            BigInteger next = i < n ? fields.element(field) : ZERO;
            for (int j = 0; j < n && i >= n; j++) {
                next = field.add(next, field.multiply(rule.get(j), terms.get(i - n + j)));
            }
            terms.add(next);
        }
        return new Question(
                "recurrence(%s,%s)".formatted(RandomFields.inGp(field), terms),
                () -> Polynomial.minimalPolynomial(field, terms).coefficients());
    }
}
