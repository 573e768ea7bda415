package io.gfsieve.cli.internal.input.layout;

import io.gfsieve.Notation;
import io.gfsieve.cli.internal.input.Entry;
import io.gfsieve.cli.internal.input.Entry.Neighbour;
import io.gfsieve.cli.internal.input.layout.Tokens.Token;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A value with words beside it, as in "CRC16 0x11021", "AES: 283" or "x^4 + x + 1 (primitive)". A label is only what cannot be
 * part of the polynomial.
 *
 * @param before the words before the value
 * @param lead what parts the value from the word before it
 */
record Labelled(List<String> before, String value, List<String> after, String lead) {
    static final String SEPARATORS = ":=,;|";

    private static final Pattern NUMBERING =
            Pattern.compile("[0-9]{1,9}[.)]|[a-w]\\)|\\[[0-9]{1,9}\\]|[#%][0-9]{1,9}|[*•]");
    private static final Pattern YEAR = Pattern.compile("(?:19|20)[0-9][0-9]");
    private static final Pattern BARE_HEX = Pattern.compile("(?i)[0-9a-f]++|\\p{L}[0-9]*+");
    private static final Pattern LAST_NUMBER = Pattern.compile("(?<![0-9])([0-9]{1,5})[^0-9]*+$");

    /** Single letters, numbers, operators and TeX, such as "x - 1", "(y - 2)" or "\alpha"; but not "(a)" or "B-1". */
    private static final Pattern TERMS = Pattern.compile(
            "(?!\\([^x]\\)$|[A-WYZ][-\\w]*+$|F_?[({\\d])(?:\\\\\\p{L}++|Mod\\(.*|\\p{L}(?!\\p{L})|[-−–*(){}_\\d ])++");

    /** What a PDF makes of x^2, such as "xˆ2" or "xl6". */
    private static final Pattern GARBLED_POWER = Pattern.compile("x[^-\\s]?\\d*+");

    private static final Pattern NAMED_FIELD = Pattern.compile("\\(?(?:mod(?:ulo)?|over)\\s*+(?:\\d|GF|F_?[({\\d])");

    /** The one value in a line, or null if it has none, several, or no label. */
    static @Nullable Labelled in(String text, Request request) {
        boolean bullet = text.startsWith("* ")
                || (text.startsWith("- ") && !request.field().order().testBit(0));
        return in(bullet ? text.substring(2) : text, bullet, request);
    }

    private static @Nullable Labelled in(String text, boolean bullet, Request request) {
        List<Token> tokens = Tokens.of(text, SEPARATORS, false);
        int first = 0;
        int last = tokens.size() - 1;
        while (first < last
                && isLabel(text, tokens.get(first), first == 0, request)
                && !hasMinus(tokens.get(first).text())) {
            first++;
        }
        while (last > first
                && isLabel(text, tokens.get(last), false, request)
                && !mayGoOn(tokens.get(last).text())) {
            last--;
        }
        if (last + 1 < tokens.size()
                && NAMED_FIELD
                        .matcher(text.substring(tokens.get(last + 1).start()))
                        .lookingAt()) {
            last = Math.min(
                    tokens.size() - 1, last + (tokens.get(last + 1).text().startsWith("(") ? 1 : 2));
        }
        if (first > 0 && isSign(text, tokens, first - 1, request)) {
            first--;
        }
        if (tokens.isEmpty() || (first == 0 && last == tokens.size() - 1 && !bullet)) {
            return null;
        }
        String value = Cells.trimmed(
                text.substring(tokens.get(first).start(), tokens.get(last).end()));
        String lead = text.substring(
                first == 0 ? 0 : tokens.get(first - 1).end(), tokens.get(first).start());
        if (first < last && !isOne(value, lead, request)) {
            return null;
        }
        Labelled found = new Labelled(
                Aligned.texts(tokens.subList(0, first)),
                value,
                Aligned.texts(tokens.subList(last + 1, tokens.size())),
                lead);
        return found.isValue(request) ? found : null;
    }

    /** A value under a key. */
    static Labelled keyed(String key, String value) {
        return new Labelled(List.of(key), value, List.of(), ":");
    }

    static boolean isYear(String text) {
        return YEAR.matcher(text).matches();
    }

    private static boolean isLabel(String line, Token token, boolean opensLine, Request request) {
        String text = token.text();
        if (opensLine
                && (NUMBERING.matcher(text).matches()
                        || (Tokens.isDigits(text) && line.startsWith(":", token.end())))) {
            return true;
        }
        boolean word = Tokens.isWord(text) && !(request.notation() != null && !opensLine && request.isPolynomial(text));
        return word || isDash(text) || (text.startsWith("#") && Tokens.isDigits(text.substring(1)));
    }

    static boolean isDash(String text) {
        return text.length() == 1 && "-–—".contains(text);
    }

    /** A token has a space before a dash only where that was joined to a term. */
    private static boolean hasMinus(String text) {
        return text.contains(" -") || text.contains(" −") || text.contains(" –");
    }

