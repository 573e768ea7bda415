package io.gfsieve.sieve.internal.run;

import io.gfsieve.sieve.internal.engine.Found;
import io.gfsieve.sieve.internal.plan.Chunk;
import io.gfsieve.sieve.internal.query.Query;
import io.gfsieve.sieve.internal.query.Span;
import java.util.List;

/** Counts what a run finds. It applies the skip and the limit, reports progress, and checks the total of each span. */
final class Tally {
    private final Execution execution;
    private final Query query;
    private final long limit;
    private final MissStreak streak;
    private long skipped;
    private long found;
    private long foundInSpan;

    Tally(Execution execution) {
        this.execution = execution;
        this.query = execution.query();
        this.limit = query.limit().orElse(Long.MAX_VALUE);
        this.streak = new MissStreak(query, System::nanoTime);
    }

    long found() {
        return found;
    }

    /** Those that were found, and those that were skipped before them. */
    long seen() {
        return skipped + found;
    }

    boolean wantsMore() {
        return found < limit;
    }

    /** Counts a chunk's result, and returns those of its polynomials that are past the skip and within the limit. */
    Portion admit(Scan scan) {
        Chunk chunk = scan.chunk;
        Found result = scan.found();
        Span span = chunk.span();
        int passed = (int) Math.min(result.count(), query.skip() - skipped);
        int admitted = (int) Math.min(result.count() - passed, limit - found);
        skipped += passed;
        found += admitted;
        foundInSpan += result.count();
        if (result.count() > 0) {
            streak.found();
        } else if (!chunk.last()) {
            streak.missed(span.degree(), chunk.length());
        }
        if (chunk.last()) {
            SelfCheck.verify(execution, List.of(span), foundInSpan);
            foundInSpan = 0;
        }
        query.listener().skipped(skipped, query.skip());
        query.listener().report(span.degree(), chunk.examined(), span.size(), found);
        return new Portion(passed > 0 && admitted > 0 ? result.after(passed) : result, admitted, span);
    }
}
