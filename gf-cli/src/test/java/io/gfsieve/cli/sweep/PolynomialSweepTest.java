package io.gfsieve.cli.sweep;

import static java.math.BigInteger.ONE;
import static java.math.BigInteger.ZERO;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.gfsieve.Polynomial;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** The arithmetic of polynomials. */
class PolynomialSweepTest extends Sweep {
    @Law
    void aPolynomialIsItsCoefficients() {
        assertEquals(ZERO, Polynomial.zero(field).decimal());
        assertEquals(Polynomial.of(field, 1), Polynomial.one(field));
        assertEquals(Polynomial.ofCoefficients(field, 0, 1, 0), Polynomial.x(field));
        assertEquals(polynomial(ring.subtract(q, ONE)), Polynomial.ofCoefficients(field, 1, -1));
        for (Polynomial given : polynomials(degreeWithin(300))) {
            List<BigInteger> ascending = ring.coefficients(given.decimal());
            List<BigInteger> descending = new ArrayList<>(given.isZero() ? List.of(ZERO) : ascending);
            Collections.reverse(descending);
            // One that arithmetic has made is held in another form.
            for (Polynomial f : List.of(given, given.add(Polynomial.zero(field)))) {
                assertEquals(ascending.size() - 1, f.degree());
                assertEquals(descending, f.coefficients());
                assertEquals(descending.get(0), f.leadingCoefficient());
                assertEquals(descending.get(descending.size() - 1), f.coefficient(0));
                assertEquals(ZERO, f.coefficient(Integer.MAX_VALUE));
                assertEquals(descending.get(0).equals(ONE), f.isMonic());
                assertEquals(ascending.isEmpty(), f.isZero());
                assertEquals(ascending.size() - Collections.frequency(ascending, ZERO), f.termCount());
                assertEquals(ring.of(descending), f.reciprocal().decimal());
                assertEquals(field, f.field());
                assertTrue(f.equals(Polynomial.ofCoefficients(field, descending)));
                assertEquals(given.hashCode(), f.hashCode());
            }
        }
    }

    @Law
    void aNegativeCoefficientIsANegativeOrIsRefused() {
        for (BigInteger a : elements()) {
            Supplier<Polynomial> negative = () -> Polynomial.ofCoefficients(field, List.of(a.negate()));
            if (q.testBit(0) || a.compareTo(ONE) <= 0) {
                assertEquals(twin.subtract(ZERO, a), negative.get().decimal());
            } else {
                assertThrows(IllegalArgumentException.class, negative::get);
            }
        }
        assertThrows(IllegalArgumentException.class, () -> Polynomial.ofCoefficients(field, List.of(q)));
    }

    @Law
    void sumsProductsAndQuotientsAreTheTwins() {
        pairs(polynomials(affordable(1000)), (f, g) -> {
            BigInteger a = f.decimal();
            BigInteger b = g.decimal();
            assertEquals(ring.add(a, b), f.add(g).decimal());
            assertEquals(ring.subtract(a, b), f.subtract(g).decimal());
            assertEquals(ring.subtract(ZERO, a), f.negate().decimal());
            assertEquals(ring.multiply(a, b), f.multiply(g).decimal());
            assertEquals(a.compareTo(b), Integer.signum(f.compareTo(g)));
            if (g.isZero()) {
                assertThrows(ArithmeticException.class, () -> f.divide(g));
                return;
            }
            Polynomial[] parts = f.divideAndRemainder(g);
            assertEquals(a, ring.add(ring.multiply(parts[0].decimal(), b), parts[1].decimal()));
            assertTrue(parts[1].degree() < g.degree());
            assertArrayEquals(parts, new Polynomial[] {f.divide(g), f.remainder(g)});
        });
    }

