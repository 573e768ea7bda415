package io.gfsieve.internal.field;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Euclid's algorithm on any coefficients, by their {@link Coefficients#cancel}. */
final class PlainEuclid extends Euclid {
    private final Coefficients field;
    private final int width;

    private long[] dividend;
    private long[] divisor;
    private long @Nullable [] noted;

    PlainEuclid(Coefficients field, long[] a, long[] b) {
        super(field.length(a), field.length(b));
        this.field = field;
        this.width = field.width();

        int room = Math.max(dividendLength, divisorLength);
        this.dividend = reversed(a, dividendLength, room);
        this.divisor = reversed(b, divisorLength, room);
    }

    @Override
    public long[] dividend() {
        return reversed(dividend, dividendLength, dividendLength);
    }

    @Override
    public long[] divisor() {
        return reversed(divisor, divisorLength, divisorLength);
    }

    @Override
    boolean step() {
        boolean scaled = field.cancel(dividend, divisor, dividendLength, dividendLength > divisorLength);
        int end = dividendLength * width;
        int first = width;
        while (first < end && dividend[first] == 0) {
            first++;
        }
        int zeros = width == 1 ? first : first / width;
        dividendLength -= zeros;
        System.arraycopy(dividend, zeros * width, dividend, 0, dividendLength * width);
        Arrays.fill(dividend, dividendLength * width, end, 0);
        return scaled;
    }

    @Override
    void swap() {
        long[] held = dividend;
        dividend = divisor;
        divisor = held;
    }

    @Override
    void noteLeading(boolean ofDivisor) {
        long[] leading = field.range(ofDivisor ? divisor : dividend, 0, 1);
        noted = noted == null ? leading : field.product(noted, leading, 0, 1);
    }

    @Override
    boolean isNotedSquare(boolean negative) {
        FiniteField whole = field.field();
        boolean isSquare = noted == null || whole.isSquare(field.get(noted, 0));
        // -1 is a square unless q is 3 modulo 4.
        return isSquare != (negative && whole.order().testBit(1));
    }

    private long[] reversed(long[] a, int length, int room) {
        long[] reversed = field.zeros(room);
        for (int word = 0; word < width; word++) {
            for (int i = 0; i < length; i++) {
                reversed[i * width + word] = a[(length - 1 - i) * width + word];
            }
        }
        return reversed;
    }
}
