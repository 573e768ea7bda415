package io.gfsieve;

import static java.math.BigInteger.ONE;
import static java.math.BigInteger.TWO;
import static java.math.BigInteger.ZERO;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import cc.redberry.rings.poly.PolynomialFactorDecomposition;
import cc.redberry.rings.poly.univar.UnivariateFactorization;
import cc.redberry.rings.poly.univar.UnivariatePolynomialZp64;
import java.math.BigInteger;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class PolynomialTest {
    @ParameterizedTest
    @MethodSource("io.gfsieve.Samples#fields")
    void multipliesAsTheDefinitionSaysAndDividesBack(Field field) {
        Random random = new Random(2);
        // The last round is past the degree at which products over a prime field change to transforms.
        int longest = field.modulus().isEmpty() ? 130 : 20;
        for (int round = 0; round < 10; round++) {
            int least = round < 9 ? 0 : longest;
            int degrees = field.order().equals(TWO) ? 200 : 12;
            Polynomial a = Samples.polynomial(field, least + random.nextInt(degrees), random);
            Polynomial b = Samples.polynomial(field, least + 1 + random.nextInt(degrees), random);
            Polynomial product = a.multiply(b);
            for (int k = 0; k <= a.degree() + b.degree(); k++) {
                BigInteger sum = ZERO;
                for (int i = 0; i <= k; i++) {
                    sum = field.add(sum, field.multiply(a.coefficient(i), b.coefficient(k - i)));
                }
                assertEquals(sum, product.coefficient(k));
            }
            Polynomial rest = Samples.polynomial(field, b.degree() - 1, random);
            assertEquals(a, product.add(rest).divide(b));
            assertEquals(rest, product.add(rest).remainder(b));
            assertEquals(product, product.add(rest).subtract(rest));
            assertEquals(b.monic(), product.gcd(b));
        }
    }

    @ParameterizedTest
    @MethodSource("io.gfsieve.Samples#fields")
    void decimalEquivalentsGoBothWaysAtAnySize(Field field) {
        Random random = new Random(3);
        for (int degree : new int[] {0, 1, 19, 31, 39, 62, 63, 64, 300}) {
            Polynomial f = Samples.polynomial(field, degree, random);
            BigInteger horner = f.coefficients().stream()
                    .reduce(ZERO, (sum, c) -> sum.multiply(field.order()).add(c));
            assertEquals(horner, f.decimal());
            assertEquals(degree, Polynomial.of(field, horner).degree());
            assertEquals(degree, Polynomial.of(field, field.order().pow(degree)).degree());
            assertEquals(
                    degree - 1,
                    Polynomial.of(field, field.order().pow(degree).subtract(ONE))
                            .degree());
        }
    }

    @ParameterizedTest
    @MethodSource("io.gfsieve.Samples#fields")
    void factorsAreIrreducibleAndMultiplyBack(Field field) {
        Random random = new Random(4);
        for (int round = field.order().bitLength() > 20 ? 2 : 30; round > 0; round--) {
            Polynomial repeated = Samples.polynomial(field, 2, random);
            Polynomial f =
                    Samples.polynomial(field, 3, random).multiply(repeated).multiply(repeated);
            Polynomial product = Polynomial.of(field, 1);
            for (Factor factor : f.factors()) {
                assertTrue(factor.polynomial().isIrreducible());
                for (int i = 0; i < factor.multiplicity(); i++) {
                    product = product.multiply(factor.polynomial());
                }
            }
            assertEquals(f.monic(), product);
        }
    }

    @Tag("long")
    @ParameterizedTest
    @CsvSource({"2, 700, 12", "3, 60, 150", "1009, 30, 80", "2147483647, 20, 60"})
    void factorsLongerPolynomialsAsRingsDoes(long p, int maxDegree, int rounds) {
        factorsAsRingsDoes(p, maxDegree, rounds);
    }

    @ParameterizedTest
    @CsvSource({"2, 40, 400", "7, 24, 200", "4294967311, 8, 40"})
    void factorsAsRingsDoes(long p, int maxDegree, int rounds) {
        Field field = Field.of(p);
        Random random = new Random(p);
        for (int round = 0; round < rounds; round++) {
            Polynomial f = Samples.polynomial(field, 2 + random.nextInt(maxDegree), random);
            if (f.toString().indexOf('+') < 0) {
                continue; // Rings leaves a single term unfactored.
            }
            long[] ascending = IntStream.rangeClosed(0, f.degree())
                    .mapToLong(i -> f.coefficient(i).longValue())
                    .toArray();
            PolynomialFactorDecomposition<UnivariatePolynomialZp64> theirs =
                    UnivariateFactorization.Factor(UnivariatePolynomialZp64.create(p, ascending));
            Set<Factor> expected = new HashSet<>();
            for (int i = 0; i < theirs.size(); i++) {
                UnivariatePolynomialZp64 factor = theirs.get(i);
                List<BigInteger> descending = IntStream.rangeClosed(0, factor.degree())
                        .mapToObj(j -> BigInteger.valueOf(factor.get(factor.degree() - j)))
                        .toList();
                Polynomial ours = Polynomial.ofCoefficients(field, descending).monic();
                expected.add(new Factor(ours, theirs.getExponent(i)));
                assertTrue(ours.isIrreducible(), ours::toString);
            }
            assertEquals(expected, new HashSet<>(f.factors()), f::toString);
            assertEquals(expected.equals(Set.of(new Factor(f.monic(), 1))), f.isIrreducible(), f::toString);
        }
    }

    @Test
    void seesFactorsWhoseDegreesAllDivideTheWhole() {
        Field field = Field.of(2);
        Polynomial f = Polynomial.parse(field, "x^31 + x^3 + 1");
        assertFalse(f.multiply(f.reciprocal()).isIrreducible());
    }

    @ParameterizedTest
    @CsvSource({"2, 10", "3, 6", "4, 4", "9, 3", "25, 2", "7, 1"})
    void testsAgreeWithTheCountingFormulas(int order, int degree) {
        Field field = Field.of(order);
        long first = (long) Math.pow(order, degree);
        List<Polynomial> all = LongStream.range(first, 2 * first)
                .mapToObj(n -> Polynomial.of(field, n))
                .toList();
        assertEquals(
                Counts.irreducible(field, degree).longValue(),
                all.stream().filter(Polynomial::isIrreducible).count());
        assertEquals(
                Counts.primitive(field, degree, Effort.standard()).longValue(),
                all.stream().filter(Polynomial::isPrimitive).count());
    }

    @Test
    void handlesHighMultiplicitiesAndDegrees() {
        Field field = Field.of(2);
        assertEquals(
                List.of(new Factor(Polynomial.of(field, 3), 65536)),
                Polynomial.parse(field, "x^65536+1").factors());
        assertTrue(Polynomial.parse(field, "x^9689+x^84+1").isIrreducible());
        assertFalse(Polynomial.parse(field, "x^9689+x^85+1").isIrreducible());
    }

    @Test
    void refusesMixedFieldsAndDivisionByZero() {
        Polynomial f = Polynomial.of(Field.of(2), 7);
        assertThrows(IllegalArgumentException.class, () -> f.add(Polynomial.of(Field.of(3), 7)));
        assertThrows(ArithmeticException.class, () -> f.remainder(Polynomial.of(Field.of(2), 0)));
    }

    @Test
    void refusesSignedBytesAsCoefficients() {
        Field bytes = Field.of(256);
        String message = assertThrows(
                        IllegalArgumentException.class, () -> Polynomial.ofCoefficients(bytes, (byte) 0xca, (byte) 3))
                .getMessage();
        assertTrue(message.contains("-54 is not an element") && message.contains("b & 0xff"), message);
        assertThrows(IllegalArgumentException.class, () -> Polynomial.minimalPolynomial(bytes, 1, (byte) 0x80));
        assertThrows(IllegalArgumentException.class, () -> Polynomial.ofCoefficients(Field.of(65536), (short) 0x8001));
        assertEquals("x + 1", Polynomial.ofCoefficients(bytes, 1, -1).toString());
        assertEquals("x + 2", Polynomial.ofCoefficients(Field.of(7), 1, -5).toString());
    }

    @Test
    void isEqualInAllItsForms() {
        Field field = Field.of(7);
        Polynomial fromDigits = Polynomial.ofCoefficients(field, 0, 0, 1, 3);
        assertEquals(1, fromDigits.degree());
        assertEquals(Polynomial.x(field).add(Polynomial.of(field, 3)), fromDigits);
        assertEquals(Polynomial.of(field, 10), fromDigits);
        assertEquals(Polynomial.of(field, 10).hashCode(), fromDigits.hashCode());
        assertEquals(Polynomial.zero(field), Polynomial.ofCoefficients(field, 0, 0));
    }
}
