package io.gfsieve.sieve.internal.engine;

import io.gfsieve.internal.field.FiniteField;
import io.gfsieve.internal.integers.Radix;
import io.gfsieve.sieve.internal.lanes.LaneFilter;
import io.gfsieve.sieve.internal.lanes.LanePlan;
import io.gfsieve.sieve.internal.lanes.RowKind;
import java.math.BigInteger;
import java.util.Objects;

/** What it costs to test in lanes the candidates that a sieve to some depth leaves. */
final class LanePrice {
    /** Loading the rows, and the sums of products. */
    static final int KERNELS = 2;

    /** Each stage of a test thins the candidates out, so chunks are this many times the usual length to keep rows full. */
    private static final int LONGER_CHUNKS = 2;

    /** Neighbours in a batch differ in about so many bits of their decimal equivalents. */
    private static final double VARYING_BITS = 18;

    /** Rows that take more than a second-level cache make each product half as slow again. */
    private static final double CACHE_BYTES = 3e6;

    private static final double OUT_OF_CACHE = 1.5;

    private final Task task;
    private final FiniteField field;
    private final LanePlan plan;
    private final double slowing;

    /** The share of the tested candidates that is irreducible. */
    private final double irreducible;

    LanePrice(Task task, Stretch stretch, int depth, OneByOnePrice tests) {
        this.task = task;
        this.field = task.query().arithmetic();
        this.plan = new LanePlan(field, task.degree(), depth, task.criteria().primes(), terms(task, stretch));
        this.slowing = plan.bytes() > CACHE_BYTES ? OUT_OF_CACHE : 1;
        this.irreducible = depth >= task.lastBlock() ? 1 : 1 / (task.degree() * tests.left(depth));
    }

    /** Whether lanes can settle a task. They decide irreducibility, and not whether a factor lies in the first few blocks. */
    static boolean suits(Task task) {
        return task.degree() >= 2
                && task.lastBlock() == task.degree() / 2
                && RowKind.suits(task.query().arithmetic());
    }

    /** The coefficients that are not zero in every lane. A degree opens with candidates that have few, and zeros are free. */
    private static double terms(Task task, Stretch stretch) {
        BigInteger order = task.query().field().order();
        double bits = stretch.tailBits();
        // In characteristic 2, half of the bits that a batch shares are zeros too.
        boolean shares = !order.testBit(0) && task.span().terms().isEmpty() && bits > VARYING_BITS;
        return Math.ceil((shares ? (VARYING_BITS + bits) / 2 : bits) / Radix.log2(order));
    }

    /** One lane's product of two elements, when there is work for so many lanes. */
    static double product(FiniteField field, double count) {
        RowKind kind = RowKind.of(field);
        SieveCost lane = switch (kind) {
            case BINARY -> SieveCost.BINARY_LANE;
            case TERNARY -> SieveCost.TERNARY_LANE;
            case DOUBLE -> SieveCost.DOUBLE_LANE;
            case LONG -> SieveCost.LONG_LANE;
            case WIDE -> SieveCost.WIDE_LANE;
        };
        double k = field.dimension();
        double busy = Math.max(1, Math.min(count, kind.fullLanes()));
        // A row has at least 64 lanes, whatever they hold.
        return (k * k + reduction(field))
                * (lane.nanos() * Math.max(Long.SIZE, busy) + SieveCost.ROW_LOOP.nanos())
                / busy;
    }

    /** The products of digits that reduce one sum. A modulus of degree k takes about 2k products in its base field. */
    private static double reduction(FiniteField field) {
        if (field.dimension() == 1) {
            return 0;
        }
        FiniteField base = Objects.requireNonNull(field.base());
        double d = base.dimension();
        double k = field.dimension() / d;
        return 2 * (k - 1) * d * d + (2 * k - 1) * reduction(base);
    }

    LaneFilter filter() {
        return new LaneFilter(plan);
    }

    /** For each candidate, when so many are tested together; infinite if their rows would not fit. */
    double each(double together) {
        if (!plan.fits(0)) {
            return Double.POSITIVE_INFINITY;
        }
        double share = 1;
        double price = 0;
        for (BigInteger prime : plan.normPrimes()) {
            price += stage(share, together, plan.normProducts());
            share *= 1 - 1 / prime.doubleValue();
        }
        double generators = share;
        if (plan.usesParity()) {
            price += stage(share, together, plan.parityProducts());
            share *= Math.max(0.5, irreducible);
        }
        if (plan.usesRabin()) {
            price += stage(share, together, plan.rabinProducts());
        }
        share = generators * irreducible;
        for (BigInteger prime : plan.periodPrimes()) {
            price += stage(share, together, plan.periodProducts());
            share *= 1 - 1 / prime.doubleValue();
        }
        return price;
    }

    /** A stage that a share of the candidates reaches. Each is picked out and put back, and its digits that vary are loaded. */
    private double stage(double share, double together, double products) {
        double digits = field.characteristic().testBit(0) ? 1 + VARYING_BITS / Radix.log2(field.characteristic()) : 1;
        double load = 2 * SieveCost.EXTRACT.nanos() + digits * SieveCost.LANE_DIGIT.nanos();
        return share * (load + products * product(field, share * together) * slowing);
    }

    /** The same as {@link #each}, in a full row. */
    double atBest() {
        return each(RowKind.of(field).fullLanes());
    }

    /** How many candidates a chunk should have to test. */
    double perChunk() {
        double each = atBest();
        return Math.max(
                LONGER_CHUNKS * Waits.CHUNK / each, Math.min(RowKind.of(field).fullLanes(), longestChunk() / each));
    }

    double longestChunk() {
        return task.query().limit().isPresent() ? Waits.LONGEST_LIMITED_CHUNK : Waits.LONGEST_CHUNK;
    }

    /** The memory of all threads. */
    double bytes() {
        return task.query().usableThreads() * (plan.bytes() + Survivors.BYTES);
    }
}
