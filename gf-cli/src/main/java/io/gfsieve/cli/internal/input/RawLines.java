package io.gfsieve.cli.internal.input;

import java.io.IOException;
import java.io.Reader;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Every line within a range, comments too. A line that goes on after a backslash, as GAP breaks them, comes whole. */
public final class RawLines {
    private static final Pattern COLOUR = Pattern.compile("\\e\\[[0-9;]*+m");

    /** A comment, a path or a word before the backslash: no polynomial goes on after these. ZmodpZObj is GAP's. */
    private static final Pattern ENDED =
            Pattern.compile("^\\s*+(?:#(?!\\s*+define\\s)|//)|(?:\\\\|(?<!\\p{L})(?!Zmod)\\p{L}{4,}+)\\\\$|:\\\\");

    private static final Pattern MARGIN = Pattern.compile("\\s*+(?:--|%++|!)(?!\\S)");

    private final Source source;
    private final LineRange range;
    private final long linesBefore;
    private Consumer<String> above = line -> {};
    private long number;
    private boolean cut;
    private boolean inMargin;

    public RawLines(Reader reader, LineRange range) {
        this(reader, range, 1);
    }

    RawLines(Reader reader, LineRange range, long firstNumber) {
        this.source = new Source(reader);
        this.range = range;
        this.linesBefore = firstNumber - 1;
    }

    /** Each line above the range goes there. */
    public void watchAbove(Consumer<String> watcher) {
        above = watcher;
    }

    /** The number of the line that came last. */
    public long number() {
        return number;
    }

    /** Whether what came last was cut at {@link Lines#LONGEST} characters, so that a further piece of its line follows. */
    public boolean isCut() {
        return cut;
    }

    /** Whether the range ended before the file did, for all that is known. */
    boolean isPastRange() {
        return linesBefore + source.line() > range.last();
    }

    /** The next line or piece of a line; null at the end. */
    public @Nullable String next() throws IOException {
        while (source.line() < range.first() && hasMore()) {
            above.accept(source.restOfLine(Lines.LONGEST));
        }
        cut = false;
        if (!hasMore()) {
            if (number == 0 && range.first() > 1) {
                throw new IllegalArgumentException("the input ends before line " + range.first());
            }
            return null;
        }
        number = linesBefore + source.line();
        String text = source.restOfLine(Lines.LONGEST);
        if (goesOn(text)) {
            text = joined(text);
        }
        text = inMargin ? withoutMargin(text) : text;
        cut = text.length() > Lines.LONGEST;
        return cut || text.indexOf('\033') < 0 ? text : COLOUR.matcher(text).replaceAll("");
    }

    /** If the first lines are a comment of VHDL, MATLAB or Fortran, gives the text in it. */
    public void dropMargin() {
        inMargin = true;
    }

    private String withoutMargin(String text) {
        Matcher sign = MARGIN.matcher(text);
        inMargin = sign.lookingAt();
        return inMargin ? " ".repeat(sign.end()) + text.substring(sign.end()) : text;
    }

    /** {@link Source#arrived} for the next line. */
    int arrived() throws IOException {
        return isPastRange() ? Source.END : source.arrived();
    }

    private boolean hasMore() throws IOException {
        return !isPastRange() && source.peek() != Source.END;
    }

    private static boolean goesOn(String text) {
        return text.endsWith("\\") && !ENDED.matcher(text).find();
    }

    private String joined(String first) throws IOException {
        StringBuilder text = new StringBuilder(first);
        for (String part = first; goesOn(part) && text.length() <= Lines.LONGEST && hasMore(); text.append(part)) {
            text.setLength(text.length() - 1);
            part = source.restOfLine(Lines.LONGEST - text.length());
        }
        return text.toString();
    }
}
