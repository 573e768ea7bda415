package io.gfsieve.cli.internal.input.layout;

import io.gfsieve.cli.internal.input.Lines;
import io.gfsieve.cli.internal.input.Lines.Line;
import io.gfsieve.cli.internal.input.Remark.Kind;
import io.gfsieve.cli.internal.input.layout.Tokens.Token;
import java.io.IOException;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Sums and calls that take several lines. */
final class Wrapping {
    private static final String MINUS = "-−–";

    private static final Pattern SIGN = Pattern.compile("(?<!\\w)[-−–+](?=\\d)");

    private Wrapping() {}

    /** The text of a line that has been taken, and of the lines that it goes on in. */
    static String whole(Line first, String start, Lines lines) throws IOException {
        // The bare text has lost a comma at its end.
        String part = (first.text().endsWith(",") || first.text().endsWith(", ")) && !start.endsWith(",")
                ? start + ","
                : start;
        StringBuilder text = null;
        for (int depth = 0;
                text == null || text.length() <= Lines.LONGEST;
                text.append(' ').append(part)) {
            Line next = goesOn(part, depth) ? lines.peek(0) : signedRest(first, part, depth, lines);
            if (next == null || next.cut()) {
                break;
            }
            lines.skip(1);
            text = text == null ? new StringBuilder(part) : text;
            depth += depth(part);
            part = Cells.uncommented(next.text()).strip();
        }
        return text == null ? start : Cells.trimmed(text.toString());
    }

    /**
     * The next line, if it goes on with a sum by starting with a sign. A minus may as well start a sum of its own, so it has to
     * be indented. The line is not waited for, since that would hold up a program that sends one and waits for its answer.
     */
    private static @Nullable Line signedRest(Line first, String part, int depth, Lines lines) throws IOException {
        Line next = lines.peekIfItStartsWith("+" + MINUS);
        if (next == null || depth + depth(part) > 0) {
            return next;
        }
        String rest = next.text().stripLeading();
        String start = first.text().stripLeading();
        boolean indented = next.text().length() - rest.length() > first.text().length() - start.length();
        boolean words = Tokens.isWord(rest.substring(1).strip())
                && Asides.isProse(rest)
                && !rest.contains("\\")
                && !rest.contains("(");
        boolean items = words || start.startsWith(rest.charAt(0) + " ") || isNumbers(part);
        return !items && (rest.charAt(0) == '+' || (indented && !endsInConstant(part))) ? next : null;
    }

    /** Whether the text ends in an operator, or in a comma or a bracket with brackets open. {@code depth} were open before it. */
    static boolean goesOn(String text, int depth) {
        char last = text.isEmpty() ? ' ' : text.charAt(text.length() - 1);
        if (last == ',' || Tokens.nesting(last) > 0) {
            return depth + depth(text) > 0;
        }
        if ("+*^·".indexOf(last) < 0 && MINUS.indexOf(last) < 0) {
            return false;
        }
        // "C++", "**bold**" and a dash for a missing note end their lines.
        String body = text.substring(0, text.length() - 1).strip();
        List<Token> tokens = Tokens.of(body, Labelled.SEPARATORS, false);
        String term = tokens.isEmpty() ? "" : tokens.get(tokens.size() - 1).text();
        return !term.isEmpty()
                && "+*".indexOf(term.charAt(term.length() - 1)) < 0
                && !term.startsWith("*")
                && (last == '+' || !Tokens.isInteger(term))
                && (!Asides.isProse(term) || Tokens.isTelling(term) || term.contains("("));
    }

    /** A number or a list of them is no sum, so no sign goes on with it. */
    private static boolean isNumbers(String text) {
        return Labelled.isNumbers(SIGN.matcher(text).replaceAll(""));
    }

    private static int depth(String text) {
        return text.chars().map(Tokens::nesting).sum();
    }

    /** A line that starts with a sign, and was not joined to the one before, may yet belong to it. A dash may also mark an item. */
    static void doubtSign(long line, String text, String before, Request request) {
        char sign = text.length() < 2 ? ' ' : text.charAt(0);
        boolean minus = MINUS.indexOf(sign) >= 0;
        if (!minus && sign != '+' && sign != '*') {
            return;
        }
        boolean afterSum = !before.isEmpty()
                && before.charAt(0) != sign
                && (sign == '*' ? before.contains("+") : !isNumbers(before));
        if (afterSum && (!minus || !endsInConstant(before))) {
            request.remark(
                    line,
                    Kind.LEADING_SIGN,
                    " starts with " + sign + ", so it may go on from the line before, but each was read"
                            + " by itself; to join them, end the line before with the sign, or with \\");
        } else if (minus
                && text.charAt(1) == ' '
                && request.field().order().testBit(0)
                && request.notation() == null
                && request.isPolynomial(text)) {
            request.remark(
                    line,
                    Kind.LEADING_SIGN,
                    " starts with a dash, which was read as a minus, but may mark an item of a list;"
                            + " --read-as poly settles it, and --match '- (.*)' reads the items");
        }
    }

    /** A table may wrap a long sum into the row below, whose other cells are then empty. */
    static void doubtCell(long line, String text, List<String> cells, Request request) {
        boolean minus = !text.isEmpty()
                && MINUS.indexOf(text.charAt(0)) >= 0
                && cells.stream().filter(cell -> !cell.isEmpty()).count() == 1;
        if (minus || text.startsWith("+")) {
            request.remark(
                    line,
                    Kind.LEADING_SIGN,
                    " has a cell that starts with a sign, so it may go on from the row before, but was read by itself");
        }
    }

    private static boolean endsInConstant(String sum) {
        int start = sum.length();
        while (start > 0 && Character.isDigit(sum.charAt(start - 1))) {
            start--;
        }
        String rest = sum.substring(0, start).strip();
        return start < sum.length() && (rest.endsWith("+") || rest.endsWith("-"));
    }
}
