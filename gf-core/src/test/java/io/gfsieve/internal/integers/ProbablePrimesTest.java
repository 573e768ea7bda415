package io.gfsieve.internal.integers;

import static java.math.BigInteger.ONE;
import static java.math.BigInteger.TWO;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigInteger;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ProbablePrimesTest {
    @Test
    void agreesWithTheJdk() {
        Random random = new Random(3);
        for (int round = 0; round < 3000; round++) {
            BigInteger n = new BigInteger(40 + round % 60, random).setBit(33);
            assertEquals(n.isProbablePrime(100), ProbablePrimes.passes(n, Deadline.NEVER), n::toString);
        }
    }

    /** The last is a square. */
    @ParameterizedTest
    @ValueSource(longs = {3215031751L, 2152302898747L, 3825123056546413051L, 1194649})
    void lucasRefusesWhatPassesToBaseTwo(long composite) {
        assertTrue(ProbablePrimes.passesMillerRabin(BigInteger.valueOf(composite), TWO, Deadline.NEVER));
        assertFalse(ProbablePrimes.passesLucas(BigInteger.valueOf(composite), Deadline.NEVER));
    }

    @Test
    void takesOverFromTheJdkOnLargeNumbers() {
        BigInteger wagstaff = ONE.shiftLeft(2617).add(ONE).divide(BigInteger.valueOf(3));
        assertTrue(Primes.isPrime(wagstaff, Deadline.NEVER));
        assertFalse(Primes.isPrime(ONE.shiftLeft(2609).add(ONE).divide(BigInteger.valueOf(3)), Deadline.NEVER));
    }
}
