package io.gfsieve.output.text;

import io.gfsieve.Notation;
import io.gfsieve.Polynomial;
import io.gfsieve.internal.lines.Column;
import io.gfsieve.internal.lines.LineWriter;
import io.gfsieve.spi.ListingWriter;
import io.gfsieve.spi.Output;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** A line for each polynomial and a column for each notation. */
final class ListingLines {
    private static final String NONE = "none";

    private ListingLines() {}

    static ListingWriter open(Output output, String separator, UnaryOperator<String> quote) {
        List<Notation> notations = columns(output);
        List<Column> columns = new ArrayList<>();
        for (Notation notation : notations) {
            String after = columns.size() == notations.size() - 1 ? "\n" : separator;
            columns.add(new Column(notation, "", f -> quote.apply(notation.format(f)), NONE, after));
        }
        return new LineWriter(columns, 0, output);
    }

    static List<Notation> columns(Output output) {
        return output.notations().isEmpty() ? List.of(Notation.DECIMAL) : output.notations();
    }

    /** The polynomial in the notation of each column. */
    static Stream<String> cells(Output output, Polynomial polynomial) {
        return columns(output).stream().map(notation -> cell(notation, polynomial));
    }

    /** The polynomial in a notation, or "none" where the notation cannot hold it. */
    static String cell(Notation notation, Polynomial polynomial) {
        return notation.supports(polynomial) ? notation.format(polynomial) : NONE;
    }
}
