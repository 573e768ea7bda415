package io.gfsieve;

import static io.gfsieve.ElementsTest.assertSays;
import static java.math.BigInteger.ONE;
import static java.math.BigInteger.ZERO;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Polynomial's everyday operations, each against its definition. */
class AlgebraTest {
    private static final Field GF7 = Field.of(7);

    @ParameterizedTest
    @MethodSource("io.gfsieve.Samples#fields")
    void gcdsAndInversesSatisfyBezout(Field field) {
        Random random = new Random(1);
        for (int i = 0; i < 6; i++) {
            Polynomial common = Samples.polynomial(field, i % 3, random);
            Polynomial a = Samples.polynomial(field, random.nextInt(7), random).multiply(common);
            Polynomial b =
                    Samples.polynomial(field, 1 + random.nextInt(7), random).multiply(common);
            Polynomial[] bezout = a.extendedGcd(b);
            assertEquals(a.gcd(b), bezout[0]);
            assertEquals(bezout[0], bezout[1].multiply(a).add(bezout[2].multiply(b)));
            assertTrue(bezout[1].degree() < b.degree() - bezout[0].degree());
            assertEquals(a.multiply(b).monic(), a.lcm(b).multiply(bezout[0]));
            Polynomial[] division = a.divideAndRemainder(b);
            assertEquals(a, division[0].multiply(b).add(division[1]));
            assertEquals(a.pow(i).remainder(b), a.modPow(i, b));
            if (bezout[0].degree() == 0) {
                assertEquals(
                        Polynomial.one(field),
                        a.modPow(-2, b).multiply(a).multiply(a).remainder(b));
            } else {
                assertSays("has no inverse modulo", () -> a.modInverse(b));
            }
        }
    }

    @ParameterizedTest
    @MethodSource("io.gfsieve.Samples#fields")
    void compositionObeysEvaluationAndTheChainRule(Field field) {
        Random random = new Random(2);
        for (int degree = 0; degree < 8; degree++) {
            Polynomial f = Samples.polynomial(field, degree, random);
            Polynomial g = Samples.polynomial(field, random.nextInt(4), random);
            BigInteger a = Samples.element(field, random);
            assertEquals(f.remainder(linear(field, a)).decimal(), f.evaluate(a));
            assertEquals(f.evaluate(g.evaluate(a)), f.compose(g).evaluate(a));
            assertEquals(
                    f.derivative().compose(g).multiply(g.derivative()),
                    f.compose(g).derivative());
            assertTrue(f.add(f.negate()).isZero());
        }
    }

    @ParameterizedTest
    @MethodSource("io.gfsieve.Samples#fields")
    void findsThePlantedRoots(Field field) {
        Random random = new Random(3);
        Polynomial f = ElementsTest.extension(field, 2).modulus().orElseThrow();
        Set<BigInteger> planted = new TreeSet<>();
        for (int i = 0; i < 4; i++) {
            assertEquals(List.copyOf(planted), f.roots());
            BigInteger root = i == 1 ? ZERO : Samples.element(field, random);
            planted.add(root);
            f = f.multiply(linear(field, root).pow(1 + i % 2));
        }
    }

    @ParameterizedTest
    @MethodSource("io.gfsieve.Samples#fields")
    void anImpulseResponseGivesBackItsRecurrence(Field field) {
        Random random = new Random(4);
        for (int n : new int[] {1, 2, 7, 35}) {
            Polynomial f = Samples.polynomial(field, n, random).monic();
            List<BigInteger> terms = new ArrayList<>(Collections.nCopies(n - 1, ZERO));
            terms.add(ONE);
            for (int extra = random.nextInt(3) * n; terms.size() < 2 * n + extra; ) {
                terms.add(field.negate(window(f, terms, terms.size() - n, n)));
            }
            assertEquals(f, Polynomial.minimalPolynomial(field, terms));
        }
    }

