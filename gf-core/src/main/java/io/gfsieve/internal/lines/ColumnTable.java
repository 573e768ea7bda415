package io.gfsieve.internal.lines;

import io.gfsieve.Field;
import io.gfsieve.Polynomial;
import java.math.BigInteger;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** All the middles that are kept for a column in one degree. Each table is made when it is first needed. Safe for many threads. */
final class ColumnTable implements Texts {
    final WindowGrid grid;
    private final Column column;
    private final Field field;
    private final Map<List<Long>, Middles> tables = new HashMap<>();

    ColumnTable(Column column, Field field, WindowGrid grid) {
        this.column = column;
        this.field = field;
        this.grid = grid;
    }

    /** As the notation writes it. */
    @Override
    public byte @Nullable [] textAt(WindowGrid.Region region, long distance) {
        return column.text(Polynomial.of(field, region.start().add(BigInteger.valueOf(distance))));
    }

    /** The texts of all polynomials, for one thread, with up to so many levels of tables above that of the windows. */
    synchronized JoinedTexts texts(int levels) {
        // Smaller windows give the texts for the table, and those of the windows that are not regular.
        Texts fine = grid.part() < grid.size() ? joined(grid.part(), 1, 0, 0, this) : this;
        return joined(grid.size(), 1, 0, Math.min(levels, grid.levels()), fine);
    }

    /** For the polynomials that lie so far past each multiple of a spacing. Their table is made from the plainer texts. */
    private JoinedTexts joined(int size, long spacing, long past, int levels, Texts plainer) {
        long width = size * spacing;
        List<Long> name = List.of(width, spacing, past);
        Middles middles = tables.get(name);
        if (middles == null) {
            WindowGrid.Region sample = grid.sample();
            middles = new Middles(size, place -> plainer.textAt(sample, past + place * spacing));
            tables.put(name, middles);
        }
        if (levels == 0) {
            return new JoinedTexts(middles, spacing, this, this, plainer);
        }
        Texts probes = joined(grid.group(), width, past + middles.probe * spacing, levels - 1, this);
        Texts rivals = joined(grid.group(), width, past + middles.rival * spacing, levels - 1, this);
        return new JoinedTexts(middles, spacing, probes, rivals, plainer);
    }
}
