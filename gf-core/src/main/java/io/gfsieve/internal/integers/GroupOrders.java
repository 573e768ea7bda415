package io.gfsieve.internal.integers;

import static java.math.BigInteger.ONE;

import java.math.BigInteger;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;
import org.jspecify.annotations.Nullable;

/**
 * The primes of p^e - 1, the number of non-zero elements of a field. Results are kept, failures too, so a file of
 * polynomials of one degree spends the budget once, however many threads ask. Safe for many threads.
 */
public final class GroupOrders {
    /** One result. Whoever holds the lock computes it; if that thread is interrupted, the next one takes over. */
    private static final class SharedResult {
        final Lock lock = new ReentrantLock();
        volatile boolean gaveUp;
        volatile @Nullable Factored result;
    }

    private record Recent(BigInteger p, int exponent, Factored factors) {}

    private final Duration budget;
    private final List<BigInteger> supplied;
    private final Hints hints;
    private final boolean givesUp;
    private final int threads;
    private final Map<List<Object>, SharedResult> known;

    /** Quick results by exponent. A long file asks for some on every line, and a look-up in the map is far slower. */
    private final @Nullable Recent[] recent = new Recent[Long.SIZE];

    /** How many searches are sharing the threads. */
    private final AtomicInteger searches;

    public GroupOrders(Duration budget, List<BigInteger> suppliedPrimes) {
        this(budget, suppliedPrimes, Hints.SHIPPED, false);
    }

    /** If it gives up, it does not begin a search that is {@linkplain FactorSearch#isHopeless hopeless}. */
    public GroupOrders(Duration budget, List<BigInteger> suppliedPrimes, Hints hints, boolean givesUp) {
        this.givesUp = givesUp;
        this.budget = budget;
        this.supplied = suppliedPrimes;
        this.hints = hints;
        this.threads = Integer.MAX_VALUE;
        this.known = new ConcurrentHashMap<>();
        this.searches = new AtomicInteger();
    }

    private GroupOrders(GroupOrders shared, int threads) {
        this.budget = shared.budget;
        this.supplied = shared.supplied;
        this.hints = shared.hints;
        this.givesUp = shared.givesUp;
        this.threads = threads;
        this.known = shared.known;
        this.searches = shared.searches;
    }

    /** A view of the same results that searches on at most so many threads, the caller's included. */
    public GroupOrders withThreads(int limit) {
        return new GroupOrders(this, limit);
    }

    /** Orders like these, with other help and no results yet. */
    public GroupOrders helpedBy(List<BigInteger> primes, Hints numbers) {
        return new GroupOrders(budget, primes, numbers, givesUp).withThreads(threads);
    }

    /** Whether the full search for a number has been given up as hopeless. */
    public boolean gaveUp(BigInteger p, int exponent) {
        SharedResult slot = known.get(List.of(p, exponent, true));
        return slot != null && slot.gaveUp;
    }

    public int threads() {
        return threads;
    }

    /** The factors that cost next to nothing. */
    public Factored quickly(BigInteger p, int exponent) {
        Recent last = recent[exponent % recent.length];
        if (last == null || last.exponent != exponent || !last.p.equals(p)) {
            last = new Recent(p, exponent, factor(p, exponent, false));
            recent[exponent % recent.length] = last;
        }
        return last.factors;
    }

    /** The factors that the budget allows. */
    public Factored fully(BigInteger p, int exponent) {
        Factored quick = quickly(p, exponent);
        return quick.isComplete() || budget.isZero() ? quick : factor(p, exponent, true);
    }

    Factored factor(BigInteger p, int exponent, boolean fully) {
        SharedResult fresh = new SharedResult();
        SharedResult slot = Objects.requireNonNullElse(known.putIfAbsent(List.of(p, exponent, fully), fresh), fresh);
        Factored result = slot.result;
        return result != null ? result : Deadline.aside(() -> fill(slot, p, exponent, fully ? budget : Duration.ZERO));
    }

    private Factored fill(SharedResult slot, BigInteger p, int exponent, Duration allowed) {
        try {
            slot.lock.lockInterruptibly();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw Deadline.interrupted();
        }
        searches.incrementAndGet();
        try {
            Factored result = slot.result;
            if (result == null) {
                result = compute(slot, p, exponent, allowed);
                slot.result = result;
            }
            return result;
        } finally {
            searches.decrementAndGet();
            slot.lock.unlock();
        }
    }

    private Factored compute(SharedResult slot, BigInteger p, int exponent, Duration allowed) {
        Deadline deadline = Deadline.after(allowed);
        FactorSearch search = new FactorSearch(p, exponent, supplied);
        for (int index : Primes.divisors(exponent)) {
            search.add(index, hints, 0);
        }
        int usable = Math.min(threads, Runtime.getRuntime().availableProcessors());
        slot.gaveUp = givesUp && !allowed.isZero() && search.isHopeless(deadline);
        search.run(
                slot.gaveUp ? Deadline.after(Duration.ZERO) : deadline,
                Integer.MAX_VALUE,
                () -> Math.max(1, usable / searches.get()));
        return Factored.of(LongIntegers.pow(p, exponent).subtract(ONE), search.primes());
    }
}
