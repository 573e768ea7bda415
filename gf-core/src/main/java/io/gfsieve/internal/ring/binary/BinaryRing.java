package io.gfsieve.internal.ring.binary;

import static java.math.BigInteger.TWO;

import io.gfsieve.internal.field.FiniteField;
import io.gfsieve.internal.field.PrimeField;
import io.gfsieve.internal.ring.HalfGcd;
import io.gfsieve.internal.ring.Modulus;
import io.gfsieve.internal.ring.Pair;
import io.gfsieve.internal.ring.Prices;
import io.gfsieve.internal.ring.Ring;
import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;

/** Polynomials over GF(2), 64 coefficients to a word, lowest first. High words may be zero, and zero may have no words. */
public final class BinaryRing implements Ring<long[]> {
    private static final FiniteField GF2 = new PrimeField(TWO);

    @Override
    public FiniteField field() {
        return GF2;
    }

    @Override
    public long[] of(BigInteger decimal) {
        int bits = decimal.bitLength();
        if (bits <= Long.SIZE) {
            return new long[] {decimal.longValue()};
        }
        byte[] bytes = decimal.toByteArray();
        long[] words = new long[BinaryBits.words(bits)];
        for (int i = 0; i < words.length; i++) {
            int end = bytes.length - Long.BYTES * i;
            long word = 0;
            for (int k = Math.max(0, end - Long.BYTES); k < end; k++) {
                word = (word << 8) | (bytes[k] & 0xff);
            }
            words[i] = word;
        }
        return words;
    }

    @Override
    public BigInteger decimal(long[] a) {
        if (a.length == 1 && a[0] >= 0) {
            return BigInteger.valueOf(a[0]);
        }
        ByteBuffer bytes = ByteBuffer.allocate(Long.BYTES * a.length);
        for (int i = a.length - 1; i >= 0; i--) {
            bytes.putLong(a[i]);
        }
        return new BigInteger(1, bytes.array());
    }

    @Override
    public long[] ofCoefficients(BigInteger[] coefficients) {
        long[] words = new long[Math.max(1, BinaryBits.words(coefficients.length))];
        for (int i = 0; i < coefficients.length; i++) {
            words[i >>> 6] |= (long) coefficients[i].signum() << i;
        }
        return words;
    }

    @Override
    public long[] one() {
        return new long[] {1};
    }

    @Override
    public long[] x() {
        return new long[] {2};
    }

    @Override
    public long[] shifted(long[] a, int exponent) {
        long[] shifted = new long[BinaryBits.words(degree(a) + 1 + exponent)];
        BinaryBits.addShifted(shifted, a, BinaryBits.length(a), exponent);
        return shifted;
    }

    @Override
    public int degree(long[] a) {
        return BinaryBits.degree(a);
    }

    @Override
    public long[] add(long[] a, long[] b) {
        long[] sum = Arrays.copyOf(a, Math.max(a.length, b.length));
        BinaryBits.add(sum, b, b.length);
        return sum;
    }

    @Override
    public long[] subtract(long[] a, long[] b) {
        return add(a, b);
    }

    @Override
    public long[] multiply(long[] a, long[] b) {
        return BinaryProducts.product(a, b);
    }

    @Override
    public long[] quotient(long[] a, long[] divisor) {
        long[] quotient = new long[a.length];
        BinaryDivisor.divide(a.clone(), divisor, quotient);
        return trimmed(quotient);
    }

    @Override
    public long[] remainder(long[] a, long[] divisor) {
        long[] rest = a.clone();
        BinaryDivisor.divide(rest, divisor, null);
        return trimmed(rest);
    }

    @Override
    public long[] monic(long[] a) {
        return a;
    }

    @Override
    public long[] derivative(long[] a) {
        long[] derivative = new long[a.length];
        for (int i = 0; i < a.length; i++) {
            derivative[i] = (a[i] >>> 1) & 0x5555555555555555L;
        }
        return derivative;
    }

    @Override
    public long[] slice(long[] a, int from, int to) {
        return BinaryBits.slice(a, from, Math.max(0, Math.min(to, degree(a) + 1) - from));
    }

    @Override
    public Pair<long[]> euclid(Pair<long[]> remainders, int stop) {
        return BinaryGcd.euclid(remainders.upper(), remainders.lower(), stop);
    }

    /** The last word is left to a quicker loop. */
    @Override
    public long[] gcd(long[] a, long[] b) {
        Pair<long[]> last = HalfGcd.remainders(this, a, b, Long.SIZE);
        return degree(last.lower()) < 0
                ? trimmed(last.upper())
                : new long[] {BinaryGcd.gcd(last.lower()[0], remainder(last.upper(), last.lower())[0])};
    }

    @Override
    public Modulus<long[]> modulo(long[] f) {
        return degree(f) <= Long.SIZE ? new BinaryWordModulus(f) : new BinaryModulus(trimmed(f));
    }

    @Override
    public Prices prices(int degree) {
        return BinaryPrices.modulo(degree);
    }

    @Override
    public Prices prices(long[] f) {
        return BinaryPrices.modulo(f);
    }

    @Override
    public int screen(long[] f, int depth) {
        int degree = degree(f);
        if (degree <= Long.SIZE) {
            return depth;
        }
        int last = 30 - Integer.numberOfLeadingZeros(degree);
        return hasSmallFactor(f, degree, depth, last) || BinaryDiscriminant.showsReducible(f, degree)
                ? -1
                : Math.max(depth, last);
    }

    /**
     * A factor of degree d, other than x, divides x^(2^d - 1) + 1. So exponents may be taken modulo 2^d - 1, which leaves
     * a shorter gcd as long as that is below half the degree.
     */
    private boolean hasSmallFactor(long[] f, int degree, int depth, int last) {
        if ((f[0] & 1) == 0) {
            return true;
        }
        for (int d = depth + 1; d <= last; d++) {
            int cycle = (1 << d) - 1;
            long[] binomial = new long[BinaryBits.words(cycle + 1)];
            binomial[cycle >>> 6] = 1L << cycle;
            binomial[0] |= 1;
            if (degree(gcd(binomial, wrapped(f, degree, cycle))) > 0) {
                return true;
            }
        }
        return false;
    }

    @Override
    public UnaryOperator<long[]> linearMap(List<long[]> images) {
        int words = images.stream().mapToInt(image -> image.length).max().orElse(0);
        long[][] rows = images.toArray(long[][]::new);
        return a -> {
            long[] sum = new long[words];
            for (int i = 0; i < a.length; i++) {
                for (long bits = a[i]; bits != 0; bits &= bits - 1) {
                    long[] row = rows[Long.SIZE * i + Long.numberOfTrailingZeros(bits)];
                    BinaryBits.add(sum, row, row.length);
                }
            }
            return sum;
        };
    }

    /** The remainder modulo x^cycle + 1, by laying the upper half on the lower, again and again. */
    private static long[] wrapped(long[] f, int degree, int cycle) {
        long[] rest = f.clone();
        long[] upper = new long[f.length];
        int bits = degree + 1;
        for (int width = cycle * Integer.highestOneBit(degree / cycle); width >= cycle; width /= 2) {
            int words = BinaryBits.words(bits - width);
            BinaryBits.copy(rest, width, upper, words);
            BinaryBits.truncate(rest, width, BinaryBits.words(bits));
            BinaryBits.add(rest, upper, words);
            bits = width;
        }
        return trimmed(rest);
    }

    private static long[] trimmed(long[] a) {
        return BinaryBits.resized(a, Math.max(1, BinaryBits.length(a)));
    }
}
