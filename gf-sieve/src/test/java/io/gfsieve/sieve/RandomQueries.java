package io.gfsieve.sieve;

import static java.math.BigInteger.ONE;

import io.gfsieve.Polynomial;
import io.gfsieve.internal.algorithm.Normality;
import io.gfsieve.internal.ring.Poly;
import io.gfsieve.sieve.internal.engine.Sizes;
import io.gfsieve.sieve.internal.plan.Chooser;
import io.gfsieve.sieve.internal.plan.MemoryBudget;
import io.gfsieve.sieve.internal.plan.Planner;
import io.gfsieve.sieve.internal.query.Draft;
import io.gfsieve.sieve.internal.query.Query;
import io.gfsieve.sieve.internal.query.Terms;
import io.gfsieve.sieve.internal.run.Execution;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.Random;
import java.util.stream.LongStream;

/** Seeded random queries that mix every setting, and the slow answer to each, written straight from its meaning. */
final class RandomQueries {
    private RandomQueries() {}

    /** Monic, non-monic or all, for 0, 1 or 2. */
    static Leading leading(int choice) {
        return Leading.values()[choice];
    }

    /** The fewest for -1, and any number for 0. */
    static Terms terms(int choice) {
        return choice < 0 ? Terms.FEWEST : choice == 0 ? Terms.ANY : Terms.exactly(choice);
    }

    /** Adds random filters and an order to a query. */
    static void vary(Draft query, Random random) {
        query.reverse = random.nextInt(3) == 0;
        query.reducible = random.nextInt(5) == 0;
        query.primitive = !query.reducible && random.nextInt(4) == 0;
        query.normal = !query.reducible && random.nextInt(6) == 0;
        query.blocks = random.nextInt(4) == 0 ? OptionalInt.of(random.nextInt(5)) : query.blocks;
        query.limit = random.nextInt(5) == 0 ? OptionalLong.of(random.nextInt(50)) : query.limit;
    }

    /** Makes a query run in random small pieces, on a random engine. */
    static Execution scrambled(Draft query, Method method, Random random) {
        Draft copy = query.copy();
        copy.method = method;
        copy.threads = OptionalInt.of(1 + random.nextInt(4));
        int depth = random.nextInt(2 + 12 / query.field.order().subtract(ONE).bitLength());
        Sizes sizes = new Sizes(1 << (2 + random.nextInt(14)), 16 + random.nextInt(1 << (5 + random.nextInt(12))), 1);
        Chooser chooser = depth == 0 ? Chooser::cheapest : Forced.variant(depth, random.nextInt(12));
        return new Execution(copy.query(), new Planner(sizes, chooser, MemoryBudget.OF_HEAP));
    }

    static List<BigInteger> listed(Execution execution) {
        List<BigInteger> decimals = new ArrayList<>();
        execution.list(batch -> {
            for (int i = 0; i < batch.size(); i++) {
                decimals.add(batch.get(i).decimal());
            }
        });
        return decimals;
    }

    /** Examines every integer of the window. */
    static List<BigInteger> slowly(Draft draft) {
        Query query = draft.query();
        List<BigInteger> found = new ArrayList<>();
        Map<Integer, Long> fewest = new HashMap<>();
        for (BigInteger decimal = query.from().get();
                decimal.compareTo(query.to().get()) <= 0;
                decimal = decimal.add(ONE)) {
            Polynomial f = Polynomial.of(query.field(), decimal);
            if (f.degree() < query.minDegree() || f.degree() > query.maxDegree()) {
                continue;
            }
            boolean wantedLead = f.coefficient(f.degree()).equals(ONE) ? query.wantsMonic() : query.wantsNonMonic();
            long wanted = query.terms().fewest()
                    ? fewest.computeIfAbsent(f.degree(), n -> fewestTerms(query, n))
                    : query.terms().count().orElse(0);
            if (wantedLead && (wanted == 0 || terms(f) == wanted) && isKind(query, f)) {
                found.add(decimal);
            }
        }
        if (query.reverse()) {
            Collections.reverse(found);
        }
        return found.stream()
                .skip(query.skip())
                .limit(query.limit().orElse(Long.MAX_VALUE))
                .toList();
    }

    static boolean isKind(Query query, Polynomial f) {
        if (query.primitive() || query.normal()) {
            return (query.primitive() ? f.isPrimitive() : f.isIrreducible())
                    && (!query.normal() || Normality.isNormal(Poly.of(query.ring(), f.decimal())));
        }
        int blocks = query.blocks().orElse(Integer.MAX_VALUE);
        boolean survives = f.isIrreducible()
                || (blocks < f.degree() && f.factors().get(0).polynomial().degree() > blocks);
        return survives != query.reducible();
    }

    private static long fewestTerms(Query query, int degree) {
        long first = query.field().order().pow(degree).longValueExact();
        return LongStream.range(first, 2 * first)
                .mapToObj(decimal -> Polynomial.of(query.field(), decimal))
                .filter(f -> isKind(query, f))
                .mapToLong(RandomQueries::terms)
                .min()
                .orElse(-1);
    }

    private static long terms(Polynomial f) {
        return f.coefficients().stream().filter(c -> c.signum() != 0).count();
    }
}
