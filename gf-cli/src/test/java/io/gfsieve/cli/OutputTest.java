package io.gfsieve.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;
import static org.mockito.ArgumentMatchers.any;
import static org.mockito.Mockito.mock;
import static org.mockito.Mockito.when;

import io.gfsieve.Field;
import io.gfsieve.cli.internal.output.ProgressBar;
import io.gfsieve.cli.internal.output.Stop;
import io.gfsieve.sieve.Irreducibles;
import io.gfsieve.sieve.Method;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.channels.WritableByteChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class OutputTest {
    @TempDir
    Path folder;

    @Test
    void theExtensionPicksTheFormatAndNothingElseIsLeft() throws IOException {
        for (String format : List.of("json", "jsonl", "csv", "txt")) {
            Path file = folder.resolve("list." + format);
            assertEquals("", Result.of("list 2 8 -o", file).ok());
            assertEquals(
                    Result.of("list 2 8 -f " + format.replace("txt", "text")).ok(), Files.readString(file));
        }
        assertEquals(4, folder.toFile().list().length);
    }

    @Test
    void replacingAFileKeepsItsLinkAndPermissions() throws IOException {
        Path file = Files.writeString(folder.resolve("real"), "old");
        Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rw-r-----"));
        Path link = Files.createSymbolicLink(folder.resolve("link"), Path.of("real"));
        Result.of("list 2 3 -o", link).ok();
        assertTrue(Files.isSymbolicLink(link));
        assertEquals("11\n13\n", Files.readString(file));
        assertEquals("rw-r-----", PosixFilePermissions.toString(Files.getPosixFilePermissions(file)));
    }

    @Test
    void replacingAFileAsRootKeepsItsOwnerAndGroup() throws IOException {
        Path file = Files.writeString(folder.resolve("theirs"), "old");
        assumeTrue(Files.getAttribute(file, "unix:uid").equals(0), "only root can give a file away");
        Files.setAttribute(file, "unix:uid", 1234);
        Files.setAttribute(file, "unix:gid", 5678);
        assertEquals("", Result.of("list 2 3 -o", file).says(0).err());
        assertEquals("11\n13\n", Files.readString(file));
        assertEquals(Map.of("uid", 1234, "gid", 5678), Files.readAttributes(file, "unix:uid,gid"));
    }

    @Test
    void aHardLinkKeepsTheOldContentsAndTheUserIsTold() throws IOException {
        Path file = Files.writeString(folder.resolve("list"), "old");
        Path other = Files.createLink(folder.resolve("backup"), file);
        Result.of("list 2 3 -o", file).says(0, "warning", "hard links");
        assertEquals("11\n13\n", Files.readString(file));
        assertEquals("old", Files.readString(other));
    }

    @Test
    void aLoopOfLinksIsAnError() throws IOException {
        Path link = Files.createSymbolicLink(folder.resolve("loop"), Path.of("loop"));
        Result.of("list 2 3 -o", link).says(3, "too many levels");
    }

    @Test
    void onlyAnExtensionThatNoFormatClaimsGetsAWarning() throws IOException {
        Path file = folder.resolve("a.yaml");
        Result.of("list 2 3 -o", file).says(0, "warning: no format has the extension .yaml");
        assertEquals("11\n13\n", Files.readString(file));
        assertEquals("", Result.of("list 2 3 -f text -o", file).says(0).err());
        Path dotted = Files.createDirectory(folder.resolve("v1.0"));
        for (String name : List.of("list", ".hidden", "list.txt")) {
            assertEquals(
                    "", Result.of("list 2 3 -o", dotted.resolve(name)).says(0).err());
        }
    }

    @Test
    void aRunThatFailsLeavesTheOldFile() throws IOException {
        Path file = Files.writeString(folder.resolve("list"), "old");
        Result.of("list 3 88..89 --primitive --terms 3 --effort 0 -o", file).says(3);
        Result.of("find 2 8 --terms 3 -o", file).says(1);
        assertEquals("old", Files.readString(file));
        assertEquals(1, folder.toFile().list().length);
    }

    @Test
    void aFileCanBeCheckedIntoItself() throws IOException {
        Path file = Files.writeString(folder.resolve("list.csv"), "hex\n0x7\n");
        Result.of("check 2 --input", file, "-o", file).ok();
        assertEquals(
                "2,0x7,7,x^2 + x + 1,yes,yes,3,7,", Files.readAllLines(file).get(1));
    }

    @Test
    void aFailedWriteExitsThreeAndIsNotBlamedOnTheFormat() throws IOException {
        WritableByteChannel full = mock(WritableByteChannel.class);
        when(full.write(any())).thenThrow(new IOException("No space left on device"));
        Result result = Result.through(full, new Stop(), new byte[0], "field 2 8 --tables mul -f json");
        assertEquals(
                "gfsieve: cannot write standard output: No space left on device\n",
                result.says(3).err());
        Result.of("list 2 8 -o", folder.resolve("no/such")).says(3, "no such file");
    }

    @Test
    void progressTowardsALimitIsMeasuredAgainstTheLimit() {
        Result.of("list 2 100 --limit 5 --progress").says(0, "100%  5 found", "0 s left");
    }

    @Test
    void progressThroughASkipCountsWhatIsSkipped() {
        Result.of("list 2 12 --primitive --method sieve --skip 1000 --progress").says(0, "100%  144 skipped");
    }

    @Test
    void theProgressBarShowsRateAndTimeLeftAndWipesItself() {
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        AtomicLong clock = new AtomicLong();
        try (ProgressBar bar =
                new ProgressBar(new PrintStream(err, true, UTF_8), true, 0, () -> clock.getAndAdd(2_000_000_000))) {
            Irreducibles.over(Field.of(2))
                    .degree(27)
                    .method(Method.SIEVE)
                    .onProgress(bar)
                    .forEachBatch(batch -> {});
        }
        List<String> frames = List.of(err.toString(UTF_8).split("\r\033\\[K", -1));
        assertEquals("degree 27 [####............]  25%  1.2M found  16.8M candidates/s  6 s left", frames.get(1));
        assertEquals("", frames.get(frames.size() - 1));
    }
}
