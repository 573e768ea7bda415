package io.gfsieve.cli.internal.input.layout;

import io.gfsieve.Notation;
import io.gfsieve.cli.internal.input.Entry;
import io.gfsieve.cli.internal.input.Lines;
import io.gfsieve.cli.internal.input.Lines.Line;
import io.gfsieve.cli.internal.input.Remark.Kind;
import io.gfsieve.cli.internal.input.layout.ArrayParser.ArrayItem;
import io.gfsieve.cli.internal.input.layout.Characters.Malformed;
import java.io.IOException;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The polynomials in one array: its values, a cell of each of its rows, or the array itself, as [8, 4, 3, 1, 0] is. */
final class ArrayEntries {
    /** As the AES standard writes one. */
    private static final Pattern BYTE = Pattern.compile("\\{\\p{XDigit}{2}\\}");

    private final Request request;
    private final String name;
    private final @Nullable Notation notation;

    /** Whether {@code --column} still has to be found, and did not name this array or the list that it is in. */
    private final boolean byColumn;

    private @Nullable Columns header;
    private boolean afterRow;

    /** The notation is that of the header above the array, if any. */
    ArrayEntries(Request request, String name, @Nullable Notation notation, boolean byColumn) {
        this.request = request;
        this.name = name;

        this.notation = notation == null ? Labels.notationOf(name) : notation;
        this.byColumn = byColumn && request.hasColumn() && !request.isAskedFor(name);
    }

    /** Whether this is another array than the one that was named, and matters only for what may be nested in it. */
    private boolean isOther() {
        return byColumn && request.columnName() != null;
    }

    /** Reads the array that opens in the next line, and the rest of its last line. */
    void read(Lines lines, ArrayStart start) throws IOException {
        Line first = Objects.requireNonNull(lines.peek(0));
        int close = ArrayStart.closing(first.text(), start.bracket());
        Characters in = new Characters(lines, start.bracket());
        in.seek(line -> !isOther() || request.sought().declarationsIn(line).find());
        try {
            read(in, close < 0 ? "" : first.text().substring(start.bracket(), close + 1));
            if (request.isAskedFor(name)) {
                OtherText.rest(
                        in.line(), Cells.uncommented(" " + in.restOfLine()).strip(), request);
            } else {
                Asides.passOver(in.line(), in.restOfLine(), request);
            }
        } catch (Malformed e) {
            long line = in.line();
            String where = line == first.number() ? "" : " in line " + line;
            String text = first.text().substring(0, Math.min(first.text().length(), 80));
            if (in.hasSeen()) {
                request.add(Entry.bad(first.number(), text, "the list is broken: " + e.getMessage() + where));
            } else {
                request.leftOut().outsideColumn.add(first.number());
            }
            in.leaveLine(line == first.number());
        }
    }

    /** Reads from the opening bracket to the closing one. {@code written} is the text between them, if it is at hand. */
    void read(Characters in, String written) throws IOException, Malformed {
        ArrayItem held =
                readOrHold(in, first -> first.items() != null && first.key().isEmpty());
        if (held != null) {
            whole(held, written);
        }
    }

    /**
     * The items of the array that comes next are held, since they may belong together, as the numbers of one polynomial or row
     * do. If there are too many for that, or the first passes the test, each is read by itself, and the result is null.
     */
    @Nullable
    ArrayItem readOrHold(Characters in, Predicate<ArrayItem> standsAlone) throws IOException, Malformed {
        in.peekToken();
        long line = in.line();
        ArrayParser parser = new ArrayParser(in);
        List<ArrayItem> held = new ArrayList<>();
        long weight = 0;
        boolean apart = false;
        for (ArrayItem item = parser.next(); item != null; item = parser.next()) {
            held.add(item);
            weight += parser.weight();
            apart = apart || weight > 2L * ArrayParser.MAX_ITEMS || (held.size() == 1 && standsAlone.test(item));
            if (apart) {
                held.forEach(this::item);
                held.clear();
            }
        }
        return apart ? null : new ArrayItem(line, name, "", held);
    }

