package io.gfsieve.sieve;

import static java.math.BigInteger.ONE;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import cc.redberry.rings.poly.univar.IrreduciblePolynomials;
import cc.redberry.rings.poly.univar.UnivariatePolynomialZp64;
import io.gfsieve.Counts;
import io.gfsieve.Effort;
import io.gfsieve.Field;
import io.gfsieve.Polynomial;
import io.gfsieve.internal.access.Internals;
import io.gfsieve.internal.algorithm.Irreducibility;
import io.gfsieve.internal.ring.Poly;
import io.gfsieve.sieve.internal.engine.Sizes;
import io.gfsieve.sieve.internal.plan.Chooser;
import io.gfsieve.sieve.internal.plan.MemoryBudget;
import io.gfsieve.sieve.internal.plan.Planner;
import io.gfsieve.sieve.internal.query.Draft;
import io.gfsieve.sieve.internal.run.Execution;
import io.gfsieve.sieve.internal.run.Streams;
import io.gfsieve.sieve.internal.sieve.Bits;
import io.gfsieve.sieve.internal.sieve.Geometry;
import io.gfsieve.sieve.internal.sieve.Numbering;
import io.gfsieve.sieve.internal.sieve.SegmentedSieve;
import java.math.BigInteger;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Every method, however it is cut up, gives the list that the definitions give. */
class EquivalenceTest {
    @ParameterizedTest
    @ValueSource(ints = {2, 3, 4, 5, 7, 8, 9, 13, 16, 25, 27, 37})
    void allMethodsAgreeOnRandomQueries(int order) {
        assertAgreement(order, 12, 3, 1000);
    }

    @Tag("long")
    @ParameterizedTest
    @ValueSource(ints = {2, 3, 4, 5, 7, 8, 9, 13, 16, 25, 27, 37})
    void allMethodsAgreeOnMoreAndLargerQueries(int order) {
        assertAgreement(order, 60, 25, 5000);
    }

    private static void assertAgreement(int order, int rounds, int fruitful, int candidates) {
        Random random = new Random(order);
        int highest = (int) (Math.log(candidates) / Math.log(order));
        int nonEmpty = 0;
        for (int round = 0; round < rounds; round++) {
            Draft query = new Draft(Field.of(order));
            int max = random.nextBoolean() ? highest : 1 + random.nextInt(highest);
            query.degrees = Optional.of(new Draft.Degrees(random.nextBoolean() ? max : 1 + random.nextInt(max), max));
            query.leading = RandomQueries.leading(Math.max(0, random.nextInt(5) - 2));
            int unit = (int) Math.pow(order, max);
            int from = random.nextInt(3) == 0 ? 0 : random.nextInt(2 * unit);
            query.from = Optional.of(BigInteger.valueOf(from));
            query.to = Optional.of(
                    BigInteger.valueOf(from + (random.nextBoolean() ? 3 * unit - 1 : random.nextInt(unit))));
            query.terms = RandomQueries.terms(random.nextInt(3) == 0 ? random.nextInt(7) - 1 : 0);
            RandomQueries.vary(query, random);
            List<BigInteger> expected = RandomQueries.slowly(query);
            nonEmpty += expected.isEmpty() ? 0 : 1;
            if (round % 3 == 0) {
                query.skip = 1 + (order * round) % (expected.size() + 2);
                expected = RandomQueries.slowly(query);
            }
            for (Method method : Method.values()) {
                assertAnswers(expected, RandomQueries.scrambled(query, method, random), method + " round " + round);
            }
        }
        assertTrue(nonEmpty > fruitful, "only " + nonEmpty + " queries had results");
    }

    @ParameterizedTest
    @CsvSource({"2, 64", "3, 32", "9, 32", "251, 63"})
    void windowsAcrossPowersOfTwoAgree(int order, int bits) {
        Random random = new Random(100L * order + bits);
        for (int round = 0; round < 3; round++) {
            Draft query = new Draft(Field.of(order));
            query.degrees = Optional.of(new Draft.Degrees(1, 200));
            query.leading = Leading.ALL;
            int reach = order == 2 ? 4000 : 300;
            query.from = Optional.of(ONE.shiftLeft(bits).subtract(BigInteger.valueOf(reach + random.nextInt(100))));
            query.to = Optional.of(ONE.shiftLeft(bits).add(BigInteger.valueOf(reach + random.nextInt(100))));
            if (round > 0) {
                RandomQueries.vary(query, random);
            }
            List<BigInteger> expected = RandomQueries.slowly(query);
            for (Method method : List.of(Method.SIEVE, Method.TEST, Method.AUTO)) {
                assertAnswers(expected, RandomQueries.scrambled(query, method, random), method + " round " + round);
            }
        }
    }

