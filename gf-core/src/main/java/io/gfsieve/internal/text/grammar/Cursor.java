package io.gfsieve.internal.text.grammar;

import io.gfsieve.internal.errors.Messages;

/** A position in a text that is being parsed. Spaces between tokens are passed over. */
final class Cursor {
    private final String text;
    private final String expected;
    private int position;

    /** {@code expected} names what the whole text should be, such as "an integer". */
    Cursor(String text, String expected) {
        this.text = text;
        this.expected = expected;
    }

    static boolean isDigit(char c) {
        return c >= '0' && c <= '9';
    }

    /** Raised and lowered letters do not count. */
    static boolean isLetter(char c) {
        int type = Character.getType(c);
        return type == Character.LOWERCASE_LETTER || type == Character.UPPERCASE_LETTER;
    }

    int position() {
        return position;
    }

    void moveTo(int other) {
        position = other;
    }

    /** The character so far from here, even if it is a space; 0 outside the text. */
    char ahead(int distance) {
        int index = position + distance;
        return index >= 0 && index < text.length() ? text.charAt(index) : 0;
    }

    /** Whether the text reaches so far from here. */
    boolean has(int distance) {
        return position + distance < text.length();
    }

    /** The next character that is no space, or 0 at the end. */
    char peek() {
        while (position < text.length() && Character.isWhitespace(text.charAt(position))) {
            position++;
        }
        return ahead(0);
    }

    /** Whether a line break is among the spaces just before here. */
    boolean startsLine() {
        for (int i = -1; Character.isWhitespace(ahead(i)); i--) {
            if (ahead(i) == '\n' || ahead(i) == '\r') {
                return true;
            }
        }
        return false;
    }

    /** So many characters from here on. */
    String take(int length) {
        position += length;
        return text.substring(position - length, position);
    }

    /** The letters that come next, which are left in place. */
    String peekWord() {
        peek();
        int length = 0;
        while (isLetter(ahead(length))) {
            length++;
        }
        return text.substring(position, position + length);
    }

    boolean accept(char c) {
        boolean found = peek() == c;
        position += found ? 1 : 0;
        return found;
    }

    /** Takes a word, unless it is only the start of a longer one. */
    boolean accept(String word) {
        boolean found = peek() == word.charAt(0) && text.startsWith(word, position) && !isLetter(ahead(word.length()));
        position += found ? word.length() : 0;
        return found;
    }

    void expect(char c) {
        if (!accept(c)) {
            throw unexpected("'" + c + "'");
        }
    }

    /** Takes an opening quote and returns it, or returns 0. */
    char openQuote() {
        return accept('"') ? '"' : accept('\'') ? '\'' : 0;
    }

    void closeQuote(char quote) {
        if (quote != 0) {
            expect(quote);
        }
    }

    /** Takes the "field=" of a named argument and returns the name, or returns the empty string. */
    String keyword() {
        peek();
        int start = position;
        while (isLetter(ahead(0)) || ahead(0) == '_') {
            position++;
        }
        String word = text.substring(start, position);
        if (!word.isEmpty() && accept('=')) {
            return word;
        }
        position = start;
        return "";
    }

    /** Passes over the Python module before a function. */
    void skipModule() {
        if (accept("galois") || accept("sympy")) {
            accept('.');
        }
    }

    /** Whether the whole text has any of some characters. */
    boolean hasAnyOf(String characters) {
        return characters.chars().anyMatch(c -> text.indexOf(c) >= 0);
    }

    boolean atEnd() {
        return peek() == 0 && position == text.length();
    }

    void expectEnd(String wanted) {
        if (!atEnd()) {
            throw unexpected(wanted);
        }
    }

    IllegalArgumentException failure(String cause) {
        return new IllegalArgumentException(Messages.quote(text) + " is not " + expected + ": " + cause);
    }

    IllegalArgumentException unexpected(String wanted) {
        String place = position < text.length() ? Messages.quote(text.substring(position)) : "the end";
        return failure("expected " + wanted + (position == 0 ? "" : " at " + place));
    }
}
