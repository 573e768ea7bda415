package io.gfsieve.cli.internal.input.layout;

import io.gfsieve.cli.internal.input.LineRange;
import io.gfsieve.internal.errors.Messages;
import java.util.LinkedHashSet;
import java.util.Set;
import java.util.StringJoiner;
import java.util.stream.Collectors;

/** What the user's flags and comments have left out of a file, for the summary. */
final class LeftOut {
    /** So many lines or columns are named. */
    private static final int NAMED = 5;

    /** Lines that were left out for one reason. */
    static final class Tally {
        private final StringJoiner first = new StringJoiner(", ");
        private long count;
        private long last;

        void add(long line) {
            if (line != last && ++count <= NAMED) {
                first.add(Long.toString(line));
            }
            last = line;
        }

        @Override
        public String toString() {
            return (count == 1 ? "line " : "lines ")
                    + first
                    + (count > NAMED ? " and " + (count - NAMED) + " more" : "");
        }
    }

    final Tally unmatched = new Tally();
    final Tally besideMatches = new Tally();
    final Tally outsideColumn = new Tally();
    final Tally comments = new Tally();
    private final Set<String> columns = new LinkedHashSet<>();

    void column(String name) {
        if (columns.size() <= NAMED) {
            columns.add(name);
        }
    }

    /** Empty if nothing was left out. */
    String summary(LineRange range) {
        StringJoiner parts = new StringJoiner("; ", "left out: ", "").setEmptyValue("");
        if (!range.isAll()) {
            parts.add("all outside --lines " + range);
        }
        if (unmatched.count > 0) {
            parts.add(unmatched + ", where --match finds nothing");
        }
        if (besideMatches.count > 0) {
            parts.add("the values beside the matches in " + besideMatches);
        }
        if (!columns.isEmpty()) {
            String names = columns.stream()
                    .limit(NAMED)
                    .map(name -> Tokens.isDigits(name) ? name : Messages.quote(name))
                    .collect(Collectors.joining(", "));
            parts.add((columns.size() == 1 ? "column " : "columns ") + names
                    + (columns.size() > NAMED ? " and more" : "") + ", by --column");
        }
        if (outsideColumn.count > 0) {
            parts.add("the values in " + outsideColumn + ", by --column");
        }
        if (comments.count > 0) {
            parts.add("what is commented out in " + comments);
        }
        return parts.toString();
    }
}
