package io.gfsieve;

import static java.math.BigInteger.ZERO;

import io.gfsieve.internal.integers.MarkedNumbers;
import java.math.BigInteger;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Consecutive polynomials of a list, all of one degree. A batch may share its array with the next one, so it is valid
 * only during the call that receives it.
 */
public final class Batch {
    private final Field field;
    private final int degree;
    private final int size;

    /** The decimal equivalents are this plus each of the longs. It is 0 whenever they fit longs. */
    final BigInteger base;

    private final long[] longs;
    private final List<Polynomial> polynomials;

    /** The decimal equivalents, for as long as nobody has needed them as longs. */
    private volatile @Nullable MarkedNumbers marks;

    private Batch(Field field, int size, BigInteger base, long[] longs, List<Polynomial> polynomials) {
        if (size < 1) {
            throw new IllegalArgumentException("a batch holds at least one polynomial");
        }
        this.field = field;
        this.size = size;
        this.base = base;
        this.longs = longs;
        this.polynomials = polynomials;
        this.degree = get(0).degree();
    }

    /** The next so many of some marked numbers, which go into the array if they are asked for. */
    Batch(Field field, int degree, MarkedNumbers marks, long[] room, int size) {
        this.field = field;
        this.size = size;
        this.base = ZERO;
        this.longs = room;
        this.polynomials = List.of();
        this.degree = degree;
        this.marks = marks;
    }

    boolean hasLongs() {
        return longs.length > 0;
    }

    long[] longs() {
        if (marks != null) {
            readMarks();
        }
        return longs;
    }

    private synchronized void readMarks() {
        MarkedNumbers unread = marks();
        if (unread != null) {
            unread.readLoop(longs, size);
            marks = null;
        }
    }

    /** A reader of the caller's own, or null if there are longs to read instead. */
    @Nullable
    MarkedNumbers marks() {
        MarkedNumbers unread = marks;
        return unread == null ? null : new MarkedNumbers(unread);
    }

    /** The first {@code size} decimal equivalents of an array, which is not copied. They must have one degree. */
    public static Batch of(Field field, long[] decimals, int size) {
        return new Batch(field, Objects.checkIndex(size, decimals.length + 1), ZERO, decimals, List.of());
    }

    /** The base plus each offset. If all the sums fit longs, they replace the offsets. */
    static Batch ofOffsets(Field field, BigInteger base, long[] offsets, int size) {
        BigInteger largest = base.add(BigInteger.valueOf(Math.max(offsets[0], offsets[size - 1])));
        if (largest.bitLength() >= Long.SIZE) {
            return new Batch(field, size, base, offsets, List.of());
        }
        long shift = base.longValue();
        for (int i = 0; i < size; i++) {
            offsets[i] += shift;
        }
        return of(field, offsets, size);
    }

    /** These polynomials: at least one, and all of one field and one degree. */
    public static Batch of(List<Polynomial> polynomials) {
        if (polynomials.isEmpty()) {
            throw new IllegalArgumentException("a batch holds at least one polynomial");
        }
        long[] longs = new long[polynomials.size()];
        for (int i = 0; i < longs.length; i++) {
            BigInteger decimal = polynomials.get(i).decimal();
            if (decimal.bitLength() >= Long.SIZE) {
                return new Batch(polynomials.get(0).field(), longs.length, ZERO, new long[0], List.copyOf(polynomials));
            }
            longs[i] = decimal.longValue();
        }
        return of(polynomials.get(0).field(), longs, longs.length);
    }

    /** The field of the coefficients. */
    public Field field() {
        return field;
    }

    /** The degree of every polynomial here. */
    public int degree() {
        return degree;
    }

    /** The number of polynomials, at least 1. */
    public int size() {
        return size;
    }

    /** Whether every decimal equivalent here is below 2^63, so that {@link #getLong} can be called. */
    public boolean fitsLong() {
        return hasLongs() && base.signum() == 0;
    }

    /**
     * A decimal equivalent, without allocating.
     *
     * @throws ArithmeticException unless the batch {@linkplain #fitsLong() fits longs}
     */
    public long getLong(int index) {
        if (!fitsLong()) {
            throw new ArithmeticException("this batch's decimal equivalents do not fit a long; use get(index)");
        }
        return longs()[Objects.checkIndex(index, size)];
    }

    /** A polynomial, which may be kept. */
    public Polynomial get(int index) {
        if (!hasLongs()) {
            return polynomials.get(index);
        }
        return Polynomial.of(field, base.add(BigInteger.valueOf(longs()[Objects.checkIndex(index, size)])));
    }
}
