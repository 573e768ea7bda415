package io.gfsieve.cli.sweep;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * The inner loops are written for the optimising compiler to vectorise, and the other quick tests run without it. Here one
 * Java runs the {@link Workouts} without it and another with it, until every such loop is compiled. They must agree.
 */
class CompiledKernelsTest {
    /** The classes of gf-core with loops for the vectoriser. In gf-sieve, each is a method whose name ends in Loop. */
    private static final List<String> CORE = List.of(
            "field.DoubleSums",
            "field.DoubleEuclid",
            "ring.binary.BinaryComb",
            "ring.binary.BinaryDenseReduction",
            "ring.binary.BinaryMatrix",
            "ring.binary.BinaryMultiples",
            "ring.binary.BinaryTableCoefficients",
            "ring.binary.BinaryGcd",
            "ring.binary.BinaryTailSquarer",
            "ring.dense.Fft",
            "ring.dense.Spectrum");

    /** A method that is in use at tier 4, which is the optimising compiler's. */
    private static final Pattern OPTIMISED = Pattern.compile("\\d+ 4 0 (io\\.gfsieve[^(]+)\\(.*");

    @TempDir
    Path folder;

    @Test
    void optimisedLoopsGiveWhatPlainOnesDo() throws IOException, InterruptedException {
        List<String> plain = run(1, "-XX:TieredStopAtLevel=1");
        // The launcher's rule on inlining; and each loop is compiled early, while the program waits.
        // Much earlier, and it would have seen only short arrays, for which the compiler makes narrow vectors.
        List<String> hot = run(
                Sweep.LONG ? 10 : 3,
                "-XX:CompileCommand=quiet",
                "-XX:CompileCommand=dontinline,io.gfsieve.*::*Loop",
                "-XX:InlineSmallCode=500",
                "-XX:CompileCommand=BackgroundCompilation,io.gfsieve.*::*,false",
                "-XX:CompileCommand=CompileThresholdScaling,io.gfsieve.*::*Loop,0.1");
        assertFalse(results(plain).isEmpty());
        assertEquals(results(plain), results(hot));

        List<String> optimised = hot.stream()
                .map(OPTIMISED::matcher)
                .filter(Matcher::matches)
                .map(line -> line.group(1))
                .toList();
        assertEquals(
                List.of(),
                loops().filter(loop -> optimised.stream().noneMatch(method -> method.startsWith(loop)))
                        .toList(),
                "these were not optimised before the last round; give them a workout");
    }

    private static Set<String> results(List<String> lines) {
        return lines.stream()
                .filter(line -> line.startsWith(Workouts.RESULT))
                .collect(Collectors.toCollection(TreeSet::new));
    }

    private static Stream<String> loops() {
        Stream<String> named = new ClassFileImporter()
                .importPackages("io.gfsieve.sieve.internal").stream()
                        .flatMap(type -> type.getMethods().stream())
                        .filter(method -> method.getName().endsWith("Loop")
                                && !method.getModifiers().contains(JavaModifier.ABSTRACT))
                        .map(method -> method.getOwner().getName() + "." + method.getName());
        return Stream.concat(named, CORE.stream().map(name -> "io.gfsieve.internal." + name + "."));
    }

    private List<String> run(int rounds, String... options) throws IOException, InterruptedException {
        List<String> command = new ArrayList<>();
        command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
        command.addAll(List.of(options));
        command.addAll(List.of("-XX:+UseSerialGC", "-cp", System.getProperty("java.class.path")));
        command.addAll(List.of(Workouts.class.getName(), Integer.toString(rounds)));
        Path out = folder.resolve("out");
        Path err = folder.resolve("err");
        Process process = new ProcessBuilder(command)
                .redirectOutput(out.toFile())
                .redirectError(err.toFile())
                .start();
        try {
            assertTrue(process.waitFor(10, TimeUnit.MINUTES), "the workouts did not end");
            assertEquals(0, process.exitValue(), Files.readString(err));
            return Files.readAllLines(out);
        } finally {
            process.destroyForcibly();
        }
    }
}
