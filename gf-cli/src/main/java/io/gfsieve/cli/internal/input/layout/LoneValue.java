package io.gfsieve.cli.internal.input.layout;

import io.gfsieve.Notation;
import io.gfsieve.cli.internal.input.Entry;
import io.gfsieve.cli.internal.input.Lines;
import org.jspecify.annotations.Nullable;

/** A text that holds one polynomial, and perhaps a label: an argument, a match, or a line of a list. */
final class LoneValue {
    private LoneValue() {}

    /** Adds its entry. The notation is that of the header above it, if any. */
    static void add(long line, String text, @Nullable Notation notation, Request request) {
        int digits = 0;
        while (digits < text.length() && Character.isDigit(text.charAt(digits))) {
            digits++;
        }
        boolean numbered = text.startsWith("(") || (digits > 0 && digits < text.length() && text.charAt(digits) <= ' ');
        if (numbered && LabelDoubts.raiseOfNumber(text, line, request)) {
            request.add(Entry.bad(line, text, Asides.SEVERAL));
            return;
        }
        // A long line is searched for a label only if it starts with words.
        if (text.length() > Lines.LONGEST_PROSE ? !Asides.isProse(text.substring(0, 40)) : !mayHaveLabel(text)) {
            request.add(Entry.of(line, text, notation));
            return;
        }
        String bare = Cells.bare(text);
        Labelled labelled = Labelled.in(bare, request);
        if (labelled != null && (labelled.isNamed() || !request.isPolynomial(bare, notation))) {
            if (numbered && labelled.before().isEmpty()) {
                LabelDoubts.raiseOfNumber(labelled.value(), line, request);
            }
            labelled.add(line, notation, request);
            return;
        }
        if (labelled != null) {
            LabelDoubts.raiseOfLetter(labelled, line, request);
        }
        // For a text that starts as a polynomial does, the grammar has the better message.
        boolean row = Asides.isProse(bare.split("[\\s(]", 2)[0])
                && !bare.startsWith("Mod(")
                && !bare.startsWith("Pol")
                && Asides.isRow(bare, request)
                && !request.isPolynomial(bare, notation);
        request.add(
                row
                        ? Entry.bad(line, text, Asides.SEVERAL)
                        : Entry.of(
                                line,
                                bare.equals(text) || request.isPolynomial(text, notation) ? text : bare,
                                notation));
    }

    /** False for the usual lines, a number or a sum in x. Searching one for a label takes longer than reading it. */
    static boolean mayHaveLabel(String text) {
        boolean parted = false;
        boolean worded = text.startsWith("* ") || text.startsWith("- ");
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c < '0' || c > '9') {
                parted |= c <= ' ' || Labelled.SEPARATORS.indexOf(c) >= 0;
                worded |= "x^+-*, ".indexOf(c) < 0;
            }
        }
        return parted && worded;
    }
}
