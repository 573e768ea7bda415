package io.gfsieve.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** {@code find} over a range of degrees, and {@code minpoly} over a range of powers. */
class DegreeRangeTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "first",
                "last",
                "sparse --primitive",
                "any",
                "random --seed 7",
                "conway",
                "first --normal --skip 1",
                "first --terms min"
            })
    void eachRowIsWhatItsDegreeGivesAlone(String rule) {
        for (int order : List.of(2, 5)) {
            String flags = " --notation decimal,poly --by " + rule;
            List<String> alone = IntStream.rangeClosed(5, 11)
                    .mapToObj(n -> Result.of("find " + order + " " + n + flags).line())
                    .toList();
            for (int threads : List.of(1, 3)) {
                assertEquals(
                        alone,
                        Result.of("find " + order + " 5..11 --threads " + threads + flags)
                                .lines());
            }
        }
    }

    @Test
    void aRangeIsLongerThanTheWorkAhead() {
        List<String> rows = Result.of("find 2 2..200 --by sparse --notation taps --threads 2")
                .lines();
        assertEquals(
                IntStream.rangeClosed(2, 200).boxed().toList(),
                rows.stream().map(row -> Integer.valueOf(row.split(",")[0])).toList());
    }

    @Test
    void aDegreeWithNoneIsNamedAndTheRestIsWritten(@TempDir Path folder) throws IOException {
        Path file = folder.resolve("table.json");
        Result.of("find 2 7..13 --terms 3 -o", file).says(1, "degree 8 ", "degree 13 ");
        JsonNode table = Result.parse(Files.readString(file));
        assertEquals(List.of("7", "9", "10", "11", "12"), table.findValuesAsText("degree"));
        assertEquals(5, table.get("count").intValue());
    }

    @Test
    void aDegreeThatIsOutOfReachIsNamedToo() {
        Result unknown = Result.of("find 2 276..278 --primitive --by sparse --effort 0 --notation taps");
        assertEquals(
                "276,6,3,1\n278,5\n", unknown.says(3, "degree 277: unknown").out());
        assertEquals(
                1,
                Result.of("find 2 64..65 --by conway")
                        .says(2, "degree 64:", "--conway FILE")
                        .out()
                        .lines()
                        .count());
    }

    @ParameterizedTest
    @CsvSource({
        "2, 0x13, 1..6, 0x537",
        "2, 0x13, 1..2, 0x13",
        "2, 0x13, 0..2, 0x35",
        "2, 0x13, 3, 0x1f",
        "2, 0x13, -1..-1, 0x19",
        "2, 0x13, 1..1e30, 0x8001",
        "2, 0x11d, 1..4, 0x16f63",
        "256, x+2, 0..1, 0x10302"
    })
    void powersGiveAGenerator(int order, String modulus, String powers, String hex) {
        JsonNode result = Result.of(
                        "minpoly " + order + " -f json --notation hex --modulus " + modulus + " --powers=" + powers)
                .json();
        assertEquals(hex, result.at("/results/0/notations/hex").textValue());
    }

    @ParameterizedTest
    @CsvSource({
        "0x13 --powers 6..1, no range",
        "0x13 --powers 1-6, no range",
        "0x13 --powers 1..6 3, either",
        "21 --powers 1, not irreducible",
        "x --powers=-1, no negative powers",
        "x^127+x+1 --powers 1..1e9, degree 100000"
    })
    void badPowersAreRefused(String arguments, String message) {
        Result.of("minpoly 2 --modulus " + arguments).says(2, message);
    }
}
