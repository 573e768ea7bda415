package io.gfsieve.cli.internal.input;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Splits one row of a table. A CSV library would read the whole file as one grammar, where a stray quote loses every line
 * after it; here it spoils one.
 */
final class Cells {
    /** The delimiter of a file with one column. */
    static final char NONE = '\n';

    private static final Pattern TEXT_GUARD = Pattern.compile("=\"(.*)\"|'([^']*+)'?");

    private Cells() {}

    /** The cells, trimmed and unquoted; null if a quote is still open at the end. */
    static @Nullable List<String> split(String row, char delimiter) {
        List<String> cells = new ArrayList<>();
        String text = delimiter == ' ' ? row.strip().replaceAll("\\s+", " ") : row;
        StringBuilder cell = new StringBuilder();
        boolean quoted = false;
        boolean blank = true;
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (quoted && text.startsWith("\"\"", i)) {
                cell.append(text.charAt(i++));
            } else if (c == '"' && (quoted || blank)) {
                quoted = !quoted;
            } else if (c == delimiter && !quoted) {
                cells.add(clean(cell.toString()));
                cell.setLength(0);
                blank = true;
            } else {
                cell.append(c);
                blank &= c == ' ';
            }
        }
        cells.add(clean(cell.toString()));
        return quoted ? null : cells;
    }

    /** The cells up to the last that is not empty; none if a quote is left open. With no delimiter, the bare line. */
    static List<String> filled(String row, char delimiter) {
        if (delimiter == NONE) {
            return List.of(bare(row));
        }
        List<String> cells = split(row, delimiter);
        return cells == null ? List.of() : withoutEmptyEnd(cells);
    }

    static List<String> withoutEmptyEnd(List<String> cells) {
        int size = cells.size();
        while (size > 0 && cells.get(size - 1).isEmpty()) {
            size--;
        }
        return cells.subList(0, size);
    }

    /** A line of a plain list, without a comment after it or the empty cells that a spreadsheet leaves around it. */
    static String bare(String line) {
        int end = line.indexOf('#') > 0 ? line.indexOf('#') : line.length();
        end = line.indexOf("//") > 0 ? Math.min(end, line.indexOf("//")) : end;
        int start = 0;
        while (start < end && isPadding(line.charAt(start))) {
            start++;
        }
        while (end > start && isPadding(line.charAt(end - 1))) {
            end--;
        }
        String text = line.substring(start, end);
        boolean quoted = text.startsWith("\"") && text.indexOf('"', 1) == text.length() - 1;
        return clean(quoted ? text.substring(1, text.length() - 1) : text);
    }

    private static boolean isPadding(char c) {
        return c == ',' || c == ';' || Character.isWhitespace(c);
    }

    /** Also drops the marks with which spreadsheets keep a long number as text. */
    private static String clean(String cell) {
        String text = cell.replace('\u00a0', ' ').strip();
        Matcher guard = TEXT_GUARD.matcher(text);
        return guard.matches() ? guard.group(guard.group(1) == null ? 2 : 1) : text;
    }
}
