package io.gfsieve.internal.lines;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.gfsieve.Batch;
import io.gfsieve.Field;
import io.gfsieve.Notation;
import io.gfsieve.Polynomial;
import io.gfsieve.internal.access.Internals;
import io.gfsieve.internal.integers.MarkedNumbers;
import io.gfsieve.spi.ListingWriter;
import io.gfsieve.spi.Output;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** Lines that are put together from pieces, against {@link Notation#format} of each polynomial. */
class LineWriterTest {
    private static final int[] ORDERS = {
        2, 2, 2, 2, 2, 3, 4, 5, 7, 9, 11, 16, 27, 41, 256, 257, 4099, 65537, 1 << 17, 1000003
    };

    @ParameterizedTest
    @EnumSource
    void aNotationIsWrittenAsItFormats(Notation notation) throws IOException {
        compareAtRandom(notation, 2);
    }

    @Tag("long")
    @ParameterizedTest
    @EnumSource
    void aNotationIsWrittenAsItFormatsInManyMoreCases(Notation notation) throws IOException {
        compareAtRandom(notation, 40);
    }

    /** The guard against a fast path that is never taken. The last two have decimal equivalents past 2^63. */
    @ParameterizedTest
    @CsvSource({"2, 30", "3, 15", "16, 6", "1000003, 2", "2, 70", "7, 24"})
    void neighboursAreNotFormattedOneByOne(int order, int degree) throws IOException {
        Field field = Field.of(order);
        BigInteger base =
                field.order().pow(degree).multiply(BigInteger.valueOf(10)).divide(BigInteger.valueOf(7));
        for (Notation notation : notationsOf(field)) {
            AtomicInteger formatted = new AtomicInteger();
            Function<Polynomial, String> counting = f -> {
                formatted.incrementAndGet();
                return notation.format(f);
            };
            LineWriter writer = new LineWriter(
                    List.of(new Column(notation, "", counting, "none", "\n")),
                    0,
                    Output.to(OutputStream.nullOutputStream()));
            writer.write(
                    Internals.batch(field, base, LongStream.range(0, 20_000).toArray(), 20_000));
            assertTrue(formatted.get() < 2000, notation + " formatted " + formatted);
        }
    }

    /** Short lines come straight from the bitmap. The decimal equivalents cross a power of 10 or of 16. */
    @ParameterizedTest
    @CsvSource({
        "2, 33, 10000000000, true",
        "2, 33, 10000000000, false",
        "2, 44, 18691697672192, true",
        "7, 11, 2147483648, false",
        "11, 8, 1000000000, false"
    })
    void marksAreWrittenAsTheirNumbersAre(int order, int degree, long centre, boolean quartered) throws IOException {
        Field field = Field.of(order);
        Random random = new Random(centre);
        int length = 1 << 16;
        long first = ((quartered ? centre / 4 : centre) - length / 2) & -Long.SIZE;
        for (Notation notation : notationsOf(field)) {
            int[] bitmap = new int[length / Integer.SIZE];
            // A stretch of the bitmap is empty.
            random.ints(3000, 0, length).filter(bit -> bit / 8000 != 2).forEach(bit -> bitmap[bit >>> 5] |= 1 << bit);
            MarkedNumbers marks = new MarkedNumbers(bitmap, length, first, quartered, random.nextBoolean());
            Column column = new Column(notation, "", notation::format, "none", "\n");
            ByteArrayOutputStream out = new ByteArrayOutputStream();
            ListingWriter writer = new LineWriter(List.of(column), 0, Output.to(out));
            StringBuilder expected = new StringBuilder();
            for (int left = Arrays.stream(bitmap).map(Integer::bitCount).sum(); left > 0; ) {
                int size = Math.min(left, expected.isEmpty() ? 1100 : 1 + random.nextInt(400));
                writer.write(Internals.markedBatch(field, degree, new MarkedNumbers(marks), new long[size], size));
                for (int i = 0; i < size; i++, left--) {
                    Polynomial f = Polynomial.of(field, marks.next());
                    expected.append(notation.supports(f) ? notation.format(f) : "none")
                            .append('\n');
                }
            }
            assertEquals(expected.toString(), out.toString(UTF_8), notation.toString());
        }
    }

    private static List<Notation> notationsOf(Field field) {
        return Stream.of(Notation.values()).filter(n -> n.supports(field)).toList();
    }

    private static void compareAtRandom(Notation notation, int rounds) throws IOException {
        Random random = new Random(100L * notation.ordinal() + rounds);
        for (int round = 0; round < rounds; round++) {
            Field chosen = Field.of(ORDERS[random.nextInt(ORDERS.length)]);
            Field field = notation.supports(chosen) ? chosen : Field.of(2);
            List<Notation> notations = new ArrayList<>(List.of(notation));
            for (int more = round % 2 * random.nextInt(3); more > 0; more--) {
                notations.add(
                        notationsOf(field).get(random.nextInt(notationsOf(field).size())));
            }
            int bits = random.nextInt(4) == 0 ? 62 + random.nextInt(12) : 8 + random.nextInt(40);
            compare(notations, field, Math.max(1, bits / (field.order().bitLength() - 1)), random);
        }
    }

    /** One writer gets batches from all over a degree, and quotes them as CSV does. */
    private static void compare(List<Notation> notations, Field field, int degree, Random random) throws IOException {
        List<Column> columns = new ArrayList<>();
        for (Notation notation : notations) {
            String before = List.of("", "{\"a long label\": ").get(random.nextInt(2));
            String after = List.of("", "\n", "\"}, and more\n").get(random.nextInt(3));
            columns.add(new Column(notation, before, f -> quoted(notation.format(f)), "none", after));
        }
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ColumnTableCache tables = new ColumnTableCache(columns);
        ListingWriter writer = new LineWriter(columns, tables, 0, Output.to(out));
        if (random.nextBoolean()) {
            // A long list earns another level of tables.
            tables.admit(Internals.batch(field, field.order().pow(degree), new long[1 << 17], 1 << 17));
        }
        for (int kind = 0; kind < 6; kind++) {
            Batch batch = batch(field, degree, kind, random);
            out.reset();
            writer.write(batch);
            StringBuilder expected = new StringBuilder();
            for (int i = 0; i < batch.size(); i++) {
                Polynomial f = batch.get(i);
                for (Column column : columns) {
                    String cell = column.notation().supports(f)
                            ? quoted(column.notation().format(f))
                            : "none";
                    expected.append(column.before()).append(cell).append(column.after());
                }
            }
            assertEquals(
                    expected.toString(), out.toString(UTF_8), notations + " over " + field + " at " + batch.get(0));
        }
    }

    private static String quoted(String cell) {
        return cell.contains(",") ? '"' + cell + '"' : cell;
    }

    /** The first earns the tables. The others lie around the places where a text changes its shape. */
    private static Batch batch(Field field, int degree, int kind, Random random) {
        BigInteger least = field.order().pow(degree);
        BigInteger end = least.multiply(field.order());
        BigInteger centre = switch (kind) {
            case 0 -> new BigInteger(least.bitLength(), random).mod(least).add(least);
            case 1 -> least;
            case 2 -> end;
            case 3 -> least.add(field.order().pow(random.nextInt(degree + 1)));
            case 4 -> BigInteger.TEN.pow(least.toString().length());
            default -> BigInteger.ONE.shiftLeft(least.bitLength());
        };
        int reach = 100 << random.nextInt(16);
        BigInteger base = centre.min(end).subtract(BigInteger.valueOf(reach)).max(least);
        long width = end.subtract(base).min(BigInteger.valueOf(2L * reach)).longValueExact();
        long[] rising = random.longs(kind == 0 ? 1100 : 200, 0, width).sorted().toArray();
        rising[0] = 0;
        long[] falling = LongStream.range(0, rising.length)
                .map(i -> rising[rising.length - 1 - (int) i])
                .toArray();
        return Internals.batch(field, base, random.nextBoolean() ? rising : falling, rising.length);
    }
}
