package io.gfsieve.cli.internal.option;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.gfsieve.Counts;
import io.gfsieve.Effort;
import io.gfsieve.Field;
import io.gfsieve.UndecidedException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Assertions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class EffortOptionsTest {
    private static final Field GF3 = Field.of(3);

    @TempDir
    Path folder;

    @Test
    void theEnvironmentNamesATable() throws IOException {
        Path table = Files.writeString(folder.resolve("table"), "89 179.1611479891519807.P25");
        assertEquals(
                4, Counts.primesOfGroupOrder(GF3, 89, effort(table.toString())).size());
        assertThrows(UndecidedException.class, () -> Counts.primesOfGroupOrder(GF3, 89, effort("")));
    }

    @Test
    void itMustExistButIsReadOnlyForAHardNumber() throws IOException {
        Path table = Files.writeString(folder.resolve("table"), "");
        Effort effort = effort(table.toString());
        Files.delete(table);
        assertEquals(3, Counts.primesOfGroupOrder(GF3, 8, effort).size());
        assertThrows(IllegalArgumentException.class, () -> Counts.primesOfGroupOrder(GF3, 89, effort));
        assertTrue(assertThrows(IllegalArgumentException.class, () -> effort(table.toString()))
                .getMessage()
                .startsWith("GFSIEVE_FACTORS"));
    }

    private static Effort effort(String variable) {
        Syntax syntax = new Syntax("test");
        EffortOptions.define(syntax);
        return EffortOptions.effort(
                syntax.readPlain(List.of("--effort", "0"), Assertions::fail).orElseThrow(), variable);
    }
}
