package io.gfsieve.cli.internal.input;

import io.gfsieve.Notation;
import io.gfsieve.Polynomial;
import io.gfsieve.cli.internal.input.Entry.Neighbour;
import io.gfsieve.internal.access.PolynomialReader;
import io.gfsieve.internal.errors.Messages;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Tells the cells that write a row's polynomial once more from those that hold another, which nobody checks. */
public final class Neighbours {
    private enum Cause {
        OTHER_POLYNOMIAL
    }

    /** A sum with a slip in it is data too. */
    private static final Pattern POWER_AND_PLUS = Pattern.compile("\\p{L}(?:\\^|\\*\\*)\\{?\\d++\\}? ?\\+");

    private Neighbours() {}

    /** The reading, with a doubt if a cell beside it holds another polynomial. */
    public static Interpretation account(Entry entry, Interpretation found) {
        for (Neighbour cell : entry.neighbours()) {
            Polynomial f = found.polynomial();
            Polynomial other = read(cell.text(), cell.notation(), f);
            if (other != null && (restates(other, f) || (cell.unlike() && other.degree() != f.degree()))) {
                continue;
            }
            // A column whose name says nothing may be written as the chosen one is.
            Polynomial alike = cell.notation() == null ? read(cell.text(), found.notation(), f) : null;
            Polynomial held = other == null ? alike : other;
            boolean data = held == null
                    ? cell.text().startsWith("[")
                            || POWER_AND_PLUS.matcher(cell.text()).find()
                    : held.degree() > (cell.text().contains("+") ? 0 : 1);
            if (data && !(alike != null && restates(alike, f)) && !isSpelling(cell.text(), f)) {
                return found.with(
                        Cause.OTHER_POLYNOMIAL,
                        Messages.quote(cell.text()) + " in column " + Messages.quote(cell.column())
                                + " was not checked",
                        () -> held == null ? Map.of() : Map.of("--column " + Messages.quote(cell.column()), held),
                        "--column");
            }
        }
        return found;
    }

    /** Null if the text is no polynomial. A register is taken to be as wide as f, which stands beside it. */
    private static @Nullable Polynomial read(String text, @Nullable Notation notation, Polynomial f) {
        PolynomialReader reader = new PolynomialReader(f.field(), null);
        try {
            return (notation == null
                            ? reader.read(text)
                            : reader.read(text, notation, Interpreter.needsWidth(notation) ? f.degree() : 0))
                    .polynomial();
        } catch (IllegalArgumentException e) {
            return notation == null ? null : read(text, null, f);
        }
    }

    /** Whether it is f, or f backwards, which has the same verdicts. */
    private static boolean restates(Polynomial other, Polynomial f) {
        if (other.equals(f)) {
            return true;
        }
        List<BigInteger> backwards = new ArrayList<>(f.coefficients());
        Collections.reverse(backwards);
        return other.coefficients().equals(backwards);
    }

    private static boolean isSpelling(String text, Polynomial f) {
        return Stream.of(Notation.values())
                .anyMatch(notation -> notation.supports(f) && notation.format(f).equals(text));
    }
}
