package io.gfsieve.sieve.internal.run;

import static java.math.BigInteger.ONE;
import static java.math.BigInteger.TWO;

import io.gfsieve.Polynomial;
import io.gfsieve.internal.algorithm.Construction;
import io.gfsieve.internal.algorithm.IrreducibilityPrice;
import io.gfsieve.internal.integers.SplitMix64;
import io.gfsieve.sieve.internal.engine.Waits;
import io.gfsieve.sieve.internal.query.Query;
import io.gfsieve.sieve.internal.query.Span;
import io.gfsieve.sieve.internal.query.Terms;
import io.gfsieve.sieve.internal.theory.Barren;
import io.gfsieve.sieve.internal.theory.Odds;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.random.RandomGenerator;

/** The rules by which one polynomial of a query is picked, other than being first. */
public final class Searches {
    /** Over GF(2), no degree is known to need more terms than this. */
    private static final int FEW_TERMS = 5;

    /** {@link #any} gives each number of terms this many times the candidates that a find takes, so 1 in e^2 goes on to the next. */
    private static final int TRIES = 2;

    /** At a low degree tests are cheap, and the least constant for a binomial is often above twice the degree. */
    private static final int LEAST_TRIES = 64;

    /** No test of a polynomial with more bits is within {@link Waits#BEFORE_BUILDING}, and pricing it would take seconds. */
    private static final int MAX_TRIED_BITS = 1 << 20;

    /** A family that opens with more barren stretches than this is left for the next; over a tower, each takes milliseconds. */
    private static final int FEW_SKIPS = 8;

    private final Execution execution;
    private final Query query;

    public Searches(Execution execution) {
        this.execution = execution;
        this.query = execution.query();
    }

    /** The first of those with the fewest terms in the window. */
    public Optional<Polynomial> sparsest() {
        if (!query.terms().isAny()) {
            return execution.first();
        }
        Execution window = execution.withoutShard();
        for (int count = 1; count <= query.maxDegree() + 1; count++) {
            Execution family = withTerms(window, count);
            Optional<Polynomial> found = family.first();
            if (found.isPresent()) {
                return found;
            }
            window = window.query().skip() == 0 ? window : skipping(window, family);
        }
        return Optional.empty();
    }

    /** What is left to skip once a whole family has been. */
    private static Execution skipping(Execution window, Execution family) {
        long skip = window.query().skip();
        long passed = family.with(all -> {
                    all.skip = 0;
                    all.limit = OptionalLong.of(skip);
                })
                .count()
                .longValue();
        return window.with(rest -> rest.skip = skip - passed);
    }

    private void refuseSkip(String choice) {
        if (query.skip() > 0) {
            throw new IllegalArgumentException(choice + " has no order in which to skip; narrow it with from and to");
        }
    }

    /**
     * One of them, each equally likely.
     *
     * @param drawAhead whether more may be taken from the generator than the answer needs, which lets all threads work
     */
    public Optional<Polynomial> random(RandomGenerator random, boolean drawAhead) {
        refuseSkip("a random choice");
        if (query.limit().isPresent()) {
            throw new IllegalArgumentException("a random choice cannot have a limit; narrow it with from and to");
        }
        return new RandomChoice(execution, random).choose(drawAhead ? query.usableThreads() : 1);
    }

    /**
     * A polynomial that is quick to find. The first few candidates with 2, 3, 4 and 5 terms are tried; a family can be
     * barren for reasons unknown, so no more than those. Then one is built, if any irreducible one will do. Otherwise
     * dense ones are drawn from a fixed seed, which no barren stretch can hold up.
     */
    public Optional<Polynomial> any() {
        refuseSkip("the quickest choice");
        Execution window = execution.withoutShard();
        if (window.query().limit().equals(OptionalLong.of(0))) {
            return Optional.empty();
        }
        Execution all = window.with(draft -> {
            draft.limit = OptionalLong.empty();
            draft.reverse = false;
        });
        boolean builds = takesAnyIrreducible(all.query());
        long most = builds ? affordableTries() : Long.MAX_VALUE;
        Optional<Polynomial> found = query.terms().isAny() ? Optional.empty() : amongTheFirst(all, most);
        for (int count = 1;
                count <= FEW_TERMS && found.isEmpty() && query.terms().isAny() && most > 0;
                count++) {
            found = amongTheFirst(withTerms(all, count), most);
        }
        if (found.isPresent()) {
            return found;
        }
        return builds ? Optional.of(built()) : new Searches(all).random(new SplitMix64(0), true);
    }

    private static boolean takesAnyIrreducible(Query query) {
        return query.terms().isAny()
                && !(query.primitive() || query.normal() || query.reducible())
                && query.from().isEmpty()
                && query.to().isEmpty()
                && (query.wantsMonic() || !query.field().order().equals(TWO));
    }

    /** By the prices and not by the clock, so that every run chooses alike. None, if they would most likely all fail. */
    private long affordableTries() {
        int n = query.minDegree();
        if ((long) n * query.field().order().bitLength() > MAX_TRIED_BITS) {
            return 0;
        }
        long tries = (long) (Waits.BEFORE_BUILDING
                / Math.max(1, IrreducibilityPrice.ofSparse(query.ring(), n).after(0)));
        return 2 * tries < n ? 0 : tries;
    }

    private Polynomial built() {
        List<BigInteger> coefficients = Arrays.asList(
                Construction.irreducible(query.ring(), query.minDegree()).coefficients());
        Collections.reverse(coefficients);
        Polynomial monic = Polynomial.ofCoefficients(query.field(), coefficients);
        return query.wantsMonic() ? monic : monic.multiply(Polynomial.of(query.field(), 2));
    }

    /** The first polynomial, if it comes soon after the barren stretches with which the candidates begin. */
    private static Optional<Polynomial> amongTheFirst(Execution sparse, long most) {
        Span span = sparse.spans().next();
        if (span == null) {
            return Optional.empty();
        }
        Span rest = new Barren(sparse.query(), span.degree()).trim(span, false, 1, FEW_SKIPS);
        BigInteger tries = rest.size()
                .min(BigInteger.valueOf(Math.min(
                        most, Math.max(LEAST_TRIES, TRIES * Odds.candidatesPerFind(sparse.query(), span.degree())))));
        if (tries.signum() == 0) {
            return Optional.empty();
        }
        return sparse.with(few -> {
                    few.from = Optional.of(rest.from());
                    few.to = Optional.of(rest.at(tries.subtract(ONE)));
                })
                .first();
    }

    private static Execution withTerms(Execution execution, int count) {
        return execution.with(draft -> draft.terms = Terms.exactly(count));
    }
}
