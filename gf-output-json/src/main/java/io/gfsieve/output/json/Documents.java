package io.gfsieve.output.json;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.StreamWriteFeature;
import io.gfsieve.Field;
import io.gfsieve.Notation;
import io.gfsieve.Polynomial;
import io.gfsieve.spi.Output;
import java.io.IOException;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** What all the documents share. */
final class Documents {
    private static final JsonFactory FACTORY = JsonFactory.builder()
            .disable(StreamWriteFeature.AUTO_CLOSE_TARGET)
            .disable(StreamWriteFeature.FLUSH_PASSED_TO_STREAM)
            .build();

    private Documents() {}

    static JsonGenerator generator(Output output, boolean pretty) throws IOException {
        JsonGenerator json = FACTORY.createGenerator(output.stream());
        json.setRootValueSeparator(null);
        return pretty ? json.setPrettyPrinter(new DiffFriendlyPrinter()) : json;
    }

    /** Opens a document, and says which schema it follows and what its coefficients are. */
    static JsonGenerator open(Output output, String kind, Field field) throws IOException {
        JsonGenerator json = generator(output, output.flag("pretty", true));
        json.writeStartObject();
        json.writeStringField("schema", "gfsieve/" + kind + "/1");
        integer(json, "order", Optional.of(field.order()));
        List<String> moduli = moduli(field);
        if (moduli.size() > 1) {
            json.writeFieldName("baseModuli");
            json.writeArray(moduli.toArray(new String[0]), 0, moduli.size());
        }
        if (field.modulus().isPresent()) {
            integer(json, "baseModulus", field.modulus().map(Polynomial::decimal));
        }
        return json;
    }

    /** From the bottom of a tower up. */
    private static List<String> moduli(Field field) {
        List<String> moduli = new ArrayList<>();
        for (Optional<Polynomial> f = field.modulus();
                f.isPresent();
                f = f.get().field().modulus()) {
            moduli.add(0, Notation.DECIMAL.format(f.get()));
        }
        return moduli;
    }

    static void close(JsonGenerator json) throws IOException {
        json.writeEndObject();
        json.writeRaw('\n');
        json.flush();
    }

    /** An integer that can pass 2^53 is always a string. */
    static void integer(JsonGenerator json, String key, Optional<BigInteger> value) throws IOException {
        json.writeStringField(key, value.map(BigInteger::toString).orElse(null));
    }

    static void polynomial(JsonGenerator json, Optional<Polynomial> f) throws IOException {
        json.writeStringField("decimal", f.map(Notation.DECIMAL::format).orElse(null));
        json.writeStringField("polynomial", f.map(Polynomial::toString).orElse(null));
    }

    /** The notations that were asked for, if any were. */
    static void notations(JsonGenerator json, Optional<Polynomial> f, List<Notation> notations) throws IOException {
        if (!notations.isEmpty()) {
            json.writeObjectFieldStart("notations");
            for (Notation notation : notations) {
                json.writeStringField(
                        notation.toString(),
                        f.filter(notation::supports).map(notation::format).orElse(null));
            }
            json.writeEndObject();
        }
    }

    static void refuseFields(Output output) {
        if (output.option("fields").isPresent()) {
            throw new IllegalArgumentException("the option fields applies to list and find");
        }
    }
}
