package io.gfsieve.cli.internal.input.layout;

import io.gfsieve.cli.internal.input.SequenceTerms;
import java.util.ArrayList;
import java.util.List;

/** Keeps the first rows of what is being read as a sequence, to notice a table that has no header. */
final class SequenceRows {
    static final String ADVICE = "if the input is a table, choose a column with --column";

    private static final int MOST_ROWS = 30;
    private static final int MOST_CELLS = 100;

    /** Three rows show that the first column counts. Among the others, so few could do that by chance. */
    private static final int SURE_ROWS = 6;

    private final List<List<String>> rows = new ArrayList<>();
    private List<String> row = new ArrayList<>();
    private long firstLine;
    private boolean hasColumns;

    void add(String word, long line) {
        if (rows.size() < MOST_ROWS && row.size() < MOST_CELLS) {
            firstLine = firstLine == 0 ? line : firstLine;
            row.add(word);
        }
    }

    /** A row ends at a line break or a bracket. */
    void end() {
        if (!row.isEmpty()) {
            hasColumns |= row.size() > 1;
            rows.add(row);
            row = new ArrayList<>();
        }
    }

    /** Whether a row has had several cells. */
    boolean hasColumns() {
        return hasColumns;
    }

    void warnOfIndex(SequenceTerms terms) {
        // The first row may be a header of numbers, and the last may be short.
        List<List<String>> body = rows.size() > SURE_ROWS ? rows.subList(1, rows.size() - 1) : rows;
        int width = body.size() < 3 ? 0 : body.get(0).size();
        if (width < 2 || body.stream().anyMatch(cells -> cells.size() != width)) {
            return;
        }
        for (int column = 0; column < (rows.size() < SURE_ROWS ? 1 : width); column++) {
            if (countsUp(body, column)) {
                terms.warn(
                        firstLine,
                        "column " + (column + 1) + " of each row looks like its number, and was read as a term; "
                                + ADVICE);
                return;
            }
        }
    }

    /** Whether it rises in equal steps. */
    private static boolean countsUp(List<List<String>> rows, int column) {
        long[] numbers = rows.stream()
                .map(cells -> cells.get(column))
                .filter(cell -> cell.matches("\\d{1,18}(\\.0*+)?|\\d\\.\\d++e\\+0\\d"))
                .mapToLong(cell -> (long) Double.parseDouble(cell))
                .toArray();
        boolean even = numbers.length == rows.size() && numbers[1] > numbers[0];
        for (int i = 2; even && i < numbers.length; i++) {
            even = numbers[i] - numbers[i - 1] == numbers[1] - numbers[0];
        }
        return even;
    }
}