    @Tag("long")
    @ParameterizedTest
    @CsvSource({
        "2, 31",
        "2, 32",
        "2, 34",
        "2, 63",
        "3, 63",
        "1009, 31",
        "2, 53",
        "2, 61",
        "2, 120",
        "3, 31",
        "7, 53",
        "7, 64",
        "4, 63",
        "256, 64",
        "65536, 64",
        "65537, 53"
    })
    void moreWindowsAgree(int order, int bits) {
        windowsAcrossPowersOfTwoAgree(order, bits);
    }

    @ParameterizedTest
    @CsvSource({"2, 14", "3, 8", "4, 8", "5, 7", "7, 6", "9, 5", "31, 3", "5, 5", "256, 2"})
    void theTunedSieveGivesThePapersListOfAWholeDegree(int order, int degree) {
        Irreducibles query = Irreducibles.over(Field.of(order)).degree(degree);
        long[] expected = query.method(Method.PAPER).longs().toArray();
        Random random = new Random(order);
        for (int round = 0; round < 6; round++) {
            Sizes sizes = new Sizes(1 << (6 + random.nextInt(12)), 1 << (10 + random.nextInt(10)), 1);
            Planner planner = new Planner(sizes, Forced.variant(degree / 2, round), MemoryBudget.OF_HEAP);
            assertArrayEquals(
                    expected,
                    Streams.longs(new Execution(query.method(Method.SIEVE).query(), planner))
                            .toArray());
        }
    }

    @Tag("long")
    @ParameterizedTest
    @CsvSource({"2, 18", "3, 11", "37, 4", "64, 3"})
    void theTunedSieveGivesThePapersLongerLists(int order, int degree) {
        theTunedSieveGivesThePapersListOfAWholeDegree(order, degree);
    }

    /** A wheel or the orbits against the plain segments, on ragged windows and with other leading coefficients. */
    @ParameterizedTest
    @CsvSource({
        "2, 30, wheel 4",
        "2, 30, wheel 7",
        "2, 30, wheel 10",
        "3, 9, orbits",
        "7, 7, orbits",
        "31, 5, orbits",
        "67, 4, orbits of rows",
        "64, 4, orbits"
    })
    void theShortcutsFindTheSameSurvivors(int order, int degree, String name) {
        long unit = BigInteger.valueOf(order).pow(degree).longValueExact();
        long from = unit + new Random(order + degree + name.hashCode()).nextLong(unit * (order - 1) / 2);
        Irreducibles query = Irreducibles.over(order)
                .degree(degree)
                .leading(Leading.ALL)
                .from(from)
                .to(from + 5_000_000)
                .method(Method.SIEVE);
        Forced plain = new Forced("segments", degree / 2);
        Forced shortcut = new Forced(name, degree / 2);
        long[] expected = Streams.longs(plain.execute(query, Sizes.STANDARD)).toArray();
        Sizes small = new Sizes(1 << 12, 1 << 20, 1);
        assertArrayEquals(
                expected, Streams.longs(shortcut.execute(query, small)).toArray());
        assertEquals(expected.length, shortcut.execute(query, small).count().intValue());
        plain.assertRan();
        shortcut.assertRan();
    }

    @Tag("long")
    @ParameterizedTest
    @CsvSource({
        "2, 35, wheel 4",
        "2, 35, wheel 7",
        "2, 35, wheel 10",
        "64, 5, orbits",
        "256, 4, orbits",
        "256, 4, orbits of rows",
        "1009, 3, orbits of rows"
    })
    void theShortcutsFindTheSameSurvivorsInLargerDegrees(int order, int degree, String name) {
        theShortcutsFindTheSameSurvivors(order, degree, name);
    }

    /** Stored steps end with their era, and the sieve must start afresh in the middle of a chunk. */
    @ParameterizedTest
    @CsvSource({"2, 60", "3, 37", "4, 25", "7, 20"})
    void aChunkCanCrossAnEra(int order, int degree) {
        Field field = Field.of(order);
        Numbering numbering = new Numbering(Internals.ring(field).field());
        BigInteger from = numbering
                .position(field.order().pow(degree).add(field.order().pow(degree - 2)))
                .subtract(BigInteger.valueOf(700));
        Bits survivors = new SegmentedSieve(new Geometry(numbering, 3, 100, 64)).survivors(from, 1400);
        for (int bit = 0; bit < 1400; bit++) {
            BigInteger decimal = numbering.decimal(from.add(BigInteger.valueOf(bit)));
            assertEquals(
                    Irreducibility.survives(Poly.of(Internals.ring(field), decimal), 0, 3),
                    survivors.next(bit) == bit,
                    "at " + decimal);
        }
    }