    /** Reads an array that is held whole. */
    void whole(ArrayItem array, String written) {
        List<ArrayItem> items = Objects.requireNonNull(array.items());
        List<String> cells = array.cells();
        if (items.isEmpty()) {
            return;
        }
        if (array.isRecord()) {
            if (request.keys().columnsOf(array.keys()) == null && !isOther()) {
                items.forEach(this::item);
            } else {
                row(array, items);
            }
        } else if (items.get(0).items() != null || isOther()) {
            items.forEach(this::item);
        } else if (!array.isFlat()
                || (byColumn && request.columnIndex() > 0)
                || (isName(cells.get(0)) && cells.size() == 2)) {
            row(array, items);
        } else if ((isOne(cells, notation, request) && !isPadded(cells))
                || (name.isEmpty() && BYTE.matcher(written).matches())) {
            doubtRows(items);
            if (Labels.isPlural(name)
                    && notation == null
                    && request.notation() == null
                    && request.isBinary()
                    && NumberLists.ascends(cells)) {
                request.remark(
                        array.line(),
                        Kind.ARRAY_OR_TAPS,
                        ": the list was read as one polynomial, but its name suggests several;"
                                + " --read-as exponents settles it, and --read-as decimal reads each by itself");
            }
            value(new ArrayItem(array.line(), "", written.isEmpty() ? array.text() : written, null));
        } else {
            if (notation == null && !Labels.isPlural(name) && NumberLists.mayBeTaps(cells, request)) {
                request.remark(
                        array.line(),
                        Kind.ARRAY_OR_TAPS,
                        ": the list was read as " + cells.size()
                                + " polynomials, but with --read-as taps it is one; --read-as decimal confirms this reading");
            }
            if (notation == null && request.notation() == null && cells.size() > 1 && cells.contains("1")) {
                request.remark(
                        array.line(),
                        Kind.ARRAY_OR_TAPS,
                        ": the list was read as " + cells.size() + " polynomials, though 1 is among them;"
                                + " --read-as coefficients or ascending reads it as one, and --read-as decimal confirms this reading");
            }
            items.forEach(this::value);
        }
    }

    /** A table of moduli that is indexed by degree starts with zeros, as no list of exponents does. */
    private boolean isPadded(List<String> cells) {
        return Labels.isPlural(name)
                && request.isBinary()
                && request.notation() == null
                && cells.size() > 2
                && cells.subList(0, 2).equals(List.of("0", "0"))
                && !NumberLists.isClearlyOne(cells, request);
    }

    /** MATLAB and Julia write a matrix with a row on each line, and nothing else between the rows. */
    private void doubtRows(List<ArrayItem> items) {
        Map<Long, Long> perLine = items.stream().collect(Collectors.groupingBy(ArrayItem::line, Collectors.counting()));
        if (perLine.size() > 1
                && items.size() > perLine.size()
                && Set.copyOf(perLine.values()).size() == 1) {
            request.remark(
                    items.get(0).line(),
                    Kind.ARRAY_OR_TAPS,
                    ": the list was read as one polynomial, but its " + perLine.size()
                            + " lines are of one length, and could be one each; put brackets around each, or all on one line");
        }
    }

    /** Whether the numbers of a list make one polynomial. */
    static boolean isOne(List<String> cells, @Nullable Notation notation, Request request) {
        return Labels.isList(notation) || (notation == null && NumberLists.isLikelyOne(cells, request));
    }

    private void item(ArrayItem item) {
        if (item.items() != null && isOther() && !item.key().isEmpty()) {
            new ArrayEntries(request, item.key(), null, true).whole(item, "");
        } else if (item.items() != null) {
            afterRow = true;
            row(item, item.items());
        } else if (!afterRow || !item.value().equals("0")) {
            // Tables end in a 0 so that every row can have a comma after it.
            value(item);
        }
    }

    private void value(ArrayItem item) {
        Labelled labelled = Labelled.keyed(item.key(), item.value());
        if (byColumn && request.columnIndex() > 0) {
            request.add(Entry.bad(item.line(), item.value(), "column " + (request.columnIndex() + 1) + " is empty"));
        } else if (isOther() && !request.isAskedFor(item.key())) {
            if (!OtherText.piece(item.line(), item.key() + " = " + item.value(), request)
                    && Asides.couldBePolynomial(item.value(), request)) {
                request.leftOut().outsideColumn.add(item.line());
            }
        } else if (item.key().isEmpty()) {
            request.add(Entry.of(item.line(), item.value(), notation));
        } else if (labelled.isValue(request)) {
            labelled.add(item.line(), notation, request);
        } else {
            request.add(Entry.bad(item.line(), item.value(), Columns.missing(List.of(item.key()), request)));
        }
    }

