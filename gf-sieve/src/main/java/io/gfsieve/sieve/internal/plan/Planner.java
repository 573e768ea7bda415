package io.gfsieve.sieve.internal.plan;

import io.gfsieve.sieve.Method;
import io.gfsieve.sieve.internal.engine.Offer;
import io.gfsieve.sieve.internal.engine.Offers;
import io.gfsieve.sieve.internal.engine.SieveCost;
import io.gfsieve.sieve.internal.engine.Sizes;
import io.gfsieve.sieve.internal.engine.Stretch;
import io.gfsieve.sieve.internal.engine.Task;
import io.gfsieve.sieve.internal.query.Span;
import java.util.ArrayList;
import java.util.List;

/** Chooses how to settle a stretch. It knows no engine: each states its own price. */
public record Planner(Sizes sizes, Chooser chooser, MemoryBudget budget) {
    public static final Planner STANDARD = new Planner(Sizes.STANDARD, Chooser::cheapest, MemoryBudget.OF_HEAP);

    /**
     * The offer that was taken.
     *
     * @param provisional whether a cheaper one was passed over, because it is slower to start
     */
    record Choice(Offer offer, boolean provisional, MemoryBudget.Lease lease) {}

    /** @param displacing whether the engines of waiting streams may be dropped to make room */
    Choice choose(Task task, Stretch stretch, double maxDelay, boolean displacing) {
        List<Offer> offers = Offers.of(task, stretch);
        // No other query may take the room between seeing it and leasing it.
        synchronized (budget) {
            List<Offer> allowed = allowed(task, offers, displacing);
            Offer chosen = chooser.choose(allowed, maxDelay);
            boolean provisional =
                    chooser.choose(allowed, Double.POSITIVE_INFINITY).total() < chosen.total();
            return new Choice(chosen, provisional, budget.lease(chosen.footprint()));
        }
    }

    private List<Offer> allowed(Task task, List<Offer> offers, boolean displacing) {
        List<Offer> allowed = new ArrayList<>();
        for (Offer offer : offers) {
            if ((displacing ? budget.canMakeRoomFor(offer.footprint()) : budget.hasRoomFor(offer.footprint()))
                    && (offer.depth() > 0 || task.query().method() != Method.SIEVE)) {
                allowed.add(offer);
            }
        }
        return allowed.isEmpty() ? List.of(offers.get(0)) : allowed;
    }

    /** The price of looking at all of a task's span; or any price past a limit, if it is plain that the true one is. */
    public double price(Task task, double limit) {
        Span span = task.span();
        double least = span.size().doubleValue()
                * SieveCost.SWEEP.nanos()
                / (4.0 * task.query().usableThreads());
        if (least > limit) {
            return least;
        }
        List<Offer> offers = allowed(task, Offers.of(task, Stages.stretch(task, span)), true);
        return Chooser.cheapest(offers, Double.POSITIVE_INFINITY).total();
    }
}
