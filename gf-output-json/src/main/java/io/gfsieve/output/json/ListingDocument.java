package io.gfsieve.output.json;

import com.fasterxml.jackson.core.JsonGenerator;
import io.gfsieve.Batch;
import io.gfsieve.Polynomial;
import io.gfsieve.spi.Listing;
import io.gfsieve.spi.ListingWriter;
import io.gfsieve.spi.Output;
import java.io.IOException;
import java.util.Map;

/** A listing: the header, the entries as they come, and the count. */
final class ListingDocument implements ListingWriter {
    private final boolean pretty;
    private final Entries entries;
    private final JsonGenerator json;

    ListingDocument(Listing listing, Output output) throws IOException {
        pretty = output.flag("pretty", true);
        entries = new Entries(listing.field(), output, pretty, ",", pretty ? "\n    " : "", "");
        json = Documents.open(output, "listing", listing.field());
        json.writeFieldName("degrees");
        json.writeArray(new int[] {listing.minDegree(), listing.maxDegree()}, 0, 2);
        json.writeStringField("selects", listing.selects());
        for (Map.Entry<String, String> filter : listing.filters().entrySet()) {
            json.writeFieldName(filter.getKey());
            switch (filter.getKey()) {
                case "blocks" -> json.writeNumber(Integer.parseInt(filter.getValue()));
                case "reverse" -> json.writeBoolean(Boolean.parseBoolean(filter.getValue()));
                default -> json.writeString(filter.getValue());
            }
        }
        json.writeStringField("coefficientOrder", "descending");
        json.writeArrayFieldStart("polynomials");
        json.flush();
    }

    @Override
    public void write(Polynomial polynomial) throws IOException {
        entries.write(polynomial);
    }

    @Override
    public void write(Batch batch) throws IOException {
        entries.write(batch);
    }

    @Override
    public void finish(long count) throws IOException {
        json.writeRaw(pretty && count > 0 ? "\n  " : "");
        json.writeEndArray();
        json.writeNumberField("count", count);
        Documents.close(json);
    }
}
