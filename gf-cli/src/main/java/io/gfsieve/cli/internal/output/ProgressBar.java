package io.gfsieve.cli.internal.output;

import io.gfsieve.sieve.Progress;
import java.io.PrintStream;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.function.LongSupplier;
import org.jspecify.annotations.Nullable;

/** Progress on standard error: one line that is redrawn on a terminal, and a line every few seconds in a log. */
public final class ProgressBar implements Consumer<Progress>, AutoCloseable {
    static final String WIPE = "\r\033[K";
    private static final int WIDTH = 16;
    static final long REDRAW_NANOS = 250_000_000;
    static final long LOG_NANOS = 2_000_000_000;

    private final PrintStream err;
    private final boolean terminal;
    private final long limit;
    private final LongSupplier clock;
    private long degreeStart;
    private long lastReport;
    private long lastShown;
    private long skipped;
    private long toSkip;
    private int degree;
    private boolean drawn;
    private @Nullable Progress unshown;

    /** The limit is the number of polynomials at which the run will stop, or 0 for none. */
    public ProgressBar(PrintStream err, boolean terminal, long limit, LongSupplier clock) {
        this.limit = limit;
        this.err = err;
        this.terminal = terminal;
        this.clock = clock;
        this.lastShown = clock.getAsLong();
        this.lastReport = lastShown;
    }

    /** Says how many of the polynomials that the run leaves out it has found. Until it has them all, the bar shows those. */
    public void skipped(long done, long all) {
        skipped = done;
        toSkip = all;
    }

    @Override
    public void accept(Progress progress) {
        if (progress.degree() != degree) {
            degree = progress.degree();
            degreeStart = lastReport;
        }
        lastReport = clock.getAsLong();
        unshown = progress;
        if (lastReport - lastShown >= (terminal ? REDRAW_NANOS : LOG_NANOS)) {
            show(progress);
        }
    }

    private void show(Progress progress) {
        double seconds = Math.max(1, lastReport - degreeStart) / 1e9;
        double done = new BigDecimal(progress.examined())
                .divide(new BigDecimal(progress.candidates()), MathContext.DECIMAL64)
                .doubleValue();
        boolean skipping = skipped < toSkip;
        double seen = (double) skipped + (double) progress.found();
        double goal = skipping ? (double) toSkip : limit == 0 ? 0 : (double) toSkip + (double) limit;
        done = goal == 0 ? done : Math.max(done, seen / goal);
        // Until a search has found something, nothing says how long it will take.
        boolean searching = goal > 0 && seen == 0;
        String line = String.format(
                Locale.ROOT,
                "degree %d %s  %s %s  %s candidates/s  %s",
                degree,
                bar(done),
                amount((double) (skipping ? skipped : progress.found())),
                skipping ? "skipped" : "found",
                amount(progress.examined().doubleValue() / seconds),
                searching ? "searching" : duration(seconds * (1 - done) / done) + " left");
        err.print(terminal ? WIPE + line : line + "\n");
        err.flush();
        drawn = true;
        lastShown = lastReport;
        unshown = null;
    }

    /** Such as {@code [####............]  25%}. */
    static String bar(double done) {
        int filled = (int) (done * WIDTH);
        return String.format(
                Locale.ROOT, "[%s%s] %3d%%", "#".repeat(filled), ".".repeat(WIDTH - filled), (int) (done * 100));
    }

    static String amount(double value) {
        int thousands = (int) Math.min(5, Math.log10(Math.max(1, value)) / 3);
        if (thousands == 0 || thousands == 5) {
            return thousands == 0 ? Long.toString((long) value) : "1000T+";
        }
        return String.format(Locale.ROOT, "%.1f%c", value / Math.pow(1000, thousands), " kMGT".charAt(thousands));
    }

    static String duration(double seconds) {
        if (seconds < 100) {
            return (int) Math.ceil(seconds) + " s";
        }
        if (seconds < 100 * 3600) {
            return seconds < 6000 ? Math.round(seconds / 60) + " min" : Math.round(seconds / 3600) + " h";
        }
        return seconds < 1000 * 86400 ? Math.round(seconds / 86400) + " days" : "years";
    }

    /** Wipes the line from a terminal, or gives a log its last one. */
    @Override
    public void close() {
        if (terminal && drawn) {
            err.print(WIPE);
            err.flush();
        } else if (!terminal && unshown != null) {
            show(unshown);
        }
    }
}
