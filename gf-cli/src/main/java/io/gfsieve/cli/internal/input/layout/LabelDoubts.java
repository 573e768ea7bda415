package io.gfsieve.cli.internal.input.layout;

import io.gfsieve.cli.internal.input.Remark.Kind;
import io.gfsieve.internal.errors.Messages;
import java.math.BigInteger;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Says where the border between a label and its polynomial could run elsewhere. */
final class LabelDoubts {
    /** What may name a polynomial, and over an extension field may also be its first coefficient. */
    private static final Pattern TAG = Pattern.compile("[A-WY]\\d*+|[fgp]\\d*+");

    /** What may be a coefficient: a word of a letter or two in lower case, or a Greek letter by its name. */
    private static final Pattern SYMBOL = Pattern.compile(
            "\\p{Ll}[\\p{L}_]?\\d*+|\\\\\\p{L}++|alpha|beta|gamma|delta|theta|omega|zeta|lambda|eta|rho");

    /** After a minus, any one word in lower case may be a constant's name, unless it is a verdict. */
    private static final Pattern CONSTANT = Pattern.compile("(?!(?:ir)?reducible|primitive)\\p{Ll}\\S*+|\\p{L}\\S?");

    private static final Pattern FIELD = Pattern.compile("\\W?(?:GF[_({]*+|F[_({]++)(\\d{1,100})");
    private static final Pattern INDEX = Pattern.compile(
            "(?:\\d++(?:\\t|  )\\s*+|1 |\\(\\w{1,3}\\)\\s++)\\p{L}|(\\d++) \\p{L}(?:\\^|\\*\\*)\\1(?!\\d)");

    private LabelDoubts() {}

    /** For a text whose label was cut off. */
    static void raise(Labelled labelled, long line, Request request) {
        String word = Labelled.isNumbers(labelled.value()) ? null : possibleTerm(labelled, request);
        if (word != null) {
            request.remark(
                    line,
                    Kind.LABEL_OR_TERM,
                    ": " + Messages.quote(word) + " was taken for a label, but may be part of the polynomial "
                            + Messages.quote(labelled.value()) + "; write a label first, with a colon after it");
        }
        for (String label : Stream.concat(labelled.before().stream(), labelled.after().stream())
                .toList()) {
            raiseOfField(label, line, request);
        }
    }

    /** For a label or a cell that may name a field, as GF(9) does. */
    static void raiseOfField(String label, long line, Request request) {
        Matcher field = FIELD.matcher(label);
        if (field.lookingAt()
                && new BigInteger(field.group(1))
                                .mod(request.field().characteristic())
                                .signum()
                        != 0) {
            request.remark(
                    line,
                    Kind.OTHER_FIELD,
                    " names " + Messages.quote(label) + ", but was checked over " + request.field());
        }
    }

    private static @Nullable String possibleTerm(Labelled labelled, Request request) {
        String value = labelled.value();
        List<String> before = labelled.before();
        String word = labelled.lastBefore();
        if (labelled.lead().equals(" ") && Labelled.isDash(word) && before.size() > 1) {
            String name = before.get(before.size() - 2);
            if (request.field().order().testBit(0) || SYMBOL.matcher(name).matches()) {
                return name + " " + word;
            }
        }
        boolean signed = Labelled.isDash(value.substring(0, 1));
        if (labelled.lead().equals(" ")
                && !word.isEmpty()
                && (signed
                        || (SYMBOL.matcher(word).matches() && !TAG.matcher(word).matches()))) {
            return word;
        }
        List<String> after = labelled.after();
        if (after.size() == 2
                && Labelled.isDash(after.get(0))
                && CONSTANT.matcher(after.get(1)).matches()) {
            return after.get(0) + " " + after.get(1);
        }
        return !after.isEmpty()
                        && SYMBOL.matcher(after.get(0)).matches()
                        && after.size() == 1
                        && !value.endsWith(" 1")
                        && !value.endsWith("+1")
                ? after.get(0)
                : null;
    }

    /** For a text that is a polynomial as a whole, and is read so, though its first letter looks more like a name. */
    static void raiseOfLetter(Labelled labelled, long line, Request request) {
        String word = labelled.lastBefore();
        boolean apart = labelled.lead().isBlank()
                && (TAG.matcher(word).matches() || !labelled.lead().equals(" "));
        if (labelled.before().size() == 1 && apart && labelled.isTelling()) {
            request.remark(
                    line,
                    Kind.LABEL_OR_TERM,
                    ": " + Messages.quote(word) + " was read as part of the polynomial, but may be a label;"
                            + " write a colon after a label, or * after a coefficient");
        }
    }

    /**
     * A number and a space before a sum make a coefficient, but may be a column: if it is 1, the degree or in brackets, or the gap
     * is wide. Tells whether it can only be a column.
     */
    static boolean raiseOfNumber(String text, long line, Request request) {
        if (request.notation() != null || !INDEX.matcher(text).lookingAt()) {
            return false;
        }
        String[] parts = text.split("\\s++", 2);
        if (!request.isPolynomial(text)) {
            return Tokens.isDigits(parts[0]) && request.isPolynomial(parts[1]);
        }
        request.remark(
                line,
                Kind.LABEL_OR_TERM,
                ": " + parts[0] + " was read as a coefficient, but may be a column;"
                        + " in a file, --column 2 leaves it out; a * after it, or --read-as poly, settles it");
        return false;
    }
}
