package io.gfsieve;

import static java.math.BigInteger.ONE;

import io.gfsieve.internal.algorithm.Generators;
import io.gfsieve.internal.algorithm.Logarithms;
import io.gfsieve.internal.algorithm.Periods;
import io.gfsieve.internal.errors.Messages;
import io.gfsieve.internal.integers.Deadline;
import io.gfsieve.internal.integers.Factored;
import io.gfsieve.internal.integers.GroupOrders;
import io.gfsieve.internal.integers.Hints;
import io.gfsieve.internal.integers.Primes;
import java.math.BigInteger;
import java.time.Duration;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;

/**
 * How hard to try to factor q^n - 1, on which primitivity, periods and generators depend. An instance remembers what it
 * has factored and what it has given up on, so reuse it. Safe for many threads.
 */
public final class Effort {
    static {
        ValueBridge.register();
    }

    private static final Effort STANDARD = fresh(Duration.ofSeconds(10), true);

    private final Duration budget;
    private final List<BigInteger> supplied;
    private final Hints hints;
    private final GroupOrders orders;

    private Effort(Duration budget, List<BigInteger> supplied, Hints hints, GroupOrders orders) {
        this.budget = budget;
        this.supplied = supplied;
        this.hints = hints;
        this.orders = orders;
    }

    /** Ten seconds for each number, but none for one that ten seconds would very likely not factor. */
    public static Effort standard() {
        return STANDARD;
    }

    /** This long for each number. Parts of up to 64 bits are factored even with no time at all. */
    public static Effort of(Duration budget) {
        if (budget.isNegative()) {
            throw new IllegalArgumentException("the effort cannot be negative");
        }
        return fresh(budget, false);
    }

    private static Effort fresh(Duration budget, boolean givesUp) {
        return new Effort(budget, List.of(), Hints.SHIPPED, new GroupOrders(budget, List.of(), Hints.SHIPPED, givesUp));
    }

    /**
     * The same effort, helped by these primes. Each is used only where it does divide.
     *
     * @throws IllegalArgumentException if one is not prime
     */
    public Effort withFactors(Collection<BigInteger> primes) {
        for (BigInteger prime : primes) {
            if (!Primes.isPrime(prime, Deadline.NEVER)) {
                throw new IllegalArgumentException("the supplied factor " + Messages.brief(prime) + " is not prime");
            }
        }
        return helpedBy(List.copyOf(primes), hints);
    }

    /**
     * The same effort, helped by any numbers at all, such as those of a published table. Those that divide are used to split
     * q^n - 1, and the parts are tested. The rest do no harm. The supplier is called when a hard number first needs it.
     */
    public Effort withHints(Supplier<? extends Collection<BigInteger>> numbers) {
        return helpedBy(supplied, new Hints(Objects.requireNonNull(numbers)));
    }

    /**
     * The same effort on at most so many threads, the caller's included; the default is all cores. The two share what they
     * remember. No thread outlives a call, and the threads change only how far a search gets in its time.
     */
    public Effort withThreads(int threads) {
        if (threads < 1) {
            throw new IllegalArgumentException("threads must be at least 1, not " + threads);
        }
        return new Effort(budget, supplied, hints, orders.withThreads(threads));
    }

    private Effort helpedBy(List<BigInteger> primes, Hints numbers) {
        return new Effort(budget, primes, numbers, orders.helpedBy(primes, numbers));
    }

    /** The time for work on one polynomial. A small effort is meant to cut the search for primes, not this. */
    Duration polynomialBudget() {
        return budget.compareTo(STANDARD.budget) > 0 ? budget : STANDARD.budget;
    }

    List<BigInteger> suppliedDivisors(Field field, int degree) {
        if (supplied.isEmpty()) {
            return supplied;
        }
        BigInteger n = BigInteger.valueOf(degree);
        return supplied.stream()
                .filter(prime -> field.order().modPow(n, prime).equals(ONE))
                .toList();
    }

    /** All the primes of q^degree - 1, or an {@link UndecidedException}. */
    Factored primesOfUnits(Field field, int degree) {
        Factored units = units(field, degree);
        if (!units.isComplete()) {
            throw undecided(field, degree);
        }
        return units;
    }

    /** The period of an irreducible polynomial other than x, or an {@link UndecidedException}. */
    BigInteger period(Polynomial f) {
        return new Periods<>(f.poly()).period(orders).orElseThrow(() -> undecided(f.field(), f.degree()));
    }

    /** Whether an irreducible polynomial other than x is primitive, or an {@link UndecidedException}. */
    boolean isPrimitive(Polynomial f) {
        return new Periods<>(f.poly()).isPrimitive(orders).orElseThrow(() -> undecided(f.field(), f.degree()));
    }

    /** The least generator of a field, or an {@link UndecidedException}. */
    BigInteger generator(Field field) {
        List<BigInteger> primes = primesOfUnits(field, 1).primes();
        try {
            return Deadline.within(polynomialBudget(), () -> Generators.least(field.arithmetic(), primes));
        } catch (Deadline.Expired e) {
            throw new UndecidedException(
                    "no generator of " + field + " turned up in " + Messages.seconds(polynomialBudget()));
        }
    }

    /** The logarithms to a field's least generator, or an {@link UndecidedException}. */
    Logarithms logarithms(Field field) {
        List<BigInteger> primes = primesOfUnits(field, 1).primes();
        int bits = primes.stream().mapToInt(BigInteger::bitLength).max().orElse(0);
        if (bits > Logarithms.MAX_PRIME_BITS) {
            throw new UndecidedException(
                    "logarithms in " + field + " are out of reach: its order less one has a prime factor of " + bits
                            + " bits, and the limit is " + Logarithms.MAX_PRIME_BITS);
        }
        return new Logarithms(field.arithmetic(), generator(field), primes);
    }

    GroupOrders orders() {
        return orders;
    }

    private Factored units(Field field, int degree) {
        return orders.fully(field.characteristic(), Math.multiplyExact(field.degree(), degree));
    }

    /** Says what is left of q^degree - 1. */
    private UndecidedException undecided(Field field, int degree) {
        BigInteger rest = units(field, degree).rest();
        int exponent = field.degree() * degree;
        String left = " (a part of " + rest.bitLength() + " bits is left";
        return new UndecidedException(Messages.brief(field.characteristic()) + "^" + exponent + " - 1 was not factored"
                + (orders.gaveUp(field.characteristic(), exponent)
                        ? left + ", too hard to try unless an effort is given)"
                        : " in " + Messages.seconds(budget) + left + ")"));
    }
}
