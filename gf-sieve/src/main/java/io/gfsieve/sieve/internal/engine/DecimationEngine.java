package io.gfsieve.sieve.internal.engine;

import io.gfsieve.sieve.internal.decimation.Decimation;
import io.gfsieve.sieve.internal.query.Candidates;
import io.gfsieve.sieve.internal.query.Span;
import io.gfsieve.sieve.internal.sieve.Numbering;
import java.math.BigInteger;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Reads primitive polynomials from the bitmap that {@link Decimation} fills. No part of that is ready before the whole, so
 * until then each chunk does a share of the filling and is itself settled by a sieve and tests. So the first results come
 * at once, later ones keep coming, the run's own threads do the work, and none ever waits for another.
 */
final class DecimationEngine implements Engine {
    /** The most decimal equivalents in a chunk: few enough to be tested in a moment, and enough to be worth copying. */
    private static final int CHUNK = 1 << 19;

    private final Task task;
    private final Engine interim;
    private final Numbering numbering;
    private final DecimationPrice price;
    private @Nullable Decimation decimation;
    private double share;

    private DecimationEngine(Task task, DecimationPrice price, Engine interim) {
        this.task = task;
        this.price = price;
        this.interim = interim;
        this.numbering = new Numbering(task.query().arithmetic());
        this.share = price.filling() <= task.sizes().scaled(Waits.FIRST_SHARE) ? Double.POSITIVE_INFINITY : 0;
    }

    /** One offer, or none unless primitive polynomials are wanted of a degree that can be gone through. */
    static List<Offer> offers(Task task, Stretch stretch, OneByOnePrice tests) {
        Span span = task.span();
        double candidates = Math.pow(task.q(), task.degree());
        if (!task.query().primitive()
                || task.degree() < 2
                || candidates > Decimation.MAX_CANDIDATES
                || !task.query().arithmetic().isSmall()) {
            return List.of();
        }
        double width = span.to().subtract(span.from()).doubleValue();
        double positions = width / (task.q() == 2 ? 4 : 1);
        if (positions > Decimation.MAX_POSITIONS) {
            return List.of();
        }
        DecimationPrice price = new DecimationPrice(
                task.query().arithmetic(), task.degree(), task.criteria().primes(), width / candidates);
        Offer interim = interim(task, stretch, tests);

        boolean atOnce = price.filling() <= task.sizes().scaled(Waits.FIRST_SHARE);
        // Each share is followed by a chunk of tests, and the first few shares are short.
        double waste = atOnce ? 0 : (2 + price.filling() / Waits.LONGEST_SHARE) * interim.delay();
        // The bitmap is cleared, copied out and read.
        double reading = 3 * positions * SieveCost.SWEEP.nanos();
        double total = Work.total(
                task, price.setUp(), atOnce ? 1 : width / CHUNK, new Work(price.filling() + waste + reading, 1));
        return List.of(new Offer(
                "decimation",
                0,
                Math.min(CHUNK, interim.chunk()),
                atOnce ? price.filling() : interim.delay(),
                total,
                interim.footprint()
                        .plusOwn(
                                positions / Byte.SIZE + price.bytes(task.query().usableThreads())),
                () -> new DecimationEngine(task, price, interim.engine().get())));
    }

    /** The best sieve for one chunk; it will not get many more. Its lanes warm up the loops that decimation uses. */
    private static Offer interim(Task task, Stretch stretch, OneByOnePrice tests) {
        List<Offer> offers = new SievePrice(task, stretch.atMost(CHUNK), tests).offersInLanes();
        Offer best = offers.get(0);
        for (Offer offer : offers) {
            best = offer.total() < best.total() ? offer : best;
        }
        return best;
    }

    @Override
    public Candidates candidates() {
        return Candidates.ALL;
    }

    @Override
    public Found scan(BigInteger from, int length) {
        double time = nextShare();
        if (time == 0) {
            return interim.scan(from, length);
        }
        Decimation filling = decimation();
        filling.advance((long) Math.ceil(time / price.perExponent()));
        if (!filling.isComplete()) {
            return interim.scan(from, length);
        }
        BigInteger start = numbering.position(from);
        BigInteger end = numbering.position(from.add(BigInteger.valueOf(length)));
        Survivors survivors = new Survivors(
                task,
                numbering,
                start,
                filling.primitives(start, end.subtract(start).intValue()));
        survivors.filterTerms();
        return survivors.found(from, length);
    }

    private synchronized double nextShare() {
        double current = share;
        share = Math.max(task.sizes().scaled(Waits.FIRST_SHARE), Math.min(Waits.LONGEST_SHARE, 4 * share));
        return current;
    }

    /** Built by the first chunk that works on it. */
    private synchronized Decimation decimation() {
        if (decimation == null) {
            Span span = task.span();
            decimation = new Decimation(
                    task.query().arithmetic(), span.degree(), task.criteria().primes(), span.from(), span.to());
        }
        return decimation;
    }
}
