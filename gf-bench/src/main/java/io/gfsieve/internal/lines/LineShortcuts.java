package io.gfsieve.internal.lines;

import io.gfsieve.Batch;
import io.gfsieve.Field;
import io.gfsieve.Notation;
import io.gfsieve.bench.tuning.Shortcut;
import io.gfsieve.internal.access.Internals;
import io.gfsieve.internal.integers.MarkedNumbers;
import io.gfsieve.spi.Output;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import java.util.function.LongSupplier;
import java.util.zip.CRC32;
import java.util.zip.CheckedOutputStream;

/** The shortcuts in writing listings. It is in their package to reach them. */
public final class LineShortcuts {
    private static final Field FIELD = Field.of(2);
    private static final int DEGREE = 32;
    private static final int LINES = 1 << 17;

    /** How a writer gets its polynomials. */
    private enum Feed {
        MARKS,
        LONGS,
        OBJECTS
    }

    private LineShortcuts() {}

    public static List<Shortcut> all() {
        ColumnTable sums = table(Notation.POLY);
        return List.of(
                new Shortcut("ColumnTable", "write decimal lines", lines(Feed.LONGS), lines(Feed.OBJECTS)),
                new Shortcut(
                        "ColumnWriter.writeShortTexts",
                        "write decimal lines from a bitmap",
                        lines(Feed.MARKS),
                        lines(Feed.LONGS)),
                copies(table(Notation.DECIMAL).texts(0).middles),
                new Shortcut(
                        "JoinedTexts",
                        "cut the ends of a region's windows, for sums of degree 32",
                        heads(sums, 2),
                        heads(sums, 0)));
    }

    private static Column column(Notation notation) {
        return new Column(notation, "", notation::format, "none", "\n");
    }

    private static ColumnTable table(Notation notation) {
        return new ColumnTable(
                column(notation), FIELD, WindowGrid.of(notation, FIELD, DEGREE).orElseThrow());
    }

    private static LongSupplier lines(Feed feed) {
        // As dense as the irreducibles of the degree are in the quarter.
        int length = LINES * DEGREE / 4;
        int[] bitmap = new int[length / Integer.SIZE];
        new Random(1).ints(0, length).distinct().limit(LINES).forEach(bit -> bitmap[bit >>> 5] |= 1 << bit);
        long[] room = new long[LINES];
        CRC32 checksum = new CRC32();
        LineWriter writer = new LineWriter(
                List.of(column(Notation.DECIMAL)),
                0,
                Output.to(new CheckedOutputStream(OutputStream.nullOutputStream(), checksum)));
        return () -> {
            checksum.reset();
            Batch batch = Internals.markedBatch(
                    FIELD, DEGREE, new MarkedNumbers(bitmap, length, 1L << (DEGREE - 2), true, false), room, LINES);
            try {
                for (int i = 0; i < LINES && feed == Feed.OBJECTS; i++) {
                    writer.write(batch.get(i));
                }
                if (feed != Feed.OBJECTS) {
                    writer.write(feed == Feed.MARKS ? batch : Batch.of(FIELD, Internals.offsets(batch), LINES));
                }
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
            return checksum.getValue();
        };
    }

    private static Shortcut copies(Middles middles) {
        byte[] source = middles.bytes;
        byte[] target = new byte[source.length];
        int end = middles.size() * middles.stride;
        return new Shortcut(
                "ShortCopies",
                "copy each middle of a decimal table",
                () -> {
                    for (int at = 0; at < end; at += middles.stride) {
                        ShortCopies.copy(source, at, target, at, middles.stride);
                    }
                    return Arrays.mismatch(source, target);
                },
                () -> {
                    for (int at = 0; at < end; at += middles.stride) {
                        System.arraycopy(source, at, target, at, middles.stride);
                    }
                    return Arrays.mismatch(source, target);
                });
    }

    private static LongSupplier heads(ColumnTable table, int levels) {
        JoinedTexts texts = table.texts(levels);
        return () -> {
            long sum = 0;
            WindowGrid.Region region = table.grid.sample();
            for (long first = 0; first < region.length(); first += texts.width()) {
                sum += Objects.requireNonNull(texts.ends(region, first)).head;
            }
            return sum;
        };
    }
}
