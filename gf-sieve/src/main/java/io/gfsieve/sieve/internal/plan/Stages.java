package io.gfsieve.sieve.internal.plan;

import static java.math.BigInteger.ONE;
import static java.math.BigInteger.ZERO;

import io.gfsieve.sieve.internal.engine.Engine;
import io.gfsieve.sieve.internal.engine.Offer;
import io.gfsieve.sieve.internal.engine.Stretch;
import io.gfsieve.sieve.internal.engine.Task;
import io.gfsieve.sieve.internal.engine.Waits;
import io.gfsieve.sieve.internal.query.Log;
import io.gfsieve.sieve.internal.query.Span;
import io.gfsieve.sieve.internal.theory.Odds;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Objects;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;

/**
 * Plans one span. When the reader may stop early, it is planned in stages that grow, each with the engine that suits its
 * own size, so the first results are quick and the later ones cheap.
 */
final class Stages {
    /**
     * A part of the span with its engine.
     *
     * @param length its candidates, in the engine's ranks
     */
    record Stage(Engine engine, BigInteger length, BigInteger chunkSize) {}

    /** With each stage this many times the last, all the earlier set-ups cost a small part of the newest. */
    private static final int GROWTH = 8;

    /** The results that a stream's first stage is planned for. */
    private static final int A_FEW = 8;

    /** Wider stretches are planned as this one is, which keeps the prices finite. */
    private static final BigInteger WIDEST = ONE.shiftLeft(200);

    private final Planner planner;
    private final Task task;
    private final Demand demand;
    private BigInteger horizon = ZERO;
    private long foundBefore;
    private double maxDelay;
    private boolean dropped;
    private MemoryBudget.@Nullable Lease lease;

    Stages(Planner planner, Task task, Demand demand) {
        this.planner = planner;
        this.task = task;
        this.demand = demand;
        maxDelay = demand == Demand.ALL_AT_ONCE ? Double.POSITIVE_INFINITY : Waits.FIRST_RESULT;
    }

    /** The stage that begins what is left, when the run has found so many. It takes over the memory of the one before. */
    Stage next(Remainder left, long found) {
        end();
        // A stage that was dropped is planned again at its old size, and drops no other. Two streams that are read by
        // turns would otherwise rebuild each other's tables at every turn.
        horizon = dropped ? horizon : horizon(found);
        foundBefore = found;
        BigInteger count = horizon.min(left.size()).min(WIDEST);
        Span part = left.next(count);
        Planner.Choice choice = planner.choose(task, stretch(task, part), maxDelay, !dropped);
        dropped = false;
        lease = choice.lease();
        Offer offer = choice.offer();
        Engine engine = offer.engine().get();
        BigInteger length =
                engine.candidates().rank(part.to()).subtract(engine.candidates().rank(part.from()));
        if (choice.provisional()) {
            // The better offer gets its turn once this one has run for as long as that may take to start.
            double fraction = Math.min(1, GROWTH * maxDelay / offer.total());
            length = new BigDecimal(length)
                    .multiply(BigDecimal.valueOf(fraction))
                    .toBigInteger()
                    .add(ONE);
        }

        maxDelay *= GROWTH;
        Log.debug(
                "degree {}: {} candidates; {} of {} blocks by {}; chunks of {}; about {} ms",
                task.degree(),
                length,
                offer.depth(),
                task.lastBlock(),
                offer.name(),
                offer.chunk(),
                (long) (offer.total() / 1e6));
        return new Stage(engine, length, BigInteger.valueOf(offer.chunk()));
    }

    /** A part of a span, as the engines price it. */
    static Stretch stretch(Task task, Span part) {
        BigInteger count = part.size().min(WIDEST);
        Span priced = part.slice(ZERO, count);
        BigInteger width = priced.to().subtract(priced.from()).min(WIDEST.pow(2));
        return Stretch.of(task, count.doubleValue(), width.doubleValue(), part.at(count.shiftRight(1)));
    }

    /** How many more candidates will probably be needed. */
    private BigInteger horizon(long found) {
        OptionalLong limit = task.query().limit();
        if (limit.isEmpty() && demand != Demand.A_FEW) {
            return WIDEST;
        }
        // Nothing says when a stream's reader will stop, nor when a stretch that gave nothing will end.
        if (horizon.signum() > 0 && (limit.isEmpty() || found == foundBefore)) {
            return horizon.multiply(BigInteger.valueOf(GROWTH));
        }
        // One standard deviation is added, so that few runs need another stage.
        long wanted = Math.max(1, task.query().plusSkip(limit.orElse(A_FEW)) - (limit.isEmpty() ? 0 : found));

        return BigInteger.valueOf(wanted)
                .add(BigInteger.valueOf((long) Math.sqrt((double) wanted)))
                .multiply(BigInteger.valueOf(Odds.candidatesPerFind(task.query(), task.degree())));
    }

    /** Hands the current stage to the budget, while nobody works on it. */
    void park(Stage stage) {
        Objects.requireNonNull(lease).park(stage);
    }

    /** The stage that was parked, or null if its room was needed. */
    @Nullable
    Stage unpark() {
        Stage stage = Objects.requireNonNull(lease).unpark();
        dropped = stage == null;
        return stage;
    }

    /** Gives back the current stage's memory. */
    void end() {
        if (lease != null) {
            lease.end();
        }
    }
}
