package io.gfsieve.cli.internal.command;

import io.gfsieve.Batch;
import io.gfsieve.Polynomial;
import io.gfsieve.cli.internal.output.Formatter;
import io.gfsieve.cli.internal.output.PartBuffer;
import io.gfsieve.sieve.internal.run.Pipeline;
import io.gfsieve.sieve.internal.run.Portion;
import io.gfsieve.spi.ListingWriter;
import java.nio.ByteBuffer;
import java.util.Deque;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.LinkedBlockingDeque;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Feeds a list to a format, and sends the text on in order. If the format {@linkplain ListingWriter#fork forks}, idle threads
 * share the formatting, as plugins are promised. Otherwise one thread formats all that the other cores can sieve.
 */
final class ListingPump {
    /** A portion's text is long enough to pay for a change of threads, and short enough to stay in a core's cache. */
    private static final int PORTION_BYTES = 1 << 18;

    /** A bound for when the text so far was so short that it says little of what follows. */
    private static final int LARGEST_PORTION = 1 << 17;

    /** One thread writes all the text, and cannot keep up with more portions than this. It also bounds their memory. */
    private static final int MOST_PORTIONS = 16;

    /** A fork of the format's writer, with what it needs to work on any thread. */
    @SuppressWarnings("ArrayRecordComponent") // a buffer, never compared
    private record Fork(ListingWriter writer, PartBuffer text, long[] decimals) {}

    /** Turns a portion into text, with a fork that it keeps until the text has been sent. */
    private final class Part implements Pipeline.Job {
        private final Portion portion;
        private @Nullable Fork fork;

        Part(Portion portion) {
            this.portion = portion;
        }

        @Override
        public void run() {
            Fork own = idle.removeFirst();
            fork = own;
            formatter.run(() -> {
                for (Portion rest = portion.copy(); rest.size() > 0; ) {
                    own.writer.write(rest.nextBatch(own.decimals));
                }
            });
        }

        @Override
        public int window(int threads) {
            return Math.min(MOST_PORTIONS, Pipeline.Job.super.window(threads));
        }
    }

    private final Formatter formatter;
    private final ListingWriter writer;
    private final Bookmark bookmark;
    private final long[] decimals = Portion.newBuffer();

    /** The fork that was used last comes first, since its buffer is still in the cache. */
    private final Deque<Fork> idle = new LinkedBlockingDeque<>();

    /** The idle forks that no part has a claim on. */
    private int spare;

    private boolean refusedToFork;

    /** 0 until the first batch has been written. */
    private int portionSize;

    ListingPump(Formatter formatter, ListingWriter writer, Bookmark bookmark) {
        this.formatter = formatter;
        this.writer = writer;
        this.bookmark = bookmark;
    }

    /** Returns when all of the portion has gone out. */
    void print(Portion portion, Pipeline<?> pipeline) {
        while (portion.size() > 0 && !hasFork()) {
            print(portion.nextBatch(decimals));
        }
        if (portion.size() > 0) {
            pipeline.<Part>nested().run(() -> nextPart(portion), this::send);
        }
    }

    private void print(Batch batch) {
        ByteBuffer text = formatter.destination().sink().capture(() -> formatter.run(() -> writer.write(batch)));
        send(text, batch.size(), index -> {
            Polynomial kept = batch.get(index);
            return () -> kept;
        });
    }

    /** The format is asked once, after the first batch. */
    private boolean hasFork() {
        if (portionSize > 0 && spare == 0 && !refusedToFork) {
            refusedToFork = !addFork();
        }
        return spare > 0;
    }

    private boolean addFork() {
        PartBuffer text = new PartBuffer();
        Optional<ListingWriter> fork = formatter.fork(writer, text);
        if (fork.isPresent()) {
            idle.addLast(new Fork(fork.get(), text, Portion.newBuffer()));
            spare++;
        }
        return fork.isPresent();
    }

    private @Nullable Part nextPart(Portion portion) {
        if (portion.size() == 0) {
            return null;
        }
        if (spare == 0 && !addFork()) {
            throw formatter.failure(new IllegalStateException("it gave one fork and refused another"));
        }
        spare--;
        return new Part(portion.split(portionSize));
    }

    private boolean send(Part part) {
        Fork fork = Objects.requireNonNull(part.fork);
        send(fork.text.take(), part.portion.size(), index -> () -> part.portion.get(index));
        idle.addFirst(fork);
        spare++;
        return true;
    }

    private void send(ByteBuffer text, int count, IntFunction<Supplier<Polynomial>> polynomials) {
        long fitting = (long) PORTION_BYTES * count / Math.max(1, text.remaining());
        portionSize = (int) Math.max(1, Math.min(LARGEST_PORTION, fitting));
        bookmark.send(text, count, polynomials);
    }
}
