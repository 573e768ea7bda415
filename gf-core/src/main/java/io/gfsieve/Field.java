package io.gfsieve;

import static java.math.BigInteger.ONE;
import static java.math.BigInteger.ZERO;

import io.gfsieve.internal.algorithm.Logarithms;
import io.gfsieve.internal.algorithm.Recurrences;
import io.gfsieve.internal.algorithm.Roots;
import io.gfsieve.internal.algorithm.Trace;
import io.gfsieve.internal.element.Longs;
import io.gfsieve.internal.extension.ExtensionField;
import io.gfsieve.internal.extension.Rings;
import io.gfsieve.internal.field.FiniteField;
import io.gfsieve.internal.field.PrimeField;
import io.gfsieve.internal.field.Root;
import io.gfsieve.internal.field.TableField;
import io.gfsieve.internal.integers.Radix;
import io.gfsieve.internal.ring.Ring;
import java.math.BigInteger;
import java.nio.ByteOrder;
import java.util.Comparator;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A finite field. Its elements are the integers from 0 to the order less one: in a prime field the residues, and in an
 * extension the decimal equivalents of the polynomials modulo its {@linkplain #modulus() modulus}. Immutable.
 *
 * <p>Each operation takes {@code BigInteger}s, and most take {@code long}s if the field has at most 2^63 elements; a larger field
 * refuses them with an {@link ArithmeticException}. An argument that is no element raises {@link
 * IllegalArgumentException}. On {@code long}s, the operations from {@code add} to {@code pow} allocate nothing after each
 * thread's first product, and the others allocate as their {@code BigInteger} forms do.
 */
public final class Field {
    static {
        ValueBridge.register();
    }

    private final FiniteField arithmetic;
    private final @Nullable Polynomial modulus;
    /** The largest element, or -1 if that does not fit a long. */
    private final long largest;

    private volatile @Nullable Ring<?> ring;
    // These four have only final fields, so a race at worst builds one twice. A volatile read would slow a product.
    private @Nullable Longs longs;
    private @Nullable TableField tables;
    private @Nullable Trace trace;
    private @Nullable Logarithms logarithms;

    private Field(FiniteField arithmetic, @Nullable Polynomial modulus) {
        this.arithmetic = arithmetic;
        this.modulus = modulus;
        BigInteger last = arithmetic.order().subtract(ONE);
        this.largest = last.bitLength() < Long.SIZE ? last.longValue() : -1;
    }

    /** The field of this order; see {@link #of(BigInteger)}. */
    public static Field of(long order) {
        return of(BigInteger.valueOf(order));
    }

    /**
     * The field of this order. For a prime power the modulus is the Conway polynomial.
     *
     * @throws IllegalArgumentException if the order is no prime power, has more than 8,192 bits, or is past the limit
     *     of {@link Polynomial#conway}
     */
    public static Field of(BigInteger order) {
        BigInteger p = characteristicOf(order);
        Field prime = new Field(new PrimeField(p), null);
        return p.equals(order) ? prime : of(Polynomial.conway(prime, Radix.highestPosition(order, p)));
    }

    /** GF(p^degree) for a prime p, so that {@code of(2, 8)} is {@code of(256)}; see {@link #of(BigInteger)}. */
    public static Field of(long characteristic, int degree) {
        return of(Require.primePower(characteristic, degree));
    }

    /**
     * The field of the polynomials modulo an irreducible one.
     *
     * @throws IllegalArgumentException if the modulus is not irreducible; the message gives its factors
     */
    public static Field of(Polynomial modulus) {
        return defined(modulus, Root.PLAIN);
    }

    static Field defined(Polynomial modulus, Root root) {
        Require.irreducible(modulus);
        return new Field(new ExtensionField<>(modulus.poly(), root), modulus);
    }

    /**
     * The prime of which an order is a power: the field over which to write a modulus for it.
     *
     * @throws IllegalArgumentException if the order is no prime power, or has more than 8,192 bits
     */
    public static BigInteger characteristicOf(BigInteger order) {
        return Require.characteristic(order);
    }

    /** The number of elements. */
    public BigInteger order() {
        return arithmetic.order();
    }

    /** The prime of which the order is a power. */
    public BigInteger characteristic() {
        return arithmetic.characteristic();
    }

    /** The k for which the order is p^k. For a tower it is the product of the degrees of all the moduli. */
    public int degree() {
        return arithmetic.dimension();
    }

    /** The polynomial that defines this field over a smaller one; empty for the integers modulo a prime. */
    public Optional<Polynomial> modulus() {
        return Optional.ofNullable(modulus);
    }

    /** The sum of two elements. */
    public BigInteger add(BigInteger a, BigInteger b) {
        return arithmetic.add(element(a), element(b));
    }

    /** The sum of two elements. */
    public long add(long a, long b) {
        return longs().add(element(a), element(b));
    }

    /** The difference of two elements. */
    public BigInteger subtract(BigInteger a, BigInteger b) {
        return arithmetic.subtract(element(a), element(b));
    }

    /** The difference of two elements. */
    public long subtract(long a, long b) {
        return add(a, negate(b));
    }

    /** The element that adds to this one to give 0. */
    public BigInteger negate(BigInteger a) {
        return subtract(ZERO, a);
    }

    /** The element that adds to this one to give 0. */
    public long negate(long a) {
        return longs().negate(element(a));
    }

    /** The product of two elements. */
    public BigInteger multiply(BigInteger a, BigInteger b) {
        return arithmetic.multiply(element(a), element(b));
    }

    /** The product of two elements. */
    public long multiply(long a, long b) {
        // A product by tables costs less than a virtual call, which is what it becomes once a program uses many fields.
        TableField known = tables;
        return known == null
                ? longs().multiply(element(a), element(b))
                : known.multiply((int) element(a), (int) element(b));
    }

    /** The quotient of two elements; an {@link ArithmeticException} if b is 0. */
    public BigInteger divide(BigInteger a, BigInteger b) {
        return multiply(a, inverse(b));
    }

    /** The quotient of two elements; an {@link ArithmeticException} if b is 0. */
    public long divide(long a, long b) {
        return multiply(a, inverse(b));
    }

    /** The multiplicative inverse of an element; an {@link ArithmeticException} for 0. */
    public BigInteger inverse(BigInteger a) {
        Require.nonZero(element(a).signum(), "inverse");
        return arithmetic.inverse(a);
    }

    /** The multiplicative inverse of an element; an {@link ArithmeticException} for 0. */
    public long inverse(long a) {
        Require.nonZero(element(a), "inverse");
        return longs().inverse(a);
    }

    /** An element to any power, with 0^0 = 1; an {@link ArithmeticException} for a negative power of 0. */
    public BigInteger pow(BigInteger a, BigInteger exponent) {
        BigInteger base = exponent.signum() < 0 ? inverse(a) : element(a);
        return exponent.signum() == 0 ? ONE : arithmetic.pow(base, exponent.abs());
    }

    /** An element to any power, with 0^0 = 1; an {@link ArithmeticException} for a negative power of 0. */
    public long pow(long a, long exponent) {
        return exponent < 0 ? longs().pow(inverse(a), -exponent) : longs().pow(element(a), exponent);
    }

    /** Whether an element has a square root. In characteristic 2 all do. */
    public boolean isSquare(BigInteger a) {
        return Roots.isSquare(arithmetic, element(a));
    }

    /** Whether an element has a square root. In characteristic 2 all do. */
    public boolean isSquare(long a) {
        return isSquare(BigInteger.valueOf(element(a)));
    }

    /** The lesser square root of an element; an {@link ArithmeticException} unless it {@linkplain #isSquare has one}. */
    public BigInteger sqrt(BigInteger a) {
        return Roots.sqrt(ring(), Require.square(this, a));
    }

    /** See {@link #sqrt(BigInteger)}. */
    public long sqrt(long a) {
        return narrow(sqrt(BigInteger.valueOf(a)));
    }

    /** The sum of a, a^p, a^(p^2) and so on, {@link #degree()} in all. It is below the characteristic p, in a tower too. */
    public BigInteger trace(BigInteger a) {
        if (modulus == null) {
            return element(a);
        }
        Trace known = trace;
        if (known == null) {
            known = new Trace(modulus.poly());
            trace = known;
        }
        return modulus.field().trace(known.of(element(a)));
    }

    /** See {@link #trace(BigInteger)}. */
    public long trace(long a) {
        return narrow(trace(BigInteger.valueOf(a)));
    }

    /** The product of the powers that the {@linkplain #trace(BigInteger) trace} sums. It too is below the characteristic. */
    public BigInteger norm(BigInteger a) {
        return pow(a, order().subtract(ONE).divide(characteristic().subtract(ONE)));
    }

    /** See {@link #norm(BigInteger)}. */
    public long norm(long a) {
        return narrow(norm(BigInteger.valueOf(a)));
    }

    /** The monic polynomial of least degree that has this element as a root, over the field that the modulus is over. */
    public Polynomial minimalPolynomial(BigInteger a) {
        return new Polynomial(
                definition().field(), Recurrences.ofElement(definition().poly(), element(a)));
    }

    /** See {@link #minimalPolynomial(BigInteger)}. This form serves a field of any size. */
    public Polynomial minimalPolynomial(long a) {
        return minimalPolynomial(BigInteger.valueOf(a));
    }

    /**
     * The least e > 0 for which a^e is 1. It is the {@linkplain Check#period() period} of the minimal polynomial, which a
     * {@link Check} finds with any effort.
     *
     * @throws ArithmeticException if a is 0
     * @throws UndecidedException if it depends on factors which the standard effort does not find
     */
    public BigInteger multiplicativeOrder(BigInteger a) {
        Require.nonZero(element(a).signum(), "multiplicative order");
        return Effort.standard().period(minimalPolynomial(a));
    }

    /** See {@link #multiplicativeOrder(BigInteger)}. */
    public long multiplicativeOrder(long a) {
        return narrow(multiplicativeOrder(BigInteger.valueOf(a)));
    }

    /** The least generator, within the {@linkplain Effort#standard() standard effort}. */
    public BigInteger generator() {
        return generator(Effort.standard());
    }

    /**
     * The least element whose powers are all the non-zero elements.
     *
     * @throws UndecidedException if the effort does not suffice to factor their number, or then to find one
     */
    public BigInteger generator(Effort effort) {
        return effort.generator(this);
    }

    /**
     * The least e of 0 or more for which the {@link #generator()} to the power e is a. The time grows with the square root of
     * the largest prime that divides the order less one.
     *
     * @throws ArithmeticException if a is 0
     * @throws UndecidedException if that prime is above 2^48, or the standard effort does not find it
     */
    public BigInteger log(BigInteger a) {
        Require.nonZero(element(a).signum(), "logarithm");
        Logarithms known = logarithms;
        if (known == null) {
            known = Effort.standard().logarithms(this);
            logarithms = known;
        }
        return known.of(a);
    }

    /** An element as an unsigned integer, in as many bytes as the largest element needs. */
    public byte[] toBytes(BigInteger a, ByteOrder order) {
        return Bytes.ofElement(this, a, order);
    }

    /** The element that {@link #toBytes} writes so; an {@link IllegalArgumentException} if there is none. */
    public BigInteger fromBytes(byte[] bytes, ByteOrder order) {
        return Bytes.toElement(this, bytes, order);
    }

    /** An element of GF(2^k) with its k bits in the opposite order, as GCM has them; else an {@link ArithmeticException}. */
    public BigInteger reverseBits(BigInteger a) {
        return Bytes.withBitsReversed(this, a);
    }

    FiniteField arithmetic() {
        return arithmetic;
    }

    /** The polynomials over this field. Their tables are built at the first call. */
    Ring<?> ring() {
        Ring<?> known = ring;
        if (known == null) {
            known = Rings.over(arithmetic);
            ring = known;
        }
        return known;
    }

    /** The modulus. A prime field is taken as the polynomials over itself modulo x. */
    Polynomial definition() {
        return modulus == null ? Polynomial.x(this) : modulus;
    }

    BigInteger element(BigInteger a) {
        if (a.signum() < 0 || a.compareTo(order()) >= 0) {
            throw Require.notAnElement(this, a);
        }
        return a;
    }

    private long element(long a) {
        if (a < 0 || a > largest) {
            throw largest < 0 ? Require.tooLargeForLongs(this) : Require.notAnElement(this, BigInteger.valueOf(a));
        }
        return a;
    }

    /** An element as a long. A field that is too large fails for every element, not just for some. */
    long narrow(BigInteger a) {
        return element(a.longValue());
    }

    private Longs longs() {
        Longs known = longs;
        if (known == null) {
            if (largest < 0) {
                throw Require.tooLargeForLongs(this);
            }
            known = modulus == null
                    ? Longs.ofPrime(arithmetic)
                    : Longs.ofExtension(arithmetic, modulus.field().longs(), modulus.poly());
            longs = known;
            tables = arithmetic.isSmall() && arithmetic.small() instanceof TableField small ? small : null;
        }
        return known;
    }

    /** By order, then by modulus, with a prime field first. */
    int compare(Field other) {
        return Comparator.comparing(Field::order)
                .thenComparing(field -> field.modulus, Comparator.nullsFirst(Comparator.naturalOrder()))
                .compare(this, other);
    }

    /** Fields are equal when their elements' integers behave alike: the same order and the same modulus. */
    @Override
    public boolean equals(Object other) {
        return other instanceof Field field && order().equals(field.order()) && Objects.equals(modulus, field.modulus);
    }

    @Override
    public int hashCode() {
        return Objects.hash(order(), modulus);
    }

    /** Such as {@code GF(7)} or {@code GF(2^8)}, whatever the {@linkplain #modulus() modulus}. */
    @Override
    public String toString() {
        return arithmetic.toString();
    }
}
