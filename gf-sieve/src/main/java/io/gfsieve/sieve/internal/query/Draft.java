package io.gfsieve.sieve.internal.query;

import io.gfsieve.Effort;
import io.gfsieve.Field;
import io.gfsieve.sieve.Leading;
import io.gfsieve.sieve.Method;
import java.math.BigInteger;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.function.Consumer;

/** The settings of a {@link Query} while they are being chosen. They need not agree with each other yet. */
public final class Draft implements Cloneable {
    /** A range of degrees, both ends included. */
    public record Degrees(int min, int max) {}

    public final Field field;
    public Optional<Degrees> degrees = Optional.empty();
    public Optional<BigInteger> from = Optional.empty();
    public Optional<BigInteger> to = Optional.empty();
    public long skip;
    public OptionalLong limit = OptionalLong.empty();
    public boolean reverse;
    public Leading leading = Leading.MONIC;
    public OptionalInt blocks = OptionalInt.empty();
    public boolean reducible;
    public boolean primitive;
    public boolean normal;
    public Terms terms = Terms.ANY;
    public Shard shard = Shard.WHOLE;
    public Method method = Method.AUTO;
    public OptionalInt threads = OptionalInt.empty();
    public Effort effort = Effort.standard();
    public ProgressListener listener = ProgressListener.NONE;
    public Consumer<String> notices = Log::warn;

    public Draft(Field field) {
        this.field = field;
    }

    public Draft(Query query) {
        field = query.field();
        degrees = Optional.of(new Degrees(query.minDegree(), query.maxDegree()));
        from = query.from();
        to = query.to();
        skip = query.skip();
        limit = query.limit();
        reverse = query.reverse();
        leading = query.leading();
        blocks = query.blocks();
        reducible = query.reducible();
        primitive = query.primitive();
        normal = query.normal();
        terms = query.terms();
        shard = query.shard();
        method = query.method();
        threads = query.threads();
        effort = query.effort();
        listener = query.listener();
        notices = query.notices();
    }

    public Draft copy() {
        try {
            return (Draft) super.clone();
        } catch (CloneNotSupportedException e) {
            throw new AssertionError(e);
        }
    }

    public Query query() {
        if (degrees.isEmpty()) {
            throw new IllegalStateException("no degree was given: call degree(n) first");
        }
        return new Query(
                field,
                degrees.get().min,
                degrees.get().max,
                from,
                to,
                skip,
                limit,
                reverse,
                leading,
                blocks,
                reducible,
                primitive,
                normal,
                terms,
                shard,
                method,
                threads,
                effort,
                listener,
                notices);
    }
}
