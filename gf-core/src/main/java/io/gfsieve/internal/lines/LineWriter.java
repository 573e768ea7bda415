package io.gfsieve.internal.lines;

import io.gfsieve.Batch;
import io.gfsieve.Polynomial;
import io.gfsieve.internal.access.Internals;
import io.gfsieve.internal.integers.MarkedNumbers;
import io.gfsieve.spi.ListingWriter;
import io.gfsieve.spi.Output;
import java.io.IOException;
import java.util.List;
import java.util.Optional;

/** Writes each polynomial as a row of columns. */
public final class LineWriter implements ListingWriter {
    /** Cutting out ends takes several texts, so it pays only if this many more polynomials follow closely. */
    private static final int LOOK_AHEAD = 7;

    private final List<Column> columns;
    private final ColumnTableCache tables;
    private final LineBuffer out;
    private final ColumnWriter[] writers;
    private int separator;

    /** The first {@code separator} bytes of a row part it from the one before, so the first row goes without them. */
    public LineWriter(List<Column> columns, int separator, Output output) {
        this(List.copyOf(columns), new ColumnTableCache(List.copyOf(columns)), separator, output);
    }

    /** With tables that other writers may share. */
    LineWriter(List<Column> columns, ColumnTableCache tables, int separator, Output output) {
        this.columns = columns;
        this.tables = tables;
        this.separator = separator;
        this.out = new LineBuffer(output.stream());
        this.writers = new ColumnWriter[columns.size()];
    }

    @Override
    public Optional<ListingWriter> fork(Output part) {
        return Optional.of(new LineWriter(columns, tables, 0, part));
    }

    @Override
    public void write(Polynomial polynomial) throws IOException {
        append(polynomial);
        out.drain();
    }

    @Override
    public void write(Batch batch) throws IOException {
        int done = 0;
        if (separator > 0) {
            append(batch.get(done++));
        }
        if (tables.admit(batch) && Internals.hasOffsets(batch) && prepare(batch)) {
            MarkedNumbers numbers = done == 0 && writers.length == 1 ? Internals.marks(batch) : null;
            if (numbers != null && writers[0].hasShortTexts()) {
                append(numbers, batch.size());
            } else {
                append(Internals.offsets(batch), done, batch.size());
            }
        } else {
            while (done < batch.size()) {
                append(batch.get(done++));
            }
        }
        out.drain();
    }

    /** Returns whether any column has a table. */
    private boolean prepare(Batch batch) {
        boolean any = false;
        int levels = tables.levels();
        for (int c = 0; c < writers.length; c++) {
            ColumnTable table = tables.of(c, batch);
            if (writers[c] == null || !writers[c].suits(table, levels, batch)) {
                writers[c] = new ColumnWriter(columns.get(c), table, levels, batch, out);
            }
            any |= table != null;
        }
        return any;
    }

    private void append(MarkedNumbers numbers, int size) throws IOException {
        for (int left = size; left > 0; left -= writers[0].writeShortTexts(numbers, left)) {
            long offset = numbers.next();
            writers[0].write(offset, offset);
            left--;
        }
    }

    private void append(long[] offsets, int from, int size) throws IOException {
        for (int i = from; i < size; ) {
            int room = 0;
            for (ColumnWriter writer : writers) {
                writer.write(offsets[i], offsets[Math.min(i + LOOK_AHEAD, size - 1)]);
                room += writer.room();
            }
            int fitting = (out.bytes.length - ShortCopies.SLACK - out.end) / Math.max(1, room);
            i = linesLoop(offsets, i + 1, Math.min(size, i + 1 + fitting));
        }
    }

    /** Writes lines for as long as every column stays in its window, and returns the index of the first that is left. */
    private int linesLoop(long[] offsets, int from, int to) {
        byte[] bytes = out.bytes;
        int at = out.end;
        int i = from;
        ColumnWriter first = writers[0];
        for (; i < to; i++) {
            int end = first.put(offsets[i], bytes, at);
            for (int c = 1; c < writers.length && end >= 0; c++) {
                end = writers[c].put(offsets[i], bytes, end);
            }
            if (end < 0) {
                break;
            }
            at = end;
        }
        out.end = at;
        return i;
    }

    private void append(Polynomial polynomial) throws IOException {
        for (Column column : columns) {
            byte[] text = column.text(polynomial);
            out.append(text == null ? column.blank() : text, separator);
            separator = 0;
        }
    }
}
