package io.gfsieve.internal.ring.dense;

import io.gfsieve.internal.field.Coefficients;
import io.gfsieve.internal.field.GraeffePowers;
import io.gfsieve.internal.integers.Deadline;
import io.gfsieve.internal.ring.Modulus;
import io.gfsieve.internal.ring.Powers;
import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/** Arithmetic modulo one polynomial of a {@link DenseRing}. Safe for many threads. */
final class DenseModulus implements Modulus<long[]> {
    private final DenseRing ring;
    private final Coefficients field;
    private final long[] monic;
    private final int degree;
    private final DenseDivisor divisor;
    /** Whether the coefficients' own modular product is the cheapest. */
    private final boolean fused;

    /** Where a {@link SquareMatrix} pays, the squares that are left before it is made. Threads may lose each other's counts. */
    private int credit;

    private volatile @Nullable SquareMatrix squares;

    DenseModulus(DenseRing ring, long[] f) {
        this.ring = ring;
        this.field = ring.kernel();
        this.degree = ring.degree(f);
        this.monic = ring.monic(f);
        this.divisor = new DenseDivisor(field, monic, true);
        this.fused = DensePrices.fusingPays(field, degree, field.length(divisor.minusTail()));
        this.credit = DensePrices.squaresBeforeMatrix(field, degree, field.length(divisor.minusTail()));
    }

    @Override
    public long[] multiply(long[] a, long[] b) {
        return multiply(a, b, 0);
    }

    private long[] multiply(long[] a, long[] b, int shift) {
        SquareMatrix matrix = a == b && a.length > 0 && ring.degree(a) < degree ? squares() : null;
        if (matrix != null) {
            return reduce(ring.shifted(ring.trimmed(matrix.square(a)), shift));
        }
        if (fused && Math.min(a.length, b.length) > 0 && Math.max(a.length, b.length) <= degree * field.width()) {
            return ring.trimmed(field.productModulo(a, b, shift, divisor.minusTail(), degree));
        }
        return divisor.remainder(field.shifted(ring.multiply(a, b), shift));
    }

    private @Nullable SquareMatrix squares() {
        if (credit > 0 && --credit == 0) {
            squares = new SquareMatrix(field, divisor, degree);
        }
        return squares;
    }

    @Override
    public long[] reduce(long[] a) {
        return ring.degree(a) < degree ? a : divisor.remainder(a.clone());
    }

    /** A power of x starts from the highest one that needs no reducing, and its products are shifts of the squares. */
    @Override
    public long[] pow(long[] base, BigInteger exponent) {
        if (!ring.equal(base, ring.x())) {
            return Powers.byWindows(this, base, exponent);
        }
        if (GraeffePowers.suits(field, degree, exponent)
                && DensePrices.graeffePays(field, degree, field.length(divisor.minusTail()), exponent.bitLength())) {
            return ring.trimmed(GraeffePowers.of(field, monic, exponent));
        }
        int bit = exponent.bitLength() - 1;
        int start = 0;
        for (; bit >= 0 && 2 * start + (exponent.testBit(bit) ? 1 : 0) < degree; bit--) {
            start = 2 * start + (exponent.testBit(bit) ? 1 : 0);
        }
        long[] power = field.shifted(ring.one(), start);
        for (; bit >= 0; bit--) {
            Deadline.poll();
            power = multiply(power, power, exponent.testBit(bit) ? 1 : 0);
        }
        return power;
    }
}
