package io.gfsieve.cli.internal.check;

import io.gfsieve.cli.internal.input.Entry;
import io.gfsieve.cli.internal.input.Item;
import io.gfsieve.cli.internal.input.Remark;
import io.gfsieve.cli.internal.input.layout.UnreadableFile;
import io.gfsieve.cli.internal.output.CheckProgress;
import io.gfsieve.cli.internal.output.Formatter;
import io.gfsieve.cli.internal.output.RunFailure;
import io.gfsieve.cli.internal.output.Stop;
import io.gfsieve.sieve.internal.run.Pipeline;
import io.gfsieve.spi.CheckWriter;
import io.gfsieve.spi.CheckedInput;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Takes entries from the feed through a pipeline, and their results to the format: in order, and on the calling thread alone.
 * Whenever it has to wait, it first sends on all that is known.
 */
public final class CheckRun {
    /** The longest that a known result waits behind a slow one. */
    private static final long TICK_MILLIS = 50;

    /** A first entry is taken for the only one, and gets a card, unless the input stays open for this long after it. */
    private static final long LONE_MILLIS = 1000;

    /** The characters that the items at work may hold: a few of the longest lines. */
    private static final long MAX_TEXT = 1 << 24;

    private final Checker checker;
    private final Score score;
    private final Formatter formatter;
    private final CheckWriter writer;
    private final CheckProgress progress;
    private final Stop stop;
    private long text;
    private long entries;
    private long written;
    private long lastSent = System.nanoTime();
    private double reached;
    private boolean ended;
    private boolean unsent;
    private @Nullable CheckJob announced;

    /** An entry that came alone. The format has it, and does its work as it writes. */
    private Checker.@Nullable Outcome lone;

    private long loneWaited;

    public CheckRun(
            Checker checker, Score score, Formatter formatter, CheckWriter writer, CheckProgress progress, Stop stop) {
        this.checker = checker;
        this.score = score;
        this.formatter = formatter;
        this.writer = writer;
        this.progress = progress;
        this.stop = stop;
    }

    /** Checks and writes all that the source gives, and returns the exit code. */
    public int run(Consumer<Feed> source, int threads) {
        Pipeline<CheckJob> jobs = new Pipeline<>(threads);
        try (Feed feed = new Feed(source)) {
            while (!ended || jobs.size() > 0) {
                stop.check();
                // Two portions a thread, so that none is idle while the first is written.
                boolean room = jobs.size() <= 2 * threads * Feed.PORTION && text <= MAX_TEXT;
                if (!(room && !ended && take(feed, jobs)) && jobs.size() > 0) {
                    writeDone(jobs);
                }
            }
            if (feed.failure() != null) {
                endLone();
                send();
                throw Pipeline.unchecked(feed.failure());
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new CancellationException("stopped");
        } finally {
            // The results are not wanted, so a slow check must not delay the exit.
            jobs.cancel();
        }
        if (entries == 0) {
            score.conclude();
            throw new UnreadableFile("the input holds no polynomial");
        }
        call(writer::finish);
        if (lone != null) {
            score.judge(lone);
        }
        formatter.destination().commit();
        return score.conclude();
    }

    /** Starts another portion, if one has come. With nothing else to do, it waits a little for one. */
    private boolean take(Feed feed, Pipeline<CheckJob> jobs) throws InterruptedException {
        Feed.Portion portion = feed.poll(0);
        if (portion == null && jobs.size() == 0) {
            portion = awaitInput(feed);
        }
        if (portion == null) {
            return false;
        }
        ended = portion.last();
        int count = 0;
        for (Item item : portion.items()) {
            count += item instanceof Entry ? 1 : 0;
        }
        entries += count;
        if (entries <= 1) {
            portion.items().forEach(this::writeAlone);
        } else {
            jobs.add(jobsFor(portion));
            endLone();
        }
        return true;
    }

    private List<CheckJob> jobsFor(Feed.Portion portion) {
        List<CheckJob> jobs = new ArrayList<>(portion.items().size());
        double step = (portion.reached() - reached) / portion.items().size();
        for (Item item : portion.items()) {
            text += length(item);
            jobs.add(new CheckJob(checker, item, reached + step * jobs.size()));
        }
        reached = portion.reached();
        return jobs;
    }

    private Feed.@Nullable Portion awaitInput(Feed feed) throws InterruptedException {
        if (lone != null && loneWaited >= LONE_MILLIS) {
            endLone();
        }
        if (lone == null) {
            send();
        } else {
            loneWaited += TICK_MILLIS;
            formatter.destination().sink().flush();
        }
        return feed.poll(TICK_MILLIS);
    }

    private void writeAlone(Item item) {
        if (item instanceof Entry entry) {
            Checker.Outcome outcome = checker.read(entry);
            lone = outcome;
            score.announce(outcome);
            progress.at(entry.line(), 0, Double.NaN);
            write(List.of(checker.withOtherReadings(outcome)));
        } else if (item instanceof Remark remark) {
            score.remark(remark);
        }
    }

    private void endLone() {
        if (lone != null) {
            send();
            score.judge(lone);
            lone = null;
        }
    }

    /** Writes the results whose turn has come after a short wait, and announces the entry that is then waited for. */
    private void writeDone(Pipeline<CheckJob> jobs) throws InterruptedException {
        boolean quick = jobs.await(TICK_MILLIS);
        List<CheckedInput> ready = new ArrayList<>();
        CheckJob at = jobs.first();
        // No more than a portion, so that the threads get new work in time.
        for (CheckJob job; ready.size() < Feed.PORTION && (job = jobs.poll()) != null; at = job) {
            text -= length(job.item);
            Checker.Outcome outcome = announce(job);
            if (outcome != null) {
                score.judge(outcome);
                ready.add(outcome.result());
            } else if (job.item instanceof Remark remark) {
                score.remark(remark);
            }
        }
        if (!quick && jobs.size() > 0) {
            at = jobs.first();
            announce(at);
        }
        write(ready);
        progress.at(at.item.line(), written, at.share);
        if (!quick || System.nanoTime() - lastSent > TimeUnit.MILLISECONDS.toNanos(TICK_MILLIS)) {
            send();
        }
    }

    /** Announces a job's entry once, and gives its outcome; null for a remark, and for an entry that has not been read yet. */
    private Checker.@Nullable Outcome announce(CheckJob job) {
        Checker.Outcome outcome = job.outcome;
        if (outcome != null && job != announced) {
            announced = job;
            score.announce(outcome);
        }
        return outcome;
    }

    private void write(List<CheckedInput> results) {
        unsent |= !results.isEmpty();
        written += results.size();
        call(() -> {
            for (CheckedInput result : results) {
                writer.write(result);
            }
        });
    }

    private void send() {
        if (unsent) {
            unsent = false;
            call(writer::beforeWait);
            formatter.destination().sink().flush();
        }
        lastSent = System.nanoTime();
    }

    /** A lazy check works within the format's call, and the memory that it needs is no fault of the format. */
    private void call(Formatter.Step step) {
        try {
            formatter.run(step);
        } catch (RunFailure e) {
            throw Pipeline.unchecked(lone != null && e.getCause() instanceof OutOfMemoryError memory ? memory : e);
        }
    }

    private static int length(Item item) {
        return (item instanceof Entry entry ? entry.text() : ((Remark) item).text()).length();
    }
}
