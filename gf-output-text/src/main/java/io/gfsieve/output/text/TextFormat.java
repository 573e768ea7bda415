package io.gfsieve.output.text;

import io.gfsieve.Field;
import io.gfsieve.Polynomial;
import io.gfsieve.spi.CalcFixture;
import io.gfsieve.spi.CalcFormat;
import io.gfsieve.spi.CheckFormat;
import io.gfsieve.spi.CheckWriter;
import io.gfsieve.spi.FieldFixture;
import io.gfsieve.spi.FieldFormat;
import io.gfsieve.spi.Listing;
import io.gfsieve.spi.ListingWriter;
import io.gfsieve.spi.MapFixture;
import io.gfsieve.spi.MapFormat;
import io.gfsieve.spi.Output;
import java.io.IOException;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;

/** Plain lines for people and pipes. */
public final class TextFormat implements CheckFormat, FieldFormat, MapFormat, CalcFormat {
    /** For the service loader. */
    public TextFormat() {}

    @Override
    public String name() {
        return "text";
    }

    @Override
    public String description() {
        return "one polynomial a line, with a tab between notations";
    }

    @Override
    public List<String> extensions() {
        return List.of("txt");
    }

    @Override
    public ListingWriter openListing(Listing listing, Output output) {
        return ListingLines.open(output, "\t", UnaryOperator.identity());
    }

    @Override
    public CheckWriter openChecks(Field field, Output output) {
        return new CheckReport(output);
    }

    @Override
    public void writeField(FieldFixture fixture, Output output) throws IOException {
        new FieldSheet(fixture, output).write();
    }

    @Override
    public void writeMap(MapFixture fixture, Output output) throws IOException {
        new MapSheet(fixture, output).write();
    }

    @Override
    public void writeCalc(CalcFixture fixture, Output output) throws IOException {
        for (Polynomial value : fixture.values()) {
            output.print(ListingLines.cells(output, value).collect(Collectors.joining("\t", "", "\n")));
        }
    }
}
