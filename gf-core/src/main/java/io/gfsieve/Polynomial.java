package io.gfsieve;

import static java.math.BigInteger.ONE;
import static java.math.BigInteger.ZERO;

import io.gfsieve.internal.algorithm.Bezout;
import io.gfsieve.internal.algorithm.Conway;
import io.gfsieve.internal.algorithm.Factoring;
import io.gfsieve.internal.algorithm.Irreducibility;
import io.gfsieve.internal.algorithm.Normality;
import io.gfsieve.internal.algorithm.ProductTree;
import io.gfsieve.internal.algorithm.Recurrences;
import io.gfsieve.internal.algorithm.Roots;
import io.gfsieve.internal.errors.Limits;
import io.gfsieve.internal.errors.Messages;
import io.gfsieve.internal.integers.Radix;
import io.gfsieve.internal.integers.Uniform;
import io.gfsieve.internal.ring.Poly;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.random.RandomGenerator;

/**
 * A polynomial in one variable over a finite field. Immutable.
 *
 * <p>Constants are not irreducible; x is irreducible and not primitive. A non-monic polynomial is irreducible or
 * primitive when its monic multiple is. An operation on two polynomials raises {@link IllegalArgumentException} unless they
 * are over equal fields, and a divisor or modulus of zero raises {@link ArithmeticException}.
 */
public final class Polynomial implements Comparable<Polynomial> {
    /** The highest degree that can be read, listed or searched. */
    public static final int MAX_DEGREE = Limits.MAX_DEGREE;

    private final Field field;
    private final PolynomialValue value;

    private Polynomial(Field field, PolynomialValue value) {
        this.field = Objects.requireNonNull(field);
        this.value = value;
    }

    Polynomial(Field field, Poly<?> poly) {
        this(field, new PolynomialValue(field, poly));
    }

    /** The polynomial 0, whose degree is -1. */
    public static Polynomial zero(Field field) {
        return of(field, ZERO);
    }

    /** The constant 1. */
    public static Polynomial one(Field field) {
        return of(field, ONE);
    }

    /** The variable itself. */
    public static Polynomial x(Field field) {
        return of(field, field.order());
    }

    /** The polynomial with this {@linkplain #decimal() decimal equivalent}. */
    public static Polynomial of(Field field, long decimal) {
        return of(field, BigInteger.valueOf(decimal));
    }

    /** The polynomial with this decimal equivalent. */
    public static Polynomial of(Field field, BigInteger decimal) {
        return new Polynomial(field, new PolynomialValue(field, Messages.requireDecimal(decimal)));
    }

    /**
     * The polynomial with these coefficients, highest first. A coefficient -a stands for the negative of the element a.
     * In characteristic 2, where that is a itself, only -1 is taken so: any other is a signed byte or int by mistake.
     *
     * @throws IllegalArgumentException if a coefficient is no element
     */
    public static Polynomial ofCoefficients(Field field, List<BigInteger> coefficients) {
        BigInteger[] digits = Require.elements(field, coefficients);
        return new Polynomial(field, new PolynomialValue(field, Radix.reversed(digits, digits.length)));
    }

    /** The same from longs: {@code ofCoefficients(field, 1, 0, -7)} is x^2 - 7. */
    public static Polynomial ofCoefficients(Field field, long... coefficients) {
        return ofCoefficients(field, Require.widened(coefficients));
    }

    /** The product of x - a for each root a: an element, as an {@code Integer}, a {@code Long} or a {@code BigInteger}. */
    public static Polynomial fromRoots(Field field, List<? extends Number> roots) {
        return new Polynomial(field, ProductTree.withRoots(field.ring(), Require.numbered(field, roots)));
    }

    /** The polynomial of least degree that has these values at distinct points. Both are given as for {@link #fromRoots}. */
    public static Polynomial interpolate(Field field, List<? extends Number> points, List<? extends Number> values) {
        BigInteger[] distinct = Require.points(field, points, values.size());
        return new Polynomial(field, ProductTree.interpolate(field.ring(), distinct, Require.numbered(field, values)));
    }

    /** A polynomial of just this degree, 0 or more. Each is equally likely, and a generator's seed fixes the choice. */
    public static Polynomial random(Field field, int degree, RandomGenerator random) {
        return ofCoefficients(field, Uniform.digits(Require.degree(degree) + 1, field.order(), random));
    }

    /** The polynomial with an unsigned byte for each coefficient, highest first, over a field of up to 256 elements. */
    public static Polynomial fromBytes(Field field, byte[] coefficients) {
        return Bytes.toPolynomial(field, coefficients);
    }

    /**
     * The monic f of least degree n for which f<sub>0</sub>s<sub>i</sub> + ... + f<sub>n</sub>s<sub>i+n</sub> = 0 all along
     * a sequence, as Berlekamp and Massey's algorithm gives it. It takes 2n terms to fix f; with fewer, this is one of several.
     */
    public static Polynomial minimalPolynomial(Field field, List<BigInteger> sequence) {
        return new Polynomial(field, Recurrences.ofSequence(field.ring(), Require.elements(field, sequence)));
    }

