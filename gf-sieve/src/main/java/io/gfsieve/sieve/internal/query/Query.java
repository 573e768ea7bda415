package io.gfsieve.sieve.internal.query;

import static java.math.BigInteger.ONE;
import static java.math.BigInteger.TWO;

import io.gfsieve.Effort;
import io.gfsieve.Field;
import io.gfsieve.internal.access.Internals;
import io.gfsieve.internal.field.FiniteField;
import io.gfsieve.internal.integers.LongIntegers;
import io.gfsieve.internal.ring.Ring;
import io.gfsieve.sieve.Leading;
import io.gfsieve.sieve.Method;
import java.math.BigInteger;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.function.Consumer;

/**
 * What is asked. It is immutable, and its settings agree with each other.
 *
 * @param from the least decimal equivalent
 * @param to the greatest decimal equivalent
 * @param skip how many results are left out, before the limit counts any
 * @param blocks the last block to strike
 * @param threads the most threads to use; empty for one a core
 * @param listener is told of each chunk that is done
 * @param notices is told, in words, of a search that is going badly
 */
public record Query(
        Field field,
        int minDegree,
        int maxDegree,
        Optional<BigInteger> from,
        Optional<BigInteger> to,
        long skip,
        OptionalLong limit,
        boolean reverse,
        Leading leading,
        OptionalInt blocks,
        boolean reducible,
        boolean primitive,
        boolean normal,
        Terms terms,
        Shard shard,
        Method method,
        OptionalInt threads,
        Effort effort,
        ProgressListener listener,
        Consumer<String> notices) {
    /** The heap that a thread needs for its chunks in flight, whatever the plan. */
    private static final long BYTES_PER_THREAD = 16 << 20;

    /** Refuses settings that are fine apart and wrong together. */
    public Query {
        if (from.isPresent() && to.isPresent() && from.get().compareTo(to.get()) > 0) {
            throw new IllegalArgumentException("from " + from.get() + " is above to " + to.get()
                    + "; give the lower bound first, also in reverse");
        }
        if (reducible && (primitive || normal)) {
            throw new IllegalArgumentException(
                    "no polynomial is both " + (primitive ? "primitive" : "normal") + " and reducible; choose one");
        }
    }

    /** This query with some settings changed. */
    public Query with(Consumer<Draft> change) {
        Draft draft = new Draft(this);
        change.accept(draft);
        return draft.query();
    }

    /** The effort, on no more threads than either it or the query may use. */
    public Effort usableEffort() {
        return effort.withThreads(Math.min(usableThreads(), Internals.threads(effort)));
    }

    /** So many results and those skipped before them, or the most that a long holds. */
    public long plusSkip(long results) {
        return results + Math.min(skip, Long.MAX_VALUE - results);
    }

    /** The last block whose products are struck in a degree. */
    public int lastBlock(int degree) {
        return primitive || normal || blocks.isEmpty() ? degree / 2 : Math.min(blocks.getAsInt(), degree / 2);
    }

    /** Whether all that is wanted in a degree is irreducible. */
    public boolean wantsIrreducibles(int degree) {
        return !reducible && lastBlock(degree) == degree / 2;
    }

    public boolean wantsMonic() {
        return leading != Leading.NON_MONIC;
    }

    public boolean wantsNonMonic() {
        return leading != Leading.MONIC;
    }

    /** The least decimal equivalent of a degree that the leading coefficients and the window allow. */
    public BigInteger start(int degree) {
        BigInteger first = LongIntegers.pow(field.order(), degree).shiftLeft(wantsMonic() ? 0 : 1);
        return from.isPresent() ? first.max(from.get()) : first;
    }

    /** The decimal equivalent after the greatest that they allow. */
    public BigInteger end(int degree) {
        BigInteger end =
                LongIntegers.multiply(LongIntegers.pow(field.order(), degree), wantsNonMonic() ? field.order() : TWO);
        return to.isPresent() ? end.min(to.get().add(ONE)) : end;
    }

    /** The threads asked for, less any that the heap has no room for. */
    public int usableThreads() {
        Runtime runtime = Runtime.getRuntime();
        long room = Math.max(1, runtime.maxMemory() / BYTES_PER_THREAD);
        return (int) Math.min(room, threads.isPresent() ? threads.getAsInt() : runtime.availableProcessors());
    }

    /** The polynomials over the field. The first call for a field may build its tables. */
    public Ring<?> ring() {
        return Internals.ring(field);
    }

    public FiniteField arithmetic() {
        return ring().field();
    }
}
