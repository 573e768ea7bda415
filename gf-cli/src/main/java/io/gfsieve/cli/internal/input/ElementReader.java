package io.gfsieve.cli.internal.input;

import io.gfsieve.Polynomial;
import io.gfsieve.cli.internal.input.Interpretation.Qualm;
import io.gfsieve.cli.internal.input.Interpreter.Cause;
import io.gfsieve.internal.text.grammar.Doubt;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.function.BiConsumer;

/**
 * Reads the elements of a field as {@code check} reads its entries.
 *
 * @param doubts takes the kind of each doubt, and its words
 */
public record ElementReader(Interpreter interpreter, BiConsumer<Enum<?>, String> doubts) {
    /** Naming a variable that nobody writes leaves any other letter to be the generator. */
    public static final String NO_VARIABLE = "Ξ";

    /** Raises {@link IllegalArgumentException} if the text is no polynomial. */
    public Interpretation read(String text) {
        Interpretation found = interpreter.read(Entry.of(0, text));
        for (Qualm qualm : found.qualms()) {
            // These two ask whether a modulus is whole and over the right field, and an element is no modulus.
            if (qualm.kind() != Doubt.IMPLIED_BIT && qualm.kind() != Cause.MODULUS_OF_FIELD) {
                boolean byLeadingOne = qualm.kind() == Doubt.IMPLIED_ONE || qualm.kind() == Doubt.LAST_IS_ONE;
                doubts.accept(qualm.kind(), describe(text, found, byLeadingOne ? ascending(found, qualm) : qualm));
            }
        }
        return found;
    }

    /** An element need not be monic, so its list may just run the other way. */
    private static Qualm ascending(Interpretation found, Qualm qualm) {
        List<BigInteger> reversed = new ArrayList<>(found.polynomial().coefficients());
        Collections.reverse(reversed);
        Polynomial other = Polynomial.ofCoefficients(found.polynomial().field(), reversed);
        return new Qualm(
                qualm.kind(), "it could be ascending", () -> Map.of("--read-as ascending", other), qualm.settledBy());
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
