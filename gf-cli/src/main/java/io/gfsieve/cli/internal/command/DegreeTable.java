package io.gfsieve.cli.internal.command;

import io.gfsieve.Polynomial;
import io.gfsieve.sieve.internal.query.Draft;
import io.gfsieve.sieve.internal.query.Query;
import io.gfsieve.sieve.internal.run.Execution;
import io.gfsieve.sieve.internal.run.Pipeline;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.function.Consumer;
import java.util.function.Function;

/** Picks a polynomial for each degree of a range. Each thread takes a degree, and the results come in order. */
final class DegreeTable implements AutoCloseable {
    /** One search can take as long as dozens of its neighbours, and the other threads go on meanwhile. */
    private static final int AHEAD_PER_THREAD = 64;

    /** The search of one degree. */
    private final class Row implements Pipeline.Job {
        private final int degree;
        private Optional<Polynomial> found = Optional.empty();

        Row(int degree) {
            this.degree = degree;
        }

        @Override
        public void run() {
            found = rule.apply(new Execution(query).with(one -> {
                one.degrees = Optional.of(new Draft.Degrees(degree, degree));
                one.limit = OptionalLong.of(1);
                // The last degrees share the threads that would have none of their own.
                one.threads = OptionalInt.of(Math.max(1, threads / (query.maxDegree() - degree + 1)));
                one.notices = notices;
            }));
        }
    }

    private final Query query;
    private final Function<Execution, Optional<Polynomial>> rule;
    private final Consumer<String> notices;
    private final int threads;
    private final Pipeline<Row> rows;
    private int unbegun;

    DegreeTable(Query query, Function<Execution, Optional<Polynomial>> rule, Consumer<String> notices) {
        this.query = query;
        this.rule = rule;
        this.notices = notices;
        threads = query.usableThreads();
        rows = new Pipeline<>(threads);
        unbegun = query.minDegree();
    }

    /** The choice of the next degree. If its search has thrown, so does this, and the degrees after it can still be had. */
    Optional<Polynomial> next() {
        while (unbegun <= query.maxDegree() && rows.size() < (long) AHEAD_PER_THREAD * threads) {
            rows.add(List.of(new Row(unbegun++)));
        }
        return rows.take().found;
    }

    @Override
    public void close() {
        rows.close();
    }
}
