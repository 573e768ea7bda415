package io.gfsieve.internal.text;

import io.gfsieve.Notation;
import io.gfsieve.internal.errors.Limits;
import io.gfsieve.internal.errors.Messages;
import io.gfsieve.internal.field.FiniteField;
import io.gfsieve.internal.text.grammar.DecimalFactors;
import io.gfsieve.internal.text.grammar.Doubt;
import io.gfsieve.internal.text.grammar.ExpressionReader;
import io.gfsieve.internal.text.grammar.IntegerParser;
import io.gfsieve.internal.text.grammar.Literal;
import io.gfsieve.internal.text.grammar.Parsed;
import io.gfsieve.internal.text.grammar.Remarks;
import io.gfsieve.internal.text.grammar.Typography;
import java.math.BigInteger;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads a polynomial in the notation that its text suggests. */
public final class NotationDetector {
    private NotationDetector() {}

    /** With a null variable, the text must show which letter it is. */
    public static Parsed read(FiniteField field, String text, @Nullable String variable) {
        String plain = Typography.plain(text);
        Parsed parsed = detect(field, plain, variable, text.stripLeading().startsWith("= "));
        // Anything shorter is within the limit, and a logarithm would be most of the work of a plain number.
        if (parsed.decimal().signum() <= 0 || parsed.decimal().bitLength() > Limits.MAX_DEGREE) {
            NotationReader.degree(field, parsed, plain);
        }
        return parsed;
    }

    /** A check's report prints decimal factors after an equals sign. The plain text has lost that sign, hence the flag. */
    private static Parsed detect(FiniteField field, String text, @Nullable String variable, boolean afterEquals) {
        if (Literal.isDigits(text, 10)) {
            return ofDigits(field, text);
        }
        Parsed sum = PlainSum.read(field, text, Notation.POLY, variable);
        if (sum != null) {
            return sum;
        }
        Literal literal = Literal.of(text);
        if (literal != null) {
            return ofLiteral(field, text, literal, variable);
        }
        String digits = Literal.unbraced(text);
        if (digits.length() < text.length() && !field.order().testBit(0)) {
            // {57} is also an initializer in C.
            return Literal.isDigits(digits, 10) && digits.charAt(0) != '0'
                    ? new Parsed(new BigInteger(digits), Notation.DECIMAL).doubting(Doubt.HEX_DIGITS, true)
                    : new Parsed(new BigInteger(digits, 16), Notation.HEX);
        }
        Spreadsheets.refuseRounded(text);
        boolean couldBeHex = text.length() > 1 && Literal.isDigits(text, 16);
        if (Literal.hasOtherLetter(text)) {
            if (couldBeHex) {
                throw new NotationNeededException(Messages.quote(text) + " looks like hex; put 0x before it, or ");
            }
            return ofLetters(field, text, variable);
        }
        if (Spreadsheets.isGrouped(text)) {
            throw new NotationNeededException(
                    Messages.quote(text) + " could be one number with thousands separators, or a list; ");
        }
        if (IntegerParser.isList(text)) {
            return ListReader.detect(field, text, variable);
        }
        return DecimalFactors.read(field, Spreadsheets.undecorated(text), afterEquals)
                .doubting(Doubt.HEX_DIGITS, couldBeHex);
    }

    private static Parsed ofLiteral(FiniteField field, String text, Literal literal, @Nullable String variable) {
        if (Character.toLowerCase(text.charAt(text.length() - 1)) == 'h' && isTerm(field, text)) {
            return ExpressionReader.read(field, text, Notation.POLY, variable).doubting(Doubt.HEX_DIGITS, true);
        }
        BigInteger bits = literal.value();
        // A whole polynomial has its top bit and its constant term.
        boolean partial = bits.signum() > 0 && (bits.bitLength() < literal.width() || !bits.testBit(0));
        return new Parsed(bits, List.of(), notationOf(literal.radix()), literal.width(), List.of(), null)
                .doubting(Doubt.IMPLIED_BIT, field.isBinary() && literal.sized() && partial);
    }

    private static Notation notationOf(int radix) {
        return switch (radix) {
            case 16 -> Notation.HEX;
            case 8 -> Notation.OCTAL;
            case 2 -> Notation.BINARY;
            default -> Notation.DECIMAL;
        };
    }

    private static Parsed ofDigits(FiniteField field, String digits) {
        return new Parsed(Literal.digits(digits, 10, Limits.MAX_INTEGER_BITS), Notation.DECIMAL)
                .doubting(Doubt.BINARY_DIGITS, digits.length() > 2 && field.isBinary() && Literal.isDigits(digits, 2))
                .doubting(Doubt.LEADING_ZERO, digits.length() > 1 && digits.charAt(0) == '0')
                .doubting(Doubt.TRAILING_ZEROS, Spreadsheets.mayBeTruncated(digits));
    }

    private static Parsed ofLetters(FiniteField field, String text, @Nullable String variable) {
        String digits = Literal.withoutSuffix(text);
        if (digits.length() < text.length() && !isTerm(field, text)) {
            return ofDigits(field, digits);
        }
        String value = Remarks.unnamed(text);
        if (ListReader.isOfElements(value) || (!Literal.hasOtherLetter(value) && IntegerParser.isList(value))) {
            Notation named = Remarks.namedNotation(text);
            if (named != null && named != Notation.POLY) {
                return NotationReader.read(field, text, named, 0, variable);
            }
            return ListReader.isOfElements(value)
                    ? ListReader.detect(field, value, variable)
                    : detect(field, value, variable, false);
        }
        if (value.startsWith("[") && value.indexOf(',') > 0 && isList(field, value, variable)) {
            throw new NotationNeededException(
                    Messages.quote(text) + " could be a list of coefficients in either order; ");
        }
        return ExpressionReader.read(field, text, Notation.POLY, variable);
    }

    private static boolean isList(FiniteField field, String text, @Nullable String variable) {
        try {
            return ExpressionReader.list(field, text, variable).values().size() > 1;
        } catch (IllegalArgumentException e) {
            return false;
        }
    }

    /** C's 131u and an assembler's 13h are numbers, unless they can be an element times the variable u or h. */
    private static boolean isTerm(FiniteField field, String text) {
        String digits = text.substring(0, text.length() - 1);
        return Literal.isDigits(digits, 10) && field.holds(Literal.digits(digits, 10, Limits.MAX_INTEGER_BITS));
    }
}
