package io.gfsieve.cli.internal.check;

import io.gfsieve.Answer;
import io.gfsieve.Check;
import io.gfsieve.Field;
import io.gfsieve.Polynomial;
import io.gfsieve.cli.internal.input.Entry;
import io.gfsieve.cli.internal.input.Interpretation;
import io.gfsieve.cli.internal.input.Interpretation.Qualm;
import io.gfsieve.cli.internal.input.Remark;
import io.gfsieve.cli.internal.input.layout.UnreadableFile;
import io.gfsieve.cli.internal.option.Arguments;
import io.gfsieve.cli.internal.option.AssumedBase;
import io.gfsieve.cli.internal.option.EffortOptions;
import io.gfsieve.cli.internal.option.Selection;
import io.gfsieve.cli.internal.output.ExitCode;
import java.math.BigInteger;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import java.util.TreeSet;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Tells the user what is doubtful, unreadable or not as expected, and works out the exit code. */
public final class Score {
    public static final List<String> EXPECTATIONS = List.of("irreducible", "primitive");

    /** Past a screenful, more errors tell nothing that their total does not. */
    private static final int ERRORS_SHOWN = 10;

    /** A longer polynomial is named by its degree in a warning. */
    private static final int LONGEST_SHOWN = 60;

    /** A kind of warning that is no doubt about the reading. */
    private enum Size {
        HUGE
    }

    /** The first place with one kind of warning, and how many more have it. */
    private static final class Said {
        private final long first;
        private long more;

        Said(long first) {
            this.first = first;
        }
    }

    private final Field field;
    private final Checker checker;
    private final AssumedBase base;
    private final Consumer<String> messages;
    private final String place;
    private final boolean strict;

    /** Whether the entries come from a file whose layout had to be recognised. */
    private final boolean byLayout;

    private final @Nullable String expected;
    private final Set<BigInteger> unconfirmed = new TreeSet<>();
    private final Map<Enum<?>, Said> said = new LinkedHashMap<>();
    private long doubts;
    private long unreadable;
    private boolean unmet;
    private String leftOut = "";

    /** {@code place} is the word for what an entry's number counts. */
    public Score(
            Field field,
            Checker checker,
            AssumedBase base,
            Arguments arguments,
            Consumer<String> messages,
            String place) {
        this.field = field;
        this.checker = checker;
        this.base = base;
        this.messages = messages;
        this.place = place;
        strict = arguments.has("--strict");
        byLayout = place.equals("line") && !arguments.has("--match");
        expected = arguments.has("--expect") ? arguments.choice("--expect", EXPECTATIONS) : null;
        if (!checker.irreducibilityOnly()) {
            unconfirmed.addAll(EffortOptions.factors(arguments));
        } else if ("primitive".equals(expected)) {
            throw new IllegalArgumentException(
                    "--expect primitive needs more than --only irreducible finds; leave one out");
        }
    }

    void remark(Remark remark) {
        if (remark.kind() == Remark.Kind.SUMMARY) {
            leftOut = remark.text();
            return;
        }
        doubts += remark.kind().isDoubt() ? 1 : 0;
        if (isFirst(remark.kind(), remark.line())) {
            warn(place + " " + remark.line() + remark.text());
        }
    }

    /** Says how an entry was read, where that is wrong or in doubt. It needs no verdict, so it can come before a long wait. */
    void announce(Checker.Outcome outcome) {
        Interpretation reading = outcome.reading();
        Entry entry = outcome.entry();
        if (reading == null) {
            if (++unreadable <= ERRORS_SHOWN) {
                messages.accept(where(entry) + outcome.result().error().orElse(""));
            }
            return;
        }
        base.written(reading.polynomial());
        base.used(reading.generator());
        long bits = (long) reading.polynomial().degree() * field.order().bitLength();
        if (bits > Selection.HUGE_BITS && isFirst(Size.HUGE, entry.line())) {
            warn(where(entry) + "its decimal equivalent has about " + bits
                    + " bits, so a format that writes it needs minutes or more, beyond the time for the check");
        }
        for (Qualm qualm : reading.qualms()) {
            doubts++;
            if (isFirst(qualm.kind(), entry.line())) {
                warn(where(entry) + describe(entry, reading, qualm));
            }
        }
    }

