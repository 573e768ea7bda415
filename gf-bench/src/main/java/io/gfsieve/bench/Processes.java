package io.gfsieve.bench;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;

/** Runs lines of bash from the root of the checkout, and times them. */
public final class Processes {
    /** Several times what the longest measurement needs. */
    public static final double PATIENCE_SECONDS = 120;

    /** The options and the class path that this Java was started with. */
    public static final List<String> OPTIONS =
            List.copyOf(ManagementFactory.getRuntimeMXBean().getInputArguments());

    public static final String CLASS_PATH = System.getProperty("java.class.path");

    /** How long a command took as a whole process, and what it printed. */
    public record Timed(double seconds, String output) {}

    private Processes() {}

    public static String output(String command) {
        return run(command).output();
    }

    public static Timed run(String command) {
        return within(PATIENCE_SECONDS, command)
                .orElseThrow(
                        () -> new IllegalStateException("no end in " + PATIENCE_SECONDS + " s: " + brief(command)));
    }

    /** Empty if the command had to be stopped. */
    public static Optional<Timed> within(double seconds, String command) {
        try {
            Path output = Files.createTempFile("gf-bench", ".out");
            try {
                return run(seconds, command, output);
            } finally {
                Files.delete(output);
            }
        } catch (IOException e) {
            throw new UncheckedIOException("could not run " + brief(command), e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new IllegalStateException("interrupted in " + brief(command), e);
        }
    }

    private static Optional<Timed> run(double limit, String command, Path output)
            throws IOException, InterruptedException {
        long start = System.nanoTime();
        Process process = new ProcessBuilder("bash", "-o", "pipefail", "-c", command)
                .redirectOutput(output.toFile())
                .redirectError(ProcessBuilder.Redirect.INHERIT)
                .start();
        process.getOutputStream().close();
        if (!process.waitFor((long) (limit * 1000), TimeUnit.MILLISECONDS)) {
            List<ProcessHandle> descendants = process.descendants().toList();
            process.destroyForcibly().waitFor();
            descendants.forEach(ProcessHandle::destroyForcibly);
            return Optional.empty();
        }
        double seconds = (System.nanoTime() - start) / 1e9;
        if (process.exitValue() != 0) {
            throw new IllegalStateException("exit code " + process.exitValue() + " from " + brief(command));
        }
        return Optional.of(new Timed(seconds, Files.readString(output).strip()));
    }

    /** As one word of bash. */
    public static String quoted(Object text) {
        return "'" + text.toString().replace("'", "'\\''") + "'";
    }

    /** Without the thousands of digits of a large polynomial. */
    private static String brief(String command) {
        return command.replaceAll("(\\d{30})\\d+", "$1...");
    }

    /** The line that starts a program of this module in a new Java. */
    public static String java(List<String> options, String classPath, Class<?> main, Object... arguments) {
        List<Object> line = new ArrayList<>(List.of(Path.of(System.getProperty("java.home"), "bin", "java")));
        line.addAll(options);
        line.addAll(List.of("-cp", classPath, main.getName()));
        line.addAll(List.of(arguments));
        return line.stream().map(Processes::quoted).collect(Collectors.joining(" "));
    }
}
