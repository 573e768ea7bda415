package io.gfsieve.spi;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import io.gfsieve.Effort;
import io.gfsieve.Field;
import io.gfsieve.Polynomial;
import io.gfsieve.spi.FieldFixture.Table;
import java.util.Arrays;
import java.util.Set;
import java.util.TreeSet;
import org.junit.jupiter.api.Test;

class FieldFixtureTest {
    @Test
    void theFirstNineVectorsPairTheEdgesInEveryWay() {
        Set<String> pairs = new TreeSet<>();
        FieldFixture.of(Polynomial.of(Field.of(2), 0x11b), Effort.standard())
                .withVectors(9, 0)
                .vectors()
                .forEach(vector -> pairs.add(vector.a() + "/" + vector.b()));
        assertEquals("[0/0, 0/1, 0/255, 1/0, 1/1, 1/255, 255/0, 255/1, 255/255]", pairs.toString());
    }

    @Test
    void aCallerMayOverwriteTheRowsThatItGets() {
        FieldFixture fixture = FieldFixture.of(Polynomial.of(Field.of(2), 0b111), Effort.standard())
                .withTables(Set.of(Table.EXP, Table.LOG));
        Arrays.fill(fixture.rows(Table.EXP)[0], 0);
        assertArrayEquals(new int[][] {{1, 2, 3}}, fixture.rows(Table.EXP));
        assertArrayEquals(new int[][] {{-1, 0, 1, 2}}, fixture.rows(Table.LOG));
    }
}
