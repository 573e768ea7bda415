package io.gfsieve.cli.internal.input.layout;

import io.gfsieve.Field;
import io.gfsieve.bench.tuning.Shortcut;
import io.gfsieve.cli.internal.input.Interpreter;

/** Looks for a label in a line that has none. It is in the layouts' package to reach them. */
public final class LabelSearch {
    private LabelSearch() {}

    public static Shortcut shortcut() {
        String line = "x^32 + x^22 + x^2 + x + 1";
        Request request = new Request(new Interpreter(Field.of(2), null, 0, null, false), null, item -> {});
        return new Shortcut(
                "LoneValue.mayHaveLabel",
                "see that a sum of 5 terms has no label",
                () -> LoneValue.mayHaveLabel(line) ? 1 : 0,
                () -> Labelled.in(line, request) == null || request.isPolynomial(line, null) ? 0 : 1);
    }
}
