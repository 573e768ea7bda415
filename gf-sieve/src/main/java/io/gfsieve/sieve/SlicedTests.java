package io.gfsieve.sieve;

import static java.math.BigInteger.ONE;
import static java.math.BigInteger.TWO;

import io.gfsieve.internal.integers.Primes;
import io.gfsieve.sieve.internal.BitSlices;
import io.gfsieve.sieve.internal.Bits;
import io.gfsieve.sieve.internal.Geometry;
import io.gfsieve.sieve.internal.Layout;
import java.math.BigInteger;
import java.util.BitSet;

/** Tests a chunk's survivors over GF(2) for irreducibility and primitivity, thousands at a time. */
final class SlicedTests {
    /** Below one full word of polynomials, testing them one by one is quicker. */
    static final int MIN_POLYNOMIALS = 64;

    private final Query query;
    private final int n;
    private final Criteria criteria;
    private final int cleared;
    private final Layout layout;

    SlicedTests(Query query, int degree, Criteria criteria, Geometry geometry) {
        this.query = query;
        this.n = degree;
        this.criteria = criteria;
        this.cleared = geometry.depth();
        this.layout = geometry.layout();
    }

    static boolean suit(Query query, int degree, double polynomials) {
        return query.field.order().equals(TWO)
                && degree <= BitSlices.MAX_DEGREE
                && query.lastBlock(degree) == degree / 2
                && polynomials >= MIN_POLYNOMIALS;
    }

    /**
     * A long with a position's low 32 bits and its parity, and so with the same low bits of the decimal equivalent. That
     * holds across a chunk, because chunks over GF(2) are cut at multiples of a power of two.
     */
    static long standIn(BigInteger position) {
        return (position.longValue() & 0xffffffffL) | ((position.shiftRight(32).bitCount() & 1L) << 32);
    }

    /** Clears the bits of the polynomials that fail. Bit i stands for position {@code start + i}. */
    void retain(Bits bits, BigInteger start) {
        boolean confirm = needsConfirming();
        long base = standIn(start);
        long[] lows = new long[BitSlices.MAX_POLYNOMIALS];
        int[] places = new int[lows.length];
        for (int left = bits.count(), cursor = 0; left > 0; left -= lows.length) {
            int count = Math.min(left, lows.length);
            bits.extract(cursor, base, lows, count);
            for (int i = 0; i < count; i++) {
                places[i] = (int) (lows[i] - base);
            }
            cursor = places[count - 1] + 1;
            layout.toDecimals(lows, count);
            BitSet passed = test(new BitSlices(decimal(start, places[0]), lows, count), count);
            for (int i = 0; i < count; i++) {
                if (!passed.get(i) || (confirm && !criteria.survives(decimal(start, places[i]), cleared))) {
                    bits.clear(places[i]);
                }
            }
        }
    }

    private BitSet test(BitSlices slices, int count) {
        BitSet passed = new BitSet();
        passed.set(0, count);
        if (cleared < n / 2) {
            slices.raiseX(ONE);
            for (int d = 1; d < n; d++) {
                slices.square(0);
                if (n % d == 0 && d > cleared) {
                    passed.andNot(slices.whereEquals(1));
                }
            }
            slices.square(0);
            passed.and(slices.whereEquals(1));
        }
        if (query.primitive) {
            for (BigInteger exponent : criteria.shortPeriods()) {
                slices.raiseX(exponent);
                passed.andNot(slices.whereEquals(0));
            }
        }
        return passed;
    }

    /**
     * The test above is Rabin's without its gcds, so it also passes a product whose factors' degrees have the least
     * common multiple n. Degrees of more than n/6 that divide n and add up to n never do, nor do the proper
     * divisors of a prime power.
     */
    private boolean needsConfirming() {
        return cleared < n / 6 && Primes.primeDivisors(n).size() > 1;
    }

    private BigInteger decimal(BigInteger start, int place) {
        return layout.decimal(start.add(BigInteger.valueOf(place)));
    }
}
