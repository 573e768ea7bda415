package io.gfsieve.sieve.internal.run;

import static java.math.BigInteger.ZERO;

import io.gfsieve.Polynomial;
import io.gfsieve.internal.integers.Deadline;
import io.gfsieve.internal.integers.Uniform;
import io.gfsieve.sieve.internal.engine.Criteria;
import io.gfsieve.sieve.internal.engine.Found;
import io.gfsieve.sieve.internal.engine.FoundList;
import io.gfsieve.sieve.internal.plan.Chunk;
import io.gfsieve.sieve.internal.query.Query;
import io.gfsieve.sieve.internal.query.Span;
import java.math.BigInteger;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.random.RandomGenerator;

/**
 * Draws candidates uniformly until one is wanted, which makes every wanted one equally likely. Drawing could go on for
 * ever where none is wanted, so after many misses a search in order decides whether there is one.
 */
final class RandomChoice {
    /** After so many draws, and so many more for each unit of the degree, it is worth asking whether there is anything to hit. */
    private static final long PATIENCE = 1000;

    private static final long PATIENCE_PER_DEGREE = 100;

    private final Execution execution;
    private final Query query;
    private final RandomGenerator random;

    /** Each span under the number of candidates that come before it. */
    private final TreeMap<BigInteger, Span> spans = new TreeMap<>();

    private final Map<Integer, Criteria> criteria = new HashMap<>();
    private final MissStreak streak;
    private BigInteger total = ZERO;
    private long misses;
    private Optional<Polynomial> chosen = Optional.empty();

    RandomChoice(Execution execution, RandomGenerator random) {
        this.execution = execution;
        this.query = execution.query();
        this.random = random;
        this.streak = new MissStreak(query, System::nanoTime);
        for (Span span : execution.spans().toList()) {
            spans.put(total, span);
            total = total.add(span.size());
        }
    }

    /** The first draw that is wanted. Several threads test later draws meanwhile, so they take more from the generator. */
    Optional<Polynomial> choose(int threads) {
        if (!spans.isEmpty()) {
            try (Pipeline<Scan> pipeline = new Pipeline<>(threads)) {
                pipeline.run(() -> new Scan(draw()), scan -> judge(scan.chunk, scan.found()));
            }
        }
        return chosen;
    }

    private Chunk draw() {
        Deadline.poll();
        BigInteger index = Uniform.below(total, random);
        Map.Entry<BigInteger, Span> entry = spans.floorEntry(index);
        Span span = entry.getValue();
        BigInteger decimal = span.at(index.subtract(entry.getKey()));
        Criteria wanted = criteria.computeIfAbsent(span.degree(), degree -> new Criteria(query, span));
        return new Chunk(
                span,
                () -> new FoundList(
                        wanted.accepts(decimal) ? List.of(Polynomial.of(query.field(), decimal)) : List.of()),
                1,
                ZERO,
                false,
                false);
    }

    private boolean judge(Chunk chunk, Found found) {
        if (found.count() > 0) {
            chosen = Optional.of(found.take(1, new long[1]).get(0));
            return false;
        }
        streak.missed(chunk.span().degree(), 1);
        query.listener()
                .report(chunk.span().degree(), BigInteger.valueOf(++misses).min(total), total, 0);
        return misses != PATIENCE + PATIENCE_PER_DEGREE * query.maxDegree()
                || execution.first().isPresent();
    }
}
