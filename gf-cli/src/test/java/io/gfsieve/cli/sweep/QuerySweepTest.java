package io.gfsieve.cli.sweep;

import static java.math.BigInteger.ONE;
import static java.math.BigInteger.ZERO;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.gfsieve.Batch;
import io.gfsieve.Counts;
import io.gfsieve.Polynomial;
import io.gfsieve.UndecidedException;
import io.gfsieve.sieve.Irreducibles;
import io.gfsieve.sieve.Leading;
import io.gfsieve.sieve.Method;
import io.gfsieve.sieve.Progress;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;

/** Lists, counts and searches, against a test of each candidate. */
class QuerySweepTest extends Sweep {
    private int degree;
    private Irreducibles whole;

    @BeforeEach
    void chooseDegree() {
        degree = degreeWithin(14);
        whole = Irreducibles.over(field).degree(degree);
    }

    private Irreducibles over(List<Polynomial> window) {
        return whole.from(window.get(0).decimal())
                .to(window.get(window.size() - 1).decimal());
    }

    /** Consecutive monic candidates, from so far into the degree, or the last ones if it ends too soon. */
    private List<Polynomial> window(BigInteger start) {
        BigInteger size = q.pow(degree);
        BigInteger width = BigInteger.valueOf(Math.max(6, (LONG ? 2000 : 400) / q.bitLength()))
                .min(size);
        return Stream.iterate(size.add(start.min(size.subtract(width))), ONE::add)
                .limit(width.longValue())
                .map(this::polynomial)
                .toList();
    }

    private List<Polynomial> window() {
        return window(below(q.pow(degree), random));
    }

    private static List<Polynomial> where(List<Polynomial> all, Predicate<Polynomial> wanted) {
        return all.stream().filter(wanted).toList();
    }

    @Law
    void everyMethodListsTheIrreducibleOnes() {
        for (List<Polynomial> window : List.of(window(ZERO), window(), window(q.pow(degree)))) {
            List<Polynomial> expected = where(window, Polynomial::isIrreducible);
            for (Method method : Method.values()) {
                Irreducibles query = over(window).method(method).threads(1 + random.nextInt(2));
                int bits = q.pow(degree).bitLength();
                if (method == Method.PAPER && bits > 40) {
                    assertThrows(IllegalArgumentException.class, query::toList);
                } else if (method == Method.PAPER ? bits < 20 : method != Method.SIEVE || isQuickToSieve()) {
                    assertEquals(expected, query.toList(), method.toString());
                }
            }
        }
    }

    /** The sieve sets up a table for each of the q factors of degree 1, unless the field is past its limits. */
    private boolean isQuickToSieve() {
        return q.bitLength() < 18 || q.bitLength() > 26;
    }

    /** So short a window would not repay most engines, so each is made to run. */
    @Law
    void everyEngineListsTheSame() {
        degree = degreeWithin(40) + 2;
        whole = Irreducibles.over(field).degree(degree);
        List<Polynomial> window = window();
        List<BigInteger> expected = where(window, Polynomial::isIrreducible).stream()
                .map(Polynomial::decimal)
                .toList();
        Engines.lists(over(window), LONG ? 1 : 0.05).forEach((name, list) -> assertEquals(expected, list, name));
    }

    @Law
    void everyWayToReadGivesTheSameList() {
        List<Polynomial> window = window();
        Irreducibles query = over(window);
        List<Polynomial> expected = where(window, Polynomial::isIrreducible);
        List<Polynomial> read = new ArrayList<>();
        query.iterator().forEachRemaining(read::add);
        assertEquals(expected, read);
        assertEquals(expected, query.stream().toList());
        assertEquals(expected.size(), query.count().intValueExact());
        if (expected.stream().allMatch(f -> f.decimal().bitLength() < Long.SIZE)) {
            assertEquals(
                    expected,
                    query.longs().mapToObj(d -> Polynomial.of(field, d)).toList());
        } else {
            assertThrows(ArithmeticException.class, () -> query.longs().sum());
        }
        read.clear();
        List<Progress> reports = new ArrayList<>();
        assertEquals(expected.size(), query.onProgress(reports::add).forEachBatch(batch -> read.addAll(read(batch))));
        assertEquals(expected, read);
        Progress last = reports.get(reports.size() - 1);
        assertEquals(degree, last.degree());
        assertEquals(window.size(), last.candidates().intValueExact());
        assertEquals(last.candidates(), last.examined());
        assertEquals(expected.size(), last.found());
        assertEquals(window, read(Batch.of(window)));
    }

    private List<Polynomial> read(Batch batch) {
        assertEquals(field, batch.field());
        assertEquals(degree, batch.degree());
        List<Polynomial> all =
                IntStream.range(0, batch.size()).mapToObj(batch::get).toList();
        if (batch.fitsLong()) {
            assertEquals(
                    all.get(0),
                    Batch.of(field, new long[] {batch.getLong(0), 0}, 1).get(0));
        } else {
            assertThrows(ArithmeticException.class, () -> batch.getLong(0));
        }
        return all;
    }

