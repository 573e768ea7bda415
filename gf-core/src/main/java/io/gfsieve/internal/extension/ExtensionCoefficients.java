package io.gfsieve.internal.extension;

import io.gfsieve.internal.field.Coefficients;
import io.gfsieve.internal.field.FiniteField;
import io.gfsieve.internal.integers.Deadline;
import io.gfsieve.internal.ring.Modulus;
import io.gfsieve.internal.ring.dense.DenseRing;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Elements of an extension too large for tables, each as a polynomial over the smaller field, padded to one width. A
 * product is Kronecker's substitution: the elements are spaced so far apart that they make one long polynomial over the
 * smaller field, whose product has each unreduced sum in a slot of its own. Towers nest this.
 */
final class ExtensionCoefficients extends Coefficients {
    /** Up to this degree a slot may be reduced by a matrix, which has k^2 entries. */
    private static final int MAX_MATRIX_DEGREE = 128;

    private final DenseRing base;
    private final Coefficients inner;
    private final long[] f;
    private final int degree;
    private final Modulus<long[]> modulus;

    /** The coefficients over the smaller field in a slot. */
    private final int slot;

    /** Uses up a slot, and gives an array that begins with its element. */
    private final UnaryOperator<long[]> reduction;

    private volatile @Nullable UnaryOperator<long[]> conjugation;

    ExtensionCoefficients(FiniteField field, DenseRing base, long[] f) {
        super(field, base.degree(f) * base.kernel().width(), new ExtensionPrices(field, base, f));
        this.base = base;
        this.inner = base.kernel();
        this.f = f;
        this.degree = base.degree(f);
        this.modulus = base.modulo(f);
        this.slot = 2 * degree - 1;
        this.reduction = reduction();
    }

    /** Over a large field, long division is cheapest for a modulus whose other terms are in its lower half. */
    private UnaryOperator<long[]> reduction() {
        long[] minusTail = modulus.reduce(base.monomial(degree));
        if (degree == 1 || (!inner.field().isSmall() && 2 * inner.length(minusTail) <= degree + 2)) {
            return sum -> {
                inner.divide(sum, minusTail, degree);
                return sum;
            };
        }
        if (degree > MAX_MATRIX_DEGREE) {
            return sum -> Arrays.copyOf(modulus.reduce(base.trimmed(sum)), width());
        }
        UnaryOperator<long[]> matrix = matrixOfPowers(minusTail, base.x(), degree - 1);
        return sum -> {
            inner.add(sum, 0, matrix.apply(inner.range(sum, degree, slot)), 0, degree);
            return sum;
        };
    }

    private UnaryOperator<long[]> matrixOfPowers(long[] first, long[] ratio, int rows) {
        List<long[]> powers = new ArrayList<>(List.of(first));
        while (powers.size() < rows) {
            Deadline.poll();
            powers.add(modulus.multiply(ratio, powers.get(powers.size() - 1)));
        }
        return inner.matrix(powers, degree);
    }

    @Override
    public void set(long[] a, int at, BigInteger element) {
        store(base.of(element), a, at);
    }

    @Override
    public BigInteger get(long[] a, int at) {
        return base.decimal(element(a, at));
    }

    @Override
    public long[] inverse(long[] element) {
        return Arrays.copyOf(base.inverse(element(element, 0), f), width());
    }

    /** The smaller field's own conjugates, with the generator's p-th power substituted. */
    @Override
    public long[] conjugates(long[] a) {
        UnaryOperator<long[]> map = conjugation;
        if (map == null) {
            map = matrixOfPowers(base.one(), modulus.pow(modulus.reduce(base.x()), field().characteristic()), degree);
            conjugation = map;
        }
        long[] conjugates = new long[a.length];
        for (int i = 0; i < length(a); i++) {
            Deadline.poll(i, work(0));
            store(map.apply(inner.conjugates(element(a, i))), conjugates, i);
        }
        return conjugates;
    }

    @Override
    public void add(long[] a, int at, long[] b, int from, int count) {
        inner.add(a, at * degree, b, from * degree, count * degree);
    }

    @Override
    public void subtract(long[] a, long[] b) {
        inner.subtract(a, b);
    }

    @Override
    public long[] product(long[] a, long[] b, int from, int to) {
        if (a == b && !field().characteristic().testBit(0)) {
            long[] square = zeros(to - from);
            for (int i = (from + 1) / 2; i < length(a) && 2 * i < to; i++) {
                Deadline.poll(i, work(0));
                store(modulus.square(element(a, i)), square, 2 * i - from);
            }
            return square;
        }
        long[] spaced = spaced(a);
        return gather(base.multiply(spaced, a == b ? spaced : spaced(b)), from, to);
    }

