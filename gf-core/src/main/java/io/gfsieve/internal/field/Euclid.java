package io.gfsieve.internal.field;

import io.gfsieve.internal.integers.Deadline;

/**
 * A run of Euclid's algorithm, in place and without inversions, for as long as the quotients are short. Both polynomials
 * are kept highest term first, so that a step pairs equal positions.
 *
 * <p>For odd q it can follow the Jacobi symbol too, by the law of quadratic reciprocity: that of the first dividend over
 * the first divisor is the last dividend's over the last divisor, times {@link #sign}.
 */
public abstract class Euclid {
    /** A step passes over all of the longer polynomial, so a division does better once the degrees are this far apart. */
    public static final int LONG_QUOTIENT = 16;

    int dividendLength;
    int divisorLength;
    private boolean negated;

    Euclid(int dividendLength, int divisorLength) {
        this.dividendLength = dividendLength;
        this.divisorLength = divisorLength;
    }

    /** Goes on until the divisor's degree is below a stop of at least 1, or the quotient would be long. */
    public final void run(int stop, boolean followsSymbol) {
        int steps = 0;
        while (divisorLength > stop && dividendLength - divisorLength < LONG_QUOTIENT) {
            boolean scaled = false;
            while (dividendLength >= divisorLength) {
                Deadline.poll(steps++, dividendLength);
                scaled ^= step();
            }
            if (followsSymbol && dividendLength > 0) {
                followSymbol(scaled);
            }
            swap();
            int held = dividendLength;
            dividendLength = divisorLength;
            divisorLength = held;
        }
    }

    /** Scaling a polynomial by c multiplies its symbol by the character of c, once for each degree of the other. */
    private void followSymbol(boolean scaled) {
        boolean oddDividend = dividendLength % 2 == 0;
        boolean oddDivisor = divisorLength % 2 == 0;
        if (oddDividend != (scaled && oddDivisor)) {
            noteLeading(true);
        }
        if (oddDivisor) {
            noteLeading(false);
        }
        negated ^= oddDividend && oddDivisor;
    }

    /** 1 or -1. If the divisor has become a non-zero constant, this is the whole symbol. */
    public final int sign() {
        return isNotedSquare(negated) ? 1 : -1;
    }

    /** Up to a constant factor, lowest term first. */
    public abstract long[] dividend();

    public abstract long[] divisor();

    /** Shortens the dividend. Returns whether that scaled it by the divisor's leading coefficient, squares apart. */
    abstract boolean step();

    /** Exchanges the two arrays. */
    abstract void swap();

    /** Multiplies a leading coefficient into a product that starts as 1. */
    abstract void noteLeading(boolean ofDivisor);

    /** Whether that product, or its negative, is a square. */
    abstract boolean isNotedSquare(boolean negative);
}
