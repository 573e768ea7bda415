package io.gfsieve.internal.text;

import static java.math.BigInteger.ONE;
import static java.math.BigInteger.TWO;
import static java.math.BigInteger.ZERO;

import io.gfsieve.Notation;
import io.gfsieve.internal.errors.Limits;
import io.gfsieve.internal.errors.Messages;
import io.gfsieve.internal.field.FiniteField;
import io.gfsieve.internal.text.grammar.Doubt;
import io.gfsieve.internal.text.grammar.Elements;
import io.gfsieve.internal.text.grammar.ExpressionReader;
import io.gfsieve.internal.text.grammar.ExpressionReader.Entries;
import io.gfsieve.internal.text.grammar.IntegerParser;
import io.gfsieve.internal.text.grammar.Literal;
import io.gfsieve.internal.text.grammar.Parsed;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads a list of coefficients or of exponents. */
final class ListReader {
    private ListReader() {}

    /** Whether a text that has letters is a list of elements, as PARI's Vec prints one, and not a list of polynomials. */
    static boolean isOfElements(String text) {
        return text.startsWith("[Mod(") || text.startsWith("[1,");
    }

    static Parsed read(FiniteField field, String text, Notation notation, @Nullable String variable) {
        if (notation == Notation.EXPONENTS || notation == Notation.TAPS) {
            return ofExponents(field, IntegerParser.list(text, Limits.MAX_ITEM_BITS), notation);
        }
        return ofCoefficients(field, entries(field, text, variable), notation);
    }

    /** Reads a list in the notation that its entries suggest. */
    static Parsed detect(FiniteField field, String text, @Nullable String variable) {
        Entries entries = entries(field, text, variable);
        List<BigInteger> values = entries.values();
        int longest = 0;
        boolean negatedNumber = false;
        for (BigInteger value : values) {
            longest = Math.max(longest, value.bitLength());
            negatedNumber |= value.signum() < 0 && value.negate().compareTo(field.characteristic()) >= 0;
        }
        if (field.isBinary() && longest > 1) {
            boolean taps = !values.contains(ZERO);
            return ofExponents(field, values, taps ? Notation.TAPS : Notation.EXPONENTS)
                    .doubting(Doubt.HEX_TAPS, taps && Literal.hasBase(text))
                    .doubting(Doubt.NO_ZERO_EXPONENT, taps);
        }
        Parsed parsed = ofCoefficients(field, entries, Notation.COEFFICIENTS);
        if (values.size() == 1) {
            return parsed;
        }
        BigInteger first = values.get(0);
        BigInteger last = values.get(values.size() - 1);
        if (first.signum() == 0) {
            return parsed.doubting(Doubt.FIRST_IS_ZERO, true).doubting(Doubt.NUMBERED_ELEMENT, negatedNumber);
        }
        boolean monic = first.equals(ONE);
        return parsed.doubting(Doubt.ONE_AND_ZERO, field.isBinary() && values.equals(List.of(ONE, ZERO)))
                .doubting(Doubt.LAST_IS_ONE, !monic && last.equals(ONE))
                .doubting(Doubt.IMPLIED_ONE, monic ? last.signum() == 0 && values.size() > 2 : !last.equals(ONE))
                .doubting(Doubt.NUMBERED_ELEMENT, negatedNumber);
    }

    private static Entries entries(FiniteField field, String text, @Nullable String variable) {
        try {
            return new Entries(IntegerParser.list(text, Limits.MAX_ITEM_BITS), List.of(), null);
        } catch (IllegalArgumentException e) {
            if (!text.startsWith("[") || !Literal.hasOtherLetter(text)) {
                throw e;
            }
            return ExpressionReader.list(field, text, variable);
        }
    }

    private static Parsed ofCoefficients(FiniteField field, Entries entries, Notation notation) {
        BigInteger[] coefficients = new BigInteger[entries.values().size()];
        for (int i = 0; i < coefficients.length; i++) {
            int exponent = notation == Notation.ASCENDING ? i : coefficients.length - 1 - i;
            coefficients[exponent] = element(field, entries.values().get(i));
        }
        return Parsed.of(field, coefficients, notation).with(entries.doubts(), entries.generator());
    }

    /** In characteristic 2 a minus changes nothing, so where elements fill whole bytes, it is the sign of a byte or a word. */
    private static BigInteger element(FiniteField field, BigInteger value) {
        BigInteger element = Elements.numbered(field, value);
        if (value.signum() < 0
                && !element.equals(ONE)
                && field.characteristic().equals(TWO)
                && field.dimension() % Byte.SIZE == 0) {
            throw new IllegalArgumentException(Messages.notAnElement(value, field.toString(), field.order())
                    + "; if its top bit was taken for a sign, write " + Messages.brief(value.mod(field.order())));
        }
        return element;
    }

    private static Parsed ofExponents(FiniteField field, List<BigInteger> exponents, Notation notation) {
        int degree = 0;
        for (BigInteger value : exponents) {
            degree = Math.max(degree, Messages.requireExponent(value));
        }
        BigInteger[] coefficients = new BigInteger[degree + 1];
        Arrays.fill(coefficients, ZERO);
        for (BigInteger value : exponents) {
            if (coefficients[value.intValue()].signum() != 0) {
                throw Messages.repeatedExponent(value.intValue());
            }
            coefficients[value.intValue()] = ONE;
        }
        if (notation == Notation.TAPS) {
            coefficients[0] = ONE;
        }
        return Parsed.of(field, coefficients, notation);
    }
}
