package io.gfsieve.internal.lines;

import io.gfsieve.Field;
import io.gfsieve.Notation;
import io.gfsieve.Polynomial;
import io.gfsieve.bench.tuning.Shortcut;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.function.LongSupplier;
import java.util.zip.CRC32;
import java.util.zip.CheckedOutputStream;
import org.jspecify.annotations.Nullable;

/** The shortcuts in writing listings. It is in their package to reach them. */
public final class LineShortcuts {
    private static final Field FIELD = Field.of(2);
    private static final int DEGREE = 32;

    private LineShortcuts() {}

    public static List<Shortcut> all() {
        Column decimal = column(Notation.DECIMAL);
        ColumnTable table = table(decimal);
        // As dense as the irreducibles of the degree.
        long[] offsets = new Random(1)
                .longs(1 << 14, 1L << DEGREE, (1L << DEGREE) + ((long) DEGREE << 14))
                .sorted()
                .toArray();
        return List.of(
                new Shortcut(
                        "ColumnTable",
                        "write 16,384 decimal lines",
                        lines(decimal, table, offsets, false),
                        lines(decimal, null, offsets, false)),
                new Shortcut(
                        "ColumnWriter.writeLines",
                        "write 16,384 decimal lines",
                        lines(decimal, table, offsets, true),
                        lines(decimal, table, offsets, false)),
                copies(table.middles),
                widening(column(Notation.POLY)),
                groups(table(column(Notation.POLY))));
    }

    private static Column column(Notation notation) {
        return new Column(notation, "", notation::format, "none", "\n");
    }

    private static ColumnTable table(Column column) {
        return new ColumnTable(
                column, FIELD, WindowGrid.of(column.notation(), FIELD, DEGREE).orElseThrow());
    }

    private static LongSupplier lines(Column column, @Nullable ColumnTable table, long[] offsets, boolean inRuns) {
        return () -> {
            CRC32 checksum = new CRC32();
            LineBuffer out = new LineBuffer(new CheckedOutputStream(OutputStream.nullOutputStream(), checksum));
            ColumnWriter writer = new ColumnWriter(column, table, FIELD, BigInteger.ZERO, out);
            try {
                for (int i = 0; i < offsets.length; ) {
                    writer.write(offsets, i, offsets.length);
                    i = inRuns ? writer.writeLines(offsets, i + 1, offsets.length) : i + 1;
                }
                out.drain();
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
            return checksum.getValue();
        };
    }

    private static Shortcut copies(Middles middles) {
        byte[] source = middles.bytes;
        byte[] target = new byte[source.length];
        return new Shortcut(
                "ShortCopies",
                "copy each middle of a decimal table",
                () -> {
                    for (int at = 0; at < source.length; at += middles.stride) {
                        ShortCopies.copy(source, at, target, at, middles.stride);
                    }
                    return Arrays.mismatch(source, target);
                },
                () -> {
                    for (int at = 0; at < source.length; at += middles.stride) {
                        System.arraycopy(source, at, target, at, middles.stride);
                    }
                    return Arrays.mismatch(source, target);
                });
    }

    private static Shortcut widening(Column column) {
        WindowGrid grid = table(column).windows;
        long start = grid.sample().longValueExact();
        IntFunction<byte[]> texts = place -> column.text(Polynomial.of(FIELD, start + place));
        return new Shortcut(
                "Middles.widen",
                "make the table for sums of degree 32",
                () -> Arrays.hashCode(new Middles(grid.part(), texts).widen(grid.size(), texts).lengths),
                () -> Arrays.hashCode(new Middles(grid.size(), texts).lengths));
    }

    private static Shortcut groups(ColumnTable table) {
        WindowGrid grid = table.windows;
        BigInteger start = grid.sample();
        return new Shortcut(
                "ColumnTable.endsInGroup",
                "cut the ends of a group's windows, for sums of degree 32",
                () -> heads(grid, table.endsInGroup(start)),
                () -> heads(
                        grid,
                        window -> table.endsOfWindow(start.add(BigInteger.valueOf((long) window * grid.size())))));
    }

    private static long heads(WindowGrid grid, IntFunction<Ends> ends) {
        long sum = 0;
        for (int window = 0; window < grid.group(); window++) {
            sum += ends.apply(window).head;
        }
        return sum;
    }
}
