package io.gfsieve.cli.internal.input;

import io.gfsieve.Notation;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The text of one polynomial, and what its file says about it.
 *
 * @param notation the notation that its column, key or label names, or null
 * @param neighbours the other cells of its row that may hold a polynomial, and that no flag has left out
 * @param problem why its line could not be taken apart, or null
 */
public record Entry(
        long line,
        String text,
        @Nullable Notation notation,
        StatedSizes sizes,
        List<Neighbour> neighbours,
        @Nullable String problem)
        implements Item {
    /**
     * The sizes that stand beside a polynomial, each 0 if there is none.
     *
     * @param hint a number that may or may not be its degree, such as the 16 of the label CRC-16
     */
    public record StatedSizes(int width, int degree, int hint) {
        /** The size in a cell that has no number. */
        public static final int UNREADABLE = -1;

        static final StatedSizes NONE = new StatedSizes(0, 0, 0);
    }

    /**
     * Another cell of the row.
     *
     * @param column its column's name or number
     * @param notation the notation that the column names, or null
     * @param unlike whether it is plain digits under a name that says nothing, in a row whose polynomial is written otherwise
     */
    public record Neighbour(
            String column, String text, @Nullable Notation notation, boolean unlike) {}

    public static Entry of(long line, String text) {
        return of(line, text, null);
    }

    public static Entry of(long line, String text, @Nullable Notation notation) {
        return of(line, text, notation, StatedSizes.NONE);
    }

    public static Entry of(long line, String text, @Nullable Notation notation, StatedSizes sizes) {
        return new Entry(line, text, notation, sizes, List.of(), null);
    }

    public static Entry bad(long line, String text, String problem) {
        return new Entry(line, text, null, StatedSizes.NONE, List.of(), problem);
    }
}
