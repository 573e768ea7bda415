package io.gfsieve.cli.internal.input.layout;

import io.gfsieve.cli.internal.input.Interpreter;
import io.gfsieve.cli.internal.input.Lines;
import io.gfsieve.cli.internal.input.Lines.Comment;
import io.gfsieve.cli.internal.input.Lines.Line;
import io.gfsieve.cli.internal.input.layout.Tokens.Token;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Tells a table's header from a title, and from data. */
final class Headers {
    /** The splitters that look for a sign between cells, surest first. */
    static final List<Splitter> SIGNED =
            List.of(new Delimited('\t'), new Delimited(';'), new Barred('|'), new Barred('&'), new Delimited(','));

    /** A line that is one cell. */
    static final Splitter WHOLE = row -> List.of(Cells.bare(row));

    /** A header is among the last comments above its table. */
    private static final int COMMENTS_TRIED = 5;

    private Headers() {}

    /** Whether a line could be a header, which can be told before the line after it has come. */
    static boolean hasName(String line, Request request) {
        return Stream.concat(Stream.of(WHOLE, Aligned.NARROW, row -> Aligned.texts(Aligned.wide(row))), SIGNED.stream())
                .anyMatch(splitter -> table(splitter, splitter.split(line), request) != null);
    }

    /** The table that a line is the header of, or null. {@code row} is the line after it, or empty. */
    static @Nullable TableReader of(String line, String row, Request request) {
        TableReader best = null;
        for (Splitter splitter :
                Stream.concat(Stream.of(WHOLE), SIGNED.stream()).toList()) {
            TableReader table = table(splitter, splitter.split(line), request);
            int size = best == null ? 0 : best.columns().header().size();
            boolean barred = splitter instanceof Barred;
            if (table != null
                    && table.columns().header().size() > (barred ? size - 1 : size)
                    && (isExact(table) || fits(table, row))) {
                best = table;
            }
        }
        if (best == null) {
            return aligned(line, row, request);
        }
        return best.splitter().equals(WHOLE) ? underOneName(best, line, row) : best;
    }

    /** A header that is one name as a whole may yet stand above aligned columns. */
    private static TableReader underOneName(TableReader list, String line, String row) {
        if (Cells.bare(line).endsWith(":") && row.contains("- ")) {
            // The dashes of YAML are no column.
            return list;
        }
        // The one column may have the rows' numbers to its left.
        Aligned numbered = new Aligned(Aligned.wide(line), false);
        if (Aligned.wide(row).size() == 2 && numbered.split(row).size() == 1) {
            return new TableReader(numbered, list.columns(), list.request());
        }
        TableReader aligned = aligned(line, row, list.request());
        return aligned == null ? list : aligned;
    }

    /** The table whose header is one of the comments above its first row, or null. A comment has to prove itself on that row. */
    static @Nullable TableReader inComments(Line row, Request request) {
        List<Comment> comments = row.above().comments();
        for (int i = comments.size() - 1; i >= Math.max(0, comments.size() - COMMENTS_TRIED); i--) {
            String comment = comments.get(i).unsigned();
            TableReader table = comment.length() > Lines.LONGEST_PROSE ? null : of(comment, row.text(), request);
            if (table != null && fits(table, row.text())) {
                return table;
            }
        }
        return null;
    }

    private static boolean fits(TableReader table, String row) {
        if (!table.holdsPolynomial(row)) {
            return false;
        }
        Columns columns = table.columns();
        List<String> cells = table.splitter().split(row);
        if (table.request().hasColumn() || columns.isOpenEnded()) {
            return cells.size() <= columns.header().size() || columns.isOpenEnded();
        }
        // Under "# taps, longest first", the row 16,15 is still one polynomial.
        boolean list = cells.size() > 1 && NumberLists.isClearlyOne(cells, table.request());
        if (columns.header().size() == 1) {
            boolean alone = Labels.isList(columns.notation())
                    || (columns.header().get(0).endsWith(":") && cells.get(0).startsWith("- "))
                    || Aligned.narrow(cells.get(0)).size() == 1;
            return cells.size() == 1 && alone && !Interpreter.needsWidth(columns.notation());
        }
        return cells.size() == columns.header().size() && !list;
    }

