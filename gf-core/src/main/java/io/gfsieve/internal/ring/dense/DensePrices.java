package io.gfsieve.internal.ring.dense;

import io.gfsieve.internal.cost.Cost;
import io.gfsieve.internal.field.CoefficientPrices;
import io.gfsieve.internal.field.Coefficients;
import io.gfsieve.internal.field.GraeffePowers;
import io.gfsieve.internal.ring.Prices;

/**
 * The prices of a {@link DenseRing}, and the choices that follow from them. The lengths at which the methods cross differ
 * widely from field to field, so no one threshold would do. A divisor's <em>tail</em> is the length of what is left of it
 * without its leading term.
 */
final class DensePrices {
    // Below these sizes the schoolbook wins over every field, so no price is worked out.
    private static final int MIN_TRANSFORM_LENGTH = 8;
    private static final int MIN_BARRETT_DIGITS = 3;
    private static final int MIN_UNFUSED_DEGREE = 10;
    private static final int MIN_MATRIX_DEGREE = 4;
    private static final int MIN_GRAEFFE_DEGREE = 8;
    private static final int MIN_GRAEFFE_SQUARINGS = 8;

    /** A larger {@link SquareMatrix} would be far out of the caches. */
    private static final int MAX_MATRIX_WORDS = 1 << 16;

    /** The arrays that such a matrix makes, for each row and for each square. */
    private static final int MATRIX_CALLS = 3;

    /** Finding a reciprocal takes about as long as this many divisions by it. */
    private static final double RECIPROCAL_DIVISIONS = 2;

    /** Newton's method takes about as long as this many products of the reciprocal's length. */
    private static final double NEWTON_PRODUCTS = 2.5;

    /** Allocating a plane and cutting or joining its coefficients counts as this many more levels of its transform. */
    private static final int PLANE_LEVELS = 4;

    private DensePrices() {}

    static Prices modulo(Coefficients field, int degree, int tail) {
        CoefficientPrices loops = field.prices();
        double call = Cost.CALL.nanos();
        return new Prices(
                call + Math.min(loops.productModulo(degree, tail, false), unfused(field, degree, tail, false)),
                call + Math.min(squareByMatrix(field, degree), plainSquare(field, degree, tail)),
                (double) degree * degree * loops.cancel(),
                // Wide elements take several products to find the factors of a step.
                degree * (call + (field.width() > 1 ? 4 * loops.sum() : 0)),
                degree * loops.entry() + loops.sum());
    }

    /** Whether {@link Coefficients#productModulo} beats a product followed by a division. */
    static boolean fusingPays(Coefficients field, int degree, int tail) {
        return degree < MIN_UNFUSED_DEGREE
                || field.prices().productModulo(degree, tail, true) <= unfused(field, degree, tail, true);
    }

    /** Whether {@link GraeffePowers} is the cheapest way to a power of x. Squares need no reducing until they pass the degree. */
    static boolean graeffePays(Coefficients field, int degree, int tail, int bits) {
        int squarings = bits - (Integer.SIZE - 1 - Integer.numberOfLeadingZeros(degree));
        return degree >= MIN_GRAEFFE_DEGREE
                && squarings >= MIN_GRAEFFE_SQUARINGS
                && (squarings + 3) * field.prices().graeffe(degree)
                        < squarings * modulo(field, degree, tail).square();
    }

    /** After so many squares, a {@link SquareMatrix} would have saved what it costs to make; 0 if it never would. */
    static int squaresBeforeMatrix(Coefficients field, int degree, int tail) {
        double price = squareByMatrix(field, degree);
        if (Double.isInfinite(price)) {
            return 0;
        }
        double saving = plainSquare(field, degree, tail) - price;
        double row = field.prices().division(2, tail, degree) + MATRIX_CALLS * Cost.CALL.nanos();
        return saving <= 0 ? 0 : (int) Math.ceil(degree * row / saving);
    }

    private static double plainSquare(Coefficients field, int degree, int tail) {
        return Math.min(field.prices().productModulo(degree, tail, true), unfused(field, degree, tail, true));
    }

