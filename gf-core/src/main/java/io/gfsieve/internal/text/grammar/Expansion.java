package io.gfsieve.internal.text.grammar;

import static java.math.BigInteger.ONE;
import static java.math.BigInteger.ZERO;

import io.gfsieve.internal.errors.Messages;
import io.gfsieve.internal.extension.Rings;
import io.gfsieve.internal.field.FiniteField;
import io.gfsieve.internal.integers.Radix;
import io.gfsieve.internal.ring.Poly;
import io.gfsieve.internal.ring.Ring;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Sums, products and powers within a {@link Budget}. Single terms stay apart from the ring, so a long sum takes linear time. */
final class Expansion {
    /** A polynomial: one term, or else the ring's own form. */
    record Value(
            BigInteger coefficient, int exponent, @Nullable Poly<?> whole) {
        Value(BigInteger coefficient, int exponent) {
            this(coefficient, exponent, null);
        }

        int degree() {
            return whole == null ? exponent : Math.max(0, whole.degree());
        }
    }

    private final FiniteField field;
    private final Budget budget;
    private @Nullable Ring<?> ring;

    Expansion(FiniteField field, Budget budget) {
        this.field = field;
        this.budget = budget;
    }

    Value known(BigInteger decimal) {
        if (field.holds(decimal)) {
            return new Value(decimal, 0);
        }
        if (decimal.equals(field.order())) {
            return new Value(ONE, 1);
        }
        budget.spend(passPrice(budget.degree(Radix.highestPosition(decimal, field.order()))));
        return of(Poly.of(ring(), decimal));
    }

    /** The coefficients of a sum, lowest first. */
    BigInteger[] coefficients(List<Value> terms) {
        for (Value term : terms) {
            if (term.whole != null) {
                return poly(sum(terms)).coefficients();
            }
        }
        return Radix.trimmed(coefficients(terms, highestExponent(terms)));
    }

    Value sum(List<Value> terms) {
        int highest = highestExponent(terms);
        budget.spend(highest == 0 ? 0 : passPrice(highest));
        BigInteger[] coefficients = coefficients(terms, highest);
        Value sum = highest == 0 ? new Value(coefficients[0], 0) : of(fromCoefficients(coefficients));
        for (Value term : terms) {
            if (term.whole != null) {
                budget.spend(passPrice(Math.max(sum.degree(), term.degree())));
                sum = of(term.whole.add(poly(sum)));
            }
        }
        return sum;
    }

    Value negate(Value a) {
        if (a.whole == null) {
            return new Value(field.negate(a.coefficient), a.exponent);
        }
        return multiply(new Value(field.negate(ONE), 0), a);
    }

    Value multiply(Value a, Value b) {
        int degree = budget.degree(a.degree() + b.degree());
        if (a.whole == null && b.whole == null) {
            return new Value(multiply(a.coefficient, b.coefficient), degree);
        }
        budget.spend(productPrice(a.degree(), b.degree()));
        return of(a.degree() <= b.degree() ? poly(a).multiply(poly(b)) : poly(b).multiply(poly(a)));
    }

    Value pow(Value base, BigInteger exponent) {
        if (base.whole == null && base.exponent == 0) {
            return new Value(pow(base.coefficient, exponent), 0);
        }
        int n = Messages.requireExponent(exponent);
        int degree = budget.degree((double) base.degree() * n);
        if (base.whole == null) {
            return new Value(pow(base.coefficient, exponent), degree);
        }
        Value power = n == 0 ? new Value(ONE, 0) : base;
        for (int bit = Integer.highestOneBit(n) / 2; bit > 0; bit /= 2) {
            power = multiply(power, power);
            power = (n & bit) == 0 ? power : multiply(power, base);
        }
        return power;
    }

    /** A power of the root of a field's modulus. */
    Value rootPower(FiniteField owner, BigInteger exponent) {
        if (Elements.isDigit(owner, exponent)) {
            return new Value(Objects.requireNonNull(owner.base()).order().pow(exponent.intValue()), 0);
        }
        return new Value(pow(Elements.root(owner), exponent), 0);
    }

