package io.gfsieve.cli.internal.input.layout;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/** Finds the pieces of a line that belong together: what is in brackets or quotes, and the terms of a sum. */
final class Tokens {
    /** A piece of a line, from its first character up to the one after its last. */
    record Token(int start, int end, String text) {}

    /** The most of a line that is searched for the comma of a tuple, so that many brackets stay cheap. */
    private static final int TUPLE_REACH = 500;

    private static final String NUMBER = "(?i:0x[0-9a-f_]++|0b[01_]++|0o[0-7_]++|[0-9]++)";
    private static final Pattern INTEGER = Pattern.compile(NUMBER);
    private static final Pattern FIELD = Pattern.compile("\\W?(?:GF|F_?)[({\\d](?:[^,]*+|\\d++, ?\\d\\d?\\)\\W?)");
    private static final Pattern TELLING = Pattern.compile(
            "(?i)(?<!\\w)0[xbo][0-9a-f]|(?:\\d'[hbo]|\\b[xbo]\")[0-9a-f]|\\p{L}\\d*+(?:(?:\\^|\\*\\*)[{(]?\\d|[²³¹⁰⁴-⁹])|(?<!\\p{L})\\p{L}\\d*+\\s*+\\+\\s*+\\w|\\d\\s*+,\\s*+\\d++\\s*+(?:\\]|,\\s*+\\d)");
    private static final Pattern WORD = Pattern.compile("[\\p{Punct}“‘&&[^-+]]*+\\p{L}[^+^]*+");

    private static final Pattern FACTOR = Pattern.compile("\\\\\\p{L}|\\(?[\\p{Ll}X](?!\\p{L})(?!\\))");
    private static final Pattern COEFFICIENT = Pattern.compile("(?:\\+| [-−–]) ?+(?!1$)(?:[^-−–+xX]|\\([^()]*+\\))++$");

    private Tokens() {}

    /** The tokens between white space and these separators. With {@code lists}, a comma joins its neighbours too. */
    static List<Token> of(String line, String separators, boolean lists) {
        List<Token> tokens = new ArrayList<>();
        int start = -1;
        int end = -1;
        for (int i = 0; i < line.length(); ) {
            if (isSpace(line.charAt(i)) || separators.indexOf(line.charAt(i)) >= 0) {
                i++;
                continue;
            }
            if (start >= 0 && !joins(line, end, i, lists) && !isFactor(line, start, end, i)) {
                tokens.add(new Token(start, end, line.substring(start, end)));
                start = -1;
            }
            start = start < 0 ? i : start;
            end = endOfToken(line, i, separators);
            i = end;
        }
        if (start >= 0) {
            tokens.add(new Token(start, end, line.substring(start, end)));
        }
        return tokens;
    }

    private static int endOfToken(String line, int start, String separators) {
        char first = line.charAt(start);
        int i = "\"'`$".indexOf(first) >= 0 ? Math.max(start, line.indexOf(first, start + 1)) : start;
        for (int depth = 0; i < line.length(); i++) {
            char c = line.charAt(i);
            if (depth == 0 && (isSpace(c) || separators.indexOf(c) >= 0)) {
                break;
            }
            depth = Math.max(0, depth + nesting(c));
        }
        return i;
    }

    /** A minus also stands for an empty cell, and between a name and its value; it joins only to what has a variable. */
    private static boolean joins(String line, int end, int next, boolean lists) {
        if (!line.substring(end, next).isBlank()) {
            return false;
        }
        char before = line.charAt(end - 1);
        char after = line.charAt(next);
        boolean term = Character.isDigit(before)
                || before == '}'
                || before == ')'
                || before == 'x'
                || before > '~'
                || isVariable(line, end - 1);
        boolean minus = (isMinus(after) && term && !startsWord(line, next + 1))
                || (isMinus(before)
                        && end > 2
                        && line.charAt(end - 2) == ' '
                        && line.charAt(end - 3) != ' '
                        && !endsWord(line, end - 2)
                        && !startsWord(line, end));
        return "+*^·".indexOf(before) >= 0
                || "+*^·".indexOf(after) >= 0
                || (lists && before == ',')
                || (minus && next - end == 1);
    }

