package io.gfsieve.cli.internal.input.layout;

import io.gfsieve.Notation;
import io.gfsieve.cli.internal.input.Lines;
import io.gfsieve.cli.internal.input.Lines.Line;
import io.gfsieve.cli.internal.input.SequenceTerms;
import java.io.IOException;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads terms that follow one another across lines, bare or as an array of some language. An instance reads once. */
final class SequenceText {
    /** No sequence within the limit has a longer line, even of 64-bit terms. */
    private static final int LONGEST_LINE = 24 * SequenceTerms.MOST;

    private static final BigInteger THOUSAND = BigInteger.valueOf(1000);

    /** With one more pair inside, as in Mod(Mod(1, 2)*t, t^2 + t + 1). */
    private static final String PARENTHESES = "\\((?:[^()]++|\\([^()]*+\\))*+\\)";

    /** A tower has at most so many levels, and each may add a pair of brackets to an element. */
    private static final int MOST_LEVELS = 13;

    /** Brackets that are part of a term, as in (u + 1)*v: they hold a letter and no comma, and the term goes on after them. */
    private static final String FACTOR = "(?=\\([^,)\\p{L}]*+\\p{L})" + nested(MOST_LEVELS) + "(?= ?[*\\p{L}]|[-+^(])";

    /** It ends at a separator, a comment or dots, but keeps the brackets of Z(2) and a^{3}, and the mark of 1'b0. */
    private static final String OPERAND =
            "(?:[^\\s\\h,;|\"'’\\[\\](){}#/.…\\\\]++|\\.(?!\\.)|/(?![/*])|\\\\(?![lcv]?dots)|(?<=[\\p{L}*^)])"
                    + PARENTHESES + "|" + FACTOR + "|(?<=\\^)\\{-?\\d++\\}|(?<=\\d)'(?=\\p{L}))++";

    /** What no alternative matches stands between terms. The first is for speed alone. */
    private static final Pattern TOKEN = Pattern.compile("\\d[\\w+]*+(?:\\.\\d[\\w+]*+)?+(?=,|\\s++\\d|$)"
            + "|(?<comment>#(?!N/A|[A-Z/0]++[!?])|//|```|/\\*)"
            // A byte of the AES standard keeps its braces.
            + "|\\{\\p{XDigit}{2}\\}"
            + "|(?!" + FACTOR + ")(?<bracket>[\\[\\](){}])"
            + "|(?:\\w++\\.)?(?<field>(?:GF|FF|FiniteField|GaloisField|Zmod|Integers)(?=\\(\\d)" + PARENTHESES + ")"
            + "|(?:order\\s*+=\\s*+|(?:galois\\.)?GF(?=\\d++\\())(?<order>[\\d^*]++)"
            // Only calls that are known to keep the terms and their order.
            + "|(?<wrapper>dtype\\s*+=\\s*+['\"]?[\\w.<]++|new \\w++ ?\\[\\]|vec!|~|(?:\\w++\\.)*+"
            + "(?:(?:as|bit|byte)?array|GF|tensor|[vV]ector|Vec|Vecsmall|list|tuple|u?int\\d*+|c|\\w*?[oO]f|asList)(?=\\())"
            + "|" + SequenceTerms.ELLIPSIS
            + "|#\\S++"
            + "|" + OPERAND + "(?: [-+*] " + OPERAND + ")*+");

    /** What stands between two separators other than a space, if it could be a sum. It has no call, such as Z(2). */
    private static final Pattern CELL = Pattern.compile("(?<=(?:^|[,;|\\t\"\\[({=:]) {0,40})"
            + "(?: *+(?:[-−+*\\\\\\w\\p{L}\\p{No}]|\\^(?:\\{-?\\d++\\})?+|\\.\\d|(?<!\\p{L})\\([^(),]*+\\))){1,2000}+"
            + "(?= *+(?:$|[,;|\\t\"\\])}#/.…]))");

