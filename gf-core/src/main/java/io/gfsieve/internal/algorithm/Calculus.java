package io.gfsieve.internal.algorithm;

import static java.math.BigInteger.ZERO;

import io.gfsieve.internal.field.FiniteField;
import io.gfsieve.internal.integers.Deadline;
import io.gfsieve.internal.ring.Poly;
import io.gfsieve.internal.ring.Ring;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Differentiation, substitution and powers of one polynomial. */
public final class Calculus {
    private Calculus() {}

    public static <P> Poly<P> derivative(Poly<P> f) {
        return f.with(f.ring().derivative(f.raw()));
    }

    /** f(a), by Horner's rule. */
    public static BigInteger evaluate(FiniteField field, BigInteger[] f, BigInteger a) {
        BigInteger value = ZERO;
        for (int i = f.length - 1; i >= 0; i--) {
            Deadline.poll(i, field.order().bitLength());
            value = field.add(field.multiply(value, a), f[i]);
        }
        return value;
    }

    /** f(inner). Neighbouring coefficients are joined in pairs, then the pairs in pairs, so that products are balanced. */
    public static <P> Poly<P> compose(Poly<P> f, Poly<?> inner) {
        Ring<P> ring = f.ring();
        List<P> parts = Arrays.stream(f.coefficients()).map(ring::of).toList();
        P power = f.rawOf(inner);
        while (parts.size() > 1) {
            List<P> joined = new ArrayList<>();
            for (int i = 0; i < parts.size(); i += 2) {
                Deadline.poll();
                joined.add(
                        i + 1 == parts.size()
                                ? parts.get(i)
                                : ring.add(parts.get(i), ring.multiply(parts.get(i + 1), power)));
            }
            parts = joined;
            power = parts.size() > 1 ? ring.multiply(power, power) : power;
        }
        return parts.isEmpty() ? f : f.with(parts.get(0));
    }

    /** A power with an exponent of 0 or more. */
    public static <P> Poly<P> pow(Poly<P> f, int exponent) {
        Poly<P> power = f.with(f.ring().one());
        for (int bit = Integer.highestOneBit(exponent); bit != 0; bit >>>= 1) {
            Deadline.poll();
            power = power.multiply(power);
            power = (exponent & bit) == 0 ? power : f.multiply(power);
        }
        return power;
    }

    /** A power with an exponent of 0 or more, modulo a non-zero polynomial. */
    public static <P> Poly<P> modPow(Poly<P> f, BigInteger exponent, Poly<?> modulus) {
        if (exponent.signum() == 0 || modulus.degree() == 0) {
            return f.with(f.ring().one()).remainder(modulus);
        }
        return f.with(f.ring().modulo(f.rawOf(modulus)).pow(f.remainder(modulus).raw(), exponent));
    }
}
