package io.gfsieve.cli.internal.input.layout;

import io.gfsieve.cli.internal.input.Entry;
import io.gfsieve.cli.internal.input.Lines;
import io.gfsieve.cli.internal.input.Lines.Comment;
import io.gfsieve.cli.internal.input.Lines.Line;
import io.gfsieve.cli.internal.input.Remark.Kind;
import io.gfsieve.cli.internal.input.layout.Tokens.Token;
import io.gfsieve.internal.errors.Messages;
import java.io.IOException;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The text around the data: titles, prose, code and comments. What could be a polynomial in it is never dropped in silence. */
final class Asides {
    static final String SEVERAL = "it holds more than a label and a polynomial; if it is a table's row, give --column";

    /** Three letters running that are no number in hex. */
    private static final Pattern WORD = Pattern.compile("(?<![\\p{L}\\d])(?![a-fA-F]++(?!\\p{L}))\\p{L}{3}");

    static final Pattern TOTAL = Pattern.compile("(?i)((grand )?totals?|sum):?");
    private static final Pattern NAME =
            Pattern.compile("[^\\p{L}\\d]*+\\p{L}[\\w\\p{L}]*+(?:\\(\\p{L}\\)|-[\\w/]++)?[^\\p{L}\\d]*+");

    private static final Pattern MARKED_NUMBER = Pattern.compile("[^\\p{L}\\d]*+(\\d++)[^\\p{L}\\d]*+");

    /** The 285 of GF(256, 285). */
    private static final Pattern ARGUMENT = Pattern.compile(", ?(?:\\w++ ?= ?)?\\d{2,}+[,)]");

    private static final Pattern HEX = Pattern.compile("\\b0[xX]\\p{XDigit}");

    /** What follows the # of a macro. After a space, only a capital tells it from a sentence. */
    private static final Pattern MACRO = Pattern.compile("define|\\s++define\\s++[A-Z_]");

    private Asides() {}

    /** A spreadsheet's sum under a column of decimal equivalents would pass for one more polynomial. Says so if this is one. */
    static boolean isTotal(Line row, String firstCell, String value, Lines rest, Request request) throws IOException {
        boolean total = TOTAL.matcher(firstCell).matches() && rest.peek(0) == null;
        if (total && (request.isSum(value) || !request.isPolynomial(value))) {
            request.remark(row.number(), Kind.TOTAL, " was taken for a total, and not checked");
        } else if (total) {
            request.remark(
                    row.number(),
                    Kind.NO_SUM,
                    " was taken for a total, and not checked, though " + value + " is not its column's sum");
        }
        return total;
    }

    static boolean isProse(String text) {
        return WORD.matcher(text).find();
    }

    /** Whether it is a polynomial, and not only by taking a name for its variable. */
    static boolean isValue(String text, Request request) {
        return !isNames(text, request) && request.isPolynomial(text);
    }

    /** Short names such as "p" or "n,f(x)" would pass for polynomials in some letter. */
    static boolean isNames(String text, Request request) {
        return !Tokens.hasDigit(text)
                && !text.equalsIgnoreCase("x")
                && !text.startsWith("x -")
                && text.indexOf('+') < 0
                && text.chars().anyMatch(Character::isLetter)
                && (request.notation() == null || !request.isPolynomial(text));
    }

    /** A line above a header, where most numbers are dates and versions. */
    static void aboveHeader(long line, String text, Request request) {
        if (hasData(Cells.bare(text), request)) {
            passOver(line, text, request);
        }
    }

    /** A row can pass for a header, if a cell of it has a known name. */
    static void header(Line line, Request request) {
        if (!mayHoldPolynomial(Cells.uncommented(line.text()), request)) {
            return;
        }
        if (request.hasColumn()) {
            request.leftOut().outsideColumn.add(line.number());
        } else {
            request.remark(
                    line.number(),
                    Kind.SKIPPED_NUMBER,
                    " was taken for a header, though it has a polynomial: "
                            + Messages.quote(line.text().strip()) + "; --column settles it");
        }
    }

    /** A line above data that has no header. */
    static void title(long line, String text, Request request) {
        if (!passOver(line, text, request) && !text.matches("sep=.")) {
            request.remark(line, Kind.TITLE, " was taken for a title or header: " + text);
        }
    }

    /** A line that adjoins a table, and is no row of it. No column's name can be said to leave it out. */
    static void nearTable(Line line, Request request) {
        if (request.columnName() != null && holdsPolynomial(line.text().replaceAll("[{}$]", " "), request)) {
            request.add(
                    Entry.bad(line.number(), line.text(), "it has a polynomial, but is no row of the table above it"));
        } else {
            passOver(line.number(), line.text(), request);
        }
    }

    /** A line between tables or arrays. Tells whether anything was said of it. */
    static boolean passOver(long line, String text, Request request) {
        String bare = Cells.bare(text);
        if (bare.isEmpty()) {
            return false;
        }
        if (request.columnName() != null) {
            return OtherText.line(line, bare, request);
        }
        if (keep(line, bare, request)) {
            return true;
        }
        boolean number = tokens(bare).anyMatch(token -> couldBePolynomial(token, request));
        if (number) {
            request.remark(
                    line,
                    Kind.SKIPPED_NUMBER,
                    " was taken for a title or header, though it has a number: " + Messages.quote(text.strip()));
        }
        return number;
    }

