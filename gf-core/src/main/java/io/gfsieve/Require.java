package io.gfsieve;

import static java.math.BigInteger.ONE;

import io.gfsieve.internal.algorithm.Conway;
import io.gfsieve.internal.errors.Limits;
import io.gfsieve.internal.errors.Messages;
import io.gfsieve.internal.errors.ModulusNeededException;
import io.gfsieve.internal.integers.Deadline;
import io.gfsieve.internal.integers.Primes;
import java.math.BigInteger;
import java.time.Duration;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.StringJoiner;
import java.util.stream.LongStream;

/** The checks on the arguments of {@link Field} and {@link Polynomial}, with their messages. */
final class Require {
    /** Past this, a power or a composition is far more likely a slip than a wish: it takes minutes and gigabytes. */
    private static final int MAX_RESULT_DEGREE = 1 << 24;

    private Require() {}

    /** A field's name with its moduli, which tells it from all others. */
    static String fullName(Field field) {
        return field.modulus()
                .map(f -> field + " modulo " + brief(f)
                        + (f.field().modulus().isPresent() ? " over " + fullName(f.field()) : ""))
                .orElseGet(field::toString);
    }

    static String brief(Polynomial f) {
        String text = f.toString();
        int end = 60;
        return text.length() <= 3 * end ? text : text.substring(0, end) + " ... " + text.substring(text.length() - end);
    }

    static IllegalArgumentException notAnElement(Field field, BigInteger a) {
        boolean signedByte =
                a.signum() < 0 && a.bitLength() < Byte.SIZE && field.order().equals(ONE.shiftLeft(Byte.SIZE));
        return new IllegalArgumentException(Messages.notAnElement(a, field.toString(), field.order())
                + (signedByte ? "; for a byte b, pass b & 0xff" : ""));
    }

    static ArithmeticException tooLargeForLongs(Field field) {
        return new ArithmeticException("the elements of " + field
                + " do not all fit a long, as those of a field of up to 2^63 do; pass BigIntegers");
    }

    static List<BigInteger> widened(long[] values) {
        return LongStream.of(values).mapToObj(BigInteger::valueOf).toList();
    }

    /** The elements that integers stand for, where -a is the negative of a; in characteristic 2, only -1. */
    static BigInteger[] elements(Field field, List<BigInteger> values) {
        BigInteger bound = field.order().testBit(0) ? field.order() : BigInteger.TWO;
        BigInteger[] elements = values.toArray(new BigInteger[0]);
        for (int i = 0; i < elements.length; i++) {
            BigInteger a = elements[i];
            elements[i] = a.signum() < 0 && a.abs().compareTo(bound) < 0 ? field.negate(a.abs()) : field.element(a);
        }
        return elements;
    }

    /** Elements from integers of any type. A negative one is a signed type's mistake as often as not, and is refused. */
    static BigInteger[] numbered(Field field, List<? extends Number> values) {
        resultFits(values.size());
        return values.stream().map(value -> field.element(integer(value))).toArray(BigInteger[]::new);
    }

    private static BigInteger integer(Number value) {
        if (value instanceof Long || value instanceof Integer) {
            return BigInteger.valueOf(value.longValue());
        }
        if (value instanceof BigInteger integer) {
            return integer;
        }
        throw new IllegalArgumentException("an element is an Integer, a Long or a BigInteger, and " + value + " is a "
                + value.getClass().getSimpleName());
    }

    /** Distinct elements, one for each of so many values. */
    static BigInteger[] points(Field field, List<? extends Number> numbers, int values) {
        if (numbers.size() != values) {
            throw new IllegalArgumentException("there are " + numbers.size() + " points and " + values + " values");
        }
        BigInteger[] points = numbered(field, numbers);
        Set<BigInteger> seen = new HashSet<>();
        for (BigInteger point : points) {
            if (!seen.add(point)) {
                throw new IllegalArgumentException("the point " + Messages.brief(point) + " is given twice");
            }
        }
        return points;
    }