    /** Wide windows, so that tiles, long runs and two limbs are all in use; a sample of each is tested by Rings. */
    @ParameterizedTest
    @CsvSource({"2, 40"})
    void deepSievesAgreeWithRings(int p, int degree) {
        BigInteger unit = BigInteger.valueOf(p).pow(degree);
        long from = unit.longValue() + new Random(p).nextLong(unit.longValue() / 2);
        Irreducibles query =
                Irreducibles.over(Field.of(p)).degree(degree).from(from).to(from + 100_000_000);
        Set<Long> sample = new HashSet<>();
        long start = from + 99_990_000;
        query.method(Method.SIEVE).forEachBatch(batch -> {
            for (int i = batch.size() - 1; i >= 0 && batch.getLong(i) >= start; i--) {
                sample.add(batch.getLong(i));
            }
        });
        for (long decimal = start; decimal <= start + 3000; decimal++) {
            long[] ascending = new long[degree + 1];
            long rest = decimal;
            for (int i = 0; i <= degree; i++, rest /= p) {
                ascending[i] = rest % p;
            }
            boolean expected = IrreduciblePolynomials.irreducibleQ(UnivariatePolynomialZp64.create(p, ascending));
            assertEquals(expected, sample.contains(decimal), "at " + decimal);
        }
    }

    @Tag("long")
    @ParameterizedTest
    @CsvSource({"3, 24", "5, 18", "7, 12", "17, 8", "31, 7", "251, 5", "1009, 4"})
    void moreDeepSievesAgreeWithRings(int p, int degree) {
        deepSievesAgreeWithRings(p, degree);
    }

    /** Degrees 12 and 18 have products, such as 6 + 4 + 2, that only a gcd tells from an irreducible. */
    @ParameterizedTest
    @CsvSource({"12, 1", "12, 2", "18, 1", "18, 2", "18, 3", "16, 1"})
    void testsInLanesAreExactAfterAShallowSieve(int degree, int depth) {
        Irreducibles query = Irreducibles.over(Field.of(2)).degree(degree).method(Method.SIEVE);
        Forced shallow = new Forced("segments and lanes", depth);
        assertEquals(
                Counts.irreducible(Field.of(2), degree),
                shallow.execute(query, Sizes.STANDARD).count());
        assertEquals(
                Counts.primitive(Field.of(2), degree, Effort.standard()),
                shallow.execute(query.primitive(), Sizes.STANDARD).count());
        shallow.assertRan();
    }

    /** A tower numbers its elements in another way than a field of the same order with one modulus does. */
    @ParameterizedTest
    @CsvSource({"4, 2, 4", "9, 2, 2", "4, 3, 3", "8, 1, 4"})
    void everyOfferAgreesOverATower(int order, int height, int degree) {
        Field tower = Field.of(Irreducibles.over(order).degree(height).first().orElseThrow());
        long first = tower.order().pow(degree).longValueExact();
        Irreducibles all =
                Irreducibles.over(tower).degree(degree).from(first * 3 / 2).to(first * 3 / 2 + 1500);
        for (Irreducibles query : List.of(all, all.primitive())) {
            List<BigInteger> expected = RandomQueries.slowly(new Draft(query.query()));
            AtomicInteger offered = new AtomicInteger(1);
            for (int i = 0; i < offered.get(); i++) {
                int index = i;
                Chooser chooser = (offers, maxDelay) -> {
                    offered.accumulateAndGet(offers.size(), Math::max);
                    return offers.get(index % offers.size());
                };
                Planner planner = new Planner(new Sizes(1 << 10, 1 << 10, 1), chooser, MemoryBudget.OF_HEAP);
                assertEquals(expected, RandomQueries.listed(new Execution(query.query(), planner)), "offer " + i);
            }
            assertTrue(offered.get() > 1, "only tests were offered");
        }
    }

    private static void assertAnswers(List<BigInteger> expected, Execution query, String label) {
        assertEquals(expected, RandomQueries.listed(query), label);
        assertEquals(
                expected, Streams.polynomials(query).map(Polynomial::decimal).toList(), label);
        assertEquals(BigInteger.valueOf(expected.size()), query.count(), label);
    }
}
