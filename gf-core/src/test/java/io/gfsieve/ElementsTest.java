package io.gfsieve;

import static java.math.BigInteger.ONE;
import static java.math.BigInteger.TWO;
import static java.math.BigInteger.ZERO;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.math.BigInteger;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Field's arithmetic on longs, and what it tells of one element. */
class ElementsTest {
    /** Each arithmetic on longs, at both ends of its range. */
    static Stream<Field> fieldsOfLongs() {
        Field two = Field.of(2);
        Field word = Field.of(Polynomial.parse(two, "x^21 + x^2 + 1"));
        return Stream.concat(
                Samples.fields().filter(field -> field.order().bitLength() < Long.SIZE),
                Stream.of(
                        Field.of(Long.MAX_VALUE - 24),
                        Field.of(Polynomial.parse(Field.of((1L << 61) - 1), "2x + 5")),
                        word,
                        Field.of(Polynomial.parse(two, "x^32 + x^7 + x^3 + x^2 + 1")),
                        Field.of(Polynomial.parse(two, "x^63 + x + 1")),
                        extension(word, 3),
                        extension(Field.of(256), 4),
                        extension(Field.of(3), 39),
                        extension(Field.of(9), 7),
                        extension(Field.of((1L << 31) + 11), 2)));
    }

    /** By a random modulus, which is seldom monic. */
    static Field extension(Field base, int degree) {
        Random random = new Random(degree);
        return Field.of(Stream.generate(() -> Samples.polynomial(base, degree, random))
                .filter(Polynomial::isIrreducible)
                .findFirst()
                .orElseThrow());
    }

    @ParameterizedTest
    @MethodSource("fieldsOfLongs")
    void longsAgreeWithBigIntegers(Field field) {
        Random random = new Random(1);
        BigInteger[] edges = {ZERO, ONE, field.order().subtract(ONE)};
        for (int i = 0; i < 16; i++) {
            BigInteger a = i < 9 ? edges[i % 3] : Samples.element(field, random);
            BigInteger b = i < 9 ? edges[i / 3] : Samples.element(field, random);
            long x = a.longValueExact();
            long y = b.longValueExact();
            assertEquals(field.add(a, b).longValueExact(), field.add(x, y));
            assertEquals(field.subtract(a, b).longValueExact(), field.subtract(x, y));
            assertEquals(field.negate(a).longValueExact(), field.negate(x));
            assertEquals(field.multiply(a, b).longValueExact(), field.multiply(x, y));
            assertEquals(field.pow(a, b).longValueExact(), field.pow(x, y));
            if (y != 0) {
                long exponent = i % 2 == 0 ? Long.MIN_VALUE : -i;
                assertEquals(field.divide(a, b).longValueExact(), field.divide(x, y));
                assertEquals(field.pow(b, BigInteger.valueOf(exponent)).longValueExact(), field.pow(y, exponent));
            }
        }
    }

    @ParameterizedTest
    @MethodSource("fieldsOfLongs")
    void longsAllocateNothing(Field field) {
        ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
        long a = field.order().subtract(ONE).longValueExact();
        long least = Long.MAX_VALUE;
        // The first round builds tables, and in any one the JVM may load something of its own.
        for (int round = 0; round < 5; round++) {
            long before = threads.getCurrentThreadAllocatedBytes();
            long zero = field.subtract(field.divide(field.pow(a, 2), a), field.add(a, field.multiply(a, 0)));
            least = Math.min(least, threads.getCurrentThreadAllocatedBytes() - before);
            assertEquals(0, zero);
        }
        assertEquals(0, least);
    }

    @ParameterizedTest
    @MethodSource("io.gfsieve.Samples#fields")
    void traceAndNormAreTheSumAndProductOfTheConjugates(Field field) {
        Random random = new Random(2);
        for (int i = 0; i < 4; i++) {
            BigInteger a = i == 0 ? ZERO : Samples.element(field, random);
            List<BigInteger> conjugates = Stream.iterate(a, c -> field.pow(c, field.characteristic()))
                    .limit(field.degree())
                    .toList();
            assertEquals(conjugates.stream().reduce(ZERO, field::add), field.trace(a));
            assertEquals(conjugates.stream().reduce(ONE, field::multiply), field.norm(a));
        }
    }

