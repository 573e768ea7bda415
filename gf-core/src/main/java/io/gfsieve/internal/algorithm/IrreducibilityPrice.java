package io.gfsieve.internal.algorithm;

import io.gfsieve.internal.ring.Intervals;
import io.gfsieve.internal.ring.Prices;
import io.gfsieve.internal.ring.Ring;
import java.math.BigInteger;
import java.util.Optional;

/**
 * The average price of {@link Irreducibility#survives} on random polynomials of one degree, in the unit of {@link
 * io.gfsieve.internal.cost.Cost}.
 */
public final class IrreducibilityPrice {
    /** By Mertens's theorem, 1 polynomial in e^γ B has no factor of degree B or less. */
    private static final double MERTENS = 1.78;

    /** Setting up a modulus takes about as long as this many products with it. */
    private static final double SET_UP = 1.5;

    /** The second term of a typical early candidate. */
    private static final int SPARSE_TAIL = 16;

    private final BigInteger q;
    private final int n;
    private final Prices ring;
    private final StepPrices prices;
    private final boolean hasParity;
    private final int last;
    private final int end;
    private final int babies;
    private final double perDegree;
    private final boolean hasIntervals;

    private IrreducibilityPrice(
            Ring<?> over, int n, int blocks, Prices ring, Optional<? extends Intervals<?>> intervals) {
        this.q = over.order();
        this.n = n;
        this.ring = ring;
        this.prices = new StepPrices(over.field(), n, ring);
        boolean whole = blocks >= n / 2;
        this.hasParity = whole && q.testBit(0);
        this.last = Math.max(1, whole ? n / (hasParity ? 3 : 2) : blocks);
        this.hasIntervals = intervals.isPresent();
        this.babies = prices.babySteps(last);
        this.perDegree = hasIntervals ? intervals.get().pricePerDegree() : prices.perDegree(babies, last);
        this.end = whole ? Irreducibility.endOfWalk(prices, perDegree, n, last) : last;
    }

    /** For dense polynomials. */
    public static IrreducibilityPrice of(Ring<?> ring, int degree, int blocks) {
        return new IrreducibilityPrice(ring, degree, blocks, ring.prices(degree), Optional.empty());
    }

    /** For polynomials that have their terms where this one has. */
    public static <P> IrreducibilityPrice like(Ring<P> ring, BigInteger decimal, int blocks) {
        return like(ring, ring.of(decimal), blocks);
    }

    /** For the whole test of the first polynomials of a degree, which have few terms, all near the end. */
    public static <P> IrreducibilityPrice ofSparse(Ring<P> ring, int degree) {
        return like(
                ring, ring.add(ring.monomial(degree), ring.monomial(Math.min(degree / 2, SPARSE_TAIL))), degree / 2);
    }

    private static <P> IrreducibilityPrice like(Ring<P> ring, P f, int blocks) {
        return new IrreducibilityPrice(
                ring, ring.degree(f), blocks, ring.prices(f), ring.modulo(f).intervals());
    }

    /** The fraction of all polynomials that have no factor up to a degree. */
    public double left(int depth) {
        // The offset fits the formula to the first few degrees, which it overrates.
        double offset = q.bitLength() == 2 && !q.testBit(0) ? 1 : 0.5;
        return depth == 0 ? 1 : Math.max(1.0 / n, 1 / (MERTENS * (depth + offset)));
    }

    /** A squaring modulo a candidate. */
    public double square() {
        return ring.square();
    }

    /** The test of one polynomial that is known to have no factor up to a degree. */
    public double after(int known) {
        double cost = 0;
        int depth = known;
        for (; depth < Irreducibility.shortDegrees(q, n); depth++) {
            cost += left(depth) * ring.gcd() * Math.pow(q.doubleValue(), depth + 1.0) / n;
        }
        double parity = hasParity ? left(depth) * (ring.euclid() + ring.steps()) : 0;
        return (cost + parity + (hasParity ? 0.5 : 1) * walk(depth)) / left(known);
    }

    private double walk(int depth) {
        if (depth >= last) {
            return 0;
        }
        // The first step cannot be a composition. It is all squarings, of which the first few need no reducing.
        double squarings = Math.max(0, q.bitLength() - Math.log(n) / Math.log(2));
        double first = squarings * ring.square() - prices.steps(1);
        double cost = left(depth) * (SET_UP * ring.multiply() + first + prices.walk(babies, depth));
        for (int from = depth; from < end; ) {
            int to = prices.endOfRun(from, end, perDegree);
            double run = hasIntervals
                    ? (to - from) * perDegree
                    : prices.walk(babies, to) - prices.walk(babies, from) + (to - from - 1) * ring.multiply();
            cost += left(from) * (run + ring.gcd());
            from = to;
        }
        return cost + (end < last ? left(Math.max(depth, end)) * prices.conjugate(n) : 0);
    }
}
