package io.gfsieve.sieve.internal.run;

import io.gfsieve.internal.integers.Deadline;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Runs jobs on worker threads, and gives them back in the order in which they were added. What a job throws is thrown
 * when its turn comes. One thread, the caller, makes all the calls.
 *
 * <p>Most callers need only {@link #run}. One that must not block for long uses {@link #add}, {@link #await} and
 * {@link #poll}, and limits the {@link #size} itself.
 */
public final class Pipeline<J extends Pipeline.Job> implements AutoCloseable {
    /** A piece of work that keeps its own result. */
    public interface Job extends Runnable {
        /** How many such jobs {@link Pipeline#run} has under way. Two a thread keep all busy while the caller works. */
        default int window(int threads) {
            return 2 * threads;
        }

        /** Once it has run: the bytes that its result holds, if they may be too many for the number of jobs to bound. */
        default long bytes() {
            return 0;
        }
    }

    /** No worker begins a job while the results that wait their turn hold more than this. */
    static final long MAX_HELD_BYTES = 1 << 25;

    private final Workers workers;
    private final boolean nested;
    private final Queue<Ticket> tickets = new ArrayDeque<>();

    /** Threads are started only as jobs need them. */
    public Pipeline(int threads) {
        this(new Workers(threads), false);
    }

    private Pipeline(Workers workers, boolean nested) {
        this.workers = workers;
        this.nested = nested;
    }

    /**
     * A pipeline on the same threads, for the work that a result of this one gives rise to. Its jobs queue behind this
     * one's, and the caller does any that no worker has begun. So the caller does them all while the workers are busy, and
     * gets help when they are not. It ends with this one.
     */
    public <K extends Job> Pipeline<K> nested() {
        return new Pipeline<>(workers, true);
    }

    /**
     * Runs jobs until the source gives null, or the receiver, which gets each when it has run, returns false. An interrupt
     * ends it with a {@link CancellationException}.
     */
    public void run(Supplier<@Nullable J> source, Predicate<J> receiver) {
        // The first job is often the only one, or all that the receiver wants, so it starts no thread.
        for (boolean here = !nested || workers.count == 1; here; here = workers.count == 1) {
            Deadline.poll();
            J job = source.get();
            if (job == null) {
                return;
            }
            job.run();
            if (!receiver.test(job)) {
                return;
            }
        }
        for (J job = source.get(); job != null; job = source.get()) {
            add(List.of(job));
            while (size() >= job.window(workers.count)) {
                if (!receiver.test(take())) {
                    return;
                }
            }
        }
        while (size() > 0) {
            if (!receiver.test(take())) {
                return;
            }
        }
    }

    /** Adds a group of jobs. Each may get a thread of its own, but the caller is woken once for them all. */
    public void add(List<J> jobs) {
        CountDownLatch unfinished = new CountDownLatch(jobs.size());
        List<Ticket> group = new ArrayList<>(jobs.size());
        for (J job : jobs) {
            group.add(new Ticket(job, unfinished));
        }
        tickets.addAll(group);
        workers.add(group);
    }

    /** How many jobs have been added and not given back. */
    public int size() {
        return tickets.size();
    }

    /** The job whose turn it is, which may be at work. There must be one. */
    public J first() {
        return tickets.element().job;
    }

    /** Waits for the group of the first job to finish, and says whether it did in this time. */
    public boolean await(long millis) throws InterruptedException {
        return tickets.element().unfinished.await(millis, TimeUnit.MILLISECONDS);
    }

    /** Gives back the first job if it has run, or else null. */
    public @Nullable J poll() {
        return !tickets.isEmpty() && tickets.element().done ? remove() : null;
    }

    /** Waits for the first job, and gives it back. An interrupt ends the wait with a {@link CancellationException}. */
    public J take() {
        Deadline.poll();
        if (nested) {
            for (Ticket ticket : tickets) {
                if (!tickets.element().done && workers.withdraw(ticket)) {
                    ticket.run();
                }
            }
        }
        try {
            tickets.element().unfinished.await();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new CancellationException("stopped by an interrupt");
        }
        return remove();
    }

    private J remove() {
        Ticket ticket = tickets.remove();
        workers.hold(-ticket.bytes);
        if (ticket.failure != null) {
            throw unchecked(ticket.failure);
        }
        return ticket.job;
    }

    /** What another thread threw, for this one to throw. An {@link Error} is thrown at once. */
    public static RuntimeException unchecked(Throwable failure) {
        if (failure instanceof Error error) {
            throw error;
        }
        return failure instanceof RuntimeException e ? e : new IllegalStateException(failure);
    }

    /** Drops the jobs that have not begun and interrupts the others, without waiting for them. */
    public void cancel() {
        workers.cancel();
    }

    /** Cancels, and waits until every thread has ended. */
    @Override
    public void close() {
        workers.cancel();
        workers.join();
    }

    /** A job's place in the order, and how it ended. */
    private final class Ticket implements Runnable {
        final J job;
        final CountDownLatch unfinished;
        long bytes;

        @Nullable
        Throwable failure;

        volatile boolean done;

        Ticket(J job, CountDownLatch unfinished) {
            this.job = job;
            this.unfinished = unfinished;
        }

        @Override
        public void run() {
            try {
                job.run();
                bytes = job.bytes();
                workers.hold(bytes);
            } catch (Throwable e) {
                failure = e;
            }
            done = true;
            unfinished.countDown();
        }
    }

    /**
     * The threads. They begin jobs in order, so when results hold too much, the job that those wait for has begun. They
     * wait on a monitor, which needs no heap, so a lack of memory can strike only within a job.
     */
    private static final class Workers implements Runnable {
        final int count;
        private final List<Thread> threads = new ArrayList<>();
        private final Queue<Runnable> waiting = new ArrayDeque<>();
        private long heldBytes;
        private boolean cancelled;

        Workers(int count) {
            this.count = count;
        }

        synchronized void add(List<? extends Runnable> jobs) {
            waiting.addAll(jobs);
            for (int i = 0; i < Math.min(count, jobs.size()); i++) {
                notify();
                if (threads.size() < count) {
                    Thread thread = new Thread(this, "gfsieve-worker-" + threads.size());
                    thread.setDaemon(true);
                    threads.add(thread);
                    thread.start();
                }
            }
        }

        /** Whether no thread had begun the job. Then none will. */
        synchronized boolean withdraw(Runnable job) {
            return waiting.remove(job);
        }

        void hold(long bytes) {
            if (bytes != 0) {
                synchronized (this) {
                    heldBytes += bytes;
                    notifyAll();
                }
            }
        }

        @Override
        public void run() {
            try {
                while (true) {
                    next().run();
                }
            } catch (InterruptedException e) {
                // The pipeline has been cancelled.
            }
        }

        private synchronized Runnable next() throws InterruptedException {
            while (!cancelled && (waiting.isEmpty() || heldBytes > MAX_HELD_BYTES)) {
                wait();
            }
            // A job may have swallowed the interrupt.
            if (cancelled) {
                throw new InterruptedException();
            }
            return waiting.remove();
        }

        synchronized void cancel() {
            cancelled = true;
            for (Thread thread : threads) {
                thread.interrupt();
            }
        }

        void join() {
            boolean interrupted = false;
            for (Thread thread : threads) {
                while (thread.isAlive()) {
                    try {
                        thread.join();
                    } catch (InterruptedException e) {
                        interrupted = true;
                    }
                }
            }
            if (interrupted) {
                Thread.currentThread().interrupt();
            }
        }
    }
}
