package io.gfsieve.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toList;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assumptions.abort;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/**
 * PARI/GP and SymPy write random polynomials, and {@code check} must read each back, as an argument and from a file. Their
 * scripts print lines FIELD|SPELLING|DECIMAL|TEXT, where FIELD is the arguments that name the field, and a ~ in the text is a
 * line break.
 */
class SystemSpellingsTest {
    private static final Path SCRIPTS = Path.of("src/test/resources/spellings");

    private record Written(String field, String spelling, String decimal, String text) {
        static Written of(String line) {
            String[] parts = line.split("\\|");
            assertEquals(4, parts.length, line);
            return new Written(parts[0], parts[1], parts[2], parts[3].replace('~', '\n'));
        }
    }

    @TestFactory
    Stream<DynamicTest> pari() throws Exception {
        return succeeds("gp", "--version") ? tests("pari.gp", "gp", "-q", "-f") : abort("PARI/GP is not installed");
    }

    /** Debian installs SymPy for its own Python, which need not be the first on the path. */
    @TestFactory
    Stream<DynamicTest> sympy() throws Exception {
        for (String python : List.of("python3", "/usr/bin/python3")) {
            if (succeeds(python, "-c", "import sympy")) {
                return tests("with_sympy.py", python, "-");
            }
        }
        return abort("SymPy is not installed");
    }

    private static boolean succeeds(String... command) throws InterruptedException {
        try {
            return new ProcessBuilder(command).start().waitFor() == 0;
        } catch (IOException e) {
            return false;
        }
    }

    private static Stream<DynamicTest> tests(String script, String... command) throws Exception {
        Process process = new ProcessBuilder(command)
                .redirectInput(SCRIPTS.resolve(script).toFile())
                .redirectErrorStream(true)
                .start();
        String output = new String(process.getInputStream().readAllBytes(), UTF_8);
        assertEquals(0, process.waitFor(), output);
        assertFalse(output.isEmpty());
        return output
                .lines()
                .map(Written::of)
                .collect(groupingBy(w -> w.spelling + " over " + w.field, LinkedHashMap::new, toList()))
                .entrySet()
                .stream()
                .flatMap(group -> Stream.of(
                        dynamicTest(group.getKey() + " as arguments", () -> asArguments(group.getValue())),
                        dynamicTest(group.getKey() + " in a file", () -> inAFile(group.getValue()))));
    }

    private static void asArguments(List<Written> texts) {
        assertReadBack(
                texts, Result.of(check(texts), texts.stream().map(Written::text).toArray()), "as arguments");
    }

    private static void inAFile(List<Written> texts) {
        String file = texts.stream().map(w -> w.text + "\n").collect(joining());
        assertReadBack(texts, Result.withInput(file.getBytes(UTF_8), check(texts)), "in a file");
    }

    private static String check(List<Written> texts) {
        return "check " + texts.get(0).field + " --only irreducible --format jsonl";
    }

    private static void assertReadBack(List<Written> texts, Result result, String how) {
        assertEquals(
                texts.stream().map(Written::decimal).toList(),
                result.out()
                        .lines()
                        .map(line -> Result.parse(line).path("decimal").asText())
                        .toList(),
                () -> how + ": " + texts.get(0) + "\n" + result.err());
    }
}
