package io.gfsieve.spi;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.gfsieve.Notation;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Where a format writes, and the choices that the user made for it. The stream is the caller's to flush and close. */
public final class Output {
    private final OutputStream stream;
    private final Map<String, String> options;
    private final List<Notation> notations;

    private Output(OutputStream stream, Map<String, String> options, List<Notation> notations) {
        this.stream = stream;
        this.options = options;
        this.notations = notations;
    }

    /** Output to a stream, with no choices made. */
    public static Output to(OutputStream stream) {
        return new Output(stream, Map.of(), List.of());
    }

    /** The same output with these {@linkplain Format#options() options}. */
    public Output withOptions(Map<String, String> chosen) {
        return new Output(stream, Map.copyOf(chosen), notations);
    }

    /** The same output with these notations. */
    public Output withNotations(List<Notation> chosen) {
        return new Output(stream, options, List.copyOf(chosen));
    }

    /** The stream, for bytes. */
    public OutputStream stream() {
        return stream;
    }

    /** Writes text in UTF-8. End lines with {@code \n} on every platform, so that the bytes are always the same. */
    public void print(CharSequence text) throws IOException {
        stream.write(text.toString().getBytes(UTF_8));
    }

    /** The value that the user gave an option. */
    public Optional<String> option(String key) {
        return Optional.ofNullable(options.get(key));
    }

    /**
     * The value of an option that is {@code true} or {@code false}.
     *
     * @throws IllegalArgumentException if it is neither
     */
    public boolean flag(String key, boolean byDefault) {
        String value = option(key).orElse(Boolean.toString(byDefault));
        if (!value.equals("true") && !value.equals("false")) {
            throw new IllegalArgumentException("the option " + key + " is true or false, not '" + value + "'");
        }
        return value.equals("true");
    }

    /** The notations that the user asked for; empty if none. */
    public List<Notation> notations() {
        return notations;
    }
}
