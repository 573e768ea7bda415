package io.gfsieve.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.gfsieve.cli.internal.command.Cli;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The packaged command as a process. The time limit guards against a run that never ends; it measures nothing. */
@Execution(ExecutionMode.CONCURRENT)
@Timeout(value = 300, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class DistributionIT {
    private static final String SMALL_HEAP = "set -o pipefail; export JAVA_OPTS=-Xmx256m; ";

    @TempDir
    Path folder;

    private Result run(String script) throws IOException, InterruptedException {
        return new Shell(folder).run(script);
    }

    @ParameterizedTest
    @ValueSource(strings = {"tar xzf \"$archive.tar.gz\"", "unzip -q \"$archive.zip\""})
    void anArchiveRunsFromAnywhereThroughALink(String unpack) throws Exception {
        Result result = run(
                "archive=$GFSIEVE_HOME-" + Cli.version() + "; mkdir 'a b' && cd 'a b' && " + unpack
                        + " && mv gfsieve-* gf && chmod -R a-w gf && ln -s gf/bin/gfsieve link && cd .."
                        + " && XDG_CACHE_HOME=/dev/null 'a b/link' list 2 3; (cd 'a b/gf' && ls -d plugins bin/* share/*/*/*); chmod -R u+w .");
        assertEquals(
                "11 13 bin/gfsieve bin/gfsieve.cmd plugins share/bash-completion/completions/gfsieve share/man/man1/gfsieve.1",
                String.join(" ", result.lines()));
        assertEquals("", result.err());
    }

    @Test
    void theLauncherHonoursItsEnvironment() throws Exception {
        assertTrue(run("gfsieve --version").line().matches("gfsieve \\d+\\.\\d+\\.\\d+.*"));
        run("JAVA_HOME=/no/such gfsieve list 2 3").says(3, "/no/such");
        run("JAVA_OPTS='-Xmx32m -XX:+UseG1GC' gfsieve list 2 30 --method paper").says(2, "16 MB");
        run("GFSIEVE_PLUGINS=:/no/such: gfsieve list 2 3").says(0, "GFSIEVE_PLUGINS names /no/such");
        assertEquals(
                "30",
                run("gfsieve count 2 8 --method sieve --verbose")
                        .says(0, " ms: ")
                        .line());
    }

    @Test
    void completionOffersAnOptionsValues() throws Exception {
        String complete =
                "source \"$GFSIEVE_HOME\"/share/bash-completion/completions/gfsieve; COMP_WORDS=(gfsieve list --method s); COMP_CWORD=3;"
                        + " COMP_LINE='gfsieve list --method s'; _complete_gfsieve; echo $COMPREPLY";
        assertEquals("sieve", run(complete).line());
    }

    @Tag("long")
    @Test
    void aListLargerThanTheHeapStreams() throws Exception {
        assertEquals(
                "9586395",
                run("set -o pipefail; JAVA_OPTS=-Xmx64m gfsieve list 2 28 | wc -l")
                        .line());
    }

    @Tag("long")
    @ParameterizedTest
    @CsvSource({"'', 134215680", "-f csv --notation hex, 134215681", "-f jsonl -O fields=decimal, 134215680"})
    void aWholeDegreeStreamsInASmallHeap(String format, String lines) throws Exception {
        assertEquals(
                lines,
                run(SMALL_HEAP + "gfsieve list 2 32 " + format + " | wc -l").line());
    }

    @Tag("long")
    @Test
    void aMillionLinesAreCheckedInASmallHeap() throws Exception {
        String summary = run(SMALL_HEAP
                        + "gfsieve list 2 25 --limit 1e6 -f json | gfsieve check 2 --expect irreducible | tail -1")
                .line();
        assertTrue(summary.startsWith("1000000 checked: 1000000 irreducible"), summary);
    }

    @Test
    void eachOfOurJarsHasTheLicence() throws Exception {
        String script = "for jar in \"$GFSIEVE_HOME\"/lib/gf-*.jar; do"
                + " unzip -p \"$jar\" META-INF/LICENSE | cmp - \"$GFSIEVE_HOME/LICENSE\" && echo same; done";
        assertEquals(Collections.nCopies(5, "same"), run(script).lines());
    }

    @Test
    void aClosedPipeEndsTheRunQuietly() throws Exception {
        Result result = run("set -o pipefail; gfsieve list 2 60 | head -1");
        assertEquals("1152921504606846979\n", result.ok() + result.err());
    }

    @Test
    void aFullDiskLeavesTheOldFile() throws Exception {
        run("gfsieve list 2 3 -o list; ulimit -f 100; gfsieve list 2 24 -o list")
                .says(3, "cannot write list");
        assertEquals("list\n11\n13\n", run("ls -A; cat list").ok());
        run("gfsieve list 2 8 -o /dev/full").says(3, "cannot write /dev/full");
    }

    @Test
    void pipesAndDescriptorsAreWrittenInPlace() throws Exception {
        assertEquals(
                "7\n",
                run("mkfifo pipe; gfsieve list 2 2 -o pipe & cat pipe; test -p pipe")
                        .ok());
        assertEquals(
                "before\n7\n",
                run("echo before >log; gfsieve list 2 2 -o /dev/stdout >>log; cat log")
                        .ok());
    }

    @Tag("long")
    @Test
    void aSignalLeavesNoFile() throws Exception {
        String script =
                "gfsieve list 2 50 -o list & until [ -s .gfsieve-*.tmp ]; do sleep 0.05; done; kill -TERM $!; wait $!; echo $?; ls -A";
        assertEquals(
                "143", run(script).says(0, "the output file was not written").line());
    }

    /** The reader stalls, so the signal finds the command blocked on a full pipe. */
    @Tag("long")
    @ParameterizedTest
    @CsvSource({
        "2 40, ''",
        "2 40 -f csv --notation poly, ''",
        "3 30 --reverse -f jsonl, ''",
        "2 40, --shard 2/7",
        "2 40, --skip 1e10"
    })
    void aSignalEndsOnAWholeLineAndSaysHowToContinue(String query, String shard) throws Exception {
        Path err = folder.resolve("err");
        Process process = new Shell(folder)
                .builder("exec gfsieve list " + query + " " + shard)
                .redirectError(err.toFile())
                .start();
        InputStream out = process.getInputStream();
        String first = new String(out.readNBytes(100_000), UTF_8);
        process.toHandle().destroy();
        assertEquals(143, process.waitFor());
        String written = first + new String(out.readAllBytes(), UTF_8);
        String advice =
                Files.readString(err).replaceAll("gfsieve: stopped; continue with | in place of --(shard|skip)|\n", "");
        int header = query.contains("csv") ? 1 : 0;
        List<String> rest =
                Result.of("list " + query + " " + advice + " --limit 3").lines();
        String whole = Result.of(
                        ("list " + query + " --limit " + (written.lines().count() - header + 3) + " " + shard).strip())
                .ok();
        assertEquals(whole, written + String.join("\n", rest.subList(header, rest.size())) + "\n");
    }
}
