package io.gfsieve.internal.field;

import static io.gfsieve.internal.integers.LimbMontgomery.BITS;
import static io.gfsieve.internal.integers.LimbMontgomery.MASK;

import io.gfsieve.internal.integers.Deadline;
import io.gfsieve.internal.integers.LimbMontgomery;
import io.gfsieve.internal.integers.WholeDoubles;
import java.math.BigInteger;
import java.util.Arrays;

/**
 * Coefficients modulo a prime of more than 64 bits, in the form that {@link LimbMontgomery} keeps. Karatsuba's identity,
 * a_i·b_j + a_j·b_i = a_i·b_i + a_j·b_j - (a_i - a_j)(b_i - b_j), is used on every pair of limbs, which nearly halves the
 * multiplications. Its additions are made once for each operand and once for each sum, not for each term.
 */
final class LimbCoefficients extends SummedCoefficients {
    /** The halves of this many products fit a long, with a limb to spare. */
    private static final int MAX_RUN = 64;

    /** With both factors shifted this far, the upper word of their product is its upper limb. */
    private static final int SHIFT = (Long.SIZE - BITS) / 2;

    /** An operand is far larger than its array. One of more longs than this would strain the heap, and stall its collector. */
    private static final long MAX_OPERAND = 1 << 24;

    /** So that a sum of 2^24 products reduces at one go. */
    private static final int SPARE_BITS = 25;

    private final LimbMontgomery numbers;
    private final int limbs;

    /** The bits of an element, and one for the sign that its planes have. */
    private final int bits;

    /**
     * An operand has each limb and each difference of two. This is where the products of each
     * are added: those of differences to the sum, and those of limbs to a second one after it.
     */
    private final int[] places;

    LimbCoefficients(FiniteField field) {
        super(
                field,
                LimbMontgomery.count(field.order()),
                CoefficientPrices.ofLimbs(field, LimbMontgomery.count(field.order())));
        numbers = new LimbMontgomery(field.order(), SPARE_BITS);
        limbs = width();
        bits = field.order().bitLength() + 1;
        places = new int[limbs * (limbs + 1) / 2];
        for (int i = 0, k = 0; i < limbs; i++) {
            for (int j = i; j < limbs; j++) {
                places[k++] = j == i ? numbers.sumLength() + i : i + j;
            }
        }
    }

    @Override
    public void set(long[] a, int at, BigInteger element) {
        if (element.signum() != 0) {
            numbers.set(a, at * limbs, element);
        }
    }

    @Override
    public BigInteger get(long[] a, int at) {
        return numbers.get(a, at * limbs);
    }

    @Override
    public void add(long[] a, int at, long[] b, int from, int count) {
        for (int i = 0; i < count; i++) {
            numbers.add(a, (at + i) * limbs, 1, b, (from + i) * limbs);
        }
    }

    @Override
    public void subtract(long[] a, long[] b) {
        for (int start = 0; start < b.length; start += limbs) {
            numbers.add(a, start, -1, b, start);
        }
    }

    @Override
    public long[] product(long[] a, long[] b, int from, int to) {
        if (a.length > b.length) {
            return product(b, a, from, to);
        }
        if (!isTooLong(b)) {
            return super.product(a, b, from, to);
        }
        int half = length(b) / 2;
        long[] product = product(a, range(b, 0, half), from, to);
        int start = Math.max(from, half);
        if (start < to) {
            add(product, start - from, product(a, range(b, half, length(b)), start - half, to - half), 0, to - start);
        }
        return product;
    }

    @Override
    public void divide(long[] a, long[] minusTail, int degree) {
        if (!isTooLong(a)) {
            super.divide(a, minusTail, degree);
            return;
        }
        int tail = length(minusTail);
        for (int i = length(a) - 1; i >= degree; i--) {
            Deadline.poll(i, work(tail));
            add(a, i - degree, product(range(a, i, i + 1), minusTail, 0, tail), 0, tail);
        }
    }

    @Override
    public long[] sumOfProducts(long[] a, long[] b, long[] c, long[] d, int count) {
        return (long) count * places.length > MAX_OPERAND
                ? super.sumOfProducts(a, b, c, d, count)
                : sharingSums(a, b, c, d, count);
    }

    private boolean isTooLong(long[] a) {
        return (long) length(a) * places.length > MAX_OPERAND;
    }

    @Override
    long[] operand(long[] a) {
        long[] operand = new long[length(a) * places.length];
        for (int at = length(a) - 1; at >= 0; at--) {
            Deadline.poll(at, places.length);
            refresh(operand, a, at);
        }
        return operand;
    }

    @Override
    void refresh(long[] operand, long[] a, int at) {
        int k = at * places.length;
        for (int i = at * limbs, end = i + limbs; i < end; i++) {
            operand[k++] = a[i] << SHIFT;
            for (int j = i + 1; j < end; j++) {
                operand[k++] = (a[i] - a[j]) << SHIFT;
            }
        }
    }

    @Override
    protected UnreducedSum newSum() {
        return new LimbSum();
    }

    private final class LimbSum implements UnreducedSum {
        // The halves of the products of each part of the operands, for the terms that are pending.
        private final long[] low = new long[places.length];
        private final long[] high = new long[places.length];
        private final long[] sum = new long[numbers.sumLength() + limbs + 2];
        private int pending;
        private boolean carried;