    private void row(ArrayItem row, List<ArrayItem> items) {
        if (row.isRecord()) {
            Records.read(row, byColumn, request);
            return;
        }
        List<String> cells = row.cells();
        if (header != null) {
            header.entries(row.line(), row.text(), cells, request).forEach(request::add);
        } else if (items.stream().allMatch(item -> item.items() != null) && request.columnIndex() < 0) {
            items.forEach(this::item);
        } else if (cells.stream().allMatch(this::isName) && Columns.keyed(cells, request) != null) {
            header = Columns.keyed(cells, request);
        } else if (isOther()) {
            items.forEach(this::item);
        } else if (isConway(items) && (!byColumn || request.columnIndex() == 2)) {
            conway(row.line(), cells);
        } else if (byColumn) {
            Columns.numbered(request.columnIndex(), notation)
                    .entries(row.line(), row.text(), cells, request)
                    .forEach(request::add);
        } else {
            unnamedRow(row, cells);
        }
    }

    private void unnamedRow(ArrayItem row, List<String> cells) {
        List<String> values = cells.stream().filter(cell -> !isName(cell)).toList();
        doubtKey(row, cells);
        if (values.size() == 1) {
            value(new ArrayItem(
                    row.line(),
                    cells.size() > 1 ? cells.get(cells.get(0).equals(values.get(0)) ? 1 : 0) : row.key(),
                    values.get(0),
                    null));
        } else if (values.size() == cells.size()
                && (Labels.isList(notation) || NumberLists.isClearlyOne(cells, request))) {
            value(new ArrayItem(row.line(), "", row.text(), null));
        } else {
            request.add(Entry.bad(
                    row.line(),
                    row.text(),
                    "the row has " + cells.size()
                            + " values; choose one with --column, or give --read-as if they are one polynomial"));
        }
    }

    /** A key above all the taps may be the register's width, and so the top tap, unless it is the field's order or the period. */
    private void doubtKey(ArrayItem row, List<String> cells) {
        List<BigInteger> taps =
                request.isBinary() && request.notation() == null ? NumberLists.values(cells) : List.of();
        int key = Tokens.isDigits(row.key()) ? Columns.size(row.key()) : 0;
        int top = taps.size() < 2
                ? 0
                : Collections.max(taps)
                        .min(BigInteger.valueOf(Integer.MAX_VALUE))
                        .intValue();
        if (top > 1 && key > top && (top >= Integer.SIZE || (key != 1L << top && key + 1L != 1L << top))) {
            request.remark(
                    row.line(),
                    Kind.INNER_TAPS,
                    ": " + row.text() + " was read as written, but its key " + key
                            + " may be its top tap; --match with a group named width reads it so, and --read-as settles it");
        }
    }

    /** Lübeck's table of Conway polynomials has rows [p, n, [c0, ..., cn]]. */
    private static boolean isConway(List<ArrayItem> row) {
        List<ArrayItem> coefficients = row.size() == 3 ? row.get(2).items() : null;
        return coefficients != null
                && Tokens.isDigits(row.get(0).value())
                && row.get(1).value().equals(Integer.toString(coefficients.size() - 1));
    }

    private void conway(long line, List<String> cells) {
        if (cells.get(0).equals(request.field().characteristic().toString())) {
            // They are monic, so the end that has a 1 is the top. With a 1 at both ends, the table's own order holds.
            request.add(Entry.of(
                    line, cells.get(2), cells.get(2).endsWith(",1]") ? Notation.ASCENDING : Notation.COEFFICIENTS));
        } else {
            request.remark(
                    line,
                    Kind.OTHER_CHARACTERISTIC,
                    " was skipped: its characteristic is " + cells.get(0) + ", not "
                            + request.field().characteristic());
        }
    }

    private boolean isName(String cell) {
        return Tokens.isWord(cell)
                && !cell.contains(" - ")
                && (request.notation() == null || !request.isPolynomial(cell));
    }
}
