package io.gfsieve.cli.internal.output;

/** How far a range of degrees has come, in words for a {@link StatusLine}. Safe for many threads. */
public final class TableProgress {
    private final int first;
    private final int last;
    private volatile int awaited;

    public TableProgress(int first, int last) {
        this.first = first;
        this.last = last;
        this.awaited = first;
    }

    public void done(int degree) {
        awaited = Math.min(last, degree + 1);
    }

    /** Higher degrees take longer, so it names no time that is left. */
    public String describe(double seconds) {
        int degree = awaited;
        String bar = ProgressBar.bar((degree - first) / (last - first + 1.0));
        return StatusLine.doing("degree " + degree + " of " + last + " " + bar).apply(seconds);
    }
}
