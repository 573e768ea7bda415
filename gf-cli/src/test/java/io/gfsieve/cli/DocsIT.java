package io.gfsieve.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.gfsieve.cli.internal.command.Cli;
import io.gfsieve.cli.internal.output.Session;
import io.gfsieve.cli.internal.output.Stop;
import io.gfsieve.testing.Javac;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintStream;
import java.nio.channels.Channels;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Runs the examples in the README and the manual. In a {@code console} block, each line after {@code $} must print what
 * follows it, where {@code ...} stands for any text. A {@code java} block must print the {@code text} block after it. A
 * block after the comment {@code file: NAME} is saved under that name.
 */
@Execution(ExecutionMode.CONCURRENT)
class DocsIT {
    private static final Path ROOT = Path.of("..");
    private static final Pattern BLOCK =
            Pattern.compile("(?:<!-- (?:file: (\\S+)|(.*?)) -->\n)?```(\\w+)\n((?s:.*?))```\n");
    private static final String PROGRAM = """
            import io.gfsieve.*; import io.gfsieve.sieve.*; import io.gfsieve.spi.*;
            import java.io.*; import java.math.*; import java.nio.*; import java.nio.file.*; import java.time.*;
            import java.util.*; import java.util.stream.*;
            class Example { public static void main(String[] args) throws Exception { %s } }""";

    /** One gfsieve command whose words are plain or in single quotes, so that a shell would only split them. */
    private static final Pattern PLAIN = Pattern.compile("(?:\\./)?gfsieve((?: (?:[\\w^+=,./:-]+|'[^']*'))+)");

    /** Words that need the page's folder, the installation, or a process's own standard error. */
    private static final Pattern NEEDS_A_PROCESS = Pattern.compile(
            " (-[oivV]|--(output|input|sequence|plugins|factors|verbose|version)|formats)\\b|\\w\\.[a-z]");

    static Stream<Path> pages() throws IOException {
        try (Stream<Path> docs = Files.walk(ROOT.resolve("docs"))) {
            return Stream.concat(
                    Stream.of(ROOT.resolve("README.md")),
                    docs.filter(p -> p.toString().endsWith(".md")).sorted())
                    .toList()
                    .stream();
        }
    }

    /** The pages that a newcomer copies from first. The long form runs every page. */
    @ParameterizedTest
    @ValueSource(strings = {"README.md", "docs/command-line.md", "docs/recipes.md"})
    void theExamplesPrintWhatThePageShows(String page, @TempDir Path folder) throws Exception {
        runExamples(ROOT.resolve(page), folder, true);
    }

    @Tag("long")
    @ParameterizedTest
    @MethodSource("pages")
    void theyDoWithAProcessForEveryCommand(Path page, @TempDir Path folder) throws Exception {
        runExamples(page, folder, false);
    }

    private static void runExamples(Path page, Path folder, boolean saveProcesses) throws Exception {
        Shell shell = new Shell(folder);
        shell.run("printf '#!/bin/sh\\nexec gfsieve \"$@\"' > gfsieve && chmod +x gfsieve")
                .ok();
        String printed = null;
        for (Matcher block = BLOCK.matcher(Files.readString(page)); block.find(); ) {
            String body = block.group(4);
            if (printed != null) {
                assertShows(body, printed, page.getFileName() + ": a Java example");
                printed = null;
            } else if (block.group(1) != null) {
                Files.writeString(folder.resolve(block.group(1)), body);
            } else if (block.group(3).equals("java") && !"needs Spark".equals(block.group(2))) {
                Javac.compile(folder, installedJars(), Map.of("Example", PROGRAM.formatted(body)));
                printed = shell.run("java -XX:+UseSerialGC -Dfile.encoding=UTF-8 -cp \"$GFSIEVE_HOME/lib/*:.\" Example")
                        .ok();
            } else if (block.group(3).equals("console")) {
                for (String example : ("\n" + body).substring("\n$ ".length()).split("(?m)^\\$ ")) {
                    String[] parts = example.split("\n", 2);
                    Matcher plain = PLAIN.matcher(parts[0]);
                    boolean here = saveProcesses
                            && plain.matches()
                            && !NEEDS_A_PROCESS.matcher(parts[0]).find();
                    String output = here
                            ? inThisJvm(plain.group(1))
                            : shell.run("exec 2>&1; " + parts[0]).out();
                    assertShows(parts[1], output, page.getFileName() + ": " + parts[0]);
                }
            }
        }
        assertEquals(null, printed, "the last Java example shows no output");
    }

    private static String installedJars() throws IOException {
        try (Stream<Path> jars = Files.list(Shell.INSTALLATION.resolve("lib"))) {
            return jars.map(Path::toString).collect(Collectors.joining(File.pathSeparator));
        }
    }

    /** Both streams together, as a terminal shows them. */
    private static String inThisJvm(String words) {
        String[] arguments = Pattern.compile("'([^']*)'|\\S+")
                .matcher(words)
                .results()
                .map(word -> word.group(1) == null ? word.group() : word.group(1))
                .toArray(String[]::new);
        ByteArrayOutputStream both = new ByteArrayOutputStream();
        PrintStream err = new PrintStream(both, true, UTF_8);
        new Cli(new Session(InputStream.nullInputStream(), Channels.newChannel(both), err, "", List.of(), new Stop()))
                .run(arguments);
        return both.toString(UTF_8);
    }

    @ParameterizedTest
    @MethodSource("pages")
    void thePageHasATitleAndItsLinksLeadSomewhere(Path page) throws IOException {
        String text = Files.readString(page);
        assertTrue(text.startsWith("# "));
        String prose = BLOCK.matcher(text).replaceAll("").replaceAll("`[^`\n]*`", "code");
        for (Matcher link = Pattern.compile("]\\(([^)#:]*)(?:#([^):]*))?\\)").matcher(prose); link.find(); ) {
            Path target = link.group(1).isEmpty() ? page : page.resolveSibling(link.group(1));
            assertTrue(Files.exists(target), page.getFileName() + ": " + link.group());
            assertTrue(
                    link.group(2) == null || anchors(target).contains(link.group(2)),
                    page.getFileName() + ": " + link.group());
        }
    }

    /** Each heading in lower case, with hyphens for spaces and no punctuation. */
    private static List<String> anchors(Path page) throws IOException {
        return Files.readAllLines(page).stream()
                .filter(line -> line.matches("#+ .*"))
                .map(line -> line.replaceAll("^#+ |[^\\p{L}\\p{N}_ -]", ""))
                .map(heading -> heading.replace(' ', '-').toLowerCase(Locale.ROOT))
                .toList();
    }

    private static void assertShows(String shown, String printed, String example) {
        String pattern =
                Stream.of(shown.split("\\.\\.\\.", -1)).map(Pattern::quote).collect(Collectors.joining("(?s:.*)"));
        if (!printed.matches(pattern)) {
            assertEquals(shown, printed, example);
        }
    }
}
