package io.gfsieve.bench;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/** Runs commands from the root of the checkout, and times them. */
final class Processes {
    /** Other work on the machine only ever adds time, so the least of several runs is the best estimate. */
    static final int ROUNDS = 3;

    private Processes() {}

    static List<String> gfsieve(String arguments) {
        return words("./gfsieve " + arguments);
    }

    static List<String> words(String command) {
        return List.of(command.split(" ", -1));
    }

    static List<String> java(Class<?> main, String... arguments) {
        String classes = main == OneLine.class ? "gf-bench/target/classes" : System.getProperty("java.class.path");
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        return Stream.concat(Stream.of(java, "-cp", classes, main.getName()), Stream.of(arguments))
                .toList();
    }

    static String output(List<String> command) {
        return output(command, "");
    }

    static String output(List<String> command, String input) {
        return run(command, ProcessBuilder.Redirect.PIPE, process -> {
            try (OutputStream stdin = process.getOutputStream()) {
                stdin.write(input.getBytes(UTF_8));
            }
            return new String(process.getInputStream().readAllBytes(), UTF_8).strip();
        });
    }

    static long bytesWritten(List<String> command) {
        return run(
                command,
                ProcessBuilder.Redirect.PIPE,
                process -> process.getInputStream().transferTo(OutputStream.nullOutputStream()));
    }

    /** The least seconds of each command, as a whole process writing to the null device. The commands take turns. */
    static double[] seconds(int rounds, List<List<String>> commands) {
        double[] best = new double[commands.size()];
        Arrays.fill(best, Double.MAX_VALUE);
        for (int round = 0; round < rounds; round++) {
            for (int i = 0; i < best.length; i++) {
                long start = System.nanoTime();
                run(commands.get(i), ProcessBuilder.Redirect.DISCARD, process -> "");
                best[i] = Math.min(best[i], (System.nanoTime() - start) / 1e9);
            }
        }
        return best;
    }

    private interface Reader<T> {
        T read(Process process) throws IOException;
    }

    private static <T> T run(List<String> command, ProcessBuilder.Redirect output, Reader<T> reader) {
        try {
            Process process = new ProcessBuilder(command)
                    .redirectOutput(output)
                    .redirectError(ProcessBuilder.Redirect.INHERIT)
                    .start();
            T result = reader.read(process);
            if (process.waitFor() != 0) {
                throw new IllegalStateException(command + " exited with " + process.exitValue());
            }
            return result;
        } catch (IOException | InterruptedException e) {
            throw new IllegalStateException("could not run " + command, e);
        }
    }
}
