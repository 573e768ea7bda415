package io.gfsieve.cli.internal.input;

import java.io.IOException;
import java.io.Reader;

/** Characters with every kind of line break made a line feed, and the number of the line that they are on. */
final class Source {
    static final int END = -1;
    static final char BYTE_ORDER_MARK = 0xfeff;

    /** Room for a dense polynomial of the highest degree, and little enough for a small heap. */
    static final int LONGEST_TEXT = 4_000_000;

    private final Reader reader;
    private final char[] buffer = new char[8192];
    private int position;
    private int end;
    private long line = 1;
    private boolean afterReturn;

    Source(Reader reader) {
        this.reader = reader;
    }

    long line() {
        return line;
    }

    int peek() throws IOException {
        while (true) {
            if (position == end) {
                position = 0;
                end = Math.max(0, reader.read(buffer));
                if (end == 0) {
                    return END;
                }
            }
            char c = buffer[position];
            // Files that were joined have marks inside, and DOS ended its files with Ctrl-Z.
            if ((c == '\n' && afterReturn) || c == BYTE_ORDER_MARK || c == 0x1a) {
                afterReturn = false;
                position++;
            } else {
                return c == '\r' ? '\n' : c;
            }
        }
    }

    int next() throws IOException {
        int c = peek();
        if (c != END) {
            afterReturn = buffer[position++] == '\r';
            line += c == '\n' ? 1 : 0;
        }
        return c;
    }

    /** The rest of the line. One that is too long is cut at a character over the limit. */
    String restOfLine() throws IOException {
        StringBuilder text = new StringBuilder();
        for (int c = next(); c != END && c != '\n'; c = next()) {
            if (text.length() <= LONGEST_TEXT) {
                text.append((char) c);
            }
        }
        return text.toString();
    }
}