    private String describe(Entry entry, Interpretation reading, Qualm qualm) {
        StringJoiner text = new StringJoiner("; ");
        text.add(entry.text() + " was read as " + reading.notation() + " (" + brief(reading.polynomial()) + "), but "
                + qualm.reason());
        qualm.others()
                .get()
                .forEach((flags, f) -> text.add("with " + flags + " it is "
                        + checker.glance(f).map(Score::verdict).orElse("too large for a quick test") + " (" + brief(f)
                        + ")"));
        return qualm.settledBy().isEmpty() ? text.toString() : text + "; " + qualm.settledBy() + " settles it";
    }

    private static String brief(Polynomial f) {
        String text = f.toString();
        return text.length() <= LONGEST_SHOWN ? text : "degree " + f.degree();
    }

    private static String verdict(Check check) {
        return switch (check.irreducible()) {
            case YES -> check.primitive() == Answer.YES ? "irreducible and primitive" : "irreducible";
            case NO -> check.polynomial().degree() < 1 ? "constant" : "reducible";
            case UNKNOWN -> "unknown";
        };
    }

    /** Holds a result against what was expected. */
    void judge(Checker.Outcome outcome) {
        Check check = outcome.result().check().orElse(null);
        if (check == null) {
            return;
        }
        if (!unconfirmed.isEmpty()) {
            unconfirmed.removeAll(check.confirmedPrimes());
        }
        Answer answer = "primitive".equals(expected) ? check.primitive() : check.irreducible();
        if (expected != null && answer != Answer.YES) {
            unmet = true;
            String verdict = answer == Answer.NO
                    ? " is not " + expected
                    : " is not known to be " + expected + ": "
                            + check.whyUnknown().orElse("");
            messages.accept(where(outcome.entry()) + outcome.entry().text() + ", read as " + check.polynomial() + ","
                    + verdict);
        }
    }

    private boolean isFirst(Enum<?> kind, long line) {
        Said before = said.get(kind);
        if (before == null) {
            said.put(kind, new Said(line));
        } else {
            before.more++;
        }
        return before == null;
    }

    private void warn(String message) {
        messages.accept("warning: " + message);
    }

    private String where(Entry entry) {
        return place + " " + entry.line() + ": ";
    }

    /** Gives the totals and the exit code, once every entry has been seen. */
    int conclude() {
        for (Said kind : said.values()) {
            if (kind.more > 0) {
                warn("what was said of " + place + " " + kind.first + " holds for " + kind.more + " more ("
                        + (kind.more + 1) + " in all)");
            }
        }
        if (unreadable > ERRORS_SHOWN) {
            messages.accept(unreadable + " entries in all were unreadable; --format csv gives the reason for each");
        }
        if (unreadable > 0 && byLayout) {
            messages.accept(UnreadableFile.ADVICE);
        }
        if (!leftOut.isEmpty()) {
            messages.accept(leftOut);
        }
        for (BigInteger factor : unconfirmed) {
            messages.accept(
                    "--factors " + factor + " does not divide " + field.order() + "^n - 1 for any degree n here");
        }
        boolean refused = strict && doubts > 0;
        if (refused) {
            messages.accept(
                    "--strict allows no doubt about the input, and there " + (doubts == 1 ? "is 1" : "are " + doubts));
        }
        return unreadable > 0 || refused || !unconfirmed.isEmpty()
                ? ExitCode.BAD_INPUT
                : unmet ? ExitCode.NOT_MET : ExitCode.DONE;
    }
}
