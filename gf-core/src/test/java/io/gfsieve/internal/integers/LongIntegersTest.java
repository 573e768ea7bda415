package io.gfsieve.internal.integers;

import static java.math.BigInteger.ONE;
import static java.math.BigInteger.ZERO;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Against the JDK. A failure prints no value, which would have a million digits. */
class LongIntegersTest {
    private final Random random = new Random(9);

    private List<BigInteger> shapes(int bits) {
        return List.of(
                new BigInteger(bits, random).setBit(bits - 1),
                ONE.shiftLeft(bits).subtract(ONE),
                ONE.shiftLeft(bits - 1));
    }

    @ParameterizedTest
    @CsvSource({"600000, 560000", "1100000, 540000", "700000, 100", "530000, 40", "70000, 69000", "100, 600000"})
    void multipliesAndDivides(int first, int second) {
        for (BigInteger a : shapes(first)) {
            for (BigInteger b : shapes(second)) {
                assertTrue(a.multiply(b).negate().equals(LongIntegers.multiply(a.negate(), b)));
                assertTrue(Arrays.equals(a.divideAndRemainder(b), LongIntegers.divideAndRemainder(a, b)));
            }
        }
    }

    @Test
    void correctsAQuotientThatTheTopBitsOverrate() {
        BigInteger divisor = new BigInteger(600_000, random);
        BigInteger quotient = new BigInteger(1000, random);
        assertTrue(quotient.subtract(ONE)
                .equals(LongIntegers.divide(divisor.multiply(quotient).subtract(ONE), divisor)));
        assertTrue(ZERO.equals(LongIntegers.remainder(divisor.multiply(quotient), divisor)));
    }

    @Test
    void raisesToPowersAndWritesDigits() {
        for (long base : new long[] {2, 10, 65537}) {
            BigInteger power =
                    LongIntegers.pow(BigInteger.valueOf(base), 1_100_001 / (int) (Math.log(base) / Math.log(2)));
            assertTrue(power.equals(BigInteger.valueOf(base).pow(1_100_001 / (int) (Math.log(base) / Math.log(2)))));
            BigInteger shorter = BigInteger.valueOf(base).pow(20_001).shiftLeft(60_000);
            assertTrue(shorter.toString().equals(Radix.text(shorter, 10)));
            assertTrue(shorter.toString(16).equals(Radix.text(shorter, 16)));
        }
    }

    @Test
    void inversesAreTheJdks() {
        Random random = new Random(3);
        for (int bits = 2; bits < 700; bits += 1 + bits / 40) {
            BigInteger p = BigInteger.probablePrime(bits, random);
            for (int round = 0; round < 60; round++) {
                BigInteger some = new BigInteger(round < 20 ? bits : random.nextInt(bits), random);
                BigInteger a = (round % 3 == 0
                                ? p.divide(some.add(BigInteger.ONE))
                                : round % 3 == 1 ? some : some.negate())
                        .mod(p)
                        .max(BigInteger.ONE);
                assertEquals(a.modInverse(p), ModularInverse.of(a, p));
            }
        }
    }

    @Test
    void digitsOfWholeBitsGiveBackTheirValue() {
        Random random = new Random(4);
        for (int bits = 1; bits < 140; bits++) {
            BigInteger base = BigInteger.ONE.shiftLeft(bits);
            BigInteger value = new BigInteger(random.nextInt(20 * bits), random);
            BigInteger[] digits = Radix.digits(value, base);
            for (int i = 0; i < digits.length; i++) {
                assertEquals(value.shiftRight(i * bits).mod(base), digits[i]);
            }
            assertEquals(value, Radix.value(digits, base));
        }
    }
}
