package io.gfsieve.sieve;

import static java.math.BigInteger.ONE;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.gfsieve.Effort;
import io.gfsieve.Field;
import io.gfsieve.Polynomial;
import io.gfsieve.internal.access.Internals;
import io.gfsieve.internal.integers.SplitMix64;
import io.gfsieve.sieve.internal.query.Draft;
import io.gfsieve.sieve.internal.run.Execution;
import io.gfsieve.sieve.internal.run.Searches;
import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

@Timeout(120) // A guard against a search that never ends, not a measure of speed.
class SearchesTest {
    private static final Field GCM = Field.of(Polynomial.parse(Field.of(2), "x^128 + x^7 + x^2 + x + 1"));
    private static final Field COMPLEX = Field.of(Polynomial.parse(Field.of(2147483647), "x^2 + 1"));

    static Stream<Field> largeFields() {
        return Stream.of(
                GCM,
                COMPLEX,
                Field.of(65536),
                Field.of(Polynomial.parse(Field.of(2), "x^32 + x^7 + x^3 + x^2 + 1")),
                Field.of(Irreducibles.over(3).degree(20).sparsest().orElseThrow()),
                Field.of(Polynomial.parse(COMPLEX, "x^3 - 5")));
    }

    @ParameterizedTest
    @MethodSource("largeFields")
    void everyRuleFindsAQuadratic(Field field) {
        assertEveryRuleEnds(field, 2, 2);
    }

    @Tag("long")
    @ParameterizedTest
    @MethodSource("largeFields")
    void everyRuleEndsAtHigherDegrees(Field field) {
        assertEveryRuleEnds(field, 3, 5);
        assertEveryRuleEnds(field, 8, 8);
    }

    private static void assertEveryRuleEnds(Field field, int lowest, int highest) {
        for (int degree = lowest; degree <= highest; degree++) {
            Irreducibles query = Irreducibles.over(field).degree(degree);
            for (Optional<Polynomial> found : List.of(
                    query.first(),
                    query.reverse().first(),
                    query.sparsest(),
                    query.any(),
                    query.normal().first())) {
                assertEquals(degree, found.orElseThrow().degree());
                assertTrue(found.get().isIrreducible(), found::toString);
            }
        }
    }

    @Test
    void theFirstQuadraticOverTheFieldOfGcmIsFarIn() {
        assertEquals(
                List.of(ONE, ONE, ONE.shiftLeft(121)),
                Irreducibles.over(GCM).degree(2).first().orElseThrow().coefficients());
    }

    /** The discriminant is a square all along this degree's last row, which no rule knows. */
    @Tag("long")
    @Test
    void aSearchInAnUnknownBarrenStretchSaysSo() {
        Irreducibles query = Irreducibles.over(Field.of(Polynomial.parse(Field.of(3), "x^20 + x^5 + 2")))
                .degree(6)
                .reverse();
        Irreducibles heard = query.with(draft -> draft.notices = notice -> {
            throw new CancellationException(notice);
        });
        Exception e = assertThrows(CancellationException.class, heard::first);
        assertTrue(e.getMessage().contains("far more than chance allows"), e.getMessage());
        assertTrue(query.any().orElseThrow().isIrreducible());
    }

    @Test
    void primitiveSearchesPassOverTheSubfield() {
        for (int degree = 1; degree <= 3; degree++) {
            Irreducibles query = Irreducibles.over(COMPLEX).degree(degree).primitive();
            assertTrue(query.first().orElseThrow().isPrimitive());
            assertTrue(query.any().orElseThrow().isPrimitive());
        }
    }

    @ParameterizedTest
    @CsvSource({"2, 8, x^8 + x^4 + x^3 + x + 1", "2, 127, x^127 + x + 1", "2013265921, 4, x^4 + 11", "7, 1, x"})
    void anyHasFewTermsAndSmallCoefficientsWhereItCan(long order, int degree, String expected) {
        assertEquals(
                expected,
                Irreducibles.over(order).degree(degree).any().orElseThrow().toString());
    }

    @Test
    void anyIsOneOfTheListWhateverTheSettings() {
        Random random = new Random(12);
        for (int round = 0; round < 200; round++) {
            Draft query = new Draft(Field.of(2 + random.nextInt(4)));
            query.degrees = Optional.of(new Draft.Degrees(1 + random.nextInt(4), 4));
            query.from = Optional.of(BigInteger.valueOf(random.nextInt(100)));
            query.to = Optional.of(BigInteger.valueOf(100 + random.nextInt(100)));
            query.terms = RandomQueries.terms(random.nextBoolean() ? 0 : random.nextInt(5) - 1);
            RandomQueries.vary(query, random);
            query.limit = OptionalLong.empty();
            List<BigInteger> all = RandomQueries.slowly(query);
            Optional<Polynomial> any = new Searches(new Execution(query.query())).any();
            assertTrue(any.isPresent() ? all.contains(any.get().decimal()) : all.isEmpty(), "round " + round);
        }
    }

    @Test
    void aRandomChoiceIsTheSameOnAnyNumberOfThreads() {
        Irreducibles query = Irreducibles.over(3).degree(40);
        for (int seed = 0; seed < 10; seed++) {
            assertEquals(
                    query.random(new SplitMix64(seed)),
                    new Searches(new Execution(query.threads(3).query())).random(new SplitMix64(seed), true));
        }
    }

    @Test
    void aCallersGeneratorIsLeftWhereOneThreadLeavesIt() {
        Irreducibles query = Irreducibles.over(2).degree(64);
        RandomGenerator one = new SplitMix64(1);
        RandomGenerator many = new SplitMix64(1);
        assertEquals(query.threads(1).random(one), query.threads(4).random(many));
        assertEquals(one.nextLong(), many.nextLong());
    }

    @ParameterizedTest
    @CsvSource({"5, 625", "3, 729", "65537, 600", "256, 320"})
    void anyBuildsWhatItCannotAffordToSeek(long order, int degree) {
        Irreducibles query = Irreducibles.over(order).degree(degree);
        Polynomial f = query.any().orElseThrow();
        assertTrue(f.degree() == degree && f.isMonic() && f.isIrreducible());
        assertEquals(f, query.threads(1).any().orElseThrow());
        Polynomial scaled = query.leading(Leading.NON_MONIC).any().orElseThrow();
        assertTrue(!scaled.isMonic() && scaled.isIrreducible());
    }

    @Test
    void theFewerThreadsOfAQueryAndItsEffortCount() {
        Irreducibles query = Irreducibles.over(2).degree(8);
        Effort one = Effort.standard().withThreads(1);
        assertEquals(1, Internals.threads(query.threads(4).effort(one).query().usableEffort()));
        assertEquals(1, Internals.threads(query.threads(1).query().usableEffort()));
        assertEquals(
                3,
                Internals.threads(
                        query.threads(4).effort(one.withThreads(3)).query().usableEffort()));
    }
}
