package io.gfsieve.output.json;

import com.fasterxml.jackson.core.JsonGenerator;
import io.gfsieve.Polynomial;
import io.gfsieve.spi.CalcFixture;
import io.gfsieve.spi.Output;
import java.io.IOException;
import java.util.Optional;

/** The values of expressions, as a document or as lines. */
final class CalcResults {
    private CalcResults() {}

    static void document(CalcFixture fixture, Output output) throws IOException {
        Documents.refuseFields(output);
        JsonGenerator json = Documents.open(output, "calc", fixture.field());
        Documents.integer(json, "modulus", fixture.modulus().map(Polynomial::decimal));
        json.writeArrayFieldStart("results");
        for (int i = 0; i < fixture.values().size(); i++) {
            entry(json, fixture, i, output);
        }
        json.writeEndArray();
        Documents.close(json);
    }

    static void lines(CalcFixture fixture, Output output) throws IOException {
        Documents.refuseFields(output);
        JsonGenerator json = Documents.generator(output, false);
        for (int i = 0; i < fixture.values().size(); i++) {
            entry(json, fixture, i, output);
            json.writeRaw('\n');
        }
        json.flush();
    }

    private static void entry(JsonGenerator json, CalcFixture fixture, int index, Output output) throws IOException {
        Optional<Polynomial> value = Optional.of(fixture.values().get(index));
        json.writeStartObject();
        json.writeStringField("input", fixture.expressions().get(index));
        Documents.polynomial(json, value);
        Documents.notations(json, value, output.notations());
        json.writeEndObject();
    }
}
