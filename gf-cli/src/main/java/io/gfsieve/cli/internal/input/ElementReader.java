package io.gfsieve.cli.internal.input;

import io.gfsieve.cli.internal.input.Interpretation.Qualm;
import io.gfsieve.cli.internal.input.Interpreter.Cause;
import io.gfsieve.internal.text.grammar.Doubt;
import java.util.StringJoiner;
import java.util.function.BiConsumer;

/**
 * Reads the elements of a field as {@code check} reads its entries.
 *
 * @param doubts takes the kind of each doubt, and its words
 */
public record ElementReader(Interpreter interpreter, BiConsumer<Enum<?>, String> doubts) {
    /** Raises {@link IllegalArgumentException} if the text is no polynomial. */
    public Interpretation read(String text) {
        Interpretation found = interpreter.read(Entry.of(0, text));
        for (Qualm qualm : found.qualms()) {
            // These two ask whether a modulus is whole and over the right field, and an element is no modulus.
            if (qualm.kind() != Doubt.IMPLIED_BIT && qualm.kind() != Cause.MODULUS_OF_FIELD) {
                doubts.accept(qualm.kind(), describe(text, found, qualm));
            }
        }
        return found;
    }

    private static String describe(String text, Interpretation found, Qualm qualm) {
        StringJoiner words = new StringJoiner("; ");
        words.add(text + " was read as " + found.notation() + " (" + found.polynomial() + "), but " + qualm.reason());
        // Only check has --variable.
        boolean byFlag = qualm.kind() != Doubt.VARIABLE;
        qualm.others()
                .get()
                .forEach((flags, other) -> words.add(
                        byFlag ? "with " + flags + " it is " + other : "for the other reading write '" + other + "'"));
        return byFlag && !qualm.settledBy().isEmpty()
                ? words + "; " + qualm.settledBy() + " settles it"
                : words.toString();
    }
}
