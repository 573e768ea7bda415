package io.gfsieve.cli.internal.output;

import io.gfsieve.sieve.Progress;
import java.util.function.Consumer;
import java.util.function.Supplier;

/**
 * Watches a query. Its reports move a {@link ProgressBar} and let a signal stop it. A formula makes no reports, and one test
 * can take minutes, so a {@link StatusLine} speaks while none come.
 */
public final class QueryProgress implements Consumer<Progress>, AutoCloseable {
    /** A formula that takes longer is announced, even where no progress is shown. */
    private static final double LONG_SECONDS = 3;

    private final Session session;
    private final boolean printing;
    private final boolean shown;
    private final Supplier<String> formula;
    private final ProgressBar bar;
    private final StatusLine status;
    private volatile long lastReport = System.nanoTime();
    private boolean announced;

    /**
     * @param printing whether results go out meanwhile, so that a lack of reports may mean a pager at rest
     * @param always whether progress is shown without a terminal
     * @param limit as for a {@link ProgressBar}
     * @param formula the step of a formula that is being worked out, or empty
     */
    public QueryProgress(Session session, boolean printing, boolean always, long limit, Supplier<String> formula) {
        boolean terminal = session.isTerminal(2) && !(printing && session.isTerminal(1));
        this.printing = printing;
        this.session = session;
        this.shown = terminal || always;
        this.formula = formula;
        this.bar = new ProgressBar(session.err(), terminal, limit, System::nanoTime);
        this.status = new StatusLine(session, terminal, shown || !formula.get().isEmpty(), this::describe);
        status.start();
    }

    @Override
    public void accept(Progress progress) {
        if (shown) {
            lastReport = System.nanoTime();
            if (printing) {
                status.close();
            }
            bar.accept(progress);
        }
        session.stop().check();
    }

    /** As for a {@link ProgressBar}. */
    public void skipped(long done, long all) {
        bar.skipped(done, all);
    }

    public void warn(String message) {
        status.say("warning: " + message);
    }

    private String describe(double seconds) {
        String step = formula.get();
        if (!announced && !step.isEmpty() && seconds >= LONG_SECONDS) {
            announced = true;
            status.say("this count is a long one, and goes on" + (shown ? "" : "; --progress shows how far it is"));
        }
        boolean stalled = System.nanoTime() - lastReport >= ProgressBar.LOG_NANOS;
        return shown && stalled
                ? StatusLine.doing(step.isEmpty() ? "working" : step).apply(seconds)
                : "";
    }

    @Override
    public void close() {
        status.close();
        bar.close();
    }
}
