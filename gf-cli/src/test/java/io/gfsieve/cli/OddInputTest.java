package io.gfsieve.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Input that is rare, or past a limit. What can be read is read, and the rest is named. */
class OddInputTest {
    /** A ~ stands for a line break, LONG for more than a line may hold, and DEEP for too many brackets. */
    private static Result check(String order, String input) {
        String text = input.replace('~', '\n')
                .replace("LONG", "1".repeat(4_000_100))
                .replace("DEEP", "[".repeat(200) + 7 + "]".repeat(200));
        return Result.withInput(text.getBytes(UTF_8), "check " + order + " -f jsonl");
    }

    private static String decimals(Result result) {
        return result.out()
                .lines()
                .map(line -> Result.parse(line).get("decimal").asText())
                .collect(Collectors.joining(" "));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
    7~LONG~11                      | 2 | 7 null 11    | line 2: the line is longer than
    `#LONG~11`                     | 0 | 11           | ``
    poly,n~7,LONG~11,b             | 2 | null 11      | line 2: the line is longer than
    poly,n~7,"a~LONG~11,b          | 2 | null null 11 | line 2: a quote is never closed
    [{"poly":"LONG"}]              | 2 | null         | a value of at most 4000000 characters
    DEEP                           | 2 | null         | less nesting
    {"poly":DEEP}                  | 2 | null         | less nesting
    poly: 7~n: 2~other: 11         | 0 | 7            | '11' in column 'other' was not checked
    {"input":"7","line":1}         | 0 | 7            | ``
    1 2 7~9 2 11                   | 0 | 135 2565     | was read as taps
    1 2 3~5 7                      | 0 | 15 161       | was read as taps
    8'o13~8'd11                    | 0 | 11 11        | ``
    Polynomial(Integers(2),[1,1])  | 0 | 3            | ``
    """)
    void theRestIsStillRead(String input, int code, String decimals, String said) {
        assertEquals(decimals, decimals(check("2", input).says(code, said)));
    }

    @Test
    void aListingOverAnotherModulusIsRefused() {
        check("9", "{\"order\":\"9\",\"baseModulus\":\"10\",\"polynomials\":[{\"decimal\":\"84\"}]}")
                .says(2, "add --base-modulus 10");
    }

    /** In GF(9), 2 is its own inverse, and every element to the 8th power is 1. */
    @Test
    void aPowerThatIsNoIntegerIsTakenInTheField() {
        assertEquals("11 10", decimals(check("9", "x+2^-1~x+3^(2^70)").says(0)));
    }

    @Test
    void aSequenceWithoutEndIsRefused() {
        Result.withInput("1".repeat(24_000_100).getBytes(UTF_8), "minpoly 2 --sequence -")
                .says(2, "terms");
    }
}
