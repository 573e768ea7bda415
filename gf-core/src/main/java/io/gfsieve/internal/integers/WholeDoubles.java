package io.gfsieve.internal.integers;

/** Whole numbers in doubles. They are rounded and reduced by adding and multiplying alone, so the JIT vectorises their loops. */
public final class WholeDoubles {
    /** Doubles of this size have no bits below the point, so adding it and taking it off again rounds to a whole number. */
    private static final double ROUNDER = 0x1.8p52;

    private WholeDoubles() {}

    /** The whole number nearest to a value below 2^51. */
    public static double nearest(double value) {
        return value + ROUNDER - ROUNDER;
    }

    /** The same as a long. */
    public static long round(double value) {
        return Double.doubleToRawLongBits(value + ROUNDER) - Double.doubleToRawLongBits(ROUNDER);
    }

    /** A residue of at most about p/2 either way. */
    public static double reduce(double sum, double p, double reciprocal) {
        return sum - nearest(sum * reciprocal) * p;
    }
}
