package io.gfsieve.internal.text;

import io.gfsieve.internal.integers.Radix;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a text was read as: a polynomial, the notation that was taken, and any doubt.
 *
 * @param decimal its decimal equivalent, or 0 if the coefficients are given
 * @param coefficients highest first, for a polynomial whose decimal equivalent would be slow to make; else empty
 */
public record Parsed(
        BigInteger decimal,
        List<BigInteger> coefficients,
        Form form,
        @Nullable Doubt doubt) {
    /** A decimal equivalent of up to so many bits is made in milliseconds. Over GF(2), all are. */
    private static final int QUICK_BITS = 1 << 18;

    Parsed(BigInteger decimal, Form form, @Nullable Doubt doubt) {
        this(decimal, List.of(), form, doubt);
    }

    Parsed(BigInteger decimal, Form form) {
        this(decimal, form, null);
    }

    /** From coefficients, lowest first. */
    static Parsed of(Tower field, BigInteger[] ascending, Form form) {
        BigInteger[] digits = Radix.trimmed(ascending);
        if ((long) digits.length * field.order().bitLength() <= QUICK_BITS) {
            return new Parsed(field.decimal(digits), form);
        }
        List<BigInteger> coefficients = Arrays.asList(digits);
        Collections.reverse(coefficients);
        return new Parsed(BigInteger.ZERO, coefficients, form, null);
    }

    Parsed with(@Nullable Doubt other) {
        return new Parsed(decimal, coefficients, form, other);
    }
}
