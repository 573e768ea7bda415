package io.gfsieve.sieve.internal.query;

import static java.math.BigInteger.ZERO;

import io.gfsieve.internal.integers.Deadline;
import io.gfsieve.internal.integers.Radix;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** Cuts a query into a {@link Span} for each degree, in the order of output, one at a time. */
public final class Spans {
    private final Query query;
    private final IntFunction<OptionalInt> termsByDegree;
    private final int lowest;
    private final int highest;
    private int taken;

    /** The shard's bounds, counted in candidates from the start of the next degree in the order of output. */
    private BigInteger skip = ZERO;

    private BigInteger keep = ZERO;

    /**
     * @param termsByDegree for a query that limits the terms, their number in a degree; empty if nothing there fits
     */
    public Spans(Query query, IntFunction<OptionalInt> termsByDegree) {
        this.query = query;
        this.termsByDegree = termsByDegree;
        this.lowest = Math.max(query.minDegree(), degreeOf(query.from(), query.minDegree()));
        this.highest = Math.min(query.maxDegree(), degreeOf(query.to(), query.maxDegree()));
        if (!query.shard().isWhole()) {
            BigInteger total = ZERO;
            for (int degree = lowest; degree <= highest; degree++) {
                Span span = whole(degree);
                total = span == null ? total : total.add(span.size());
            }
            BigInteger shards = BigInteger.valueOf(query.shard().count());
            skip = total.multiply(BigInteger.valueOf(query.shard().index() - 1)).divide(shards);
            keep = total.multiply(BigInteger.valueOf(query.shard().index())).divide(shards);
        }
    }

    private int degreeOf(Optional<BigInteger> bound, int otherwise) {
        return bound.isPresent()
                ? Radix.highestPosition(bound.get(), query.field().order())
                : otherwise;
    }

    /** All that have not been taken yet. */
    public List<Span> toList() {
        List<Span> all = new ArrayList<>();
        for (Span span = next(); span != null; span = next()) {
            all.add(span);
        }
        return all;
    }

    /** The next span that has any candidates, or null. */
    public @Nullable Span next() {
        while (taken <= highest - lowest) {
            Span span = whole(query.reverse() ? highest - taken : lowest + taken);
            taken++;
            span = span == null || query.shard().isWhole() ? span : shardOf(span);
            if (span != null) {
                return span;
            }
        }
        return null;
    }

    private @Nullable Span shardOf(Span span) {
        BigInteger size = span.size();
        BigInteger start = skip.max(ZERO);
        BigInteger end = keep.min(size);
        skip = skip.subtract(size);
        keep = keep.subtract(size);
        if (start.compareTo(end) >= 0) {
            return null;
        }
        return query.reverse() ? span.slice(size.subtract(end), size.subtract(start)) : span.slice(start, end);
    }

    private @Nullable Span whole(int degree) {
        Deadline.poll();
        BigInteger from = query.start(degree);
        BigInteger to = query.end(degree);
        if (from.compareTo(to) >= 0) {
            return null;
        }
        if (query.terms().isAny()) {
            return new Span(degree, OptionalInt.empty(), Candidates.ALL, from, to);
        }
        OptionalInt terms = termsByDegree.apply(degree);
        if (terms.isEmpty()) {
            return null;
        }
        boolean needsConstant = !query.reducible() && query.lastBlock(degree) > 0;
        Span span = new Span(
                degree, terms, new SparseCandidates(query.field().order(), terms.getAsInt(), needsConstant), from, to);
        return span.size().signum() > 0 ? span : null;
    }
}
