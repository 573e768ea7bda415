package io.gfsieve.cli;

import static io.gfsieve.cli.TablesTest.decimals;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** {@code --match} and {@code --lines}. */
class PickingTest {
    private static final String VERILOG = """
            module lfsr;
              parameter [3:0] Short = 4'h9;
              // parameter [5:0] Long = 6'h30;
            endmodule
            """;

    private static final String VHDL = """
            constant TAPS : table := (
              5 => (3, 0, 0),
              8 => (4, 3, 2));
            """;

    private static Result check(String file, Object... flags) {
        return Result.withInput(file.getBytes(UTF_8), "check 2 --only irreducible -f jsonl", flags);
    }

    private static List<Integer> lines(Result result) {
        return result.out()
                .lines()
                .map(line -> Result.parse(line).get("line").asInt())
                .toList();
    }

    @Test
    void theFirstGroupIsTheEntryAndCommentsAreSearchedToo() {
        Result result = check(VERILOG, "--strict", "--read-as", "koopman", "--match", "= (.*);")
                .says(0, "left out: lines 1, 4, where --match finds nothing");
        assertEquals("19 97", decimals(result));
        assertEquals(List.of(2, 3), lines(result));
    }

    @Test
    void withoutAGroupEachWholeMatchIsOne() {
        assertEquals(
                "19 25 21",
                decimals(check("Use 0x13 or 0x19,\nnever 0x15.", "--match", "0x\\w+")
                        .says(0)));
        assertEquals(
                "19 25",
                decimals(check("a=19 b:25", "--match", "a=(\\d+)|b:(\\d+)").says(0)));
        assertEquals("19", decimals(check("use 19", "--match", "\\d*").says(0)));
        assertEquals(
                "null 19", decimals(check("a=;\nb=19;", "--match", "=(.*);").says(2, "line 1: ")));
    }

    @Test
    void theWidthGroupMayComeFirstOrLast() {
        assertEquals(
                "25 112",
                decimals(check(VERILOG, "--read-as", "normal", "--match", "((?<width>\\d)'h\\w+)")
                        .says(0)));
        assertEquals(
                "263",
                decimals(check("8:0x07", "--read-as", "normal", "--match", "(?<width>\\d):(\\w+)")
                        .says(0)));
        assertEquals(
                "263 69665",
                decimals(
                        check("0x07/8 0x1021/16", "--strict", "--read-as", "normal", "--match", "(\\w+)/(?<width>\\d+)")
                                .says(0)));
        check("0x13/5", "--read-as", "hex", "--match", "(\\w+)/(?<width>\\d+)").says(2, "its width is 5");
        check("0x13/n", "--match", "(\\w+)/(?<width>\\w+)").says(2, "its width, 'n', is no number");
    }

    @Test
    void aWidthCompletesTapsThatLeaveItOut() {
        String rows = "(?<width>\\d+) => \\((.*?)\\)";
        assertEquals("41 285", decimals(check(VHDL, "--strict", "--match", rows).says(2, "--read-as taps settles it")));
        assertEquals(
                "41 285",
                decimals(check(VHDL, "--strict", "--read-as", "taps", "--match", rows)
                        .says(0)));
        check("5 => (5, 3)\n6 => (5, 1)", "--read-as", "taps", "--match", rows).says(2, "line 2: ", "its width is 6");
    }

    @Test
    void linesKeepTheirNumbers() {
        Result result = check("21\nname,poly\nA,19\n\nB,25\n21\n", "--strict", "--lines", "2..5")
                .says(0, "left out: all outside --lines 2..5");
        assertEquals("19 25", decimals(result));
        assertEquals(List.of(3, 5), lines(result));
        assertEquals(
                "97",
                decimals(check(VERILOG, "--lines", "3..", "--read-as", "koopman", "--match", "= (.*);")
                        .says(0)));
        assertEquals("7 11", decimals(check("7\n11\n13\n", "--lines", "..2").says(0)));
        assertEquals("11", decimals(check("7\n11\n13\n", "--lines", "2").says(0)));
    }

    @Test
    void linesThatAreAllCommentsAreReadWithoutTheirSigns() {
        String file = "// | width | taps |\n// | 6 | 6,5 |\n//\n// | 7 | 7,6 |\nmodule lfsr; endmodule\n";
        Result result = check(file, "--strict", "--lines", "1..4").says(0);
        assertEquals("97 193", decimals(result));
        assertEquals(List.of(2, 4), lines(result));
        check(file).says(2, "--match", "--lines");
    }

    @Test
    void aFileThatCannotBeReadShowsBothFlags() {
        for (String file : List.of(VERILOG, VHDL, "// 0x13\n", "id,value\n1,19\n")) {
            check(file).says(2, "--match", "--lines");
        }
        check(VERILOG, "--column", "absent").says(2, "--match", "--lines");
    }

    @Test
    @Timeout(120)
    void aPatternThatBacktracksWithoutEndIsRefused() {
        assertEquals(
                "19",
                decimals(check("19z\n" + "1".repeat(80), "--match", "((\\d*)*(\\d*)*)\\2z")
                        .says(2, "line 2: --match backtracks")));
        check("ab".repeat(500_000), "--match", "(a|b)*c").says(2, "line 1: --match backtracks");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            --match (               | is no regular expression: Unclosed group
            --match 0x\\w+          | finds nothing
            --match 7 --column 1    | not both
            --lines 0..3            | numbered from 1
            --lines 3..2            | the lower end comes first
            --lines 1-2             | write 5..20
            --lines 9..             | the input ends before line 9
            --lines 1 7             | --lines is for a file
            """)
    void slipsAreNamed(String flags, String said) {
        check("7\n11\n", (Object[]) flags.split(" ")).says(2, said);
    }
}
