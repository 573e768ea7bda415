package io.gfsieve.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Runs the examples in the README and the manual. In a {@code console} block, each line after {@code $} must print what
 * follows it, where {@code ...} stands for any text. A {@code java} block must print the {@code text} block after it. A
 * block after the comment {@code file: NAME} is saved under that name.
 */
class DocsIT {
    private static final Path ROOT = Path.of("..");
    private static final Pattern BLOCK =
            Pattern.compile("(?:<!-- (?:file: (\\S+)|(.*?)) -->\n)?```(\\w+)\n((?s:.*?))```\n");
    private static final String PROGRAM = """
            import io.gfsieve.*; import io.gfsieve.sieve.*; import io.gfsieve.spi.*;
            import java.math.BigInteger; import java.nio.file.Path; import java.time.Duration; import java.util.*;
            class Example { public static void main(String[] args) throws Exception { %s } }""";

    static Stream<Path> pages() throws IOException {
        try (Stream<Path> docs = Files.list(ROOT.resolve("docs"))) {
            return Stream.concat(
                    Stream.of(ROOT.resolve("README.md")),
                    docs.filter(p -> p.toString().endsWith(".md")).sorted())
                    .toList()
                    .stream();
        }
    }

    @ParameterizedTest
    @MethodSource("pages")
    void theExamplesPrintWhatThePageShows(Path page, @TempDir Path folder) throws Exception {
        Shell shell = new Shell(folder);
        shell.run("printf '#!/bin/sh\\nexec gfsieve \"$@\"' > gfsieve && chmod +x gfsieve")
                .ok();
        String printed = null;
        for (Matcher block = BLOCK.matcher(Files.readString(page)); block.find(); ) {
            String body = block.group(4);
            if (printed != null) {
                assertShows(body, printed, "a Java example");
                printed = null;
            } else if (block.group(1) != null) {
                Files.writeString(folder.resolve(block.group(1)), body);
            } else if (block.group(3).equals("java") && !"needs Spark".equals(block.group(2))) {
                Files.writeString(folder.resolve("Example.java"), PROGRAM.formatted(body));
                printed = shell.run("java -cp \"$GFSIEVE_HOME/lib/*\" Example.java")
                        .ok();
            } else if (block.group(3).equals("console")) {
                for (String example : ("\n" + body).substring("\n$ ".length()).split("(?m)^\\$ ")) {
                    String[] parts = example.split("\n", 2);
                    assertShows(parts[1], shell.run("exec 2>&1; " + parts[0]).out(), parts[0]);
                }
            }
        }
        assertEquals(null, printed, "the last Java example shows no output");
    }

    @ParameterizedTest
    @MethodSource("pages")
    void thePageHasATitleAndItsLinksLeadSomewhere(Path page) throws IOException {
        String text = Files.readString(page);
        assertTrue(text.startsWith("# "));
        for (Matcher link = Pattern.compile("]\\(([^)#:]+)[^):]*\\)").matcher(text); link.find(); ) {
            assertTrue(Files.exists(page.resolveSibling(link.group(1))), link.group());
        }
    }

    private static void assertShows(String shown, String printed, String example) {
        String pattern =
                Stream.of(shown.split("\\.\\.\\.", -1)).map(Pattern::quote).collect(Collectors.joining("(?s:.*)"));
        if (!printed.matches(pattern)) {
            assertEquals(shown, printed, example);
        }
    }
}