    static void nonZero(long element, String lacking) {
        if (element == 0) {
            throw new ArithmeticException("0 has no " + lacking);
        }
    }

    static void nonZero(Polynomial f, String message) {
        if (f.isZero()) {
            throw new ArithmeticException(message);
        }
    }

    static BigInteger square(Field field, BigInteger a) {
        if (!field.isSquare(a)) {
            throw new ArithmeticException(Messages.brief(a) + " has no square root in " + fullName(field)
                    + "; isSquare tells which elements do");
        }
        return a;
    }

    /** The prime of which a field's order is a power. */
    static BigInteger characteristic(BigInteger order) {
        if (order.bitLength() > Limits.MAX_ORDER_BITS) {
            throw new IllegalArgumentException(
                    "the order has " + order.bitLength() + " bits, and the limit is " + Limits.MAX_ORDER_BITS);
        }
        return Primes.baseOfPower(order)
                .orElseThrow(() -> new IllegalArgumentException("no field has order " + Messages.brief(order)
                        + ": an order is a prime or a power of a prime, such as 2, 7 or 9"));
    }

    static BigInteger primePower(long characteristic, int degree) {
        BigInteger p = BigInteger.valueOf(characteristic);
        if (!Primes.isPrime(p, Deadline.NEVER)) {
            throw new IllegalArgumentException(
                    "the characteristic must be a prime, and " + p + " is not; Field.of(order) takes a prime power");
        }
        return p.pow(Messages.requireDegree(degree));
    }

    static void sameField(Field field, Field other) {
        if (!field.equals(other)) {
            boolean alike = field.order().equals(other.order());
            throw new IllegalArgumentException("the polynomials are over different fields, " + fullName(field) + " and "
                    + fullName(other) + (alike ? "; a FieldMap carries coefficients from one to the other" : ""));
        }
    }

    static void irreducible(Polynomial modulus) {
        if (!modulus.isIrreducible()) {
            List<Factor> factors =
                    Check.of(modulus, Effort.of(Duration.ZERO)).factors().orElse(List.of());
            StringJoiner product = new StringJoiner(" ", ": its factors are ", "").setEmptyValue("");
            factors.forEach(factor -> product.add(factor.toString()));
            throw new IllegalArgumentException(
                    "the modulus " + modulus + " is not irreducible over " + fullName(modulus.field()) + product);
        }
    }

    static void coprime(Polynomial a, Polynomial modulus, Polynomial gcd) {
        if (gcd.degree() > 0) {
            throw new ArithmeticException(
                    brief(a) + " has no inverse modulo " + brief(modulus) + ": both are multiples of " + brief(gcd));
        }
    }

    static void conwayIsDefined(Field field, int degree) {
        Messages.requireDegree(degree);
        if (field.degree() > 1) {
            throw new IllegalArgumentException(
                    "Conway polynomials are defined over prime fields, and " + field + " is not one");
        }
    }

    static void conwayIsInReach(Field field, int degree) {
        conwayIsDefined(field, degree);
        if (!Conway.isWithinLimit(field.order(), degree)) {
            throw new ModulusNeededException(field.order(), degree);
        }
    }

    static int exponent(int exponent) {
        if (exponent < 0) {
            throw new IllegalArgumentException("an exponent cannot be negative, as " + exponent + " is");
        }
        return exponent;
    }

    static int degree(int degree) {
        if (degree < 0 || degree > Limits.MAX_DEGREE) {
            throw new IllegalArgumentException("degree " + degree + " is not from 0 to " + Limits.MAX_DEGREE);
        }
        return degree;
    }

    static void resultFits(long degree) {
        if (degree > MAX_RESULT_DEGREE) {
            throw new ArithmeticException(
                    "the result would have degree " + degree + ", and the limit is 2^24; modPow reduces as it goes");
        }
    }
}
