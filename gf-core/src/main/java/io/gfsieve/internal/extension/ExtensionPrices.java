package io.gfsieve.internal.extension;

import io.gfsieve.internal.field.CoefficientPrices;
import io.gfsieve.internal.field.FiniteField;
import io.gfsieve.internal.ring.Ring;

/**
 * The prices of {@link ExtensionCoefficients}, from those of the smaller field's ring. Half of a modular product there is
 * taken to be the product, and half the reduction.
 */
final class ExtensionPrices extends CoefficientPrices {
    private final Ring<long[]> base;
    private final int degree;
    private final boolean isOdd;

    ExtensionPrices(FiniteField field, Ring<long[]> base, long[] f) {
        this(field, base, base.degree(f), base.prices(f).multiply());
    }

    private ExtensionPrices(FiniteField field, Ring<long[]> base, int degree, double multiply) {
        super(field, multiply / 2, multiply / 2, 1.5 * multiply, 0);
        this.base = base;
        this.degree = degree;
        this.isOdd = field.characteristic().testBit(0);
    }

    @Override
    public double product(int aLength, int bLength, int from, int to, boolean square) {
        double reductions = (to - from) * sum();
        if (square && !isOdd) {
            return reductions / 2;
        }
        int slot = 2 * degree - 1;
        // The last element of the shorter factor has no gap after it.
        int terms = (int) Math.min(1 << 28, Math.max(0, Math.min(aLength, bLength) - 1L) * slot + degree);
        return reductions + base.prices(terms).multiply() / 2 * Math.max(aLength, bLength) * slot / terms;
    }

    @Override
    public double division(int digits, int tail, int divisorDegree) {
        return digits * product(1, tail, 0, 0, false) + (digits + divisorDegree) * sum();
    }
}
