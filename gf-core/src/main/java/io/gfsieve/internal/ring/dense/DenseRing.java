package io.gfsieve.internal.ring.dense;

import io.gfsieve.internal.field.Coefficients;
import io.gfsieve.internal.field.Euclid;
import io.gfsieve.internal.field.FiniteField;
import io.gfsieve.internal.field.SmallField;
import io.gfsieve.internal.ring.Modulus;
import io.gfsieve.internal.ring.Pair;
import io.gfsieve.internal.ring.Prices;
import io.gfsieve.internal.ring.Ring;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Polynomials over any field but GF(2): an array of {@link Coefficients}, lowest first, with no leading zero. Those
 * supply the inner loops, and all that is built on them is the same for every field.
 */
public final class DenseRing implements Ring<long[]> {
    /** Up to this order, trying every element as a root is quicker than a gcd with x^q - x. */
    private static final int MAX_TRIAL_ORDER = 32;

    /** Below this degree every modulus is priced as dense, since pricing takes as long as a product there. */
    private static final int PRICED_AS_DENSE = 32;

    /** The prices of the degrees below this are kept. */
    private static final int KEPT_PRICES = 512;

    private final Coefficients kernel;
    private final long[] one;
    private final long[] x;
    private final @Nullable SmallField tiny;
    private final @Nullable Prices[] keptPrices = new Prices[KEPT_PRICES];

    public DenseRing(Coefficients kernel) {
        this.kernel = kernel;
        this.tiny = kernel.field().order().compareTo(BigInteger.valueOf(MAX_TRIAL_ORDER)) <= 0
                ? kernel.field().small()
                : null;
        this.one = kernel.pack(BigInteger.ONE);
        this.x = kernel.pack(BigInteger.ZERO, BigInteger.ONE);
    }

    public Coefficients kernel() {
        return kernel;
    }

    @Override
    public FiniteField field() {
        return kernel.field();
    }

    @Override
    public long[] of(BigInteger decimal) {
        return kernel.digits(decimal);
    }

    @Override
    public BigInteger decimal(long[] a) {
        return kernel.decimal(a);
    }

    @Override
    public long[] ofCoefficients(BigInteger[] coefficients) {
        return trimmed(kernel.pack(coefficients));
    }

    @Override
    public BigInteger[] coefficients(long[] a) {
        return kernel.unpack(a);
    }

    @Override
    public long[] one() {
        return one;
    }

    @Override
    public long[] x() {
        return x;
    }

    @Override
    public long[] shifted(long[] a, int exponent) {
        return a.length == 0 ? a : kernel.shifted(a, exponent);
    }

    @Override
    public int degree(long[] a) {
        return kernel.length(a) - 1;
    }

    @Override
    public boolean equal(long[] a, long[] b) {
        return Arrays.equals(a, b);
    }

    @Override
    public long[] slice(long[] a, int from, int to) {
        int length = kernel.length(a);
        return trimmed(kernel.range(a, Math.min(from, length), Math.min(to, length)));
    }

    @Override
    public long[] add(long[] a, long[] b) {
        long[] sum = Arrays.copyOf(a, Math.max(a.length, b.length));
        kernel.add(sum, 0, b, 0, kernel.length(b));
        return trimmed(sum);
    }

    @Override
    public long[] subtract(long[] a, long[] b) {
        long[] difference = Arrays.copyOf(a, Math.max(a.length, b.length));
        kernel.subtract(difference, b);
        return trimmed(difference);
    }

    @Override
    public long[] multiply(long[] a, long[] b) {
        if (a.length == 0 || b.length == 0) {
            return new long[0];
        }
        return new Multiplier(kernel, b, false).times(a, 0, degree(a) + degree(b) + 1);
    }

    @Override
    public long[] derivative(long[] a) {
        int length = Math.max(0, degree(a));
        long[] exponents = kernel.range(one, 0, length);
        for (int i = 1; i < length; i++) {
            System.arraycopy(one, 0, exponents, i * one.length, one.length);
            kernel.add(exponents, i, exponents, i - 1, 1);
        }
        return trimmed(kernel.termwiseProduct(exponents, kernel.range(a, 1, length + 1)));
    }

    @Override
    public long[] conjugated(long[] a) {
        return kernel.conjugates(a);
    }

    @Override
    public long[] quotient(long[] a, long[] divisor) {
        int digits = degree(a) - degree(divisor) + 1;
        if (digits <= 0) {
            return new long[0];
        }
        // Only as many terms of the divisor matter as the quotient has.
        int dropped = Math.max(0, degree(divisor) - digits);
        long[] top = slice(divisor, dropped, degree(divisor) + 1);
        long[] rest = kernel.range(a, dropped, degree(a) + 1);
        long[] inverse = inverseOfLeading(top);
        new DenseDivisor(kernel, scaled(top, inverse), false).divide(rest);
        return scaled(kernel.range(rest, degree(top), degree(top) + digits), inverse);
    }

