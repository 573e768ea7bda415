package io.gfsieve.internal.ring.binary;

import static io.gfsieve.internal.ring.binary.BinarySchoolbook.product;
import static io.gfsieve.internal.ring.binary.BinarySchoolbook.remainder;
import static java.math.BigInteger.ONE;
import static java.math.BigInteger.TWO;
import static java.math.BigInteger.ZERO;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.gfsieve.internal.ring.Intervals;
import io.gfsieve.internal.ring.Modulus;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class BinaryRingTest {
    private final BinaryRing ring = new BinaryRing();
    private final Random random = new Random(2);

    /** Short products end at 4, the comb runs from 9 to 168, and other factors are halved. */
    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4, 5, 7, 8, 9, 10, 11, 13, 23, 24, 65, 168, 169, 339})
    void productsAgreeWithTheSchoolbook(int words) {
        for (int other : new int[] {0, 1, words - 1, words, 2 * words + 9}) {
            BigInteger a = ofDegree(64 * words - 1 - random.nextInt(64));
            BigInteger b = new BigInteger(64 * other, random);
            assertEquals(product(a, b), value(ring.multiply(ring.of(b), padded(a))), words + " by " + other);
        }
        BigInteger lone = ofDegree(64 * words);
        BigInteger shorter = ofDegree(64 * (words - 1));
        assertEquals(product(lone, shorter), value(ring.multiply(ring.of(lone), ring.of(shorter))));
        BigInteger ones = ones(64 * words);
        assertEquals(product(ones, ones), value(ring.multiply(ring.of(ones), ring.of(ones))));
    }

    @Test
    void wordProductsSurviveEveryPatternOfFullParts() {
        for (long x = 0; x < 16; x++) {
            for (long y = 0; y < 16; y++) {
                long[] a = {x * 0x1111111111111111L};
                long[] b = {y * 0x1111111111111111L};
                assertEquals(product(value(a), value(b)), value(ring.multiply(a, b)));
            }
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1, 63, 64, 65, 128, 191, 700, 2048})
    void divisionUndoesMultiplication(int degree) {
        for (int quotientDegree : new int[] {-1, 0, 64, 191, 192, 255, 256, 1500}) {
            for (BigInteger f : List.of(ofDegree(degree), ones(degree + 1))) {
                BigInteger quotient = quotientDegree < 0 ? ZERO : ofDegree(quotientDegree);
                BigInteger rest = new BigInteger(degree, random);
                long[] a = ring.of(product(quotient, f).xor(rest));
                assertEquals(quotient, value(ring.quotient(a, padded(f))));
                assertEquals(rest, value(ring.remainder(a, ring.of(f))));
            }
        }
    }

    /** One word, single words or blocks, vector loops; and each kind of tail, to reach each reduction. */
    @ParameterizedTest
    @ValueSource(
            ints = {1, 2, 31, 32, 33, 63, 64, 65, 127, 128, 129, 192, 193, 256, 257, 320, 448, 449, 576, 577, 640, 2100
            })
    void residuesAgreeWithTheSchoolbook(int degree) {
        BigInteger top = ONE.shiftLeft(degree);
        List<BigInteger> moduli = new ArrayList<>(List.of(ofDegree(degree), ones(degree + 1), top));
        for (int tail : new int[] {3, 14, 63, 90}) {
            moduli.add(top.or(new BigInteger(Math.min(degree, tail), random)));
        }
        moduli.add(top.or(ones(Math.min(degree, 63))));
        moduli.add(top.or(ones(Math.min(degree, 64))));
        for (int gap : new int[] {1, 63, 65, 319, 320, degree / 2, degree / 2 + 1}) {
            moduli.add(top.setBit(0).setBit(Math.max(0, degree - gap)));
        }
        for (BigInteger f : moduli) {
            Modulus<long[]> modulus = ring.modulo(padded(f));
            BigInteger a = ones(degree);
            BigInteger b = new BigInteger(2 * degree + 70, random);
            BigInteger square = remainder(product(a, a), f);
            BigInteger mixed = remainder(product(a, b), f);
            BigInteger exponent = BigInteger.valueOf(4L * degree + 3);
            BigInteger power = remainder(ONE.shiftLeft(exponent.intValue()), f);
            // A dense modulus changes to its table after some dozens of products.
            for (int round = 0; round < (degree < 200 ? 30 : 4); round++) {
                assertEquals(square, value(modulus.square(ring.of(a))));
                assertEquals(mixed, value(modulus.multiply(padded(a), ring.of(b))));
                assertEquals(square, value(modulus.squareRepeatedly(padded(a), 1)));
                assertEquals(power, value(modulus.pow(ring.of(remainder(TWO, f)), exponent)));
                assertEquals(ZERO, value(modulus.multiply(new long[0], ring.of(b))));
            }
            assertEquals(remainder(product(a, square), f), value(modulus.pow(ring.of(a), BigInteger.valueOf(3))));
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {32_768, 32_769})
    void theLargestTableAndTheDivisionBeyondItAgree(int degree) {
        long[] f = ring.of(ofDegree(degree));
        long[] rest = ring.of(ones(degree));
        long[] a = ring.add(ring.multiply(f, ring.of(ofDegree(degree - 1))), rest);
        Modulus<long[]> modulus = ring.modulo(f);
        for (int round = 0; round < 3; round++) {
            assertEquals(value(rest), value(modulus.multiply(ring.one(), a)));
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 31, 63, 64, 65, 300, 1023, 1024, 1100, 2500})
    void gcdsAndInversesAgreeWithTheSchoolbook(int degree) {
        for (int common : new int[] {0, 5, degree / 2, degree}) {
            for (int gap : new int[] {0, 1, 31, 32, 200}) {
                BigInteger factor = ofDegree(common);
                BigInteger a = product(factor, ofDegree(degree + gap));
                BigInteger b = product(factor, gap == 1 ? ones(degree) : ofDegree(degree));
                assertEquals(BinarySchoolbook.gcd(a, b), value(ring.gcd(padded(b), ring.of(a))));
            }
        }
        // Long quotients in the middle of the run.
        BigInteger larger = ofDegree(degree);
        BigInteger smaller = ZERO;
        BigInteger gcd = larger;
        for (int step : new int[] {1, 40, 2, 32, 31, 31, 1, 300, 1, 33, 3}) {
            BigInteger next = product(ofDegree(step), larger).xor(smaller);
            smaller = larger;
            larger = next;
        }
        assertEquals(gcd, value(ring.gcd(ring.of(larger), ring.of(smaller))));
        assertEquals(gcd, value(ring.gcd(new long[0], ring.of(gcd))));

        BigInteger a = ONE;
        BigInteger f = ofDegree(degree).setBit(0);
        for (BigInteger next = new BigInteger(degree, random); a.equals(ONE) && degree > 1; next = next.add(ONE)) {
            a = BinarySchoolbook.gcd(f, next).equals(ONE) ? remainder(next, f) : ONE;
        }
        assertEquals(ONE, remainder(product(a, value(ring.inverse(padded(a), ring.of(f)))), f));
    }

    @ParameterizedTest
    @ValueSource(ints = {1000, 4096, 5003})
    void intervalsAreProductsOfFrobeniusPowers(int degree) {
        Modulus<long[]> modulus = ring.modulo(ring.of(ONE.shiftLeft(degree).or(BigInteger.valueOf(0x409))));
        Intervals<long[]> intervals = modulus.intervals().orElseThrow();
        for (int[] run : new int[][] {{0, 1}, {9, 2 * intervals.stride()}, {40, 23}, {63, 30}, {5, 20}}) {
            long[] power = modulus.squareRepeatedly(ring.x(), run[0]);
            Intervals.DegreeRun<long[]> interval = intervals.next(power, run[0], run[1]);
            long[] product = ring.one();
            for (int i = 0; i < run[1]; i++) {
                power = modulus.square(power);
                product = modulus.multiply(product, ring.add(power, ring.x()));
            }
            assertEquals(
                    List.of(value(power), value(product)), List.of(value(interval.power()), value(interval.product())));
        }
    }

    @ParameterizedTest
    @CsvSource({"65, 5", "127, 5", "128, 6", "600, 8"})
    void theScreenFindsJustTheSmallFactors(int degree, int depth) {
        for (int round = 0; round < 150; round++) {
            BigInteger f = round % 2 == 0
                    ? ofDegree(degree)
                    : ONE.shiftLeft(degree).setBit(0).setBit(degree / 2 + random.nextInt(degree / 2));
            assertEquals(BinarySchoolbook.leastFactorDegree(f, depth) == 0 ? depth : -1, ring.screen(ring.of(f), 0));
        }
    }

    @Test
    void theScreenRejectsHalfOfTheLowTailsAndNoIrreducibleOne() {
        int rejected = 0;
        // The polynomial of the curves B-571 and K-571 has the tail 0x425.
        for (int tail = 0x401; tail < 0x501; tail += 2) {
            BigInteger f = BigInteger.valueOf(tail).setBit(571);
            boolean passes = ring.screen(ring.of(f), 20) == 20;
            assertTrue(passes || tail != 0x425);
            rejected += passes ? 0 : 1;
        }
        assertEquals(80, rejected, 20);
    }

    @Test
    void slicesAndLinearMapsTakeAnyLengths() {
        BigInteger a = ofDegree(200);
        for (int from : new int[] {0, 1, 64, 200, 201, 500}) {
            for (int bits : new int[] {0, 1, 64, 65, 1000}) {
                assertEquals(a.shiftRight(from).and(ones(bits)), value(ring.slice(ring.of(a), from, from + bits)));
            }
        }
        List<long[]> images =
                IntStream.range(0, 70).mapToObj(i -> ring.of(a.shiftLeft(i))).toList();
        BigInteger b = ofDegree(69);
        assertEquals(product(a, b), value(ring.linearMap(images).apply(padded(b))));
    }

    private BigInteger ofDegree(int degree) {
        return new BigInteger(degree, random).setBit(degree);
    }

    private static BigInteger ones(int bits) {
        return ONE.shiftLeft(bits).subtract(ONE);
    }

    private long[] padded(BigInteger a) {
        return Arrays.copyOf(ring.of(a), a.bitLength() / 64 + 3);
    }

    private BigInteger value(long[] a) {
        return ring.decimal(a);
    }
}