    /** A comment is the user's way to leave a line out. But the # of "#2 0x15" may be the sign for a number. */
    static void comment(Comment comment, Request request) {
        String text = Cells.bare(comment.text());
        if (text.length() > Lines.LONGEST_PROSE || !(Tokens.hasDigit(text) || text.contains("+"))) {
            return;
        }
        boolean macro =
                comment.sign().endsWith("#") && MACRO.matcher(comment.text()).lookingAt();
        if (macro && request.columnName() != null && OtherText.piece(comment.number(), text, request)) {
            return;
        }
        boolean numbered =
                comment.sign().endsWith("#") && Character.isDigit(comment.text().charAt(0));
        if (numbered
                && request.columnName() == null
                && (request.isPolynomial(text)
                        || Labelled.in("#" + text, request) != null
                        || hasData(text.replaceFirst("\\d++", "item"), request))) {
            hiddenRow(comment, request);
        } else if (macro && request.columnName() == null && mayHoldPolynomial(text, request)) {
            request.remark(
                    comment.number(),
                    Kind.SKIPPED_NUMBER,
                    " defines a value that was not checked: " + Messages.quote("#" + text));
        } else if (Tokens.isDigits(text) || mayHoldPolynomial(comment.text(), request)) {
            request.leftOut().comments.add(comment.number());
        }
    }

    /** The comment at the end of a line is left out too. To save time, it is not parsed. */
    static void commentAfter(Line line, Request request) {
        if (line.isLong()) {
            return;
        }
        int start = Cells.uncommented(line.text()).length();
        if (start < line.text().length() && Tokens.isTelling(line.text().substring(start))) {
            request.leftOut().comments.add(line.number());
        }
    }

    static void hiddenRow(Comment comment, Request request) {
        request.remark(
                comment.number(),
                Kind.ROW_OR_COMMENT,
                " was taken for a comment, but it has the shape of an entry: "
                        + Messages.quote(comment.sign() + comment.text())
                        + "; remove the # to check it, or put // before it to leave it out");
    }

    /** Makes an entry of a line that holds a polynomial. */
    private static boolean keep(long line, String text, Request request) {
        Labelled labelled = Labelled.in(text, request);
        boolean whole = (Tokens.isDigits(text) || Tokens.isTelling(text)) && request.isPolynomial(text);
        if (whole || (labelled != null && labelled.isTelling())) {
            LoneValue.add(line, text, null, request);
        } else if (holdsPolynomial(text, request)) {
            request.add(Entry.bad(line, text, SEVERAL));
        } else {
            return false;
        }
        return true;
    }

    /** Whether a piece of a line is a number, or a polynomial that is more than a name. */
    static boolean couldBePolynomial(String token, Request request) {
        if (Tokens.isDigits(token)
                || Tokens.isTelling(token)
                || (token.contains(",") && ARGUMENT.matcher(token).find())) {
            return true;
        }
        if (NAME.matcher(token).matches()) {
            return token.length() > 1 && Labels.isHex(request.notation()) && request.isPolynomial(token);
        }
        return token.chars().anyMatch(Character::isLetter) && request.isPolynomial(token);
    }

    /** Whether a line has what could be a polynomial, other than a year and a number that counts something. */
    static boolean hasData(String text, Request request) {
        List<Token> tokens = Tokens.of(text, Labelled.SEPARATORS, false);
        for (int i = 0; i < tokens.size(); i++) {
            String token = trimmed(tokens.get(i));
            boolean counted = (i > 0 && Labels.counts(tokens.get(i - 1).text()))
                    || (i + 1 < tokens.size()
                            && tokens.size() > 2
                            && text.startsWith(" ", tokens.get(i).end())
                            && Tokens.isWord(tokens.get(i + 1).text()));
            boolean time = text.startsWith(":", tokens.get(i).end())
                    || (i > 0
                            && Tokens.isDigits(tokens.get(i - 1).text())
                            && text.startsWith(":", tokens.get(i - 1).end()));
            if (Tokens.isDigits(token)
                    ? token.length() > 1 && !counted && !time && !Labelled.isYear(token)
                    : couldBePolynomial(token, request)) {
                return true;
            }
        }
        return false;
    }

    /** Whether some part of the line is surely a polynomial. */
    static boolean holdsPolynomial(String text, Request request) {
        return tokens(text).anyMatch(token -> Tokens.isTelling(token) && request.isPolynomial(token));
    }

    /** The same, or there is hex somewhere within an expression. */
    private static boolean mayHoldPolynomial(String text, Request request) {
        return HEX.matcher(text).find() || holdsPolynomial(text, request);
    }

    /** Whether it has a polynomial, or a name and then several numbers, as "AES 8 283" has. */
    static boolean isRow(String text, Request request) {
        List<String> tokens = tokens(text).toList();
        boolean numbers = tokens.size() > 2
                && text.indexOf(':') < 0
                && !Labels.counts(tokens.get(0))
                && tokens.stream().skip(1).allMatch(Tokens::isDigits);
        return numbers || holdsPolynomial(text, request);
    }

    private static Stream<String> tokens(String text) {
        return Tokens.of(text, Labelled.SEPARATORS, false).stream().map(Asides::trimmed);
    }

    private static String trimmed(Token token) {
        String text = Cells.trimmed(token.text());
        Matcher marked = MARKED_NUMBER.matcher(text);
        return marked.matches() ? marked.group(1) : text.endsWith(".") ? text.substring(0, text.length() - 1) : text;
    }
}
