package io.gfsieve.internal.lines;

import io.gfsieve.Batch;
import io.gfsieve.Field;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The tables for the degree that is being written. All the writers of one listing share them. */
final class ColumnTableCache {
    /** Most tables cost about as much as writing this many polynomials without them, so a shorter list has none. */
    private static final int WORTH_A_TABLE = 1 << 10;

    /** A second level costs as many texts as it spares in a list this long. */
    private static final int WORTH_TWO_LEVELS = 1 << 17;

    private final List<Column> columns;
    private final Map<Integer, ColumnTable> tables = new HashMap<>();
    private @Nullable Field field;
    private int degree;
    private long written;

    ColumnTableCache(List<Column> columns) {
        this.columns = columns;
    }

    /** Counts a batch that is about to be written, and says whether its degree has earned tables. */
    synchronized boolean admit(Batch batch) {
        if (!isCurrent(batch)) {
            field = batch.field();
            degree = batch.degree();
            written = 0;
            tables.clear();
        }
        written += batch.size();
        return written >= WORTH_A_TABLE;
    }

    /** How many levels of tables, above that of the windows, the degree has earned. */
    synchronized int levels() {
        return written < WORTH_TWO_LEVELS ? 1 : 2;
    }

    /** A column's table for this batch, or null if it has none, or none yet. */
    synchronized @Nullable ColumnTable of(int column, Batch batch) {
        if (!isCurrent(batch)) {
            return null;
        }
        if (!tables.containsKey(column)) {
            Column chosen = columns.get(column);
            // Where a coefficient has thousands of values, each is written by the notation, and the table has to wait.
            WindowGrid.of(chosen.notation(), batch.field(), degree)
                    .filter(windows -> written >= windows.part() + windows.group())
                    .ifPresent(windows -> tables.put(column, new ColumnTable(chosen, batch.field(), windows)));
        }
        return tables.get(column);
    }

    private boolean isCurrent(Batch batch) {
        return batch.degree() == degree && Objects.equals(batch.field(), field);
    }
}
