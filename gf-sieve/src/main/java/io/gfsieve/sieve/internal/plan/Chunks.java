package io.gfsieve.sieve.internal.plan;

import io.gfsieve.sieve.internal.query.Query;
import io.gfsieve.sieve.internal.query.Span;
import java.util.function.LongSupplier;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The chunks of some spans, in the order of output. Closing it gives their engine's memory back to the budget. */
public final class Chunks implements AutoCloseable {
    private final Planner planner;
    private final Query query;
    private final Demand demand;
    private final Supplier<@Nullable Span> spans;
    private final LongSupplier found;

    private @Nullable SpanChunks current;
    private boolean spanEnded = true;

    /** {@code spans} gives null when it has no more, and {@code found} how many polynomials the run has so far, skipped ones too. */
    public Chunks(Planner planner, Query query, Demand demand, Supplier<@Nullable Span> spans, LongSupplier found) {
        this.planner = planner;
        this.query = query;
        this.demand = demand;
        this.spans = spans;
        this.found = found;
    }

    /** The next chunk, or null. */
    public @Nullable Chunk next() {
        if (current == null || spanEnded) {
            Span span = spans.get();
            if (span == null) {
                return null;
            }
            close();
            current = new SpanChunks(planner, query, span, demand, found);
        }
        Chunk chunk = current.next();
        spanEnded = chunk.last();
        return chunk;
    }

    /** Says that no chunk is at work, and that the next may be long in coming. Other queries may take the memory meanwhile. */
    public void park() {
        if (current != null) {
            current.park();
        }
    }

    @Override
    public void close() {
        if (current != null) {
            current.end();
        }
    }
}
