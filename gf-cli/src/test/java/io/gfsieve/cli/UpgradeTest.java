package io.gfsieve.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;

import io.gfsieve.Field;
import io.gfsieve.Notation;
import io.gfsieve.Polynomial;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The upgrade steps under Compatibility in the manual give back what release 1.0.0 read. */
class UpgradeTest {
    @ParameterizedTest
    @CsvSource({"11 * 13, 143, 127", "3 * 7, 21, 9", "3^2 * 7, 63, 27"})
    void decimalMultipliesTheIntegers(String product, String before, String now) {
        assertEquals(now, decimal(Result.of("check 2 -f jsonl", product).says(0, "--read-as decimal")));
        assertEquals(
                before,
                decimal(Result.of("check 2 -f jsonl --strict --read-as decimal", product)
                        .says(0)));
        Field gf2 = Field.of(2);
        assertEquals(now, Polynomial.parse(gf2, product).decimal().toString());
        assertEquals(before, Notation.DECIMAL.parse(gf2, product).decimal().toString());
        assertEquals(
                Result.of("list 2 1..7 --to", before).ok(),
                Result.of("list 2 1..7 --to", product).ok());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "width,poly | 16,0x11b | width | 283 | 65819",
                "width,hex | 16,0x11b | width | 283 |",
                "width,poly | 8,0x11021 | width | 69665 |",
                "width,poly | 32,x^8+x^4+x^3+x+1 | width | 283 |",
                "degree,poly | 16,0x11b | degree | 283 |",
                "degree,width,normal | 8,16,0x1b | degree | 65563 | 283"
            })
    void aRenamedColumnIsNoSize(String header, String row, String column, String before, String now) {
        Result asItIs = check(header + "\n" + row, "");
        assertEquals(now, decimal(asItIs.says(now == null ? 2 : 0)));
        assertEquals(
                before,
                decimal(check(header.replace(column, "word") + "\n" + row, " --strict")
                        .says(0)));
    }

    @Test
    void normalEndsTheWarningAboutACrc() {
        assertEquals(
                "69665",
                decimal(check("width,poly\n16,0x1021", " --strict --read-as normal")
                        .says(0)));
    }

    private static Result check(String table, String flags) {
        return Result.withInput(table.getBytes(UTF_8), "check 2 --input - -f jsonl" + flags);
    }

    private static String decimal(Result result) {
        return Result.parse(result.out()).path("decimal").textValue();
    }
}
