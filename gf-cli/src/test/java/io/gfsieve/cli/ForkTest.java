package io.gfsieve.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;

import io.gfsieve.Field;
import io.gfsieve.Notation;
import io.gfsieve.Polynomial;
import io.gfsieve.testing.Javac;
import java.io.IOException;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Formatting on several threads, by the built-in formats and by a plugin. */
class ForkTest {
    /** With {@code mode=meet}, a fork's first batch waits until another thread is formatting too. */
    private static final String PLUGIN = """
            import io.gfsieve.*;
            import io.gfsieve.spi.*;
            import java.util.*;
            import java.util.concurrent.*;
            public class Plugin implements Format {
                public String name() { return "forked"; }
                public String description() { return "a test"; }
                public Map<String, String> options() { return Map.of("mode", "alone, meet, fail or fickle"); }
                public ListingWriter openListing(Listing listing, Output output) {
                    Thread opener = Thread.currentThread();
                    CountDownLatch helped = new CountDownLatch(1);
                    String mode = output.option("mode").get();
                    return new ListingWriter() {
                        int forks;
                        public void write(Polynomial f) throws java.io.IOException {
                            if (Thread.currentThread() != opener) throw new Error("on another thread");
                            output.print(f.decimal() + "\\n");
                        }
                        public Optional<ListingWriter> fork(Output part) {
                            if (mode.equals("alone") || (mode.equals("fickle") && forks++ > 0)) return Optional.empty();
                            return Optional.of(f -> {
                                if (Thread.currentThread().getContextClassLoader() != Plugin.class.getClassLoader())
                                    throw new Error("the wrong loader");
                                if (Thread.currentThread() != opener) {
                                    helped.countDown();
                                    if (part.option("mode").get().equals("fail")) throw new IllegalArgumentException("oops");
                                }
                                try {
                                    if (!helped.await(2, TimeUnit.MINUTES)) throw new Error("no other thread came");
                                } catch (InterruptedException e) {
                                    throw new Error(e);
                                }
                                part.print(f.decimal() + "\\n");
                            });
                        }
                    };
                }
            }""";

    @TempDir
    static Path classes;

    @BeforeAll
    static void compile() throws IOException {
        Javac.compile(classes, System.getProperty("java.class.path"), Map.of("Plugin", PLUGIN));
        Path services = Files.createDirectories(classes.resolve("META-INF/services"));
        Files.writeString(services.resolve("io.gfsieve.spi.Format"), "Plugin");
    }

    private static Result plugin(String mode, Object... more) {
        Object[] arguments = Stream.concat(Stream.of(classes), Stream.of(more)).toArray();
        return Result.of("list 2 20 --threads 3 -f forked -O mode=" + mode + " --plugins", arguments);
    }

    @ParameterizedTest
    @ValueSource(strings = {"alone", "meet"})
    void aPluginsTextComesOutInOrder(String mode) {
        assertEquals(Result.of("list 2 20 --threads 1").ok(), plugin(mode).ok());
    }

    @Test
    void aFailureOnAnotherThreadIsBlamedOnTheFormatAndLeavesNoFile(@TempDir Path folder) {
        plugin("fail", "-o", folder.resolve("list")).says(3, "the format forked", "oops");
        assertEquals(0, folder.toFile().list().length);
        plugin("fickle").says(3, "the format forked", "refused another");
    }

    /** Testing one by one makes no bitmap, and the notation itself writes what is expected. */
    @ParameterizedTest
    @CsvSource({
        "2, 18, '', decimal",
        "3, 10, --reverse, poly",
        "2, 14, --reducible, hex",
        "2, 64, --limit 5000 --blocks 3, decimal",
        "2, 63, --limit 5000 --blocks 3 --reverse, octal",
        "5, 30, --limit 5000 --blocks 1, ascending"
    })
    void theBytesAreTheNotationsOnAnyNumberOfThreads(int order, int degree, String flags, String notation) {
        String line = ("list " + order + " " + degree + " " + flags).strip();
        Field field = Field.of(order);
        String expected = Result.of(line + " --method test -f forked -O mode=alone --plugins", classes).lines().stream()
                .map(decimal -> Notation.named(notation).format(Polynomial.of(field, new BigInteger(decimal))) + "\n")
                .collect(Collectors.joining());
        for (int threads : new int[] {1, 5}) {
            assertEquals(
                    expected,
                    Result.of(line + " --method sieve --notation " + notation + " --threads " + threads)
                            .ok());
        }
    }

    @Test
    void aJsonArrayHasOneCommaBetweenEntriesWhoeverWroteThem() {
        assertEquals(
                14_532,
                Result.of("list 2 18 -f json -O fields=hex --threads 3")
                        .json()
                        .get("polynomials")
                        .size());
    }
}
