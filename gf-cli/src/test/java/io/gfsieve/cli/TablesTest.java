package io.gfsieve.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Tables as people publish them. */
class TablesTest {
    static Result check(String file, String options) {
        return Result.withInput(
                file.getBytes(UTF_8),
                ("check " + (options.matches("\\d.*") ? "" : "2 ") + options).strip() + " --only irreducible -f jsonl");
    }

    static String decimals(Result result) {
        return result.out()
                .lines()
                .map(line -> Result.parse(line).get("decimal").asText())
                .collect(Collectors.joining(" "));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                // Labels
                "AES 0x11b\nx^8+x^4+x^3+x^2+1\n",
                "AES 283\nRS 285\n",
                "AES: x^8 + x^4 + x^3 + x + 1\nReed-Solomon code = 8,4,3,2,0\n",
                "0x11b (AES)\n0x11d - Reed-Solomon\n",
                "AES,283\n\"Reed, Solomon\",285\n",
                "1. 0x11b\n2) 285\n",
                "- 0x11b\n* `0x11d`\n",
                "8: 0x11b\nGF(2^8): 0x11d\n",
                "modulus,0x11b\nmodulus,0x11d\n",
                "octal 433\nkoopman: 0x8e\n",
                "The AES modulus is 0x11b\nname,poly\nRS,285\n",
                // Aligned columns
                "name   degree  polynomial\nAES    8       283\nRS     8       285\n",
                "name degree polynomial\nAES 8 x^8 + x^4 + x^3 + x + 1\nRS 8 0x11d\n",
                "Name          Generator polynomial      Note\n----------    --------------------      ----\nAES S box     x^8 + x^4 + x^3 + x + 1   in use\n              x^8 + x^4 + x^3 + x^2 + 1\n",
                " n      exponents  name\n 8      8 4 3 1 0  AES\n 8  8, 4, 3, 2, 0  RS   # bytes\n",
                "n taps\n8 8,4,3,1\n8 8,4,3,2\n",
                // Markdown, boxes and LaTeX
                "## Moduli\n\n| bits | polynomial |\n| --- | :-: |\n| 8 | `0b100011011` |\n| 8 | **285** |\n",
                "name | Polynomial (hex)\n-|--\nAES | 11b\nRS | 11d\n\nBoth are in use.\n",
                "| poly |\n|-|\n| 283 |\n\nMore:\n\n| name | octal |\n|-|-|\n| a \\| b | 435 |\n",
                "┌─────┬──────┐\n│ id │ poly │\n├─────┼──────┤\n│ 1 │ 283 │\n│ 2 │ 285 │\n└─────┴──────┘\n",
                "\\begin{tabular}{|c|l|}\n\\hline\n$n$ & $f(x)$ \\\\ \\hline\n8 & $x^8+x^4+x^3+x+1$ \\\\\n8 & $x^{8}+x^4+x^3+x^2+1$ \\\\\n\\end{tabular}\n",
                // Keys and values
                "name=\"A poly=7\" degree=8 poly=0x11b\npoly = x^8 + x^4 + x^3 + x^2 + 1, name = RS\n",
                "moduli:\n  - name: AES\n    degree: 8\n    modulus: 0x11b\n  - name: RS\n    modulus: 285\n",
                "[aes]\nwidth = 8\nreversed = 0xd8\n\n[rs]\nwidth = 8\nreversed = 0xb8\n",
                // Arrays
                "[283, 285]",
                "[\n  \"0x11b\",\n  \"x^8+x^4+x^3+x^2+1\"\n]\n",
                "[283 285]\n",
                "/* Two\n * moduli */\n#include <stdint.h>\nconst uint16_t moduli[2] = { 0x11b, /* 7 */\n    0x11d, };  // bytes\nint main(void) {\n}\n",
                "static final int[] M = new int[] {283, 285};\n",
                "var m = []uint16{0x11b, 0x11d}\n",
                "let m: [u16; 2] = [0x11b, 0x11d];\n",
                "m = np.array([283, 285], dtype=np.uint16)\n",
                "MODULI = (\n    0x11b,  # AES\n    0x11d,\n)\n",
                "a = [8, 4, 3, 1, 0]\ntaps = [8, 4, 3, 2]\n",
                "[8,4,3,1,0]\n0x11d\n",
                "[[8, 4, 3, 1, 0], [1, 0, 0, 0, 1, 1, 1, 0, 1]]",
                "[('AES', 283), ('RS', 285)]",
                "[[\"name\", \"octal\"], [\"AES\", 433], [\"RS\", 435]]",
                "m = {8: 0x11b, 'rs': 285}\n",
                "struct m t[] = {\n {.degree = 8, .poly = 0x11b},\n {.degree = 8, .poly = 0x11d}\n};\n",
                "t := [\n[2,8,[1,1,0,1,1,0,0,0,1]],\n[2,8,[1,0,1,1,1,0,0,0,1]],\n0];\n",
                // JSON
                "{\"moduli\": [283, 285]}",
                "{\"title\": \"bytes\", \"rows\": [{\"name\": \"AES\", \"Poly\": \"0x11b\"}\n,\n{\"poly\": 285}]}",
                "{\"aes\": \"0x11b\", \"rs\": {\"degree\": 8, \"poly\": \"8,4,3,2,0\"}}",
                "{\"bytes\": [283, 285]}",
                "{\"tags\": [\"a\"], \"decimal\": 283}\n{\"poly\": [8, 4, 3, 2, 0]}\n",
                // Headers behind a comment sign
                "# degree, modulus\n8,283\n8,285\n",
                "// name  octal\n// made by hand\nAES 433\nRS 435\n",
                "# koopman\n0x8d\n0x8e\n",
                "# taps, longest first\n8,4,3,1,0\n8,4,3,2,0\n",
                // Sobol's tables
                "d s a m_i\n20 8 13 1 3 7 13 13 15 69 1\n21 8 14 1 1 3 13 7 35 63 1\n",
                "d\ts\ta\tm_i\n20\t8\t13\t1\t3\n21\t8\t14\t1\t1\n"
            })
    void eachLayoutGivesTheSamePolynomialsAndNoDoubt(String file) {
        assertEquals("283 285", decimals(check(file, "--strict").says(0)));
        assertEquals(
                "283 285",
                decimals(
                        check("\ufeff" + file.replace("\n", "\r\n"), "--strict").says(0)));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "id,value,other\n1,283,7\n2,285,7\n",
                "# id, value, other\n1,283,7\n2,285,7\n",
                "id  value  other\n1   283    7\n2   285    7\n",
                "id value other\n1 283 7\n2 285 7\n",
                "| id | value | other |\n|--|--|--|\n| 1 | 283 | 7 |\n| 2 | 285 | 7 |\n",
                "id=1 value=283 other=7\nid=2 value=285 other=7\n",
                "[{\"id\": 1, \"value\": 283, \"other\": 7}, {\"id\": 2, \"value\": 285, \"other\": 7}]",
                "t = [{id: 1, value: 283, other: 7},\n {id: 2, value: 285, other: 7}]",
                "[[\"id\", \"value\", \"other\"], [1, 283, 7], [2, 285, 7]]"
            })
    void columnMeansTheSameInAll(String file) {
        assertEquals("283 285", decimals(check(file, "--strict --column Value").says(0)));
        assertEquals("283 285", decimals(check(file, "--strict --column 2").says(0)));
        assertEquals("7 7", decimals(check(file, "--column 3").says(0)));
        check(file, "").says(2, "--column");
        check(file, "--column absent").says(2, "absent");
    }

    static Stream<Arguments> readings() {
        return Stream.of(
                arguments(
                        "name,width,poly\nlong,16,0x1021\nshort,8,0x07\nwhole,8,0x11b\n",
                        "",
                        "69665 263 283",
                        "as normal"),
                arguments(
                        "width=8 poly=0x4d name=\"A\"\nwidth=16 poly=0x2d17 name=\"B\"\n",
                        "",
                        "333 77079",
                        "as normal"),
                arguments("{\"crcs\": [{\"width\": 16, \"poly\": 4129}]}", "", "69665", "as normal"),
                arguments(
                        "width,poly\n16,1021\n",
                        "",
                        "66557",
                        "with 0x in front it is reducible (x^16 + x^12 + x^5 + 1)"),
                arguments(
                        "width,poly\n16,0x8408\n",
                        "",
                        "99336",
                        "with --read-as reversed it is reducible (x^16 + x^12 + x^5 + 1)"),
                arguments("CRC-16 0x1021\n", "", "4129", "--read-as normal --width 16"),
                arguments("6,1\n6,13\n7,4\n", "--read-as sobol", "67 91 137", ""),
                arguments("14 6 1 1 3 3\n15 6 13 1 1 1\n", "--read-as sobol --column 2", "67 91", ""),
                arguments("t := [\n[2,5,[1,0,1,0,0,1]],\n[5,2,[2,4,1]],\n[5,1,[3,1]],\n0];\n", "", "37", "2 in all"),
                arguments("t := [\n[2,5,[1,0,1,0,0,1]],\n[5,2,[2,4,1]],\n0];\n", "5", "47", "line 2 was skipped"),
                arguments("# modulus, id\nc3,0\n89,1\n", "--column modulus --read-as hex", "195 137", ""),
                arguments("700 9001\n701 9007\n", "--column 2", "9001 9007", "left out: column 1, by --column"),
                arguments("700 9001\n701 9007\n", "--column 1", "700 701", "left out: column 2, by --column"),
                arguments("8 8,4,3,1,0\n4 4,1,0\n", "--column 2", "283 19", "left out: column 1"),
                arguments("A,ff\nB,13\n", "--column 2 --read-as hex", "255 19", ""),
                arguments("[[field]]\ndegree = 4\npoly = 19\n[[field]]\npoly = 25\n", "", "19 25", "title"),
                arguments("CRC 16   0x11021\nAES      0x11b\n", "--column 2", "69665 283", ""),
                arguments("n,p\n8,283\n4,19\n", "--column 2", "283 19", "title or header"),
                arguments("p\n283\n19\n", "", "283 19", "title or header"),
                arguments("x\nx + 1\n", "", "2 3", ""),
                arguments("a = [7, 11]\nb = [283, 285]\n", "--column b", "283 285", "left out: the values in line 1"),
                arguments("[16, 15, 13, 4]\n[4, 13, 15, 16]\n[7, 6]\n", "", "106513 106513 193", "as taps"),
                arguments("[283, 284, 299]", "", "283 284 299", "--read-as taps"),
                arguments("[10, 14, 17]", "3", "10 14 17", ""),
                arguments("[1, 0, 1]\n[1, -1, 2]\n", "3", "10 17", ""),
                arguments("3 2\n4 3\n5 3\n6 5\n", "", "13 25 41 97", "as taps"),
                arguments("Table 3\n283\n", "", "283", "title"),
                arguments("Moduli of degree 8 over GF(2)\n283\n", "", "283", "title"),
                arguments("Primitive polynomial table\nx^4 + x + 1\n", "", "19", "title"),
                arguments("LFSR taps\n7 6\n", "", "193", "title"),
                arguments("Table 3\nAES,283\nRS,285\n", "--column 2", "283 285", "title"),
                arguments("order=2 degree=8\nAES,283\nRS,285\n", "--column 2", "283 285", "title"),
                arguments("a  283\nbb 285 note\n", "--column 2", "283 285", ""),
                arguments("Polynomials of degree 16\n16 15 13 4\n", "", "106513", "title"),
                arguments("Polynomials 2024\nf(x) = x^2+x+1\n", "", "7", "title"),
                arguments("Name: mine\nf(x) = x^2+x+1\ng(x) = x^3+x+1\n", "", "7 11", "title"),
                arguments("width,poly\n1.6E+01,0x1021\n８ bits,0x07\n", "", "69665 263", "as normal"),
                arguments("width,poly\nn/a,0x1b\n", "", "27", "its width is no number"),
                arguments("\033[32mname  poly\033[0m\nAES   283\n", "", "283", ""),
                arguments("t\nt+1\n", "", "2 3", ""),
                arguments("poly\n283\nTotal\n", "", "283", "total"),
                arguments("{\"uses\": [{\"a\": 1}, {\"a\": 2}], \"decimal\": 283}", "", "283", ""),
                arguments("[0x8, 0x4, 0x3, 0x1, 0x0]", "", "283", ""),
                arguments("AES 283\n285\n", "", "283 285", "if it is a title"));
    }

    @ParameterizedTest
    @MethodSource
    void readings(String file, String options, String decimals, String said) {
        Result result = check(file, options).says(0, said);
        assertEquals(decimals, decimals(result));
        assertEquals(said.isEmpty(), result.err().isEmpty(), result.err());
    }

    static Stream<Arguments> refusals() {
        return Stream.of(
                arguments(
                        "# index and value\n700 9001\n701 9007\n702 9013\n",
                        "two columns; choose one with --column 2, or say --read-as taps"),
                arguments("8,283\n16,69665\n", "--column 2"),
                arguments("AES 8 283\n285\n", "line 1: it holds more"),
                arguments("4 0x9\n", "--column 2"),
                arguments("[[8, 283], [4, 19]]", "--column"),
                arguments("CRC-8 8 0x07 0x00\nCRC-16 16 0x1021 0xffff\n", "--column"),
                arguments("CRC 16 0x11021\nx^4+x+1\n", "line 1: "),
                arguments("degree,poly\n16,0x1021\n", "its degree is 16"),
                arguments("width,poly\n8,0x11021\n", "its width is 8"),
                arguments("width,hex\n16,0x1021\n", "its width is 16"),
                arguments("width,poly\n16,x^12+x^5+1\n", "its width is 16"),
                arguments("name degree poly\nAES 8 283\nRS 255 8 285\n", "line 3: "),
                arguments("283\nx^8 + x^4 + oops + 1\n", "line 2: "),
                arguments("283\ndegree 9\n529\n", "line 2: "),
                arguments("m = [283, 285,\n", "the list is broken"),
                arguments("[1 0 1; 1 1 1]\n", "brackets of its own"),
                arguments("283\n/* open\n285\n", "never closed"));
    }

    @ParameterizedTest
    @MethodSource
    void refusals(String file, String said) {
        check(file, "").says(2, said);
    }

    @Test
    void aBrokenListSpoilsOneLine() {
        assertEquals("null 283 19", decimals(check("[8,4,3\n283\n[4,1,0]\n", "").says(2, "line 1: ")));
    }

    @Test
    void aLabelledFirstLineIsHeldToTheExpectation() {
        check("CRC16 0x11021\nx^4+x+1\n", "--expect irreducible").says(1, "line 1: 0x11021");
    }

    @Test
    void anArrayMayBeLongerThanALine() {
        String gap = " ".repeat(1_500_000);
        assertEquals(
                "283 285 299 19",
                decimals(check("[283," + gap + "285," + gap + "299," + gap + "19]", "")
                        .says(0)));
        assertEquals(
                "7 null 19",
                decimals(check("7\n283" + gap.repeat(3) + "\n19", "").says(2, "line 2: the line is longer")));
    }
}
