package io.gfsieve.output.json;

import io.gfsieve.Field;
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

/** The entries of the JSON documents, one a line, with nothing around them. */
public final class JsonLinesFormat implements CheckFormat, CalcFormat {
    /** For the service loader. */
    public JsonLinesFormat() {}

    @Override
    public String name() {
        return "jsonl";
    }

    @Override
    public String description() {
        return "one JSON object a line";
    }

    @Override
    public List<String> extensions() {
        return List.of("jsonl", "ndjson");
    }

    @Override
    public Map<String, String> options() {
        return Map.of("fields", JsonFormat.FIELDS_HELP);
    }

    @Override
    public ListingWriter openListing(Listing listing, Output output) {
        return new Entries(listing.field(), output, false).asLines();
    }

    @Override
    public CheckWriter openChecks(Field field, Output output) throws IOException {
        return CheckResults.lines(output);
    }

    @Override
    public void writeCalc(CalcFixture fixture, Output output) throws IOException {
        CalcResults.lines(fixture, output);
    }
}
