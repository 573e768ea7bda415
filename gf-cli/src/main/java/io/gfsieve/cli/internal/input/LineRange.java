package io.gfsieve.cli.internal.input;

import io.gfsieve.internal.errors.Messages;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The lines of a file that are to be read, counted from 1. Both ends are included. */
public record LineRange(long first, long last) {
    public static final LineRange ALL = new LineRange(1, Long.MAX_VALUE);

    /** Reads the value of {@code --lines}: A..B, where either end may be missing, or one number. */
    public static LineRange parse(String text) {
        Matcher ends = Pattern.compile("([0-9]{1,18})?(\\.\\.([0-9]{1,18})?)?").matcher(text.strip());
        if (!ends.matches() || (ends.group(1) == null && ends.group(3) == null)) {
            throw new IllegalArgumentException(
                    "--lines " + Messages.quote(text) + " is no range; write 5..20, 5.., ..20 or 5");
        }
        long first = ends.group(1) == null ? 1 : Long.parseLong(ends.group(1));
        long last =
                ends.group(2) == null ? first : ends.group(3) == null ? Long.MAX_VALUE : Long.parseLong(ends.group(3));
        if (first < 1 || last < first) {
            throw new IllegalArgumentException(
                    "--lines " + text + " holds no line: lines are numbered from 1, and the lower end comes first");
        }
        return new LineRange(first, last);
    }

    public boolean isAll() {
        return first == 1 && last == Long.MAX_VALUE;
    }

    @Override
    public String toString() {
        return first == last ? Long.toString(first) : first + ".." + (last == Long.MAX_VALUE ? "" : last);
    }
}
