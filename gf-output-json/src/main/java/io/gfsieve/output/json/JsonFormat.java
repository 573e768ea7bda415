package io.gfsieve.output.json;

import io.gfsieve.Field;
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
import java.util.Map;

/** One JSON document. Jackson is not touched until something is written, so finding this format costs nothing. */
public final class JsonFormat implements CheckFormat, FieldFormat, MapFormat, CalcFormat {
    static final String FIELDS_HELP =
            "a listing's keys, from decimal, degree, coefficients, polynomial (the default) and the notations";

    /** For the service loader. */
    public JsonFormat() {}

    @Override
    public String name() {
        return "json";
    }

    @Override
    public String description() {
        return "one JSON document, safe for languages whose numbers are doubles";
    }

    @Override
    public List<String> extensions() {
        return List.of("json");
    }

    @Override
    public Map<String, String> options() {
        return Map.of("fields", FIELDS_HELP, "pretty", "false leaves out all spaces and line breaks");
    }

    @Override
    public ListingWriter openListing(Listing listing, Output output) throws IOException {
        return new ListingDocument(listing, output);
    }

    @Override
    public CheckWriter openChecks(Field field, Output output) throws IOException {
        return CheckResults.document(field, output);
    }

    @Override
    public void writeField(FieldFixture fixture, Output output) throws IOException {
        FieldDocument.write(fixture, output);
    }

    @Override
    public void writeMap(MapFixture fixture, Output output) throws IOException {
        MapDocument.write(fixture, output);
    }

    @Override
    public void writeCalc(CalcFixture fixture, Output output) throws IOException {
        CalcResults.document(fixture, output);
    }
}
