package io.gfsieve.cli.internal.option;

import io.gfsieve.Effort;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The options for factoring q^n - 1. */
public final class EffortOptions {
    private static final String OPTION = "--factors";
    private static final String VARIABLE = "GFSIEVE_FACTORS";

    private EffortOptions() {}

    public static void define(Syntax syntax) {
        syntax.option(
                        "--effort",
                        "SECONDS",
                        "Time for factoring q^n - 1, on which primitivity depends. Default: 10, or none if that is hopeless.")
                .path(
                        OPTION,
                        "P,Q|FILE",
                        true,
                        "Known prime factors of q^n - 1, or a file that lists them. They are verified. " + VARIABLE
                                + " may name such a file too.");
    }

    /** The primes that were typed. A file's numbers are not among them. */
    public static List<BigInteger> factors(Arguments arguments) {
        List<BigInteger> factors = new ArrayList<>();
        for (String value : arguments.all(OPTION)) {
            typed(value).ifPresent(factors::addAll);
        }
        return factors;
    }

    /** Reads the files that the options name, so call it once. */
    public static Effort effort(Arguments arguments) {
        return effort(arguments, System.getenv(VARIABLE));
    }

    static Effort effort(Arguments arguments, @Nullable String standingFile) {
        Effort effort = budget(arguments).map(Effort::of).orElse(Effort.standard());
        if (arguments.has("--threads")) {
            effort = effort.withThreads(arguments.count("--threads", 1));
        }
        List<BigInteger> hints = new ArrayList<>();
        if (arguments.has(OPTION)) {
            for (String value : arguments.all(OPTION)) {
                hints.addAll(typed(value).isEmpty() ? FactorFile.read(OPTION, Path.of(value)) : List.of());
            }
            effort = effort.withFactors(factors(arguments)).withHints(() -> hints);
        }
        if (standingFile == null || standingFile.isEmpty()) {
            return effort;
        }
        if (!isFile(standingFile)) {
            throw FactorFile.unreadable(VARIABLE, standingFile, null);
        }
        // The variable's file applies to every command, and may be long, so it is read only if a hard number comes up.
        return effort.withHints(() -> {
            hints.addAll(FactorFile.read(VARIABLE, Path.of(standingFile)));
            return hints;
        });
    }

    /** The time that was given. */
    static Optional<Duration> budget(Arguments arguments) {
        if (!arguments.has("--effort")) {
            return Optional.empty();
        }
        String seconds = arguments.text("--effort");
        long millis = seconds.matches("[0-9]{0,9}\\.[0-9]+")
                ? Math.round(1000 * Double.parseDouble(seconds))
                : 1000 * arguments.number("--effort", 0, Integer.MAX_VALUE);
        return Optional.of(Duration.ofMillis(millis));
    }

    /** The integers of a value; empty if it is no list of integers but names a file. */
    private static Optional<List<BigInteger>> typed(String value) {
        List<BigInteger> integers = new ArrayList<>();
        try {
            for (String item : value.split(",", -1)) {
                integers.add(Arguments.integer(OPTION, item.strip()));
            }
            return Optional.of(integers);
        } catch (IllegalArgumentException e) {
            if (isFile(value)) {
                return Optional.empty();
            }
            if (value.matches("(?s).*(/|\\\\|\\.[A-Za-z]).*")) {
                throw FactorFile.unreadable(OPTION, value, e);
            }
            throw new IllegalArgumentException(e.getMessage() + "; nor is there a file of that name", e);
        }
    }

    static boolean isFile(String name) {
        try {
            Path path = Path.of(name);
            return Files.isReadable(path) && !Files.isDirectory(path);
        } catch (InvalidPathException e) {
            return false;
        }
    }
}
