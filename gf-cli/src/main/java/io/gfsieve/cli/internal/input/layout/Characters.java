package io.gfsieve.cli.internal.input.layout;

import io.gfsieve.cli.internal.input.Lines;
import io.gfsieve.cli.internal.input.Lines.Line;
import java.io.IOException;
import java.util.function.Predicate;

/** Lines as a stream of characters, for the layouts whose values pay no heed to line breaks. */
final class Characters {
    static final int END = -1;

    /** Text that breaks its layout's grammar. */
    static final class Malformed extends Exception {
        private static final long serialVersionUID = 1;

        Malformed(String expected) {
            super("expected " + expected, null, false, false);
        }
    }

    private final Lines lines;
    private String text = "";
    private int position;
    private long line;
    /** Whether the text is still the first of the lines, where a reader by lines would find it. */
    private boolean borrowed;

    private Predicate<String> sought = line -> false;
    private boolean seen;

    /** Starts at a place in the next line. */
    Characters(Lines lines, int start) throws IOException {
        this.lines = lines;
        peek();
        position = start;
    }

    /** From now on, looks out for a line of this kind. */
    void seek(Predicate<String> kind) {
        sought = kind;
        seen = kind.test(text);
    }

    boolean hasSeen() {
        return seen;
    }

    /** The number of the line of the character that was last peeked at. */
    long line() {
        return line;
    }

    int peek() throws IOException {
        while (position == text.length()) {
            release();
            Line next = lines.peek(0);
            if (next == null) {
                return END;
            }
            text = next.cut() ? next.text() : next.text() + "\n";
            line = next.number();
            borrowed = true;
            seen = seen || sought.test(text);
            position = next.above().comma() ? -1 : 0;
        }
        return position < 0 ? ',' : text.charAt(position);
    }

    int next() throws IOException {
        int c = peek();
        position += c == END ? 0 : 1;
        return c;
    }

    /** The next character that is neither space nor in a comment. */
    int peekToken() throws IOException, Malformed {
        for (int c = peek(); ; c = peek()) {
            if (Character.isWhitespace(c) || Character.isSpaceChar(c)) {
                position++;
            } else if (!atComment()) {
                return c;
            } else if (text.startsWith("/*", position)) {
                skipBlockComment();
            } else {
                restOfLine();
            }
        }
    }

    boolean atComment() throws IOException {
        int c = peek();
        return switch (c) {
            case '#' ->
                position == 0
                        || !Character.isLetterOrDigit(text.charAt(position - 1))
                        || Cells.opensComment(text, position);
            case '/' -> text.startsWith("//", position) || text.startsWith("/*", position);
            case '-' -> text.startsWith("-- ", position);
            default -> false;
        };
    }

    private void skipBlockComment() throws IOException, Malformed {
        position += 2;
        for (int c = next(); c != '*' || peek() != '/'; c = next()) {
            if (c == END) {
                throw new Malformed("the end of the comment");
            }
        }
        position++;
    }

    /** Passes over spaces, but not over the end of the line. */
    void skipBlanks() throws IOException {
        while (peek() == ' ' || peek() == '\t') {
            position++;
        }
    }

    boolean accept(char c) throws IOException, Malformed {
        return peekToken() == c && next() == c;
    }

    void expect(char c) throws IOException, Malformed {
        if (!accept(c)) {
            throw new Malformed("'" + c + "'");
        }
    }

    /** A string in the quotes that come next, with JSON's escapes undone. */
    String quoted() throws IOException, Malformed {
        int quote = next();
        StringBuilder string = new StringBuilder();
        for (int c = inString(); c != quote; c = inString()) {
            append(string, c == '\\' ? escaped() : c);
        }
        return string.toString();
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
        if (peek() == END || peek() == '\n') {
            throw new Malformed("a closing quote");
        }
        return next();
    }

    static void append(StringBuilder value, int c) throws Malformed {
        if (value.append((char) c).length() > Lines.LONGEST) {
            throw new Malformed("a value of at most " + Lines.LONGEST + " characters");
        }
    }

    /** Whether the round bracket that comes next opens a list, as opposed to a factor. */
    boolean atTuple() {
        return Tokens.isTuple(text, position);
    }

    /** Takes what is left of the line, and gives its last piece. The lines can then be read whole again. */
    String restOfLine() throws IOException {
        while (borrowed && !text.endsWith("\n")) {
            position = text.length();
            peek();
        }
        String rest = text.substring(Math.max(0, position)).strip();
        position = text.length();
        release();
        return rest;
    }

    /** Gives up after an error. Unless told to drop the line, it leaves one that has hardly been begun to be read whole. */
    void leaveLine(boolean drop) throws IOException {
        if (drop || !text.substring(0, Math.max(0, position)).isBlank()) {
            restOfLine();
        }
    }

    private void release() {
        lines.skip(borrowed ? 1 : 0);
        borrowed = false;
    }
}
