package io.gfsieve.sieve.internal.engine;

import io.gfsieve.Polynomial;
import io.gfsieve.internal.integers.Deadline;
import io.gfsieve.sieve.internal.query.Candidates;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.Supplier;

/** Puts a question to each candidate in turn: the irreducibility test, or the paper's table. */
final class OneByOne implements Engine {
    /** The results of a chunk are objects, so all their decimal equivalents together stay within this many bits. */
    private static final double MAX_RESULT_BITS = 1 << 20;

    private final Task task;
    private final Predicate<BigInteger> wanted;

    OneByOne(Task task, Predicate<BigInteger> wanted) {
        this.task = task;
        this.wanted = wanted;
    }

    /** Testing alone, given the price of one test. It wins for tiny windows, few terms and huge primes. */
    static Offer offer(Task task, Stretch stretch, double test) {
        return offer("tests", task, stretch, test, Footprint.NONE, () -> new OneByOne(task, task.criteria()::accepts));
    }

    /** The offer for a question of some price. */
    static Offer offer(
            String name, Task task, Stretch stretch, double question, Footprint footprint, Supplier<Engine> engine) {
        double each = SieveCost.CANDIDATE.nanos() + question;
        double bits = Math.max(Long.SIZE, task.span().to().bitLength());
        int chunk = (int) Math.max(
                1,
                Math.min(
                        Math.min(Waits.CHUNK / each, MAX_RESULT_BITS / bits),
                        task.sizes().chunk()));
        double total = Work.total(
                task, 0, stretch.candidates() / chunk, new Work(stretch.candidates() * each, OneByOnePrice.KERNELS));
        return new Offer(name, 0, chunk, each, total, footprint, engine);
    }

    @Override
    public Candidates candidates() {
        return task.span().candidates();
    }

    @Override
    public Found scan(BigInteger rank, int length) {
        List<Polynomial> found = new ArrayList<>();
        candidates().forEach(rank, length, decimal -> {
            Deadline.poll();
            if (wanted.test(decimal)) {
                found.add(Polynomial.of(task.query().field(), decimal));
            }
        });
        if (task.query().reverse()) {
            Collections.reverse(found);
        }
        return new FoundList(found);
    }
}
