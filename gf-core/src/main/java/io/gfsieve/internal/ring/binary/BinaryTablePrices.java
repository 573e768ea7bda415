package io.gfsieve.internal.ring.binary;

import io.gfsieve.internal.field.CoefficientPrices;
import io.gfsieve.internal.field.FiniteField;

/** The prices of {@link BinaryTableCoefficients}. */
final class BinaryTablePrices extends CoefficientPrices {
    /** With fewer elements in a factor for each byte of a slot, look-ups are quicker than the comb. */
    private static final int LEAST_LONG = 32;

    private final int degree;
    private final int slotBits;

    BinaryTablePrices(FiniteField field) {
        super(ofTables(field));
        this.degree = field.dimension();
        this.slotBits = BinaryTableCoefficients.slotBits(degree);
    }

    static boolean isLong(int aLength, int bLength, int slotBits) {
        return Math.min(aLength, bLength) >= LEAST_LONG * slotBits / Byte.SIZE;
    }

    @Override
    public double product(int aLength, int bLength, int from, int to, boolean square) {
        if (square || !isLong(aLength, bLength, slotBits)) {
            return super.product(aLength, bLength, from, to, square);
        }
        double shorter = Math.min(aLength, bLength);
        double perWord = (double) Long.SIZE / slotBits;
        return Math.max(aLength, bLength) / shorter * BinaryPrices.comb(shorter / perWord, perWord, degree)
                + (aLength + bLength) * sum();
    }
}
