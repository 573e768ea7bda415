package io.gfsieve.internal.text.grammar;

import io.gfsieve.internal.errors.Messages;
import io.gfsieve.internal.field.FiniteField;
import io.gfsieve.internal.integers.Radix;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** How the integers and the letters of a text stand for the elements of a field. */
public final class Elements {
    private Elements() {}

    /** The element that a possibly negative integer names. */
    public static BigInteger numbered(FiniteField field, BigInteger value) {
        BigInteger size = value.abs();
        if (!field.holds(size)) {
            throw new IllegalArgumentException(Messages.notAnElement(size, field.toString(), field.order()));
        }
        return value.signum() < 0 ? field.negate(size) : size;
    }

    /** The root of an extension's modulus: x itself, unless the modulus is linear. */
    static BigInteger root(FiniteField field) {
        FiniteField below = Objects.requireNonNull(field.base());
        if (below.dimension() < field.dimension()) {
            return below.order();
        }
        BigInteger[] digits = field.modulus().divideAndRemainder(below.order());
        return below.multiply(below.negate(digits[1]), below.inverse(digits[0]));
    }

    /** Whether a power of that root is a single digit, as it is below the modulus's degree. */
    static boolean isDigit(FiniteField field, BigInteger exponent) {
        int degree = field.dimension() / Objects.requireNonNull(field.base()).dimension();
        return exponent.signum() >= 0 && exponent.compareTo(BigInteger.valueOf(degree)) < 0;
    }

    /** The level of a tower whose root the user has given a name, or null. Of several, it is the highest. */
    public static @Nullable FiniteField levelNamed(FiniteField field, String name) {
        for (FiniteField level = field; level != null; level = level.base()) {
            if (name.equals(level.root().letter())) {
                return level;
            }
        }
        return null;
    }

    /**
     * The name that any tower has for the root of the modulus so many fields below its top: a, a1, a2 and so on. If the user has given that
     * to another level, it has the next letter.
     */
    static String usualName(FiniteField field, int depth) {
        for (char letter = 'a'; ; letter++) {
            String name = letter + (depth == 0 ? "" : Integer.toString(depth));
            FiniteField owner = levelNamed(field, name);
            if (owner == null || owner.equals(field.levels().get(depth))) {
                return name;
            }
        }
    }

    /** The names under which the roots are written, from the top down: the user's, unless that is the variable x. */
    public static List<String> rootNames(FiniteField field) {
        List<String> names = new ArrayList<>();
        for (FiniteField level : field.levels()) {
            String letter = level.root().letter();
            names.add(letter == null || letter.equalsIgnoreCase("x") ? usualName(field, names.size()) : letter);
        }
        return names;
    }

    /**
     * The decimal equivalent of coefficients, lowest first. In characteristic 2 they are only laid side by side, in the
     * linear time that {@link Expansion} counts on.
     */
    public static BigInteger decimal(FiniteField field, BigInteger[] coefficients) {
        if (field.order().testBit(0)) {
            return Radix.value(coefficients, field.order());
        }
        int width = field.dimension();
        byte[] bytes = new byte[Math.toIntExact((long) coefficients.length * width / Byte.SIZE + 1)];
        for (int i = 0; i < coefficients.length; i++) {
            for (int bit = coefficients[i].bitLength() - 1; bit >= 0; bit--) {
                long place = (long) i * width + bit;
                bytes[bytes.length - 1 - (int) (place / Byte.SIZE)] |=
                        (byte) (coefficients[i].testBit(bit) ? 1 << (place % Byte.SIZE) : 0);
            }
        }
        return new BigInteger(1, bytes);
    }
}