    @ParameterizedTest
    @CsvSource({"2, 7", "3, 4"})
    void everyShortSequenceGetsARecurrenceOfTheLeastDegree(int q, int length) {
        Field field = Field.of(q);
        long count = field.order().pow(length).longValueExact();
        for (long digits = count; digits < 2 * count; digits++) {
            List<BigInteger> terms = Polynomial.of(field, digits).coefficients().subList(1, length + 1);
            Polynomial least = LongStream.iterate(1, decimal -> decimal + 1)
                    .mapToObj(decimal -> Polynomial.of(field, decimal))
                    .filter(f -> obeys(terms, f))
                    .findFirst()
                    .orElseThrow();
            Polynomial found = Polynomial.minimalPolynomial(field, terms);
            assertTrue(found.isMonic() && obeys(terms, found), terms.toString());
            assertEquals(least.degree(), found.degree(), terms.toString());
        }
    }

    @Test
    void readsOffWhatIsPlain() {
        Polynomial f = Polynomial.ofCoefficients(GF7, 0, 3, 0, -1, 2);
        assertEquals("3x^3 + 6x + 2", f.toString());
        assertEquals("2x^2 + 6", f.derivative().toString());
        assertEquals(
                List.of(3, 3), List.of(f.termCount(), f.leadingCoefficient().intValue()));
        assertEquals(3, f.evaluate(2));
        assertEquals(List.of(false, true), List.of(f.isMonic(), f.monic().isMonic()));
        assertEquals(
                List.of(true, false),
                List.of(
                        Polynomial.of(Field.of(2), 13).isNormal(),
                        Polynomial.of(Field.of(2), 11).isNormal()));
    }

    @Test
    void zeroAndConstantsBehaveAsIntegersDo() {
        Polynomial zero = Polynomial.zero(GF7);
        Polynomial one = Polynomial.one(GF7);
        Polynomial x = Polynomial.x(GF7);
        assertEquals(
                List.of(one, one, one), List.of(zero.pow(0), zero.modPow(0, x), Polynomial.minimalPolynomial(GF7)));
        assertEquals(
                Collections.nCopies(6, zero),
                List.of(
                        zero.lcm(zero),
                        x.lcm(zero),
                        zero.compose(x),
                        zero.derivative(),
                        x.modPow(0, one),
                        x.modInverse(one)));
        assertEquals(List.of(zero, zero, zero), List.of(zero.extendedGcd(zero)));
        assertEquals(List.of(x, one.negate(), zero), List.of(x.negate().extendedGcd(zero)));
        assertEquals(List.of(x, zero, one), List.of(zero.extendedGcd(x)));
        assertEquals(List.of(), one.roots());
        assertEquals(ZERO, zero.leadingCoefficient());
        assertSays("every element is a root", zero::roots);
        assertSays("division by the zero polynomial", () -> x.modPow(0, zero));
        assertSays("cannot be negative, as -1 is", () -> x.pow(-1));
        assertSays("modPow", () -> x.pow(Integer.MAX_VALUE));
        assertSays("-7 is not an element of GF(7)", () -> Polynomial.ofCoefficients(GF7, -7));
    }

    @Test
    void sortsByFieldThenByDecimalEquivalent() {
        Field aes = Field.of(Polynomial.of(Field.of(2), 0x11b));
        List<Polynomial> sorted = List.of(
                Polynomial.of(GF7, 6),
                Polynomial.x(GF7),
                Polynomial.x(Field.of(Polynomial.x(GF7))),
                Polynomial.x(aes),
                Polynomial.x(Field.of(256)));
        List<Polynomial> shuffled = new ArrayList<>(sorted);
        Collections.reverse(shuffled);
        assertEquals(sorted, List.copyOf(new TreeSet<>(shuffled)));
    }

    private static Polynomial linear(Field field, BigInteger root) {
        return Polynomial.ofCoefficients(field, List.of(ONE, field.negate(root)));
    }

    private static boolean obeys(List<BigInteger> terms, Polynomial f) {
        return IntStream.range(0, terms.size() - f.degree())
                .allMatch(i -> window(f, terms, i, f.degree() + 1).signum() == 0);
    }

    /** The sum of f's lowest coefficients times as many terms. */
    private static BigInteger window(Polynomial f, List<BigInteger> terms, int from, int count) {
        return IntStream.range(0, count)
                .mapToObj(j -> f.field().multiply(f.coefficient(j), terms.get(from + j)))
                .reduce(ZERO, f.field()::add);
    }
}