    /** Whether a letter goes on with a sum whose last term is still a coefficient, as in "x^2 + 2 x". No one writes a coefficient 1. */
    private static boolean isFactor(String line, int start, int end, int next) {
        if (next != end + 1
                || line.charAt(end) != ' '
                || !(Character.isLetter(line.charAt(next)) || "\\(".indexOf(line.charAt(next)) >= 0)) {
            return false;
        }
        return FACTOR.matcher(line).region(next, line.length()).lookingAt()
                && COEFFICIENT
                        .matcher(line)
                        .region(Math.max(start, end - TUPLE_REACH), end)
                        .find();
    }

    /** Whether a single letter stands here that is late in the alphabet, or follows a part of its sum. */
    private static boolean isVariable(String line, int at) {
        char letter = line.charAt(at);
        String before = line.substring(Math.max(0, at - 2), at).strip();
        boolean single = Character.isLetter(letter) && (at == 0 || !Character.isLetter(line.charAt(at - 1)));
        return single
                && ((letter >= 'p' && letter <= 'z')
                        || letter == 'X'
                        || (!before.isEmpty() && "+-*".indexOf(before.charAt(before.length() - 1)) >= 0));
    }

    private static boolean startsWord(String line, int at) {
        return at + 2 < line.length()
                && Character.isLetter(line.charAt(at + 1))
                && Character.isLetter(line.charAt(at + 2));
    }

    /** Whether the piece that ends here has two letters running. */
    private static boolean endsWord(String line, int end) {
        for (int i = end - 1; i > 0 && line.charAt(i) != ' '; i--) {
            if (Character.isLetter(line.charAt(i)) && Character.isLetter(line.charAt(i - 1))) {
                return true;
            }
        }
        return false;
    }

    private static boolean isMinus(char c) {
        return c == '-' || c == '−' || c == '–';
    }

    private static boolean isSpace(char c) {
        return c <= ' ' || Character.isSpaceChar(c);
    }

    /** 1 for an opening bracket, -1 for a closing one, and otherwise 0. */
    static int nesting(int c) {
        return c == '(' || c == '[' || c == '{' ? 1 : c == ')' || c == ']' || c == '}' ? -1 : 0;
    }

    /** Whether the round bracket here has a comma of its own, or its line ends before it closes. */
    static boolean isTuple(String text, int open) {
        int depth = 0;
        for (int i = open; i < Math.min(text.length(), open + TUPLE_REACH); i++) {
            depth += nesting(text.charAt(i));
            if (depth == 0 || (depth == 1 && text.charAt(i) == ',')) {
                return depth == 1;
            }
        }
        return text.length() - open < TUPLE_REACH && text.substring(open + 1).isBlank();
    }

    static boolean isInteger(String text) {
        return INTEGER.matcher(text).matches();
    }

    static boolean isDigits(String text) {
        return !text.isEmpty() && text.chars().allMatch(c -> c >= '0' && c <= '9');
    }

    static boolean isHexDigits(String text) {
        return text.chars().allMatch(c -> Character.digit(c, 16) >= 0);
    }

    static boolean hasDigit(String text) {
        for (int i = 0; i < text.length(); i++) {
            if (Character.isDigit(text.charAt(i)) || Character.getType(text.charAt(i)) == Character.OTHER_NUMBER) {
                return true;
            }
        }
        return false;
    }

    /** Whether it has what a title hardly would: a prefixed number, a power, a sum or a list. */
    static boolean isTelling(String text) {
        if (text.indexOf('+') < 0 && !hasDigit(text)) {
            return false;
        }
        return TELLING.matcher(text).find() && !FIELD.matcher(text).matches();
    }

    /** Whether it is a name, of a field too, and no part of a polynomial. */
    static boolean isWord(String text) {
        return FIELD.matcher(text).matches() || (WORD.matcher(text).matches() && !isTelling(text) && !text.equals("x"));
    }
}
