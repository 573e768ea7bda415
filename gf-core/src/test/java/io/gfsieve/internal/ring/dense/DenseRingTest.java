package io.gfsieve.internal.ring.dense;

import static java.math.BigInteger.ONE;
import static java.math.BigInteger.ZERO;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.gfsieve.internal.field.Coefficients;
import io.gfsieve.internal.field.FiniteField;
import io.gfsieve.internal.integers.Radix;
import io.gfsieve.internal.ring.Modulus;
import io.gfsieve.internal.ring.Powers;
import io.gfsieve.internal.ring.Ring;
import io.gfsieve.internal.ring.SampleRings;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class DenseRingTest {
    private final Random random = new Random(12);

    /** Both sides of each change of representation, and of each change in how long a sum may grow. */
    static Stream<String> primes() {
        return Stream.of(
                "3",
                "251",
                "65537",
                "2^26-5",
                "2^26+15",
                "2^29-3",
                "2^31-1",
                "2^31+11",
                "2^61-1",
                "2^63+29",
                "2^64-2^32+1",
                "2^64-59",
                "2^64+13",
                "2^111-37",
                "2^112-75",
                "2^255-19");
    }

    static Stream<String> withPlanes() {
        return Stream.concat(primes(), Stream.of("2:2:1", "3:2", "3:5", "101:2", "2:2:2"));
    }

    static Stream<String> all() {
        return Stream.concat(
                withPlanes(),
                Stream.of(
                        "2^521-1",
                        "2:2",
                        "2:13",
                        "2:21",
                        "2:33",
                        "2:128",
                        "2:200",
                        "2:300",
                        "3:13",
                        "2^31-1:2",
                        "2^89-1:2",
                        "2:8:3",
                        "1031:2:2"));
    }

    @ParameterizedTest
    @MethodSource("all")
    void shortProductsAreTheSchoolbookOnes(String name) {
        Ring<long[]> ring = SampleRings.named(name);
        FiniteField slow = SampleRings.field(name);
        for (int degree : new int[] {-1, 0, 1, 2, 6, 7, 12}) {
            long[] a = SampleRings.dense(ring, degree, random);
            long[] b = SampleRings.dense(ring, random.nextInt(9), random);
            assertArrayEquals(
                    schoolbook(slow, ring.coefficients(a), ring.coefficients(b)),
                    ring.coefficients(ring.multiply(a, b)));
            assertArrayEquals(
                    schoolbook(slow, ring.coefficients(a), ring.coefficients(a)),
                    ring.coefficients(ring.multiply(a, a)));
            assertArrayEquals(a, ring.subtract(ring.add(a, b), b));
            assertArrayEquals(a, ring.of(ring.decimal(a)));
        }
    }

    @ParameterizedTest
    @MethodSource("withPlanes")
    void productsAgreeOnBothSidesOfTheCutOff(String name) {
        Ring<long[]> ring = SampleRings.named(name);
        Coefficients field = ring.field().coefficients();
        for (boolean square : ring.order().testBit(0) ? List.of(false, true) : List.of(false)) {
            int cutOff = least(n -> DensePrices.transformsPay(field, n, n, 0, 2 * n - 1, 2 * n - 1, square, false));
            for (int length : new int[] {cutOff - 1, cutOff, cutOff + 1, 3 * cutOff / 2, 2 * cutOff}) {
                long[] a = SampleRings.dense(ring, length - 1, random);
                long[] b = square ? a : SampleRings.dense(ring, length - 1, random);
                assertArrayEquals(field.product(a, b.clone(), 0, 2 * length - 1), ring.multiply(a, b));
            }
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"3", "2^31-1"})
    void everySizeOfTransformMultiplies(String name) {
        Ring<long[]> ring = SampleRings.named(name);
        Coefficients field = ring.field().coefficients();
        for (int size = Fft.sizeFor(1); size <= 1024; size = Fft.sizeFor(2 * size + 1)) {
            long[] a = SampleRings.dense(ring, size + 2, random);
            long[] b = SampleRings.dense(ring, size - 3, random);
            int planes = field.planeCount(size + 3);
            assertArrayEquals(
                    field.product(a, b, 0, 2 * size),
                    new Spectrum(field, a, size, planes).times(new Spectrum(field, b, size, planes), 0, 2 * size));
        }
    }

    @ParameterizedTest
    @MethodSource("primes")
    void theLargestCoefficientsDoNotOverflow(String name) {
        for (int length : new int[] {1, 2, 3, 63, 64, 65, 130}) {
            checkLargestCoefficients(name, length, true);
        }
    }

    @Tag("long")
    @ParameterizedTest
    @ValueSource(strings = {"65537", "1048573", "2^31-1", "2^61-1", "2^64-59", "2^111-37", "2^255-19"})
    void transformsAreExactAtTheLongestThatTheirPlanesAllow(String name) {
        Coefficients field = SampleRings.named(name).field().coefficients();
        int[] limits = IntStream.range(16, 1 << 16)
                .filter(length -> field.planeCount(length) != field.planeCount(length + 1))
                .toArray();
        assertTrue(limits.length > 0);
        for (int length : limits) {
            checkLargestCoefficients(name, length, false);
            checkLargestCoefficients(name, length + 1, false);
        }
    }

    /** With all coefficients c, a square has c^2 times the number of pairs. The stored form of c is the large one. */
    private static void checkLargestCoefficients(String name, int length, boolean alsoSchoolbook) {
        Coefficients field = SampleRings.named(name).field().coefficients();
        BigInteger p = field.field().order();
        int planes = field.planeCount(length);
        int bits = (p.bitLength() + (field.width() > 1 ? 1 : 0) + planes - 1) / planes;
        BigInteger everyDigitLarge = ZERO;
        for (int i = 1; i * bits < p.bitLength(); i++) {
            everyDigitLarge = everyDigitLarge.setBit(i * bits - 1);
        }
        long[] storedOne = field.zeros(1);
        storedOne[0] = 1;
        BigInteger half = p.shiftRight(1);
        BigInteger top = ONE.shiftLeft(p.bitLength() - 1).subtract(ONE);
        for (BigInteger stored : List.of(p.subtract(ONE), half, half.add(ONE), top, half.or(everyDigitLarge))) {
            BigInteger c = stored.multiply(field.get(storedOne, 0)).mod(p);
            BigInteger[] coefficients = new BigInteger[length];
            Arrays.fill(coefficients, c);
            BigInteger[] square = new BigInteger[2 * length - 1];
            BigInteger cSquared = c.multiply(c).mod(p);
            Arrays.setAll(
                    square,
                    k -> cSquared.multiply(BigInteger.valueOf(length - Math.abs(k + 1L - length)))
                            .mod(p));
            long[] a = field.pack(coefficients);
            long[] expected = field.pack(square);
            Spectrum spectrum = new Spectrum(field, a, Fft.sizeFor(square.length), planes);
            assertArrayEquals(expected, spectrum.times(spectrum, 0, square.length));
            if (alsoSchoolbook) {
                assertArrayEquals(expected, field.product(a, a, 0, square.length));
                assertArrayEquals(expected, field.product(a, a.clone(), 0, square.length));
            }
        }
    }

    @ParameterizedTest
    @MethodSource("all")
    void dividesBackOnBothSidesOfTheCutOff(String name) {
        Ring<long[]> ring = SampleRings.named(name);
        Coefficients field = ring.field().coefficients();
        int cutOff = ring.field().dimension() > 5 || ring.order().bitLength() > 300
                ? 9
                : least(n -> DensePrices.barrettPays(field, n, n, n - 1, true));
        for (int n : new int[] {1, 2, cutOff - 1, cutOff, 3 * cutOff / 2}) {
            for (int tail : new int[] {n, n / 2 + 1, 1, 0}) {
                long[] leading = ring.of(ring.order()
                        .pow(n)
                        .multiply(SampleRings.element(ring, random).max(ONE)));
                long[] f = ring.add(leading, SampleRings.dense(ring, tail - 1, random));
                Modulus<long[]> modulus = ring.modulo(f);
                for (int digits : tail == n ? new int[] {0, 1, n - 1, 2 * n + 2} : new int[] {n}) {
                    long[] quotient = SampleRings.dense(ring, digits - 1, random);
                    long[] rest = SampleRings.dense(ring, n - 1, random);
                    long[] a = ring.add(ring.multiply(quotient, f), rest);
                    assertArrayEquals(quotient, ring.quotient(a, f));
                    assertArrayEquals(rest, ring.remainder(a, f));
                    assertArrayEquals(rest, modulus.reduce(a));
                }
            }
        }
    }

    @ParameterizedTest
    @MethodSource("primes")
    void modularProductsAgreeOnBothSidesOfTheCutOff(String name) {
        Ring<long[]> ring = SampleRings.named(name);
        int cutOff = least(n -> !DensePrices.fusingPays(ring.field().coefficients(), n, n));
        for (int n : new int[] {1, 2, 3, 7, 8, cutOff - 1, cutOff}) {
            long[] f = SampleRings.dense(ring, n, random);
            long[] a = SampleRings.dense(ring, n - 1, random);
            long[] b = SampleRings.dense(ring, random.nextInt(n + 1) - 1, random);
            Modulus<long[]> modulus = ring.modulo(f);
            assertArrayEquals(ring.remainder(ring.multiply(a, b), f), modulus.multiply(a, b));
            assertArrayEquals(ring.remainder(ring.multiply(a, a.clone()), f), modulus.square(a));
            int exponent = 4 * n + 3;
            assertArrayEquals(
                    ring.remainder(ring.of(ring.order().pow(exponent)), f),
                    modulus.pow(modulus.reduce(ring.x()), BigInteger.valueOf(exponent)));
        }
    }

    /** Builds the remainders upwards from a known gcd, with short quotients and long ones. */
    @ParameterizedTest
    @MethodSource("all")
    void findsAKnownGcd(String name) {
        Ring<long[]> ring = SampleRings.named(name);
        for (int degree : new int[] {0, 3}) {
            long[] gcd = SampleRings.dense(ring, degree, random);
            long[] larger = gcd;
            long[] smaller = ring.of(ZERO);
            for (int step : ring.order().bitLength() < 70 && !name.contains(":")
                    ? new int[] {1, 1, 2, 15, 1, 16, 1}
                    : new int[] {1, 2, 1}) {
                long[] next = ring.add(ring.multiply(SampleRings.dense(ring, step, random), larger), smaller);
                smaller = larger;
                larger = next;
            }
            assertArrayEquals(ring.monic(gcd), ring.gcd(larger, smaller));
            assertArrayEquals(ring.monic(gcd), ring.gcd(smaller, larger));
            assertArrayEquals(ring.monic(gcd), ring.gcd(ring.of(ZERO), gcd));
        }
    }

    /** Modulo an irreducible, the symbol is Euler's criterion in the field that it defines; and it is multiplicative. */
    @ParameterizedTest
    @ValueSource(strings = {"3", "5", "2^26-5", "2^31-1", "2^63-25", "2^64-59", "2^89-1", "3:2", "3:3", "1031:2"})
    void jacobiSymbolsAreEulersCriterion(String name) {
        Ring<long[]> ring = SampleRings.named(name);
        for (int round = ring.order().bitLength() < 8 ? 60 : 8; round > 0; round--) {
            long[] a = SampleRings.dense(ring, random.nextInt(25), random);
            long[] product = SampleRings.dense(ring, 0, random);
            int expected = 1;
            for (int factors = 1 + random.nextInt(3); factors > 0; factors--) {
                long[] f = SampleRings.irreducible(ring, 1 + random.nextInt(3), random);
                BigInteger half = ring.order().pow(ring.degree(f)).shiftRight(1);
                long[] power = ring.modulo(f).pow(ring.remainder(a, f), half);
                expected *= ring.degree(power) < 0 ? 0 : ring.equal(power, ring.one()) ? 1 : -1;
                product = ring.multiply(product, f);
            }
            assertEquals(expected, ring.jacobiSymbol(a, product));
        }
    }

    @ParameterizedTest
    @MethodSource("all")
    void linearMapsAreSumsOfMultiples(String name) {
        Ring<long[]> ring = SampleRings.named(name);
        for (int rows : new int[] {1, 70}) {
            List<long[]> images = new ArrayList<>();
            long[] factors = SampleRings.dense(ring, rows - 1, random);
            long[] sum = ring.of(ZERO);
            for (int i = 0; i < rows; i++) {
                images.add(SampleRings.dense(ring, random.nextInt(12) - 1, random));
                sum = ring.add(sum, ring.multiply(ring.slice(factors, i, i + 1), images.get(i)));
            }
            assertArrayEquals(sum, ring.linearMap(images).apply(factors));
        }
    }

    /** Also next to a long carry. */
    @ParameterizedTest
    @ValueSource(strings = {"3", "65537", "2^89-1", "2:13", "3:13"})
    void neighbouringDecimalEquivalentsHaveTheirOwnDigits(String name) {
        Ring<long[]> ring = SampleRings.named(name);
        BigInteger high = ring.decimal(SampleRings.dense(ring, 90, random));
        for (int zeros : new int[] {1, 2, 12, 13, 14, 30}) {
            for (int offset : new int[] {-2, -1, 0, 1, -1, 100_000}) {
                BigInteger decimal = high.multiply(ring.order().pow(zeros)).add(BigInteger.valueOf(offset));
                assertArrayEquals(Radix.digits(decimal, ring.order()), ring.coefficients(ring.of(decimal)));
            }
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 5, 20, 70, 300, 1000, 3000})
    void windowsOfEveryWidthGiveThePower(int bits) {
        Ring<long[]> ring = SampleRings.named("2^31-1");
        BigInteger exponent = new BigInteger(bits, random).setBit(bits - 1).shiftLeft(bits % 3);
        BigInteger base = SampleRings.element(ring, random);
        long[] power = Powers.byWindows(ring.modulo(ring.x()), ring.of(base), exponent);
        assertEquals(base.modPow(exponent, ring.order()), ring.decimal(power));
    }

    private static int least(IntPredicate passes) {
        return IntStream.range(4, 4000).filter(passes).findFirst().orElseThrow();
    }

    private static BigInteger[] schoolbook(FiniteField field, BigInteger[] a, BigInteger[] b) {
        BigInteger[] product = new BigInteger[a.length == 0 ? 0 : a.length + b.length - 1];
        Arrays.fill(product, ZERO);
        for (int i = 0; i < a.length; i++) {
            for (int j = 0; j < b.length; j++) {
                product[i + j] = field.add(product[i + j], field.multiply(a[i], b[j]));
            }
        }
        return product;
    }

    /** Such arrays are multiplied and divided in parts, which the planted quotient and remainder check against each other. */
    @Tag("long")
    @Test
    void longArraysOfWideElementsDivideAndMultiplyAlike() {
        Ring<long[]> ring = SampleRings.named("2^2203-1");
        long[] quotient = SampleRings.dense(ring, 21_000, random);
        long[] divisor = SampleRings.dense(ring, 2, random);
        long[] remainder = SampleRings.dense(ring, 1, random);
        long[] product = ring.multiply(quotient, divisor);
        assertArrayEquals(
                ring.slice(ring.multiply(ring.slice(quotient, 10_400, 10_600), divisor), 2, 200),
                ring.slice(product, 10_402, 10_600));
        long[] a = ring.add(product, remainder);
        assertArrayEquals(quotient, ring.quotient(a, divisor));
        assertArrayEquals(remainder, ring.remainder(a, divisor));
    }
}
