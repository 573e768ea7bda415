package io.gfsieve.internal.lines;

import io.gfsieve.Field;
import io.gfsieve.Notation;
import java.math.BigInteger;
import java.util.Optional;

/**
 * How the decimal equivalents of one degree are cut into windows for a notation. A window holds the numbers that share
 * all but the last few of the digits that the notation shows.
 *
 * <p>Those digits start again from zero at each multiple of a <em>frame</em>. A frame's first window has nothing before
 * its last digits, which are then written another way (42, not 0042), and its last window may be cut short. Only the
 * others are <em>regular</em>.
 */
final class WindowGrid {
    /** A window of this many numbers holds enough irreducibles to pay for cutting out its head and tail. */
    private static final int LEAST = 1 << 10;

    /** A window has more digits only up to this many numbers, since its table takes time to make. */
    private static final int AMPLE = 1 << 12;

    /** A table of more middles would fall out of the cache. */
    private static final int LARGEST = 1 << 16;

    /** With so many windows in a coefficient, few polynomials are in the two that are not regular. */
    private static final int MANY = 32;

    /** Two levels of groups this large leave the notation so little to write that it is not even worth compiling. */
    private static final int AMPLE_GROUP = 32;

    /** The digits that a notation shows. The last one goes up once in {@code unit} numbers. */
    private record Digits(BigInteger radix, int unit, BigInteger frame) {
        Digits(int radix, int unit, BigInteger frame) {
            this(BigInteger.valueOf(radix), unit, frame);
        }
    }

    private final BigInteger least;
    private final BigInteger end;
    private final BigInteger frame;
    private final int size;
    private final int part;
    private final int group;
    private final int levels;

    private WindowGrid(BigInteger least, BigInteger end, Digits digits, int fewestInFrame) {
        this.least = least;
        this.end = end;
        frame = digits.frame;
        long most = clamped(frame.min(least)) / fewestInFrame;
        long room = Math.min(LARGEST, most);
        long radix = clamped(digits.radix);
        long whole = digits.unit;
        while (whole * radix <= room && (whole < LEAST || whole * radix <= AMPLE)) {
            whole *= radix;
        }
        size = whole == digits.unit ? 0 : (int) whole;
        long root = digits.unit * radix;
        // Making the table by way of windows of r numbers takes r + 2·size/r texts. One more digit in r lowers that
        // while r·r·radix < 2·size.
        while (root < size && root * root * radix < 2L * size) {
            root *= radix;
        }
        part = (int) Math.min(root, size);
        long windows = 1;
        while (windows < AMPLE_GROUP && windows * radix <= AMPLE && size * windows * radix <= most) {
            windows *= radix;
        }
        group = (int) windows;
        levels = group == 1 ? 0 : size * windows * windows <= most ? 2 : 1;
    }

    /** Empty if the degree is too small for windows, or its digits too large. */
    static Optional<WindowGrid> of(Notation notation, Field field, int degree) {
        BigInteger q = field.order();
        BigInteger least = q.pow(degree);
        BigInteger end = least.multiply(q);
        Digits digits = switch (notation) {
            case DECIMAL -> new Digits(10, 1, end);
            case HEX, NORMAL -> new Digits(16, 1, end);
            case OCTAL -> new Digits(8, 1, end);
            case BINARY -> new Digits(2, 1, end);
            case KOOPMAN -> new Digits(16, 2, end);
            case SOBOL -> new Digits(10, 2, least);
            // The lowest bits come first, and the first digit has only those that the others leave over.
            case REVERSED -> new Digits(16, 1 << (degree % 4), end);
            case POLY, LATEX, ALGEBRAIC, COEFFICIENTS, ASCENDING, EXPONENTS, TAPS -> new Digits(q, 1, least);
        };
        WindowGrid windows = new WindowGrid(least, end, digits, 2);
        if (windows.size == 0 && digits.radix.equals(q) && digits.frame.equals(least)) {
            // No whole coefficient fits a table, so a window is the last digits of the constant term.
            BigInteger radix = notation == Notation.ALGEBRAIC && field.modulus().isPresent()
                    ? field.modulus().get().field().order()
                    : BigInteger.TEN;
            windows = new WindowGrid(least, end, new Digits(radix, 1, q), MANY);
        }
        return windows.size == 0 ? Optional.empty() : Optional.of(windows);
    }

    private static long clamped(BigInteger value) {
        return value.bitLength() < Integer.SIZE ? value.longValue() : Integer.MAX_VALUE;
    }

    /** The numbers in a window. */
    int size() {
        return size;
    }

    /** The size of smaller windows, of fewer digits: a divisor of {@link #size} near its square root. */
    int part() {
        return part;
    }

    /** The windows in a <em>group</em>, which is a window of more digits; and likewise the groups in the next level. */
    int group() {
        return group;
    }

    /** How many such levels there is room for. */
    int levels() {
        return levels;
    }

    /** The numbers in a window of the highest of up to so many levels. */
    long width(int wanted) {
        return size * (long) Math.pow(group, Math.min(wanted, levels));
    }

    /**
     * A window of the highest level. Within it, places are longs.
     *
     * @param length how many numbers it has
     * @param opensFrame whether a frame begins with it
     */
    record Region(BigInteger start, long length, boolean opensFrame) {
        boolean holds(long distance) {
            return distance >= 0 && distance < length;
        }

        /** Of the window of any level that begins so far into it. */
        boolean isRegular(long distance, long width) {
            return (distance > 0 || !opensFrame) && distance + width <= length;
        }
    }

    /** A regular region that lies wholly in the degree. */
    Region sample() {
        return regionOf(least.add(BigInteger.valueOf(width(levels))));
    }

    Region regionOf(BigInteger decimal) {
        if (decimal.compareTo(least) < 0 || decimal.compareTo(end) >= 0) {
            return new Region(decimal, 1, true);
        }
        BigInteger width = BigInteger.valueOf(width(levels));
        BigInteger inFrame = decimal.mod(frame);
        BigInteger place = inFrame.mod(width);
        long length = frame.subtract(inFrame).add(place).min(width).longValue();
        return new Region(decimal.subtract(place), length, inFrame.equals(place));
    }
}
