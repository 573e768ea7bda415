package io.gfsieve.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.regex.Pattern;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The Conway polynomial of GF(9) is x^2 + 2x + 2. */
class AssumedBaseTest {
    private static final Pattern NAMED = Pattern.compile("x\\^2 \\+ 2x \\+ 2\\b.*; --base-modulus chooses another");

    private static Result run(String command) {
        return Result.withInput("4 4 4 4 4 4 4 4".getBytes(UTF_8), command).says(0);
    }

    private static long times(String text) {
        return NAMED.matcher(text).results().count();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "check 9 x^3+x+4 --strict",
                "check 9 x^3+1 x^3+x+4 x^3+5",
                "minpoly 9 --modulus x^2+x+4 x",
                "map 9 x+1 x^2+x+4"
            })
    void textNamesItOnce(String command) {
        Result result = run(command);
        assertEquals(1, times(result.out()), result.out());
        assertEquals("", result.err());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "check 9 x^3+x+4 x^3+5 --strict -f csv",
                "check 9 x^3+x+4 --strict -f json",
                "check 9 x^3+1 x^3+5 -f jsonl",
                "minpoly 9 --modulus x^2+x+4 1",
                "minpoly 9 --modulus x^3+2x+1 4 -f csv",
                "minpoly 9 --sequence -",
                "check 9 x^3+a^4*x+1 --strict",
                "check 9 [1,0,a^4,1] -f csv",
                "check 9 Poly(x^3+α^4*x+1,GF(9))",
                "minpoly 9 --modulus x^3+a^4*x+1 1",
                "minpoly 9 --modulus x^3+2x+1 x+a^4",
                "map 9 x^3+a^4*x+1 x^3+2*x+2",
                "map 9 x+4 x+1 -f json"
            })
    void otherwiseANoteDoes(String command) {
        Result result = run(command);
        assertEquals(1, times(result.err()), result.err());
        assertEquals(0, times(result.out()), result.out());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "check 9 x^3+2x+1",
                "check 9 x^3+2x+1 x+1 -f csv",
                "check 7 x^3+x+4",
                "check 9 x^3+x+4 --base-modulus x^2+1 -f csv",
                "minpoly 9 --modulus x^3+2x+1 x+2",
                "map 9 x^3+2x+1 x^3+2x+2"
            })
    void nothingIsSaidWhereNothingRestsOnAnAssumption(String command) {
        Result result = run(command);
        assertFalse((result.out() + result.err()).contains("--base-modulus"), result::toString);
    }

    @ParameterizedTest
    @ValueSource(strings = {"check 9 x^3+x+4", "check 9 x+4 x+5"})
    void textNamesOneThatWasGivenToo(String command) {
        assertTrue(run(command + " --base-modulus x^2+1").out().contains(" x^2 + 1; --base-modulus"));
    }
}
