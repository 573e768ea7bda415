package io.gfsieve.cli.internal.input.layout;

import io.gfsieve.Polynomial;
import io.gfsieve.cli.internal.input.Lines;
import io.gfsieve.cli.internal.input.layout.Characters.Malformed;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Takes an array apart, an item at a time. The brackets, quotes and keys of most languages are alike enough for one grammar. */
final class ArrayParser {
    /**
     * A value or a list.
     *
     * @param key what stands before its colon or equals sign, or empty
     * @param items null for a value
     */
    record ArrayItem(
            long line, String key, String value, @Nullable List<ArrayItem> items) {
        /** Its items; none for a value. */
        List<ArrayItem> members() {
            return items == null ? List.of() : items;
        }

        List<String> keys() {
            return members().stream().map(ArrayItem::key).toList();
        }

        List<String> cells() {
            return members().stream().map(ArrayItem::text).toList();
        }

        boolean isRecord() {
            return members().stream().anyMatch(item -> !item.key().isEmpty());
        }

        boolean isFlat() {
            return members().stream().allMatch(item -> item.items() == null);
        }

        /** The value, or the list in square brackets. */
        String text() {
            return items == null ? value : "[" + String.join(",", cells()) + "]";
        }
    }

    /** Room for the coefficients of the highest degree, and for the rest of their row. */
    static final int MAX_ITEMS = Polynomial.MAX_DEGREE + 1000;

    private static final int MAX_DEPTH = 32;

    /** The end of a value that shows whether it goes on in the next line. */
    private static final int TAIL = 40;

    private static final Pattern TYPE = Pattern.compile("\\p{L}\\w*+\\s*+");

    /** How the items of one list have been parted so far. */
    private static final class Level {
        private final int close;
        private boolean started;
        private boolean commas;
        private boolean spaces;

        Level(int open) {
            close = ")]}".charAt("([{".indexOf(open));
        }
    }

    private final Characters in;
    private final Level top;
    private int count;
    private int size;

    /** The next character is the opening bracket. */
    ArrayParser(Characters in) throws IOException {
        this(in, in.next());
    }

    private ArrayParser(Characters in, int open) {
        this.in = in;
        this.top = new Level(open);
    }

    /** The value that comes next in an object, with its key. */
    static ArrayItem member(Characters in, String key) throws IOException, Malformed {
        return new ArrayParser(in, '{').value(key, new Level('{'), 0);
    }

    /** The next item of the outermost list, or null at its end. */
    @Nullable
    ArrayItem next() throws IOException, Malformed {
        count = 0;
        size = 0;
        return item(top, 0);
    }

    /** What the last item holds, in values and lists, and in characters. */
    int weight() {
        return count + size / (Lines.LONGEST / MAX_ITEMS);
    }

    private @Nullable ArrayItem item(Level level, int depth) throws IOException, Malformed {
        boolean comma = level.started && (in.accept(',') || in.accept(';'));
        if (in.peekToken() == level.close) {
            in.next();
            return null;
        }
        level.commas |= comma;
        level.spaces |= level.started && !comma;
        level.started = true;
        if (in.peek() == Characters.END || (level.commas && level.spaces)) {
            throw new Malformed(
                    comma && level.spaces
                            ? "each row in brackets of its own"
                            : "a comma or '" + (char) level.close + "'");
        }
        ArrayItem item = value("", level, depth);
        in.skipBlanks();
        if (in.peek() == ':' || in.peek() == '=') {
            // GAP and Magma write :=, and VHDL, Ruby and PHP =>.
            if (in.next() == ':' ? in.peek() == '=' : in.peek() == '>') {
                in.next();
            }
            return value(
                    item.items() != null && item.items().size() == 1
                            ? item.items().get(0).text()
                            : item.text(),
                    level,
                    depth);
        }
        return item;
    }

    private ArrayItem value(String key, Level level, int depth) throws IOException, Malformed {
        int c = in.peekToken();
        long line = in.line();
        if (++count > MAX_ITEMS || depth > MAX_DEPTH || size > Lines.LONGEST) {
            throw new Malformed("shorter rows, and less nesting");
        }
        boolean list = c == '[' || c == '{' || (c == '(' && in.atTuple());
        String text = list ? "" : c == '"' || c == '\'' ? in.quoted() : bare(level);
        size += text.length();
        // A record's type may stand before its braces.
        if (!list && (in.peek() != '{' || !TYPE.matcher(text).matches())) {
            return new ArrayItem(line, key, text.strip(), null);
        }
        Level inner = new Level(in.next());
        List<ArrayItem> items = new ArrayList<>();
        for (ArrayItem item = item(inner, depth + 1); item != null; item = item(inner, depth + 1)) {
            items.add(item);
        }
        return new ArrayItem(line, key, "", items);
    }

    /** A value without quotes. It may have brackets of its own, as Mod(1, 2)*x^{8} has. */
    private String bare(Level level) throws IOException, Malformed {
        StringBuilder text = new StringBuilder();
        boolean number = Character.isDigit(in.peek());
        for (int depth = 0, before = 0; in.peek() != Characters.END && !in.atComment(); ) {
            int c = in.peek();
            if (c == '\n'
                    && depth == 0
                    && !Wrapping.goesOn(tail(text), 0)
                    && "+^".indexOf(in.peekToken()) < 0
                    && (number || in.peek() != '-')) {
                break;
            }
            c = in.peek();
            boolean record = c == '{' && before != '^' && before != '_';
            // NumPy and MATLAB part numbers by spaces alone.
            boolean nextNumber = number && before == ' ' && Character.isDigit(c) && !level.commas;
            if (depth == 0 && (",;:=".indexOf(c) >= 0 || Tokens.nesting(c) < 0 || record || nextNumber)) {
                break;
            }
            depth += Tokens.nesting(c);
            number &= Character.isLetterOrDigit(c) || Character.isWhitespace(c);
            before = Character.isWhitespace(c) ? ' ' : c;
            Characters.append(text, in.next() == '\n' ? ' ' : c);
        }
        if (text.isEmpty()) {
            throw new Malformed("a value");
        }
        return text.toString();
    }

    private static String tail(StringBuilder text) {
        return text.substring(Math.max(0, text.length() - TAIL)).strip();
    }
}
