package io.gfsieve.internal.integers;

import static java.math.BigInteger.ONE;

import java.math.BigInteger;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.concurrent.ConcurrentHashMap;

/**
 * Factors p^e - 1, the number of non-zero elements of a field. It is first split into the values of the cyclotomic
 * polynomials, which are much smaller; each then gets trial division, rho and ECM. Results are kept, failures too, so
 * a file of polynomials of one degree spends the budget once.
 */
public final class GroupOrders {
    private static final int TRIALS = 1 << 14;

    /** Numbers up to this size take milliseconds at worst, so they are finished whatever the budget. */
    private static final int EASY_BITS = 64;

    /** The same for recognising a prime, and for a short try of rho. */
    private static final int EASY_PRIME_BITS = 1024;

    private final Duration budget;
    private final List<BigInteger> supplied;
    private final Map<List<Object>, Factored> known = new ConcurrentHashMap<>();

    public GroupOrders(Duration budget, List<BigInteger> suppliedPrimes) {
        this.budget = budget;
        this.supplied = suppliedPrimes;
    }

    /** The factors that cost next to nothing. */
    public Factored quickly(BigInteger p, int exponent) {
        return factor(p, exponent, Duration.ZERO);
    }

    /** The factors that the budget allows. */
    public Factored fully(BigInteger p, int exponent) {
        Factored quick = quickly(p, exponent);
        return quick.isComplete() ? quick : factor(p, exponent, budget);
    }

    private Factored factor(BigInteger p, int exponent, Duration allowed) {
        List<Object> key = List.of(p, exponent, allowed);
        Factored result = known.get(key);
        if (result == null) {
            result = compute(p, exponent, Deadline.after(allowed));
            known.put(key, result);
        }
        return result;
    }

    private Factored compute(BigInteger p, int exponent, Deadline deadline) {
        List<BigInteger> primes = new ArrayList<>(supplied);
        // Smallest first, so that a hopeless number does not starve the easy ones.
        Queue<BigInteger> open = new PriorityQueue<>();
        for (int d = 1; d <= exponent; d++) {
            if (exponent % d == 0) {
                open.add(divideByTrial(Factored.of(cyclotomic(d, p), supplied).rest(), d, primes));
            }
        }
        while (!open.isEmpty()) {
            BigInteger n = open.remove();
            try {
                if (Primes.isPrime(n, limit(n, EASY_PRIME_BITS, deadline))) {
                    primes.add(n);
                } else if (!n.equals(ONE)) {
                    BigInteger divisor = divisor(n, deadline);
                    open.add(divisor);
                    open.add(n.divide(divisor));
                }
            } catch (Deadline.Expired e) {
                // It stays in the result's unfactored rest.
            }
        }
        return Factored.of(p.pow(exponent).subtract(ONE), primes);
    }

    private static BigInteger divisor(BigInteger n, Deadline deadline) {
        Optional<BigInteger> small = Rho.divisor(n, Rho.FEW_STEPS, limit(n, EASY_PRIME_BITS, deadline));
        if (small.isPresent()) {
            return small.get();
        }
        Deadline limit = limit(n, EASY_BITS, deadline);
        BigInteger root = n.sqrt();
        return root.pow(2).equals(n)
                ? root
                : Rho.divisor(n, Rho.MANY_STEPS, limit).orElseGet(() -> Ecm.divisor(n, limit));
    }

    private static Deadline limit(BigInteger n, int easyBits, Deadline deadline) {
        return n.bitLength() <= easyBits ? Deadline.NEVER : deadline.check();
    }

    private static BigInteger cyclotomic(int index, BigInteger p) {
        BigInteger numerator = ONE;
        BigInteger denominator = ONE;
        for (int d = 1; d <= index; d++) {
            int sign = index % d == 0 ? Primes.mobius(index / d) : 0;
            if (sign > 0) {
                numerator = numerator.multiply(p.pow(d).subtract(ONE));
            } else if (sign < 0) {
                denominator = denominator.multiply(p.pow(d).subtract(ONE));
            }
        }
        return numerator.divide(denominator);
    }

    /** A prime factor of the cyclotomic value of index d divides d or is 1 modulo d, so only those are tried. */
    private static BigInteger divideByTrial(BigInteger value, int d, List<BigInteger> primes) {
        BigInteger rest = value;
        for (int prime : Primes.primeDivisors(d)) {
            rest = divideOut(rest, prime, primes);
        }
        for (long k = 1; k <= TRIALS && BigInteger.valueOf(k * d + 1).pow(2).compareTo(rest) <= 0; k++) {
            Deadline.checkInterrupt();
            rest = divideOut(rest, k * d + 1, primes);
        }
        return rest;
    }

    private static BigInteger divideOut(BigInteger value, long trial, List<BigInteger> primes) {
        BigInteger prime = BigInteger.valueOf(trial);
        BigInteger rest = Factored.without(value, prime);
        if (!rest.equals(value)) {
            primes.add(prime);
        }
        return rest;
    }
}
