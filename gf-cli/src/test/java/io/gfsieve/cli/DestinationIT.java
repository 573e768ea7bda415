package io.gfsieve.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Pipes and descriptors as a shell hands them over. The time limit guards against a run that never ends. */
@Timeout(value = 300, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class DestinationIT {
    @TempDir
    Path folder;

    private Result run(String script) throws IOException, InterruptedException {
        return new Shell(folder).run("set -o pipefail; " + script);
    }

    /** GNU make turns its standard output to appending, as {@code >>} does here. */
    @Tag("long")
    @ParameterizedTest
    @ValueSource(
            strings = {
                "gfsieve list 2 22 -o /dev/stdout | head -1",
                "gfsieve list 2 22 >>/dev/stdout | head -1",
                "gfsieve list 2 22 -o >(head -1)",
                "mkfifo pipe; head -1 pipe & gfsieve list 2 22 -o pipe"
            })
    void aPipeIsAPipeHoweverItWasOpened(String script) throws Exception {
        Result result = run(script);
        assertEquals("4194307\n", result.ok() + result.err());
    }

    @Tag("long")
    @ParameterizedTest
    @ValueSource(strings = {"", ">>/dev/stdout"})
    void aStalledReaderOfStandardOutputGetsWholeLines(String redirection) throws Exception {
        aStalledReaderGetsWholeLinesAndTheAdviceFollowsTheLast(redirection);
    }

    @ParameterizedTest
    @ValueSource(strings = "-o /dev/fd/3 3>&1")
    void aStalledReaderGetsWholeLinesAndTheAdviceFollowsTheLast(String redirection) throws Exception {
        Path err = folder.resolve("err");
        Process process = new Shell(folder)
                .builder("exec gfsieve list 2 30 --threads 3 " + redirection)
                .redirectError(err.toFile())
                .start();
        InputStream out = process.getInputStream();
        out.skipNBytes(3_000_000);
        process.toHandle().destroy();
        assertEquals(143, process.waitFor());
        String rest = new String(out.readAllBytes(), UTF_8);
        assertTrue(rest.endsWith("\n"));
        long last = Long.parseLong(
                rest.substring(rest.lastIndexOf('\n', rest.length() - 2)).strip());
        assertEquals("gfsieve: stopped; continue with --from " + (last + 1) + "\n", Files.readString(err));
    }

    /** The reader starts late, so that the runs see a full pipe and would go on to large pieces. */
    @Test
    @Tag("long")
    void runsThatShareAPipeDoNotCutEachOthersLines() throws Exception {
        Result result = run("""
                { gfsieve list 2 25 & gfsieve list 2 25 --notation hex & gfsieve list 2 25; wait; } |
                  { read -r first; sleep 0.3; echo "$first"; cat; } | LC_ALL=C grep -cxE '[0-9]{8}|0x[0-9a-f]{7}'""");
        assertEquals(Integer.toString(3 * 1_342_176), result.line());
    }

    @Test
    void linksToADescriptorKeepWhatItsFileHolds() throws Exception {
        Result result = run("""
                ln -s /dev/stdout out; ln -s /dev/fd descriptors; ln -s descriptors/5 five
                { echo before; gfsieve list 2 2 -o out; echo after; } >log
                gfsieve list 2 3 -o five 5>>log
                cat log""");
        assertEquals("before\n7\nafter\n11\n13\n", result.ok());
    }

    @Test
    void aDescriptorThatIsOpenForReadingIsRefused() throws Exception {
        run("echo mine >input; gfsieve list 2 2 -o /dev/stdin <input").says(3, "/dev/stdin", "not open for writing");
        assertEquals("mine\n", Files.readString(folder.resolve("input")));
    }
}
