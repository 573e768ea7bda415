package io.gfsieve.sieve.internal.run;

import io.gfsieve.internal.integers.Deadline;
import io.gfsieve.sieve.internal.engine.Found;
import io.gfsieve.sieve.internal.plan.Chunk;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Executor;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Runs chunks on several threads and hands their results to the caller in order. Every thread ends before it returns. */
final class Pipeline implements AutoCloseable, Executor {
    /** Takes a result, and says whether more are wanted. */
    interface Receiver {
        boolean accept(Chunk chunk, Found found);
    }

    private record Job(Chunk chunk, FutureTask<Found> task) {}

    /** Two chunks a thread keep them all busy while the receiver works, and bound the memory. */
    private static final int AHEAD = 2;

    /**
     * Chunks of a few slow tests differ a thousandfold in time, since most candidates fail early. Their results are tiny, so
     * while one candidate is being proved the other threads may run this far ahead.
     */
    private static final int AHEAD_OF_SLOW_TESTS = 64;

    private static final int FEW_CANDIDATES = 1 << 10;

    private final int threads;
    private final BlockingQueue<Runnable> waiting = new LinkedBlockingQueue<>();
    private final List<Thread> workers = new ArrayList<>();

    Pipeline(int threads) {
        this.threads = threads;
    }

    /** The source gives null when it has no more. */
    static void run(Supplier<@Nullable Chunk> source, int threads, Receiver receiver) {
        try (Pipeline pipeline = new Pipeline(threads)) {
            pipeline.run(source, receiver);
        }
    }

    void run(Supplier<@Nullable Chunk> source, Receiver receiver) {
        // The first chunk runs here: it is often the only one, or all that the receiver wants.
        Chunk chunk = source.get();
        if (chunk == null || !receiver.accept(chunk, chunk.work().get())) {
            return;
        }
        for (chunk = source.get(); chunk != null && threads == 1; chunk = source.get()) {
            if (!receiver.accept(chunk, chunk.work().get())) {
                return;
            }
        }
        if (chunk != null) {
            drain(chunk, source, receiver);
        }
    }

    private void drain(Chunk first, Supplier<@Nullable Chunk> source, Receiver receiver) {
        Queue<Job> jobs = new ArrayDeque<>();
        Chunk next = first;
        while (next != null || !jobs.isEmpty()) {

            for (; next != null && jobs.size() < ahead(next) * threads; next = source.get()) {
                jobs.add(submit(next));
            }
            Job job = jobs.remove();
            if (!receiver.accept(job.chunk, await(job.task))) {
                return;
            }
        }
    }

    private static int ahead(Chunk chunk) {
        return chunk.length() <= FEW_CANDIDATES ? AHEAD_OF_SLOW_TESTS : AHEAD;
    }

    private Job submit(Chunk chunk) {
        FutureTask<Found> task = new FutureTask<>(chunk.work()::get);
        execute(task);
        return new Job(chunk, task);
    }

    /** Gives the workers a task, after the chunks that they have. Only the thread that runs the pipeline may call it. */
    @Override
    public void execute(Runnable task) {
        waiting.add(task);
        if (workers.size() < threads) {
            Thread worker = new Thread(this::work, "gfsieve-worker-" + workers.size());
            worker.setDaemon(true);
            worker.start();
            workers.add(worker);
        }
    }

    private void work() {
        try {
            while (true) {
                waiting.take().run();
            }
        } catch (InterruptedException e) {
            // The pipeline is closing.
        }
    }

    static <T> T await(Future<T> task) {
        try {
            Deadline.poll();
            return task.get();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new CancellationException("stopped by an interrupt");
        } catch (ExecutionException e) {
            if (e.getCause() instanceof Error error) {
                throw error;
            }
            throw e.getCause() instanceof RuntimeException cause ? cause : new IllegalStateException(e);
        }
    }

    @Override
    public void close() {
        waiting.clear();
        workers.forEach(Thread::interrupt);
        boolean interrupted = false;
        for (Thread worker : workers) {
            while (worker.isAlive()) {
                try {
                    worker.join();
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
