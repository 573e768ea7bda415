package io.gfsieve.internal.field;

import io.gfsieve.internal.integers.WholeDoubles;
import io.gfsieve.internal.integers.WordMontgomery;
import java.math.BigInteger;

/** Coefficients modulo a prime of 32 to 64 bits, in the form that {@link WordMontgomery} keeps. */
final class WordCoefficients extends SummedCoefficients {
    private final WordMontgomery numbers;

    private final int bits;

    WordCoefficients(FiniteField field) {
        super(field, 1, CoefficientPrices.ofWord(field));
        bits = field.order().bitLength();
        numbers = new WordMontgomery(field.order());
    }

    @Override
    public void set(long[] a, int at, BigInteger element) {
        a[at] = numbers.of(element.longValue());
    }

    @Override
    public BigInteger get(long[] a, int at) {
        long residue = numbers.multiply(a[at], 1);
        return residue < 0 ? field().order().add(BigInteger.valueOf(residue)) : BigInteger.valueOf(residue);
    }

    @Override
    public void add(long[] a, int at, long[] b, int from, int count) {
        for (int i = 0; i < count; i++) {
            a[at + i] = numbers.subtract(a[at + i], -b[from + i]);
        }
    }

    @Override
    public void subtract(long[] a, long[] b) {
        for (int i = 0; i < b.length; i++) {
            a[i] = numbers.subtract(a[i], b[i]);
        }
    }

    @Override
    protected UnreducedSum newSum() {
        return new WideSum();
    }

    /** Both words of the products are summed with wrapping; the sums of their upper halves tell what was lost. */
    private final class WideSum implements UnreducedSum {
        private long lowSum;
        private long lowUpperSum;
        private long highSum;
        private long highUpperSum;

        @Override
        public void add(long[] a, int i, long[] b, int j, int count) {
            long low = lowSum;
            long lowUpper = lowUpperSum;
            long high = highSum;
            long highUpper = highUpperSum;
            for (int t = 0; t < count; t++) {
                long lowWord = a[i + t] * b[j - t];
                long highWord = Math.multiplyHigh(a[i + t], b[j - t]);
                low += lowWord;
                lowUpper += lowWord >>> 32;
                high += highWord;
                highUpper += highWord >> 32;
            }
            lowSum = low;
            lowUpperSum = lowUpper;
            highSum = high;
            highUpperSum = highUpper;
        }

        @Override
        public void twice() {
            lowSum *= 2;
            lowUpperSum *= 2;
            highSum *= 2;
            highUpperSum *= 2;
        }

        @Override
        public void finish(long[] out, int at) {
            long high = highSum + out[at] + wraps(lowUpperSum, lowSum >>> 32);
            long top = wraps(highUpperSum + (out[at] >> 32), high >> 32);
            out[at] = numbers.reduce(top, high, lowSum);
            lowSum = 0;
            lowUpperSum = 0;
            highSum = 0;
            highUpperSum = 0;
        }
    }

    /** How often a sum wrapped: the two counts of 2^32 differ by that many times 2^32, less a few carries. */
    private static long wraps(long sumOfUpperHalves, long upperHalfOfSum) {
        return (sumOfUpperHalves - upperHalfOfSum + (1L << 31)) >> 32;
    }

    @Override
    public boolean cancel(long[] a, long[] b, int count, boolean twice) {
        if (twice && numbers.hasSpareBit()) {
            long square = numbers.multiply(b[0], b[0]);
            long first = numbers.multiply(-a[0], b[0]);
            long second = numbers.sumOfProducts(a[0], b[1], -a[1], b[0]);
            a[0] = 0;
            for (int i = 1; i < count; i++) {
                a[i] = (a[i] | b[i] | b[i - 1]) == 0
                        ? 0
                        : numbers.sumOfThree(square, a[i], first, b[i], second, b[i - 1]);
            }
            return false;
        }
        long scale = b[0];
        long factor = -a[0];
        for (int i = 0; i < count; i++) {
            a[i] = numbers.sumOfProducts(scale, a[i], factor, b[i]);
        }
        return true;
    }

    @Override
    public int planeCount(int terms) {
        return planesFor(bits, terms);
    }

    @Override
    public void split(long[] a, int from, int count, double[][] planes) {
        int planeBits = planeBits(bits, planes.length);
        for (int i = 0; i < count; i++) {
            long rest = a[from + i];
            for (int j = 0; j < planes.length - 1; j++) {
                long digit = rest << -planeBits >> -planeBits;
                planes[j][i] = (int) digit;
                rest = (rest >> planeBits) - (digit >> 63);
            }
            planes[planes.length - 1][i] = (int) rest;
        }
    }

    @Override
    public void join(double[][] planes, int from, int count, long[] a, int at) {
        int last = planes.length - 1;
        long step = numbers.of(1L << planeBits(bits, last / 2 + 1));
        long[] weights = new long[planes.length];
        weights[last] = 1;
        for (int j = last; j > 0; j--) {
            weights[j - 1] = numbers.multiply(weights[j], step);
        }
        long[] digits = new long[planes.length];
        UnreducedSum sum = newSum();
        for (int i = 0; i < count; i++) {
            for (int j = 0; j <= last; j++) {
                digits[j] = WholeDoubles.round(planes[j][from + i]);
            }
            sum.add(digits, 0, weights, last, digits.length);
            sum.finish(a, at + i);
        }
    }
}
