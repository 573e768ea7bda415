package io.gfsieve.cli.internal.input.layout;

import io.gfsieve.cli.internal.input.Encodings;
import io.gfsieve.cli.internal.input.Lines;
import io.gfsieve.cli.internal.input.Lines.Line;
import io.gfsieve.cli.internal.input.SequenceTerms;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Finds the terms of a sequence in a file: all that follows its titles, or the column or array that the user names. */
public final class SequenceFile {
    /** Titles and a header take no more lines than this. */
    private static final int HEAD_LINES = 30;

    /** A word of a title. Mod(1, 3) and a^3 are none, so that over the wrong field they are refused. */
    private static final Pattern NAME = Pattern.compile("\\p{L}[^(^*+]*+|\\P{L}*+\\p{L}\\D*+");

    /** An array, a call, a number, or the end of the line. */
    private static final Pattern VALUE = Pattern.compile("\\s*+(?:[\\w.!]*+(?: \\w++)?[\\[({]|['\"]?[-\\d]|$)");

    /** One value, which the end of its line or its record follows, or the next key. */
    private static final Pattern FIELD = Pattern.compile("\\s*+([\"']?)([^\\s,;\"'\\[\\](){}]++)\\1"
            + "(?=[\\s,;]*+(?:$|[})]|[\"']?\\p{L}[\\w.]*+[\"']?\\s*+[:=]))");

    private final Lines lines;
    private final SequenceTerms terms;

    private SequenceFile(Lines lines, SequenceTerms terms) {
        this.lines = lines;
        this.terms = terms;
    }

    /** {@code column} is the value of {@code --column}, or null. Raises {@link IllegalArgumentException} for a bad file. */
    public static void read(InputStream stream, @Nullable String column, SequenceTerms terms) throws IOException {
        SequenceFile file = new SequenceFile(new Lines(Encodings.decode(stream), 1), terms);
        if (column == null) {
            file.whole();
        } else if (column.matches("-?[0-9]{1,9}")) {
            file.numbered(Integer.parseInt(column));
        } else {
            file.named(column);
        }
    }

    private void whole() throws IOException {
        List<Line> head = head();
        int titles = 0;
        while (titles < head.size() && isTitle(head, titles)) {
            String header = head.get(titles++).text();
            List<String> names = titles < head.size() ? columns(header, head.get(titles)) : List.of();
            if (!names.isEmpty()) {
                throw new IllegalArgumentException("the input is a table with the columns " + String.join(", ", names)
                        + "; choose one with --column, or if that line is a title, put # before it");
            }
        }
        if (titles > 0 && lines.peek(titles) == null) {
            // With no terms below them, the last line may be "bits: 0110". Otherwise the first is at fault.
            titles = SequenceText.afterLabel(head.get(titles - 1).text()) > 0 ? titles - 1 : 0;
        }
        skipTitles(head.subList(0, titles == HEAD_LINES ? 0 : titles));
        if (titles + 1 < head.size()) {
            Line first = head.get(titles);
            if (first.above().comments().stream()
                    .anyMatch(comment -> !columns(comment.unsigned(), first).isEmpty())) {
                terms.warn(
                        first.number(),
                        "a comment above it could be a table's header, but all the cells were read as terms;"
                                + " --column chooses one column");
            }
        }
        if (lines.peek(0) != null) {
            new SequenceText(lines, terms, false).read(0);
        }
    }

    /** The first lines, as far as they are short enough for a title or a row. */
    private List<Line> head() throws IOException {
        List<Line> head = new ArrayList<>();
        for (Line line = lines.peek(0);
                line != null && !line.isLong() && head.size() < HEAD_LINES;
                line = lines.peek(head.size())) {
            head.add(line);
        }
        return head;
    }

