package io.gfsieve.sieve.internal.engine;

import io.gfsieve.internal.algorithm.IrreducibilityPrice;
import io.gfsieve.internal.integers.Radix;

/** What it costs to test candidates one at a time, by the ring's own prices. */
final class OneByOnePrice {
    /** A test cuts digits, multiplies, divides and takes gcds. */
    static final int KERNELS = 4;

    /** Up to this degree the candidates are priced as dense. Above it, a stretch stays among the likes of one. */
    private static final int MAX_DENSE_DEGREE = 64;

    /** Primitivity takes about as long as this many powers of x with an exponent of q^n. */
    private static final double POWERS = 2.5;

    private final Task task;
    private final int n;
    private final double bits;
    private final IrreducibilityPrice costs;

    OneByOnePrice(Task task, Stretch stretch) {
        this.task = task;
        this.n = task.degree();
        this.bits = Radix.log2(task.query().field().order());
        this.costs = n <= MAX_DENSE_DEGREE
                ? IrreducibilityPrice.of(task.query().ring(), n, task.lastBlock())
                : IrreducibilityPrice.like(task.query().ring(), stretch.typical(), task.lastBlock());
    }

    /** The fraction of all polynomials that survives so many blocks. */
    double left(int blocks) {
        return costs.left(blocks);
    }

    /** The blocks that the candidates pass by their form. Over GF(2), sparse ones have a constant and an odd number of terms. */
    private int passed() {
        return task.q() == 2 && task.span().terms().isPresent() ? Math.min(1, task.lastBlock()) : 0;
    }

    /** How many times as likely a candidate is to survive as a random polynomial. */
    double richness() {
        return 1 / left(passed());
    }

    /** Settling one candidate without a sieve. */
    double alone() {
        return after(passed()) * richness();
    }

    /** Settling what a sieve to this depth has left, for each candidate that it began with. */
    double after(int depth) {
        // Each power takes n log q squarings, and 1 candidate in n gets that far.
        double primitivity = task.query().primitive() ? POWERS * bits * costs.square() : 0;
        if (depth >= task.lastBlock()) {
            return primitivity;
        }
        SieveCost start = task.q() == 2 && n < Long.SIZE ? SieveCost.CANDIDATE : SieveCost.TEST_START;
        // Over GF(2) the coefficients are a copy of the decimal equivalent. Elsewhere they take divisions.
        double reading = start.nanos() + (task.q() == 2 ? 0 : bits * n * SieveCost.DIGIT_STEP.nanos());
        return left(depth) * (reading + costs.after(depth)) + primitivity;
    }
}
