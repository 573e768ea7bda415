package io.gfsieve.sieve.internal.run;

import static java.math.BigInteger.ONE;
import static java.math.BigInteger.ZERO;

import io.gfsieve.Batch;
import io.gfsieve.Polynomial;
import io.gfsieve.sieve.Leading;
import io.gfsieve.sieve.Method;
import io.gfsieve.sieve.internal.plan.Chunks;
import io.gfsieve.sieve.internal.plan.Demand;
import io.gfsieve.sieve.internal.plan.Planner;
import io.gfsieve.sieve.internal.query.Draft;
import io.gfsieve.sieve.internal.query.ProgressListener;
import io.gfsieve.sieve.internal.query.Query;
import io.gfsieve.sieve.internal.query.Shard;
import io.gfsieve.sieve.internal.query.Span;
import io.gfsieve.sieve.internal.query.Spans;
import io.gfsieve.sieve.internal.query.Terms;
import io.gfsieve.sieve.internal.theory.Barren;
import io.gfsieve.sieve.internal.theory.Formulas;
import io.gfsieve.sieve.internal.theory.Odds;
import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.Queue;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/** Answers a query from start to end: spans, then chunks, then the pipeline, then the tally. */
public final class Execution {
    /** No whole degree has as few results as one in this many times the usual number of candidates. */
    private static final double SURE_FIND = 16;

    private final Query query;
    private final Planner planner;
    private final Map<Integer, OptionalInt> termsByDegree = new HashMap<>();

    public Execution(Query query) {
        this(query, Planner.STANDARD);
    }

    public Execution(Query query, Planner planner) {
        this.query = query;
        this.planner = planner;
    }

    public Query query() {
        return query;
    }

    Planner planner() {
        return planner;
    }

    /** The execution of this query with some settings changed. */
    public Execution with(Consumer<Draft> change) {
        return new Execution(query.with(change), planner);
    }

    /** Hands over the polynomials in order, and returns how many there were. */
    public long list(Consumer<? super Batch> action) {
        long[] buffer = Portion.newBuffer();
        return inPortions((portion, pipeline) -> {
            while (portion.size() > 0) {
                action.accept(portion.nextBatch(buffer));
            }
        });
    }

    /** The same, a chunk's polynomials at a time. The action may give jobs to a pipeline {@linkplain Pipeline#nested nested} in this one. */
    public long inPortions(BiConsumer<Portion, Pipeline<?>> action) {
        Execution rest = skippedAhead();
        Tally tally = new Tally(rest);
        if (tally.wantsMore()) {
            scan(rest.chunks(Demand.IN_ORDER, tally), tally, action);
        }
        return tally.found();
    }

    private void scan(Chunks chunks, Tally tally, BiConsumer<Portion, Pipeline<?>> action) {
        try (chunks;
                Pipeline<Scan> pipeline = new Pipeline<>(query.usableThreads())) {
            pipeline.run(() -> Scan.of(chunks.next()), scan -> {
                action.accept(tally.admit(scan), pipeline);
                return tally.wantsMore();
            });
        }
    }

    public Optional<Polynomial> first() {
        List<Polynomial> found = new ArrayList<>();
        with(one -> one.limit = OptionalLong.of(Math.min(1, query.limit().orElse(1))))
                .list(batch -> found.add(batch.get(0)));
        return found.isEmpty() ? Optional.empty() : Optional.of(found.get(0));
    }

    public BigInteger count() {
        return count(step -> {});
    }

    /**
     * The same, telling in words which formula it is working out, since those make no progress reports. The words are empty
     * while it looks at candidates.
     */
    public BigInteger count(Consumer<String> steps) {
        if (query.skip() > 0) {
            Execution all = with(whole -> {
                whole.skip = 0;
                long limit = query.plusSkip(query.limit().orElse(Long.MAX_VALUE));
                whole.limit = limit == Long.MAX_VALUE ? OptionalLong.empty() : OptionalLong.of(limit);
            });
            return limited(
                    all.count(steps).subtract(BigInteger.valueOf(query.skip())).max(ZERO));
        }
        BigInteger total = ZERO;
        Tally tally = new Tally(this);
        Spans spans = spans();
        for (Span span = spans.next(); span != null && !reachesLimit(total); span = spans.next()) {
            Optional<BigInteger> known = query.method() == Method.AUTO ? calculate(span, steps) : Optional.empty();
            if (known.isEmpty()) {
                steps.accept("");
            }
            total = total.add(known.isPresent() ? known.get() : countByLooking(span, tally));
        }
        return limited(total);
    }

    /** A span's results by a formula, or else by its classes if that is worth it. */
    private Optional<BigInteger> calculate(Span span, Consumer<String> steps) {
        int degree = span.degree();
        String step = "degree " + degree + (degree < query.maxDegree() ? " of " + query.maxDegree() : "");
        steps.accept(step);
        Optional<BigInteger> formula = Formulas.count(
                query, span, block -> steps.accept(step + ", block " + block + " of " + query.lastBlock(degree)));
        return formula.isPresent()
                ? formula
                : new Ranks(this, span).count(query.limit().orElse(Long.MAX_VALUE), steps);
    }

    private boolean reachesLimit(BigInteger total) {
        return query.limit().isPresent()
                && total.compareTo(BigInteger.valueOf(query.limit().getAsLong())) >= 0;
    }

