package io.gfsieve.sieve.internal.engine;

import static java.math.BigInteger.ONE;

import io.gfsieve.Counts;
import io.gfsieve.internal.algorithm.Irreducibility;
import io.gfsieve.internal.algorithm.Normality;
import io.gfsieve.internal.algorithm.Periods;
import io.gfsieve.internal.integers.Factored;
import io.gfsieve.internal.integers.LongIntegers;
import io.gfsieve.internal.ring.Poly;
import io.gfsieve.internal.ring.Ring;
import io.gfsieve.sieve.internal.query.Query;
import io.gfsieve.sieve.internal.query.Span;
import io.gfsieve.sieve.internal.sieve.TermMasks;
import io.gfsieve.sieve.internal.theory.Barren;
import java.math.BigInteger;
import java.util.List;
import java.util.Objects;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/** What a query asks of one polynomial of a span, decided one at a time. Safe for many threads. */
public final class Criteria {
    private final Query query;
    private final Span span;
    private final Ring<?> ring;
    private final Neighbours<?> neighbours;
    private final @Nullable Factored units;
    private final @Nullable Normality<?> normality;
    private final TermMasks[] masks = new TermMasks[2];

    /** Most trinomials are ruled out by their exponents, which is far quicker to see than by a test. */
    private final @Nullable Barren trinomials;

    public Criteria(Query query, Span span) {
        this.query = query;
        this.span = span;
        this.ring = query.ring();
        this.neighbours = new Neighbours<>(ring);
        this.units = query.primitive()
                ? new Factored(
                        LongIntegers.pow(query.field().order(), span.degree()).subtract(ONE),
                        Counts.primesOfGroupOrder(query.field(), span.degree(), query.usableEffort()),
                        ONE)
                : null;

        this.normality = query.normal() ? new Normality<>(ring, span.degree()) : null;
        this.trinomials = span.terms().equals(OptionalInt.of(3)) ? new Barren(query, span.degree()) : null;
    }

    /** The verdict on a candidate that has the right number of terms. */
    public boolean accepts(BigInteger decimal) {
        return !rulesOut(decimal) && accepts(decimal, survives(decimal, 0));
    }

    /** Whether a candidate is known not to be wanted, without a test. */
    boolean rulesOut(BigInteger decimal) {
        return trinomials != null && trinomials.rulesOut(decimal);
    }

    /** The same, when it is known whether the candidate survives the blocks. */
    boolean accepts(BigInteger decimal, boolean survives) {
        return survives != query.reducible()
                && (normality == null || isNormal(decimal))
                && (units == null || isPrimitive(decimal));
    }

    /** Whether the blocks after {@code depth} leave it too. */
    boolean survives(BigInteger decimal, int depth) {
        return Irreducibility.survives(neighbours.poly(decimal), depth, query.lastBlock(span.degree()));
    }

    /** Whether an irreducible polynomial is primitive. */
    boolean isPrimitive(BigInteger decimal) {
        return LongIntegers.remainder(decimal, query.field().order()).signum() != 0
                && new Periods<>(Poly.of(ring, decimal)).seemsPrimitive(Objects.requireNonNull(units));
    }

    /** Whether an irreducible polynomial is normal. */
    boolean isNormal(BigInteger decimal) {
        return Objects.requireNonNull(normality).test(decimal);
    }

    /** The primes of q^n - 1 if primitive polynomials are wanted, and otherwise none. */
    List<BigInteger> primes() {
        return units == null ? List.of() : units.primes();
    }

    /** The masks for the span's number of terms, for one kind of bitmap. The field must be small. */
    synchronized TermMasks termMasks(boolean quartered) {
        int kind = quartered ? 1 : 0;
        if (masks[kind] == null) {
            masks[kind] = new TermMasks(
                    query.field().order().intValueExact(),
                    quartered,
                    span.terms().getAsInt());
        }
        return masks[kind];
    }
}
