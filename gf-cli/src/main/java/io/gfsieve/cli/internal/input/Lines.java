package io.gfsieve.cli.internal.input;

import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The lines of a file that are neither blank, rules nor comments, with a look ahead. None is read before it is needed. */
public final class Lines {
    /** Room for a dense polynomial of the highest degree, and little enough for a small heap. */
    public static final int LONGEST = 4_000_000;

    /** Room for the header of a table with hundreds of columns. */
    public static final int LONGEST_PROSE = 20_000;

    /**
     * A line, or a piece of one that is longer than {@link #LONGEST}.
     *
     * @param cut whether a further piece follows
     */
    public record Line(long number, String text, boolean cut, Gap above) {
        /** Whether it is too long for a title or a header, so that no time need go into telling. */
        public boolean isLong() {
            return text.length() > LONGEST_PROSE;
        }
    }

    /**
     * What stands between a line and the one before it.
     *
     * @param comma whether that has a line with a comma and no value
     * @param rule whether it has a line that is drawn across a table
     */
    public record Gap(boolean blank, boolean comma, boolean rule, List<Comment> comments) {
        private static final Gap NONE = new Gap(false, false, false, List.of());
    }

    /**
     * A line that is a comment.
     *
     * @param sign the characters at its start that make it one
     */
    public record Comment(long number, String sign, String text) {
        /** With spaces in place of the sign, so that columns stay where they are. */
        public String unsigned() {
            return " ".repeat(sign.length()) + text;
        }
    }

    /** Past so many comments in a row, or {@link #LONGEST} characters of them, they are handed on at once. */
    private static final int KEPT_COMMENTS = 20_000;

    private static final Pattern EMPTY = Pattern.compile("[\\s\\h,;\"]*+");
    private static final Pattern RULE = Pattern.compile(
            "(?=[-=_+|:\\s]*?[-=_\\u2500-\\u257f]{2}|\\s*+[|\\u2500-\\u257f])[-=_+|:\\s\\u2500-\\u257f]++"
                    + "|\\s*+\\\\(?:hline|\\w++rule|centering|(?:begin|end)\\{tab[^&]*+)\\s*+");

    /** A # that names a column, or starts a spreadsheet's error such as #REF!, opens no comment. */
    private static final Pattern COMMENT =
            Pattern.compile("[\\s\\h]*+\"?(?:#(?![,;\\t\"]|N/A|[A-Z/0]++[!?](?:$|[,;\\t]))#*+|//++|```(?!.*```))");

    private static final Pattern MARGIN = Pattern.compile("\\s*+(?:/\\*)?\\**+");

    /** A key, and then an anchor or the sign that its value follows in a block. */
    private static final Pattern YAML_MARK =
            Pattern.compile("([-\\w ]++:) (?:&\\w[-\\w]*+(?!\\S|.*=)|[>|][-+]?\\s*+$)");

    private final RawLines raw;
    private final List<Line> ahead = new ArrayList<>();
    private Consumer<Comment> watcher = comment -> {};
    private Consumer<Line> follower = line -> {};

    /** The comments since the last line that was read. */
    private List<Comment> comments = new ArrayList<>();

    private long commentLength;
    private boolean givenUp;
    private boolean onlyKeptComments = true;

    public Lines(Reader reader, long firstNumber) {
        this(new RawLines(reader, LineRange.ALL, firstNumber));
    }

    public Lines(RawLines raw) {
        this.raw = raw;
    }

    /** From now on each comment goes there, when the line after it is taken, or at the {@link #end}. */
    public void watch(Consumer<Comment> next) {
        watcher = next;
    }

    /** From now on each line goes there too, when it is taken. */
    public void follow(Consumer<Line> next) {
        follower = next;
    }

    /** Makes the input end here. */
    public void giveUp() {
        ahead.clear();
        givenUp = true;
    }

    /** Hands on the comments below the last line. */
    public void end() {
        comments.forEach(watcher);
        comments.clear();
        commentLength = 0;
    }

    /** If there is nothing but comments, their text, with the same numbers; otherwise these lines. */
    public Lines orComments() throws IOException {
        if (peek(0) != null || !onlyKeptComments || comments.isEmpty()) {
            return this;
        }
        StringBuilder text = new StringBuilder();
        long line = comments.get(0).number();
        for (Comment comment : comments) {
            text.append("\n".repeat((int) (comment.number() - line))).append(comment.unsigned());
            line = comment.number();
        }
        return new Lines(new StringReader(text.toString()), comments.get(0).number());
    }

