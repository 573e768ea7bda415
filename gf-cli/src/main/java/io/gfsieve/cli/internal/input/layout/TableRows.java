package io.gfsieve.cli.internal.input.layout;

import io.gfsieve.cli.internal.input.Entry;
import io.gfsieve.cli.internal.input.Lines;
import io.gfsieve.cli.internal.input.Lines.Comment;
import io.gfsieve.cli.internal.input.Lines.Line;
import java.io.IOException;
import java.util.List;
import java.util.regex.Pattern;

/** A row a line. The table goes on past any other text, until another table starts. */
final class TableRows implements Layout {
    /** Several words that end as a sentence or a heading does. */
    private static final Pattern SENTENCE = Pattern.compile("\\s*+(?:\\S++ ){2}.*[.:]\\s*+");

    private final Lines lines;
    private final TableReader table;
    private final Splitter splitter;
    private final Columns columns;
    private final Request request;

    /** The cells in the header, or else in the first row. */
    private int size;

    private boolean ended;
    private boolean interrupted;

    TableRows(Lines lines, TableReader table) {
        this.lines = lines;
        this.table = table;
        this.splitter = table.splitter();
        this.columns = table.columns();
        this.request = table.request();
        this.size = columns.header().size();
    }

    @Override
    public void read() throws IOException {
        lines.watch(this::comment);
        boolean first = true;
        for (Line line = lines.peek(0); line != null; line = lines.peek(0), first = false) {
            if (line.cut()) {
                lines.skipLong(request::add);
                continue;
            }
            List<String> cells = splitter.split(line.text());
            if (!first && (!splitter.isRow(line.text()) || mayBeOther(line, cells))) {
                return;
            }
            size = size == 0 ? cells.size() : size;
            interrupted = !splitter.isRow(line.text());
            lines.skip(1);
            if (splitter.isRow(line.text())) {
                row(line, cells.isEmpty() ? splitter.split(line, lines) : cells);
            } else {
                Asides.nearTable(line, request);
            }
        }
    }

    private boolean mayBeOther(Line line, List<String> cells) {
        String text = columns.text(cells, request);
        return (line.above().blank() || !Tokens.hasDigit(text))
                && !columns.header().isEmpty()
                && !columns.holdsPolynomial(cells, request);
    }

    private void row(Line line, List<String> cells) throws IOException {
        if (cells.isEmpty()) {
            request.add(Entry.bad(line.number(), line.text(), splitter.problem()));
        } else if (columns.header().isEmpty()
                || !(cells.equals(columns.header())
                        || Asides.isTotal(line, cells.get(0), columns.text(cells, request), lines, request))) {
            Wrapping.doubtCell(line.number(), columns.text(cells, request), cells, request);
            columns.entries(line.number(), line.text(), cells, request).forEach(request::add);
        }
    }

    @Override
    public boolean claims(Line line) throws IOException {
        List<String> cells = splitter.split(line.text());
        ended |= (line.above().blank() || interrupted) && startsTable(cells);
        boolean prose = (line.above().blank() || interrupted)
                && !table.holdsPolynomial(line.text())
                && !(splitter instanceof Barred
                        && line.text().stripLeading().matches("[|\\d].*")
                        && Asides.holdsPolynomial(line.text(), request))
                && (splitter instanceof Barred
                        ? cells.size() != size
                        : SENTENCE.matcher(line.text()).matches());
        boolean adjoins = !line.above().blank() && !interrupted;
        interrupted |= prose || !splitter.isRow(line.text());
        return !ended && !prose && (adjoins || splitter.isRow(line.text()));
    }

    /** Whether these are the names of another table. A row with a slip in it must not pass for them, and so hide the rows below. */
    private boolean startsTable(List<String> cells) throws IOException {
        if (cells.size() < 2 || columns.header().isEmpty()) {
            return false;
        }
        Line next = lines.peek(1);
        if (next == null || splitter.split(next.text()).size() != cells.size()) {
            return false;
        }
        boolean names = cells.stream().allMatch(Tokens::isWord);
        return splitter instanceof Barred
                ? next.above().rule() && (names || !columns.holdsPolynomial(cells, request))
                : names
                        && (cells.size() > size
                                || cells.stream().allMatch(Labels::isUsual)
                                || (cells.size() < size && !table.holdsPolynomial(next.text())));
    }

    /** A cell may start with #, so a comment that has the shape of a row may be one. */
    private void comment(Comment comment) {
        if (!ended
                && comment.sign().contains("#")
                && (isRow(comment.sign() + comment.text()) || isRow(comment.unsigned()))) {
            Asides.hiddenRow(comment, request);
        } else {
            Asides.comment(comment, request);
        }
    }

    private boolean isRow(String text) {
        List<String> cells = splitter.split(text);
        boolean fits = cells.size() == size
                || columns.isOpenEnded()
                || (cells.size() > 1 && cells.size() < size && !(splitter instanceof Aligned));
        return fits && columns.holdsPolynomial(cells, request);
    }
}
