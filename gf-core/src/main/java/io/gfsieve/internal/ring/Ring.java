package io.gfsieve.internal.ring;

import io.gfsieve.internal.field.FiniteField;
import io.gfsieve.internal.integers.Radix;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;

/**
 * The polynomials over one field, in a representation {@code P} that suits it. No operation changes its arguments. The
 * algorithms are written once, against this interface.
 */
public interface Ring<P> {

    /** The field of the coefficients. */
    FiniteField field();

    default BigInteger order() {
        return field().order();
    }

    P of(BigInteger decimal);

    BigInteger decimal(P a);

    /** From elements of the field, lowest first; leading zeros are allowed. */
    default P ofCoefficients(BigInteger[] coefficients) {
        return of(Radix.value(coefficients, order()));
    }

    /** The coefficients, lowest first and without leading zeros. */
    default BigInteger[] coefficients(P a) {
        return Radix.digits(decimal(a), order());
    }

    /** The degree, or -1 for zero. */
    int degree(P a);

    P add(P a, P b);

    P subtract(P a, P b);

    /** The product. It is quickest with the sparser factor first. */
    P multiply(P a, P b);

    P quotient(P a, P divisor);

    P remainder(P a, P divisor);

    P monic(P a);

    /** Arithmetic modulo a polynomial of positive degree. */
    Modulus<P> modulo(P f);

    /** The linear map that takes x^i to the i-th image. An argument has a degree below their number. */
    UnaryOperator<P> linearMap(List<P> images);

    /** The prices of arithmetic modulo a dense polynomial of a degree. */
    Prices prices(int degree);

    /** The prices of arithmetic modulo this polynomial, which may be lower if it has few terms. */
    Prices prices(P f);

    /** The terms with exponents from {@code from} and below {@code to}, divided by x^from. */
    P slice(P a, int from, int to);

    /**
     * A search for small factors that is cheaper than gcds, where there is one. It returns -1 if f has a proper factor,
     * and otherwise the degree up to which f has none, given that it has none up to {@code depth}.
     */
    int screen(P f, int depth);

    P derivative(P a);

    /** Each coefficient to the power of the characteristic. */
    default P conjugated(P a) {
        return a;
    }

    /**
     * The Jacobi symbol, for odd q and an f that is not constant: 1 if the product of a's values at the roots of f is a
     * square, -1 if it is not, and 0 if it is zero.
     */
    default int jacobiSymbol(P a, P f) {
        throw new UnsupportedOperationException("every element of this field is a square");
    }

    /** The distinct monic factors of degree 1, if the field is so small that it pays to try every element. */
    default Optional<List<P>> linearFactors(P f) {
        return Optional.empty();
    }

    P one();

    P x();

    /** x to a power. */
    default P monomial(int exponent) {
        return shifted(one(), exponent);
    }

    default boolean equal(P a, P b) {
        return degree(subtract(a, b)) < 0;
    }

    /** The product with a power of x. */
    P shifted(P a, int exponent);

    /**
     * Euclid's algorithm, a step at a time, until the lower remainder's degree is below a stop of at least 1. Each remainder may
     * be off by a constant factor.
     */
    Pair<P> euclid(Pair<P> remainders, int stop);

    /** The matrix that has the first two pairs for its columns, times each of some more. */
    default List<Pair<P>> transform(Pair<P> left, Pair<P> right, List<Pair<P>> columns) {
        List<Pair<P>> images = new ArrayList<>();
        for (Pair<P> column : columns) {
            images.add(new Pair<>(
                    add(multiply(left.upper(), column.upper()), multiply(right.upper(), column.lower())),
                    add(multiply(left.lower(), column.upper()), multiply(right.lower(), column.lower()))));
        }
        return images;
    }

    /** The monic greatest common divisor. */
    default P gcd(P a, P b) {
        Pair<P> last = HalfGcd.remainders(this, a, b, 1);
        return degree(last.lower()) < 0 ? monic(last.upper()) : one();
    }

    /** The inverse of a reduced residue that is prime to the modulus f. */
    default P inverse(P a, P f) {
        List<Pair<P>> last = HalfGcd.withCofactors(this, a, f, 1);
        return quotient(last.get(1).lower(), last.get(0).lower());
    }
}
