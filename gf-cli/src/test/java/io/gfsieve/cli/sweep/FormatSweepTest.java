package io.gfsieve.cli.sweep;

import static java.math.BigInteger.ONE;
import static java.math.BigInteger.ZERO;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.gfsieve.Batch;
import io.gfsieve.Check;
import io.gfsieve.Effort;
import io.gfsieve.Field;
import io.gfsieve.FieldMap;
import io.gfsieve.Notation;
import io.gfsieve.Polynomial;
import io.gfsieve.sieve.Irreducibles;
import io.gfsieve.spi.CalcFixture;
import io.gfsieve.spi.CalcFormat;
import io.gfsieve.spi.CheckFormat;
import io.gfsieve.spi.CheckWriter;
import io.gfsieve.spi.CheckedInput;
import io.gfsieve.spi.FieldFixture;
import io.gfsieve.spi.FieldFormat;
import io.gfsieve.spi.Format;
import io.gfsieve.spi.Formats;
import io.gfsieve.spi.Listing;
import io.gfsieve.spi.ListingWriter;
import io.gfsieve.spi.MapFixture;
import io.gfsieve.spi.MapFormat;
import io.gfsieve.spi.Output;
import io.gfsieve.spi.TestVector;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** What a format is given, and what every format makes of it. */
class FormatSweepTest extends Sweep {
    private static final Formats FORMATS = Formats.discover();

    private final ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    private final Output output = Output.to(bytes);

    /** The numbers and words that were written since the last call. */
    private List<String> words() {
        List<String> words = List.of(bytes.toString(UTF_8).split("\\W+"));
        bytes.reset();
        return words;
    }

    private static <T> List<T> formats(Class<T> kind) {
        List<T> formats =
                FORMATS.all().stream().filter(kind::isInstance).map(kind::cast).toList();
        assertFalse(formats.isEmpty());
        return formats;
    }

    /** The row's own, or for a prime field one over it. */
    private Polynomial modulus() {
        return field.modulus().orElseGet(() -> polynomial(q.add(ONE)));
    }

    @Law
    void formatsAreFoundByNameAndExtension() {
        assertEquals(List.of(), FORMATS.warnings());
        assertEquals(FORMATS.all().size(), Formats.discover(List.of()).all().size());
        for (Format format : FORMATS.all()) {
            assertSame(format, FORMATS.named(format.name()));
            assertSame(format, FORMATS.forExtension(format.extensions().get(0)).orElseThrow());
            assertTrue(FORMATS.source(format).contains("gf-output-"));
            assertFalse(format.description().isBlank() || format.options().containsValue(""));
        }
    }

    @Law
    void anOutputKeepsItsChoices() throws IOException {
        Output chosen = output.withOptions(Map.of("key", "false")).withNotations(List.of(Notation.HEX));
        assertEquals(Optional.of("false"), chosen.option("key"));
        assertFalse(chosen.flag("key", true));
        assertEquals(List.of(Notation.HEX), chosen.notations());
        assertSame(bytes, chosen.stream());
        chosen.print(q.toString());
        assertEquals(List.of(q.toString()), words());
    }

    @Law
    void aListingDescribesItsQuery() {
        Listing listing =
                Irreducibles.over(field).degrees(2, 3).from(q).reverse().listing();
        assertEquals(field, listing.field());
        assertEquals(
                List.of(2, 3, "irreducible"), List.of(listing.minDegree(), listing.maxDegree(), listing.selects()));
        Listing made =
                Listing.of(field, 2, 3, "irreducible").withFilter("from", q).withFilter("reverse", "true");
        assertEquals(Map.of("from", q.toString(), "reverse", "true"), listing.filters());
        assertEquals(listing.filterValues(), made.filterValues());
    }

    /** Neighbours share most of their text, and a writer may use that; so they are written in batches and singly. */
    @Law
    void aBatchIsWrittenAsItsPolynomialsAre() throws IOException {
        int degree = degreeWithin(40);
        // A writer builds tables once it has had about a thousand.
        int count = LONG && q.bitLength() < 18 ? 1200 : 20;
        BigInteger start = q.pow(degree).shiftLeft(1).subtract(BigInteger.valueOf(count));
        List<Polynomial> run = Stream.iterate(start, ONE::add)
                .limit(count)
                .map(this::polynomial)
                .toList();
        Output all = output.withNotations(
                Stream.of(Notation.values()).filter(n -> n.supports(field)).toList());
        for (Format format : formats(Format.class)) {
            Output chosen = format.options().containsKey("fields") ? output : all;
            ListingWriter singly = format.openListing(Listing.of(field, degree, degree, "survivors"), chosen);
            for (Polynomial f : run) {
                singly.write(f);
            }
            singly.finish(run.size());
            List<String> expected = words();
            assertTrue(Set.copyOf(expected)
                    .containsAll(run.stream().map(f -> f.decimal().toString()).toList()));
            ListingWriter writer = format.openListing(Listing.of(field, degree, degree, "survivors"), chosen);
            writer.write(Batch.of(run.subList(0, 5)));
            writer.fork(chosen).orElse(writer).write(Batch.of(run.subList(5, run.size())));
            writer.finish(run.size());
            assertEquals(expected, words(), format.name());
        }
    }

