package io.gfsieve.cli.internal.input.layout;

import io.gfsieve.cli.internal.input.Entry;
import io.gfsieve.cli.internal.input.Lines;
import io.gfsieve.cli.internal.input.Remark.Kind;
import io.gfsieve.internal.errors.Messages;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The text that {@code --column NAME} leaves out. It may yet hold a value of that name, in a form that no layout knows. */
final class OtherText {
    private static final Pattern BRACKETS = Pattern.compile("[\\[\\](){}]");

    private OtherText() {}

    /** For a line that no layout read. Tells whether it has data. */
    static boolean line(long line, String text, Request request) {
        if (!request.sought().hasContinued(line)) {
            return piece(line, text, request) || leaveOut(line, text, request);
        }
        String value = Cells.trimmed(text.replaceFirst("[\\])}]++$", ""));
        if (!value.isEmpty() && "+-*".indexOf(value.charAt(0)) < 0 && Asides.isValue(value, request)) {
            request.add(Entry.of(line, value));
            return true;
        }
        return piece(line, text, request) || doubt(line, text, text, request);
    }

    /** For what follows a named array on its line, up to the end of that statement. */
    static boolean rest(long line, String text, Request request) {
        int end = text.indexOf(';') < 0 ? text.length() : text.indexOf(';');
        boolean more = !text.startsWith(",")
                && !text.startsWith("dtype")
                && doubt(line, text.substring(0, end), text, request);
        return more || piece(line, text, request) || leaveOut(line, text, request);
    }

    /** Reads each value that the text gives to the name, and doubts a statement that may give it others. Tells whether it did either. */
    static boolean piece(long line, String text, Request request) {
        StringBuilder rest = new StringBuilder();
        int from = 0;
        for (Matcher given = request.sought().declarationsIn(text); from < text.length() && given.find(from); ) {
            int end = endOfValue(text, given.end());
            String value = Cells.trimmed(text.substring(given.end(), end));
            boolean read = Asides.isValue(value, request);
            if (read) {
                request.add(Entry.of(line, value, Labels.notationOf(Objects.requireNonNull(request.columnName()))));
            }
            rest.append(text, from, read ? given.start() : given.end()).append(' ');
            from = read ? end : given.end();
        }
        boolean found = rest.length() < from;
        Matcher change = request.sought()
                .changesIn(rest.append(text, from, text.length()).toString());
        return (change.find() && doubt(line, change.replaceAll(" "), text, request)) || found;
    }

    private static int endOfValue(String text, int start) {
        int end = start;
        for (int depth = 0; end < Math.min(text.length(), start + Lines.LONGEST_PROSE); end++) {
            depth += Tokens.nesting(text.charAt(end));
            if (depth < 0
                    || (depth == 0 && (text.charAt(end) == ';' || text.charAt(end) == ',') && !isInList(text, end))) {
                break;
            }
        }
        return end;
    }

    /** Whether a digit follows this separator, so that the value goes on. */
    private static boolean isInList(String text, int at) {
        int next = text.startsWith(" ", at + 1) ? at + 2 : at + 1;
        return next < text.length() && Character.isDigit(text.charAt(next));
    }

    private static boolean doubt(long line, String part, String text, Request request) {
        boolean data = Asides.hasData(withoutBrackets(part), request);
        if (data) {
            request.remark(
                    line,
                    Kind.SKIPPED_NUMBER,
                    " may give a value to '" + request.columnName() + "', but was not read: " + Messages.quote(text)
                            + "; --match or --lines settles it");
        }
        return data;
    }

    static String withoutBrackets(String text) {
        return BRACKETS.matcher(text).replaceAll(",");
    }

    private static boolean leaveOut(long line, String text, Request request) {
        boolean data = Asides.hasData(text, request);
        if (data) {
            request.leftOut().outsideColumn.add(line);
        }
        return data;
    }
}
