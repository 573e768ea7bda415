package io.gfsieve.sieve.internal.run;

import static java.math.BigInteger.ZERO;

import io.gfsieve.Counts;
import io.gfsieve.sieve.internal.classes.ClassCounts;
import io.gfsieve.sieve.internal.engine.Criteria;
import io.gfsieve.sieve.internal.engine.Task;
import io.gfsieve.sieve.internal.engine.Waits;
import io.gfsieve.sieve.internal.plan.ClassPlan;
import io.gfsieve.sieve.internal.plan.Planner;
import io.gfsieve.sieve.internal.query.Query;
import io.gfsieve.sieve.internal.query.Span;
import io.gfsieve.sieve.internal.theory.Odds;
import java.math.BigInteger;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.IntConsumer;

/**
 * Counts and skips within one span by its {@linkplain ClassCounts classes}, where that is cheaper than looking at the
 * candidates. Only the part of a class in which the span begins or ends is looked at.
 */
final class Ranks {
    /** What is left of a span, and how many of its results were before that. */
    record Rest(Span span, long passed) {}

    /** A self-check may add this share to a run's price. */
    private static final double CHECK_SHARE = 0.05;

    private final Execution execution;
    private final Query query;
    private final Planner planner;
    private final Span span;

    Ranks(Execution execution, Span span) {
        this.execution = execution;
        this.query = execution.query();
        this.planner = execution.planner();
        this.span = span;
    }

    /** The span's results, if counting them like this is quicker than looking at them, or at the first so many. */
    Optional<BigInteger> count(long enough, Consumer<String> steps) {
        return plan(enough, 1, this::bothEnds).flatMap(plan -> count(plan, steps));
    }

    /** The same, if that adds little to a run that has looked at them all. */
    Optional<BigInteger> check() {
        return plan(Long.MAX_VALUE, CHECK_SHARE, this::bothEnds).flatMap(plan -> count(plan, step -> {}));
    }

    private Optional<BigInteger> count(ClassPlan plan, Consumer<String> steps) {
        // The ends come first, since they show progress, and are what makes a count hopeless.
        steps.accept("");
        BigInteger ends = beyondEdge(plan, span.to()).subtract(beyondEdge(plan, span.from()));
        steps.accept("degree " + span.degree() + ", by top coefficients (about "
                + Math.round(1 + plan.price().total() / 1e9) + " s in all)");
        return plan.count(this::forEach)
                .map(counts -> ends.add(between(plan, counts, plan.nearest(span.from()), plan.nearest(span.to()))));
    }

    /** Passes over as many whole classes as hold no more than so many results, if that is quicker than looking at those. */
    Optional<Rest> skip(long most) {
        BigInteger first = query.reverse() ? span.to() : span.from();
        // On average, half of the class in which the list begins is left.
        return plan(
                        most,
                        1,
                        (plan, limit) -> price(plan.raggedEnd(first), limit)
                                + price(front(plan.width().shiftRight(1)), limit))
                .flatMap(plan -> plan.count(this::forEach).flatMap(counts -> skip(plan, counts, first, most)));
    }

    private Optional<Rest> skip(ClassPlan plan, ClassCounts counts, BigInteger first, long most) {
        int direction = query.reverse() ? -1 : 1;
        long edge = plan.nearest(first);
        BigInteger passed = beyondEdge(plan, first).multiply(BigInteger.valueOf(-direction));
        // Ever shorter strides, each taken if it stays within the span and passes few enough.
        for (long stride = Long.highestOneBit(span.size().divide(plan.width()).longValue() + 1);
                stride > 0;
                stride >>= 1) {
            long next = edge + direction * stride;
            if (isWithin(plan.start(next))) {
                BigInteger more = passed.add(between(plan, counts, Math.min(edge, next), Math.max(edge, next)));
                if (more.compareTo(BigInteger.valueOf(most)) <= 0) {
                    edge = next;
                    passed = more;
                }
            }
        }
        BigInteger cut = plan.start(edge);
        if (!isWithin(cut) || passed.compareTo(BigInteger.valueOf(most)) > 0) {
            return Optional.empty();
        }
        Span rest = query.reverse() ? span.between(span.from(), cut) : span.between(cut, span.to());
        return Optional.of(new Rest(rest, passed.longValueExact()));
    }

    private boolean isWithin(BigInteger edge) {
        return edge.compareTo(span.from()) >= 0 && edge.compareTo(span.to()) <= 0;
    }

    /** A plan that takes less than a share of looking at the first so many results. */
    private Optional<ClassPlan> plan(long results, double share, BiFunction<ClassPlan, Double, Double> looking) {
        if (!ClassPlan.suits(query, span)) {
            return Optional.empty();
        }
        long odds = query.reducible() ? 1 : Odds.candidatesPerFind(query, span.degree());
        Span looked = results == Long.MAX_VALUE
                ? span
                : front(BigInteger.valueOf(results).multiply(BigInteger.valueOf(odds)));
        if (looked.size().doubleValue() < planner.sizes().scaled(Waits.FEW_TO_COUNT)) {
            return Optional.empty();
        }
        return ClassPlan.cheapest(planner, task(span), share * price(looked, Double.POSITIVE_INFINITY), looking);
    }

    /** Up to so many candidates from the span's low end. All parts of a span have about the same price. */
    private Span front(BigInteger candidates) {
        return span.slice(ZERO, candidates.min(span.size()));
    }

    private double bothEnds(ClassPlan plan, double limit) {
        return price(plan.raggedEnd(span.from()), limit) + price(plan.raggedEnd(span.to()), limit);
    }

    private double price(Span part, double limit) {
        return part.size().signum() == 0 ? 0 : planner.price(task(part), limit);
    }

    private Task task(Span part) {
        return new Task(query, part, new Criteria(query, part), true, planner.sizes());
    }

    /** The results from the nearest start of a class up to a decimal equivalent; negative if that start lies above it. */
    private BigInteger beyondEdge(ClassPlan plan, BigInteger decimal) {
        Span end = plan.raggedEnd(decimal);
        BigInteger results = end.size().signum() == 0 ? ZERO : execution.countAll(end);
        return end.from().equals(decimal) ? results.negate() : results;
    }

    /** The results in the classes from one number up to another, which is excluded. */
    private BigInteger between(ClassPlan plan, ClassCounts counts, long from, long to) {
        long size = plan.group().size();
        // The leading coefficients that are there whole lie between two others.
        long low = Math.min(to, (from + size - 1) / size * size);
        long high = Math.max(low, to / size * size);
        BigInteger irreducible =
                Counts.irreducible(query.field(), span.degree()).multiply(BigInteger.valueOf((high - low) / size));
        for (long[] part : new long[][] {{from, low}, {high, to}}) {
            if (part[0] < part[1]) {
                int first = (int) (part[0] % size);
                irreducible =
                        irreducible.add(counts.sum((int) (part[0] / size), first, first + (int) (part[1] - part[0])));
            }
        }
        return query.reducible() ? plan.start(to - from).subtract(irreducible) : irreducible;
    }

    private void forEach(int count, IntConsumer job) {
        try (Pipeline<Pipeline.Job> pipeline = new Pipeline<>(query.usableThreads())) {
            int[] next = {0};
            pipeline.run(
                    () -> {
                        int index = next[0]++;
                        return index < count ? () -> job.accept(index) : null;
                    },
                    done -> true);
        }
    }
}
