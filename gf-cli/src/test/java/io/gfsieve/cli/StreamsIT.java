package io.gfsieve.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeFalse;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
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

/** Standard streams that fail, are closed or are not ready. Most are made by the cases of {@code parent.py}. */
@Execution(ExecutionMode.CONCURRENT)
@Timeout(value = 300, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class StreamsIT {
    private static final Path PARENT = Path.of("src/test/resources/parent.py").toAbsolutePath();

    @TempDir
    Path folder;

    private Result run(String script) throws IOException, InterruptedException {
        return new Shell(folder).run("set -o pipefail; export LC_ALL=C.UTF-8 LANGUAGE=; " + script);
    }

    private Result under(String parent, String command) throws IOException, InterruptedException {
        return under("", parent, command);
    }

    private Result under(String language, String parent, String command) throws IOException, InterruptedException {
        Result result = run("command -v python3 >/dev/null && [ -d /proc/self ] || exit 77; LANGUAGE=" + language
                + " python3 '" + PARENT + "' " + parent + " " + command);
        assumeTrue(result.code() != 77, "this needs Python and Linux");
        return result;
    }

    @Test
    void aConnectionThatTimesOutIsAFailedRun() throws Exception {
        under("connection_timed_out", "list 2 40").says(3, "cannot write standard output: Connection timed out");
    }

    @Tag("long")
    @ParameterizedTest
    @CsvSource({
        "connection_reset, list 2 40, standard output: Connection reset",
        "connection_timed_out, list 2 40 -o /dev/stdout, /dev/stdout: Connection timed out",
        "terminal_gone, list 2 40, standard output: Input/output error",
        "terminal_gone, list 2 40 -o /dev/fd/1, /dev/fd/1: Input/output error"
    })
    void soIsAnyOtherLoss(String parent, String command, String message) throws Exception {
        under(parent, command).says(3, "cannot write " + message);
    }

    @Tag("long")
    @ParameterizedTest
    @ValueSource(strings = {"pipe_closed", "local_socket_closed"})
    void aReaderThatLeavesWhileTheRunWaitsEndsItQuietly(String parent) throws Exception {
        assertEquals("", under(parent, "list 2 40").says(0).err());
    }

    @Tag("long")
    @ParameterizedTest
    @ValueSource(strings = {"de", "ja"})
    void theLanguageOfTheCLibraryMakesNoDifference(String language) throws Exception {
        String timedOut = under(language, "connection_timed_out", "list 2 40")
                .says(3, "cannot write")
                .err();
        assumeFalse(timedOut.contains("timed out"), "the C library's translations are not installed");
        assertEquals("", under(language, "pipe_closed", "list 2 40").says(0).err());
        assertEquals(
                "", under(language, "local_socket_closed", "list 2 40").says(0).err());
    }

    @Tag("long")
    @Test
    void aNonBlockingOutputIsWaitedFor() throws Exception {
        assertEquals(
                Result.of("list 2 22").ok(), under("late_reader", "list 2 22").ok());
    }

    @Tag("long")
    @Test
    void aSignalEndsThatWaitOnAWholeLine() throws Exception {
        Result result = under("stalled_reader", "list 2 22");
        List<String> lines = result.out().lines().toList();
        assertTrue(result.out().endsWith("\n") && Result.of("list 2 22").ok().startsWith(result.out()));
        result.says(143, "continue with --from " + (Long.parseLong(lines.get(lines.size() - 1)) + 1) + "\n");
    }

    @Tag("long")
    @ParameterizedTest
    @ValueSource(strings = {"check 2 -f csv", "check 2 -f csv --input -", "minpoly 2 --sequence -"})
    void aNonBlockingInputIsWaitedFor(String command) throws Exception {
        Result plain = run("printf '11\\n1\\n' | gfsieve " + command);
        plain.ok();
        assertEquals(plain, under("late_writer", command));
    }

    @Tag("long")
    @ParameterizedTest
    @CsvSource({"list 6 2, 2, no field has order 6", "count 2 8 --method sieve -v, 0, ' ms: '"})
    void aNonBlockingStandardErrorLosesNoMessage(String command, int code, String message) throws Exception {
        String out = under("full_standard_error", command).says(code).out();
        assertTrue(out.contains(message), out);
    }

    @Tag("long")
    @Test
    void standardErrorCanTakeTheResults() throws Exception {
        assertEquals(
                "11\n13\n",
                under("socket_as_standard_error", "list 2 3 -o /dev/stderr").ok());
        assertEquals(
                "7\nafter\n",
                run("{ gfsieve list 2 2 -o /dev/stderr; echo after >&2; } 2>log; cat log")
                        .ok());
    }

    @Tag("long")
    @ParameterizedTest
    @ValueSource(strings = {"suspended_neighbour", "locked_pipe"})
    void aSuspendedRunDoesNotStopAnotherOnItsPipe(String parent) throws Exception {
        assertEquals(
                Result.of("list 2 22").lines(),
                under(parent, "list 2 22").lines().stream()
                        .filter(line -> !line.matches("0x[0-9a-f]{7}"))
                        .toList());
    }

    @Tag("long")
    @Test
    void aClosedStreamIsAnErrorAndNotOneOfJavasFiles() throws Exception {
        run("gfsieve check 2 <&-").says(3, "cannot read standard input");
        run("gfsieve list 2 3 <&- >&-").says(3, "cannot write standard output");
        assertEquals("7", run("gfsieve list 2 2 <&- 2>&-").line());
    }

    @Tag("long")
    @Test
    void aTerminalIsToldThatANamedPipeHasNoReaderYet() throws Exception {
        Files.createFile(folder.resolve("err"));
        Result result = run("""
                mkfifo pipe
                JAVA_OPTS=-Dgfsieve.terminals=2 gfsieve list 2 2 -o pipe 2>err &
                until grep -q 'waiting for a reader of pipe' err; do sleep 0.05; done
                cat pipe; wait $!""");
        assertEquals("7", result.line());
    }

    @Tag("long")
    @ParameterizedTest
    @ValueSource(strings = {"text", "csv", "jsonl"})
    void aStoppedCheckEndsOnAWholeLine(String format) throws Exception {
        Result result = run("gfsieve list 2 20 -o input; mkfifo pipe; gfsieve check 2 --input input -f " + format
                + " >pipe & exec <pipe; head -c 100000 >/dev/null; kill $!; wait $!; echo $?; tail -c 1");
        assertEquals("143\n\n", result.ok());
    }
}
