package io.gfsieve.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The documents that the commands write, with the filters and findings that only they supply. */
class JsonTest {
    private static List<String> violations(JsonNode document) throws IOException {
        String kind = document.get("schema").textValue().split("/")[1];
        try (InputStream in =
                JsonTest.class.getResourceAsStream("/io/gfsieve/output/json/" + kind + "-1.schema.json")) {
            JsonNode schema = new ObjectMapper().readTree(in);
            // The schemas leave room for later keys. Closed, they also show that today's are all described.
            schema.findParents("properties").forEach(JsonTest::close);
            schema.get("$defs").forEach(JsonTest::close);
            return SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_2020_12)
                    .getSchema(schema)
                    .validate(document)
                    .stream()
                    .map(Object::toString)
                    .toList();
        }
    }

    private static void close(JsonNode schema) {
        if (schema.has("properties")) {
            ((ObjectNode) schema).put("additionalProperties", false);
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "list 2 1..5",
                "list 2 8 --limit 0",
                "list 9 2 --leading all --from 90 --to 500 --limit 9 --reverse --blocks 1 --terms min --shard 1/2",
                "list 2 4 --reducible --notation taps,hex",
                "list 2^127-1 2 --limit 2",
                "list 2 64 --limit 2 -O fields=degree",
                "find 2 8 --by random --seed -1",
                "check 2 0x11b 21 0 1 x bad\"\\ --notation taps",
                "check 3 x^89+2x^13+1 --effort 0",
                "check 4 x^2+x+2",
                "field 2 4 --tables inverse,log,exp,add,mul --vectors 12",
                "field 4 2",
                "map 2 0x11d 0x11b --all --tables",
                "map 2 0x11b x^2+x+8 --over 0x13",
                "map 4 x+2 x^2+x+2 --tables",
                "minpoly 2 --modulus 0x11b 3 0",
                "calc 2 --modulus 0x11b x^9 0 --notation hex,taps",
                "calc 16 x^2 --base-modulus 7 --base-modulus 22",
                "find 16 1..3 --base-modulus 7 --base-modulus 22",
                "check 16 280 --base-modulus 7 --base-modulus 22",
                "field 16 1 --base-modulus 7 --base-modulus 22",
                "map 16 280 280 --base-modulus 7 --base-modulus 22",
                "field 2 128 --vectors 10",
                "field 3 89 --effort 0"
            })
    void everyDocumentFollowsItsSchemaInBothLayouts(String command) throws IOException {
        JsonNode document = Result.parse(Result.of(command + " -f json").out());
        assertEquals(List.of(), violations(document));
        assertEquals(
                document + "\n", Result.of(command + " -f json -O pretty=false").out());
    }

    @Test
    void theSchemaRejectsANumberForADecimal() throws IOException {
        assertEquals(
                1,
                violations(Result.parse(Result.of("list 2 3 -f json").ok().replace("\"11\"", "11")))
                        .size());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "list 2 17 --leading all -f json",
                "list 3 5 -f csv",
                "field 3 3 --vectors 20 --tables log",
                "check 2 0x11b",
                "explain 3 4"
            })
    void bytesDoNotDependOnLocaleOrThreads(String command) {
        String expected = Result.of(command).ok();
        Locale original = Locale.getDefault();
        try {
            for (String tag : List.of("tr-TR", "ar-EG", "de-DE")) {
                Locale.setDefault(Locale.forLanguageTag(tag));
                assertEquals(
                        expected,
                        Result.of(command + (command.startsWith("list") ? " --threads 3" : ""))
                                .ok(),
                        tag);
            }
        } finally {
            Locale.setDefault(original);
        }
    }
}