        @Override
        public void add(long[] a, int i, long[] b, int j, int count) {
            int stride = places.length;
            for (int t = 0; t < count; t += 2) {
                if (t + 1 < count) {
                    addTwo(a, (i + t) * stride, b, (j - t) * stride);
                } else {
                    addOne(a, (i + t) * stride, b, (j - t) * stride);
                }
                pending += 2;
                if (pending == MAX_RUN) {
                    carry();
                }
            }
        }

        private void addOne(long[] a, int x, long[] b, int y) {
            for (int k = 0; k < low.length; k++) {
                long u = a[x + k];
                long v = b[y + k];
                low[k] += (u * v) >>> (2 * SHIFT);
                high[k] += Math.multiplyHigh(u, v);
            }
        }

        private void addTwo(long[] a, int x, long[] b, int y) {
            int nextX = x + low.length;
            int nextY = y - low.length;
            for (int k = 0; k < low.length; k++) {
                long u = a[x + k];
                long v = b[y + k];
                long nextU = a[nextX + k];
                long nextV = b[nextY + k];
                low[k] += ((u * v) >>> (2 * SHIFT)) + ((nextU * nextV) >>> (2 * SHIFT));
                high[k] += Math.multiplyHigh(u, v) + Math.multiplyHigh(nextU, nextV);
            }
        }

        private void carry() {
            for (int k = 0; k < low.length; k++) {
                int place = places[k];
                long first = sum[place] + low[k];
                long next = sum[place + 1] + high[k] + (first >> BITS);
                sum[place] = first & MASK;
                sum[place + 1] = next & MASK;
                sum[place + 2] += next >> BITS;
                low[k] = 0;
                high[k] = 0;
            }
            pending = 0;
            carried = true;
        }

        @Override
        public void twice() {
            if (2 * pending >= MAX_RUN || carried) {
                carry();
                for (int place = 0; place < sum.length; place++) {
                    sum[place] *= 2;
                }
            }
            for (int k = 0; k < low.length; k++) {
                low[k] *= 2;
                high[k] *= 2;
            }
            pending *= 2;
        }

        @Override
        public void finish(long[] out, int at) {
            carry();
            int second = numbers.sumLength();
            // The product of two like limbs counts in as many places as there are limbs. Centred, that many fit a long.
            long window = 0;
            for (int place = 0; place <= 2 * limbs; place++) {
                if (place <= limbs) {
                    long carry = (sum[second + place] + (1L << (BITS - 1))) >> BITS;
                    sum[second + place] -= carry << BITS;
                    sum[second + place + 1] += carry;
                }
                window += place <= limbs + 1 ? sum[second + place] : 0;
                window -= place >= limbs ? sum[second + place - limbs] : 0;
                sum[place] = window - sum[place];
            }
            numbers.addResidue(sum, out, at * limbs);
            numbers.reduce(sum, out, at * limbs);
            Arrays.fill(sum, 0);
            carried = false;
        }
    }

    @Override
    public boolean cancel(long[] a, long[] b, int count, boolean twice) {
        long[] factors = cancellingFactors(a, b, twice);
        int first = twice ? 2 : 1;
        long[] sum = new long[numbers.sumLength()];
        for (int i = first; i < count; i++) {
            Deadline.poll(i, work(3));
            if (!isGap(a, b, i)) {
                Arrays.fill(sum, 0);
                numbers.addProduct(sum, factors, 0, a, i * limbs);
                for (int j = 0; j < first; j++) {
                    numbers.addProduct(sum, factors, (j + 1) * limbs, b, (i - j) * limbs);
                }
                numbers.reduce(sum, a, i * limbs);
            }
        }
        Arrays.fill(a, 0, first * limbs, 0);
        return !twice;
    }

    @Override
    public int planeCount(int terms) {
        return planesFor(bits, terms);
    }

    @Override
    public void split(long[] a, int from, int count, double[][] planes) {
        int planeBits = planeBits(bits, planes.length);
        for (int i = 0; i < count; i++) {
            Deadline.poll(i, planes.length);
            int start = (from + i) * limbs;
            long carry = 0;
            for (int j = 0, limb = 0, shift = 0; j < planes.length; j++) {
                long window = (limb < limbs ? a[start + limb] >>> shift : 0)
                        | (limb + 1 < limbs ? a[start + limb + 1] << (BITS - shift) : 0);
                long digit = (window & ((1L << planeBits) - 1)) + carry;
                carry = j + 1 < planes.length ? (digit + (1L << (planeBits - 1))) >> planeBits : 0;
                planes[j][i] = (int) (digit - (carry << planeBits));
                shift += planeBits;
                if (shift >= BITS) {
                    shift -= BITS;
                    limb++;
                }
            }
        }
    }

    @Override
    public void join(double[][] planes, int from, int count, long[] a, int at) {
        int planeBits = planeBits(bits, (planes.length + 1) / 2);
        long[] sum = new long[Math.max(numbers.sumLength(), planes.length * planeBits / BITS + 2)];
        for (int i = 0; i < count; i++) {
            Deadline.poll(i, work(0));
            long low = 0;
            long high = 0;
            int limb = 0;
            int shift = 0;
            for (double[] plane : planes) {
                long digit = WholeDoubles.round(plane[from + i]);
                low += digit << shift & MASK;
                high += digit >> (BITS - shift);
                shift += planeBits;
                if (shift >= BITS) {
                    shift -= BITS;
                    sum[limb++] = low;
                    low = high;
                    high = 0;
                }
            }
            for (; limb < sum.length; low = high, high = 0) {
                sum[limb++] = low;
            }
            numbers.reduce(sum, a, (at + i) * limbs);
        }
    }
}
