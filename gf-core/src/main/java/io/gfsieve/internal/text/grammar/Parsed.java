package io.gfsieve.internal.text.grammar;

import io.gfsieve.Notation;
import io.gfsieve.internal.field.FiniteField;
import io.gfsieve.internal.integers.Radix;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a text was read as: a polynomial, the notation that was taken, and the doubts.
 *
 * @param decimal its decimal equivalent, or 0 if the coefficients are given
 * @param coefficients highest first, for a polynomial whose decimal equivalent would be slow to make; else empty
 * @param width the {@linkplain Literal#width width} of a text that is one literal; else 0
 * @param generator the text's name for the field's generator, or null if it uses none
 */
public record Parsed(
        BigInteger decimal,
        List<BigInteger> coefficients,
        Notation notation,
        int width,
        List<Doubt> doubts,
        @Nullable String generator) {
    /** A decimal equivalent of up to so many bits is made in milliseconds. Over GF(2), all are. */
    private static final int QUICK_BITS = 1 << 18;

    public Parsed(BigInteger decimal, Notation notation) {
        this(decimal, List.of(), notation, 0, List.of(), null);
    }

    /** From coefficients, lowest first. */
    public static Parsed of(FiniteField field, BigInteger[] ascending, Notation notation) {
        BigInteger[] digits = Radix.trimmed(ascending);
        if ((long) digits.length * field.order().bitLength() <= QUICK_BITS) {
            return new Parsed(Elements.decimal(field, digits), notation);
        }
        List<BigInteger> descending = Arrays.asList(Radix.reversed(digits, digits.length));
        return new Parsed(BigInteger.ZERO, descending, notation, 0, List.of(), null);
    }

    /** The same with one more doubt, if there is cause for it. */
    public Parsed doubting(Doubt doubt, boolean cause) {
        if (!cause) {
            return this;
        }
        List<Doubt> more = new ArrayList<>(doubts);
        more.add(doubt);
        return with(more);
    }

    /** The same with just these doubts. */
    public Parsed with(List<Doubt> others) {
        return with(others, generator);
    }

    /** The same with just these doubts, and this name for the generator. */
    public Parsed with(List<Doubt> others, @Nullable String name) {
        return new Parsed(decimal, coefficients, notation, width, others, name);
    }
}
