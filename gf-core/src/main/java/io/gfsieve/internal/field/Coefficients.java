package io.gfsieve.internal.field;

import io.gfsieve.internal.integers.Deadline;
import io.gfsieve.internal.integers.Radix;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;

/**
 * The inner loops on arrays of one field's elements. Each element takes {@link #width} longs, which are all 0 for zero
 * and for nothing else. Positions and counts are in elements. An instance is safe for many threads.
 */
public abstract class Coefficients {
    private final FiniteField field;
    private final boolean small;
    private final int width;
    private final CoefficientPrices prices;

    protected Coefficients(FiniteField field, int width, CoefficientPrices prices) {
        this.field = field;
        this.small = field.isSmall();
        this.width = width;
        this.prices = prices;
    }

    public final FiniteField field() {
        return field;
    }

    public final int width() {
        return width;
    }

    public final CoefficientPrices prices() {
        return prices;
    }

    public final int length(long[] a) {
        return width == 1 ? a.length : a.length / width;
    }

    /** For {@link Deadline#poll(int, long)}: about the operations on words in a reduced sum of so many products. */
    protected final long work(int products) {
        return (products + 4L) * width * width;
    }

    public final long[] zeros(int length) {
        return new long[Math.multiplyExact(length, width)];
    }

    /** A copy of some elements, with zeros for those past the end. */
    public final long[] range(long[] a, int from, int to) {
        long[] range = zeros(to - from);
        int start = Math.min(a.length, from * width);
        System.arraycopy(a, start, range, 0, Math.min(range.length, a.length - start));
        return range;
    }

    /** The polynomial times x^shift; for 0, the same array. */
    public final long[] shifted(long[] a, int shift) {
        if (shift == 0) {
            return a;
        }
        long[] shifted = new long[a.length + shift * width];
        System.arraycopy(a, 0, shifted, shift * width, a.length);
        return shifted;
    }

    public final long[] pack(BigInteger... elements) {
        long[] a = zeros(elements.length);
        for (int i = 0; i < elements.length; i++) {
            Deadline.poll(i, work(0));
            set(a, i, elements[i]);
        }
        return a;
    }

    public final BigInteger[] unpack(long[] a) {
        BigInteger[] elements = new BigInteger[length(a)];
        for (int i = 0; i < elements.length; i++) {
            Deadline.poll(i, work(0));
            elements[i] = get(a, i);
        }
        return elements;
    }

    /** The digits of a decimal equivalent. */
    public final long[] digits(BigInteger decimal) {
        if (!small) {
            return pack(Radix.digits(decimal, field.order()));
        }
        int[] digits = Radix.digits(decimal, field.order().intValue());
        long[] wide = new long[digits.length];
        for (int i = 0; i < wide.length; i++) {
            wide[i] = digits[i];
        }
        return wide;
    }

    public final BigInteger decimal(long[] digits) {
        if (!small) {
            return Radix.value(unpack(digits), field.order());
        }
        int[] narrow = new int[digits.length];
        for (int i = 0; i < narrow.length; i++) {
            narrow[i] = (int) digits[i];
        }
        return Radix.value(narrow, field.order().intValue());
    }

    /** Stores an element where there is a zero. A small field stores it as itself; any other overrides this. */
    public void set(long[] a, int at, BigInteger element) {
        a[at] = element.longValueExact();
    }

    public BigInteger get(long[] a, int at) {
        return BigInteger.valueOf(a[at]);
    }

    /** The inverse of one non-zero element. */
    public long[] inverse(long[] element) {
        return pack(field.inverse(get(element, 0)));
    }

    /** Each element to the power of the characteristic. */
    public long[] conjugates(long[] a) {
        if (field.dimension() == 1) {
            return a;
        }
        BigInteger[] elements = unpack(a);
        Arrays.setAll(elements, i -> field.pow(elements[i], field.characteristic()));
        return pack(elements);
    }

    /** Adds b[from + i] to a[at + i], for each i below the count. */
    public abstract void add(long[] a, int at, long[] b, int from, int count);

    /** Subtracts b[i] from a[i], for all of b. */
    public abstract void subtract(long[] a, long[] b);

    /** The coefficients of a·b from one exponent and below another. The same array twice is quicker. */
    public abstract long[] product(long[] a, long[] b, int from, int to);

    /** The lowest coefficients of a·b + c·d. */
    public long[] sumOfProducts(long[] a, long[] b, long[] c, long[] d, int count) {
        long[] sum = product(a, b, 0, count);
        add(sum, 0, product(c, d, 0, count), 0, count);
        return sum;
    }

    /** Each a[i]·b[i], for two arrays of one length. */
    public long[] termwiseProduct(long[] a, long[] b) {
        long[] product = new long[a.length];
        for (int i = length(a) - 1; i >= 0; i--) {
            Deadline.poll(i, work(1));
            System.arraycopy(product(range(a, i, i + 1), range(b, i, i + 1), 0, 1), 0, product, i * width, width);
        }
        return product;
    }

