package io.gfsieve.sieve.internal.theory;

import static java.math.BigInteger.ONE;
import static java.math.BigInteger.TWO;
import static java.math.BigInteger.ZERO;

import io.gfsieve.internal.integers.LongIntegers;
import io.gfsieve.internal.integers.Radix;
import io.gfsieve.sieve.internal.query.Query;
import io.gfsieve.sieve.internal.query.Span;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Stretches of one degree that theory shows to hold nothing that a query wants. Over a large field they are too long to
 * search: over GF(2^31 - 1), degree 4 begins with 2^31 reducible binomials. Only what is proved is reported. The rules
 * that read only a polynomial's exponents are in {@link Shapes}, and those that read its coefficients in {@link ConstantRuns}.
 */
public final class Barren {
    /** Stretches in which this many low coefficients vary are the longest that a search from the start of a degree meets. */
    private static final int MOST_FREE = 3;

    /** So many skips take a moment at most. After them the caller gets its turn, to report and to search. */
    private static final int MAX_SKIPS = 256;

    private final Query query;
    private final int n;
    private final BigInteger q;
    private final boolean applies;

    /** Made when first needed, as most runs never ask. It is immutable, so threads that race for it do no harm. */
    private @Nullable Shapes shapes;

    public Barren(Query query, int degree) {
        this.query = query;
        this.n = degree;
        this.q = query.field().order();
        this.applies = (degree > 1 || query.primitive()) && query.wantsIrreducibles(degree);
    }

    /** Whether the degree has nothing that the query wants with this many terms. */
    public boolean hasNoneWith(int terms) {
        if (query.reducible() || query.lastBlock(n) == 0) {
            return false;
        }
        // One term has the root 0; over GF(2), an even number has the root 1.
        if (terms == 1 || (terms % 2 == 0 && q.equals(TWO))) {
            return true;
        }
        if (terms == 2) {
            return applies && isBarren(n);
        }
        return applies && terms == 3 && IntStream.range(1, n).allMatch(k -> isBarren(n, k));
    }

    /** Whether a polynomial's exponents alone rule it out. */
    public boolean rulesOut(BigInteger decimal) {
        return applies && isBarren(q.equals(BigInteger.TWO) ? setBits(decimal) : exponents(Radix.digits(decimal, q)));
    }

    /** Whether a stretch of so many decimal equivalents is likely enough to repay a look at each chunk. */
    public boolean isWorthAsking(int least) {
        return applies && (query.normal() || Math.pow(q.doubleValue(), MOST_FREE) >= least);
    }

    /** A span without the barren stretches at its start or its end, of those that hold at least so many decimal equivalents. */
    public Span trim(Span span, boolean atEnd, int least) {
        return trim(span, atEnd, least, MAX_SKIPS);
    }

    /** The same, giving up after so many stretches. */
    public Span trim(Span span, boolean atEnd, int least, int mostSkips) {
        Span rest = span;
        for (int skips = 0; skips < mostSkips && rest.size().signum() > 0; skips++) {
            Interval known = around(rest.at(atEnd ? rest.size().subtract(ONE) : ZERO), span.terms(), least);
            if (known.length().compareTo(BigInteger.valueOf(least)) < 0) {
                break;
            }
            rest = atEnd
                    ? rest.between(rest.from(), known.from().max(rest.from()))
                    : rest.between(known.to().min(rest.to()), rest.to());
        }
        return rest;
    }

    /**
     * A barren stretch that holds a candidate; empty if none is known.
     *
     * @param terms if given, only the polynomials with this many terms count
     * @param least stretches shorter than this need not be looked for
     */
    Interval around(BigInteger decimal, OptionalInt terms, int least) {
        if (!applies) {
            return Interval.EMPTY;
        }
        BigInteger[] f = Radix.digits(decimal, q);
        // The roots of a normal polynomial are independent, so their sum is not 0.
        if (query.normal() && f[n - 1].signum() == 0) {
            return Interval.aligned(decimal, LongIntegers.pow(q, n - 1));
        }
        int[] exponents = exponents(f);
        int lowest = exponents[exponents.length - 1];
        if (terms.isPresent() && lowest < n && lowest >= MOST_FREE && isBarren(exponents)) {
            return sameShape(decimal, lowest);
        }
        for (int free = Math.min(n, MOST_FREE); free > 0; free--) {
            if (isBarrenBelow(exponents, free, terms)) {
                return free == 1 && terms.isPresent() && lowest < n
                        ? sameShape(decimal, lowest)
                        : Interval.aligned(decimal, q.pow(free));
            }
        }
        BigInteger run = q.compareTo(BigInteger.valueOf(least)) < 0
                ? ZERO
                : new ConstantRuns(query, least).barrenRun(f, exponents);
        return run.signum() == 0 ? Interval.EMPTY : Interval.aligned(decimal, run);
    }

    /** Among polynomials with one number of terms, those that differ only in their two lowest coefficients are neighbours. */
    private Interval sameShape(BigInteger decimal, int lowest) {
        Interval block = Interval.aligned(decimal, LongIntegers.pow(q, lowest + 1));
        return new Interval(block.from().add(LongIntegers.pow(q, lowest)), block.to());
    }

    /** Whether the terms from x^free up rule a polynomial out, whichever terms it has below them. */
    private boolean isBarrenBelow(int[] exponents, int free, OptionalInt terms) {
        // Bit e of "low" says whether there is a term in x^e. Without a constant term, x is a factor.
        for (int low = 1; low < 1 << free; low += 2) {
            int[] shape = Arrays.copyOf(exponents, exponents.length + free);
            int length = 0;
            while (length < exponents.length && shape[length] >= free) {
                length++;
            }
            for (int e = free - 1; e > 0; e--) {
                shape[length] = e;
                length += (low >>> e) & 1;
            }
            if (terms.orElse(length + 1) == length + 1 && !isBarren(Arrays.copyOf(shape, length))) {
                return false;
            }
        }
        return true;
    }

    private boolean isBarren(int... exponents) {
        if (query.normal() && n > 1 && (exponents.length == 1 || exponents[1] != n - 1)) {
            return true;
        }
        // If f(x) is g(x^d), a root's d-th power lies in a smaller field, so its order is short.
        return (query.primitive() && Shapes.commonDivisor(exponents) > 1) || (n > 1 && shapes().isReducible(exponents));
    }

    private Shapes shapes() {
        Shapes known = shapes;
        if (known == null) {
            known = new Shapes(query.arithmetic());
            shapes = known;
        }
        return known;
    }

    /** The exponents of the terms other than the constant, highest first. */
    static int[] exponents(BigInteger[] coefficients) {
        int[] exponents = new int[coefficients.length];
        int count = 0;
        for (int e = coefficients.length - 1; e > 0; e--) {
            exponents[count] = e;
            count += coefficients[e].signum();
        }
        return Arrays.copyOf(exponents, count);
    }

    /** The same over GF(2), for a few terms. */
    private static int[] setBits(BigInteger decimal) {
        BigInteger rest = decimal.clearBit(0);
        int[] exponents = new int[rest.bitCount()];
        for (int i = 0; i < exponents.length; i++) {
            exponents[i] = rest.bitLength() - 1;
            rest = rest.clearBit(exponents[i]);
        }
        return exponents;
    }
}
