package io.gfsieve.output.text;

import io.gfsieve.Answer;
import io.gfsieve.Check;
import io.gfsieve.Field;
import io.gfsieve.Notation;
import io.gfsieve.spi.CheckWriter;
import io.gfsieve.spi.CheckedInput;
import io.gfsieve.spi.Output;
import java.io.IOException;
import java.util.EnumMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** The results of a check: a card for one polynomial, or a line each and a summary for many. */
final class CheckReport implements CheckWriter {
    /** What the summary counts, in its order. */
    private enum Heading {
        IRREDUCIBLE,
        PRIMITIVE,
        REDUCIBLE,
        CONSTANT,
        UNSETTLED,
        UNREADABLE;

        private final String word = name().toLowerCase(Locale.ROOT);
    }

    private final Output output;
    private final Map<Heading, Long> tally = new EnumMap<>(Heading.class);
    private final StringBuilder line = new StringBuilder();
    /** The first result, until it is known whether there are more. */
    private @Nullable CheckedInput held;

    private long count;

    /** The field of a polynomial that rests on its base modulus, if there was one. */
    private @Nullable Field numbered;

    CheckReport(Output output) {
        this.output = output;
    }

    @Override
    public void write(CheckedInput result) throws IOException {
        if (++count == 1) {
            held = result;
        } else {
            beforeWait();
            line(result);
        }
    }

    @Override
    public void beforeWait() throws IOException {
        if (held != null) {
            line(held);
            held = null;
        }
    }

    @Override
    public void finish() throws IOException {
        if (held != null && held.check().isPresent()) {
            new CheckCard(output, held, held.check().get()).write();
        } else if (held == null && count > 0) {
            if (numbered != null) {
                output.print("base modulus " + Wording.baseModulus(numbered) + "\n");
            }
            StringJoiner summary = new StringJoiner(", ", count + " checked: ", "\n");
            tally.forEach((kind, number) ->
                    summary.add(number + (kind == Heading.PRIMITIVE ? " of them " : " ") + kind.word));
            output.print(summary.toString());
        }
    }

    private void line(CheckedInput result) throws IOException {
        line.setLength(0);
        line.append(result.line()).append(": ");
        String input = Wording.printable(result.input());
        if (result.check().isPresent()) {
            findings(input, result.check().get());
        } else {
            line.append(Wording.shortened(input)).append(": ").append(counted(Heading.UNREADABLE));
        }
        output.print(line.append('\n'));
    }

    private void findings(String input, Check check) {
        if (numbered == null && Wording.restsOnBase(check.polynomial())) {
            numbered = check.polynomial().field();
        }
        String polynomial = check.polynomial().toString();
        if (!input.equals(polynomial)) {
            line.append(input).append(" = ");
        }
        line.append(polynomial);
        for (Notation notation : output.notations()) {
            line.append(" = ").append(notation).append(' ').append(ListingLines.cell(notation, check.polynomial()));
        }
        line.append(": ");
        verdict(check);
        check.period().ifPresent(period -> line.append(", period ").append(period));
        Optional<String> why = Wording.whyUnsettled(check);
        if (why.isPresent()) {
            counted(Heading.UNSETTLED);
            line.append("; ").append(why.get());
        }
    }

    private void verdict(Check check) {
        if (check.polynomial().degree() < 1) {
            line.append(counted(Heading.CONSTANT));
        } else if (check.irreducible() == Answer.UNKNOWN) {
            line.append("unknown");
        } else if (check.isIrreducibilityOnly()) {
            line.append(counted(check.irreducible() == Answer.YES ? Heading.IRREDUCIBLE : Heading.REDUCIBLE));
        } else if (check.irreducible() == Answer.NO) {
            Wording.product(check, true, line.append(counted(Heading.REDUCIBLE)).append(", factors "));
        } else {
            line.append(counted(Heading.IRREDUCIBLE))
                    .append(", ")
                    .append(
                            switch (check.primitive()) {
                                case YES -> counted(Heading.PRIMITIVE);
                                case NO -> "not primitive";
                                case UNKNOWN -> "primitivity unknown";
                            });
        }
    }

    private String counted(Heading kind) {
        tally.merge(kind, 1L, Long::sum);
        return kind.word;
    }
}
