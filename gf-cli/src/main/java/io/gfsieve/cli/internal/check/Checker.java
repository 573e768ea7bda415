package io.gfsieve.cli.internal.check;

import io.gfsieve.Check;
import io.gfsieve.Effort;
import io.gfsieve.Polynomial;
import io.gfsieve.cli.internal.input.Entry;
import io.gfsieve.cli.internal.input.Interpretation;
import io.gfsieve.cli.internal.input.Interpreter;
import io.gfsieve.cli.internal.input.Neighbours;
import io.gfsieve.spi.CheckedInput;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Turns an entry into a check of what was asked for. Immutable. */
public record Checker(Interpreter interpreter, Effort effort, boolean irreducibilityOnly) {
    /** An entry that has been read, or found unreadable. Its check is lazy. */
    record Outcome(Entry entry, @Nullable Interpretation reading, CheckedInput result) {}

    /** Another reading is only a hint. Up to this many bits, its verdict takes a fraction of a second in any field. */
    private static final int QUICK_BITS = 1100;

    private static final Effort NO_SEARCH = Effort.of(Duration.ZERO);

    Outcome read(Entry entry) {
        Interpretation reading;
        try {
            reading = Neighbours.account(entry, interpreter.read(entry));
        } catch (IllegalArgumentException e) {
            return new Outcome(
                    entry, null, CheckedInput.unreadable(entry.text(), entry.line(), String.valueOf(e.getMessage())));
        }
        return new Outcome(
                entry, reading, CheckedInput.of(entry.text(), entry.line(), check(reading.polynomial(), effort)));
    }

    private Check check(Polynomial f, Effort allowed) {
        return irreducibilityOnly ? Check.irreducibilityOnly(f, allowed) : Check.lazy(f, allowed);
    }

    /** The check of another reading; none if it would make the user wait. */
    Optional<Check> glance(Polynomial other) {
        return other.decimal().bitLength() <= QUICK_BITS ? Optional.of(check(other, NO_SEARCH)) : Optional.empty();
    }

    /** The result for an entry that may be the only one, and so has room for its other readings. */
    CheckedInput withOtherReadings(Outcome outcome) {
        Map<String, Check> others = new LinkedHashMap<>();
        if (outcome.reading != null) {
            interpreter
                    .otherReadings(outcome.entry, outcome.reading)
                    .forEach((flags, f) -> glance(f).ifPresent(check -> others.put(flags, check)));
        }
        return outcome.result.withOtherReadings(others);
    }
}
