package io.gfsieve.cli.internal.input.layout;

import io.gfsieve.cli.internal.input.Entry;
import io.gfsieve.cli.internal.input.Lines;
import io.gfsieve.cli.internal.input.RawLines;
import io.gfsieve.internal.errors.Messages;
import java.io.IOException;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import org.jspecify.annotations.Nullable;

/** The entries that {@code --match} picks out of every line, comments too. An instance reads one file. */
final class Matches {
    private static final String WIDTH = "width";

    /** The steps that a pattern may take on a line, beside those for each character: about a second's worth. */
    private static final long STEPS = 50_000_000;

    private static final long STEPS_PER_CHARACTER = 100;

    /** A line that counts how often the pattern looks at it, since nothing else can stop a match. */
    private static final class Metered implements CharSequence {
        private final String text;
        private final long line;
        private long steps;

        Metered(String text, long line) {
            this.text = text;
            this.line = line;
            this.steps = STEPS + STEPS_PER_CHARACTER * text.length();
        }

        @Override
        public char charAt(int index) {
            if (--steps < 0) {
                throw endless(line);
            }
            return text.charAt(index);
        }

        @Override
        public int length() {
            return text.length();
        }

        @Override
        public CharSequence subSequence(int start, int end) {
            return text.substring(start, end);
        }

        @Override
        public String toString() {
            return text;
        }
    }

    private final Pattern pattern;
    private final Request request;
    private final InnerTaps innerTaps;
    private boolean hasWidth = true;

    Matches(String regex, Request request) {
        try {
            this.pattern = Pattern.compile(regex);
        } catch (PatternSyntaxException e) {
            throw new IllegalArgumentException(
                    "--match " + Messages.quote(regex) + " is no regular expression: " + e.getDescription(), e);
        }
        this.request = request;
        this.innerTaps = new InnerTaps(request);
    }

    void read(RawLines lines) throws IOException {
        for (String text = lines.next(); text != null; text = lines.next()) {
            if (lines.isCut()) {
                request.add(Lines.tooLong(lines.number(), text));
                while (lines.isCut()) {
                    lines.next();
                }
            } else if (!search(lines.number(), text) && !text.isBlank()) {
                request.leftOut().unmatched.add(lines.number());
            }
        }
        if (request.isEmpty()) {
            throw new IllegalArgumentException("--match " + Messages.quote(pattern.pattern())
                    + " finds nothing; it is tried on one line at a time");
        }
    }

    private boolean search(long line, String text) {
        // The text around the matches, with a comma in the place of each.
        StringBuilder rest = new StringBuilder();
        int end = 0;
        try {
            for (Matcher match = pattern.matcher(new Metered(text, line)); match.find(); ) {
                String width = width(match);
                String value = value(match, width != null);
                // An empty group in a match is a missing value, and is reported.
                if (!value.isEmpty() || match.end() > match.start()) {
                    rest.append(text, end, match.start()).append(',');
                    end = match.end();
                    add(line, Cells.trimmed(value), width);
                }
            }
        } catch (StackOverflowError e) {
            throw endless(line);
        }
        if (rest.isEmpty()) {
            return false;
        }
        String beside = rest.append(text, end, text.length()).toString();
        if (Tokens.hasDigit(beside) && Asides.hasData(OtherText.withoutBrackets(beside), request)) {
            request.leftOut().besideMatches.add(line);
        }
        return true;
    }

    private static IllegalArgumentException endless(long line) {
        return new IllegalArgumentException(
                "line " + line + ": --match backtracks too much here; avoid a repeat within a repeat, as in"
                        + " (a+)+, and repeat a class of characters, as in [^;]*, and not .* or (a|b)*");
    }

    /** Java 17 tells whether a group has this name only by refusing the name. */
    private @Nullable String width(Matcher match) {
        try {
            return hasWidth ? match.group(WIDTH) : null;
        } catch (IllegalArgumentException e) {
            hasWidth = false;
            return null;
        }
    }

    /** The first group that took part in the match and is not the width; without one, the whole match. */
    private static String value(Matcher match, boolean withWidth) {
        boolean widthAhead = withWidth;
        for (int group = 1; group <= match.groupCount(); group++) {
            if (widthAhead && match.start(group) == match.start(WIDTH) && match.end(group) == match.end(WIDTH)) {
                widthAhead = false;
            } else if (match.group(group) != null) {
                return match.group(group);
            }
        }
        return match.group();
    }

    private void add(long line, String value, @Nullable String width) {
        if (width == null) {
            LoneValue.add(line, value, null, request);
            return;
        }
        int size = Columns.size(width.strip());
        if (size <= 0) {
            request.add(Entry.bad(line, value, "its width, " + Messages.quote(width) + ", is no number above 0"));
            return;
        }
        Entry taps = innerTaps.complete(line, value, size);
        request.add(taps == null ? Entry.of(line, value, null, new Entry.StatedSizes(size, 0, 0)) : taps);
    }
}
