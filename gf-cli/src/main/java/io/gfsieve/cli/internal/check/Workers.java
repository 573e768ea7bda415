package io.gfsieve.cli.internal.check;

import io.gfsieve.cli.internal.input.Entry;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.AtomicReferenceArray;
import org.jspecify.annotations.Nullable;

/** Threads that check entries, each taking the earliest that no other has, so that one slow entry holds up only one of them. */
final class Workers implements AutoCloseable {
    /** One portion at work. */
    final class Job implements Runnable {
        private final Feed.Portion portion;
        private final AtomicReferenceArray<Checker.@Nullable Outcome> outcomes;
        private final AtomicInteger taken = new AtomicInteger();
        private final CountDownLatch left;

        /** This job's part of what is held. */
        private final AtomicLong ownHeld = new AtomicLong();

        private Job(Feed.Portion portion, int threads) {
            this.portion = portion;
            this.outcomes = new AtomicReferenceArray<>(portion.items().size());
            this.left = new CountDownLatch(threads);
        }

        @Override
        public void run() {
            try {
                for (int i = next(); i < outcomes.length(); i = next()) {
                    if (portion.items().get(i) instanceof Entry entry) {
                        Checker.Outcome outcome = checker.read(entry);
                        hold(weight(outcome));
                        outcomes.set(i, outcome);
                        outcome.settle();
                    }
                }
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
            } catch (RuntimeException | Error e) {
                failure = e;
            } finally {
                left.countDown();
            }
        }

        private int next() throws InterruptedException {
            if (mustWait()) {
                synchronized (room) {
                    while (mustWait()) {
                        room.wait();
                    }
                }
            }
            return taken.getAndIncrement();
        }

        /**
         * A job that holds nothing goes on, however much later jobs hold. One that does hold something took its entries in
         * order, so they are written when its turn comes, and then it holds nothing.
         */
        private boolean mustWait() {
            return held.get() > MAX_HELD && ownHeld.get() > 0 && taken.get() < outcomes.length();
        }

        private void hold(int weight) {
            if (weight != 0) {
                synchronized (room) {
                    held.addAndGet(weight);
                    ownHeld.addAndGet(weight);
                    room.notifyAll();
                }
            }
        }

        Feed.Portion portion() {
            return portion;
        }

        /** Whether it ends in this time. */
        boolean await(long millis) throws InterruptedException {
            return left.await(millis, TimeUnit.MILLISECONDS);
        }

        /** The outcome of an entry, once it has been read; it may not be settled yet. */
        Checker.@Nullable Outcome outcome(int index) {
            return outcomes.get(index);
        }

        /** Lets go of an outcome whose turn has come. */
        void release(int index, Checker.Outcome outcome) {
            outcomes.lazySet(index, null);
            hold(-weight(outcome));
        }
    }

    /** The coefficients that results may hold while they wait their turn: some tens of megabytes. */
    private static final long MAX_HELD = 1 << 20;

    /** Up to this degree, the number of portions at work is limit enough. */
    private static final int SMALL_DEGREE = 256;

    private final Checker checker;
    private final int threads;
    private final Object room = new Object();
    private final AtomicLong held = new AtomicLong();
    private volatile @Nullable Throwable failure;
    private @Nullable ExecutorService pool;

    Workers(Checker checker, int threads) {
        this.checker = checker;
        this.threads = threads;
    }

    Job start(Feed.Portion portion) {
        int useful = Math.min(threads, portion.items().size());
        Job job = new Job(portion, useful);
        for (int i = 0; i < useful; i++) {
            if (pool == null) {
                pool = Executors.newFixedThreadPool(threads, Workers::daemon);
            }
            pool.execute(job);
        }
        return job;
    }

    private static Thread daemon(Runnable work) {
        Thread thread = new Thread(work, "gfsieve-check");
        thread.setDaemon(true);
        return thread;
    }

    /** What a thread died of, or null. */
    @Nullable
    Throwable failure() {
        return failure;
    }

    private static int weight(Checker.Outcome outcome) {
        int degree = outcome.degree();
        return degree > SMALL_DEGREE ? degree : 0;
    }

    @Override
    public void close() {
        if (pool != null) {
            pool.shutdownNow();
        }
    }
}