    @Override
    public long[] sumOfProducts(long[] a, long[] b, long[] c, long[] d, int count) {
        return gather(base.add(base.multiply(spaced(a), spaced(b)), base.multiply(spaced(c), spaced(d))), 0, count);
    }

    /** The sums stay unreduced in their slots until they are wanted. */
    @Override
    public void divide(long[] a, long[] minusTail, int divisorDegree) {
        if (length(a) > divisorDegree) {
            long[] remainder = divideSlots(spaced(a), length(a), minusTail, divisorDegree);
            System.arraycopy(remainder, 0, a, 0, a.length);
        }
    }

    /** The product's slots are not reduced before the division either. */
    @Override
    public long[] productModulo(long[] a, long[] b, int shift, long[] minusTail, int divisorDegree) {
        if (a == b && !field().characteristic().testBit(0)) {
            return productThenRemainder(a, b, shift, minusTail, divisorDegree);
        }
        int length = length(a) + length(b) - 1 + shift;
        long[] spaced = spaced(a);
        long[] product = base.shifted(base.multiply(spaced, a == b ? spaced : spaced(b)), shift * slot);
        return range(divideSlots(product, length, minusTail, divisorDegree), 0, Math.min(divisorDegree, length));
    }

    private long[] divideSlots(long[] slots, int length, long[] minusTail, int divisorDegree) {
        long[] tail = spaced(minusTail);
        long[] sums = inner.range(slots, 0, length * slot);
        long[] result = zeros(length);
        for (int i = length - 1; i >= 0; i--) {
            Deadline.poll(i, work(length(minusTail)));
            store(reduced(sums, i), result, i);
            if (i >= divisorDegree) {
                addProduct(sums, i - divisorDegree, element(result, i), tail);
            }
        }
        return result;
    }

    private void addProduct(long[] sums, int at, long[] element, long[] spaced) {
        // Over wide coefficients, the gaps between the elements would cost more than a call for each.
        int piece = inner.width() > 1 ? slot : Math.max(1, inner.length(spaced));
        for (int from = 0; from < inner.length(spaced); from += piece) {
            long[] product = base.multiply(element, base.slice(spaced, from, from + piece));
            inner.add(sums, at * slot + from, product, 0, inner.length(product));
        }
    }

    @Override
    public boolean cancel(long[] a, long[] b, int count, boolean twice) {
        long[] factors = cancellingFactors(a, b, twice);
        long[] sums = inner.zeros((count + 1) * slot);
        addProduct(sums, 0, element(factors, 0), spaced(a, 0, count));
        long[] spaced = spaced(b, 0, count);
        addProduct(sums, 0, element(factors, 1), spaced);
        addProduct(sums, 1, element(factors, 2), spaced);
        System.arraycopy(gather(sums, 0, count), 0, a, 0, count * width());
        return !twice;
    }

    @Override
    public UnaryOperator<long[]> matrix(List<long[]> rows, int length) {
        List<long[]> spaced = new ArrayList<>();
        for (long[] row : rows) {
            spaced.add(spaced(row));
        }
        return factors -> {
            long[] sums = inner.zeros(length * slot);
            for (int i = 0; i < length(factors); i++) {
                Deadline.poll(i, sums.length);
                addProduct(sums, 0, element(factors, i), spaced.get(i));
            }
            return gather(sums, 0, length);
        };
    }

    private long[] element(long[] a, int at) {
        return spaced(a, at, 1);
    }

    private long[] spaced(long[] a) {
        return spaced(a, 0, length(a));
    }

    /** Some elements as one polynomial over the smaller field, a slot to each. */
    private long[] spaced(long[] a, int from, int count) {
        long[] spaced = inner.zeros(count == 0 ? 0 : (count - 1) * slot + degree);
        for (int i = 0; i < count; i++) {
            System.arraycopy(a, (from + i) * width(), spaced, i * slot * inner.width(), width());
        }
        return base.trimmed(spaced);
    }

    /** The elements that some slots stand for. */
    private long[] gather(long[] sums, int from, int to) {
        long[] result = zeros(to - from);
        for (int i = from; i < to; i++) {
            Deadline.poll(i - from, work(0));
            store(reduced(sums, i), result, i - from);
        }
        return result;
    }

    private long[] reduced(long[] sums, int at) {
        return reduction.apply(inner.range(sums, at * slot, (at + 1) * slot));
    }

    /** Into a place that is zero. */
    private void store(long[] element, long[] a, int at) {
        System.arraycopy(element, 0, a, at * width(), Math.min(element.length, width()));
    }
}
