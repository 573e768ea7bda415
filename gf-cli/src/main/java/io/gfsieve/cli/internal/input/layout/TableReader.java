package io.gfsieve.cli.internal.input.layout;

import io.gfsieve.cli.internal.input.Lines.Line;
import java.util.List;

/** How a table's rows are parted, and which of the cells hold polynomials. */
record TableReader(Splitter splitter, Columns columns, Request request) {
    boolean holdsPolynomial(String row) {
        return columns.holdsPolynomial(splitter.split(row), request);
    }

    /** Whether the row has words where a polynomial should be. */
    boolean hasWords(String row) {
        List<String> cells = splitter.split(row);
        return Asides.isProse(columns.column() < cells.size() ? cells.get(columns.column()) : row)
                && !holdsPolynomial(row);
    }

    /** Whether this first row stands below a rule, as in Markdown. */
    boolean isRuledOff(Line row) {
        return row.above().rule() && columns.header().size() > 1 && splitter.isRow(row.text());
    }

    /** Whether the header is the one name above a list, and this row has a label. */
    boolean isListOver(Line row) {
        return splitter.equals(Headers.WHOLE) && !row.isLong() && Labelled.in(Cells.bare(row.text()), request) != null;
    }
}
