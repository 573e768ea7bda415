package io.gfsieve.cli.internal.input;

import java.io.IOException;
import java.io.Reader;

/** Characters with every kind of line break made a line feed, and the number of the line that they are on. */
final class Source {
    static final int END = -1;

    private static final char END_OF_DOS_FILE = 0x1a;

    private final Reader reader;
    private final char[] buffer = new char[8192];
    private final StringBuilder text = new StringBuilder();
    private int position;
    private int end;
    private long line = 1;
    private boolean afterReturn;
    private boolean ended;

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
                // A terminal would be asked again after its Ctrl-D.
                end = ended ? 0 : Math.max(0, reader.read(buffer));
                ended = end == 0;
                if (ended) {
                    return END;
                }
            }
            char c = buffer[position];
            // Files that were joined have marks inside, and DOS ended its files with Ctrl-Z.
            if ((c == '\n' && afterReturn) || c == Encodings.BYTE_ORDER_MARK || c == END_OF_DOS_FILE) {
                afterReturn = false;
                position++;
            } else {
                return c == '\r' ? '\n' : c;
            }
        }
    }

    /** The first character ahead that is no space, if it has come already; otherwise {@link #END}. This never waits. */
    int arrived() throws IOException {
        for (int ahead = 0; ahead < buffer.length / 2; ahead++) {
            if (position + ahead == end) {
                if (ended || !reader.ready()) {
                    return END;
                }
                System.arraycopy(buffer, position, buffer, 0, ahead);
                position = 0;
                end = ahead + Math.max(0, reader.read(buffer, ahead, buffer.length - ahead));
                if (end == ahead) {
                    return END;
                }
            }
            char c = buffer[position + ahead];
            if (c != ' ' && c != '\t' && !(c == '\n' && afterReturn && ahead == 0)) {
                return c;
            }
        }
        return END;
    }

    private int next() throws IOException {
        int c = peek();
        if (c != END) {
            afterReturn = buffer[position++] == '\r';
            line += c == '\n' ? 1 : 0;
        }
        return c;
    }

    /** The rest of the line, and its break. One that is too long is left after a character over the limit. */
    String restOfLine(int limit) throws IOException {
        text.setLength(0);
        while (text.length() <= limit) {
            int c = next();
            if (c == END || c == '\n') {
                break;
            }
            int start = position - 1;
            int stop = Math.min(end, start + limit + 1 - text.length());
            while (position < stop && buffer[position] >= ' ' && buffer[position] != Encodings.BYTE_ORDER_MARK) {
                position++;
            }
            text.append(buffer, start, position - start);
        }
        return text.toString();
    }
}