    @Law
    void eachFilterKeepsWhatItNames() {
        List<Polynomial> window = window();
        Irreducibles query = over(window);
        List<Polynomial> all = where(window, Polynomial::isIrreducible);
        assertEquals(where(window, f -> !all.contains(f)), query.reducible().toList());
        assertEquals(window, query.blocks(0).toList());
        assertEquals(
                degree < 4 ? all : where(window, f -> f.roots().isEmpty()),
                query.blocks(1).toList());
        assertEquals(where(all, Polynomial::isNormal), query.normal().toList());
        int terms = window.get(0).termCount();
        assertEquals(where(all, f -> f.termCount() == terms), query.terms(terms).toList());
        Irreducibles primitive = query.primitive().effort(HASTY);
        if (primes(degree, HASTY).isPresent()) {
            assertEquals(where(all, f -> f.isPrimitive(HASTY)), primitive.toList());
        } else {
            assertThrows(UndecidedException.class, primitive::toList);
        }
    }

    @Law
    void partsOfAListMakeItUp() {
        List<Polynomial> window = window();
        Irreducibles query = over(window);
        List<Polynomial> all = where(window, Polynomial::isIrreducible);
        assertEquals(
                all,
                IntStream.rangeClosed(1, 3)
                        .boxed()
                        .flatMap(i -> query.shard(i, 3).stream())
                        .toList());
        assertEquals(
                all.stream().sorted(Comparator.reverseOrder()).toList(),
                query.reverse().toList());
        assertEquals(all.stream().limit(2).toList(), query.limit(2).toList());
        assertEquals(
                all.stream().skip(1).limit(2).toList(), query.limit(2).skip(1).toList());
        query.first()
                .ifPresent(f ->
                        assertEquals(all.subList(1, all.size()), query.after(f).toList()));
        assertTrue(query.limit(2).toString().matches(".*of degree " + degree + " over .*, limit 2"));
    }

    @Law
    void aWindowCrossesLeadingCoefficientsAndDegrees() {
        Irreducibles low = Irreducibles.over(field).degrees(1, 2);
        for (BigInteger edge : List.of(q.shiftLeft(1), q.pow(2), q.pow(2).shiftLeft(1), q.pow(3))) {
            BigInteger from = edge.subtract(BigInteger.valueOf(4));
            List<Polynomial> near = Stream.iterate(from, ONE::add)
                    .limit(8)
                    .map(this::polynomial)
                    .toList();
            List<Polynomial> all = where(near, f -> f.degree() < 3 && f.isIrreducible());
            Irreducibles query = low.from(from).to(near.get(7).decimal());
            assertEquals(all, query.leading(Leading.ALL).toList());
            assertEquals(where(all, Polynomial::isMonic), query.toList());
            assertEquals(
                    where(all, f -> !f.isMonic()),
                    query.leading(Leading.NON_MONIC).toList());
        }
        assertEquals(Optional.of(Polynomial.x(field)), low.from(0).first());
        assertEquals(Optional.empty(), low.to(1).first());
        assertEquals("non-monic", Leading.NON_MONIC.toString());
    }

    @Law
    void everySearchFindsOneThatQualifies() {
        Irreducibles quadratics = Irreducibles.over(field).degree(2);
        Polynomial first = quadratics.first().orElseThrow();
        Polynomial last = quadratics.reverse().first().orElseThrow();
        assertTrue(first.isIrreducible() && last.isIrreducible() && first.compareTo(last) <= 0);
        assertFalse(polynomial(first.decimal().subtract(ONE)).isIrreducible());
        // In characteristic 2 every binomial of degree 2 is a square.
        Polynomial sparsest = quadratics.sparsest().orElseThrow();
        assertEquals(q.testBit(0) ? 2 : 3, sparsest.termCount());
        assertEquals(first, sparsest);
        assertEquals(Optional.of(first), quadratics.fewestTerms().first());
        // Degrees that the characteristic divides, or that are prime to q - 1, have no binomials.
        for (int n : LONG ? List.of(1, 2, 3, 4, 5, 6, 7, 8, 9) : List.of(1, 3, 4)) {
            Irreducibles query = Irreducibles.over(field).degree(n);
            for (Polynomial f :
                    List.of(query.any().orElseThrow(), query.random(random).orElseThrow())) {
                assertTrue(f.degree() == n && f.isMonic() && f.isIrreducible(), f::toString);
            }
        }
    }

    @Law
    void countsObeyTheirLaws() {
        // Each element of the field of degree 6 is a root of one irreducible polynomial, whose degree divides 6.
        assertEquals(
                q.pow(6),
                Stream.of(1, 2, 3, 6)
                        .map(d -> Counts.irreducible(field, d).multiply(BigInteger.valueOf(d)))
                        .reduce(ZERO, BigInteger::add));
        assertEquals(Counts.irreducible(field, degree), whole.count());
        // The roots of a quadratic are independent unless their sum is 0, which in characteristic 2 it never is.
        BigInteger units = q.subtract(ONE);
        assertEquals(units.multiply(q.testBit(0) ? units : q).shiftRight(1), Counts.normal(field, 2));
        primes(degree, HASTY)
                .ifPresent(primes -> assertEquals(
                        primes.stream().reduce(q.pow(degree).subtract(ONE), (rest, r) -> rest.subtract(rest.divide(r))),
                        Counts.primitive(field, degree, HASTY).multiply(BigInteger.valueOf(degree))));
        if (q.bitLength() < 8) {
            Irreducibles standard = Irreducibles.over(q.longValue()).degree(degreeWithin(8));
            BigInteger listed = standard.normal().method(Method.SIEVE).count();
            assertEquals(Counts.normal(field, degreeWithin(8)), listed);
        }
    }
}