    /** A title has names, at least as many as terms, and gives none to an array. */
    private boolean isTitle(List<Line> head, int index) {
        String text = head.get(index).text();
        int label = SequenceText.afterLabel(text);
        if (label > 0 && text.substring(label).matches(".*[\\[{(].*")) {
            return false;
        }
        List<String> words = SequenceText.words(text);
        if (words.isEmpty()) {
            // Before a separator, a # opens no comment: it may name a column.
            return text.startsWith("#");
        }
        long names = words.stream()
                .filter(word -> isName(word) || isLoneLetter(word, head.subList(index + 1, head.size())))
                .count();
        return names > 0 && names >= words.stream().filter(terms::accepts).count();
    }

    private boolean isName(String word) {
        return NAME.matcher(word).matches() && !terms.accepts(word);
    }

    /** The header "s" would pass for the generator, but no term below it has that letter. */
    private boolean isLoneLetter(String word, List<Line> below) {
        return terms.notation() == null
                && word.matches("\\p{L}")
                && below.stream()
                        .flatMap(line -> SequenceText.words(line.text()).stream())
                        .noneMatch(term -> term.matches("(?:.*\\W)?" + word + "(?:\\W.*)?"));
    }

    /** The names of a header that fits a row of several cells; none if it does not. */
    private static List<String> columns(String header, Line row) {
        for (Splitter splitter : SequenceTable.splitters(header)) {
            List<String> names = splitter.split(header);
            List<String> cells = splitter.split(row.text());
            if (names.size() == cells.size()
                    && cells.stream().filter(cell -> !cell.isEmpty()).count() > 1
                    && Tokens.hasDigit(row.text())) {
                return names;
            }
        }
        return List.of();
    }

    private void skipTitles(List<Line> titles) {
        for (Line title : titles) {
            terms.warn(title.number(), "'" + Cells.bare(title.text()) + "' was skipped as a header");
        }
        lines.skip(titles.size());
    }

    private void numbered(int number) throws IOException {
        if (number < 1) {
            throw new IllegalArgumentException("--column " + number + " does not exist: columns are numbered from 1");
        }
        List<Line> head = head();
        // The middle line is the least likely to be a title or a footer.
        String model = head.isEmpty() ? "" : head.get(head.size() / 2).text();
        Splitter splitter = SequenceTable.splitters(model).get(0);
        List<String> usual = splitter.split(model);
        SequenceTable table = new SequenceTable(splitter, number - 1, usual.size());
        int width = usual.size();
        int titles = 0;
        for (; titles < head.size(); titles++) {
            List<String> cells = splitter.split(head.get(titles).text());
            String cell = table.cell(cells);
            // "Table 3" has a term in its second cell, but no index in its first.
            boolean unlike =
                    !cell.isEmpty() && number > 1 && Tokens.isDigits(usual.get(0)) && !Tokens.isDigits(cells.get(0));
            if (!cell.isEmpty()
                    && !unlike
                    && !isName(cell)
                    && !isLoneLetter(cell, head.subList(titles + 1, head.size()))) {
                break;
            }
            width = Math.max(width, cells.size());
        }
        if (titles == head.size()) {
            throw new IllegalArgumentException("column " + number + " holds no terms");
        }
        skipTitles(head.subList(0, titles));
        new SequenceTable(splitter, number - 1, width).read(lines, terms);
    }

    private void named(String name) throws IOException {
        SoughtName sought = new SoughtName(name);
        for (Line line = lines.peek(0); line != null && line.number() <= SequenceTerms.MOST; line = lines.peek(0)) {
            if (isRecord(sought, line)) {
                records(sought, name);
                return;
            }
            int start = valueOf(sought, line.text());
            if (start >= 0) {
                new SequenceText(lines, terms, true).read(start);
                doubtAnother(sought, name);
                return;
            }
            SequenceTable table = null;
            for (Lines.Comment comment : line.above().comments()) {
                table = table == null ? table(name, comment.unsigned(), line) : table;
            }
            if (table == null) {
                lines.skip(1);
                table = table(name, line.text(), lines.peek(0));
            }
            if (table == null && line.text().startsWith("  ")) {
                // pandas and R print no name above their index.
                table = table(name, "_" + line.text().substring(1), lines.peek(0));
            }
            if (table != null) {
                table.read(lines, terms);
                return;
            }
        }
        throw new IllegalArgumentException("no column or array of terms is named '" + name + "'");
    }

