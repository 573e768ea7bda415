package io.gfsieve.sieve.internal.run;

import io.gfsieve.sieve.internal.engine.Found;
import io.gfsieve.sieve.internal.plan.Chunk;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A chunk as a job for a {@link Pipeline}. */
final class Scan implements Pipeline.Job {
    /**
     * Chunks of a few slow tests differ a thousandfold in time, since most candidates fail early. Their results are tiny, so
     * while one candidate is being proved each other thread may run this far ahead.
     */
    private static final int AHEAD_OF_SLOW_TESTS = 64;

    private static final int FEW_CANDIDATES = 1 << 10;

    final Chunk chunk;
    private @Nullable Found found;

    Scan(Chunk chunk) {
        this.chunk = chunk;
    }

    static @Nullable Scan of(@Nullable Chunk chunk) {
        return chunk == null ? null : new Scan(chunk);
    }

    @Override
    public void run() {
        found = chunk.work().get();
    }

    @Override
    public int window(int threads) {
        // A plan is made for as many candidates as the query is likely to need, so the next one is not made far ahead.
        boolean farAhead = chunk.length() <= FEW_CANDIDATES && !chunk.endsPlan();
        return farAhead ? AHEAD_OF_SLOW_TESTS * threads : Pipeline.Job.super.window(threads);
    }

    Found found() {
        return Objects.requireNonNull(found);
    }
}
