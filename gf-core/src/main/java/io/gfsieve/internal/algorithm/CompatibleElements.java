package io.gfsieve.internal.algorithm;

import static java.math.BigInteger.ONE;
import static java.math.BigInteger.ZERO;

import io.gfsieve.internal.extension.ExtensionField;
import io.gfsieve.internal.extension.Rings;
import io.gfsieve.internal.field.FiniteField;
import io.gfsieve.internal.integers.Deadline;
import io.gfsieve.internal.integers.GroupOrders;
import io.gfsieve.internal.ring.Modulus;
import io.gfsieve.internal.ring.Poly;
import io.gfsieve.internal.ring.Ring;
import java.math.BigInteger;
import java.util.List;
import java.util.Objects;

/**
 * Finds a Conway polynomial among the elements whose norms are right, as Heath and Loehr do. With several large subfields
 * those are few, while a search through the polynomials is long. In any model of the field they are the powers x^k, with
 * k fixed modulo the order of each subfield's group.
 */
final class CompatibleElements<P> {
    private final Ring<P> ring;
    private final Poly<P> model;
    private final Modulus<P> modulus;
    private final BigInteger units;
    /** The exponents k are first + t·step. */
    private BigInteger first = ZERO;

    private BigInteger step = ONE;

    /** Takes any primitive polynomial of the degree, and the Conway polynomials of the largest subfields. */
    CompatibleElements(Poly<P> model, List<Poly<P>> subfields, GroupOrders orders) {
        this.ring = model.ring();
        this.model = model;
        this.modulus = ring.modulo(model.raw());
        this.units = unitsOf(model);
        for (Poly<P> subfield : subfields) {
            require(exponent(subfield, orders), unitsOf(subfield));
        }
    }

    /** The primitive minimal polynomial of least {@link Conway#rank}. */
    Poly<P> least() {
        int n = model.degree();
        P derivative = ring.derivative(model.raw());
        P stride = power(step);
        Poly<P> best = null;
        int zeros = 0;
        P element = power(first);
        for (BigInteger k = first; k.compareTo(units) < 0; k = k.add(step)) {
            if (tracesVanish(element, derivative, zeros) && k.gcd(units).equals(ONE)) {
                Poly<P> f = Recurrences.ofElement(model, ring.decimal(element));
                if (best == null || Conway.rank(f).compareTo(Conway.rank(best)) < 0) {
                    best = f;
                    zeros = n - 1 - ring.degree(ring.slice(f.raw(), 0, n));
                }
            }
            Deadline.poll();
            element = modulus.multiply(element, stride);
        }
        return Objects.requireNonNull(best);
    }

    /**
     * By Newton's identities, a minimal polynomial can start with so many zeros only if as many powers have trace 0. The
     * trace of a is the coefficient of x^(n-1) in a·f'.
     */
    private boolean tracesVanish(P element, P derivative, int count) {
        P product = derivative;
        for (int i = 0; i < count; i++) {
            product = modulus.multiply(product, element);
            if (ring.degree(product) == model.degree() - 1) {
                return false;
            }
        }
        return true;
    }

    /** A k for which the norm of x^k is a root of the subfield's polynomial. The norm of x is some power of that root. */
    private BigInteger exponent(Poly<P> subfield, GroupOrders orders) {
        BigInteger order = unitsOf(subfield);
        Poly<P> minimal = Recurrences.ofElement(model, ring.decimal(power(units.divide(order))));
        FiniteField field = new ExtensionField<>(subfield);
        BigInteger norm = new Embeddings<>(minimal, Rings.over(field)).roots().get(0);
        List<BigInteger> primes = orders.fully(ring.order(), subfield.degree()).primes();
        return new Logarithms(field, ring.order(), primes).of(norm).modInverse(order);
    }

    /** Chinese remainders. Conjugate roots multiply the exponent by p, and one of them agrees with the earlier subfields. */
    private void require(BigInteger exponent, BigInteger order) {
        BigInteger common = step.gcd(order);
        BigInteger wanted = exponent;
        while (wanted.subtract(first).mod(common).signum() != 0) {
            wanted = wanted.multiply(ring.order());
        }
        BigInteger fresh = order.divide(common);
        BigInteger steps = wanted.subtract(first)
                .divide(common)
                .multiply(step.divide(common).modInverse(fresh))
                .mod(fresh);
        first = first.add(steps.multiply(step));
        step = step.multiply(fresh);
    }

    private P power(BigInteger exponent) {
        return modulus.pow(ring.x(), exponent);
    }

    private BigInteger unitsOf(Poly<P> f) {
        return ring.order().pow(f.degree()).subtract(ONE);
    }
}
