package io.gfsieve.output.json;

import static java.math.BigInteger.ZERO;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.gfsieve.Check;
import io.gfsieve.Effort;
import io.gfsieve.Field;
import io.gfsieve.Polynomial;
import io.gfsieve.spi.CheckFormat;
import io.gfsieve.spi.CheckWriter;
import io.gfsieve.spi.CheckedInput;
import io.gfsieve.spi.FieldFixture;
import io.gfsieve.spi.Format;
import io.gfsieve.spi.Listing;
import io.gfsieve.spi.ListingWriter;
import io.gfsieve.spi.Output;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class JsonFormatsTest {
    private static final ObjectMapper JSON = new ObjectMapper();

    private static String listing(Format format, List<Polynomial> polynomials) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        Polynomial first = polynomials.get(0);
        ListingWriter writer = format.openListing(
                Listing.of(first.field(), first.degree(), first.degree(), "irreducible"), Output.to(out));
        for (Polynomial f : polynomials) {
            writer.write(f);
        }
        writer.finish(polynomials.size());
        return out.toString(UTF_8);
    }

    private static String checks(CheckFormat format) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        Field field = Field.of(2);
        CheckWriter writer = format.openChecks(field, Output.to(out));
        for (String input : List.of("7", "21", "0")) {
            writer.write(CheckedInput.of(input, 1, Check.of(Polynomial.parse(field, input))));
        }
        writer.finish();
        return out.toString(UTF_8);
    }

    private static void assertSameEntries(int count, JsonNode array, String lines) throws IOException {
        List<JsonNode> entries = new ArrayList<>();
        for (String line : lines.lines().toList()) {
            entries.add(JSON.readTree(line));
        }
        assertEquals(count, entries.size());
        assertEquals(array, JSON.createArrayNode().addAll(entries));
    }

    @Test
    void jsonLinesAreTheDocumentsEntries() throws IOException {
        Field field = Field.of(3);
        List<Polynomial> quartics = LongStream.range(81, 162)
                .mapToObj(decimal -> Polynomial.of(field, decimal))
                .filter(Polynomial::isIrreducible)
                .toList();
        assertSameEntries(
                18,
                JSON.readTree(listing(new JsonFormat(), quartics)).get("polynomials"),
                listing(new JsonLinesFormat(), quartics));
        assertSameEntries(3, JSON.readTree(checks(new JsonFormat())).get("results"), checks(new JsonLinesFormat()));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"31 | [1,0,1]", "61 | [\"1\",\"0\",\"1\"]"})
    void coefficientsAreStringsOnlyOverHugeFields(int bits, String expected) throws IOException {
        Polynomial f = Polynomial.ofCoefficients(Field.of((1L << bits) - 1), 1, 0, 1);
        assertEquals(
                expected,
                JSON.readTree(listing(new JsonLinesFormat(), List.of(f)))
                        .get("coefficients")
                        .toString());
    }

    @ParameterizedTest
    @CsvSource({"2, x^4+x+1", "3, x^3+2x+1", "4, x^2+x+2", "7, x", "2, x"})
    void tablesAgreeWithTheFieldsArithmetic(int order, String text) throws IOException {
        Polynomial modulus = Polynomial.parse(Field.of(order), text);
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        FieldFixture fixture =
                FieldFixture.of(modulus, Effort.standard()).withTables(List.of(FieldFixture.Table.values()));
        new JsonFormat().writeField(fixture, Output.to(out));
        JsonNode document = JSON.readTree(out.toByteArray());
        assertEquals(modulus.decimal().toString(), document.get("modulus").textValue());
        Field field = Field.of(modulus);
        JsonNode tables = document.get("tables");
        for (int a = 0; a < field.order().intValue(); a++) {
            BigInteger element = BigInteger.valueOf(a);
            for (int b = 0; b < field.order().intValue(); b++) {
                assertEquals(
                        field.add(element, BigInteger.valueOf(b)),
                        tables.get("add").get(a).get(b).bigIntegerValue());
                assertEquals(
                        field.multiply(element, BigInteger.valueOf(b)),
                        tables.get("mul").get(a).get(b).bigIntegerValue());
            }
            assertEquals(
                    a == 0 ? ZERO : field.inverse(element),
                    tables.get("inverse").get(a).bigIntegerValue());
            JsonNode log = tables.get("log").get(a);
            assertEquals(a == 0, log.isNull());
            if (a > 0) {
                assertEquals(a, tables.get("exp").get(log.intValue()).intValue());
            }
        }
    }
}
