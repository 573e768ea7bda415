package io.gfsieve.internal.ring.dense;

import io.gfsieve.internal.field.Coefficients;
import org.jspecify.annotations.Nullable;

/**
 * Products with one polynomial, by the schoolbook method or by transforms. The cut-off is wherever their prices cross,
 * so the time has no step there. The last transform of the polynomial is kept.
 */
final class Multiplier {
    /** A product that is no more than this share too long for a size of transform does not take the next. */
    private static final int FEW_PAST_SIZE = 32;

    private final Coefficients field;
    private final long[] factor;
    private final int length;
    private final boolean reused;
    private volatile @Nullable Spectrum spectrum;

    /** If the multiplier is to be reused, its own transform is taken to be free. */
    Multiplier(Coefficients field, long[] factor, boolean reused) {
        this.field = field;
        this.factor = factor;
        this.length = field.length(factor);
        this.reused = reused;
    }

    /** The coefficients of the product from one exponent and below another. */
    long[] times(long[] a, int from, int to) {
        int aLength = field.length(a);
        int terms = aLength + length - 1;
        // Terms that wrap round do no harm if they land below those that are wanted.
        int room = Math.max(Math.max(to, terms - from), Math.max(aLength, length));
        int size = Fft.sizeFor(room - room / FEW_PAST_SIZE);
        int past = terms - 2 * size;
        if (!DensePrices.transformsPay(field, aLength, length, from, to, 2 * size, a == factor, reused)) {
            return field.product(a, factor, from, to);
        }
        if (room <= 2 * size || past >= Math.min(aLength, length) || past > 2 * size / FEW_PAST_SIZE || to > terms) {
            return wrapped(a, from, to, Fft.sizeFor(room));
        }
        // The few terms that wrap round depend only on the factors' top terms.
        long[] highPart = new Multiplier(field, field.range(factor, length - past, length), false)
                .times(field.range(a, aLength - past, aLength), past - 1, 2 * past - 1);
        long[] product = field.range(wrapped(a, 0, 2 * size, size), 0, terms);
        field.add(product, 0, highPart, 0, past);
        field.add(product, 2 * size, highPart, 0, past);
        return field.range(product, from, to);
    }

    /**
     * The product's coefficients below an exponent that exceeds both degrees, given those from there up. The transforms
     * can then be half as long, since what wraps round is known.
     */
    long[] lowPart(long[] a, int to, long[] highPart) {
        if (!DensePrices.transformsPay(field, field.length(a), length, 0, to, to, false, reused)) {
            return field.product(a, factor, 0, to);
        }
        int size = Fft.sizeFor(to);
        long[] low = wrapped(a, 0, to, size);
        int skipped = 2 * size - to;
        field.add(low, 0, highPart, skipped, Math.max(0, field.length(highPart) - skipped));
        return low;
    }

    private long[] wrapped(long[] a, int from, int to, int size) {
        int planes = field.planeCount(Math.max(Math.max(field.length(a), length), size / 2));
        Spectrum own = spectrum;
        if (own == null || !own.has(size, planes)) {
            own = new Spectrum(field, factor, size, planes);
            spectrum = own;
        }
        return own.times(a == factor ? own : new Spectrum(field, a, size, planes), from, to);
    }
}