    private static double squareByMatrix(Coefficients field, int degree) {
        boolean fits = degree >= MIN_MATRIX_DEGREE && (long) degree * degree * field.width() <= MAX_MATRIX_WORDS;
        if (!fits || field.field().characteristic().testBit(0)) {
            return Double.POSITIVE_INFINITY;
        }
        CoefficientPrices loops = field.prices();
        double column = degree / 2.0 * loops.entry() + loops.sum();
        return MATRIX_CALLS * Cost.CALL.nanos() + product(field, degree, true) + degree * column;
    }

    /** Whether some coefficients of a product are cheaper by transforms that hold so many terms. */
    static boolean transformsPay(
            Coefficients field, int aLength, int bLength, int from, int to, int terms, boolean square, boolean reused) {
        return Math.min(aLength, bLength) >= MIN_TRANSFORM_LENGTH
                && transforms(field, Math.max(aLength, bLength), to - from, terms, square || reused ? 1 : 2)
                        < field.prices().product(aLength, bLength, from, to, square);
    }

    /** The same for a 2×2 matrix times so many columns, given the lengths of their entries. */
    static boolean matrixTransformsPay(Coefficients field, int entry, int longest, int columns) {
        int terms = entry + longest - 1;
        // Each of the sums has one factor of its own to transform, and a share of the matrix's four.
        return Math.min(entry, longest) >= MIN_TRANSFORM_LENGTH
                && transforms(field, 2 * Math.max(entry, longest), terms, terms, 1 + 2 / columns)
                        < 2 * field.prices().product(entry, longest, 0, terms, false)
                                - terms * field.prices().sum();
    }

    /** Whether a quotient of so many digits is cheaper by a reciprocal, which is taken to be free if it is reused. */
    static boolean barrettPays(Coefficients field, int degree, int tail, int digits, boolean reused) {
        int block = Math.min(digits, degree);
        return block >= MIN_BARRETT_DIGITS
                && barrett(field, degree, tail, block) * (reused ? 1 : 1 + RECIPROCAL_DIVISIONS * block / digits)
                        < field.prices().division(block, tail, degree);
    }

    /** Whether a reciprocal of so many digits is cheaper by Newton's method than by long division. */
    static boolean newtonPays(Coefficients field, int digits) {
        return NEWTON_PRODUCTS * product(field, digits, false) <= field.prices().division(digits, digits, digits);
    }

    private static double unfused(Coefficients field, int degree, int tail, boolean square) {
        double division = field.prices().division(degree - 1, tail, degree);
        if (degree > MIN_BARRETT_DIGITS) {
            division = Math.min(division, barrett(field, degree, tail, degree - 1));
        }
        return Cost.CALL.nanos() + product(field, degree, square) + division;
    }

    private static double product(Coefficients field, int length, boolean square) {
        int terms = 2 * length - 1;
        return Math.min(
                field.prices().product(length, length, 0, terms, square),
                transforms(field, length, terms, terms, square ? 1 : 2));
    }

    private static double barrett(Coefficients field, int degree, int tail, int digits) {
        // The low terms of the reciprocal end as far under its leading term as the divisor's do.
        int reach = Math.max(0, digits - (degree - tail));
        double quotient = Math.min(
                field.prices().product(digits, reach, digits, 2 * digits, false),
                transforms(field, degree, digits, digits + tail, 1));
        double remainder = Math.min(
                field.prices().product(digits, tail, 0, degree, false), transforms(field, degree, degree, degree, 1));
        return quotient + remainder;
    }

    /** So many coefficients of a product, of whose factors one or two have yet to be transformed. */
    private static double transforms(Coefficients field, int longest, int outputs, int terms, int newFactors) {
        int size = Fft.sizeFor(terms);
        int planes = field.planeCount(Math.max(longest, size / 2));
        if (planes == 0) {
            return Double.POSITIVE_INFINITY;
        }
        int levels = Integer.SIZE - Integer.numberOfLeadingZeros(size - 1);
        // Each pair of planes is multiplied in one more pass.
        double passes = ((newFactors + 2.0) * planes - 1) * (levels + PLANE_LEVELS) + (double) planes * planes;
        double pass = Cost.CALL.nanos() / 2 + size * Cost.TRANSFORM_POINT.nanos();
        return passes * pass + outputs * field.prices().join();
    }
}
