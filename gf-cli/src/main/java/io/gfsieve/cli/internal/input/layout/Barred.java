package io.gfsieve.cli.internal.input.layout;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/** Rows of Markdown and of drawn boxes, whose outer bars are no columns; and rows of LaTeX, whose bar is an ampersand. */
record Barred(char bar) implements Splitter {
    private static final Pattern END_OF_ROW =
            Pattern.compile("\\\\\\\\(?:\\[[^\\]]*+\\])?\\s*+(?:%.*+|\\\\\\p{L}[^&]*+)?$");

    private static final Pattern FONT = Pattern.compile("\\\\(?:text(?:bf|tt|it)|mathtt)\\{([^{}]*+)\\}");

    @Override
    public List<String> split(String row) {
        if (!isRow(row)) {
            return List.of();
        }
        String text = row.replace('│', '|')
                .replace("\\" + bar, "/")
                .replace("\\hline", "")
                .strip();
        text = text.contains("\\\\") ? END_OF_ROW.matcher(text).replaceFirst("") : text;
        List<String> cells = new ArrayList<>();
        for (int start = text.startsWith("|") ? 1 : 0; start < text.length(); ) {
            int end = text.indexOf(bar, start) < 0 ? text.length() : text.indexOf(bar, start);
            cells.add(unmarked(Cells.clean(text.substring(start, end))));
            start = end + 1;
        }
        return Cells.withoutEmptyEnd(cells);
    }

    @Override
    public boolean isRow(String line) {
        return line.indexOf(bar) >= 0 || (bar == '|' && line.indexOf('│') >= 0);
    }

    private static String unmarked(String cell) {
        String text = cell.replace("<sup>", "^").replace("</sup>", "");
        text = text.contains("\\") ? FONT.matcher(text).replaceAll("$1") : text;
        for (String mark : List.of("**", "*", "`", "$")) {
            if (text.length() > 2 * mark.length() && text.startsWith(mark) && text.endsWith(mark)) {
                text = text.substring(mark.length(), text.length() - mark.length())
                        .strip();
            }
        }
        return text;
    }
}