    private BigInteger multiply(BigInteger a, BigInteger b) {
        if (a.equals(ONE) || b.equals(ONE)) {
            return a.equals(ONE) ? b : a;
        }
        if (isShift(a, b)) {
            return a.multiply(b);
        }
        budget.spend(elementPrice());
        return field.multiply(a, b);
    }

    /** Whether b is a power of a root that only moves a to another digit, as in each term of the algebraic notation. */
    private boolean isShift(BigInteger a, BigInteger b) {
        for (FiniteField below = field.base(); below != null && below.holds(a); below = below.base()) {
            int place = Radix.highestPosition(b, below.order());
            if (place > 0) {
                return b.equals(below.order().pow(place));
            }
        }
        return false;
    }

    private BigInteger pow(BigInteger a, BigInteger exponent) {
        if (a.equals(ONE) || exponent.signum() == 0) {
            return ONE;
        }
        if (a.signum() == 0) {
            if (exponent.signum() < 0) {
                throw budget.failure("it has 0 to a negative exponent");
            }
            return ZERO;
        }
        // The non-zero elements are a group, which also settles a negative exponent.
        BigInteger reduced = exponent.mod(field.order().subtract(ONE));
        budget.spend((reduced.bitLength() + reduced.bitCount()) * elementPrice());
        return reduced.signum() == 0 ? ONE : field.pow(a, reduced);
    }

    private static int highestExponent(List<Value> terms) {
        int highest = 0;
        for (Value term : terms) {
            highest = Math.max(highest, term.exponent);
        }
        return highest;
    }

    /** The coefficients of the sum of the single terms. A value in the ring's form adds nothing here. */
    private BigInteger[] coefficients(List<Value> terms, int highest) {
        BigInteger[] coefficients = new BigInteger[highest + 1];
        Arrays.fill(coefficients, ZERO);
        for (Value term : terms) {
            BigInteger sum = coefficients[term.exponent];
            coefficients[term.exponent] = sum.signum() == 0 ? term.coefficient : field.add(sum, term.coefficient);
        }
        return coefficients;
    }

    private static Value of(Poly<?> poly) {
        return poly.degree() > 0 ? new Value(ZERO, 0, poly) : new Value(poly.decimal(), 0);
    }

    private Poly<?> poly(Value value) {
        if (value.whole != null) {
            return value.whole;
        }
        budget.spend(passPrice(value.exponent));
        return fromCoefficients(coefficients(List.of(value), value.exponent));
    }

    private Poly<?> fromCoefficients(BigInteger[] coefficients) {
        return field.isBinary()
                ? Poly.of(ring(), Elements.decimal(field, coefficients))
                : Poly.ofCoefficients(ring(), coefficients);
    }

    /** Made only when needed, since an extension may build tables for it. */
    private Ring<?> ring() {
        if (ring == null) {
            ring = Rings.over(field);
        }
        return ring;
    }

    /** One product of elements: a schoolbook product of their words, or of their digits, and its overhead. */
    private double elementPrice() {
        double words = field.order().bitLength() / 64.0 + 1;
        FiniteField base = field.base();
        if (base == null || base.isBinary()) {
            return 100 + (base == null ? 10 : 100) * words * words;
        }
        double digits = field.dimension();
        boolean digitsInWords = base.isSmall();
        return 500 + 200 * digits * words + (digitsInWords ? 6 : 300) * (digits * digits + words * words);
    }

    /** A schoolbook product of polynomials, whose coefficients are bits in words, ints, or objects. */
    private double productPrice(int a, int b) {
        if (field.isBinary()) {
            return (a + 64.0) * (b + 64.0) / 64;
        }
        if (field.isSmall()) {
            return (a + 8.0) * (b + 8.0) * (field.base() == null ? 2 : 4);
        }
        return (a + 2.0) * (b + 2.0) * elementPrice();
    }

    /** Making or adding a polynomial. Changing its base grows faster than its size. */
    private double passPrice(int degree) {
        double words = (degree + 1.0) * field.order().bitLength() / 64;
        return field.isBinary() ? 10.0 * degree : productPrice(degree, 1) + 150 * words * Math.sqrt(words);
    }
}
