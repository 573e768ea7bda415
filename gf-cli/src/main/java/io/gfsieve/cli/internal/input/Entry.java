package io.gfsieve.cli.internal.input;

import io.gfsieve.Notation;
import org.jspecify.annotations.Nullable;

/**
 * The text of one polynomial, and what its file says about it.
 *
 * @param notation the notation that its column or key names, or null
 * @param width the width that its row gives, or null
 * @param problem why its line could not be taken apart, or null
 */
public record Entry(
        long line,
        String text,
        @Nullable Notation notation,
        @Nullable String width,
        @Nullable String problem) {
    public static Entry of(long line, String text) {
        return new Entry(line, text, null, null, null);
    }

    static Entry bad(long line, String text, String problem) {
        return new Entry(line, text, null, null, problem);
    }
}
