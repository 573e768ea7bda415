package io.gfsieve.cli.sweep;

import static java.math.BigInteger.ONE;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.gfsieve.Answer;
import io.gfsieve.Check;
import io.gfsieve.Effort;
import io.gfsieve.Factor;
import io.gfsieve.Polynomial;
import java.math.BigInteger;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;

/** Irreducibility, factors, roots and periods, from a polynomial and from a check. */
class FactorSweepTest extends Sweep {
    @Law
    void irreducibilityIsTheTwins() {
        int degree = Math.min(12, affordable(1000 / q.bitLength()));
        Stream<Polynomial> more = twin.cost() < 100 || LONG ? polynomials(degree).stream() : Stream.of(monic(degree));
        Stream.concat(Stream.of(irreducible(degree)), more)
                .forEach(f -> assertEquals(ring.isIrreducible(f.decimal()), f.isIrreducible(), f::toString));
    }

    @Law
    void aProductGivesBackItsFactors() {
        int degree = Math.min(degreeWithin(LONG ? 400 : 100), 70);
        Map<Polynomial, Integer> planted = new TreeMap<>();
        int p = field.characteristic().min(BigInteger.valueOf(5)).intValue();
        planted.merge(Polynomial.x(field), 2, Integer::sum);
        planted.merge(irreducible(1), p, Integer::sum);
        planted.merge(irreducible(degree), 1, Integer::sum);
        planted.merge(irreducible(degree), 1, Integer::sum);
        Polynomial product = polynomial(q.subtract(ONE));
        List<Factor> expected = new ArrayList<>();
        for (Map.Entry<Polynomial, Integer> factor : planted.entrySet()) {
            product = product.multiply(factor.getKey().pow(factor.getValue()));
            expected.add(new Factor(factor.getKey(), factor.getValue()));
        }
        List<Factor> found = product.factors();
        assertEquals(expected, found);
        assertTrue(found.get(0).equals(expected.get(0)));
        assertEquals(expected.get(0).hashCode(), found.get(0).hashCode());
        assertTrue(found.get(0).toString().startsWith("(x)^"));
        assertFalse(product.isIrreducible());
    }

    @Law
    void aProductGivesBackItsRoots() {
        List<BigInteger> roots = fewElements();
        Polynomial product = irreducible(2);
        for (BigInteger root : roots) {
            product = product.multiply(polynomial(ring.subtract(q, root)));
        }
        assertEquals(List.copyOf(new TreeSet<>(roots)), product.roots());
        assertEquals(List.of(), Polynomial.one(field).roots());
        assertThrows(ArithmeticException.class, Polynomial.zero(field)::roots);
    }

    @Law
    void aCheckFindsWhatTheDefinitionsSay() {
        int degree = Math.min(degreeWithin(60), 20);
        List<Polynomial> samples = new ArrayList<>(polynomials(degree));
        samples.addAll(List.of(irreducible(1), irreducible(degree), monic(1).pow(2)));
        for (Polynomial f : samples) {
            Check check = Check.of(f, HASTY);
            boolean irreducible = f.isIrreducible();
            assertEquals(f, check.polynomial());
            assertEquals(answer(irreducible), check.irreducible());
            assertEquals(answer(irreducible && hasIndependentRoots(f)), check.normal());
            assertEquals(check.normal(), answer(f.isNormal()));
            assertEquals(f.isZero(), check.factors().isEmpty());
            check.factors().ifPresent(factors -> assertFactors(f, factors));
            assertPeriod(f, check);
            assertEquals(check.toString(), Check.lazy(f, HASTY).toString());
            Check verdict = Check.irreducibilityOnly(f, HASTY);
            assertEquals(check.irreducible(), verdict.irreducible());
            assertTrue(verdict.isIrreducibilityOnly() && verdict.factors().isEmpty());
        }
    }

    private static Answer answer(boolean yes) {
        return yes ? Answer.YES : Answer.NO;
    }

    private boolean hasIndependentRoots(Polynomial f) {
        return ring.areIndependent(Stream.iterate(Polynomial.x(field).remainder(f), root -> root.modPow(q, f))
                .limit(f.degree())
                .map(Polynomial::decimal)
                .toList());
    }

    private void assertFactors(Polynomial f, List<Factor> factors) {
        Polynomial product = polynomial(f.leadingCoefficient());
        for (Factor factor : factors) {
            assertTrue(factor.polynomial().isMonic() && factor.polynomial().isIrreducible());
            product = product.multiply(factor.polynomial().pow(factor.multiplicity()));
        }
        assertEquals(f, product);
    }

    private void assertPeriod(Polynomial f, Check check) {
        if (f.degree() < 1 || f.coefficient(0).signum() == 0) {
            assertEquals(Optional.empty(), check.period());
            assertEquals(Answer.NO, check.primitive());
            return;
        }
        Set<BigInteger> primes = new TreeSet<>(Set.of(field.characteristic()));
        for (Factor factor : check.factors().orElseThrow()) {
            Optional<List<BigInteger>> known = primes(factor.polynomial().degree(), HASTY);
            if (known.isEmpty()) {
                assertEquals(check.period().isEmpty(), check.whyUnknown().isPresent());
                return;
            }
            primes.addAll(known.get());
        }
        BigInteger period = check.period().orElseThrow();
        assertEquals(
                period,
                order(
                        period,
                        primes,
                        e -> Polynomial.x(field).modPow(e, f).decimal().equals(ONE)));
        boolean primitive = period.add(ONE).equals(q.pow(f.degree()));
        assertEquals(answer(primitive), check.primitive());
        assertEquals(primitive, f.isPrimitive(HASTY));
        assertEquals(Optional.empty(), check.whyUnknown());
    }

    @Law
    void everyKindOfEffortFindsAGeneratorPrimitive() {
        List<BigInteger> primes = primes(1, Effort.standard()).orElseThrow();
        Polynomial f = polynomial(ring.subtract(q, field.generator()));
        assertTrue(f.isPrimitive());
        assertEquals(Answer.YES, Check.of(f).primitive());
        assertTrue(f.isPrimitive(
                Effort.of(Duration.ofMinutes(1)).withHints(() -> primes).withThreads(1)));
        assertEquals(Set.copyOf(primes), Check.of(f, HASTY.withFactors(primes)).confirmedPrimes());
    }
}