    @ParameterizedTest
    @MethodSource("io.gfsieve.Samples#fields")
    void squaresHaveTheirLesserRootAndOthersNone(Field field) {
        Random random = new Random(3);
        for (int i = 0; i < 5; i++) {
            BigInteger a = i == 0 ? ZERO : Samples.element(field, random);
            assertEquals(a.min(field.negate(a)), field.sqrt(field.multiply(a, a)));
            Polynomial square = Polynomial.ofCoefficients(field, List.of(ONE, ZERO, field.negate(a)));
            assertEquals(!square.isIrreducible(), field.isSquare(a));
            if (square.isIrreducible()) {
                assertThrows(ArithmeticException.class, () -> field.sqrt(a));
            }
        }
    }

    @ParameterizedTest
    @MethodSource("io.gfsieve.Samples#fields")
    void theMinimalPolynomialIsMonicIrreducibleAndHasTheElementAsARoot(Field field) {
        Random random = new Random(4);
        for (int i = 0; i < 5; i++) {
            BigInteger a = i < 2 ? BigInteger.valueOf(i) : Samples.element(field, random);
            Polynomial f = field.minimalPolynomial(a);
            assertEquals(field.modulus().map(Polynomial::field).orElse(field), f.field());
            assertTrue(f.isMonic() && f.isIrreducible(), f.toString());
            assertEquals(
                    ZERO, Polynomial.ofCoefficients(field, f.coefficients()).evaluate(a));
        }
    }

    @Test
    void ordersAreWhatCountingGives() {
        for (Field field : List.of(Field.of(2), Field.of(13), Field.of(2, 6), extension(Field.of(9), 2))) {
            for (long a = 1; a < field.order().longValue(); a++) {
                long order = 1;
                for (long power = a; power != 1; power = field.multiply(power, a)) {
                    order++;
                }
                assertEquals(order, field.multiplicativeOrder(a));
            }
        }
    }

    @Test
    void knowsTheAesField() {
        Field aes = Field.of(Polynomial.of(Field.of(2), 0x11b));
        assertEquals(0xc1, aes.multiply(0x57, 0x83));
        assertEquals(0xca, aes.inverse(0x53));
        assertEquals(51, aes.multiplicativeOrder(2));
        assertEquals(Polynomial.of(Field.of(2), 0x11d), aes.minimalPolynomial(3));
        assertEquals(List.of(1L, 0L, 1L, 2L), List.of(aes.trace(0x20), aes.trace(2), aes.norm(7), aes.sqrt(4)));
        assertEquals(8, aes.degree());
        assertEquals(Field.of(256), Field.of(2, 8));
    }

    @Test
    void methodReferencesStillFindTheBigIntegerForms() {
        Field field = Field.of(7);
        assertEquals(ONE, Stream.of(TWO).map(field::inverse).reduce(TWO, field::multiply));
    }

    @Test
    void errorsGiveTheValueAndTheRule() {
        Field bytes = Field.of(2, 8);
        Field wide = Field.of(Notation.parseInteger("2^64-2^32+1"));
        assertSays("256 is not an element of GF(2^8), whose elements are 0 to 255", () -> bytes.multiply(1, 256));
        assertSays("-1 is not an element", () -> bytes.add(-1, 0));
        assertSays("pass b & 0xff", () -> bytes.add((byte) 0x83, 0));
        assertSays("Field.of(Irreducibles.over(2).degree(64)", () -> Field.of(2, 64));
        assertSays("4294967297 is not an element", () -> bytes.multiply(1, (1L << 32) + 1));
        assertSays("0 has no inverse", () -> bytes.pow(0, -1));
        assertSays("0 has no multiplicative order", () -> bytes.multiplicativeOrder(0));
        assertSays("pass BigIntegers", () -> wide.multiply(2, 3));
        assertSays("pass BigIntegers", () -> wide.sqrt(4));
        assertSays("must be a prime, and 4 is not", () -> Field.of(4, 2));
        assertSays("degree 0 is out of range", () -> Field.of(2, 0));
        Field aes = Field.of(Polynomial.of(Field.of(2), 0x11b));
        assertSays(
                "GF(2^8) modulo x^8 + x^4 + x^3 + x^2 + 1 and GF(2^8) modulo x^8 + x^4 + x^3 + x + 1",
                () -> Polynomial.x(bytes).add(Polynomial.x(aes)));
    }

    static void assertSays(String piece, Executable call) {
        String message =
                String.valueOf(assertThrows(RuntimeException.class, call).getMessage());
        assertTrue(message.contains(piece), message);
    }
}