    /** Nobody writes a coefficient of 0 or 1, but the first row of a table has such a number. */
    private static final Pattern FIRST_ROW = Pattern.compile("[01] [^-−+*].*+");

    /** Nobody writes a product with several spaces in it. */
    private static final Pattern WIDE_GAP = Pattern.compile("[^-−+* ]  ++[^-−+*]");

    /** A space after a letter or its power parts two terms more often than two factors. */
    private static final Pattern AFTER_LETTER = Pattern.compile("\\p{L}\\d*+(?:\\^\\d++)? [(\\p{L}]");

    /** The name that an array is given, as in "int s[] =", "Out[3]:" or "s <-". */
    private static final Pattern LABEL = Pattern.compile(
            "[\\s{]*+\"?(?!dtype|order)[\\p{L}_%$](?:(?:[^=,(#/^+]|\\(\\w*+\\)){0,200}+=|[^:,(\\[#/^+]{0,200}+(?:\\[\\d++\\])?:|[\\w.]*+ <-)");

    /** R starts each line with the number of its first term. */
    private static final Pattern PLACE = Pattern.compile("\\s*+\\[(\\d{1,7})\\] ++(?=\\d)");

    private static final Pattern GROUPED = Pattern.compile(
            "(?<!\\d[,'’])(-?[1-9]\\d{0,2}([,'’\\h&&[^\\t]])\\d{3}(?:\\2\\d{3}){0,30}+)(?:\\.0++)?(?![\\w.]|\\2[\\d\"])");
    private static final Pattern ONE_NUMBER = Pattern.compile("\\s*+-?\\d{1,3}(?:[,'’\\h]\\d{3})*+(?:\\.0++)?\\s*+");
    private static final Pattern STRING = Pattern.compile("\\s*+[\"']([^\"']*+)[\"'](?=\\s*+(?:[,;}#/]|$))");
    private static final Pattern MORE = Pattern.compile("\\s*+[-+*\\[.]");

    private final Lines lines;
    private final SequenceTerms terms;
    private final boolean named;
    private final SequenceRows rows = new SequenceRows();
    private final Matcher token = TOKEN.matcher("");
    private final Matcher grouped = GROUPED.matcher("").useTransparentBounds(true);
    private final Matcher cell = CELL.matcher("").useTransparentBounds(true).useAnchoringBounds(false);

    /** Whether a comma or a term with a space in it has shown that spaces do not part the terms. */
    private boolean inCells;

    /** The first line where spaces did part a cell that has a letter, or 0. */
    private long splitLine;

    /** The first line where spaces parted what could be one product, or 0. */
    private long productLine;

    private boolean warnedOfGroups;
    private boolean inComment;
    private boolean labelled;
    private boolean closed;
    private int depth;

    /** A named array ends where it ends. Any other has to be all that is left of the file. */
    SequenceText(Lines lines, SequenceTerms terms, boolean named) {
        this.lines = lines;
        this.terms = terms;
        this.named = named;
        this.labelled = named;
    }

    private static String nested(int depth) {
        return "\\((?:[^(),]++" + (depth == 1 ? "" : "|" + nested(depth - 1)) + ")*+\\)";
    }

    /** The words of a line that are neither a comment nor part of a wrapper. */
    static List<String> words(String text) {
        List<String> words = new ArrayList<>();
        for (Matcher token = TOKEN.matcher(text); token.find() && token.start("comment") < 0; ) {
            if (token.start("bracket") < 0
                    && token.start("field") < 0
                    && token.start("order") < 0
                    && token.start("wrapper") < 0) {
                words.add(token.group());
            }
        }
        return words;
    }

    /** Where the name at the start of a line ends; 0 if there is none. */
    static int afterLabel(String text) {
        Matcher label = LABEL.matcher(text);
        return label.lookingAt() ? label.end() : 0;
    }

