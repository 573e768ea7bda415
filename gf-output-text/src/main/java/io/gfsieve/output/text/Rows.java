package io.gfsieve.output.text;

import io.gfsieve.Batch;
import io.gfsieve.Notation;
import io.gfsieve.Polynomial;
import io.gfsieve.spi.ListingWriter;
import io.gfsieve.spi.Output;
import java.io.IOException;
import java.util.List;
import java.util.function.UnaryOperator;

/** A line for each polynomial and a column for each notation. */
final class Rows implements ListingWriter {
    private final Output output;
    private final List<Notation> columns;
    private final char separator;
    private final UnaryOperator<String> escape;
    private final DecimalLines decimals = new DecimalLines();

    Rows(Output output, char separator, UnaryOperator<String> escape) {
        this.output = output;
        this.columns = columns(output);
        this.separator = separator;
        this.escape = escape;
    }

    static List<Notation> columns(Output output) {
        return output.notations().isEmpty() ? List.of(Notation.DECIMAL) : output.notations();
    }

    /** The polynomial in a notation, or "none" where the notation cannot hold it. */
    static String cell(Notation notation, Polynomial polynomial) {
        return notation.supports(polynomial) ? notation.format(polynomial) : "none";
    }

    @Override
    public void write(Polynomial polynomial) throws IOException {
        StringBuilder line = new StringBuilder();
        for (Notation notation : columns) {
            line.append(escape.apply(cell(notation, polynomial))).append(separator);
        }
        line.setCharAt(line.length() - 1, '\n');
        output.print(line);
    }

    @Override
    public void write(Batch batch) throws IOException {
        if (batch.fitsLong() && columns.size() == 1 && columns.get(0) == Notation.DECIMAL) {
            decimals.write(batch, output.stream());
        } else {
            ListingWriter.super.write(batch);
        }
    }
}