    /** Whether what follows a value could be more of it. A letter or two is more likely a slip in it than a name. */
    private static boolean mayGoOn(String text) {
        return !isDash(text)
                && (BARE_HEX.matcher(text).matches()
                        || TERMS.matcher(text).matches()
                        || GARBLED_POWER.matcher(text).matches());
    }

    /** Whether this token is the minus of the sum after it, and no dash after a word. */
    private static boolean isSign(String text, List<Token> tokens, int at, Request request) {
        return isDash(tokens.get(at).text())
                && hasSign(tokens.get(at + 1).text(), request)
                && (at == 0
                        || !text.substring(
                                        tokens.get(at - 1).end(), tokens.get(at).start())
                                .isBlank());
    }

    /** Whether a minus before it would make another polynomial. */
    private static boolean hasSign(String value, Request request) {
        return request.field().order().testBit(0) && !isNumbers(value);
    }

    static boolean isNumbers(String value) {
        return NumberLists.items(value).stream().allMatch(Tokens::isInteger);
    }

    /** Several tokens are one value as a sum or a list. A number that is not set apart may be a column, as in "AES 8 283". */
    private static boolean isOne(String value, String lead, Request request) {
        boolean assigned = lead.contains(":") || lead.contains("=");
        if (isNumbers(value)) {
            return (assigned || (value.contains(",") && !lead.contains(",")))
                    && NumberLists.isClearlyOne(NumberLists.items(value), request);
        }
        List<Token> parts = Tokens.of(value, SEPARATORS, false);
        return assigned
                || lead.isEmpty()
                || !Tokens.isDigits(parts.get(0).text())
                || (parts.size() == 2 && value.endsWith(")"))
                || (value.contains(",")
                        && !lead.contains(",")
                        && NumberLists.isClearlyOne(NumberLists.items(value), request));
    }

    /** Whether the value is a polynomial, and no count, date or word. */
    boolean isValue(Request request) {
        boolean word =
                request.notation() == null && Tokens.isWord(value) && !value.contains(" - ") && !Tokens.hasDigit(value);
        if (word || !request.isPolynomial(value, notation())) {
            return false;
        }
        if (isTelling()) {
            return true;
        }
        boolean counted = (!before.isEmpty() && Labels.counts(before.get(before.size() - 1)))
                || (before.isEmpty() && !after.isEmpty() && Labels.counts(after.get(0)));
        boolean number = Tokens.isDigits(value)
                || request.notation() != null
                || notation() != null
                || NumberLists.values(NumberLists.items(value)).size() > 1;
        return number && !counted;
    }

    /** Whether the words say how to read the value, as in "taps = 16,15" or "crc16 = 0x1021". */
    boolean isNamed() {
        return notation() != null || (hint() > 0 && Tokens.isInteger(value));
    }

    /** Whether the other has as many words on each side, and as plain a value. */
    boolean isAlike(@Nullable Labelled other) {
        return other != null
                && other.before.size() == before.size()
                && other.after.size() == after.size()
                && !other.isTelling();
    }

    boolean isTelling() {
        return Tokens.isTelling(value);
    }

    /** Whether it is more likely data than a title such as "Moduli 2024" or "The 30 moduli". */
    boolean isLikelyData(Request request) {
        boolean even = request.isBinary()
                && request.notation() == null
                && Tokens.isDigits(value)
                && (value.charAt(value.length() - 1) & 1) == 0;
        return isTelling() || (before.size() + after.size() <= 1 && !even && !isYear(value));
    }

    /** The notation that the word next to the value names, or null. */
    private @Nullable Notation notation() {
        Notation named = before.isEmpty() ? null : Labels.notationOf(lastBefore());
        return named != null || after.isEmpty() ? named : Labels.notationOf(after.get(0));
    }

    String lastBefore() {
        return before.isEmpty() ? "" : before.get(before.size() - 1);
    }

    private int hint() {
        int hint = 0;
        for (String word : Stream.concat(after.stream(), before.stream()).toList()) {
            Matcher number = LAST_NUMBER.matcher(word.contains("/") ? word.substring(0, word.indexOf('/')) : word);
            hint = !NUMBERING.matcher(word).matches() && number.find() ? Integer.parseInt(number.group(1)) : hint;
        }
        return hint;
    }

    /** Adds the value's entry. The notation is that of the header above it, if any. */
    void add(long line, @Nullable Notation ofColumn, Request request) {
        String word = lastBefore();
        LabelDoubts.raise(this, line, request);
        // A key can be a polynomial too.
        List<Neighbour> neighbours = before.size() == 1 && Tokens.isTelling(word)
                ? List.of(new Neighbour("key", word, null, false))
                : List.of();
        request.add(new Entry(
                line,
                value,
                ofColumn == null ? notation() : ofColumn,
                new Entry.StatedSizes(0, 0, hint()),
                neighbours,
                null));
    }
}
