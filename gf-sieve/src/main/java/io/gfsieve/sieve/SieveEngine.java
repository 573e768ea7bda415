package io.gfsieve.sieve;

import io.gfsieve.internal.integers.Deadline;
import io.gfsieve.sieve.internal.Bits;
import io.gfsieve.sieve.internal.Geometry;
import io.gfsieve.sieve.internal.Layout;
import io.gfsieve.sieve.internal.SegmentedSieve;
import java.math.BigInteger;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Sieves a stretch, then settles by tests whatever the sieve left open. */
final class SieveEngine implements Engine {
    private final Query query;
    private final Span span;
    private final Criteria criteria;
    private final Geometry geometry;
    private final Layout layout;
    private @Nullable SegmentedSieve sieve;

    SieveEngine(Query query, Span span, Criteria criteria, Geometry geometry) {
        this.query = query;
        this.span = span;
        this.criteria = criteria;
        this.geometry = geometry;
        this.layout = geometry.layout();
    }

    @Override
    public Candidates candidates() {
        return Candidates.ALL;
    }

    /** Built by the first chunk that needs it, so that planning ahead delays no result. */
    private synchronized SegmentedSieve sieve() {
        if (sieve == null) {
            sieve = new SegmentedSieve(geometry);
        }
        return sieve;
    }

    @Override
    public Found scan(BigInteger from, int length) {
        BigInteger start = layout.position(from);
        int positions = layout.position(from.add(BigInteger.valueOf(length)))
                .subtract(start)
                .intValue();
        Bits bits = sieve().survivors(start, positions);
        IntFunction<BigInteger> decimalOf = bit -> layout.decimal(start.add(BigInteger.valueOf(bit)));
        if (span.terms() != 0) {
            retain(bits, decimalOf, criteria::hasTerms);
        }
        boolean open = geometry.depth() < query.lastBlock(span.degree());
        if ((open || query.primitive) && SlicedTests.suit(query, span.degree(), bits.count())) {
            new SlicedTests(query, span.degree(), criteria, geometry).retain(bits, start);
        } else if (open || query.primitive) {
            retain(
                    bits,
                    decimalOf,
                    f -> criteria.survives(f, geometry.depth()) && (!query.primitive || criteria.isPrimitive(f)));
        }
        if (!query.reducible) {
            return new FoundBits(query.field, layout, start, bits, query.reverse);
        }
        Bits struck = layout.isQuartered() ? unquartered(bits, start, from, length) : bits;
        struck.invert();
        if (span.terms() != 0) {
            retain(struck, bit -> from.add(BigInteger.valueOf(bit)), criteria::hasTerms);
        }
        return new FoundBits(query.field, null, from, struck, query.reverse);
    }

    /** The same survivors with a bit for every decimal equivalent. */
    private Bits unquartered(Bits bits, BigInteger start, BigInteger from, int length) {
        Bits all = new Bits(length);
        long[] lows = new long[bits.count()];
        bits.extract(0, SlicedTests.standIn(start), lows, lows.length);
        layout.toDecimals(lows, lows.length);
        for (long low : lows) {
            all.set((int) low - from.intValue());
        }
        return all;
    }

    private static void retain(Bits bits, IntFunction<BigInteger> decimalOf, Predicate<BigInteger> wanted) {
        for (int bit = bits.next(0); bit >= 0; bit = bits.next(bit + 1)) {
            Deadline.checkInterrupt();
            if (!wanted.test(decimalOf.apply(bit))) {
                bits.clear(bit);
            }
        }
    }
}