    /** Too long for the twin to multiply, but not to reduce modulo a short one. Extreme coefficients round the worst. */
    @Law
    void longProductsAndQuotientsKeepTheirRemainders() {
        int degree = Math.min(affordable(1_000_000), degreeWithin(LONG ? 30_000 : 12_000));
        BigInteger witness = monic(degreeWithin(24)).decimal();
        BigInteger ones = q.pow(degree).subtract(ONE).divide(q.subtract(ONE));
        Polynomial g = monic(degree);
        for (BigInteger a : List.of(
                ones.multiply(q.subtract(ONE)),
                ones.multiply(q.shiftRight(1)),
                monic(degree - 1).decimal())) {
            Polynomial f = polynomial(a);
            BigInteger rest = ring.remainder(a, witness);
            Polynomial square = f.multiply(f);
            assertEquals(ring.remainder(ring.multiply(rest, rest), witness), ring.remainder(square.decimal(), witness));
            assertArrayEquals(new Polynomial[] {f, Polynomial.zero(field)}, square.divideAndRemainder(f));
            assertArrayEquals(new Polynomial[] {f, f}, f.multiply(g).add(f).divideAndRemainder(g));
            assertEquals(square.multiply(f).remainder(g), f.modPow(3, g));
            assertEquals(f.monic(), f.multiply(g).gcd(f.multiply(g).add(f)));
        }
    }

    @Law
    void commonDivisorsAreTheTwins() {
        Polynomial common = monic(1);
        pairs(polynomials(affordable(200)), (f, g) -> {
            Polynomial gcd = f.gcd(g);
            Polynomial[] bezout = f.extendedGcd(g);
            assertEquals(gcd, bezout[0]);
            assertEquals(gcd, bezout[1].multiply(f).add(bezout[2].multiply(g)));
            assertTrue(bezout[1].degree() < Math.max(1, g.degree() - gcd.degree()));
            assertEquals(ring.gcd(f.decimal(), g.decimal()), gcd.decimal());
            assertEquals(gcd.multiply(common), f.multiply(common).gcd(g.multiply(common)));
            assertEquals(f.multiply(g).monic(), f.lcm(g).multiply(gcd));
            if (g.isZero() || gcd.degree() > 0) {
                assertThrows(ArithmeticException.class, () -> f.modInverse(g));
            } else {
                assertEquals(
                        Polynomial.one(field).remainder(g),
                        f.modInverse(g).multiply(f).remainder(g));
                assertEquals(f.modInverse(g), f.modPow(-1, g));
            }
        });
    }

    @Law
    void powersAreTheTwins() {
        int degree = affordable(100);
        Polynomial modulus = irreducible(degree);
        BigInteger size = q.pow(degree);
        for (Polynomial f : polynomials(degree)) {
            assertEquals(Polynomial.one(field), f.pow(0));
            assertEquals(f.multiply(f).multiply(f), f.pow(3));
            assertEquals(
                    ring.modPow(f.decimal(), BigInteger.valueOf(5), modulus.decimal()),
                    f.modPow(5, modulus).decimal());
            assertEquals(f.remainder(modulus), f.modPow(size, modulus));
            assertTrue(f.modPow(0, Polynomial.one(field)).isZero());
        }
    }

    /** The powers of x have ways of their own, which those of its square do not take. */
    @Law
    void longPowersOfXAreThoseOfItsSquare() {
        Polynomial x = Polynomial.x(field);
        Polynomial modulus = monic(Math.min(24, degreeWithin(6000)));
        BigInteger exponent = new BigInteger(80, random);
        assertEquals(x.pow(2).modPow(exponent, modulus), x.modPow(exponent.shiftLeft(1), modulus));
    }

    @Law
    void valuesDerivativesAndCompositionsAgree() {
        Polynomial x = Polynomial.x(field);
        Polynomial inner = monic(2);
        assertEquals(Polynomial.one(field), x.derivative());
        for (Polynomial f : polynomials(affordable(400))) {
            assertEquals(ring.monic(f.decimal()), f.monic().decimal());
            assertTrue(f.derivative().degree() < Math.max(0, f.degree()));
            assertEquals(f.derivative().multiply(x).add(f), f.multiply(x).derivative());
            Polynomial composed = f.compose(inner);
            assertEquals(f.derivative().compose(inner).multiply(inner.derivative()), composed.derivative());
            for (BigInteger a : fewElements()) {
                BigInteger value = ring.evaluate(f.decimal(), twin, a);
                assertEquals(value, f.evaluate(a));
                assertLong(value, () -> f.evaluate(a.longValueExact()));
                assertEquals(polynomial(value), f.compose(polynomial(a)));
                assertEquals(f.evaluate(inner.evaluate(a)), composed.evaluate(a));
            }
        }
    }