    /** See {@link #minimalPolynomial(Field, List)}. */
    public static Polynomial minimalPolynomial(Field field, long... sequence) {
        return minimalPolynomial(field, Require.widened(sequence));
    }

    /**
     * Reads a polynomial in a notation that shows itself, such as {@code x^8 + x^4 + x^3 + x + 1}, {@code 0x11b} or
     * {@code [8, 4, 3, 1, 0]}. Plain digits are a decimal equivalent.
     *
     * @throws IllegalArgumentException if the text is no polynomial, or can be read in two ways; {@link
     *     Notation#parse(Field, String)} or {@link Reading#of(Field, String, String)} then says which is meant
     */
    public static Polynomial parse(Field field, String text) {
        return Reading.unambiguous(field, text);
    }

    /**
     * The Conway polynomial of a degree over a prime field, computed from its definition.
     *
     * @throws IllegalArgumentException if the search would be long; a {@link ConwayTable} may have it
     */
    public static Polynomial conway(Field field, int degree) {
        Require.conwayIsInReach(field, degree);
        return of(field, Conway.of(field.ring(), degree));
    }

    /** The field of the coefficients. */
    public Field field() {
        return field;
    }

    /** The decimal equivalent: the coefficients read as digits in the base of the field's order. */
    public BigInteger decimal() {
        return value.decimal();
    }

    /** The degree, or -1 for the zero polynomial. */
    public int degree() {
        return value.degree();
    }

    /** The coefficient of x to a non-negative power; 0 above the degree. */
    public BigInteger coefficient(int exponent) {
        BigInteger[] all = value.digits();
        return Require.exponent(exponent) < all.length ? all[exponent] : ZERO;
    }

    /** The coefficient of the highest term; 0 for the zero polynomial. */
    public BigInteger leadingCoefficient() {
        return coefficient(Math.max(0, degree()));
    }

    /** The coefficients, highest first; the zero polynomial has the single coefficient 0. */
    public List<BigInteger> coefficients() {
        return List.of(Radix.reversed(value.digits(), Math.max(1, value.digits().length)));
    }

    /** The {@link #coefficients} as unsigned bytes; an {@link ArithmeticException} if the field has over 256 elements. */
    public byte[] toBytes() {
        return Bytes.ofPolynomial(this);
    }

    /** The number of coefficients that are not 0: 3 for a trinomial. */
    public int termCount() {
        return (int) Arrays.stream(value.digits())
                .filter(digit -> digit.signum() != 0)
                .count();
    }

    /** Whether every coefficient is 0. */
    public boolean isZero() {
        return degree() < 0;
    }

    /** Whether the leading coefficient is 1. */
    public boolean isMonic() {
        return leadingCoefficient().equals(ONE);
    }

    /** The sum. */
    public Polynomial add(Polynomial other) {
        return with(poly().add(operand(other)));
    }

    /** The difference. */
    public Polynomial subtract(Polynomial other) {
        return with(poly().subtract(operand(other)));
    }

    /** Zero less this. */
    public Polynomial negate() {
        return zero(field).subtract(this);
    }

    /** The product. */
    public Polynomial multiply(Polynomial other) {
        return with(poly().multiply(operand(other)));
    }

    /** The product with x to a power of 0 or more; an {@link ArithmeticException} if its degree would pass 2^24. */
    public Polynomial shiftLeft(int exponent) {
        long degree = (long) degree() + Require.exponent(exponent);
        Require.resultFits(isZero() ? 0 : degree);
        return isZero() ? this : with(poly().shiftLeft(exponent));
    }

    /** The quotient of long division. */
    public Polynomial divide(Polynomial divisor) {
        return with(poly().quotient(divisor(divisor)));
    }

    /** The remainder of long division. */
    public Polynomial remainder(Polynomial divisor) {
        return with(poly().remainder(divisor(divisor)));
    }

    /** The quotient and the remainder, in that order. */
    public Polynomial[] divideAndRemainder(Polynomial divisor) {
        return new Polynomial[] {divide(divisor), remainder(divisor)};
    }

    /** A power with an exponent of 0 or more; an {@link ArithmeticException} if its degree would pass 2^24. */
    public Polynomial pow(int exponent) {
        Require.resultFits((long) degree() * Require.exponent(exponent));
        return with(poly().pow(exponent));
    }

    /** The remainder of a power, which is never written out. A negative exponent needs {@link #modInverse}. */
    public Polynomial modPow(BigInteger exponent, Polynomial modulus) {
        Polynomial base = exponent.signum() < 0 ? modInverse(modulus) : this;
        return with(base.poly().modPow(exponent.abs(), divisor(modulus)));
    }

