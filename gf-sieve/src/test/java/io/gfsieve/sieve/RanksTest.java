package io.gfsieve.sieve;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.gfsieve.Counts;
import io.gfsieve.Field;
import io.gfsieve.Polynomial;
import io.gfsieve.sieve.internal.engine.Found;
import io.gfsieve.sieve.internal.engine.Sizes;
import io.gfsieve.sieve.internal.plan.Chooser;
import io.gfsieve.sieve.internal.plan.MemoryBudget;
import io.gfsieve.sieve.internal.plan.Planner;
import io.gfsieve.sieve.internal.run.Execution;
import io.gfsieve.sieve.internal.run.SelfCheck;
import io.gfsieve.sieve.internal.run.Streams;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Counting, skipping and checking by the top coefficients, against the sieve's lists. */
class RanksTest {
    private static final Sizes SMALL = new Sizes(1 << 14, 1 << 14, 1 << 10);

    /** The candidates that engines have looked at. */
    private final AtomicLong looked = new AtomicLong();

    /** The chunk that holds this decimal equivalent loses a polynomial. */
    private long faulty = -1;

    private Execution watched(Irreducibles query) {
        Chooser chooser = (offers, maxDelay) -> Forced.watched(Chooser.cheapest(offers, maxDelay), this::scanned);
        return new Execution(query.query(), new Planner(SMALL, chooser, MemoryBudget.OF_HEAP));
    }

    private Found scanned(BigInteger rank, int length, Found found) {
        looked.addAndGet(length);
        return faulty >= rank.longValue() && faulty < rank.longValue() + length ? found.after(1) : found;
    }

    @ParameterizedTest
    @CsvSource({"2, 21", "3, 12", "4, 9", "5, 8", "9, 5", "37, 3", "1009, 2"})
    void windowsAreCountedAndSkippedWithoutLookingAtMostOfThem(int order, int degree) {
        assertRandomWindows(order, degree, 8);
    }

    @Tag("long")
    @ParameterizedTest
    @CsvSource({"2, 22", "3, 13", "4, 10", "7, 7", "8, 6", "16, 4", "27, 4", "101, 3"})
    void soAreMoreOfThem(int order, int degree) {
        assertRandomWindows(order, degree, 30);
    }

    private void assertRandomWindows(int order, int degree, int rounds) {
        Random random = new Random(order);
        long monic = BigInteger.valueOf(order).pow(degree).longValueExact();
        int counted = 0;
        int skipped = 0;
        for (int round = 0; round < rounds; round++) {
            long from = monic / 4 + random.nextLong(order == 2 ? monic : monic * (order - 1));
            long width = Math.max(monic, 400_000) / 2 + random.nextLong(2 * monic);
            Irreducibles query = Irreducibles.over(order)
                    .degrees(degree - 1, degree + 1)
                    .leading(Leading.ALL)
                    .from(from)
                    .to(from + width);
            query = round % 4 == 3 ? query.reducible() : query;
            query = random.nextBoolean() ? query.reverse() : query;
            long[] all = query.method(Method.SIEVE).longs().toArray();
            looked.set(0);
            assertEquals(all.length, watched(query).count().intValueExact(), query.toString());
            counted += looked.getAndSet(0) < width / 2 ? 1 : 0;
            for (int skip : new int[] {all.length - 1, all.length, random.nextInt(all.length)}) {
                Execution rest = watched(query.skip(skip).limit(3));
                long[] expected = Arrays.copyOfRange(all, skip, Math.min(all.length, skip + 3));
                assertArrayEquals(expected, Streams.longs(rest).toArray(), query + ", skip " + skip);
                skipped += skip == all.length - 1 && looked.get() < width / 2 ? 1 : 0;
                assertEquals(expected.length, rest.count().intValueExact());
            }
        }
        assertTrue(
                2 * counted >= rounds && 4 * skipped >= rounds, "looked little in only " + counted + " and " + skipped);
    }

    @Test
    void aSkipIsWithinAShardAndEndsAfterAPolynomial() {
        Irreducibles shard = Irreducibles.over(3).degrees(9, 12).shard(2, 3);
        List<Polynomial> all = shard.toList();
        Irreducibles rest = shard.skip(20_000);
        assertEquals(
                all.subList(20_000, all.size()),
                Streams.polynomials(watched(rest)).toList());
        assertEquals(Optional.of(all.get(20_001)), rest.after(all.get(20_000)).first());
    }

    @Test
    void theSparsestAreSkippedInTheirOwnOrder() {
        Irreducibles query = Irreducibles.over(2).degree(9);
        List<Polynomial> all = query.stream()
                .sorted(Comparator.comparing(Polynomial::termCount))
                .toList();
        for (int skip = 0; skip <= all.size(); skip++) {
            assertEquals(all.stream().skip(skip).findFirst(), query.skip(skip).sparsest());
        }
        assertThrows(IllegalArgumentException.class, query.skip(1)::any);
        assertThrows(IllegalArgumentException.class, () -> query.skip(1).random(new Random(1)));
        assertThrows(IllegalArgumentException.class, () -> query.skip(-1));
    }

    /** Three ways to one number: the skip, the count up to the polynomial, and the formula less the count from it. */
    @Tag("long")
    @ParameterizedTest
    @CsvSource({"2, 48", "3, 30", "7, 17"})
    void aCountUpToAPolynomialIsItsRank(int order, int degree) {
        Irreducibles query = Irreducibles.over(order).degree(degree);
        BigInteger rank = BigInteger.TEN.pow(12);
        Polynomial f = query.skip(rank.longValue() - 1).first().orElseThrow();
        assertTrue(f.isIrreducible());
        assertEquals(rank, query.to(f.decimal()).count());
        assertEquals(
                Counts.irreducible(Field.of(order), degree).subtract(rank),
                query.after(f).count());
    }

    @ParameterizedTest
    @CsvSource({"2, 28, 4", "3, 16, 3"})
    void aShardThatLosesOnePolynomialFailsItsCheck(int order, int degree, int shards) {
        Irreducibles shard =
                Irreducibles.over(order).degree(degree).shard(2, shards).method(Method.SIEVE);
        long[] all = shard.longs().toArray();
        assertEquals(all.length, watched(shard).list(batch -> {}));
        faulty = all[all.length / 2];
        for (Runnable run : List.<Runnable>of(
                () -> watched(shard).list(batch -> {}),
                () -> watched(shard).count(),
                () -> Streams.longs(watched(shard)).sum())) {
            assertEquals(
                    "self-check failed: degree " + degree + " over GF(" + order + ") gave " + (all.length - 1)
                            + " polynomials, and the count by top coefficients gives " + all.length,
                    assertThrows(IllegalStateException.class, run::run).getMessage());
        }
    }

    /** As Spark's driver does, for a ragged window that nobody has to sieve here. */
    @Test
    void aTotalFromElsewhereIsChecked() {
        Irreducibles window = Irreducibles.over(2).degrees(39, 40).to((1L << 40) + 123_456_789_012L);
        long total = window.count().longValueExact();
        SelfCheck.verifyWhole(window.query(), total);
        assertThrows(IllegalStateException.class, () -> SelfCheck.verifyWhole(window.query(), total - 1));
    }
}
