package io.gfsieve.internal.integers;

import static java.math.BigInteger.ONE;
import static java.math.BigInteger.TWO;
import static java.math.BigInteger.ZERO;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.Collection;
import java.util.Optional;

/** The value at a prime p of the cyclotomic polynomial of an index. p^e - 1 is the product of those whose index divides e. */
public final class Cyclotomic {
    private static final int TRIALS = 1 << 14;

    private final BigInteger p;
    private final int index;

    public Cyclotomic(BigInteger p, int index) {
        this.p = p;
        this.index = index;
    }

    /** About how many bits the value has. */
    double bits() {
        return Primes.totient(index) * Radix.log2(p);
    }

    public BigInteger value() {
        BigInteger numerator = ONE;
        BigInteger denominator = ONE;
        for (int d : Primes.divisors(index)) {
            int sign = Primes.mobius(index / d);
            if (sign > 0) {
                numerator = numerator.multiply(p.pow(d).subtract(ONE));
            } else if (sign < 0) {
                denominator = denominator.multiply(p.pow(d).subtract(ONE));
            }
        }
        return numerator.divide(denominator);
    }

    /**
     * Moves the small primes of a divisor of the value to a collection, and returns what is left. Each divides the index or
     * is 1 modulo it, so only those are tried.
     */
    BigInteger divideByTrial(BigInteger divisor, Collection<BigInteger> primes) {
        BigInteger rest = divisor;
        for (int prime : Primes.primeDivisors(index)) {
            rest = Factored.divideOut(rest, BigInteger.valueOf(prime), primes);
        }
        // While the rest is long, a power of p modulo the trial is cheaper than a division.
        boolean byPower = p.bitLength() < Long.SIZE && rest.bitLength() > 16 * Long.SIZE;
        for (long trial = index + 1L; trial <= (long) TRIALS * index + 1; trial += index) {
            Deadline.poll();
            if (rest.bitLength() < Long.SIZE) {
                if (trial > rest.longValue() / trial) {
                    break;
                }
                rest = rest.longValue() % trial == 0
                        ? Factored.divideOut(rest, BigInteger.valueOf(trial), primes)
                        : rest;
            } else if ((trial == 2 || trial % 2 != 0) && (!byPower || dividesPowerLessOne(trial))) {
                rest = Factored.divideOut(rest, BigInteger.valueOf(trial), primes);
            }
        }
        return rest;
    }

    /**
     * A number that shares about half of the value with it, where Aurifeuille's identity applies. Modulo the value, p is a
     * root of unity. One of its powers has order p (or 4), and that power's Gauss sum is a square root of a root of unity
     * which has another, evident one. The number is the difference of the two.
     */
    Optional<BigInteger> aurifeuillian() {
        if (p.bitLength() >= Integer.SIZE - 1) {
            return Optional.empty();
        }
        int prime = p.intValue();
        int twos = prime == 2 ? 4 : prime % 4 == 1 ? 1 : 2;
        if (index % prime != 0 || Integer.lowestOneBit(index) != twos) {
            return Optional.empty();
        }
        BigInteger evident = p.pow((index / twos + 1) / 2);
        if (prime == 2) {
            return Optional.of(ONE.shiftLeft(index / 4).add(ONE).subtract(evident));
        }
        BigInteger[] squares = new BigInteger[prime];
        Arrays.fill(squares, ZERO);
        for (long j = 0; j <= prime / 2; j++) {
            squares[(int) (j * j % prime)] = j == 0 ? ONE : TWO;
        }
        return Optional.of(Radix.value(squares, p.pow(index / prime)).subtract(evident));
    }

    private boolean dividesPowerLessOne(long trial) {
        return p.modPow(BigInteger.valueOf(index), BigInteger.valueOf(trial)).equals(ONE);
    }
}
