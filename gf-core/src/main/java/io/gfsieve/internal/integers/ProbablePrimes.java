package io.gfsieve.internal.integers;

import static java.math.BigInteger.ONE;
import static java.math.BigInteger.TWO;

import java.math.BigInteger;
import java.util.random.RandomGenerator;

/**
 * The test that the JDK gives a large number, two rounds of Miller and Rabin's and one of Lucas's, in a form that can be
 * stopped. No composite is known to pass both kinds.
 */
final class ProbablePrimes {
    private static final int ROUNDS = 2;

    private ProbablePrimes() {}

    /** For a number above 2^31. */
    static boolean passes(BigInteger n, Deadline deadline) {
        // Not small bases: every factor of p^e - 1 that matters here passes to base p.
        RandomGenerator random = new SplitMix64(0);
        for (int round = 0; round < ROUNDS; round++) {
            if (!n.testBit(0)
                    || !passesMillerRabin(
                            n, Uniform.below(n.shiftRight(1), random).add(TWO), deadline)) {
                return false;
            }
        }
        return passesLucas(n, deadline);
    }

    /** Modulo a prime, the power n - 1 is 1, and no square root of 1 but 1 and -1 is met on the way. */
    static boolean passesMillerRabin(BigInteger n, BigInteger base, Deadline deadline) {
        BigInteger minusOne = n.subtract(ONE);
        int twos = minusOne.getLowestSetBit();
        BigInteger power = ONE;
        for (int bit = minusOne.bitLength() - 1; bit > 0; bit--) {
            deadline.check();
            power = power.multiply(power).mod(n);
            power = minusOne.testBit(bit) ? power.multiply(base).mod(n) : power;
            if (bit <= twos && (power.equals(minusOne) || (bit == twos && power.equals(ONE)))) {
                return true;
            }
        }
        return false;
    }

    /** Modulo a prime where t^2 - 4 is no square, the roots of x^2 - tx + 1 have the power n + 1 equal to 1. */
    static boolean passesLucas(BigInteger n, Deadline deadline) {
        BigInteger root = n.sqrt();
        if (root.multiply(root).equals(n)) {
            return false;
        }
        // Only a square has the symbol 1 for every t.
        long trace = 3;
        while (jacobi(trace * trace - 4, n) == 1) {
            trace++;
        }
        BigInteger t = BigInteger.valueOf(trace);
        BigInteger exponent = n.add(ONE);
        // The sums of the roots' k-th powers, and of their next.
        BigInteger low = TWO;
        BigInteger high = t;
        for (int bit = exponent.bitLength() - 1; bit >= 0; bit--) {
            deadline.check();
            BigInteger middle = low.multiply(high).subtract(t).mod(n);
            BigInteger kept = exponent.testBit(bit) ? high : low;
            BigInteger doubled = kept.multiply(kept).subtract(TWO).mod(n);
            low = exponent.testBit(bit) ? middle : doubled;
            high = exponent.testBit(bit) ? doubled : middle;
        }
        return low.equals(TWO) && high.equals(t);
    }

    /** The Jacobi symbol of a positive number over an odd one, by quadratic reciprocity. */
    private static int jacobi(long a, BigInteger n) {
        if (n.equals(ONE) || a == 0) {
            return n.equals(ONE) ? 1 : 0;
        }
        int twos = Long.numberOfTrailingZeros(a);
        BigInteger odd = BigInteger.valueOf(a >>> twos);
        boolean flips = (twos % 2 == 1 && n.testBit(1) != n.testBit(2)) != (odd.testBit(1) && n.testBit(1));
        return (flips ? -1 : 1) * jacobi(n.mod(odd).longValue(), odd);
    }
}
