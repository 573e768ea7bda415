package io.gfsieve.internal.integers;

import static java.math.BigInteger.ONE;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigInteger;
import org.junit.jupiter.api.Test;

/** Numbers so long that the test of primality must watch the clock. */
class LargePrimesTest {
    /** By Proth's theorem, k·2^n + 1 with k below 2^n is prime if some number's ((N - 1) / 2)-th power is -1. */
    @Test
    void aProthPrimeIsPrimeAndItsSquareIsNot() {
        BigInteger prime = BigInteger.valueOf(3).shiftLeft(2208).add(ONE);
        assertEquals(prime.subtract(ONE), BigInteger.valueOf(11).modPow(prime.shiftRight(1), prime));
        assertTrue(Primes.isPrime(prime, Deadline.NEVER));
        assertFalse(Primes.isPrime(prime.pow(2), Deadline.NEVER));
    }
}