    /** See {@link #modPow(BigInteger, Polynomial)}. */
    public Polynomial modPow(long exponent, Polynomial modulus) {
        return modPow(BigInteger.valueOf(exponent), modulus);
    }

    /** The remainder whose product with this leaves 1; an {@link ArithmeticException} if this shares a factor with the modulus. */
    public Polynomial modInverse(Polynomial modulus) {
        Bezout<?> bezout = Bezout.of(remainder(modulus).poly(), modulus.poly());
        Require.coprime(this, modulus, with(bezout.gcd()));
        return with(bezout.s());
    }

    /** The monic greatest common divisor; zero if both are zero. */
    public Polynomial gcd(Polynomial other) {
        return with(poly().gcd(operand(other)));
    }

    /** The {@link #gcd}, then s and t of least degree for which it is s·this + t·other. */
    public Polynomial[] extendedGcd(Polynomial other) {
        Bezout<?> bezout = Bezout.of(poly(), operand(other));
        return new Polynomial[] {with(bezout.gcd()), with(bezout.s()), with(bezout.t(poly(), other.poly()))};
    }

    /** The monic least common multiple; zero if either is zero. */
    public Polynomial lcm(Polynomial other) {
        Polynomial gcd = gcd(other);
        return gcd.isZero() ? gcd : divide(gcd).multiply(other).monic();
    }

    /** This polynomial with another in place of x; an {@link ArithmeticException} if its degree would pass 2^24. */
    public Polynomial compose(Polynomial inner) {
        Require.resultFits((long) degree() * operand(inner).degree());
        return with(poly().compose(inner.poly()));
    }

    /** The formal derivative. */
    public Polynomial derivative() {
        return with(poly().derivative());
    }

    /** The value at an element of the field. */
    public BigInteger evaluate(BigInteger a) {
        return Poly.evaluate(field.arithmetic(), value.digits(), field.element(a));
    }

    /** The value at an element; an {@link ArithmeticException} if the field has more than 2^63 of them. */
    public long evaluate(long a) {
        return field.narrow(evaluate(BigInteger.valueOf(a)));
    }

    /** The distinct elements at which this is 0, ascending; an {@link ArithmeticException} if this is zero. */
    public List<BigInteger> roots() {
        Require.nonZero(this, "every element is a root of the zero polynomial");
        return Roots.of(poly());
    }

    /** This polynomial divided by its leading coefficient; zero stays zero. */
    public Polynomial monic() {
        return with(poly().monic());
    }

    /** The polynomial with the same coefficients in the opposite order. */
    public Polynomial reciprocal() {
        return ofCoefficients(field, Arrays.asList(value.digits()));
    }

    /** Whether this has a positive degree and is no product of polynomials of lower degrees. */
    public boolean isIrreducible() {
        return Irreducibility.isIrreducible(poly());
    }

    /** Whether this is primitive, within the {@linkplain Effort#standard() standard effort}. */
    public boolean isPrimitive() {
        return isPrimitive(Effort.standard());
    }

    /**
     * Whether this is irreducible and x generates the non-zero elements of the field that it defines.
     *
     * @throws UndecidedException if that depends on factors which the effort does not find
     */
    public boolean isPrimitive(Effort effort) {
        return !isMultipleOfX() && isIrreducible() && effort.isPrimitive(this);
    }

    /** Whether this is irreducible and its roots form a basis of the field that it defines. */
    public boolean isNormal() {
        return isIrreducible() && Normality.isNormal(poly());
    }

    /** The monic irreducible factors, ascending, none for a constant; an {@link ArithmeticException} for zero. */
    public List<Factor> factors() {
        Require.nonZero(this, "the zero polynomial has no factorisation");
        List<Factor> factors = new ArrayList<>();
        Factoring.of(poly()).forEach((factor, count) -> factors.add(new Factor(of(field, factor), count)));
        return List.copyOf(factors);
    }

    boolean isMultipleOfX() {
        return value.isMultipleOfX();
    }

    Poly<?> poly() {
        return value.poly();
    }

    private Polynomial with(Poly<?> other) {
        return new Polynomial(field, other);
    }

    private Poly<?> operand(Polynomial other) {
        Require.sameField(field, other.field);
        return other.poly();
    }

    private Poly<?> divisor(Polynomial other) {
        Require.nonZero(other, "division by the zero polynomial");
        return operand(other);
    }

    /** The order of listings: by decimal equivalent, and so by degree first. Fields are ordered by size, then by modulus. */
    @Override
    public int compareTo(Polynomial other) {
        return field.equals(other.field) ? decimal().compareTo(other.decimal()) : field.compare(other.field);
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof Polynomial that && field.equals(that.field) && value.isSame(that.value);
    }

    @Override
    public int hashCode() {
        return decimal().hashCode();
    }

    /** Such as {@code x^3 + 2x + 1}. */
    @Override
    public String toString() {
        return Notation.POLY.format(this);
    }
}
