package io.gfsieve.output.json;

import com.fasterxml.jackson.core.JsonGenerator;
import io.gfsieve.Polynomial;
import io.gfsieve.spi.FieldFixture;
import io.gfsieve.spi.Output;
import io.gfsieve.spi.TestVector;
import java.io.IOException;
import java.math.BigInteger;
import java.util.Map;
import java.util.Optional;

/** A field's modulus, generator, tables and test vectors. */
final class FieldDocument {
    private FieldDocument() {}

    static void write(FieldFixture fixture, Output output) throws IOException {
        Documents.refuseFields(output);
        Polynomial modulus = fixture.modulus();
        JsonGenerator json = Documents.open(output, "field", modulus.field());
        json.writeNumberField("degree", modulus.degree());
        Documents.integer(json, "modulus", Optional.of(modulus.decimal()));
        json.writeStringField("polynomial", modulus.toString());
        Documents.integer(json, "generator", fixture.generator());
        json.writeObjectFieldStart("tables");
        for (FieldFixture.Table table : fixture.tables()) {
            json.writeFieldName(table.toString());
            table(json, fixture.rows(table), table.hasTwoOperands());
        }
        json.writeEndObject();
        json.writeStringField("seed", Long.toString(fixture.seed()));
        json.writeArrayFieldStart("vectors");
        for (TestVector vector : fixture.vectors()) {
            json.writeStartObject();
            Documents.integer(json, "a", Optional.of(vector.a()));
            Documents.integer(json, "b", Optional.of(vector.b()));
            for (Map.Entry<String, Optional<BigInteger>> result :
                    vector.results().entrySet()) {
                Documents.integer(json, result.getKey(), result.getValue());
            }
            json.writeEndObject();
        }
        json.writeEndArray();
        Documents.close(json);
    }

    private static void table(JsonGenerator json, int[][] rows, boolean nested) throws IOException {
        json.writeStartArray();
        for (int[] row : rows) {
            if (nested) {
                json.writeArray(row, 0, row.length);
                continue;
            }
            for (int entry : row) {
                if (entry < 0) {
                    json.writeNull();
                } else {
                    json.writeNumber(entry);
                }
            }
        }
        json.writeEndArray();
    }
}
