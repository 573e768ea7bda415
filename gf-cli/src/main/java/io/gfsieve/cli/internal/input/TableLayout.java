package io.gfsieve.cli.internal.input;

import io.gfsieve.Notation;
import java.io.IOException;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Where a text file keeps its polynomials.
 *
 * @param header the header's cells, or none
 * @param widthColumn the column that gives each row's width, or -1
 */
record TableLayout(
        char delimiter,
        int column,
        List<String> header,
        @Nullable Notation notation,
        int widthColumn) {
    /** A quoted cell may span this many lines; past that the quote is taken for a slip. */
    private static final int MAX_ROW_LINES = 20;

    private static final Pattern TOTAL = Pattern.compile("(?i)((grand )?totals?|sum):?");

    static TableLayout headless(char delimiter, int column, @Nullable Notation notation) {
        return new TableLayout(delimiter, column, List.of(), notation, -1);
    }

    void read(Lines lines, Consumer<Entry> action, Consumer<String> warnings) throws IOException {
        for (Lines.Line line = lines.next(); line != null; line = lines.next()) {
            if (line.text().length() > Source.LONGEST_TEXT) {
                String problem = "the line is longer than " + Source.LONGEST_TEXT + " characters";
                action.accept(Entry.bad(line.number(), line.text().substring(0, 40), problem));
                continue;
            }
            List<String> cells = delimiter == Cells.NONE ? List.of(Cells.bare(line.text())) : row(line, lines);
            if (cells == null) {
                action.accept(Entry.bad(line.number(), line.text(), "a quote is never closed"));
            } else if (isTotal(cells) && lines.peek(0) == null) {
                warnings.accept("line " + line.number() + " was taken for a total, and not checked");
            } else if (header.isEmpty() || !cells.equals(header)) {
                // Listings that were joined repeat their header.
                action.accept(entry(line, cells));
            }
        }
    }

    /** A spreadsheet's sum under a column of decimal equivalents would pass for one more polynomial. */
    private boolean isTotal(List<String> cells) {
        return !header.isEmpty()
                && !cells.isEmpty()
                && TOTAL.matcher(cells.get(0)).matches();
    }

    private @Nullable List<String> row(Lines.Line first, Lines lines) throws IOException {
        String text = first.text();
        for (int more = 0; more < MAX_ROW_LINES; more++) {
            List<String> cells = Cells.split(text, delimiter);
            // A cell's true closing quote ends the cell. Any other belongs to a later row, which must not be swallowed.
            if (cells != null && (more == 0 || closesCell(text))) {
                lines.skip(more);
                return Cells.withoutEmptyEnd(cells);
            }
            Lines.Line next = cells == null ? lines.peek(more) : null;
            if (next == null) {
                break;
            }
            text += "\n" + next.text();
        }
        return null;
    }

    private boolean closesCell(String text) {
        String last = text.substring(text.lastIndexOf('\n') + 1).replace("\"\"", "");
        int after = last.indexOf('"') + 1;
        return after == last.length() || last.charAt(after) == delimiter;
    }

    private Entry entry(Lines.Line line, List<String> cells) {
        if (!header.isEmpty() && cells.size() > header.size()) {
            String problem = "the row has " + cells.size() + " cells and the header " + header.size()
                    + "; put quotes around a value that holds the delimiter";
            return Entry.bad(line.number(), line.text(), problem);
        }
        if (column >= cells.size() || cells.get(column).isEmpty()) {
            return Entry.bad(line.number(), line.text(), "column " + (column + 1) + " is empty");
        }
        String width = widthColumn >= 0 && widthColumn < cells.size() ? cells.get(widthColumn) : null;
        return new Entry(line.number(), cells.get(column), notation, width, null);
    }
}
