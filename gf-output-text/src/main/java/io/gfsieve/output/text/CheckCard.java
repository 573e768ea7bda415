package io.gfsieve.output.text;

import io.gfsieve.Answer;
import io.gfsieve.Check;
import io.gfsieve.Notation;
import io.gfsieve.Polynomial;
import io.gfsieve.spi.CheckedInput;
import io.gfsieve.spi.Output;
import java.io.IOException;
import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * All about one polynomial. A lazy check works while the card is written, so each row is sent before the next is asked for.
 * The verdicts come first and must still be on the screen at the end: the rows below them shrink to fit, and where that is
 * not enough, the verdicts are repeated.
 */
final class CheckCard {
    private static final int LABEL_WIDTH = 14;

    private static final int SCREEN_WIDTH = 80;

    /** A terminal of 40 lines, less one for the prompt and one for a last message. */
    private static final int SCREEN_LINES = 38;

    /** The polynomial, the input and the degree, which should stay in sight too. */
    private static final int HEAD_LINES = 4;

    /** The room for a value, to be tried in turn: the usual, two lines and one. */
    private static final int[] ROOMS = {
        Wording.LONGEST_VALUE, 2 * SCREEN_WIDTH - LABEL_WIDTH - 2, SCREEN_WIDTH - LABEL_WIDTH - 2
    };

    /** The values of a polynomial of this size, such as a CRC of 64 bits, are there to be copied, and never shrink. */
    private static final int SMALL_BITS = 128;

    /** The rows for a decimal equivalent of so many bits take about a second, and the largest would take hours. */
    private static final int QUICK_BITS = 1 << 19;

    private static final Set<Notation> NUMBERS =
            Set.of(Notation.DECIMAL, Notation.HEX, Notation.OCTAL, Notation.BINARY);

    private final Output output;
    private final CheckedInput result;
    private final Check check;
    private final Polynomial f;

    /** The lines of the screen from the first verdict on. */
    private int lines;

    CheckCard(Output output, CheckedInput result, Check check) {
        this.output = output;
        this.result = result;
        this.check = check;
        this.f = check.polynomial();
    }

    void write() throws IOException {
        output.print(f + " over " + f.field() + "\n\n");
        row("input", Wording.shortened(Wording.printable(result.input())));
        baseModulus();
        sentRow("degree", f.degree() < 0 ? "none" : Integer.toString(f.degree()));
        lines = 0;
        sentRow("irreducible", Wording.of(check.irreducible()));
        if (!check.isIrreducibilityOnly()) {
            furtherFindings();
        }
        Optional<String> why = Wording.whyUnsettled(check);
        if (why.isPresent()) {
            row("why unknown", why.get());
        } else if (!check.isIrreducibilityOnly() && check.normal() == Answer.UNKNOWN) {
            row("why unknown", "the test for a normal basis ran out of time");
        }
        print(spellings());
        if (lines > SCREEN_LINES) {
            print("\nIn short\n\n");
            baseModulus();
            row("irreducible", Wording.of(check.irreducible()));
            if (!check.isIrreducibilityOnly()) {
                primitivity();
            }
        }
    }

    private void baseModulus() throws IOException {
        if (Wording.restsOnBase(f)) {
            row("base modulus", Wording.baseModulus(f.field()));
        }
    }

    private void furtherFindings() throws IOException {
        if (check.irreducible() != Answer.YES) {
            row("factors", Wording.factors(check));
            if (f.degree() > 0 && check.factors().isPresent()) {
                row("", "= " + Wording.decimalFactors(check));
            }
        }
        primitivity();
        row("normal basis", Wording.of(check.normal()));
    }

    private void primitivity() throws IOException {
        sentRow("primitive", Wording.of(check.primitive()));
        sentRow("period", Wording.shortened(Wording.period(check)));
    }

    /** The reciprocal, the notations and the other readings, in as much room as the screen has. */
    private String spellings() {
        Polynomial reciprocal = f.reciprocal();
        String sum = reciprocal.equals(f) ? "itself" : reciprocal.toString();
        String number = reciprocal.equals(f) || bits() > QUICK_BITS
                ? ""
                : reciprocal.decimal().toString();
        StringBuilder asked = new StringBuilder();
        for (Notation notation : output.notations()) {
            asked.append(line(notation.toString(), ListingLines.cell(notation, f)));
        }
        Map<Notation, String> unasked = output.notations().isEmpty() ? allNotations() : Map.of();
        String text = "";
        for (int room : ROOMS) {
            String decimal = number.isEmpty() ? "" : " = " + Wording.shortened(number, room);
            text = line("reciprocal", Wording.shortened(sum, room) + decimal) + "\n" + asked + rows(unasked, room)
                    + otherReadings(room);
            if (bits() <= SMALL_BITS || HEAD_LINES + lines + height(text) <= SCREEN_LINES) {
                break;
            }
        }
        return text;
    }

    /** A value is empty if it would take too long. */
    private Map<Notation, String> allNotations() {
        Map<Notation, String> values = new EnumMap<>(Notation.class);
        for (Notation notation : Notation.values()) {
            // Over a prime field, algebraic is poly again.
            boolean repeats =
                    notation == Notation.ALGEBRAIC && f.field().modulus().isEmpty();
            if (notation.supports(f) && !repeats) {
                values.put(notation, bits() <= QUICK_BITS || !NUMBERS.contains(notation) ? notation.format(f) : "");
            }
        }
        return values;
    }

    private static String rows(Map<Notation, String> values, int room) {
        StringBuilder text = new StringBuilder();
        for (Map.Entry<Notation, String> value : values.entrySet()) {
            String name = value.getKey().toString();
            text.append(line(
                    name,
                    value.getValue().isEmpty()
                            ? "too long to work out unasked; --notation " + name + " writes it"
                            : Wording.shortened(value.getValue(), room)));
        }
        return text.toString();
    }

    private long bits() {
        return (long) f.degree() * f.field().order().bitLength();
    }

    private String otherReadings(int room) {
        StringBuilder text =
                new StringBuilder(result.otherReadings().isEmpty() ? "" : "\nOther readings of the input\n\n");
        for (Map.Entry<String, Check> reading : result.otherReadings().entrySet()) {
            Check other = reading.getValue();
            text.append("  " + Wording.printable(reading.getKey()) + ": " + Wording.verdict(other) + "\n");
            text.append("      " + Wording.shortened(other.polynomial().toString(), room) + "\n");
        }
        return text.toString();
    }

    private void sentRow(String label, String value) throws IOException {
        row(label, value);
        output.stream().flush();
    }

    private void row(String label, String value) throws IOException {
        print(line(label, value));
    }

    private void print(String text) throws IOException {
        output.print(text);
        lines += height(text);
    }

    private static String line(String label, String value) {
        return "  " + label + " ".repeat(LABEL_WIDTH - label.length()) + value + "\n";
    }

    /** The lines of the screen that whole lines of text take, where long ones wrap. */
    private static int height(String text) {
        int height = 0;
        for (int start = 0, end; (end = text.indexOf('\n', start)) >= 0; start = end + 1) {
            height += 1 + (end - start - 1) / SCREEN_WIDTH;
        }
        return height;
    }
}
