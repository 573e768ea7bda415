package io.gfsieve.cli.internal.input.layout;

import io.gfsieve.cli.internal.input.Lines;
import io.gfsieve.cli.internal.input.Lines.Line;
import java.io.IOException;
import java.util.Objects;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Goes through a file from block to block: tables, arrays, records and JSON, wherever they stand. Every line that belongs to
 * none goes to {@link Asides}.
 */
record Blocks(Lines lines, Request request) {
    /** A header within other text has to be borne out by one of so many rows. */
    private static final int ROWS_TRIED = 3;

    /** The heading of a section, as in INI and TOML, which is no array. */
    private static final Pattern SECTION = Pattern.compile("\\s*+\\[++\\p{L}[-\\w. ]*+\\]++\\s*+");

    /** Reads all the lines that are left. {@code first} is the block that starts in the next line, if that is known. */
    void read(@Nullable Layout first) throws IOException {
        Layout last = first;
        if (first != null && lines.peek(0) != null) {
            first.read();
        }
        for (Line line = lines.peek(0); line != null; line = lines.peek(0)) {
            Layout json = last instanceof JsonEntries && last.claims(line)
                    ? last
                    : JsonEntries.startAt(lines, 0) ? new JsonEntries(lines, request) : null;
            ArrayStart array = json != null || SECTION.matcher(line.text()).matches() ? null : arrayAt(line);
            Layout next = array == null && json == null ? next(line, last == null) : json;
            if (array != null) {
                new ArrayEntries(request, array.name(), null, true).read(lines, array);
                request.keys().splitRecord();
            } else if (next != null || (last != null && last.claims(line))) {
                last = next == null ? Objects.requireNonNull(last) : next;
                last.read();
            } else if (line.cut()) {
                lines.skipLong(request::add);
            } else {
                lines.skip(1);
                Asides.passOver(line.number(), line.text(), request);
            }
        }
    }

    /** An array with no name of its own, in a statement with the name that was asked for, may have that name. */
    private @Nullable ArrayStart arrayAt(Line line) throws IOException {
        boolean continues = request.columnName() != null && request.sought().continues(line);
        ArrayStart array = ArrayStart.at(lines, request);
        return continues && array != null && array.name().isEmpty() ? null : array;
    }

    /** The block that starts in the next line, or null. Its header is taken. */
    private @Nullable Layout next(Line line, boolean isFirst) throws IOException {
        Layout layout = withoutHeaderLine(0, line);
        TableReader table = layout == null ? headerAt(0) : null;
        if (table == null || !isBorneOut(table, isFirst && line.number() == 1)) {
            return layout;
        }
        Asides.header(line, request);
        lines.skip(1);
        return layoutOf(table);
    }

    /** Source code and prose have the name between commas too. A title can have it, and then the header follows. */
    private boolean isBorneOut(TableReader table, boolean opensFile) throws IOException {
        for (int i = 1; i <= ROWS_TRIED; i++) {
            Line row = lines.peek(i);
            if (row == null || headerAt(i) != null) {
                return false;
            }
            if (table.holdsPolynomial(row.text()) || (i == 1 && table.isRuledOff(row)) || table.isListOver(row)) {
                return true;
            }
        }
        return opensFile;
    }

    /** The records, or the table with its header in a comment, that start so many lines ahead; or null. */
    @Nullable
    Layout withoutHeaderLine(int index, Line line) throws IOException {
        if (JsonEntries.startAt(lines, index)) {
            return new JsonEntries(lines, request);
        }
        if (!line.cut() && KeyValues.startAt(lines, index, request)) {
            return new KeyValues(lines, request);
        }
        TableReader commented = line.isLong() ? null : Headers.inComments(line, request);
        return commented == null ? null : layoutOf(commented);
    }

    /** The table whose header stands so many lines ahead, or null. */
    @Nullable
    TableReader headerAt(int index) throws IOException {
        Line line = lines.peek(index);
        if (line == null
                || line.isLong()
                || !Headers.hasName(line.text(), request)
                || Asides.isValue(Cells.bare(line.text()), request)) {
            return null;
        }
        Line row = lines.peek(index + 1);
        return Headers.of(line.text(), row == null ? "" : row.text(), request);
    }

    Layout layoutOf(TableReader table) {
        return table.splitter().equals(Headers.WHOLE)
                ? new PlainList(lines, table.columns(), request)
                : new TableRows(lines, table);
    }
}
