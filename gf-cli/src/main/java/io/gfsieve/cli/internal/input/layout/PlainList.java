package io.gfsieve.cli.internal.input.layout;

import io.gfsieve.Notation;
import io.gfsieve.cli.internal.input.Entry;
import io.gfsieve.cli.internal.input.Lines;
import io.gfsieve.cli.internal.input.Lines.Line;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A polynomial a line, with a label or without; and sums and arrays, which may take many lines.
 *
 * @param columns those of the header that names the list, or null
 */
record PlainList(Lines lines, @Nullable Columns columns, Request request) implements Layout {
    private static final Pattern NUMBER_ITEM = Pattern.compile("(?:- ++){1,2}-?[0-9]++");

    @Override
    public void read() throws IOException {
        Notation notation = columns == null ? null : columns.notation();
        boolean inCode = false;
        Line first = lines.peek(0);
        String before = "";
        for (Line line = first; line != null && !isPast(line, Objects.requireNonNull(first)); line = lines.peek(0)) {
            ArrayStart array = ArrayStart.in(line.text());
            if (array != null) {
                new ArrayEntries(request, array.name(), notation, columns == null).read(lines, array);
                inCode |= !array.name().isEmpty();
                before = "";
            } else if (line.cut()) {
                lines.skipLong(request::add);
            } else if (isHeaded() && isNumberItem(line)) {
                numberItems(notation);
            } else {
                lines.skip(1);
                String text = Cells.bare(line.text());
                // Under a key, as in YAML, a dash marks an item.
                text = isHeaded() && text.startsWith("- ") ? Cells.trimmed(text.substring(2)) : text;
                if ((inCode && !isData(text)) || isKeyAbove(line, text)) {
                    Asides.passOver(line.number(), line.text(), request);
                } else if (columns == null
                        || !(columns.header().contains(text) || Asides.isTotal(line, text, "", lines, request))) {
                    Wrapping.doubtSign(line.number(), text, before, request);
                    before = Wrapping.whole(line, text, lines);
                    LoneValue.add(line.number(), before, notation, request);
                }
            }
        }
    }

    /** Whether it is a key alone, and what belongs to that key is indented below it. */
    private boolean isKeyAbove(Line line, String text) throws IOException {
        Line next = text.endsWith(":") && Tokens.isWord(text) ? lines.peek(0) : null;
        return next != null && margin(next) > margin(line);
    }

    private static boolean isNumberItem(Line line) {
        return NUMBER_ITEM.matcher(Cells.bare(line.text())).matches();
    }

    /** YAML may write one polynomial's taps or coefficients as a list with an item on each line. */
    private void numberItems(@Nullable Notation notation) throws IOException {
        List<Entry> items = new ArrayList<>();
        boolean nested = false;
        for (Line line = lines.peek(0);
                line != null && isNumberItem(line) && items.size() < ArrayParser.MAX_ITEMS;
                line = lines.peek(0)) {
            String text = Cells.bare(line.text());
            if (text.startsWith("- - ") && !items.isEmpty()) {
                break;
            }
            nested |= text.startsWith("- - ");
            lines.skip(1);
            items.add(Entry.of(line.number(), text.substring(text.lastIndexOf(' ') + 1), notation));
        }
        List<String> numbers = items.stream().map(Entry::text).toList();
        boolean one = (Labels.isList(notation) || Labels.isList(request.notation()) || numbers.contains("1"))
                && ArrayEntries.isOne(numbers, notation, request);
        if (one || nested) {
            request.add(Entry.of(items.get(0).line(), "[" + String.join(",", numbers) + "]", notation));
        } else {
            items.forEach(request::add);
        }
    }

    /** A list under a key ends with its indentation, as in YAML. Any other that was asked for by name ends at a paragraph of words. */
    private boolean isPast(Line line, Line first) {
        if (line.number() == first.number()) {
            return false;
        }
        if (request.columnName() == null) {
            return isHeaded() && margin(line) < margin(first) && line.text().contains(":");
        }
        String text = Cells.bare(line.text());
        return isHeaded()
                ? margin(line) < margin(first) || (text.endsWith(":") && margin(first) == 0)
                : line.above().blank() && Asides.isProse(text) && !claims(line);
    }

    private boolean isHeaded() {
        return columns != null
                && columns.header().size() == 1
                && columns.header().get(0).endsWith(":");
    }

    private static int margin(Line line) {
        String text = line.text().stripLeading();
        return line.text().length() - text.length() + (text.startsWith("- ") ? 2 : 0);
    }

    @Override
    public boolean claims(Line line) {
        String text = Cells.bare(line.text());
        return !isHeaded() && (isData(text) || Asides.isValue(text, request) || Labelled.in(text, request) != null);
    }

    /** What starts with a digit or has a power is no statement, so it is reported if it cannot be read. */
    private static boolean isData(String text) {
        return !text.isEmpty()
                && (Character.isDigit(text.charAt(0)) || (Tokens.isTelling(text) && !Asides.isProse(text)));
    }
}
