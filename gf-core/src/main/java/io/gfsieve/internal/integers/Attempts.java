package io.gfsieve.internal.integers;

import static java.math.BigInteger.ONE;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;

/**
 * A stretch of the numbered attempts to split one composite. They are the same for every number: rho first, and then,
 * level by level, one run of p - 1 and many curves. Threads share them out, and the success with the lowest number counts,
 * so the result is that of one thread. An instance is used once.
 */
final class Attempts {
    /** A level lasts about as many curves as it takes on average to find a factor of the size that its bounds suit. */
    private static final int[] LEVEL_STARTS = {1, 30, 130, 430, 1230};

    /** The parameter of Suyama's curves must be above this. */
    private static final int LAST_SINGULAR = 5;

    private final BigInteger n;
    private final int exponent;
    private final Deadline deadline;
    private final AtomicInteger next;

    /** Attempts from this one on are not wanted, and stop if they have begun. */
    private final AtomicInteger end;

    private final NavigableMap<Integer, BigInteger> successes = new ConcurrentSkipListMap<>();
    private final AtomicReference<@Nullable Throwable> failure = new AtomicReference<>();

    /** For a divisor n of p^exponent - 1. */
    Attempts(BigInteger n, int exponent, int from, int to, Deadline deadline) {
        this.n = n;
        this.exponent = exponent;
        this.deadline = deadline;
        this.next = new AtomicInteger(from);
        this.end = new AtomicInteger(to);
    }

    /** The first attempt that gives a proper divisor, with that divisor. No thread outlives the call. */
    Optional<Map.Entry<Integer, BigInteger>> firstSuccess(int threads) {
        List<Thread> helpers = new ArrayList<>();
        try {
            for (int i = 1; i < threads; i++) {
                Thread helper = new Thread(this::work, "gfsieve-factors-" + i);
                helper.setUncaughtExceptionHandler((thread, e) -> abandon(e));
                helper.start();
                helpers.add(helper);
            }
            work();
        } catch (RuntimeException | Error e) {
            abandon(e);
        }
        helpers.forEach(this::await);
        Deadline.poll();
        if (failure.get() instanceof Error error) {
            throw error;
        }
        if (failure.get() instanceof RuntimeException e) {
            throw e;
        }
        if (successes.isEmpty()) {
            deadline.check();
        }
        return Optional.ofNullable(successes.firstEntry());
    }

    /** Every attempt has a number, and the first at or past the end expires. */
    private void work() {
        try {
            while (true) {
                int number = next.getAndIncrement();
                BigInteger divisor = attempt(
                        number, deadline.orWhen(() -> number >= end.get()).check());
                if (!divisor.equals(ONE) && !divisor.equals(n)) {
                    successes.put(number, divisor);
                    end.accumulateAndGet(number, Math::min);
                }
            }
        } catch (Deadline.Expired e) {
            // The time is up, or no later attempt is wanted.
        }
    }

    private BigInteger attempt(int number, Deadline limit) {
        if (number == 0) {
            return Rho.divisor(n, Rho.MANY_STEPS, limit).orElse(ONE);
        }
        int found = Arrays.binarySearch(LEVEL_STARTS, number);
        // p - 1 is so much quicker than a curve that it gets the next level's bounds.
        return found >= 0
                ? Ecm.pMinusOne(n, exponent, Bounds.of(found + 1, limit), limit)
                : Ecm.onCurve(n, (long) LAST_SINGULAR + number, Bounds.of(-found - 2, limit), limit);
    }

    private void abandon(Throwable cause) {
        failure.compareAndSet(null, cause);
        end.set(0);
    }

    private void await(Thread helper) {
        boolean interrupted = false;
        while (helper.isAlive()) {
            try {
                helper.join();
            } catch (InterruptedException e) {
                interrupted = true;
                end.set(0);
            }
        }
        if (interrupted) {
            Thread.currentThread().interrupt();
        }
    }
}
