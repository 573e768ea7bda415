package io.gfsieve.cli.internal.input;

import io.gfsieve.Field;
import io.gfsieve.Polynomial;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Reads the entries of a JSON listing or check, or of their lines, one at a time. The command can be built without
 * Jackson, so this is a small reader of its own. Scalars are kept as text, so no digit of a number is lost.
 */
final class JsonEntries {
    private static final int MAX_DEPTH = 32;
    private static final int MAX_VALUES = 2 * Polynomial.MAX_DEGREE;
    private static final Set<String> LISTS = Set.of("polynomials", "results");

    /** The result of a check has only its input if that was unreadable. */
    private static final List<String> KEYS =
            Stream.concat(LayoutSniffer.KNOWN.stream(), Stream.of("input")).toList();

    /** Text that breaks JSON's grammar. */
    private static final class Malformed extends Exception {
        private static final long serialVersionUID = 1;

        Malformed(String expected) {
            super("the JSON is broken: expected " + expected);
        }
    }

    private final Source source;
    private final Field field;
    private final List<String> keys;
    private final Consumer<Entry> action;
    private boolean inDocument;

    JsonEntries(Source source, Field field, @Nullable String key, Consumer<Entry> action) {
        this.source = source;
        this.field = field;
        this.keys = key == null ? KEYS : List.of(key);
        this.action = action;
    }

    void read() throws IOException {
        while (peek() != Source.END) {
            long line = source.line();
            try {
                inDocument = peek() == '[';
                if (inDocument) {
                    entries();
                } else {
                    Map<String, String> object = object(0);
                    if (!inDocument) {
                        emit(line, object);
                    }
                }
            } catch (Malformed e) {
                String problem = String.valueOf(e.getMessage());
                if (inDocument) {
                    action.accept(Entry.bad(source.line(), "", problem + "; the rest was not read"));
                    return;
                }
                // One bad line of many: the next starts afresh.
                action.accept(Entry.bad(line, source.line() == line ? source.restOfLine() : "", problem));
            }
        }
    }

    private void entries() throws IOException, Malformed {
        expect('[');
        for (boolean first = true; !accept(']'); first = false) {
            if (!first) {
                expect(',');
            }
            boolean isObject = peek() == '{';
            long line = source.line();
            emit(line, isObject ? object(1) : Map.of(keys.get(0), value(1)));
        }
    }

    private void emit(long line, Map<String, String> entry) {
        for (String key : keys) {
            String text = entry.get(key);
            if (text != null && !text.equals("null")) {
                action.accept(new Entry(line, text, LayoutSniffer.notationOf(key), entry.get("degree"), null));
                return;
            }
        }
        action.accept(Entry.bad(line, "", "the entry has no '" + keys.get(0) + "'"));
    }

    private Map<String, String> object(int depth) throws IOException, Malformed {
        Map<String, String> members = new HashMap<>();
        expect('{');
        for (boolean first = true; !accept('}'); first = false) {
            if (!first) {
                expect(',');
            }
            String key = string();
            expect(':');
            if (depth == 0 && LISTS.contains(key) && peek() == '[') {
                inDocument = true;
                entries();
            } else if (members.size() < MAX_VALUES) {
                members.put(key, value(depth + 1));
            }
            if (depth == 0) {
                requireSameField(key, members.get(key));
            }
        }
        return members;
    }

    /** The same decimal equivalent is another polynomial over another field. */
    private void requireSameField(String key, @Nullable String value) {
        if (key.equals("order") && !field.order().toString().equals(value)) {
            throw new IllegalArgumentException(
                    "the input lists polynomials over order " + value + ", not " + field.order());
        }
        if (key.equals("baseModulus")
                && !field.modulus().map(m -> m.decimal().toString()).orElse("").equals(value)) {
            throw new IllegalArgumentException("the input's field has another modulus; add --base-modulus " + value);
        }
    }

    /** A scalar's text, or an array as a bracketed list. Objects below an entry hold nothing that is needed. */
    private String value(int depth) throws IOException, Malformed {
        if (depth > MAX_DEPTH) {
            throw new Malformed("less nesting");
        }
        if (peek() == '"' || peek() == '{') {
            return peek() == '"' ? string() : object(depth).keySet().toString();
        }
        StringBuilder text = new StringBuilder();
        if (accept('[')) {
            for (boolean first = true; !accept(']'); first = false) {
                if (!first) {
                    expect(',');
                }
                append(text, (first ? "" : ",") + value(depth + 1));
            }
            return "[" + text + "]";
        }
        while (Character.isLetterOrDigit(source.peek()) || "+-.".indexOf(source.peek()) >= 0) {
            append(text, Character.toString(source.next()));
        }
        if (text.isEmpty()) {
            throw new Malformed("a value");
        }
        return text.toString();
    }

    private String string() throws IOException, Malformed {
        expect('"');
        StringBuilder text = new StringBuilder();
        for (int c = inString(); c != '"'; c = inString()) {
            append(text, Character.toString(c == '\\' ? escaped() : c));
        }
        return text.toString();
    }

    private int escaped() throws IOException, Malformed {
        int c = inString();
        if (c != 'u') {
            int control = "bfnrt".indexOf(c);
            return control < 0 ? c : "\b\f\n\r\t".charAt(control);
        }
        int code = 0;
        for (int i = 0; i < 4; i++) {
            int digit = Character.digit(inString(), 16);
            if (digit < 0) {
                throw new Malformed("four hex digits");
            }
            code = 16 * code + digit;
        }
        return code;
    }

    private int inString() throws IOException, Malformed {
        int c = source.next();
        if (c == Source.END || c == '\n') {
            throw new Malformed("a closing quote");
        }
        return c;
    }

    private static void append(StringBuilder text, String more) throws Malformed {
        if (text.append(more).length() > Source.LONGEST_TEXT) {
            throw new Malformed("a value of at most " + Source.LONGEST_TEXT + " characters");
        }
    }

    /** The next character that is neither space, nor in a comment or a Markdown fence. */
    private int peek() throws IOException {
        for (int c = source.peek(); Character.isWhitespace(c) || "#/`".indexOf(c) >= 0; c = source.peek()) {
            if (Character.isWhitespace(c)) {
                source.next();
            } else {
                source.restOfLine();
            }
        }
        return source.peek();
    }

    private boolean accept(char c) throws IOException {
        return peek() == c && source.next() == c;
    }

    private void expect(char c) throws IOException, Malformed {
        if (!accept(c)) {
            throw new Malformed("'" + c + "'");
        }
    }
}
