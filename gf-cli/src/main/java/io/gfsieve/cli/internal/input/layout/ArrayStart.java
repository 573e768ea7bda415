package io.gfsieve.cli.internal.input.layout;

import io.gfsieve.cli.internal.input.Lines;
import io.gfsieve.cli.internal.input.Lines.Line;
import java.io.IOException;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Where an array opens in a line of JSON or of source code.
 *
 * @param bracket the place of its opening bracket
 * @param name the variable that it is given to, or empty
 */
record ArrayStart(int bracket, String name) {
    /** What Java, Go, NumPy, Kotlin, Rust and SystemVerilog put before the bracket. */
    private static final Pattern OPENING = Pattern.compile(
            "\\s*+(?:(?:new\\s++\\w++\\s*+)?(?:\\[[\\d.]*+\\]){1,9}\\w*+\\s*+(?=\\{)|[\\w.]{0,30}array\\((?=[\\[(])|(?:[\\w.]{1,30}(?:[oO]f|asList)|c)(?=\\()|map\\[\\w++\\]\\w++(?=\\{)|U?Int\\d*+(?=\\[)|Object\\.freeze\\((?=\\[)|vec!|&|')?([\\[{(])");

    private static final Pattern NAME =
            Pattern.compile("(?<!\\w)(\\w++)\\s*+(?:\\[\\w*+\\]\\s*+|\\[\\w++:\\w++\\]\\s*+){0,9}+(?::.*+)?$");
    private static final Pattern AFTER = Pattern.compile("[\\s;,:)]*+(?:(?:#|//|/\\*|dtype|as const).*+)?");
    private static final Pattern HEADING = Pattern.compile("\\[++\\p{L}{3}[^,+^]*+");

    /** No declaration is longer, and a search for its name would be slow. */
    private static final int LONGEST_DECLARATION = 200;

    /** Null if no array opens here. */
    static @Nullable ArrayStart in(String line) {
        if (line.indexOf('[') < 0 && line.indexOf('{') < 0 && line.indexOf('(') < 0) {
            return null;
        }
        ArrayStart bare = after(line, 0, "");
        int sign = line.indexOf('=') < 0 ? line.indexOf(':') : line.indexOf('=');
        if (bare != null || sign <= 0 || sign > LONGEST_DECLARATION) {
            return bare;
        }
        Matcher name = NAME.matcher(line.substring(0, sign));
        return name.find() ? after(line, sign + 1, name.group(1)) : null;
    }

    /** The array that opens in the next line, or null. One with the name that was asked for may stand anywhere in a statement. */
    static @Nullable ArrayStart at(Lines lines, Request request) throws IOException {
        String line = Objects.requireNonNull(lines.peek(0)).text();
        ArrayStart array = in(line);
        String name = request.columnName();
        if (name == null) {
            return array;
        }
        if (array != null && array.name().isEmpty()) {
            // A brace that opens a line is more often that of a block of statements.
            boolean block =
                    line.charAt(array.bracket()) == '{' && (closing(line, array.bracket()) < 0 || line.contains("; "));
            if (!block) {
                return array;
            }
            array = null;
        }
        for (Matcher given = request.sought().declarationsIn(line); given.find(); ) {
            Line next = Cells.uncommented(" " + line.substring(given.end())).isBlank() ? lines.peek(1) : null;
            Matcher opening = OPENING.matcher(next == null ? line : next.text());
            String text = next == null ? line : next.text();
            if (opening.region(next == null ? given.end() : 0, text.length()).lookingAt()
                    && isList(text, opening.start(1))) {
                lines.skip(next == null ? 0 : 1);
                return new ArrayStart(opening.start(1), name);
            }
        }
        return array;
    }

    private static boolean isList(String line, int open) {
        return line.charAt(open) != '(' || Tokens.isTuple(line, open);
    }

    private static @Nullable ArrayStart after(String line, int from, String name) {
        Matcher opening = OPENING.matcher(line).region(from, line.length());
        if (!opening.lookingAt()) {
            return null;
        }
        int open = opening.start(1);
        int close = closing(line, open);
        if (!isList(line, open)) {
            return null;
        }
        boolean alone = close < 0
                || (AFTER.matcher(line).region(close + 1, line.length()).matches()
                        && !HEADING.matcher(line).region(open, close).matches());
        return alone ? new ArrayStart(open, name) : null;
    }

    /** The place of the bracket that closes this one on its line, or -1. */
    static int closing(String line, int open) {
        int depth = 0;
        for (int i = open; i < line.length(); i++) {
            depth += Tokens.nesting(line.charAt(i));
            if (depth == 0) {
                return i;
            }
        }
        return -1;
    }
}
