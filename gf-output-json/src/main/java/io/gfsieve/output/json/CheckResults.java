package io.gfsieve.output.json;

import com.fasterxml.jackson.core.JsonGenerator;
import io.gfsieve.Answer;
import io.gfsieve.Check;
import io.gfsieve.Factor;
import io.gfsieve.Field;
import io.gfsieve.Notation;
import io.gfsieve.Polynomial;
import io.gfsieve.spi.CheckWriter;
import io.gfsieve.spi.CheckedInput;
import io.gfsieve.spi.Output;
import java.io.IOException;
import java.util.List;
import java.util.Optional;

/** The results of a check, as a document or as lines. */
final class CheckResults {
    private CheckResults() {}

    static CheckWriter document(Field field, Output output) throws IOException {
        Documents.refuseFields(output);
        JsonGenerator json = Documents.open(output, "check", field);
        json.writeArrayFieldStart("results");
        return new CheckWriter() {
            @Override
            public void write(CheckedInput result) throws IOException {
                entry(json, result, output.notations());
            }

            @Override
            public void beforeWait() throws IOException {
                json.flush();
            }

            @Override
            public void finish() throws IOException {
                json.writeEndArray();
                Documents.close(json);
            }
        };
    }

    static CheckWriter lines(Output output) throws IOException {
        Documents.refuseFields(output);
        JsonGenerator json = Documents.generator(output, false);
        return result -> {
            entry(json, result, output.notations());
            json.writeRaw('\n');
            json.flush();
        };
    }

    private static void entry(JsonGenerator json, CheckedInput result, List<Notation> notations) throws IOException {
        Optional<Check> check = result.check();
        Optional<Polynomial> polynomial = check.map(Check::polynomial);
        json.writeStartObject();
        json.writeStringField("input", result.input());
        json.writeNumberField("line", result.line());
        Documents.polynomial(json, polynomial);
        answer(json, "irreducible", check.map(Check::irreducible).orElse(Answer.UNKNOWN));
        answer(json, "primitive", check.map(Check::primitive).orElse(Answer.UNKNOWN));
        Documents.integer(json, "period", check.flatMap(Check::period));
        json.writeFieldName("factors");
        factors(json, check.flatMap(Check::factors));
        json.writeStringField(
                "reciprocal",
                polynomial
                        .map(Polynomial::reciprocal)
                        .map(Notation.DECIMAL::format)
                        .orElse(null));
        json.writeStringField("whyUnknown", check.flatMap(Check::whyUnknown).orElse(null));
        json.writeStringField("error", result.error().orElse(null));
        answer(json, "normalBasis", check.map(Check::normal).orElse(Answer.UNKNOWN));
        Documents.notations(json, polynomial, notations);
        json.writeEndObject();
    }

    private static void factors(JsonGenerator json, Optional<List<Factor>> factors) throws IOException {
        if (factors.isEmpty()) {
            json.writeNull();
            return;
        }
        json.writeStartArray();
        for (Factor factor : factors.get()) {
            json.writeStartObject();
            Documents.polynomial(json, Optional.of(factor.polynomial()));
            json.writeNumberField("multiplicity", factor.multiplicity());
            json.writeEndObject();
        }
        json.writeEndArray();
    }

    private static void answer(JsonGenerator json, String key, Answer answer) throws IOException {
        json.writeFieldName(key);
        if (answer == Answer.UNKNOWN) {
            json.writeNull();
        } else {
            json.writeBoolean(answer == Answer.YES);
        }
    }
}
