package io.gfsieve.cli.internal.input.layout;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Takes from a value what spreadsheets and writers put around it. */
final class Cells {
    private static final Pattern TEXT_GUARD = Pattern.compile("=\"(.*)\"|'([^']*+)'?");

    private static final Pattern NAME_WITH_HASH = Pattern.compile(
            "\\s*+\\p{L}[-\\w\\p{L} ]*+(?<!\\bx)(?<! \\d{1,9} ?)(?:(?<=\\p{L})#|#\\d)(?<!0x\\w{1,40} ?#\\d?).*\\d");

    private static final Pattern BASED = Pattern.compile("\\b(?:2|8|10|16)#[\\p{XDigit}_]++#");

    /** These keep a long line with many signs cheap: so many are tried, each among so many characters on either side. */
    private static final int SIGNS_TRIED = 100;

    private static final int REACH = 500;

    private Cells() {}

    static List<String> withoutEmptyEnd(List<String> cells) {
        int size = cells.size();
        while (size > 0 && cells.get(size - 1).isEmpty()) {
            size--;
        }
        return cells.subList(0, size);
    }

    /** A line of a plain list, without a comment after it or the empty cells that a spreadsheet leaves around it. */
    static String bare(String line) {
        return trimmed(uncommented(line));
    }

    /** The # in "C# 283" or "spare #2 283" opens no comment. */
    static String uncommented(String line) {
        int end =
                line.indexOf('#') > 0 && !NAME_WITH_HASH.matcher(line).lookingAt() ? comment(line, "#") : line.length();
        if (line.indexOf('/') > 0) {
            end = Math.min(end, comment(line, "//"));
            int block = line.indexOf("/*");
            boolean atEnd = block > 0
                    && line.indexOf("*/", block) == line.stripTrailing().length() - 2;
            end = atEnd ? Math.min(end, block) : end;
        }
        return line.substring(0, end);
    }

    /** Where the sign first opens a comment after other text, or else the end of the line. */
    private static int comment(String line, String sign) {
        int at = line.indexOf(sign);
        for (int tried = 0; at > 0 && tried < SIGNS_TRIED && !opensComment(line, at); tried++) {
            at = line.indexOf(sign, at + sign.length());
        }
        return at > 0 ? at : line.length();
    }

    /** A # or // opens none in an address, in Verilog's "#(" or VHDL's 16#11B#, or within brackets that close further on in its line. */
    static boolean opensComment(String line, int at) {
        return !line.startsWith("://", at - 1)
                && !line.startsWith("#(", at)
                && !(line.charAt(at) == '#' && isInNumber(line, at))
                && !isInBrackets(line, at);
    }

    private static boolean isInNumber(String line, int at) {
        Matcher based = BASED.matcher(line).region(Math.max(0, at - REACH), Math.min(line.length(), at + REACH));
        while (based.find() && based.start() < at) {
            if (based.end() > at) {
                return true;
            }
        }
        return false;
    }

    private static boolean isInBrackets(String line, int at) {
        int open = 0;
        for (int i = Math.max(0, at - REACH); i < at; i++) {
            open += Tokens.nesting(line.charAt(i));
        }
        for (int i = at, depth = 0; open > 0 && i < Math.min(line.length(), at + REACH); i++) {
            depth += Tokens.nesting(line.charAt(i));
            if (depth < 0) {
                // The bracket of "// 1) first" closes nothing.
                return !line.substring(at, i).matches("(?:#|//) \\w");
            }
        }
        return false;
    }

    /** A value without the separators and the quotes around it. */
    static String trimmed(String value) {
        int start = 0;
        int end = value.length();
        while (start < end && isPadding(value.charAt(start))) {
            start++;
        }
        while (end > start && isPadding(value.charAt(end - 1))) {
            end--;
        }
        String text = value.substring(start, end);
        boolean quoted = text.startsWith("\"") && text.indexOf('"', 1) == text.length() - 1;
        return clean(quoted ? text.substring(1, text.length() - 1) : text);
    }

    private static boolean isPadding(char c) {
        return c == ',' || c == ';' || Character.isWhitespace(c);
    }

    /** Also drops the marks with which spreadsheets keep a long number as text. */
    static String clean(String cell) {
        String text = cell.replace('\u00a0', ' ').strip();
        if (!text.startsWith("=") && !text.startsWith("'")) {
            return text;
        }
        Matcher guard = TEXT_GUARD.matcher(text);
        return guard.matches() ? guard.group(guard.group(1) == null ? 2 : 1) : text;
    }
}