    /** The line so many places ahead, or null past the end. */
    public @Nullable Line peek(int index) throws IOException {
        while (ahead.size() <= index) {
            Line line = givenUp ? null : readLine();
            if (line == null) {
                return null;
            }
            ahead.add(line);
        }
        return ahead.get(index);
    }

    /** The next line, if it follows directly, starts with one of these signs, and has begun to arrive. Otherwise null. */
    public @Nullable Line peekIfItStartsWith(String signs) throws IOException {
        Line line = ahead.isEmpty() && signs.indexOf(raw.arrived()) < 0 ? null : peek(0);
        boolean starts = line != null
                && !line.text().isBlank()
                && signs.indexOf(line.text().stripLeading().charAt(0)) >= 0;
        return starts && line != null && line.above().equals(Gap.NONE) ? line : null;
    }

    /** The next whole line. One that is too long is reported and passed over. */
    public @Nullable Line next(Consumer<Entry> errors) throws IOException {
        for (Line line = peek(0); line != null; line = peek(0)) {
            if (!line.cut()) {
                return take();
            }
            skipLong(errors);
        }
        return null;
    }

    /** Reports the next line, which is cut, and passes over all its pieces. */
    public void skipLong(Consumer<Entry> errors) throws IOException {
        errors.accept(tooLong(ahead.get(0).number(), ahead.get(0).text()));
        for (boolean more = true; more && peek(0) != null; ) {
            more = take().cut();
        }
    }

    /** The error for a line that starts with this text, and is cut. */
    public static Entry tooLong(long line, String text) {
        return Entry.bad(
                line,
                text.substring(0, Math.min(40, text.length())),
                "the line is longer than " + LONGEST + " characters");
    }

    /** Passes over lines that have been peeked at. */
    public void skip(int count) {
        for (int i = 0; i < count; i++) {
            take();
        }
    }

    private Line take() {
        Line line = ahead.remove(0);
        line.above().comments().forEach(watcher);
        follower.accept(line);
        return line;
    }

    private @Nullable Line readLine() throws IOException {
        boolean blank = false;
        boolean comma = false;
        boolean rule = false;
        for (boolean continues = raw.isCut(); ; continues = false) {
            String text = raw.next();
            if (text != null && !continues && text.stripLeading().startsWith("/*")) {
                text = afterBlockComment(text);
            }
            if (text == null) {
                return null;
            }
            boolean plain = continues || (!text.isEmpty() && Character.isLetterOrDigit(text.charAt(0)));
            Matcher sign = plain ? null : COMMENT.matcher(text);
            if (sign != null && sign.lookingAt()) {
                keep(text, sign.end());
                while (raw.isCut()) {
                    onlyKeptComments = false;
                    raw.next();
                }
            } else if (!plain && !raw.isCut() && EMPTY.matcher(text).matches()) {
                blank = true;
                comma |= text.indexOf(',') >= 0;
            } else if (!plain && !raw.isCut() && RULE.matcher(text).matches()) {
                rule = true;
            } else {
                return new Line(
                        raw.number(), continues ? text : withoutYamlMark(text), raw.isCut(), gap(blank, comma, rule));
            }
        }
    }

    private static String withoutYamlMark(String text) {
        Matcher mark = text.contains(": ") ? YAML_MARK.matcher(text) : null;
        return mark != null && mark.lookingAt() ? mark.group(1) + text.substring(mark.end()) : text;
    }

    private Gap gap(boolean blank, boolean comma, boolean rule) {
        onlyKeptComments = false;
        if (!blank && !rule && comments.isEmpty()) {
            return Gap.NONE;
        }
        Gap gap = new Gap(blank, comma, rule, comments);
        comments = new ArrayList<>();
        commentLength = 0;
        return gap;
    }

    private void keep(String comment, int signs) {
        if (comments.size() == KEPT_COMMENTS || commentLength > LONGEST) {
            onlyKeptComments = false;
            end();
        }
        comments.add(new Comment(raw.number(), comment.substring(0, signs), comment.substring(signs)));
        commentLength += comment.length();
    }

    private String afterBlockComment(String start) throws IOException {
        long opened = raw.number();
        int from = start.indexOf("/*") + 2;
        for (String text = start; text != null; text = raw.next(), from = 0) {
            int close = text.indexOf("*/", from);
            String inside = close < 0 ? text : text.substring(0, close);
            Matcher margin = MARGIN.matcher(inside);
            keep(inside, margin.lookingAt() ? margin.end() : 0);
            if (close >= 0) {
                return text.substring(close + 2);
            }
        }
        if (raw.isPastRange()) {
            return "";
        }
        throw new IllegalArgumentException("line " + opened + ": the comment is never closed");
    }
}
