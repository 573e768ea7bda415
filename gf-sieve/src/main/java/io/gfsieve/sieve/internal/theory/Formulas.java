package io.gfsieve.sieve.internal.theory;

import static java.math.BigInteger.ONE;
import static java.math.BigInteger.ZERO;

import io.gfsieve.Counts;
import io.gfsieve.Field;
import io.gfsieve.internal.algorithm.Normality;
import io.gfsieve.internal.integers.Deadline;
import io.gfsieve.internal.integers.LongIntegers;
import io.gfsieve.sieve.internal.query.Query;
import io.gfsieve.sieve.internal.query.Span;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.IntConsumer;

/** The size of a span's answer, where a formula gives it: for a quick count, and to check a run. */
public final class Formulas {
    private Formulas() {}

    public static Optional<BigInteger> count(Query query, Span span) {
        return count(query, span, block -> {});
    }

    /** The same, telling of each block that it comes to, if it goes through them. */
    public static Optional<BigInteger> count(Query query, Span span, IntConsumer atBlock) {
        BigInteger monic = LongIntegers.pow(query.field().order(), span.degree());
        if (span.terms().isPresent()
                || (query.primitive() && query.normal())
                || LongIntegers.remainder(span.from(), monic).signum() != 0
                || LongIntegers.remainder(span.to(), monic).signum() != 0) {
            return Optional.empty();
        }
        BigInteger survivors = survivors(query, span.degree(), atBlock);
        BigInteger leadingCoefficients = LongIntegers.divide(span.size(), monic);
        return Optional.of(
                LongIntegers.multiply(leadingCoefficients, query.reducible() ? monic.subtract(survivors) : survivors));
    }

    private static BigInteger survivors(Query query, int n, IntConsumer atBlock) {
        if (query.normal()) {
            return Normality.count(query.arithmetic(), n);
        }
        if (query.primitive()) {
            return Counts.primitive(query.field(), n, query.usableEffort());
        }
        int blocks = query.lastBlock(n);
        return blocks == n / 2
                ? Counts.irreducible(query.field(), n)
                : withoutSmallFactors(query.field(), n, blocks, atBlock);
    }

    /**
     * By inclusion and exclusion: the coefficient of z^n in 1 / (1 - qz) times, for each block d, (1 - z^d) to the power
     * of its number of irreducibles.
     */
    private static BigInteger withoutSmallFactors(Field field, int n, int blocks, IntConsumer atBlock) {
        BigInteger[] series = {ONE};
        for (int d = 1; d <= blocks; d++) {
            atBlock.accept(d);
            BigInteger factors = Counts.irreducible(field, d);
            int most = factors.min(BigInteger.valueOf(n / d)).intValue();
            BigInteger[] product = new BigInteger[Math.min(n + 1, series.length + d * most)];
            Arrays.fill(product, ZERO);
            BigInteger binomial = ONE;
            for (int k = 0; k <= most; k++) {
                Deadline.poll();
                for (int i = 0; i < series.length && i + d * k <= n; i++) {
                    Deadline.poll(i, binomial.bitLength() + series[i].bitLength());
                    product[i + d * k] = product[i + d * k].add(LongIntegers.multiply(series[i], binomial));
                }
                binomial = LongIntegers.multiply(binomial, BigInteger.valueOf(k).subtract(factors))
                        .divide(BigInteger.valueOf(k + 1L));
            }
            series = product;
        }
        BigInteger count = ZERO;
        for (BigInteger coefficient : series) {
            Deadline.poll();
            count = LongIntegers.multiply(count, field.order()).add(coefficient);
        }
        return LongIntegers.multiply(count, LongIntegers.pow(field.order(), n + 1 - series.length));
    }
}
