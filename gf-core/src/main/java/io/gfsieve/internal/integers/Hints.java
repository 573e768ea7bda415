package io.gfsieve.internal.integers;

import static java.math.BigInteger.ONE;
import static java.math.BigInteger.TWO;

import java.math.BigInteger;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Numbers that may divide a cyclotomic value: the user's, and those of the {@link FactorTable}. Nothing about them is
 * trusted. They only split a number, whose parts are then tested like any others. Safe for many threads.
 */
public final class Hints {
    /** The table that comes with the library, and no more. */
    public static final Hints SHIPPED = new Hints(List::of);

    private final boolean withTable;
    private final Supplier<? extends Collection<BigInteger>> source;
    private @Nullable List<BigInteger> numbers;

    /** The shipped table and some more numbers, which are fetched when a hard number first needs them. */
    public Hints(Supplier<? extends Collection<BigInteger>> source) {
        this(source, true);
    }

    Hints(Supplier<? extends Collection<BigInteger>> source, boolean withTable) {
        this.source = source;
        this.withTable = withTable;
    }

    /** Those that divide n, which is what trial division left of p's cyclotomic value of an index. */
    Set<BigInteger> dividing(BigInteger n, BigInteger p, int index) {
        Set<BigInteger> divisors = new TreeSet<>();
        if (withTable && p.equals(TWO)) {
            collect(FactorTable.shipped().primes(index), n, index, divisors);
        }
        collect(numbers(), n, index, divisors);
        return divisors;
    }

    private static void collect(List<BigInteger> hints, BigInteger n, int index, Set<BigInteger> divisors) {
        BigInteger modulus = BigInteger.valueOf(index);
        for (BigInteger hint : hints) {
            Deadline.poll();
            // Every divisor is 1 modulo the index, which spares nearly all of the long divisions.
            if (hint.compareTo(ONE) > 0
                    && hint.compareTo(n) < 0
                    && (index == 1 || hint.mod(modulus).equals(ONE))
                    && n.mod(hint).signum() == 0) {
                divisors.add(hint);
            }
        }
    }

    private synchronized List<BigInteger> numbers() {
        if (numbers == null) {
            numbers = List.copyOf(source.get());
        }
        return numbers;
    }
}
