package io.gfsieve.cli.internal.input.layout;

import io.gfsieve.cli.internal.input.Entry;
import io.gfsieve.cli.internal.input.Lines;
import io.gfsieve.cli.internal.input.Lines.Line;
import io.gfsieve.cli.internal.input.Remark;
import io.gfsieve.internal.errors.Messages;
import java.io.IOException;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Chooses the layout that a file starts with, if no column was asked for by name. It looks at as few lines as will do, and deals
 * with those above the data.
 */
record LayoutChooser(Lines lines, Request request, Blocks blocks) {
    /** So many lines are looked at together. If all are titles, the search goes on below them. */
    private static final int HEAD_LINES = 30;

    Layout choose() throws IOException {
        boolean afterData = false;
        boolean longHead = false;
        int index = 0;
        for (Line line = lines.peek(0); line != null; line = lines.peek(index)) {
            Layout layout = startingAt(index, line);
            if (layout != null) {
                return layout;
            }
            // A title may look like data, but hardly two running.
            boolean data = isLabelled(line) || isNumberedRow(line);
            if (line.isLong() || isPolynomial(line) || (data && afterData)) {
                return withoutHeader(index + 1);
            }
            afterData = data;
            if (++index == HEAD_LINES && !isTitle(0)) {
                break;
            }
            if (index == HEAD_LINES) {
                leadIn(1);
                index--;
                longHead = true;
            }
        }
        while (longHead && index > 0 && isTitle(0)) {
            leadIn(1);
            index--;
        }
        return withoutHeader(index);
    }

    /** The layout that announces itself in this line, or null. */
    private @Nullable Layout startingAt(int index, Line line) throws IOException {
        Layout layout = blocks.withoutHeaderLine(index, line);
        if (layout == null && ArrayStart.in(line.text()) != null) {
            layout = new PlainList(lines, null, request);
        } else if (layout == null && blocks.headerAt(index) != null) {
            return underHeader(index);
        }
        if (layout != null) {
            leadIn(index);
        }
        return layout;
    }

    /** A title can name a notation too, so the last header before the data wins. */
    private Layout underHeader(int first) throws IOException {
        int at = first;
        TableReader table = Objects.requireNonNull(blocks.headerAt(at));
        for (int i = at + 1; i < first + HEAD_LINES && lines.peek(i) != null; i++) {
            TableReader later = table.columns().header().size() > 1 && table.holdsPolynomial(line(i).text())
                    ? null
                    : blocks.headerAt(i);
            if (later != null) {
                table = later;
                at = i;
            } else if (line(i).isLong() || !table.hasWords(line(i).text()) || isLabelled(line(i))) {
                break;
            }
        }
        for (int i = 0; i < at; i++) {
            Asides.aboveHeader(line(i).number(), line(i).text(), request);
        }
        Asides.header(line(at), request);
        lines.skip(at + 1);
        return blocks.layoutOf(table);
    }

    /** Chooses by the first line of data among so many. */
    private Layout withoutHeader(int seen) throws IOException {

        if (seen > 0 && request.hasColumn() && !line(seen - 1).cut()) {
            return numbered(seen);
        }
        int first = 0;
        while (first < seen && isTitle(first)) {
            first++;
        }
        // With no data in sight, every line is reported as unreadable.
        first = first == seen ? 0 : first;
        if (first > 0 && !line(first).isLong()) {
            Headers.refuseUnknown(line(first - 1).text(), line(first).text(), request);
        }
        leadIn(first);
        if (seen > 0 && !line(0).cut()) {
            TableReader own = Headless.ownListing(line(0).text(), request);
            if (own != null) {
                return blocks.layoutOf(own);
            }
        }
        if (seen > 0 && !line(0).isLong()) {
            Headless.refuseColumns(lines, request);
            doubtLabel();
        }
        return new PlainList(lines, null, request);
    }

    /** The last row that was seen is the least likely to be a title, so it shows how the columns are parted. */
    private Layout numbered(int seen) throws IOException {
        TableReader table = null;
        for (int i = seen - 1; i >= 0 && table == null; i--) {
            table = Headless.numbered(line(i).text(), request);
        }
        if (table == null) {
            throw new UnreadableFile("column " + (request.columnIndex() + 1)
                    + " holds no polynomial; the input starts with " + Messages.quote(line(0).text()));
        }
        for (int left = seen; left > 1 && isAbove(table, line(0).text()); left--) {
            Asides.title(line(0).number(), line(0).text(), request);
            lines.skip(1);
        }
        return blocks.layoutOf(table);
    }

    private boolean isAbove(TableReader table, String line) {
        return (isNames(Cells.bare(line)) && !table.holdsPolynomial(line))
                || (table.hasWords(line) && !Asides.holdsPolynomial(line, request));
    }

    private boolean isTitle(int index) throws IOException {
        Line line = line(index);
        String text = Cells.bare(line.text());
        if (line.isLong()
                || isPolynomial(line)
                || (Wrapping.goesOn(line.text().strip(), 0) && (Tokens.hasDigit(text) || text.endsWith("[")))) {
            return false;
        }
        if (text.length() == 1
                && lines.peek(index + 1) != null
                && line(index + 1).text().startsWith(text)) {
            // It is the variable.
            return false;
        }
        Labelled labelled = Labelled.in(text, request);
        if (labelled != null) {
            // Among other labelled values, even an unlikely one is data.
            Line next = labelled.isLikelyData(request) ? null : lines.peek(index + 1);
            return !labelled.isLikelyData(request)
                    && !(next != null && isLabelled(next) && labelled.isAlike(labelled(next)));
        }
        return (Asides.isProse(text) || isNames(text)) && !Asides.isRow(text, request);
    }

    /** "AES 283" above bare values may yet be a title. */
    private void doubtLabel() throws IOException {
        Labelled labelled = isPolynomial(line(0)) ? null : labelled(line(0));
        Line next = labelled == null || labelled.isTelling() ? null : lines.peek(1);
        if (labelled != null && next != null && isPolynomial(next)) {
            request.remark(
                    line(0).number(),
                    Remark.Kind.LABEL_OR_TITLE,
                    " was read as a label and the polynomial " + labelled.value()
                            + "; if it is a title, put # before it");
        }
    }

    /** Deals with the lines above data that has no header line. */
    private void leadIn(int count) throws IOException {
        for (int i = 0; i < count; i++) {
            Line line = line(i);
            Labelled labelled = isLabelled(line) ? labelled(line) : null;
            if (labelled != null && !request.hasColumn()) {
                LoneValue.add(line.number(), Cells.bare(line.text()), null, request);
            } else if (isTitle(i) || !Tokens.hasDigit(line.text())) {
                Asides.title(line.number(), line.text(), request);
            } else if (!Asides.passOver(line.number(), line.text(), request)) {
                request.add(Entry.of(line.number(), Cells.bare(line.text())));
            }
        }
        lines.skip(count);
    }

    private boolean isPolynomial(Line line) {
        return Asides.isValue(Cells.bare(line.text()), request);
    }

    private boolean isNames(String text) {
        return Asides.isNames(text, request);
    }

    private @Nullable Labelled labelled(Line line) {
        return Labelled.in(Cells.bare(line.text()), request);
    }

    private boolean isLabelled(Line line) {
        Labelled labelled = line.isLong() ? null : labelled(line);
        return labelled != null && labelled.isLikelyData(request);
    }

    private boolean isNumberedRow(Line line) {
        return request.columnIndex() >= 0 && !line.isLong() && Headless.numbered(line.text(), request) != null;
    }

    private Line line(int index) throws IOException {
        return Objects.requireNonNull(lines.peek(index));
    }
}
