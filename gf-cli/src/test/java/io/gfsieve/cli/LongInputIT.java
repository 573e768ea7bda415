package io.gfsieve.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A longer file needs no more memory: these have too many entries for the heap to hold. */
@Tag("long")
class LongInputIT {
    private static final int ENTRIES = 600_000;

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"name,poly; | A,0x11b; | B,0x11d;", "[ | {\"decimal\":\"283\"}, | {\"decimal\":\"285\"}]"})
    void checkReadsAPieceAtATime(String head, String entry, String last, @TempDir Path folder) throws Exception {
        Files.writeString(folder.resolve("table"), (head + entry.repeat(ENTRIES - 1) + last).replace(';', '\n'));
        String check = "JAVA_OPTS=-Xmx32m gfsieve check 2 --input table --only irreducible --threads 2 -f jsonl";
        Result lines = new Shell(folder).run("set -o pipefail; " + check + " | wc -l");
        assertEquals(String.valueOf(ENTRIES), lines.line());
    }
}
