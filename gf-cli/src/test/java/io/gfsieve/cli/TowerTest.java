package io.gfsieve.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The letters of a tower. The sweep runs every command on towers that are written in x. */
class TowerTest {
    private static String over(String command, String moduli) {
        return command + (" " + moduli).replace(" ", " --base-modulus ");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            16 | u^2+u+1 v^2+v+u | w^2 + w + u*v | 280
            16 | u^2+u+1 u+v+v^2 | uv + w + w^2 | 280
            16 | u^2+u+1 v^2+v+u | x^2 + x + a1*a | 280
            16 | u^2+u+1 v^2+v+u | v^2 | 6
            16 | x^2+x+1 y^2+y+x | z^2 + z + x*y | 280
            16 | x^2+x+1 y^2+y+x | x^2 + x + y | 276
            16 | x^2+x+1 x^2+x+w | x^2 + x + w | 276
            16 | a^2+a+1 x^2+x+a | x^2 + x + a*b | 280
            16 | 7 22 | x^2 + x + a1*a | 280
            256 | X0^2+X0+1 X1^2+X0*X1+1 X2^2+X1*X2+1 | X3^2 + X2*X3 + 1 | 69633
            81 | i^2+1 j^2-i-1 | k^2 + i | 6564
            81 | j^2+1 i^2-j-1 | k^2 + i | 6570
            """)
    void eachLetterIsItsLevelsGenerator(int order, String moduli, String text, String decimal) {
        Result result = Result.of(over("check " + order + " -f json", moduli), text);
        assertEquals(decimal, result.json().at("/results/0/decimal").textValue());
        assertEquals("", result.err());
    }

    @ParameterizedTest
    @ValueSource(strings = {"u^2+u+1 v^2+v+u", "a^2+a+1 x^2+x+a", "x^2+x+1 y^2+y+x", "b^2+b+1 a^2+a+b", "7 22"})
    void whatIsWrittenReadsBack(String moduli) {
        List<String> decimals = Result.of(over("list 16 1..3", moduli)).lines();
        for (String form : List.of("--notation algebraic", "-f json", "-f csv --notation algebraic")) {
            byte[] listing =
                    Result.of(over("list 16 1..3 " + form, moduli)).ok().getBytes(UTF_8);
            JsonNode results = Result.withInput(listing, over("check 16 --only irreducible -f json", moduli))
                    .json()
                    .get("results");
            assertEquals(decimals, results.findValuesAsText("decimal"), form);
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            count 64 1 | u^2+u+1 v^2+v+u | must have degree 3
            count 4 1 | u^2+u+1 v^2+v+u | ORDER is the top field's
            count 64 1 | u^4+u+1 v^2+v+u | divide 6
            count 16 1 | u^2+u+1 u^2+u+2 | a letter of its own
            count 16 1 | u^2+u+1 v^2+v+1 | --base-modulus v^2+v+1: the modulus
            check 16 w^2+z | u^2+u+1 v^2+v+u | the generators are v, u
            calc 16 w | u^2+u+1 v^2+v+u | the generators are v, u
            """)
    void refusals(String command, String moduli, String message) {
        Result result = Result.of(over(command, moduli)).says(2);
        assertTrue((result.out() + result.err()).contains(message), result::toString);
    }

    @Test
    void anXThatCouldBeALevelsIsDoubted() {
        Result.of(over("check 16 y^2+y+x", "x^2+x+1 y^2+y+x")).says(0, "letter of a level");
        Result.of(over("check 16 y^2+y+x --variable x --strict", "x^2+x+1 y^2+y+x"))
                .says(0);
    }

    @ParameterizedTest
    @ValueSource(strings = {"(u+1)v", "(u + 1)*v + u", "(u*v)^2", "(u+1)(v+1)", "(u+1)+v", "((u+1)*v+1) * u"})
    void aTermOfASequenceKeepsItsBrackets(String term) {
        for (String between : List.of("\n", ", ", "  ")) {
            byte[] constant = (term + between).repeat(12).getBytes(UTF_8);
            Result result = Result.withInput(constant, over("minpoly 16 --sequence - -f json", "u^2+u+1 v^2+v+u"));
            assertEquals("x + 1", result.json().at("/results/0/polynomial").textValue());
        }
    }

    @Test
    void aSpaceInATermIsReadByItsPlace() {
        String command = over("minpoly 16 --sequence - -f json", "u^2+u+1 v^2+v+u");
        Result product = Result.withInput("(u+1) v\n".repeat(12).getBytes(UTF_8), command);
        assertEquals("x + 1", product.json().at("/results/0/polynomial").textValue());
        Result pairs = Result.withInput("(u+1)*v u*v\n".repeat(12).getBytes(UTF_8), command);
        assertEquals(
                "x^2 + 1",
                pairs.says(0, "one product").json().at("/results/0/polynomial").textValue());
    }

    /** The first 2^32 rows of x^4 + x^2 + cx + d are barren. */
    @Test
    void theFirstQuarticOfABinaryTowerIsFound() {
        String moduli = "A^2+A+1 B^2+A*B+1 C^2+B*C+1 D^2+C*D+1 E^2+D*E+1 G^2+E*G+1";
        assertTrue(Result.of(over("find 2^64 4 --notation algebraic", moduli))
                .line()
                .startsWith("x^4 + x^2 + "));
    }

    /** 25 is irreducible over GF(2) and over GF(4). */
    @Test
    void aTowersFileIsNotTakenForAnotherFields() {
        byte[] listing = Result.of(over("list 16 1 -f json", "7 25")).ok().getBytes(UTF_8);
        Result.withInput(listing, "check 16 --base-modulus 25").says(2, "--base-modulus 7 --base-modulus 25");
    }

    @ParameterizedTest
    @CsvSource({
        "u^2+u+1 v^2+v+u, w^2+w+u*v, v+u, v*w+u",
        "x^2+x+1 y^2+y+x, z^2+z+x*y, x+y, y*z+x",
        "7 22, 280, a+a1, a*x+a1",
        "i^2+i+1 j^2+j+i, k^2+k+8, i+j, j*k+i"
    })
    void minpolyKnowsTheLetters(String moduli, String modulus, String first, String second) {
        String command = over("minpoly 16 -f json --modulus " + modulus, moduli);
        assertEquals(
                Result.of(command, 6, 66).json().findValues("decimal"),
                Result.of(command, first, second).json().findValues("decimal"));
    }

    @Test
    void aPairingTowerIsCheckedWithoutAHopelessSearch() {
        String p = "0x30644e72e131a029b85045b68181585d97816a916871ca8d3c208c16d87cfd47";
        String command = over("check " + p + "^6 w^2-v -f json", "u^2+1 v^3-u-9");
        JsonNode result = Result.of(command).json().at("/results/0");
        assertTrue(result.get("irreducible").booleanValue());
        assertTrue(result.get("whyUnknown").textValue().contains("too hard to try"));
        assertTrue(Result.of(command + " --effort 0.05").ok().contains("not factored in 0.05 s"));
    }
}