    /** Whether the next line gives the name one term, and no bare terms go on below it. */
    private boolean isRecord(SoughtName sought, Line line) throws IOException {
        Matcher given = sought.declarationsIn(line.text());
        Matcher value = FIELD.matcher(line.text());
        if (!given.find()
                || !value.region(given.end(), line.text().length()).lookingAt()
                || !terms.accepts(value.group(2))) {
            return false;
        }
        Line next = lines.peek(1);
        return next == null
                || next.text().matches(".*[:=].*")
                || SequenceText.words(next.text()).stream().limit(1).noneMatch(terms::accepts);
    }

    /** Takes every value that the rest of the file gives to the name. */
    private void records(SoughtName sought, String name) throws IOException {
        int values = 0;
        for (Line line = lines.peek(0); line != null; lines.skip(1), line = lines.peek(0)) {
            if (line.cut() || line.number() > 20L * SequenceTerms.MOST) {
                throw SequenceTerms.tooLong();
            }
            Matcher value = FIELD.matcher(line.text());
            for (Matcher given = sought.declarationsIn(line.text()); given.find(); ) {
                if (!value.region(given.end(), line.text().length()).lookingAt()) {
                    throw new IllegalArgumentException(
                            "line " + line.number() + ": " + name + " has no single value here, as it has at first");
                }
                terms.add(value.group(2), line.number());
                if (++values == 2 && terms.count() > values) {
                    terms.warn(line.number(), name + " is given a value again, and all its values were joined");
                }
            }
        }
    }

    /** Where terms start that a line gives to the name; or -1. A name and a colon alone are a header. */
    private static int valueOf(SoughtName name, String line) {
        for (Matcher given = name.declarationsIn(line); given.find(); ) {
            if (VALUE.matcher(line).region(given.end(), line.length()).lookingAt()
                    && !(given.group().endsWith(":")
                            && line.substring(given.end()).isBlank())) {
                return given.end();
            }
        }
        return -1;
    }

    private void doubtAnother(SoughtName sought, String name) throws IOException {
        for (Line line = lines.peek(0);
                line != null && line.number() <= 2L * SequenceTerms.MOST;
                line = lines.peek(0)) {
            if (valueOf(sought, line.text()) >= 0) {
                terms.warn(line.number(), name + " is given a value again, and only the first was read");
                return;
            }
            lines.skip(1);
        }
    }

    /** The table that has this header and first row, if it has a column of the name. A title may have the name too. */
    private @Nullable SequenceTable table(String name, String header, @Nullable Line row) {
        if (row == null || row.isLong() || header.length() > Lines.LONGEST_PROSE) {
            return null;
        }
        for (Splitter splitter : SequenceTable.splitters(header)) {
            List<String> names =
                    splitter.split(header).stream().map(Labels::plain).toList();
            int column = names.indexOf(Labels.plain(name));
            SequenceTable table = new SequenceTable(splitter, column, names.size());
            if (column >= 0 && isFirstRow(table, row.text())) {
                if (names.lastIndexOf(Labels.plain(name)) != column) {
                    throw new IllegalArgumentException("several columns are named '" + name + "'; give its number");
                }
                return table;
            }
        }
        return null;
    }

    /** A cell in hex counts, so that it gets its own error. So does a row whose quoted cell goes on in the next line. */
    private boolean isFirstRow(SequenceTable table, String row) {
        List<String> cells = table.splitter().split(row);
        String cell = table.cell(cells);
        return cells.isEmpty()
                ? table.splitter() instanceof Delimited
                : !cell.isEmpty() && (!isName(cell) || cell.matches("\\p{XDigit}++"));
    }
}
