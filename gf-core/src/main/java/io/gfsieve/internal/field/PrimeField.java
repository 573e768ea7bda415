package io.gfsieve.internal.field;

import static java.math.BigInteger.ONE;

import io.gfsieve.internal.integers.LongIntegers;
import io.gfsieve.internal.integers.ModularInverse;
import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/** The integers modulo a prime. */
public final class PrimeField extends FiniteField {
    private volatile @Nullable Coefficients coefficients;

    public PrimeField(BigInteger p) {
        super(null, p, 1);
    }

    @Override
    public boolean isSmall() {
        return order().bitLength() < Integer.SIZE;
    }

    @Override
    public SmallField small() {
        int p = order().intValueExact();
        // The reciprocal of 2 does not fit a signed long.
        return p == 2 ? new TableField(2, new int[] {1}) : new SmallPrimeField(p);
    }

    @Override
    public Coefficients coefficients() {
        Coefficients known = coefficients;
        if (known == null) {
            known = newCoefficients();
            coefficients = known;
        }
        return known;
    }

    private Coefficients newCoefficients() {
        if (isSmall()) {
            return small() instanceof TableField tables ? tables.coefficients(this) : new SmallPrimeCoefficients(this);
        }
        return order().bitLength() <= Long.SIZE ? new WordCoefficients(this) : new LimbCoefficients(this);
    }

    @Override
    public BigInteger add(BigInteger a, BigInteger b) {
        return a.add(b).mod(order());
    }

    @Override
    public BigInteger subtract(BigInteger a, BigInteger b) {
        return a.subtract(b).mod(order());
    }

    @Override
    public BigInteger multiply(BigInteger a, BigInteger b) {
        return a.multiply(b).mod(order());
    }

    @Override
    public BigInteger inverse(BigInteger a) {
        return a.equals(ONE) ? ONE : ModularInverse.of(a, order());
    }

    /** Within a word, by the binary form of quadratic reciprocity; beyond, by Euler's criterion. */
    @Override
    public boolean isSquare(BigInteger a) {
        if (order().bitLength() > Long.SIZE) {
            return a.modPow(order().shiftRight(1), order()).equals(ONE);
        }
        long bottom = order().longValue();
        // Bit 1 of this is set after an odd number of changes of sign.
        long flips = 0;
        for (long top = a.longValue(); top != 0; top -= bottom) {
            int twos = Long.numberOfTrailingZeros(top);
            top >>>= twos;
            // 2 is no square modulo 3 or 5 modulo 8.
            flips ^= (twos << 1) & (bottom ^ (bottom >> 1));
            if (Long.compareUnsigned(top, bottom) < 0) {
                flips ^= top & bottom;
                long held = top;
                top = bottom;
                bottom = held;
            }
        }
        return (flips & 2) == 0;
    }

    @Override
    public BigInteger pow(BigInteger a, BigInteger exponent) {
        if (!isSmall() || exponent.bitLength() >= Long.SIZE) {
            // Non-zero elements are a group of p - 1, so a long exponent need not take long.
            BigInteger units = order().subtract(ONE);
            return a.modPow(
                    exponent.compareTo(units) <= 0
                            ? exponent
                            : LongIntegers.remainder(exponent, units).add(units),
                    order());
        }
        // For one word, setting up modPow takes longer than all of this.
        long p = order().longValue();
        long power = 1;
        for (long bits = exponent.longValue(), square = a.longValue(); bits != 0; bits >>>= 1) {
            power = (bits & 1) == 0 ? power : power * square % p;
            square = square * square % p;
        }
        return BigInteger.valueOf(power);
    }
}
