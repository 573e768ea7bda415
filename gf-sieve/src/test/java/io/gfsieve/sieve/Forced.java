package io.gfsieve.sieve;

import static org.junit.jupiter.api.Assertions.assertTrue;

import io.gfsieve.sieve.internal.engine.Engine;
import io.gfsieve.sieve.internal.engine.Found;
import io.gfsieve.sieve.internal.engine.Offer;
import io.gfsieve.sieve.internal.engine.Sizes;
import io.gfsieve.sieve.internal.plan.Chooser;
import io.gfsieve.sieve.internal.plan.MemoryBudget;
import io.gfsieve.sieve.internal.plan.Planner;
import io.gfsieve.sieve.internal.query.Candidates;
import io.gfsieve.sieve.internal.run.Execution;
import java.math.BigInteger;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;

/** Takes the offer of one name and depth whatever its price, fails if there is none, and sees whether its engine ran. */
final class Forced implements Chooser {
    private final String name;
    private final int depth;
    private final AtomicInteger scans = new AtomicInteger();

    Forced(String name, int depth) {
        this.name = name;
        this.depth = depth;
    }

    /** Takes one of the offers at a depth, or at the greatest below it, counted round from the first. */
    static Chooser variant(int depth, int variant) {
        return (offers, maxDelay) -> {
            int deepest = offers.stream()
                    .mapToInt(Offer::depth)
                    .filter(d -> d <= depth)
                    .max()
                    .orElse(offers.get(0).depth());
            List<Offer> level =
                    offers.stream().filter(offer -> offer.depth() == deepest).toList();
            return level.get(variant % level.size());
        };
    }

    Execution execute(Irreducibles query, Sizes sizes) {
        return new Execution(query.query(), new Planner(sizes, this, new MemoryBudget(Long.MAX_VALUE)));
    }

    void assertRan() {
        assertTrue(scans.get() > 0, name + " never ran");
    }

    @Override
    public Offer choose(List<Offer> offers, double maxDelay) {
        Offer wanted = offers.stream()
                .filter(offer -> offer.name().equals(name) && offer.depth() == depth)
                .findFirst()
                .orElseThrow(() -> new AssertionError("there is no offer by " + name + " at depth " + depth));
        return watched(wanted, (rank, length, found) -> {
            scans.incrementAndGet();
            return found;
        });
    }

    /** Sees what each chunk gave, and may change it. */
    interface Watcher {
        Found scanned(BigInteger rank, int length, Found found);
    }

    static Offer watched(Offer offer, Watcher watcher) {
        return new Offer(
                offer.name(),
                offer.depth(),
                offer.chunk(),
                offer.delay(),
                offer.total(),
                offer.footprint(),
                () -> watched(offer.engine().get(), watcher));
    }

    private static Engine watched(Engine engine, Watcher watcher) {
        return new Engine() {
            @Override
            public Candidates candidates() {
                return engine.candidates();
            }

            @Override
            public Found scan(BigInteger rank, int length) {
                return watcher.scanned(rank, length, engine.scan(rank, length));
            }
        };
    }
}
