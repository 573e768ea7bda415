package io.gfsieve.sieve.internal.engine;

import io.gfsieve.sieve.internal.lanes.LaneFilter;
import io.gfsieve.sieve.internal.query.Candidates;
import io.gfsieve.sieve.internal.sieve.BlockSieve;
import io.gfsieve.sieve.internal.sieve.Numbering;
import java.math.BigInteger;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Sieves a stretch, then settles by tests whatever the sieve left open. */
final class SieveEngine implements Engine {
    private final Task task;
    private final PricedSieve priced;
    private final @Nullable LaneFilter lanes;
    private final Numbering numbering;
    private @Nullable BlockSieve sieve;

    /** Without lanes, the survivors are tested one by one. */
    SieveEngine(Task task, PricedSieve priced, @Nullable LaneFilter lanes) {
        this.task = task;
        this.priced = priced;
        this.lanes = lanes;
        this.numbering = new Numbering(task.query().arithmetic());
    }

    /** An offer for every way to sieve; none for a field too large for it. */
    static List<Offer> offers(Task task, Stretch stretch, OneByOnePrice tests) {
        return task.query().arithmetic().isSmall() ? new SievePrice(task, stretch, tests).offers() : List.of();
    }

    @Override
    public Candidates candidates() {
        return Candidates.ALL;
    }

    /** Built by the first chunk that needs it, so that planning ahead delays no result. */
    private synchronized BlockSieve sieve() {
        if (sieve == null) {
            sieve = priced.build().get();
        }
        return sieve;
    }

    @Override
    public Found scan(BigInteger from, int length) {
        BigInteger start = numbering.position(from);
        int positions = numbering
                .position(from.add(BigInteger.valueOf(length)))
                .subtract(start)
                .intValue();
        if (task.countOnly() && priced.depth() == task.lastBlock() && !task.filtersSurvivors()) {
            int survivors = sieve().count(start, positions);
            return Found.counted(task.query().reducible() ? length - survivors : survivors);
        }
        Survivors survivors = new Survivors(task, numbering, start, sieve().survivors(start, positions));
        survivors.filterTerms();
        if (lanes == null) {
            survivors.testOneByOne(priced.depth());
        } else {
            survivors.test(lanes);
        }
        return survivors.found(from, length);
    }
}
