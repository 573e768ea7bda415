package io.gfsieve.internal.ring.binary;

import io.gfsieve.internal.cost.Cost;
import io.gfsieve.internal.field.CoefficientPrices;
import io.gfsieve.internal.field.FiniteField;

/** The prices of {@link BinaryCoefficients}. */
final class BinaryFieldPrices extends CoefficientPrices {
    /** With fewer elements in a factor, they are multiplied in pairs. */
    private static final int LEAST_LONG = 5;

    private final int degree;
    private final int words;

    BinaryFieldPrices(FiniteField field) {
        this(field, BinaryBits.words(field.dimension()));
    }

    private BinaryFieldPrices(FiniteField field, int words) {
        super(
                field,
                BinaryPrices.bareProduct(words),
                BinaryPrices.denseReduction(words),
                // For each two pairs, a step takes three products, or half as long by a BinaryScalar.
                (words <= BinaryShortReduction.MAX_WORDS ? 0.7 : 1.5) * BinaryPrices.bareProduct(words),
                0);
        this.degree = field.dimension();
        this.words = words;
    }

    static boolean isLong(int aLength, int bLength) {
        return Math.min(aLength, bLength) >= LEAST_LONG;
    }

    /** In a {@link BinaryMatrix}, each window adds a row of a table, which is seldom in the first cache. */
    @Override
    public double entry() {
        return words <= BinaryShortReduction.MAX_WORDS
                ? 1.5 * Cost.VECTOR_WORD.nanos() * words * degree / BinaryMatrix.WINDOW
                : super.entry();
    }

    @Override
    public double product(int aLength, int bLength, int from, int to, boolean square) {
        int shorter = Math.min(aLength, bLength);
        if (square || !isLong(aLength, bLength)) {
            return super.product(aLength, bLength, from, to, square);
        }
        double pieces = (double) Math.max(aLength, bLength) / shorter;
        return words <= BinaryShortReduction.MAX_WORDS
                ? pieces * BinaryPrices.comb((double) shorter * words, 1.0 / words, degree)
                : pieces * BinaryPrices.bareProduct(2.0 * shorter * words) + (to - from) * sum();
    }
}
