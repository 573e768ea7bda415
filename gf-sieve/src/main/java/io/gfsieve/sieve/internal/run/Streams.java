package io.gfsieve.sieve.internal.run;

import io.gfsieve.Batch;
import io.gfsieve.Polynomial;
import io.gfsieve.sieve.internal.plan.Chunk;
import io.gfsieve.sieve.internal.plan.Chunks;
import io.gfsieve.sieve.internal.plan.Demand;
import java.util.ArrayDeque;
import java.util.Queue;
import java.util.Spliterator;
import java.util.Spliterators;
import java.util.function.Consumer;
import java.util.function.LongConsumer;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.jspecify.annotations.Nullable;

/**
 * A query as a lazy stream. A stream may be dropped without being closed, so no thread may wait for its reader: work is
 * done in rounds, and each round's threads end before its first result is handed over.
 */
public final class Streams {
    private static final int TRAITS = Spliterator.ORDERED | Spliterator.DISTINCT | Spliterator.NONNULL;

    private Execution execution;
    private Tally tally;
    private final long[] buffer = Portion.newBuffer();
    private final Queue<Portion> ready = new ArrayDeque<>();
    private @Nullable Chunks chunks;
    private boolean started;
    private boolean ended;
    private int rounds;
    private int allowance;
    private @Nullable Batch batch;
    private int index;

    private Streams(Execution execution) {
        this.execution = execution;
        this.tally = new Tally(execution);
    }

    public static Stream<Polynomial> polynomials(Execution execution) {
        Streams source = new Streams(execution);
        return StreamSupport.stream(
                        new Spliterators.AbstractSpliterator<Polynomial>(Long.MAX_VALUE, TRAITS) {
                            @Override
                            public boolean tryAdvance(Consumer<? super Polynomial> action) {
                                Batch current = source.advance();
                                if (current != null) {
                                    action.accept(current.get(source.index));
                                }
                                return current != null;
                            }
                        },
                        false)
                .onClose(source::release);
    }

    public static LongStream longs(Execution execution) {
        Streams source = new Streams(execution);
        return StreamSupport.longStream(
                        new Spliterators.AbstractLongSpliterator(Long.MAX_VALUE, TRAITS) {
                            @Override
                            public boolean tryAdvance(LongConsumer action) {
                                Batch current = source.advance();
                                if (current != null) {
                                    int i = source.index;
                                    action.accept(current.fitsLong() ? current.getLong(i) : asLong(current.get(i)));
                                }
                                return current != null;
                            }
                        },
                        false)
                .onClose(source::release);
    }

    private static long asLong(Polynomial f) {
        if (f.decimal().bitLength() >= Long.SIZE) {
            throw new ArithmeticException("a decimal equivalent of degree " + f.degree() + " over " + f.field()
                    + " has " + f.decimal().bitLength()
                    + " bits, and a long holds 63; use stream() and decimal() in place of longs()");
        }
        return f.decimal().longValue();
    }

    /** Moves the index to the next polynomial, and returns the batch that holds it, or null at the end. */
    private @Nullable Batch advance() {
        if (batch != null && ++index < batch.size()) {
            return batch;
        }
        if (!started) {
            // Skipping may take seconds, and a stream does nothing until it is read.
            execution = execution.skippedAhead();
            tally = new Tally(execution);
            started = true;
        }
        while (ready.isEmpty() && !ended && tally.wantsMore()) {
            round();
        }
        if (ready.isEmpty()) {
            release();
            batch = null;
            return null;
        }
        batch = ready.element().nextBatch(buffer);
        if (ready.element().size() == 0) {
            ready.remove();
        }
        index = 0;
        return batch;
    }

    /** Gives the engine's memory back to the budget. */
    private void release() {
        if (chunks != null) {
            chunks.close();
        }
    }

    /** Rounds grow, so a reader who stops early has caused little work, and one who reads on uses every thread. */
    private void round() {
        int threads = execution.query().usableThreads();
        rounds = Math.min(rounds + 1, 4 * threads + 1);
        allowance = rounds;
        try (Pipeline<Scan> pipeline = new Pipeline<>(threads)) {
            pipeline.run(this::nextInRound, scan -> {
                Portion portion = tally.admit(scan);
                if (portion.size() > 0) {
                    ready.add(portion);
                }
                return tally.wantsMore();
            });
        }
        if (chunks != null) {
            chunks.park();
        }
    }

    private @Nullable Scan nextInRound() {
        if (allowance-- <= 0) {
            return null;
        }
        if (chunks == null) {
            chunks = execution.chunks(Demand.A_FEW, tally);
        }
        Chunk chunk = chunks.next();
        ended = chunk == null;
        return Scan.of(chunk);
    }
}
