package io.gfsieve.internal.field;

import org.jspecify.annotations.Nullable;

/**
 * What is known of the root of an extension's modulus, which changes how text is read and written but not the arithmetic.
 *
 * @param letter the name that the user gave it, or null
 * @param isConway whether a table has given the modulus as the Conway polynomial
 */
public record Root(@Nullable String letter, boolean isConway) {
    public static final Root PLAIN = new Root(null, false);
}
