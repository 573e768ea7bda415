package io.gfsieve.cli.internal.option;

import io.gfsieve.Field;
import io.gfsieve.Notation;
import io.gfsieve.cli.internal.output.Destination;
import io.gfsieve.cli.internal.output.Formatter;
import io.gfsieve.cli.internal.output.Session;
import io.gfsieve.spi.Format;
import io.gfsieve.spi.Formats;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The options that say how and where to write, checked before any work is done. */
public final class OutputOptions<F extends Format> {
    private final Session session;
    private final @Nullable Path file;
    private final F format;
    private final String source;
    private final Map<String, String> options = new HashMap<>();
    private final List<Notation> notations = new ArrayList<>();

    /** {@code ability} is the kind of format that the command needs. */
    public OutputOptions(Arguments arguments, Session session, Field field, Class<F> ability) {
        this.session = session;
        String output = arguments.text("--output", "-");
        file = output.equals("-") ? null : Path.of(output);
        Formats formats = discover(arguments, session);
        Format chosen = arguments.has("--format")
                ? formats.named(arguments.text("--format"))
                : byExtension(formats, output, session);
        if (!ability.isInstance(chosen)) {
            throw new IllegalArgumentException(
                    "the format " + Formatter.ask(chosen, Format::name) + " cannot write this command's results; "
                            + formats.all().stream()
                                    .filter(ability::isInstance)
                                    .map(able -> Formatter.ask(able, Format::name))
                                    .collect(Collectors.joining(", "))
                            + " can");
        }
        format = ability.cast(chosen);
        source = formats.source(format);
        for (String option : arguments.all("-O")) {
            addOption(option);
        }
        for (String name : arguments.items("--notation")) {
            addNotation(Notation.named(name), field);
        }
    }

    public static void define(Syntax syntax, boolean notations) {
        syntax.option("-f --format", "NAME", "One of `gfsieve formats`. Default: by FILE's extension, else text.")
                .path("-o --output", "FILE", false, "Write here, whole or not at all. Default: standard output.")
                .repeatable("-O", "KEY=VALUE", "An option of the format; `gfsieve formats` lists them.");
        if (notations) {
            syntax.repeatable(
                    "--notation",
                    "A,B",
                    "A column for each of these: decimal, hex, octal, binary, poly, coefficients, ascending, exponents, latex,"
                            + " algebraic; over GF(2) also taps, normal, reversed, koopman, sobol.");
        }
        definePlugins(syntax);
    }

    public static void definePlugins(Syntax syntax) {
        syntax.path("--plugins", "PATH", true, "A plugin jar, or a folder of them. Also: GFSIEVE_PLUGINS.");
    }

    public static Formats discover(Arguments arguments, Session session) {
        List<Path> paths = new ArrayList<>();
        for (String path : session.pluginPaths()) {
            if (Files.exists(Path.of(path))) {
                paths.add(Path.of(path));
            } else {
                session.warn("GFSIEVE_PLUGINS names " + path + ", which does not exist");
            }
        }
        for (String path : arguments.all("--plugins")) {
            if (path.isBlank()) {
                throw new IllegalArgumentException("--plugins is empty; name a jar or a folder");
            }
            paths.add(Path.of(path));
        }
        Formats formats = Formats.discover(paths);
        for (String warning : formats.warnings()) {
            session.warn(warning);
        }
        return formats;
    }

    private static Format byExtension(Formats formats, String output, Session session) {
        String name = new File(output).getName();
        int dot = name.lastIndexOf('.');
        Optional<Format> claimant = dot < 0 ? Optional.empty() : formats.forExtension(name.substring(dot + 1));
        // A dot at either end, as in .hidden, starts no extension.
        if (claimant.isEmpty() && dot > 0 && dot < name.length() - 1) {
            session.warn("no format has the extension " + name.substring(dot) + ", so " + output
                    + " gets text; choose one with --format (see gfsieve formats)");
        }
        return claimant.isPresent() ? claimant.get() : formats.named("text");
    }

    private void addOption(String option) {
        int equals = option.indexOf('=');
        if (equals < 0) {
            throw new IllegalArgumentException("-O '" + option + "' is not of the form KEY=VALUE");
        }
        String key = option.substring(0, equals);
        Set<String> known = new TreeSet<>(Formatter.ask(format, Format::options).keySet());
        if (!known.contains(key)) {
            throw new IllegalArgumentException("the format " + Formatter.ask(format, Format::name) + " has no option '"
                    + key + "'; it has " + (known.isEmpty() ? "none" : String.join(", ", known)));
        }
        options.put(key, option.substring(equals + 1));
    }

    private void addNotation(Notation notation, Field field) {
        if (!notation.supports(field)) {
            throw new IllegalArgumentException("the " + notation + " notation is for GF(2), not " + field);
        }
        if (!notations.contains(notation)) {
            notations.add(notation);
        }
    }

    public F format() {
        return format;
    }

    public boolean isText() {
        return Formatter.ask(format, Format::name).equals("text");
    }

    public boolean isStandardOutput() {
        return file == null;
    }

    public Formatter open() {
        Destination destination = file == null
                ? Destination.standardOutput(session.out(), session.stop())
                : Destination.file(file, session);
        return new Formatter(
                format,
                source,
                destination,
                output -> output.withOptions(options).withNotations(notations));
    }
}
