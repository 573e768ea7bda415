package io.gfsieve.bench.tuning;

import io.gfsieve.bench.Processes;
import io.gfsieve.sieve.Irreducibles;
import io.gfsieve.sieve.internal.access.Queries;
import io.gfsieve.sieve.internal.engine.Offer;
import io.gfsieve.sieve.internal.engine.Sizes;
import io.gfsieve.sieve.internal.plan.Chooser;
import io.gfsieve.sieve.internal.plan.MemoryBudget;
import io.gfsieve.sieve.internal.plan.Planner;
import io.gfsieve.sieve.internal.query.Query;
import io.gfsieve.sieve.internal.run.Execution;
import io.gfsieve.sieve.testing.PlanQueries;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;

/**
 * Runs one query in a Java of its own, since warm-up is part of a price. The arguments are the query, and then either nothing
 * or an offer to force and the seconds after which to give up. It prints the count and the seconds, or nothing if it gave
 * up. Left to the planner, it adds a line with the plan, and one for each offer with its price in seconds.
 */
public final class PlanRun implements Chooser {
    /** Before this many seconds, most code is not yet compiled, and a run's pace says nothing. */
    private static final double WARM_UP_SECONDS = 0.25;

    /** A run gives up early if its pace would take this many times its limit. Compiling more does not make up so much. */
    private static final int HOPELESS = 5;

    private final long start = System.nanoTime();
    private final String forced;
    private final double limit;
    private final Map<String, Double> offered = new LinkedHashMap<>();
    private final List<String> plan = new ArrayList<>();
    private double firstReport;
    private double firstShare;

    private PlanRun(String forced, double limit) {
        this.forced = forced;
        this.limit = limit;
    }

    public static void main(String[] args) {
        Irreducibles query = PlanQueries.parse(args[0]);
        // Building a field's tables is the same for all offers, and is not timed.
        Queries.of(query).ring();
        PlanRun run = args.length == 1
                ? new PlanRun("", Processes.PATIENCE_SECONDS)
                : new PlanRun(args[1], Double.parseDouble(args[2]));
        CompletableFuture.delayedExecutor((long) (run.limit * 1000), TimeUnit.MILLISECONDS)
                .execute(PlanRun::giveUp);
        OptionalLong wanted = Queries.of(query).limit();
        Query watched = Queries.of(query.onProgress(progress -> run.reached(
                wanted.isPresent()
                        ? (double) progress.found() / (double) wanted.getAsLong()
                        : progress.examined().doubleValue()
                                / progress.candidates().doubleValue())));
        Execution execution = new Execution(watched, new Planner(Sizes.STANDARD, run, MemoryBudget.OF_HEAP));
        long count = args[0].startsWith("count") ? execution.count().longValueExact() : execution.list(batch -> {});
        System.out.println(count + " " + run.seconds());
        if (args.length == 1) {
            System.out.println(String.join(", then ", run.plan));
            run.offered.forEach((offer, price) -> System.out.println(offer + "=" + price));
        }
    }

    @Override
    public Offer choose(List<Offer> offers, double maxDelay) {
        Offer chosen = Chooser.cheapest(offers, maxDelay);
        for (Offer offer : offers) {
            offered.putIfAbsent(offer.toString(), offer.total() / 1e9);
            chosen = offer.toString().equals(forced) ? offer : chosen;
        }
        if (!plan.contains(chosen.toString())) {
            plan.add(chosen.toString());
        }
        return chosen;
    }

    /**
     * Is told which share of the work is done. Decimation settles most at its end, so its pace says nothing. Nor
     * does that of a search that is still waiting for its next find.
     */
    private void reached(double share) {
        double now = seconds();
        if (firstReport == 0) {
            firstReport = now;
            firstShare = share;
        } else if (!forced.equals("decimation")
                && share > firstShare
                && now - firstReport > WARM_UP_SECONDS
                && (now - firstReport) * (1 - share) > HOPELESS * limit * (share - firstShare)) {
            giveUp();
        }
    }

    private double seconds() {
        return (System.nanoTime() - start) / 1e9;
    }

    private static void giveUp() {
        Runtime.getRuntime().halt(0);
    }
}
