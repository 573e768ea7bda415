package io.gfsieve.cli.internal.input;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The lines of a file that are neither blank nor comments, with a look ahead. */
final class Lines {
    record Line(long number, String text) {}

    private static final Pattern EMPTY = Pattern.compile("[\\s\\h,;\"]*+");
    private static final Pattern COMMENT =
            Pattern.compile("[\\s\\h]*+\"?(#(?![,;\\t\"]|[A-Z/0]++[!?](?:$|[,;\\t]))|//|```)");

    private final Source source;
    private final List<Line> ahead = new ArrayList<>();

    Lines(Source source) {
        this.source = source;
    }

    /** The line so many places ahead, or null past the end. */
    @Nullable
    Line peek(int index) throws IOException {
        while (ahead.size() <= index && source.peek() != Source.END) {
            Line line = new Line(source.line(), source.restOfLine());
            if (!EMPTY.matcher(line.text).matches() && !isComment(line.text)) {
                ahead.add(line);
            }
        }
        return index < ahead.size() ? ahead.get(index) : null;
    }

    @Nullable
    Line next() throws IOException {
        return peek(0) == null ? null : ahead.remove(0);
    }

    void skip(int count) {
        ahead.subList(0, count).clear();
    }

    /** A # that names a column, or starts a spreadsheet's error such as #REF!, opens no comment. */
    private static boolean isComment(String text) {
        return COMMENT.matcher(text).lookingAt() && !text.startsWith("#N/A");
    }
}
