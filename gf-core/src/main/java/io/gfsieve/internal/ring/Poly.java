package io.gfsieve.internal.ring;

import static java.math.BigInteger.ZERO;

import io.gfsieve.internal.field.FiniteField;
import io.gfsieve.internal.integers.Deadline;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;

/**
 * A polynomial in its ring's own representation. It lets code that does not know the representation keep a value between
 * operations; the algorithms unwrap it and work on {@code P}. Operands must be over equal fields. Immutable.
 */
public record Poly<P>(Ring<P> ring, P raw) {

    public static <P> Poly<P> of(Ring<P> ring, BigInteger decimal) {
        return new Poly<>(ring, ring.of(decimal));
    }

    /** From elements of the field, lowest first. */
    public static <P> Poly<P> ofCoefficients(Ring<P> ring, BigInteger[] coefficients) {
        return new Poly<>(ring, ring.ofCoefficients(coefficients));
    }

    /** Another polynomial of the same ring. */
    public Poly<P> with(P other) {
        return new Poly<>(ring, other);
    }

    /** The representation of a polynomial over an equal field, for which the representation is the same. */
    @SuppressWarnings("unchecked")
    public P rawOf(Poly<?> other) {
        return (P) other.raw;
    }

    public BigInteger decimal() {
        return ring.decimal(raw);
    }

    /** The degree, or -1 for zero. */
    public int degree() {
        return ring.degree(raw);
    }

    /** The coefficients, lowest first and without leading zeros. */
    public BigInteger[] coefficients() {
        return ring.coefficients(raw);
    }

    public Poly<P> add(Poly<?> other) {
        return with(ring.add(raw, rawOf(other)));
    }

    public Poly<P> subtract(Poly<?> other) {
        return with(ring.subtract(raw, rawOf(other)));
    }

    public Poly<P> multiply(Poly<?> other) {
        return with(ring.multiply(raw, rawOf(other)));
    }

    public Poly<P> quotient(Poly<?> divisor) {
        return with(ring.quotient(raw, rawOf(divisor)));
    }

    public Poly<P> remainder(Poly<?> divisor) {
        return with(ring.remainder(raw, rawOf(divisor)));
    }

    public Poly<P> gcd(Poly<?> other) {
        return with(ring.gcd(raw, rawOf(other)));
    }

    public Poly<P> monic() {
        return with(ring.monic(raw));
    }

    public Poly<P> derivative() {
        return with(ring.derivative(raw));
    }

    /** The product with a power of x. */
    public Poly<P> shiftLeft(int exponent) {
        return with(ring.shifted(raw, exponent));
    }

    /** A power with an exponent of 0 or more. */
    public Poly<P> pow(int exponent) {
        P power = ring.one();
        for (int bit = Integer.highestOneBit(exponent); bit != 0; bit >>>= 1) {
            Deadline.poll();
            power = ring.multiply(power, power);
            power = (exponent & bit) == 0 ? power : ring.multiply(raw, power);
        }
        return with(power);
    }

    /** A power with an exponent of 0 or more, modulo a non-zero polynomial. */
    public Poly<P> modPow(BigInteger exponent, Poly<?> modulus) {
        if (exponent.signum() == 0 || modulus.degree() == 0) {
            return with(ring.one()).remainder(modulus);
        }
        return with(ring.modulo(rawOf(modulus)).pow(remainder(modulus).raw, exponent));
    }

    /** f(inner). Neighbouring coefficients are joined in pairs, then the pairs in pairs, so that products are balanced. */
    public Poly<P> compose(Poly<?> inner) {
        List<P> parts = Arrays.stream(coefficients()).map(ring::of).toList();
        P power = rawOf(inner);
        while (parts.size() > 1) {
            List<P> halves = parts;
            P factor = power;
            parts = paired(halves, i -> ring.add(halves.get(i), ring.multiply(halves.get(i + 1), factor)));
            power = parts.size() > 1 ? ring.multiply(power, power) : power;
        }
        return parts.isEmpty() ? this : with(parts.get(0));
    }

    /** Joins the entries in pairs, each of which is given by its first index. An odd one out stays as it is. */
    public static <P> List<P> paired(List<P> entries, IntFunction<P> join) {
        List<P> joined = new ArrayList<>();
        for (int i = 0; i < entries.size(); i += 2) {
            Deadline.poll();
            joined.add(i + 1 < entries.size() ? join.apply(i) : entries.get(i));
        }
        return joined;
    }

    /** f(a), by Horner's rule. It takes f's coefficients, lowest first, so that no ring's tables need be built. */
    public static BigInteger evaluate(FiniteField field, BigInteger[] f, BigInteger a) {
        BigInteger value = ZERO;
        for (int i = f.length - 1; i >= 0; i--) {
            Deadline.poll(i, field.order().bitLength());
            value = field.add(field.multiply(value, a), f[i]);
        }
        return value;
    }
}
