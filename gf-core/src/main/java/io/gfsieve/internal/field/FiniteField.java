package io.gfsieve.internal.field;

import io.gfsieve.internal.integers.LongIntegers;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The arithmetic of one finite field, on elements of any size. Tables are built when they are first needed.
 */
public abstract class FiniteField {
    private final @Nullable FiniteField base;
    private final BigInteger characteristic;
    private final int dimension;
    private final BigInteger order;

    protected FiniteField(@Nullable FiniteField base, BigInteger characteristic, int dimension) {
        this.base = base;
        this.characteristic = characteristic;
        this.dimension = dimension;
        this.order = LongIntegers.pow(characteristic, dimension);
    }

    public BigInteger order() {
        return order;
    }

    public BigInteger characteristic() {
        return characteristic;
    }

    /** The k for which the order is p^k. */
    public int dimension() {
        return dimension;
    }

    /** The field that this one was built on; null for the integers modulo a prime. */
    public @Nullable FiniteField base() {
        return base;
    }

    /** The decimal equivalent of the polynomial over the base that defines this field; 0 without a base. */
    public BigInteger modulus() {
        return BigInteger.ZERO;
    }

    public Root root() {
        return Root.PLAIN;
    }

    /** This field and those below it that are extensions, from the top down. */
    public List<FiniteField> levels() {
        List<FiniteField> levels = new ArrayList<>();
        for (FiniteField level = this; level.base != null; level = level.base) {
            levels.add(level);
        }
        return levels;
    }

    /** The integers modulo the characteristic, on which this field was built in the end. */
    public FiniteField primeField() {
        return base == null ? this : base.primeField();
    }

    /** Whether this is GF(2). */
    public boolean isBinary() {
        return order.equals(BigInteger.TWO);
    }

    /** Whether a non-negative integer numbers an element. */
    public boolean holds(BigInteger value) {
        return value.compareTo(order) < 0;
    }

    /** Whether {@link #small} can be called. */
    public abstract boolean isSmall();

    /** This field on ints. */
    public abstract SmallField small();

    /** This field on arrays, for the polynomials over it. */
    public abstract Coefficients coefficients();

    public abstract BigInteger add(BigInteger a, BigInteger b);

    public abstract BigInteger subtract(BigInteger a, BigInteger b);

    public BigInteger negate(BigInteger a) {
        return subtract(BigInteger.ZERO, a);
    }

    public abstract BigInteger multiply(BigInteger a, BigInteger b);

    /** The inverse of a non-zero element. */
    public abstract BigInteger inverse(BigInteger a);

    /** Whether a non-zero element of a field of odd order is a square. */
    public abstract boolean isSquare(BigInteger a);

    /** A power with a positive exponent. */
    public abstract BigInteger pow(BigInteger a, BigInteger exponent);

    /**
     * Whether a non-zero element is no r-th power for any of some primes r that divide q - 1. Given all those primes, this
     * says whether it is a generator.
     */
    public boolean isNoPower(BigInteger a, List<? extends Number> primes) {
        BigInteger units = order.subtract(BigInteger.ONE);
        for (Number prime : primes) {
            BigInteger r = prime instanceof BigInteger large ? large : BigInteger.valueOf(prime.longValue());
            if (pow(a, units.divide(r)).equals(BigInteger.ONE)) {
                return false;
            }
        }
        return true;
    }

    @Override
    public String toString() {
        return "GF(" + characteristic + (dimension == 1 ? "" : "^" + dimension) + ")";
    }
}
