package io.gfsieve.sieve.internal.engine;

import io.gfsieve.Polynomial;
import io.gfsieve.sieve.internal.lanes.LaneFilter;
import io.gfsieve.sieve.internal.query.Candidates;
import io.gfsieve.sieve.internal.query.Query;
import io.gfsieve.sieve.internal.sieve.Bits;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;

/** Tests in lanes with no sieve before them: for fields too large to sieve, and for candidates with few terms. */
final class LaneEngine implements Engine {
    /** Sparse candidates are objects, so all those of a chunk together stay within this many bits. */
    private static final double MAX_SPARSE_BITS = 1 << 22;

    private final Task task;
    private final LaneFilter tests;

    private LaneEngine(Task task, LaneFilter tests) {
        this.task = task;
        this.tests = tests;
    }

    /** One offer, or none if lanes cannot do the task. */
    static List<Offer> offers(Task task, Stretch stretch, OneByOnePrice tests) {
        if (!LanePrice.suits(task)) {
            return List.of();
        }
        LanePrice price = new LanePrice(task, stretch, 0, tests);
        boolean sparse = task.span().terms().isPresent();
        double room =
                sparse ? MAX_SPARSE_BITS / Math.max(Long.SIZE, task.span().to().bitLength()) : Double.MAX_VALUE;
        int chunk = (int) Math.max(
                1, Math.min(price.perChunk(), Math.min(room, task.sizes().chunk())));
        double together = Math.min(chunk, stretch.candidates());
        // A sparse candidate is made as an object, and then cut into words.
        double each = (sparse ? 2 * SieveCost.CANDIDATE.nanos() : SieveCost.EXTRACT.nanos()) + price.each(together);
        if (Double.isInfinite(each)) {
            return List.of();
        }

        return List.of(new Offer(
                "lanes",
                0,
                chunk,
                together * each,
                Work.total(
                        task,
                        0,
                        stretch.candidates() / chunk,
                        new Work(stretch.candidates() * each, LanePrice.KERNELS)),
                Footprint.NONE.plusOwn(price.bytes()),
                () -> new LaneEngine(task, price.filter())));
    }

    @Override
    public Candidates candidates() {
        return task.span().candidates();
    }

    @Override
    public Found scan(BigInteger rank, int length) {
        if (task.span().terms().isPresent()) {
            return scanSparse(rank, length);
        }
        Bits bits = new Bits(length);
        bits.invert();
        Survivors survivors = new Survivors(task, null, rank, bits);
        survivors.test(tests);
        return survivors.found(rank, length);
    }

    private Found scanSparse(BigInteger rank, int length) {
        Query query = task.query();
        List<BigInteger> decimals = new ArrayList<>(length);
        candidates().forEach(rank, length, decimal -> {
            if (!task.criteria().rulesOut(decimal)) {
                decimals.add(decimal);
            }
        });
        BitSet passing = tests.passing(decimals);
        List<Polynomial> found = new ArrayList<>();
        for (int i = 0; i < decimals.size(); i++) {
            if (passing.get(i) != query.reducible()
                    && (!query.normal() || task.criteria().isNormal(decimals.get(i)))) {
                found.add(Polynomial.of(query.field(), decimals.get(i)));
            }
        }
        if (query.reverse()) {
            Collections.reverse(found);
        }
        return new FoundList(found);
    }
}
