package io.gfsieve.sieve;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import io.gfsieve.Counts;
import io.gfsieve.sieve.internal.classes.ClassGroup;
import io.gfsieve.sieve.internal.engine.ClassPrice;
import io.gfsieve.sieve.internal.engine.Criteria;
import io.gfsieve.sieve.internal.engine.Offer;
import io.gfsieve.sieve.internal.engine.Sizes;
import io.gfsieve.sieve.internal.engine.Task;
import io.gfsieve.sieve.internal.plan.Chooser;
import io.gfsieve.sieve.internal.plan.MemoryBudget;
import io.gfsieve.sieve.internal.plan.Planner;
import io.gfsieve.sieve.internal.query.Query;
import io.gfsieve.sieve.internal.query.Span;
import io.gfsieve.sieve.internal.query.Spans;
import io.gfsieve.sieve.internal.run.Execution;
import io.gfsieve.sieve.testing.PlanQueries;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.CsvSource;

/** A wrong price changes no answer, so only this test sees it. After a change that is meant, run the planner's benchmark. */
class PlansTest {
    /** As on a machine with 8 GB, whatever this one has. */
    private static final long BUDGET = 1 << 30;

    @ParameterizedTest
    @CsvFileSource(
            resources = {"/plans.txt", "/costs.txt"},
            delimiter = '|')
    void thePlannerPicks(String text, String plan, double seconds) {
        List<Offer> picked = new ArrayList<>();
        // The planner asks twice: for what starts in time, and for what is cheapest. Nothing needs to run.
        Chooser watcher = (offers, maxDelay) -> {
            picked.add(Chooser.cheapest(offers, maxDelay));
            picked.add(Chooser.cheapest(offers, Double.POSITIVE_INFINITY));
            throw new CancellationException();
        };
        Execution execution = new Execution(
                PlanQueries.parse(text).query(), new Planner(Sizes.STANDARD, watcher, new MemoryBudget(BUDGET)));
        assertThrows(
                CancellationException.class,
                text.startsWith("count") ? execution::count : () -> execution.list(batch -> {}));
        assertEquals(
                plan, picked.stream().map(Offer::toString).distinct().collect(Collectors.joining(", then ")), text);
        assertEquals(seconds, picked.get(1).total() / 1e9, seconds / 5, text + ": the price in seconds");
    }

    /** The count by top coefficients is no offer, but its price is weighed against theirs. */
    @ParameterizedTest
    @CsvSource({"count 2 48, 18, 0.49", "count 3 30, 12, 0.57", "count 7 17, 7, 0.57"})
    void countingTheClassesCosts(String text, int coefficients, double seconds) {
        Query query = PlanQueries.parse(text).query();
        Span span = new Spans(query, degree -> OptionalInt.empty()).next();
        Task task = new Task(query, span, new Criteria(query, span), true, Sizes.STANDARD);
        ClassGroup group = new ClassGroup(query.arithmetic().small(), coefficients);
        assertEquals(
                seconds,
                ClassPrice.of(task, group, Counts.irreducible(query.field(), span.degree()))
                                .total()
                        / 1e9,
                seconds / 5);
    }

    /** The first plan covers 200 candidates, in chunks of 4. The answer is the 102nd. */
    @Test
    void aSearchThatEndsWithinItsFirstPlanMakesNoOther() {
        Set<Offer> planned = new HashSet<>();
        Chooser watcher = (offers, maxDelay) -> {
            planned.addAll(offers);
            return offers.get(0);
        };
        Irreducibles query =
                Irreducibles.over(2).degree(100).method(Method.TEST).threads(2);
        Planner planner = new Planner(new Sizes(64, 4, 1 << 10), watcher, new MemoryBudget(BUDGET));
        assertEquals(
                "x^100 + x^6 + x^5 + x^2 + 1",
                new Execution(query.query(), planner).first().orElseThrow().toString());
        assertEquals(1, planned.size());
    }
}
