package io.gfsieve.internal.text.grammar;

import static java.math.BigInteger.TEN;

import io.gfsieve.Notation;
import io.gfsieve.internal.errors.Limits;
import io.gfsieve.internal.errors.Messages;
import java.math.BigInteger;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * One integer as people and programs write it: 283, 1_000, 1e9, 0x11b, 0b101, 0o433, C's 0x83UL, Verilog's 8'h83.
 *
 * @param radix the base that it was written in
 * @param width the bits of the register that it may be: its size if it is sized, or else 4 for each hex digit, or else 0
 * @param sized whether it states its size, as 8'h83 does
 */
public record Literal(BigInteger value, int radix, int width, boolean sized) implements Node {
    /** Any number with so many decimal digits, or so many in base 16, fits a long. */
    private static final int DIGITS_IN_A_LONG = 15;

    /** Below this length BigInteger's quadratic parser is the quicker. */
    private static final int SHORT_DIGITS = 2000;

    /** The types of C and Java, and of Rust. */
    private static final Set<String> SUFFIXES =
            Set.of("u", "l", "ul", "lu", "ll", "ull", "llu", "u8", "u16", "u32", "u64", "u128", "i32", "i64");

    Literal(BigInteger value, int radix) {
        this(value, radix, 0, false);
    }

    private static Literal unsized(String digits, int radix, int maxBits) {
        int width = radix == 16 ? 4 * digits.replace("_", "").length() : 0;
        return new Literal(digits(digits, radix, maxBits), radix, width, false);
    }

    static boolean comesNext(Cursor cursor) {
        return Cursor.isDigit(cursor.peek()) || verilogBase(cursor, 0) > 0;
    }

    /** The length of the literal that comes next, without a suffix. */
    static int length(Cursor cursor) {
        int size = run(cursor, 0, 10, false);
        int base = verilogBase(cursor, size);
        if (base > 0) {
            return run(cursor, base + 1, radix(cursor.ahead(base)), false);
        }
        if (prefixRadix(cursor) > 0) {
            return run(cursor, 2, prefixRadix(cursor), true);
        }
        boolean scientific =
                (cursor.ahead(size) == 'e' || cursor.ahead(size) == 'E') && Cursor.isDigit(cursor.ahead(size + 1));
        return scientific ? run(cursor, size + 1, 10, false) : size;
    }

    /** Whether the literal that comes next says its base. */
    static boolean namesItsBase(Cursor cursor) {
        return prefixRadix(cursor) > 0 || verilogBase(cursor, run(cursor, 0, 10, false)) > 0;
    }

    /** Takes the literal that comes next, without a suffix. */
    static Literal take(Cursor cursor, IntegerEvaluator integers) {
        int maxBits = integers.maxBits();
        int size = run(cursor, 0, 10, false);
        int base = verilogBase(cursor, size);
        int radix = base > 0 ? radix(cursor.ahead(base)) : prefixRadix(cursor);
        String text = cursor.take(length(cursor));
        if (base > 0 && size > 0) {
            BigInteger value = digits(text.substring(base + 1), radix, maxBits);
            BigInteger width = digits(text.substring(0, size), 10, maxBits).min(BigInteger.valueOf(maxBits));
            if (width.intValue() < value.bitLength()) {
                throw cursor.failure(Messages.quote(text) + " has more bits than its size says");
            }
            return new Literal(value, radix, width.intValue(), true);
        }
        if (radix > 0) {
            return unsized(text.substring(base > 0 ? base + 1 : 2).replace("'", ""), radix, maxBits);
        }
        BigInteger value = digits(text.substring(0, size), 10, maxBits);
        if (size < text.length()) {
            value = integers.timesPowerOfTen(value, digits(text.substring(size + 1), 10, maxBits));
        }
        return new Literal(value, 10);
    }

    /** Takes a type's suffix, if one follows at once, and returns it; otherwise the empty string. */
    static String takeSuffix(Cursor cursor) {
        if (!Cursor.isLetter(cursor.ahead(0))) {
            return "";
        }
        int length = 0;
        while (Character.isLetterOrDigit(cursor.ahead(length))) {
            length++;
        }
        int start = cursor.position();
        String suffix = cursor.take(length);
        if (SUFFIXES.contains(suffix.toLowerCase(Locale.ROOT))) {
            return suffix;
        }
        cursor.moveTo(start);
        return "";
    }

    /** The digits of a text that is decimal digits and a type's suffix; any other text as it is. */
    public static String withoutSuffix(String text) {
        int end = 0;
        while (end < text.length() && Cursor.isDigit(text.charAt(end))) {
            end++;
        }
        return end > 0 && SUFFIXES.contains(text.substring(end).toLowerCase(Locale.ROOT))
                ? text.substring(0, end)
                : text;
    }

    /** The two hex digits of a byte such as {0b}, as the AES standard writes it; any other text as it is. */
    public static String unbraced(String text) {
        boolean braced = text.length() == 4 && text.charAt(0) == '{' && text.charAt(3) == '}';
        return braced && isDigits(text.substring(1, 3), 16) ? text.substring(1, 3) : text;
    }

    /** The value of a text that is one literal which names its base, or null. */
    private static @Nullable Literal whole(String text) {
        // Files hold these by the million, and the general way reads each twice.
        String hex = text.startsWith("0x") ? text.substring(2) : "";
        if (isDigits(hex, 16)) {
            return new Literal(digits(hex, 16, Limits.MAX_INTEGER_BITS), 16, 4 * hex.length(), false);
        }
        boolean foreign = !text.isEmpty() && "\"#hH".indexOf(text.charAt(text.length() - 1)) >= 0;
        Cursor cursor = new Cursor(foreign ? ForeignLiterals.inVerilog(text) : text, "an integer");
        if (!namesItsBase(cursor)) {
            return null;
        }
        Literal literal = take(cursor, new IntegerEvaluator(cursor, Limits.MAX_INTEGER_BITS));
        return cursor.atEnd() || (!takeSuffix(cursor).isEmpty() && cursor.atEnd()) ? literal : null;
    }