    @Law
    void checksAreWritten() throws IOException {
        Check check = Check.of(monic(1), HASTY);
        CheckedInput read = CheckedInput.of("given", 1, check).withOtherReadings(Map.of("--read-as hex", check));
        CheckedInput unread = CheckedInput.unreadable("scrawl", 2, "illegible");
        assertEquals(List.of("given", 1L), List.of(read.input(), read.line()));
        assertEquals(Optional.of("illegible"), unread.error());
        assertSame(read.check().orElseThrow(), read.otherReadings().get("--read-as hex"));
        for (CheckFormat format : formats(CheckFormat.class)) {
            CheckWriter writer = format.openChecks(field, output);
            writer.write(read);
            writer.beforeWait();
            writer.write(unread);
            writer.finish();
            assertTrue(words().containsAll(List.of("given", "scrawl")), format.name());
        }
    }

    @Law
    void testVectorsAreTheTwins() throws IOException {
        FieldFixture fixture = FieldFixture.of(modulus(), Effort.standard()).withVectors(10, 7);
        assertEquals(
                List.of(modulus(), q, 7L),
                List.of(fixture.modulus(), fixture.field().order(), fixture.seed()));
        assertEquals(Optional.of(field.generator()), fixture.generator());
        List<BigInteger> products = new ArrayList<>();
        for (TestVector vector : fixture.vectors()) {
            BigInteger a = vector.a();
            BigInteger b = vector.b();
            assertEquals(
                    Map.of(
                            "sum", Optional.of(twin.add(a, b)),
                            "difference", Optional.of(twin.subtract(a, b)),
                            "product", Optional.of(twin.multiply(a, b)),
                            "quotient", b.signum() == 0 ? Optional.empty() : Optional.of(field.divide(a, b)),
                            "inverse", a.signum() == 0 ? Optional.empty() : Optional.of(field.inverse(a)),
                            "power", Optional.of(field.pow(a, b))),
                    vector.results());
            products.add(twin.multiply(a, b));
        }
        for (FieldFormat format : formats(FieldFormat.class)) {
            format.writeField(fixture, output);
            // A table for people has the elements of a binary field in hex, with zeros in front.
            List<String> words = words().stream()
                    .map(word -> word.replaceAll("^0+(?=.)", ""))
                    .toList();
            assertTrue(
                    IntStream.of(10, 16)
                            .anyMatch(radix ->
                                    products.stream().allMatch(product -> words.contains(product.toString(radix)))),
                    format.name());
        }
    }

    @Law
    void tablesAreTheTwinsOrAreTooBig() {
        FieldFixture bare = FieldFixture.of(modulus(), HASTY);
        for (FieldFixture.Table table : FieldFixture.Table.values()) {
            BigInteger entries = q.pow(table.hasTwoOperands() ? 2 : 1);
            if (entries.compareTo(ONE.shiftLeft(20)) > 0) {
                Exception refusal = assertThrows(IllegalArgumentException.class, () -> table.requireRoom(q));
                assertTrue(refusal.getMessage().contains(table.toString()));
                assertThrows(IllegalArgumentException.class, () -> bare.withTables(List.of(table)));
            } else if (entries.bitLength() <= (LONG ? 21 : 14)) {
                FieldFixture fixture = bare.withTables(List.of(table));
                assertEquals(Set.of(table), fixture.tables());
                int[][] rows = fixture.rows(table);
                pairs(elements(), (a, b) -> assertEntry(table, rows, a, b));
            }
        }
    }

    private void assertEntry(FieldFixture.Table table, int[][] rows, BigInteger a, BigInteger b) {
        int[] entries = rows[table.hasTwoOperands() ? a.intValue() : 0];
        BigInteger entry = BigInteger.valueOf(entries[b.intValue() % entries.length]);
        switch (table) {
            case ADD -> assertEquals(twin.add(a, b), entry);
            case MUL -> assertEquals(twin.multiply(a, b), entry);
            case INVERSE -> assertEquals(b.signum() == 0 ? ZERO : twin.inverse(b), entry);
            case EXP -> assertEquals(twin.pow(field.generator(), b), entry);
            case LOG -> assertEquals(b, entry.signum() < 0 ? ZERO : twin.pow(field.generator(), entry));
        }
    }

    @Law
    void mapsAreWritten() throws IOException {
        Polynomial to = modulus();
        Optional<Polynomial> over = to.field().modulus();
        Polynomial from = over.orElse(to);
        MapFixture first = MapFixture.of(from, to);
        assertEquals(List.of(from, to, over), List.of(first.from(), first.to(), first.over()));
        assertEquals(List.of(FieldMap.of(Field.of(from), Field.of(to))), first.maps());
        boolean small = Field.of(from).order().bitLength() < 12;
        MapFixture fixture = small ? first.withAll().withTables() : first;
        assertEquals(List.of(small, small), List.of(fixture.hasAll(), fixture.hasTables()));
        assertEquals(small ? from.degree() : 1, fixture.maps().size());
        for (MapFormat format : formats(MapFormat.class)) {
            format.writeMap(fixture, output);
            List<String> words = words();
            fixture.maps().forEach(map -> assertTrue(words.contains(map.root().toString()), format.name()));
        }
    }

    @Law
    void valuesAreWritten() throws IOException {
        List<Polynomial> values = polynomials(1);
        List<String> texts = values.stream().map(Notation.HEX::format).toList();
        CalcFixture plain = CalcFixture.of(field, texts, values);
        CalcFixture fixture = plain.withModulus(monic(2));
        assertEquals(List.of(field, texts, values), List.of(fixture.field(), fixture.expressions(), fixture.values()));
        assertTrue(plain.modulus().isEmpty() && fixture.modulus().isPresent());
        assertThrows(IllegalArgumentException.class, () -> CalcFixture.of(field, List.of(), values));
        for (CalcFormat format : formats(CalcFormat.class)) {
            format.writeCalc(fixture, output);
            List<String> words = words();
            values.forEach(f -> assertTrue(words.contains(f.decimal().toString()), format.name()));
        }
    }
}
