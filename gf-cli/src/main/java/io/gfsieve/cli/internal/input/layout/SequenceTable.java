package io.gfsieve.cli.internal.input.layout;

import io.gfsieve.cli.internal.input.Lines;
import io.gfsieve.cli.internal.input.Lines.Line;
import io.gfsieve.cli.internal.input.SequenceTerms;
import io.gfsieve.cli.internal.input.layout.Tokens.Token;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/**
 * The column of a table that holds a sequence.
 *
 * @param column counted from 0
 * @param width the most cells that a row may have
 */
record SequenceTable(Splitter splitter, int column, int width) {
    private static final Pattern THOUSANDS =
            Pattern.compile("-?[1-9]\\d{0,2}([,'’\\h])\\d{3}(?:\\1\\d{3})*+(?:\\.0++)?");

    /** The ways in which a header or a row may be parted, surest first. */
    static List<Splitter> splitters(String line) {
        List<Token> wide = Aligned.wide(line);
        List<Splitter> found = new ArrayList<>();
        for (Splitter splitter : Headers.SIGNED) {
            // Between aligned cells, a comma belongs to a number or a name.
            boolean within = wide.size() > 1 && splitter.equals(new Delimited(','));
            if (!within && splitter.split(line).size() > (splitter instanceof Barred ? 0 : 1)) {
                found.add(splitter);
            }
        }
        found.add(new Aligned(wide.size() > 1 ? wide : Aligned.narrow(line), false));
        found.add(new Aligned(wide, false));
        return found;
    }

    /** The cell of a row; empty if it has none. */
    String cell(List<String> cells) {
        return column < cells.size() ? Cells.bare(cells.get(column)) : "";
    }

    /** Reads from the next line to the end of the table. */
    void read(Lines lines, SequenceTerms terms) throws IOException {
        long emptyLine = 0;
        for (Line line = lines.peek(0); line != null; line = lines.peek(0)) {
            if (line.cut()) {
                throw SequenceTerms.tooLong();
            }
            lines.skip(1);
            if (!splitter.isRow(line.text())) {
                terms.warn(line.number(), "the table ends before this line, and the rest was not read");
                return;
            }
            doubtComments(line, terms);
            List<String> cells = splitter.split(line, lines);
            if (cells.isEmpty() || cells.size() > width) {
                throw new IllegalArgumentException("line " + line.number() + ": "
                        + (cells.isEmpty() ? splitter.problem() : "the row has more than " + width + " cells"));
            }
            String cell = cell(cells);
            if (Asides.TOTAL.matcher(cells.get(0)).matches() && lines.peek(0) == null) {
                terms.warn(line.number(), "it was taken for a total, and not read");
            } else if (cell.isEmpty()) {
                // Other columns may be longer than this one.
                emptyLine = emptyLine == 0 ? line.number() : emptyLine;
            } else if (emptyLine > 0 && terms.count() > 0) {
                throw new IllegalArgumentException("line " + emptyLine + ": the cell is empty, so a term is missing");
            } else {
                emptyLine = 0;
                terms.add(THOUSANDS.matcher(cell).matches() ? cell.replaceAll("[,'’\\h]", "") : cell, line.number());
            }
            if (line.number() > 2L * SequenceTerms.MOST && emptyLine > 0) {
                throw SequenceTerms.tooLong();
            }
        }
    }

    private void doubtComments(Line line, SequenceTerms terms) {
        for (Lines.Comment comment : line.above().comments()) {
            List<String> cells = splitter.split(comment.unsigned());
            if (cells.size() == width && Tokens.hasDigit(cell(cells)) && terms.accepts(cell(cells))) {
                terms.warn(comment.number(), "the comment looks like a row, and was not read");
                return;
            }
        }
    }
}