    /** For each i, the sum over all t of a[places[t][i]]. Each row of places is as long as a. */
    public long[] gatheredSums(long[] a, int[][] places) {
        long[] sums = new long[a.length];
        long[] gathered = new long[a.length];
        for (int[] row : places) {
            Deadline.poll();
            for (int word = 0; word < width; word++) {
                for (int i = 0; i < row.length; i++) {
                    gathered[i * width + word] = a[row[i] * width + word];
                }
            }
            add(sums, 0, gathered, 0, row.length);
        }
        return sums;
    }

    /** Long division by x^degree - minusTail, in place: the remainder is left below the degree, the quotient above. */
    public abstract void divide(long[] a, long[] minusTail, int degree);

    /** a·b·x^shift modulo x^degree - minusTail, for factors that are not zero. It may end in zeros. */
    public long[] productModulo(long[] a, long[] b, int shift, long[] minusTail, int degree) {
        return productThenRemainder(a, b, shift, minusTail, degree);
    }

    /** The same in two steps. */
    protected final long[] productThenRemainder(long[] a, long[] b, int shift, long[] minusTail, int degree) {
        int length = length(a) + length(b) - 1;
        long[] product = shifted(product(a, b, 0, length), shift);
        divide(product, minusTail, degree);
        return range(product, 0, Math.min(degree, length + shift));
    }

    /**
     * A step of Euclid's algorithm: subtracts from the first elements of a the multiple of b's that makes a[0] zero. To
     * spare an inversion, the result may be scaled by a square, or by b[0] times a square.
     *
     * @param twice whether it may also subtract a multiple of b moved one place on, to make a[1] zero
     * @return whether the scale has the factor b[0]
     */
    public abstract boolean cancel(long[] a, long[] b, int count, boolean twice);

    /** The three factors of a[i], b[i] and b[i - 1] in such a step. It is scaled by b[0], or if twice by its square. */
    protected final long[] cancellingFactors(long[] a, long[] b, boolean twice) {
        long[] minusA = zeros(twice ? 2 : 1);
        subtract(minusA, range(a, 0, length(minusA)));
        long[] factors = range(range(b, 0, 1), 0, 3);
        add(factors, 1, minusA, 0, length(minusA));
        if (twice) {
            factors = product(range(b, 0, 1), factors, 0, 3);
            add(factors, 2, product(range(a, 0, 1), range(b, 1, 2), 0, 1), 0, 1);
        }
        return factors;
    }

    /** Whether a[i], b[i] and b[i - 1] are all zero, as they are between a remainder and its cofactors. */
    protected final boolean isGap(long[] a, long[] b, int i) {
        long any = 0;
        for (int word = i * width; word < (i + 1) * width && any == 0; word++) {
            any = a[word] | b[word] | b[word - width];
        }
        return any == 0;
    }

    /** Euclid's algorithm, about to start on two polynomials. */
    public Euclid euclid(long[] dividend, long[] divisor) {
        return new PlainEuclid(this, dividend, divisor);
    }

    /** The map from factors to the sum of those multiples of the rows, none of which is longer than the length. */
    public abstract UnaryOperator<long[]> matrix(List<long[]> rows, int length);

    /**
     * Into how many planes of small integers {@link #split} must cut the elements for convolutions in doubles to be exact,
     * if the operands have up to this many terms; 0 if it cannot.
     */
    public int planeCount(int terms) {
        return 0;
    }

    /** Writes a[from + i] as a polynomial with small signed coefficients, the j-th in planes[j][i]. */
    public void split(long[] a, int from, int count, double[][] planes) {
        throw new UnsupportedOperationException("these elements have no planes");
    }

    /** Sets a[at + i] from position from + i of the planes, which hold a sum of products of split elements. */
    public void join(double[][] planes, int from, int count, long[] a, int at) {
        throw new UnsupportedOperationException("these elements have no planes");
    }

    /**
     * Whether rounding makes a product by transforms exact, for operands of so many planes and terms whose entries are at
     * most so large, in a transform of up to twice as many points as terms. The error is at most so many units of 2^-53
     * times the sum of the products of the planes' Euclidean norms; docs/internals/arithmetic.md counts the units. It must be below
     * a half. The results also stay within 2^44, on which {@link #join} may rely.
     */
    static boolean isExact(int planes, int terms, double largest) {
        int passes = (Integer.SIZE - Integer.numberOfLeadingZeros(terms)) / 2 + 1;
        double units = 3 * (8.3 * passes + 12.3) + 6 + 2 * planes;
        return (double) planes * terms * largest * largest * Math.max(units, 0x1p8) <= 0x1p52;
    }

    /** The fewest planes for signed integers of this many bits. */
    static int planesFor(int bits, int terms) {
        // No plane has more than 23 bits, even for a single term.
        int planes = (bits + 22) / 23;
        while (!isExact(planes, terms, Math.scalb(1.0, planeBits(bits, planes) - 1))) {
            planes++;
        }
        return planes;
    }

    static int planeBits(int bits, int planes) {
        return (bits + planes - 1) / planes;
    }
}
