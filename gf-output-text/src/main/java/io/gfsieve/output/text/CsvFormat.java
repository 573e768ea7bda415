package io.gfsieve.output.text;

import io.gfsieve.Field;
import io.gfsieve.Notation;
import io.gfsieve.spi.CalcFixture;
import io.gfsieve.spi.CalcFormat;
import io.gfsieve.spi.CheckFormat;
import io.gfsieve.spi.CheckWriter;
import io.gfsieve.spi.Listing;
import io.gfsieve.spi.ListingWriter;
import io.gfsieve.spi.Output;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Comma-separated values with a header row, quoted as RFC 4180 has it. */
public final class CsvFormat implements CheckFormat, CalcFormat {
    /** For the service loader. */
    public CsvFormat() {}

    @Override
    public String name() {
        return "csv";
    }

    @Override
    public String description() {
        return "a header row, then a row for each polynomial and a column for each notation";
    }

    @Override
    public List<String> extensions() {
        return List.of("csv");
    }

    @Override
    public Map<String, String> options() {
        return Map.of("header", "false leaves out the header row, for parts that will be joined");
    }

    @Override
    public ListingWriter openListing(Listing listing, Output output) throws IOException {
        if (output.flag("header", true)) {
            CsvChecks.row(output, ListingLines.columns(output).stream().map(Notation::toString));
        }
        // A comma is the only character of a notation that calls for quotes.
        return ListingLines.open(output, ",", cell -> cell.indexOf(',') < 0 ? cell : '"' + cell + '"');
    }

    @Override
    public CheckWriter openChecks(Field field, Output output) throws IOException {
        return CsvChecks.open(output);
    }

    @Override
    public void writeCalc(CalcFixture fixture, Output output) throws IOException {
        if (output.flag("header", true)) {
            CsvChecks.row(
                    output,
                    Stream.concat(
                            Stream.of("input"),
                            ListingLines.columns(output).stream().map(Notation::toString)));
        }
        for (int i = 0; i < fixture.values().size(); i++) {
            String input = Wording.printable(fixture.expressions().get(i));
            CsvChecks.row(
                    output,
                    Stream.concat(
                            Stream.of(input),
                            ListingLines.cells(output, fixture.values().get(i))));
        }
    }
}
