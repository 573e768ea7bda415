package io.gfsieve.internal.text;

import io.gfsieve.Notation;
import io.gfsieve.internal.errors.Limits;
import io.gfsieve.internal.errors.Messages;
import io.gfsieve.internal.field.FiniteField;
import io.gfsieve.internal.integers.Radix;
import io.gfsieve.internal.text.grammar.ExpressionReader;
import io.gfsieve.internal.text.grammar.IntegerParser;
import io.gfsieve.internal.text.grammar.Literal;
import io.gfsieve.internal.text.grammar.Parsed;
import io.gfsieve.internal.text.grammar.Remarks;
import io.gfsieve.internal.text.grammar.Typography;
import java.math.BigInteger;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads a polynomial in a given notation. */
public final class NotationReader {
    private NotationReader() {}

    /** A width of 0 means that none was given, and a null variable that the text must show which letter it is. */
    public static Parsed read(FiniteField field, String text, Notation notation, int width, @Nullable String variable) {
        if (isBinaryOnly(notation) && !field.isBinary()) {
            throw new IllegalArgumentException("the " + notation + " notation is for GF(2), not " + field);
        }
        String plain = Typography.plain(text);
        Spreadsheets.refuseRounded(plain);
        Parsed parsed = parse(field, plain, notation, width, variable);
        int degree = degree(field, parsed, plain);
        if (width != 0 && degree != width) {
            throw new IllegalArgumentException(Messages.quote(plain) + " as " + notation + " has degree " + degree
                    + ", but the width is " + width);
        }
        if (parsed.doubts().isEmpty()) {
            return parsed;
        }
        return parsed.with(parsed.doubts().stream()
                .filter(doubt -> !doubt.isSettledBy(notation))
                .toList());
    }

    /** Whether a notation exists only over GF(2). */
    public static boolean isBinaryOnly(Notation notation) {
        return switch (notation) {
            case TAPS, NORMAL, REVERSED, KOOPMAN, SOBOL -> true;
            default -> false;
        };
    }

    private static Parsed parse(
            FiniteField field, String text, Notation notation, int width, @Nullable String variable) {
        return switch (notation) {
            case DECIMAL -> new Parsed(decimal(text), notation);
            case HEX -> new Parsed(inBase(Literal.unbraced(text), 16, "0x"), notation);
            case OCTAL -> new Parsed(inBase(text, 8, "0o"), notation);
            case BINARY -> new Parsed(inBase(text, 2, "0b"), notation);
            case POLY, LATEX, ALGEBRAIC -> {
                // In an extension the algebraic notation numbers no element, and only the grammar doubts a number.
                boolean numbered = notation != Notation.ALGEBRAIC || field.base() == null;
                Parsed sum = numbered ? PlainSum.read(field, text, notation, variable) : null;
                yield sum != null ? sum : ExpressionReader.read(field, text, notation, variable);
            }
            case COEFFICIENTS, ASCENDING, EXPONENTS, TAPS ->
                ListReader.read(field, Remarks.unnamed(text), notation, variable);
            case NORMAL, REVERSED -> new Parsed(withTopBit(notation, text, width), notation);
            case KOOPMAN -> new Parsed(koopman(text), notation);
            case SOBOL -> new Parsed(sobol(Remarks.unnamed(text)), notation);
        };
    }

    /** The degree of what was read, which must be a polynomial within the limit. */
    static int degree(FiniteField field, Parsed parsed, String text) {
        int degree = Math.max(
                parsed.coefficients().size() - 1,
                Radix.highestPosition(Messages.requireDecimal(parsed.decimal()), field.order()));
        if (degree > Limits.MAX_DEGREE) {
            throw Messages.pastDegreeLimit(Messages.quote(text));
        }
        return degree;
    }

    private static BigInteger decimal(String text) {
        Literal literal = Literal.of(text);
        return literal != null ? literal.value() : IntegerParser.parse(Spreadsheets.undecorated(text));
    }

    /** In hex, 0b11 is four digits, so a literal counts only if it is in this base. */
    private static BigInteger inBase(String text, int radix, String prefix) {
        Literal literal = Literal.of(text);
        if (literal != null && literal.radix() == radix) {
            return literal.value();
        }
        boolean prefixed = text.regionMatches(true, 0, prefix, 0, 2);
        return Literal.digits(
                Literal.withoutSuffix(text.substring(prefixed ? 2 : 0).replace(" ", "")),
                radix,
                Limits.MAX_INTEGER_BITS);
    }

    private static BigInteger withTopBit(Notation notation, String text, int width) {
        if (width == 0) {
            throw new IllegalArgumentException("the " + notation + " notation needs a width: its top bit is implied");
        }
        BigInteger bits = register(text);
        if (bits.bitLength() > width) {
            throw new IllegalArgumentException(Messages.quote(text) + " does not fit width " + width + ": in the "
                    + notation + " notation the top bit is implied, so leave it out or read the value as hex");
        }
        return (notation == Notation.REVERSED ? Literal.mirror(bits, width) : bits).setBit(width);
    }

    private static BigInteger koopman(String text) {
        BigInteger bits = register(text);
        if (bits.signum() == 0) {
            throw new IllegalArgumentException("0 is no koopman value: it has no leading term");
        }
        return bits.shiftLeft(1).setBit(0);
    }

    /** Tables print registers in hex, often with no prefix, so bare digits could be in either base. */
    private static BigInteger register(String text) {
        if (text.length() > 1 && Literal.isDigits(Literal.withoutSuffix(text), 10) && text.charAt(0) != '0') {
            throw new IllegalArgumentException(
                    Messages.quote(text) + " could be hex or decimal; write a register in hex, with 0x before it");
        }
        Literal literal = Literal.of(text);
        return literal != null ? literal.value() : inBase(text, 16, "0x");
    }

    private static BigInteger sobol(String text) {
        List<BigInteger> pair = IntegerParser.list(text, 2 * Limits.MAX_DEGREE);
        if (pair.size() != 2 || pair.get(0).signum() <= 0 || pair.get(1).signum() < 0) {
            throw new IllegalArgumentException(
                    Messages.quote(text) + " is not a sobol pair: a degree and the inner bits, such as 6,13");
        }
        int degree = Messages.requireExponent(pair.get(0));
        if (pair.get(1).bitLength() >= degree) {
            throw new IllegalArgumentException(Messages.quote(text) + " is not a sobol pair: degree " + degree + " has "
                    + (degree - 1) + " inner bits, and " + Messages.brief(pair.get(1)) + " needs more");
        }
        return pair.get(1).shiftLeft(1).setBit(0).setBit(degree);
    }
}