    /** Any title has words between spaces, so these have to prove themselves on the first row. */
    private static @Nullable TableReader aligned(String line, String row, Request request) {
        List<Token> wide = Aligned.wide(line);
        for (List<Token> names : List.of(wide, Aligned.narrow(line))) {
            List<String> texts = Aligned.texts(names);
            TableReader found = names.size() > 1 ? table(Aligned.NARROW, texts, request) : null;
            if (found != null) {
                Aligned splitter = new Aligned(names, found.columns().isOpenEnded());
                TableReader table = new TableReader(splitter, found.columns(), request);
                // A column's number counts the rows' numbers too, which have no name.
                boolean shifted = request.columnIndex() >= 0 && splitter.hasIndex(Aligned.narrow(row));
                if (!shifted && Aligned.narrow(row).size() > 1 && isBorneOut(table, wide.size() > 1, row)) {
                    return table;
                }
            }
        }
        return null;
    }

    private static boolean isBorneOut(TableReader table, boolean wideGaps, String row) {
        Request request = table.request();
        List<String> names = table.columns().header();
        boolean usual = names.stream().allMatch(Labels::isUsual);
        if (names.stream().anyMatch(Tokens::isDigits) || !table.holdsPolynomial(row)) {
            return usual && wideGaps;
        }
        // "LFSR taps" above 7 6 is a title.
        boolean oneList = NumberLists.isClearlyOne(Aligned.NARROW.split(row), request)
                && !table.columns().isOpenEnded();
        return wideGaps || request.hasColumn() || (usual && !oneList) || !request.isPolynomial(Cells.bare(row));
    }

    /** Null also where a name stands beside its value, as in "modulus,0x11b". */
    private static @Nullable TableReader table(Splitter splitter, List<String> names, Request request) {
        Columns columns = Columns.named(names, request);
        if (columns == null) {
            return null;
        }
        boolean data = names.stream()
                .anyMatch(name -> (Tokens.isTelling(name)
                                || (Tokens.isDigits(name)
                                        && (names.size() == 2 || columns.isPicked(names.indexOf(name)))
                                        && !request.isAskedFor(name)))
                        && request.isPolynomial(name));
        return data ? null : new TableReader(splitter, columns, request);
    }

    /** Whether the column has the very name that was asked for or is known, as opposed to one that only suggests it. A number among the names suggests a row. */
    private static boolean isExact(TableReader table) {
        List<String> names = table.columns().header();
        return names.stream().noneMatch(Tokens::isDigits)
                && (table.request().columnName() != null
                        || names.stream().map(Labels::plain).anyMatch(Labels.KNOWN::contains));
    }

    /** Refuses a table none of whose names announces polynomials. */
    static void refuseUnknown(String header, String row, Request request) {
        Labelled labelled = Labelled.in(Cells.bare(row), request);
        if (labelled != null && labelled.isTelling()) {
            return;
        }
        for (Splitter splitter : SIGNED) {
            refuseIfAlike(splitter.split(header), splitter.split(row).size());
        }
        List<String> names = Aligned.texts(Aligned.narrow(header));
        if (labelled == null && !Labels.isList(request.notation())) {
            refuseIfAlike(Aligned.texts(Aligned.wide(header)), Aligned.wide(row).size());
            refuseIfAlike(
                    names.stream().allMatch(Labels::isUsual) ? names : List.of(),
                    Aligned.narrow(row).size());
        }
    }

    private static void refuseIfAlike(List<String> names, int cells) {
        if (names.size() > 1 && names.size() == cells) {
            throw new UnreadableFile(
                    "the input is a table with the columns " + String.join(", ", names) + "; choose one with --column");
        }
    }
}
