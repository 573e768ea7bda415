package io.gfsieve.cli.internal.input.layout;

import io.gfsieve.Notation;
import io.gfsieve.cli.internal.input.Entry;
import io.gfsieve.cli.internal.input.Lines;
import io.gfsieve.cli.internal.input.Remark.Kind;
import org.jspecify.annotations.Nullable;

/** A text that holds one polynomial, and perhaps a label: an argument, a match, or a line of a list. */
final class LoneValue {
    private LoneValue() {}

    /** Adds its entry. The notation is that of the header above it, if any. */
    static void add(long line, String text, @Nullable Notation notation, Request request) {
        doubtLeadingNumber(line, text, request);
        // A long line is searched for a label only if it starts with words.
        if (text.length() > Lines.LONGEST_PROSE ? !Asides.isProse(text.substring(0, 40)) : !mayHaveLabel(text)) {
            request.add(Entry.of(line, text, notation));
            return;
        }
        String bare = Cells.bare(text);
        Labelled labelled = Labelled.in(bare, request);
        if (labelled != null && (labelled.isNamed() || !request.isPolynomial(bare, notation))) {
            labelled.add(line, notation, request);
            return;
        }
        if (labelled != null) {
            labelled.doubtReadAsTerm(line, request);
        }
        boolean row = Asides.isProse(bare) && Asides.isRow(bare, request) && !request.isPolynomial(bare, notation);
        request.add(
                row
                        ? Entry.bad(line, text, Asides.SEVERAL)
                        : Entry.of(
                                line,
                                bare.equals(text) || request.isPolynomial(text, notation) ? text : bare,
                                notation));
    }

    /** A number and a space before a sum make a coefficient, but may be a column: if it is 1 or the degree, or the gap is wide. */
    private static void doubtLeadingNumber(long line, String text, Request request) {
        int digits = 0;
        while (digits < text.length() && Character.isDigit(text.charAt(digits))) {
            digits++;
        }
        if (digits > 0
                && digits < text.length()
                && text.charAt(digits) <= ' '
                && request.notation() == null
                && Labelled.INDEX.matcher(text).lookingAt()
                && request.isPolynomial(text)) {
            request.remark(
                    line,
                    Kind.LABEL_OR_TERM,
                    ": " + text.substring(0, digits) + " was read as a coefficient, but may be a column;"
                            + " --column 2 leaves it out, and --read-as poly settles it");
        }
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
