package io.gfsieve.output.text;

import io.gfsieve.Answer;
import io.gfsieve.Check;
import io.gfsieve.Notation;
import io.gfsieve.Polynomial;
import io.gfsieve.spi.CheckWriter;
import io.gfsieve.spi.CheckedInput;
import io.gfsieve.spi.Output;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** The results of a check: a card for one polynomial, or a line each and a summary for many. */
final class CheckReport implements CheckWriter {
    /** A card shortens longer values, unless their notation was asked for. */
    private static final int LONGEST_VALUE = 100;

    private final Output output;
    private final Map<String, Long> tally = new LinkedHashMap<>();
    private @Nullable CheckedInput first;
    private long count;

    CheckReport(Output output) {
        this.output = output;
        List.of("irreducible", "primitive", "reducible", "constant", "unsettled", "unreadable")
                .forEach(kind -> tally.put(kind, 0L));
    }

    @Override
    public void write(CheckedInput result) throws IOException {
        if (++count == 1) {
            first = result;
            return;
        }
        if (first != null) {
            line(first);
            first = null;
        }
        line(result);
    }

    @Override
    public void finish() throws IOException {
        if (first != null && first.check().isPresent()) {
            card(first.input(), first.check().get());
        } else if (count > 1) {
            StringJoiner summary = new StringJoiner(", ", count + " checked: ", "\n");
            tally.forEach((kind, number) -> {
                if (number > 0) {
                    summary.add(number + (kind.equals("primitive") ? " of them " : " ") + kind);
                }
            });
            output.print(summary.toString());
        }
    }

    private void line(CheckedInput result) throws IOException {
        StringBuilder line = new StringBuilder().append(result.line()).append(": ");
        String input = Words.printable(result.input());
        if (result.check().isEmpty()) {
            output.print(line.append(shortened(input))
                    .append(": ")
                    .append(counted("unreadable"))
                    .append('\n'));
            return;
        }
        Check check = result.check().get();
        String polynomial = check.polynomial().toString();
        line.append(input.equals(polynomial) ? "" : input + " = ").append(polynomial);
        for (Notation notation : output.notations()) {
            line.append(" = ").append(notation).append(' ').append(Rows.cell(notation, check.polynomial()));
        }
        line.append(": ").append(verdict(check));
        check.period().ifPresent(period -> line.append(", period ").append(period));
        if (check.whyUnknown().isPresent()) {
            counted("unsettled");
            line.append("; ").append(check.whyUnknown().get());
        }
        output.print(line.append('\n'));
    }

    private String verdict(Check check) {
        if (check.polynomial().degree() < 1) {
            return counted("constant");
        }
        return switch (check.irreducible()) {
            case UNKNOWN -> "unknown";
            case NO -> counted("reducible") + ", factors " + Words.decimalFactors(check);
            case YES ->
                counted("irreducible") + ", "
                        + switch (check.primitive()) {
                            case YES -> counted("primitive");
                            case NO -> "not primitive";
                            case UNKNOWN -> "primitivity unknown";
                        };
        };
    }

    private String counted(String kind) {
        tally.merge(kind, 1L, Long::sum);
        return kind;
    }

    private void card(String input, Check check) throws IOException {
        Polynomial f = check.polynomial();
        output.print(f + " over " + f.field() + "\n\n");
        row("input", shortened(Words.printable(input)));
        row("degree", f.degree() < 0 ? "none" : Integer.toString(f.degree()));
        row("irreducible", Words.of(check.irreducible()));
        if (check.irreducible() != Answer.YES) {
            row("factors", Words.factors(check));
            if (f.degree() > 0 && check.factors().isPresent()) {
                row("", "= " + Words.decimalFactors(check));
            }
        }
        row("primitive", Words.of(check.primitive()));
        row("period", shortened(Words.period(check)));
        if (check.whyUnknown().isPresent()) {
            row("why unknown", check.whyUnknown().get());
        }
        Polynomial reciprocal = f.reciprocal();
        row("reciprocal", reciprocal.equals(f) ? "itself" : shortened(reciprocal + " = " + reciprocal.decimal()));
        output.print("\n");
        for (Notation notation : output.notations()) {
            row(notation.toString(), Rows.cell(notation, f));
        }
        for (Notation notation : Notation.values()) {
            if (output.notations().isEmpty() && notation.supports(f)) {
                row(notation.toString(), shortened(notation.format(f)));
            }
        }
    }

    private void row(String label, String value) throws IOException {
        output.print("  " + label + " ".repeat(14 - label.length()) + value + "\n");
    }

    private static String shortened(String value) {
        return value.length() <= LONGEST_VALUE
                ? value
                : value.substring(0, 24) + "..." + value.substring(value.length() - 16) + " (" + value.length()
                        + " characters)";
    }
}