    /** Starts at this place in the next line. */
    void read(int start) throws IOException {
        Line first = Objects.requireNonNull(lines.peek(0));
        Matcher string = STRING.matcher(first.text()).region(start, first.text().length());
        if (named && !first.cut() && string.lookingAt()) {
            lines.skip(1);
            scan(string.group(1), 0, first);
            return;
        }
        String carried = "";
        long length = 0;
        int from = start;
        for (Line line = lines.peek(0); line != null && !hasEnded(line, length); line = lines.peek(0), from = 0) {
            lines.skip(1);
            String text = carried + line.text().substring(from);
            try {
                carried = scan(text, length == 0 && !named && !inComment ? afterStart(text) : 0, line);
            } catch (IllegalArgumentException e) {
                throw explained(e);
            }
            length = line.cut() ? length + line.text().length() : 0;
            if (length > LONGEST_LINE) {
                throw SequenceTerms.tooLong();
            }
            if (!line.cut()) {
                rows.end();
            }
        }
        if (inComment && !closed) {
            throw new IllegalArgumentException("a comment is never closed");
        }
        rows.warnOfIndex(terms);
        if (productLine > 0) {
            terms.warn(
                    productLine,
                    "spaces were taken to part its terms, but it could be one product; put a comma after every term");
        } else if (inCells && splitLine > 0) {
            terms.warn(
                    splitLine,
                    "spaces were taken to part its terms, though elsewhere commas or line ends do;"
                            + " put a comma after every term");
        }
    }

    private IllegalArgumentException explained(IllegalArgumentException error) {
        String hint = labelled
                ? "; --column reads an array by its name"
                : depth == 0 && rows.hasColumns() ? "; " + SequenceRows.ADVICE : "";
        return named ? error : new IllegalArgumentException(error.getMessage() + hint, error);
    }

    /** Without brackets, a named sequence goes on while its lines start with a term. */
    private boolean hasEnded(Line next, long lengthSoFar) {
        boolean bare = depth == 0 && terms.count() > 0 && lengthSoFar == 0;
        return named && (closed || (bare && !startsWithTerm(next.text())));
    }

    private boolean startsWithTerm(String text) {
        if (Character.isDigit(text.charAt(0))) {
            return true;
        }
        return afterLabel(text) == 0 && words(text).stream().limit(1).anyMatch(terms::accepts);
    }

    private int afterStart(String text) {
        if (terms.count() == 0 && afterLabel(text) > 0) {
            labelled = true;
            depth = 0;
            return afterLabel(text);
        }
        if (text.indexOf('[') < 0) {
            return 0;
        }
        Matcher place = PLACE.matcher(text);
        return place.lookingAt() && Integer.parseInt(place.group(1)) == terms.count() + 1 ? place.end() : 0;
    }

    /** Returns the end of a piece of a long line, which has to be read with the next piece. */
    private String scan(String text, int start, Line line) throws IOException {
        token.reset(text);
        grouped.reset(text);
        cell.reset(text);
        int at = inComment ? afterComment(text, start) : start;
        while (findToken(text, at)) {
            at = token.end();
            if (line.cut() && token.start() > text.length() - Lines.LONGEST_PROSE) {
                return text.substring(token.start());
            }
            if (Character.isDigit(text.charAt(token.start()))) {
                at = word(text, line.number());
            } else if (token.start("comment") >= 0) {
                if (!token.group().equals("/*")) {
                    return line.cut() ? "# " : "";
                }
                at = afterComment(text, at);
            } else if (token.start("bracket") >= 0) {
                bracket(text.charAt(token.start()));
                if (named
                        && closed
                        && !MORE.matcher(text).region(at, text.length()).lookingAt()) {
                    break;
                }
            } else if (token.start("field") >= 0) {
                terms.requireField(token.group("field"), line.number());
            } else if (token.start("order") >= 0) {
                terms.requireField("GF(" + token.group("order") + ")", line.number());
            } else if (token.start("wrapper") < 0) {
                at = word(text, line.number());
            }
        }
        return "";
    }

