package io.gfsieve.internal.integers;

import java.time.Duration;
import java.util.concurrent.CancellationException;

/** A time limit that long computations poll. Polling also notices an interrupt of the thread. */
public final class Deadline {
    public static final Deadline NEVER = new Deadline(0, Long.MAX_VALUE);
    private static final Duration LONGEST = Duration.ofNanos(Long.MAX_VALUE);

    private final long start;
    private final long nanos;

    private Deadline(long start, long nanos) {
        this.start = start;
        this.nanos = nanos;
    }

    public static Deadline after(Duration budget) {
        return budget.compareTo(LONGEST) >= 0 ? NEVER : new Deadline(System.nanoTime(), budget.toNanos());
    }

    public static void checkInterrupt() {
        if (Thread.currentThread().isInterrupted()) {
            throw new CancellationException("stopped by an interrupt");
        }
    }

    /** Throws if the time is up, and otherwise returns this deadline. */
    public Deadline check() {
        checkInterrupt();
        if (nanos != Long.MAX_VALUE && System.nanoTime() - start >= nanos) {
            throw new Expired();
        }
        return this;
    }

    /** Unwinds a computation whose time is up. Whoever set the deadline catches it. */
    public static final class Expired extends RuntimeException {
        private static final long serialVersionUID = 1;

        Expired() {
            super(null, null, false, false);
        }
    }
}
