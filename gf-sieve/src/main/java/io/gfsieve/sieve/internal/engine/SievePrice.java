package io.gfsieve.sieve.internal.engine;

import io.gfsieve.sieve.internal.sieve.Geometry;
import io.gfsieve.sieve.internal.sieve.Numbering;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Adds to each sieve's own price that of testing its survivors, and sizes its chunks. */
final class SievePrice {
    /** A chunk shorter than a segment sieves the whole segment all the same. That pays once tests cost this many times the marks. */
    private static final int TESTS_DOMINATE = 10;

    private final Task task;
    private final Stretch stretch;
    private final OneByOnePrice tests;
    private final Numbering numbering;

    /** The decimal equivalents that a position stands for. */
    private final int scale;

    private final double positions;

    SievePrice(Task task, Stretch stretch, OneByOnePrice tests) {
        this.task = task;
        this.stretch = stretch;
        this.tests = tests;
        this.numbering = new Numbering(task.query().arithmetic());
        this.scale = numbering.isQuartered() ? 4 : 1;
        this.positions = Math.ceil(stretch.width() / scale);
    }

    /** An offer for every sieve, with either way of testing its survivors. */
    List<Offer> offers() {
        List<Offer> offers = new ArrayList<>();
        for (PricedSieve sieve : sieves()) {
            offers.add(oneByOne(sieve));
            offers.addAll(inLanes(sieve));
        }
        return offers;
    }

    /** Only those that test in lanes. */
    List<Offer> offersInLanes() {
        List<Offer> offers = new ArrayList<>();
        for (PricedSieve sieve : sieves()) {
            offers.addAll(inLanes(sieve));
        }
        return offers;
    }

    /** The segmented sieve for every depth; and, at the last block, the wheels and the orbits. */
    private List<PricedSieve> sieves() {
        List<PricedSieve> sieves = new ArrayList<>();
        for (int depth = 1; depth <= task.lastBlock() && Math.pow(task.q(), depth) <= Geometry.MAX_RUN; depth++) {
            sieves.add(PricedSieve.segments(
                    task, new Geometry(numbering, depth, positions, task.sizes().segment()), 0));
            if (depth == task.lastBlock()) {
                sieves.addAll(WheelPrice.of(task, numbering, positions));
                sieves.addAll(OrbitPrice.of(task, numbering, positions, tests.left(depth)));
            }
        }
        return sieves;
    }

    private Offer oneByOne(PricedSieve sieve) {
        double testing = candidatesPerPosition() * tests.after(sieve.depth());
        double asking = testing + countingTerms();
        return offer(sieve, chunk(sieve, asking, Waits.CHUNK / (sieve.perPosition() + asking)), testing, null);
    }

    /** None if there is nothing for lanes to do, or their rows would not fit. */
    private List<Offer> inLanes(PricedSieve sieve) {
        if (!LanePrice.suits(task)
                || (sieve.depth() == task.lastBlock() && !task.query().primitive())) {
            return List.of();
        }
        LanePrice lanes = new LanePrice(task, stretch, sieve.depth(), tests);
        double tested = candidatesPerPosition() * tests.left(sieve.depth());
        double counting = countingTerms();
        double atBest = lanes.atBest();
        if (Double.isInfinite(atBest)) {
            return List.of();
        }
        double wanted = Math.min(lanes.perChunk() / tested, lanes.longestChunk() / (sieve.perPosition() + counting));
        int chunk = chunk(sieve, tested * atBest + counting, wanted);
        return List.of(offer(sieve, chunk, tested * lanes.each(tested * Math.min(chunk, positions)), lanes));
    }

    /** Takes the positions in a chunk, and the price of the tests for each. */
    private Offer offer(PricedSieve sieve, int chunk, double testing, @Nullable LanePrice lanes) {
        double inChunk = Math.min(chunk, positions);
        double sieving = Math.max(sieve.unit(), inChunk) * sieve.perPosition() + inChunk * countingTerms();
        double chunks = positions / inChunk;
        Work tested = new Work(positions * testing, lanes == null ? OneByOnePrice.KERNELS : LanePrice.KERNELS);
        return new Offer(
                lanes == null ? sieve.name() : sieve.name() + " and lanes",
                sieve.depth(),
                chunk * scale,
                new Work(sieve.setUp(), 1).on(1) + sieving + inChunk * testing,
                Work.total(task, sieve.setUp(), chunks, new Work(chunks * sieving, sieve.kernels()), tested),
                sieve.footprint().plusOwn(lanes == null ? 0 : lanes.bytes()),
                () -> new SieveEngine(task, sieve, lanes == null ? null : lanes.filter()));
    }

    /** Fewer than the decimal equivalents when the terms are limited; counted as random polynomials with as many survivors. */
    private double candidatesPerPosition() {
        return scale * stretch.candidates() / stretch.width() * tests.richness();
    }

    /** For each position, to mask the polynomials with other numbers of terms. */
    private double countingTerms() {
        return task.span().terms().isEmpty() ? 0 : SieveCost.SWEEP.nanos();
    }

    /** The positions in a chunk, given the price of the tests for each, and how many would be best for those. */
    private int chunk(PricedSieve sieve, double testing, double best) {
        // The struck ones need a bit for every decimal equivalent.
        double room = (double) task.sizes().chunk() / (task.query().reducible() ? scale : 1);
        double wanted = Math.min(best, room);
        boolean whole = wanted >= sieve.unit() || testing < TESTS_DOMINATE * sieve.perPosition();
        int chunk = whole ? Math.max(1, (int) wanted / sieve.unit()) * sieve.unit() : (int) Math.max(1, wanted);
        return numbering.isQuartered() ? Integer.highestOneBit(chunk) : chunk;
    }
}