    /** The pattern would pass over commas and spaces too, but slowly. */
    private boolean findToken(String text, int from) {
        int at = from;
        while (at < text.length() && (text.charAt(at) == ',' || text.charAt(at) == ' ')) {
            at++;
        }
        return at < text.length() && token.find(at);
    }

    private int afterComment(String text, int from) {
        int end = text.indexOf("*/", from);
        inComment = end < 0;
        return inComment ? text.length() : end + 2;
    }

    private void bracket(char sign) {
        boolean opens = "([{".indexOf(sign) >= 0;
        depth += opens ? 1 : -1;
        closed |= labelled && !opens && depth == 0;
        rows.end();
    }

    /** Adds the word that was found, and returns its end. */
    private int word(String text, long line) throws IOException {
        if (closed) {
            throw new IllegalArgumentException("line " + line + ": more follows the array");
        }
        if (terms.field().degree() > 1 && isSpacedTerm(text, line)) {
            rows.add(cell.group(), line);
            terms.add(cell.group(), line);
            return cell.end();
        }
        boolean whole = isGroupedNumber(text, line);
        String word = whole ? digitsOfGroups() : token.group();
        rows.add(word, line);
        terms.add(word, line);
        return whole ? grouped.end() : token.end();
    }

    /** Whether the word that was found starts a cell such as "2 a + 1", which has a letter and is one term. */
    private boolean isSpacedTerm(String text, long line) {
        if (!cell.region(token.start(), text.length()).lookingAt()) {
            return false;
        }
        inCells |= text.startsWith(",", cell.end());
        if (cell.end() <= token.end() || !terms.hasLetter(cell.group())) {
            return false;
        }
        String written = cell.group();
        boolean apart = FIRST_ROW.matcher(written).matches()
                || WIDE_GAP.matcher(written).find();
        boolean whole = (inCells || !apart) && terms.accepts(written);
        if (whole && !inCells && AFTER_LETTER.matcher(written).find()) {
            productLine = productLine > 0 ? productLine : line;
            return false;
        }
        inCells |= whole;
        splitLine = whole || splitLine > 0 ? splitLine : line;
        return whole;
    }

    /** 6,912 is one term if it is a cell of its own, and otherwise two. Only quotes or the user's word leave no doubt. */
    private boolean isGroupedNumber(String text, long line) throws IOException {
        int start = token.start();
        boolean possible = token.end() - start <= "-999".length()
                && terms.field().order().compareTo(THOUSAND) > 0
                && grouped.region(start, text.length()).lookingAt()
                && new BigInteger(digitsOfGroups())
                                .abs()
                                .compareTo(terms.field().order())
                        < 0;
        if (!possible) {
            return false;
        }
        char before = start == 0 ? '\n' : text.charAt(start - 1);
        char after = grouped.end() == text.length() ? '\n' : text.charAt(grouped.end());
        boolean quoted = before == '"' && after == '"';
        if (quoted || grouped.group(2).equals(" ")) {
            return quoted;
        }
        if (terms.notation() == Notation.DECIMAL) {
            return true;
        }
        boolean cell = (before == '\n' && after == '\n')
                ? isInColumn()
                : "\t;\n".indexOf(before) >= 0 && "\t;\n".indexOf(after) >= 0;
        if (!warnedOfGroups) {
            warnedOfGroups = true;
            terms.warn(
                    line,
                    grouped.group(1)
                            + (cell
                                    ? " was read as one term, with a separator of thousands; --read-as decimal settles it"
                                    : " was read as several terms, but could be one; with --read-as decimal it is one"));
        }
        return cell;
    }

    /** Whether the lines before this one, and the next, have one number each. */
    private boolean isInColumn() throws IOException {
        Line next = lines.peek(0);
        return !rows.hasColumns()
                && (next == null
                        ? terms.count() > 0
                        : ONE_NUMBER.matcher(next.text()).matches());
    }

    private String digitsOfGroups() {
        return grouped.group(1).replace(grouped.group(2), "");
    }
}
