package io.gfsieve.sieve.internal.plan;

import io.gfsieve.Counts;
import io.gfsieve.sieve.internal.classes.ClassCounts;
import io.gfsieve.sieve.internal.classes.ClassGroup;
import io.gfsieve.sieve.internal.engine.ClassPrice;
import io.gfsieve.sieve.internal.engine.Task;
import io.gfsieve.sieve.internal.query.Log;
import io.gfsieve.sieve.internal.query.Query;
import io.gfsieve.sieve.internal.query.Span;
import java.math.BigInteger;
import java.util.Optional;
import java.util.function.BiFunction;

/**
 * A choice of how many top coefficients to count by. More of them make more classes, and so leave less to be looked at
 * where a span begins or ends within a class.
 *
 * @param width the decimal equivalents in a class
 * @param bound no sum of classes with one leading coefficient, in or at the ends of the span, is greater
 */
public record ClassPlan(Planner planner, Task task, ClassGroup group, BigInteger width, BigInteger bound) {
    /** This many classes take gigabytes. */
    private static final int MOST_CLASSES = 1 << 24;

    /** Whether the top coefficients can tell anything of a span: its polynomials are the irreducible ones, or all the others. */
    public static boolean suits(Query query, Span span) {
        return span.terms().isEmpty()
                && !(query.primitive() || query.normal())
                && query.lastBlock(span.degree()) == span.degree() / 2
                && query.arithmetic().isSmall();
    }

    /**
     * The cheapest plan for a task that suits, if its price is below a limit and it fits in memory.
     *
     * @param looking the price of what a plan leaves to be looked at; it may stop at any price past the second argument
     */
    public static Optional<ClassPlan> cheapest(
            Planner planner, Task task, double limit, BiFunction<ClassPlan, Double, Double> looking) {
        BigInteger q = task.query().field().order();
        int n = task.degree();
        BigInteger monic = Counts.irreducible(task.query().field(), n);
        Optional<ClassPlan> best = Optional.empty();
        double least = limit;
        for (int k = 1; k < n && (k == 1 || Math.pow(task.q(), k) <= MOST_CLASSES); k++) {
            BigInteger width = q.pow(n - k);
            BigInteger bound = monic.min(task.span().size().add(width));
            ClassPlan plan = new ClassPlan(
                    planner, task, new ClassGroup(task.query().arithmetic().small(), k), width, bound);
            ClassPrice price = plan.price();
            if (price.total() >= least || !planner.budget().hasRoomFor(price.footprint())) {
                break;
            }
            double total = price.total() + looking.apply(plan, least - price.total());
            if (total < least) {
                least = total;
                best = Optional.of(plan);
            }
        }
        return best;
    }

    /** What counting the classes takes, without the ends. */
    public ClassPrice price() {
        return ClassPrice.of(task, group, bound);
    }

    /** The number of the class that begins nearest to a decimal equivalent, counted from the polynomial 0. */
    public long nearest(BigInteger decimal) {
        return decimal.add(width.shiftRight(1)).divide(width).longValueExact();
    }

    /** Where a class begins. */
    public BigInteger start(long number) {
        return width.multiply(BigInteger.valueOf(number));
    }

    /** What lies between a decimal equivalent and the nearest start of a class, on whichever side. */
    public Span raggedEnd(BigInteger decimal) {
        BigInteger edge = start(nearest(decimal));
        return task.span().between(decimal.min(edge), decimal.max(edge));
    }

    /** Does the counting. Empty if that proves impossible, which it does at once. */
    public Optional<ClassCounts> count(ClassCounts.Team team) {
        ClassPrice price = price();
        Log.debug(
                "degree {}: {} classes by the top {} coefficients; about {} ms",
                task.degree(),
                group.size(),
                group.coefficients(),
                (long) (price.total() / 1e6));
        MemoryBudget.Lease lease = planner.budget().lease(price.footprint());
        try {
            return ClassCounts.of(group, task.degree(), bound, team);
        } finally {
            lease.end();
        }
    }
}
