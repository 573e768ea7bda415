package io.gfsieve.internal.ring.binary;

import io.gfsieve.internal.cost.Cost;
import io.gfsieve.internal.ring.Prices;

/** The prices of the {@link BinaryRing}, and the choice of a reduction that follows from them. */
final class BinaryPrices {
    private static final double CALL = Cost.CALL.nanos();
    private static final double SHIFTED = Cost.SHIFTED_WORD.nanos();
    private static final double VECTOR = Cost.VECTOR_WORD.nanos();

    /** Starting a loop of shifted additions counts as this many more words. */
    private static final int START_WORDS = 5;

    /** Halving a product makes three, so its time grows as this power of the length. */
    private static final double KARATSUBA = Math.log(3) / Math.log(2);

    private BinaryPrices() {}

    /** Modulo a dense polynomial of a degree. */
    static Prices modulo(int degree) {
        if (degree <= Long.SIZE) {
            double product = Cost.CARRYLESS_PRODUCT.nanos();
            return new Prices(2 * product, product, 0, 2 * SHIFTED * degree, 2 * SHIFTED);
        }
        double reduction = denseReduction(BinaryBits.words(degree));
        return withReduction(degree, reduction, square(degree) + reduction);
    }

    static Prices modulo(long[] f) {
        int degree = BinaryBits.degree(f);
        if (degree <= Long.SIZE) {
            return modulo(degree);
        }
        double reduction = Math.min(sparseReduction(f, degree), denseReduction(BinaryBits.words(degree)));
        double square = BinaryTailSquarer.suits(f, degree) ? tailSquare(f[0], degree) : square(degree) + reduction;
        return withReduction(degree, reduction, square);
    }

    /** The cheapest for a modulus of a degree above 64. */
    static BinaryReduction reduction(long[] f, int degree) {
        if (sparseReductionPays(f, degree)) {
            return new BinarySparseReduction(f, degree);
        }
        return BinaryBits.words(degree) <= BinaryShortReduction.MAX_WORDS
                ? new BinaryShortReduction(f, degree)
                : new BinaryDenseReduction(f, degree);
    }

    /** Whether a modulus of a degree above 64 has so few terms, so far below its first, that shifts reduce best. */
    static boolean sparseReductionPays(long[] f, int degree) {
        return sparseReduction(f, degree) < denseReduction(BinaryBits.words(degree));
    }

    private static Prices withReduction(int degree, double reduction, double square) {
        int words = BinaryBits.words(degree);
        // A step of a gcd covers half of the length on average, and half of the rows of a linear map are added.
        double step = Math.min(SHIFTED * (START_WORDS + words / 2.0), CALL + VECTOR * words / 2);
        double pass = VECTOR * words / 2;
        return new Prices(
                product(words) + reduction,
                square,
                degree * pass,
                degree * (step - pass),
                2 * SHIFTED + VECTOR * words / 2);
    }

    private static double product(int words) {
        return CALL + bareProduct(words);
    }

    /** Of two rows of so many words, without making arrays. */
    static double bareProduct(double words) {
        if (words >= BinaryProducts.MIN_COMB_WORDS) {
            return comb(words, 1, Long.SIZE);
        }
        // Four words take the time of five products of one.
        return Cost.CARRYLESS_PRODUCT.nanos()
                * (words <= 2 ? 2 * words - 1 : 5 * Math.pow(Math.max(1, words / 4), KARATSUBA));
    }

    /** A product by a {@link BinaryComb}, whose digits have so many bits and stand so many to a word. */
    static double comb(double words, double digitsPerWord, int bits) {
        double leaf = Math.min(words, BinaryComb.MAX_WORDS);
        double windows = Math.ceil(bits / 5.5);
        // Four rows are added in one loop. The table takes about as many loops as a window of 128 digits does.
        double loops = windows * leaf * digitsPerWord / 4 + 32;
        return (loops * (CALL / 2 + leaf * Cost.COMB_WORD.nanos()) + windows * 4 * leaf * SHIFTED)
                * Math.pow(words / leaf, KARATSUBA);
    }

    /** Without the reduction. Spreading out a word counts as three shifts. */
    private static double square(int degree) {
        return 3 * SHIFTED * BinaryBits.words(degree);
    }

    /** Eight vector loops, and one for each term. */
    private static double tailSquare(long tail, int degree) {
        return (8 + Long.bitCount(tail)) * (CALL / 3 + VECTOR * BinaryBits.words(degree));
    }

    /** Eight rows of the table for each word; without a table, two products. */
    static double denseReduction(int words) {
        if (words <= BinaryShortReduction.MAX_WORDS) {
            return words * (words > 2 ? 2 : 1) * 16 * SHIFTED;
        }
        return words > BinaryDenseReduction.MAX_TABLE_WORDS
                ? 2 * product(words)
                : words * (CALL + 2 * Cost.COMB_WORD.nanos() * words);
    }

    /** Each move takes some bits off, and adds them once for each term. Terms in the lowest word share their stores. */
    private static double sparseReduction(long[] f, int degree) {
        int step = BinarySparseReduction.step(f, degree);
        int passes = BinaryBits.terms(f) + 1;
        double moves = 1 + (double) degree / step;
        return step > Long.SIZE
                ? SHIFTED * passes * (START_WORDS * moves + BinaryBits.words(degree))
                : SHIFTED * moves * (2 * passes - (step == Long.SIZE ? Long.bitCount(f[0]) : 0));
    }
}
