package io.gfsieve.spi;

import io.gfsieve.Check;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** One piece of a user's input, with either its {@link Check} or the reason why it could not be read. */
public final class CheckedInput {
    private final String input;
    private final long line;
    private final @Nullable Check check;
    private final @Nullable String error;

    private CheckedInput(String input, long line, @Nullable Check check, @Nullable String error) {
        this.input = input;
        this.line = line;
        this.check = check;
        this.error = error;
    }

    /** Input that was read and checked. */
    public static CheckedInput of(String input, long line, Check check) {
        return new CheckedInput(input, line, check, null);
    }

    /** Input that is no polynomial. */
    public static CheckedInput unreadable(String input, long line, String error) {
        return new CheckedInput(input, line, null, error);
    }

    /** The text as it was given. It can hold anything, so escape it. */
    public String input() {
        return input;
    }

    /** Its line in the file, or its place among the arguments, from 1. */
    public long line() {
        return line;
    }

    /** The findings; empty if the input was unreadable. */
    public Optional<Check> check() {
        return Optional.ofNullable(check);
    }

    /** Why the input was unreadable; empty if it was read. */
    public Optional<String> error() {
        return Optional.ofNullable(error);
    }
}
