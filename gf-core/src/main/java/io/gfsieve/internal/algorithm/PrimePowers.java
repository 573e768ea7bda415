package io.gfsieve.internal.algorithm;

import io.gfsieve.internal.field.FiniteField;
import io.gfsieve.internal.integers.Deadline;
import io.gfsieve.internal.ring.Modulus;
import io.gfsieve.internal.ring.Ring;
import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/**
 * Powers modulo a polynomial over GF(p^k), for a large p. The p-th power of a residue is its coefficients' p-th powers, with
 * x^p substituted for x. So only one power of p's size is taken by squaring, where q would need k. An instance belongs to
 * one thread.
 */
final class PrimePowers<P> {
    /** The coefficients' p-th powers take a matrix of up to k^2 entries. */
    private static final int MAX_DIMENSION = 256;

    private final Frobenius<P> context;
    private final Ring<P> ring;
    private final Modulus<P> modulus;
    private final BigInteger p;
    private final int k;
    private @Nullable P powerOfX;
    private @Nullable Composition<P> substitution;
    private int uses;

    PrimePowers(Frobenius<P> context) {
        this.context = context;
        this.ring = context.ring();
        this.modulus = context.modulus();
        this.p = ring.field().characteristic();
        this.k = ring.field().dimension();
    }

    static boolean suit(FiniteField field) {
        return field.dimension() > 1 && field.dimension() <= MAX_DIMENSION && !field.isSmall();
    }

    /** Whether k - 1 substitutions are cheaper than the squarings that they stand for. */
    static boolean pay(FiniteField field, StepPrices prices) {
        int steps = field.dimension() - 1;
        BigInteger p = field.characteristic();
        return prices.compositions(steps) + steps * prices.ring().multiply() < steps * prices.power(p.bitLength(), 1);
    }

    /** Takes over x^p from the powers modulo a multiple. */
    void inherit(PrimePowers<P> other) {
        powerOfX = other.powerOfX == null ? null : modulus.reduce(other.powerOfX);
    }

    /** x^q. */
    P conjugate() {
        P power = powerOfX();
        for (int more = k - 2; more >= 0; more--) {
            power = apply(power, more);
        }
        return power;
    }

    /** a^((q - 1)/2), whose exponent has (p - 1)/2 for each of its k digits. */
    P halfPower(P a) {
        P power = modulus.pow(a, p.shiftRight(1));
        if (ring.equal(a, ring.x())) {
            powerOfX = modulus.multiply(a, modulus.square(power));
        }
        P product = power;
        for (int more = k - 2; more >= 0; more--) {
            power = apply(power, more);
            product = modulus.multiply(product, power);
        }
        return product;
    }

    private P powerOfX() {
        if (powerOfX == null) {
            powerOfX = modulus.pow(context.conjugate(0), p);
        }
        return powerOfX;
    }

    /** a^p, for a caller who is sure to ask for this many more. */
    private P apply(P a, int more) {
        Deadline.poll();
        if (substitution == null) {
            substitution = new Composition<>(context, powerOfX());
        }
        return substitution.apply(ring.conjugated(a), ++uses + more);
    }
}
