package io.gfsieve.sieve.internal.plan;

import static java.math.BigInteger.ZERO;

import io.gfsieve.sieve.Method;
import io.gfsieve.sieve.internal.engine.Criteria;
import io.gfsieve.sieve.internal.engine.Engine;
import io.gfsieve.sieve.internal.engine.FoundList;
import io.gfsieve.sieve.internal.engine.Task;
import io.gfsieve.sieve.internal.query.Query;
import io.gfsieve.sieve.internal.query.Span;
import io.gfsieve.sieve.internal.theory.Barren;
import java.math.BigInteger;
import java.util.List;
import java.util.function.LongSupplier;
import org.jspecify.annotations.Nullable;

/** The chunks of one span: it skips what is barren, and cuts the rest as the current stage says. */
final class SpanChunks {
    /** Looking for a barren stretch costs about as much as so many tests. */
    private static final int FEW_TESTS = 16;

    private final Task task;
    private final Remainder left;
    private final Barren barren;
    private final Stages stages;
    private final LongSupplier found;
    private Stages.@Nullable Stage stage;
    private boolean parked;
    private BigInteger leftOfStage = ZERO;

    SpanChunks(Planner planner, Query query, Span span, Demand demand, LongSupplier found) {
        this.found = found;
        this.task = new Task(query, span, new Criteria(query, span), demand == Demand.ALL_AT_ONCE, planner.sizes());
        this.left = new Remainder(span, query.reverse());
        this.barren = new Barren(query, span.degree());
        this.stages = new Stages(planner, task, demand);
    }

    /** The next chunk. There is one until the last has been taken, even if all that is left is barren. */
    Chunk next() {
        // The paper's method is the reference for the others, so it skips nothing.
        if (task.query().method() != Method.PAPER) {
            // Where there is no sieve to start anew, a skip need only spare a few tests.
            int least = task.sizes().leastSkip();
            left.skip(barren, !task.query().arithmetic().isSmall() ? Math.min(least, FEW_TESTS) : least);
        }
        if (left.size().signum() == 0) {
            return new Chunk(
                    task.span(), () -> new FoundList(List.of()), 0, task.span().size(), true, false);
        }
        if (parked) {
            parked = false;
            stage = stages.unpark();
        }
        if (stage == null || leftOfStage.signum() <= 0) {
            stage = stages.next(left, found.getAsLong());
            leftOfStage = stage.length();
        }
        Engine engine = stage.engine();
        Remainder.Cut cut = left.cut(engine.candidates(), stage.chunkSize(), leftOfStage);
        leftOfStage = leftOfStage.subtract(BigInteger.valueOf(cut.length()));
        boolean last = left.size().signum() == 0;
        return new Chunk(
                task.span(),
                () -> engine.scan(cut.start(), cut.length()),
                cut.length(),
                task.span().size().subtract(left.size()),
                last,
                !last && leftOfStage.signum() <= 0);
    }

    void park() {
        if (stage != null) {
            stages.park(stage);
            stage = null;
            parked = true;
        }
    }

    void end() {
        stages.end();
    }
}
