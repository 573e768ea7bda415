package io.gfsieve.cli.internal.input.layout;

import io.gfsieve.cli.internal.input.Lines;
import io.gfsieve.cli.internal.input.Lines.Line;
import io.gfsieve.cli.internal.input.Remark.Kind;
import io.gfsieve.internal.errors.Messages;
import org.jspecify.annotations.Nullable;

/** The last header above the lines that {@code --lines} picks. It still says how their rows are to be read. */
final class HeaderAbove {
    private final Request request;
    private long lines;
    private long number;
    private String header = "";

    HeaderAbove(Request request) {
        this.request = request;
    }

    void see(String line) {
        lines++;
        if (line.length() <= Lines.LONGEST_PROSE
                && line.chars().anyMatch(Character::isLetter)
                && Headers.hasName(line, request)) {
            header = line;
            number = lines;
        }
    }

    /** Its table, if this is a row of it; otherwise null. */
    @Nullable
    TableReader tableOf(@Nullable Line row) {
        TableReader table =
                header.isEmpty() || row == null || row.isLong() ? null : Headers.of(header, row.text(), request);
        if (table == null || row == null || !table.holdsPolynomial(row.text())) {
            return null;
        }
        request.remark(
                number,
                Kind.HEADER_ABOVE,
                " is outside --lines, but was taken for the header of those rows: " + Messages.quote(header));
        return table;
    }
}