    private BigInteger limited(BigInteger total) {
        return reachesLimit(total) ? BigInteger.valueOf(query.limit().getAsLong()) : total;
    }

    private BigInteger countByLooking(Span span, Tally tally) {
        long before = tally.found();
        Queue<Span> only = new ArrayDeque<>(List.of(span));
        scan(
                new Chunks(planner, query, Demand.ALL_AT_ONCE, only::poll, tally::found),
                tally,
                (portion, pipeline) -> {});
        return BigInteger.valueOf(tally.found() - before);
    }

    /** Looks at all of a span, whatever the query's window, skip and limit. */
    BigInteger countAll(Span span) {
        Execution all = with(whole -> {
            whole.skip = 0;
            whole.limit = OptionalLong.empty();
        });
        return all.countByLooking(span, new Tally(all));
    }

    /** The same query, for work on the side, which must not show as its progress. */
    Execution quietly() {
        return with(quiet -> quiet.listener = ProgressListener.NONE);
    }

    /** The same polynomials, with as much of the skip turned into a window as can be counted without looking. */
    Execution skippedAhead() {
        if (query.skip() == 0 || query.method() != Method.AUTO || query.limit().equals(OptionalLong.of(0))) {
            return this;
        }
        long left = query.skip();
        Spans spans = spans();
        for (Span span = spans.next(); span != null; span = spans.next()) {
            // Some formulas take minutes, and are not asked about a span that is plainly too long to be skipped whole.
            boolean near = span.size().doubleValue() < SURE_FIND * Odds.candidatesPerFind(query, span.degree()) * left;
            Optional<BigInteger> all = near ? Formulas.count(query, span) : Optional.empty();
            Ranks.Rest rest = all.isPresent() && all.get().compareTo(BigInteger.valueOf(left)) <= 0
                    ? new Ranks.Rest(
                            span.between(span.to(), span.to()), all.get().longValue())
                    : new Ranks(quietly(), span).skip(left).orElse(new Ranks.Rest(span, 0));
            left -= rest.passed();
            if (rest.span().size().signum() > 0) {
                return startingWith(rest.span(), left);
            }
        }
        return with(none -> none.limit = OptionalLong.of(0));
    }

    private Execution startingWith(Span span, long skip) {
        return withoutShard().with(rest -> {
            rest.skip = skip;
            rest.from = query.reverse() ? rest.from : Optional.of(span.from());
            rest.to = query.reverse() ? Optional.of(span.to().subtract(ONE)) : rest.to;
        });
    }

    /** The same polynomials, with the shard turned into the window that it stands for. */
    public Execution withoutShard() {
        if (query.shard().isWhole()) {
            return this;
        }
        List<Span> all = spans().toList();
        return with(window -> {
            window.shard = Shard.WHOLE;
            window.limit = all.isEmpty() ? OptionalLong.of(0) : query.limit();
            window.from = Optional.of(
                    all.stream().map(Span::from).min(Comparator.naturalOrder()).orElse(ZERO));
            window.to = Optional.of(all.stream()
                    .map(Span::to)
                    .max(Comparator.naturalOrder())
                    .orElse(ONE)
                    .subtract(ONE));
        });
    }

    /** What is left after one of the polynomials. A shard becomes a window, a skip is over, and a limit stays as it is. */
    public Query after(Polynomial last) {
        return withoutShard().query.with(rest -> {
            rest.skip = 0;
            if (query.reverse()) {
                rest.to = Optional.of(last.decimal().subtract(ONE));
            } else {
                rest.from = Optional.of(last.decimal().add(ONE));
            }
            if (rest.from.isPresent() && rest.to.isPresent() && rest.from.get().compareTo(rest.to.get()) > 0) {
                rest.from = rest.to;
                rest.limit = OptionalLong.of(0);
            }
        });
    }

    Chunks chunks(Demand demand, Tally tally) {
        return new Chunks(planner, query, demand, spans()::next, tally::seen);
    }

    Spans spans() {
        return new Spans(query, degree -> termsByDegree.computeIfAbsent(degree, this::terms));
    }

    /** The number of terms wanted in a degree; empty if nothing there has that many. */
    private OptionalInt terms(int degree) {
        if (!query.terms().fewest()) {
            int count = query.terms().count().getAsInt();
            return count > degree + 1 || new Barren(query, degree).hasNoneWith(count)
                    ? OptionalInt.empty()
                    : OptionalInt.of(count);
        }
        return IntStream.rangeClosed(1, degree + 1)
                .filter(count -> monicWithTerms(degree, count).first().isPresent())
                .findFirst();
    }

    /** The same kind of polynomial over one whole degree, whatever the window. */
    private Execution monicWithTerms(int degree, int count) {
        return with(whole -> {
            whole.degrees = Optional.of(new Draft.Degrees(degree, degree));
            whole.terms = Terms.exactly(count);
            whole.from = Optional.empty();
            whole.to = Optional.empty();
            whole.skip = 0;
            whole.limit = OptionalLong.empty();
            whole.reverse = false;
            whole.leading = Leading.MONIC;
            whole.shard = Shard.WHOLE;
            whole.method = Method.AUTO;
            whole.listener = ProgressListener.NONE;
        });
    }
}
