package io.gfsieve;

import static java.math.BigInteger.ONE;
import static java.math.BigInteger.ZERO;

import io.gfsieve.internal.integers.Primes;
import java.math.BigInteger;
import java.util.List;

/** How many monic polynomials of a kind there are, by formula. */
public final class Counts {
    private Counts() {}

    /** The monic irreducible polynomials of a degree, by Gauss's formula. */
    public static BigInteger irreducible(Field field, int degree) {
        Messages.requireDegree(degree);
        BigInteger sum = ZERO;
        for (int d = 1; d <= degree; d++) {
            int sign = degree % d == 0 ? Primes.mobius(degree / d) : 0;
            if (sign != 0) {
                sum = sum.add(field.order().pow(d).multiply(BigInteger.valueOf(sign)));
            }
        }
        return sum.divide(BigInteger.valueOf(degree));
    }

    /**
     * The monic primitive polynomials of a degree: φ(q^n - 1) / n.
     *
     * @throws UndecidedException if the effort does not suffice to factor q^n - 1
     */
    public static BigInteger primitive(Field field, int degree, Effort effort) {
        BigInteger totient = field.order().pow(Messages.requireDegree(degree)).subtract(ONE);
        for (BigInteger prime : primesOfGroupOrder(field, degree, effort)) {
            totient = totient.subtract(totient.divide(prime));
        }
        return totient.divide(BigInteger.valueOf(degree));
    }

    /**
     * The distinct primes of q^n - 1, ascending. The period of every irreducible polynomial of degree n divides that
     * number.
     *
     * @throws UndecidedException if the effort does not suffice to find them all
     */
    public static List<BigInteger> primesOfGroupOrder(Field field, int degree, Effort effort) {
        return effort.primesOfUnits(field, Messages.requireDegree(degree)).primes();
    }
}