    /** Whether a text is one or more digits of a base, and nothing else. */
    public static boolean isDigits(String text, int radix) {
        for (int i = 0; i < text.length(); i++) {
            if (!isDigit(text.charAt(i), radix)) {
                return false;
            }
        }
        return !text.isEmpty();
    }

    /** The value of digits and underscores in a base. */
    public static BigInteger digits(String text, int radix, int maxBits) {
        String digits = text.replace("_", "");
        if (!isDigits(digits, radix)) {
            throw new IllegalArgumentException(Messages.quote(text) + " is not a number in base " + radix);
        }
        if (digits.length() <= DIGITS_IN_A_LONG) {
            return BigInteger.valueOf(Long.parseLong(digits, radix));
        }
        if (digits.length() * (Math.log(radix) / Math.log(2)) > maxBits) {
            throw new IllegalArgumentException(
                    Messages.quote(text) + " is too large: the limit is " + maxBits + " bits");
        }
        return halves(digits, radix);
    }

    private static BigInteger halves(String digits, int radix) {
        if (digits.length() < SHORT_DIGITS) {
            return new BigInteger(digits, radix);
        }
        int split = digits.length() / 2;
        int lowLength = digits.length() - split;
        BigInteger high = halves(digits.substring(0, split), radix);
        BigInteger raised = radix == 10
                ? high.multiply(TEN.pow(lowLength))
                : high.shiftLeft(lowLength * Integer.numberOfTrailingZeros(radix));
        return raised.add(halves(digits.substring(split), radix));
    }

    /** The base of a prefix such as 0x, or 0. A digit must follow, since 0x^2 is a term. */
    private static int prefixRadix(Cursor cursor) {
        int radix = switch (cursor.ahead(0) == '0' ? cursor.ahead(1) : 0) {
            case 'x', 'X' -> 16;
            case 'o', 'O' -> 8;
            case 'b', 'B' -> 2;
            default -> 0;
        };
        return radix > 0 && (isDigit(cursor.ahead(2), radix) || cursor.ahead(2) == '_') ? radix : 0;
    }

    /** Where the letter of the base is, if Verilog's 'h or 'sh stands at an offset; otherwise 0. */
    private static int verilogBase(Cursor cursor, int offset) {
        if (cursor.ahead(offset) != '\'') {
            return 0;
        }
        int letter = offset + (Character.toLowerCase(cursor.ahead(offset + 1)) == 's' ? 2 : 1);
        int radix = radix(cursor.ahead(letter));
        return radix > 0 && isDigit(cursor.ahead(letter + 1), radix) ? letter : 0;
    }

    private static int radix(char verilogLetter) {
        return switch (verilogLetter) {
            case 'h', 'H' -> 16;
            case 'd', 'D' -> 10;
            case 'o', 'O' -> 8;
            case 'b', 'B' -> 2;
            default -> 0;
        };
    }

    /** The end of the digits and underscores from an offset on. C may also put an apostrophe between digits. */
    private static int run(Cursor cursor, int offset, int radix, boolean apostrophes) {
        int end = offset;
        while (isDigit(cursor.ahead(end), radix)
                || cursor.ahead(end) == '_'
                || (apostrophes && cursor.ahead(end) == '\'' && isDigit(cursor.ahead(end + 1), radix))) {
            end++;
        }
        return end;
    }

    private static boolean isDigit(char c, int radix) {
        return Cursor.isDigit(c) ? c - '0' < radix : radix == 16 && ((c >= 'a' && c <= 'f') || (c >= 'A' && c <= 'F'));
    }

    /** The low bits of a value in the opposite order. */
    public static BigInteger mirror(BigInteger value, int width) {
        byte[] bytes = new byte[width / 8 + 1];
        for (int bit = 0; bit < width; bit++) {
            if (value.testBit(width - 1 - bit)) {
                bytes[bytes.length - 1 - bit / 8] |= (byte) (1 << (bit % 8));
            }
        }
        return new BigInteger(1, bytes);
    }

    /** Whether a text of literals has one that names its base. */
    public static boolean hasBase(String text) {
        for (int i = 0; i < text.length(); i++) {
            if ("xXbBoO'".indexOf(text.charAt(i)) >= 0) {
                return true;
            }
        }
        return false;
    }

    /** Whether there is a letter that is no part of a literal. */
    public static boolean hasOtherLetter(String text) {
        Cursor cursor = new Cursor(text, "a polynomial");
        while (!cursor.atEnd()) {
            if (comesNext(cursor)) {
                boolean mayHaveSuffix = namesItsBase(cursor);
                cursor.moveTo(cursor.position() + length(cursor));
                if (mayHaveSuffix) {
                    takeSuffix(cursor);
                }
            } else if (Character.isLetter(text.codePointAt(cursor.position())) || cursor.peek() == '$') {
                return true;
            } else {
                cursor.moveTo(cursor.position() + 1);
            }
        }
        return false;
    }

    /** The literal that a text is, also after a name, as in {@code POLY = 0x11b}; or null. */
    public static @Nullable Literal of(String text) {
        if (text.indexOf('=') < 0) {
            return whole(text);
        }
        // A name such as "normal" says that a bit is implied, so the number alone is not the polynomial.
        Notation named = Remarks.namedNotation(text);
        boolean implied = named == Notation.NORMAL || named == Notation.REVERSED || named == Notation.KOOPMAN;
        return implied ? null : whole(Remarks.unnamed(text));
    }
}
