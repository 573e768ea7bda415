package io.gfsieve;

import static java.math.BigInteger.ONE;
import static java.math.BigInteger.TWO;
import static java.math.BigInteger.ZERO;

import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A polynomial read from text whose notation was not given, with the notation that was taken and any doubt about it.
 * No implied bit is ever assumed: {@code 0x1021} is read as written, with degree 12.
 */
public final class Reading {
    private static final Pattern PLAIN = Pattern.compile("[0-9]++");
    private static final Pattern PREFIXED = Pattern.compile("(?i)0x[0-9a-f_]++|0b[01_]++|0o[0-7_]++");
    private static final Pattern BARE_HEX = Pattern.compile("(?i)[0-9a-f]{2,}+");
    private static final Pattern LITERALS = Pattern.compile("(?i)\\b(?:" + PREFIXED + "|[0-9]++e[0-9]++)");
    private static final Pattern LETTER = Pattern.compile("\\p{L}");
    private static final Pattern LIST = Pattern.compile("[,;]|\\w\\s++-?\\w");

    /** A spreadsheet keeps this many digits of a number and turns the rest to zeros. */
    private static final int SPREADSHEET_DIGITS = 15;

    private final Polynomial polynomial;
    private final Notation notation;
    private final @Nullable String doubt;

    private Reading(Field field, String text, Notation notation, @Nullable String doubt) {
        this.polynomial = NotationReader.read(notation, field, text, 0);
        this.notation = notation;
        this.doubt = doubt;
    }

    /**
     * Reads a polynomial in the notation that its text suggests.
     *
     * @throws IllegalArgumentException if it is no polynomial, or no reading is clearly the likeliest
     */
    public static Reading of(Field field, String text) {
        String plain = Typography.plain(text);
        if (PLAIN.matcher(plain).matches()) {
            return new Reading(field, plain, Notation.DECIMAL, doubtAboutDigits(field, plain));
        }
        NotationReader.refuseRounded(plain);
        if (PREFIXED.matcher(plain).matches()) {
            int kind = "xob".indexOf(Character.toLowerCase(plain.charAt(1)));
            return new Reading(
                    field,
                    plain,
                    List.of(Notation.HEX, Notation.OCTAL, Notation.BINARY).get(kind),
                    null);
        }
        boolean couldBeHex = BARE_HEX.matcher(plain).matches();
        if (LETTER.matcher(LITERALS.matcher(plain).replaceAll("0")).find()) {
            if (couldBeHex) {
                throw new IllegalArgumentException(
                        Messages.quote(plain) + " looks like hex; put 0x before it, or name the notation");
            }
            return new Reading(field, plain, Notation.POLY, null);
        }
        if (NotationReader.GROUPED.matcher(plain).matches()) {
            throw new IllegalArgumentException(Messages.quote(plain)
                    + " could be one number with thousands separators, or a list; name the notation");
        }
        if (LIST.matcher(plain).find() || plain.startsWith("[")) {
            return ofList(field, plain);
        }
        return new Reading(field, plain, Notation.DECIMAL, couldBeHex ? "it could be hex" : null);
    }

    private static @Nullable String doubtAboutDigits(Field field, String digits) {
        if (digits.length() > 2 && field.order().equals(TWO) && digits.chars().allMatch(c -> c <= '1')) {
            return "it could be binary";
        }
        if (digits.length() > 1 && digits.charAt(0) == '0') {
            return "its leading 0 could mean octal or hex";
        }
        if (digits.length() > SPREADSHEET_DIGITS
                && digits.chars().skip(SPREADSHEET_DIGITS).allMatch(c -> c == '0')
                && digits.endsWith("00")) {
            return "a spreadsheet may have turned its last digits to zeros";
        }
        return null;
    }

    private static Reading ofList(Field field, String text) {
        List<BigInteger> values = NotationReader.list(text);
        if (field.order().equals(TWO) && values.stream().anyMatch(value -> value.bitLength() > 1)) {
            return values.contains(ZERO)
                    ? new Reading(field, text, Notation.EXPONENTS, null)
                    : new Reading(field, text, Notation.TAPS, "as exponents it would have no constant term");
        }
        String doubt = null;
        if (values.size() > 1 && values.get(0).signum() == 0) {
            doubt = "it starts with 0, so it could be ascending";
        } else if (field.order().equals(TWO) && values.equals(List.of(ONE, ZERO))) {
            doubt = "it could be exponents";
        } else if (!values.get(0).equals(ONE) && values.get(values.size() - 1).equals(ONE)) {
            doubt = "it would be monic if it were ascending";
        }
        return new Reading(field, text, Notation.COEFFICIENTS, doubt);
    }

    /** The polynomial that was read. */
    public Polynomial polynomial() {
        return polynomial;
    }

    /** The notation in which it was read. */
    public Notation notation() {
        return notation;
    }

    /** Why the text might mean something else, such as "it could be binary". Show it to the user. */
    public Optional<String> doubt() {
        return Optional.ofNullable(doubt);
    }
}