    /** Long enough for the half-gcd. A common divisor that is a sum of multiples is the greatest. */
    @Law
    void longGcdsAndRecurrencesKeepTheirDefinitions() {
        int degree = q.equals(BigInteger.TWO) ? 40_000 : Math.min(2000, degreeWithin(LONG ? 24_000 : 12_000));
        Polynomial common = monic(degree / 8);
        Polynomial a = monic(degree - 1).multiply(common);
        Polynomial b = monic(degree).multiply(common);
        Polynomial[] bezout = a.extendedGcd(b);
        assertEquals(a.gcd(b), bezout[0]);
        assertEquals(bezout[0], bezout[1].multiply(a).add(bezout[2].multiply(b)));
        assertTrue(a.remainder(bezout[0]).isZero() && b.remainder(bezout[0]).isZero());
        Polynomial rule = b.divide(bezout[0]);
        assertTrue(bezout[1].degree() < rule.degree());
        Polynomial series = a.multiply(Polynomial.x(field).pow(2 * degree)).divide(b);
        assertEquals(rule, Polynomial.minimalPolynomial(field, series.coefficients()));
    }

    @Law
    void aSequenceGivesBackItsRule() {
        assertEquals(Polynomial.one(field), Polynomial.minimalPolynomial(field, 0, 0, 0));
        assertEquals(Polynomial.ofCoefficients(field, 1, -1), Polynomial.minimalPolynomial(field, 1, 1, 1));
        for (Polynomial f : polynomials(affordable(400))) {
            if (f.degree() > 0) {
                assertEquals(f.monic(), Polynomial.minimalPolynomial(field, impulseResponse(f, 2 * f.degree())));
            }
        }
    }

    @Law
    void rootsAndValuesGiveTheirPolynomial() {
        List<BigInteger> points = elements();
        BigInteger product = points.stream().map(a -> ring.subtract(q, a)).reduce(ONE, ring::multiply);
        assertEquals(product, Polynomial.fromRoots(field, points).decimal());
        assertEquals(Polynomial.ofCoefficients(field, 1, -1).pow(2), Polynomial.fromRoots(field, List.of(1, 1L)));
        for (int count = 0; count <= points.size(); count++) {
            BigInteger f = below(q.pow(count), random);
            List<BigInteger> some = points.subList(0, count);
            List<BigInteger> values =
                    some.stream().map(a -> ring.evaluate(f, twin, a)).toList();
            assertEquals(f, Polynomial.interpolate(field, some, values).decimal());
        }
        assertThrows(IllegalArgumentException.class, () -> Polynomial.interpolate(field, List.of(1, 1), List.of(0, 0)));
    }

    @Law
    void aRandomPolynomialHasItsDegreeAndShifts() {
        for (int degree : List.of(0, 1, 70)) {
            long seed = random.nextLong();
            Polynomial f = Polynomial.random(field, degree, new Random(seed));
            assertEquals(degree, f.degree());
            assertEquals(f, Polynomial.random(field, degree, new Random(seed)));
            assertEquals(
                    f.decimal().multiply(q.pow(degree)), f.shiftLeft(degree).decimal());
        }
        assertTrue(Polynomial.zero(field).shiftLeft(5).isZero());
    }

    @Law
    void coefficientsAreBytesIfTheyFit() {
        if (q.compareTo(BigInteger.valueOf(256)) > 0) {
            assertThrows(IllegalArgumentException.class, () -> Polynomial.fromBytes(field, new byte[1]));
            assertThrows(ArithmeticException.class, Polynomial.one(field)::toBytes);
            return;
        }
        for (Polynomial f : polynomials(9)) {
            byte[] bytes = f.toBytes();
            assertEquals(
                    f.coefficients(),
                    IntStream.range(0, bytes.length)
                            .mapToObj(i -> BigInteger.valueOf(bytes[i] & 0xff))
                            .toList());
            assertEquals(f, Polynomial.fromBytes(field, bytes));
        }
    }
}
