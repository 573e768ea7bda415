package io.gfsieve.internal.text.grammar;

import io.gfsieve.Notation;
import io.gfsieve.internal.field.FiniteField;
import java.math.BigInteger;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What may stand around a polynomial without being part of it: a name before it, and its field or its number after it. */
public final class Remarks {
    private Remarks() {}

    /**
     * Passes over a name and its equals sign, as in {@code p =}, {@code P :=} or {@code g_1(y) =}.
     *
     * @return the letter in the name's brackets, or the empty string; null if there is no name
     */
    static @Nullable String skipName(Cursor cursor) {
        int start = cursor.position();
        if (Character.isLetter(cursor.peek())) {
            while (Character.isLetterOrDigit(cursor.ahead(0)) || "_{}".indexOf(cursor.ahead(0)) >= 0) {
                cursor.moveTo(cursor.position() + 1);
            }
            String letter = "";
            boolean closed = true;
            if (cursor.accept('(')) {
                letter = Character.isLetter(cursor.peek()) ? cursor.take(1) : "";
                closed = !letter.isEmpty() && cursor.accept(')');
            }
            cursor.accept(':');
            if (closed && cursor.accept('=')) {
                return letter;
            }
        }
        cursor.moveTo(start);
        return null;
    }

    /** A text without its name and equals sign. */
    public static String unnamed(String text) {
        Cursor cursor = new Cursor(text, "a polynomial");
        return skipName(cursor) == null
                ? text
                : text.substring(cursor.position()).strip();
    }

    /** The notation whose name a text starts with, as "taps = 4,1" does; or null. */
    public static @Nullable Notation namedNotation(String text) {
        String word = new Cursor(text, "a polynomial").peekWord();
        for (Notation notation : Notation.values()) {
            if (word.equalsIgnoreCase(notation.name())) {
                return notation;
            }
        }
        return null;
    }

    /** Whether a remark on the field comes next, or a number in brackets that ends the text. */
    static boolean comeNext(Cursor cursor) {
        int start = cursor.position();
        boolean spaced = Character.isWhitespace(cursor.ahead(-1));
        boolean bracketed = cursor.accept('(');
        boolean found = cursor.accept("mod") || cursor.accept("over") || (spaced && cursor.accept("in"));
        if (!found && bracketed && spaced && Literal.comesNext(cursor)) {
            cursor.moveTo(cursor.position() + Literal.length(cursor));
            Literal.takeSuffix(cursor);
            found = cursor.accept(')') && (cursor.atEnd() || cursor.peek() == '.');
        }
        cursor.moveTo(start);
        return found;
    }

    /** Whether a number that stands beside a polynomial is that polynomial. In hex it may leave out a bit, as CRCs do. */
    static boolean agrees(FiniteField field, Literal number, BigInteger polynomial) {
        int degree = polynomial.bitLength() - 1;
        if (number.value().equals(polynomial)) {
            return true;
        }
        return field.isBinary()
                && number.radix() != 10
                && degree > 0
                && List.of(polynomial.clearBit(degree), Literal.mirror(polynomial, degree), polynomial.shiftRight(1))
                        .contains(number.value());
    }
}
