package io.gfsieve.cli.internal.input;

import io.gfsieve.Notation;
import io.gfsieve.Polynomial;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The polynomial that an entry was read as, and the doubts about that.
 *
 * @param generator the entry's name for the field's generator, or null if it uses none
 */
public record Interpretation(
        Polynomial polynomial,
        Notation notation,
        List<Qualm> qualms,
        @Nullable String generator) {
    /**
     * One doubt.
     *
     * @param kind what it has in common with others in the file
     * @param reason words that can follow "but"
     * @param others the other readings, by the flags that pick them
     * @param settledBy the flags that confirm the reading that was taken, or empty
     */
    public record Qualm(Enum<?> kind, String reason, Supplier<Map<String, Polynomial>> others, String settledBy) {}

    /** The same with one more doubt. */
    Interpretation with(Enum<?> kind, String reason, Supplier<Map<String, Polynomial>> others, String settledBy) {
        List<Qualm> more = new ArrayList<>(qualms);
        more.add(new Qualm(kind, reason, others, settledBy));
        return new Interpretation(polynomial, notation, more, generator);
    }
}