    @Override
    public long[] remainder(long[] a, long[] divisor) {
        return a.length < divisor.length ? a : new DenseDivisor(kernel, monic(divisor), false).remainder(a.clone());
    }

    @Override
    public long[] monic(long[] a) {
        return a.length == 0 ? a : scaled(a, inverseOfLeading(a));
    }

    private long[] inverseOfLeading(long[] a) {
        long[] leading = Arrays.copyOfRange(a, a.length - one.length, a.length);
        return Arrays.equals(leading, one) ? one : kernel.inverse(leading);
    }

    private long[] scaled(long[] a, long[] factor) {
        return factor == one ? a : kernel.product(factor, a, 0, kernel.length(a));
    }

    @Override
    public Pair<long[]> euclid(Pair<long[]> remainders, int stop) {
        Pair<long[]> pair = remainders;
        while (degree(pair.lower()) >= stop) {
            Euclid euclid = run(pair.upper(), pair.lower(), stop, false);
            pair = new Pair<>(euclid.dividend(), euclid.divisor());
        }
        return pair;
    }

    @Override
    public List<Pair<long[]>> transform(Pair<long[]> left, Pair<long[]> right, List<Pair<long[]>> columns) {
        return MatrixProducts.of(kernel, left, right, columns);
    }

    @Override
    public int jacobiSymbol(long[] a, long[] f) {
        long[] dividend = a;
        long[] divisor = f;
        int sign = 1;
        while (degree(divisor) > 0) {
            Euclid euclid = run(dividend, divisor, 1, true);
            dividend = euclid.dividend();
            divisor = euclid.divisor();
            sign *= euclid.sign();
        }
        return divisor.length == 0 ? 0 : sign;
    }

    private Euclid run(long[] dividend, long[] divisor, int stop, boolean followsSymbol) {
        boolean isLong = degree(dividend) - degree(divisor) >= Euclid.LONG_QUOTIENT;
        Euclid euclid = kernel.euclid(isLong ? remainder(dividend, divisor) : dividend, divisor);
        euclid.run(stop, followsSymbol);
        return euclid;
    }

    @Override
    public int screen(long[] f, int depth) {
        Optional<List<long[]>> linear = depth == 0 && degree(f) > 1 ? linearFactors(f) : Optional.empty();
        return linear.isEmpty() ? depth : linear.get().isEmpty() ? 1 : -1;
    }

    @Override
    public Optional<List<long[]>> linearFactors(long[] f) {
        SmallField field = tiny;
        if (field == null) {
            return Optional.empty();
        }
        // The elements of a small field are stored as themselves.
        List<long[]> factors = new ArrayList<>();
        for (int a = 0; a < field.order(); a++) {
            int value = 0;
            for (int i = f.length - 1; i >= 0; i--) {
                value = field.add(field.multiply(value, a), (int) f[i]);
            }
            if (value == 0) {
                factors.add(new long[] {field.negate(a), 1});
            }
        }
        return Optional.of(factors);
    }

    @Override
    public Modulus<long[]> modulo(long[] f) {
        return new DenseModulus(this, f);
    }

    @Override
    public UnaryOperator<long[]> linearMap(List<long[]> images) {
        int length = 0;
        for (long[] image : images) {
            length = Math.max(length, kernel.length(image));
        }
        UnaryOperator<long[]> matrix = kernel.matrix(images, length);
        return a -> trimmed(matrix.apply(a));
    }

    @Override
    public Prices prices(int degree) {
        Prices known = degree < KEPT_PRICES ? keptPrices[degree] : null;
        if (known == null) {
            known = DensePrices.modulo(kernel, degree, degree);
            if (degree < KEPT_PRICES) {
                keptPrices[degree] = known;
            }
        }
        return known;
    }

    @Override
    public Prices prices(long[] f) {
        int degree = degree(f);
        return degree < PRICED_AS_DENSE
                ? prices(degree)
                : DensePrices.modulo(kernel, degree, significant(kernel, f, degree));
    }

    public long[] trimmed(long[] a) {
        return trimmed(kernel, a, kernel.length(a));
    }

    /** The first elements, without the zeros at their end. */
    static long[] trimmed(Coefficients field, long[] a, int length) {
        int words = significant(field, a, length) * field.width();
        return words == a.length ? a : Arrays.copyOf(a, words);
    }

    private static int significant(Coefficients field, long[] a, int length) {
        int width = field.width();
        int words = length * width;
        while (words > 0 && a[words - 1] == 0) {
            words--;
        }
        return width == 1 ? words : (words + width - 1) / width;
    }
}
