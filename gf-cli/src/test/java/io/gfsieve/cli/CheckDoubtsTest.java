package io.gfsieve.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A doubt names the other reading, its verdict and its flag. */
class CheckDoubtsTest {
    private static Result check(String file, String options) {
        return TablesTest.check(file, options);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '~',
            value = {
                "2 100011011 | with --read-as binary it is irreducible (x^8 + x^4 + x^3 + x + 1) | --read-as decimal",
                "2 0435 | with --read-as octal it is irreducible and primitive | --read-as octal",
                "2 4,1 | with --read-as exponents it is reducible (x^4 + x) | --read-as taps",
                "2 0x04C11DB7 | with --read-as normal --width 32 it is irreducible and primitive | --read-as hex",
                "2 0x8005 | with --read-as normal --width 16 it is reducible | --read-as normal --width 16",
                "2 0xa3000000 | with --read-as koopman it is irreducible and primitive | --width 31",
                "3 2,0,1 | with --read-as ascending it is reducible (x^2 + 2) | --read-as coefficients",
                "7 [3,0,1,0] | at its end and --read-as ascending it is irreducible (x^4 + x^2 + 3) | --read-as coefficients",
                "2 4'b1100 | with --read-as koopman it is irreducible and primitive (x^4 + x^3 + 1) | --read-as binary",
                "2 8'h1d | with --read-as normal --width 8 it is irreducible and primitive | --width 4",
                "2 1021h | with --read-as normal --width 16 it is reducible | --read-as hex",
                "2 0x11b,0x11d | could be two polynomials | --read-as taps",
                "2 1,0 | with --read-as sobol it is irreducible and primitive (x + 1) | --read-as sobol",
                "2 3,2 | with --read-as sobol it is irreducible and primitive (x^3 + x^2 + 1) | --read-as sobol",
                "2 13,4005 | with --read-as sobol it is reducible (x^13 + x^12 + | --read-as sobol",
                "(2^31-1)^2 y^2-2-i | with --base-modulus 'i^2+1' it is irreducible | --base-modulus i^2+1",
                "16 y^2+x*y+1 | with --variable x it is | --variable y",
                "16 a+y+y^2 | with --variable y it is reducible (x^2 + x + 2) | --variable y",
                "2 {57} | with --read-as hex it is irreducible (x^6 + x^4 + x^2 + x + 1) | --read-as hex",
                "2^8 0x11a | with order 2 it is reducible | --base-modulus 0x11d",
                "GF(2^8) x^8+x^4+x^3+x+1 | with order 2 it is irreducible | --base-modulus 0x11d",
                "9 x^2+1 | with order 3 it is irreducible | --base-modulus 17"
            })
    void strictRefusesADoubtUntilAFlagSettlesIt(String input, String other, String flags) {
        Result.of("check " + input).says(0, "warning: argument 1", other);
        Result.of("check " + input + " --strict").says(2, other, "--strict");
        assertEquals(
                "", Result.of("check " + input + " --strict " + flags).says(0).err());
    }

    @ParameterizedTest
    @ValueSource(strings = {"2 0x11b 0x13 0x83 0x11021 0x104c11db7 283 x^4+x+1 4,1,0", "256 x^2+x+32 0x2ab"})
    void plainInputRaisesNone(String input) {
        assertEquals("", Result.of("check " + input + " --strict").says(0).err());
    }

    @Test
    void aFlagSilencesOnlyTheDoubtThatItSettles() {
        String check = "check 9 y^3+x*y+4 --strict";
        Result.of(check).says(2, "--variable settles it", "--read-as poly settles it", "there are 2");
        Result.of(check + " --variable y").says(2, "numbered elements", "there is 1");
        Result.of(check + " --read-as poly").says(2, "could be the variable", "there is 1");
        Result.of(check + " --read-as poly --variable y").says(0);
        Result.of("check 49 y^3-i --read-as poly --variable y --strict").says(2, "i^2+1");
    }

    @Test
    void aModulusHasTheSameDoubts() {
        Result.of("field 49 2 --modulus y^2-i").says(0, "warning: --modulus", "give --base-modulus 'i^2+1'");
        Result.of("count 9 2 --base-modulus [2,0,2]").says(0, "warning: --base-modulus", "leading 1 implied");
        Result.of("map 2 5'b01011 0001101").says(2, "warning: FROM", "bit implied", "binary", "leading 0");
    }

    @Test
    void theAnswerStaysThatOfTheOrderGiven() {
        assertTrue(Result.of("check 2^8 0x11a --expect irreducible").ok().startsWith("x + 26 over GF(2^8)\n"));
    }

    @Test
    void theCardShowsTheReadingsWithAnImpliedBit() {
        String card = Result.of("check 2 0x8d").ok();
        assertTrue(card.endsWith("""
                  --read-as normal --width 8: irreducible, primitive
                      x^8 + x^7 + x^3 + x^2 + 1
                  --read-as reversed --width 8: irreducible, not primitive
                      x^8 + x^7 + x^5 + x^4 + 1
                  --read-as koopman: irreducible, not primitive
                      x^8 + x^4 + x^3 + x + 1
                """), card);
        assertFalse(Result.of("check 2 0x8d --read-as hex").ok().contains("Other readings"));
        assertFalse(Result.of("check 2 0x11b").ok().contains("Other readings"));
    }

    @Test
    void eachKindIsSaidOnceForAFile() {
        Result result = check("1011\n4,1\n".repeat(50), "").says(0, "line 1: ", "line 2: ", "50 in all");
        assertEquals(4, result.err().lines().count(), result.err());
    }

    @Test
    void strictRefusesASkippedLineThatCouldBeData() {
        check("Moduli for bytes\n283\n", "--strict").says(0, "title");
        check("Table 3\n283\n", "--strict").says(2, "line 1");
        check("int a[] = {283, 285};\nint b = 299;\n", "--strict").says(2, "line 2");
    }

    @Test
    void manyUnreadableLinesGiveAFewErrorsAndATotal() {
        Result result = check("0xno\n".repeat(5000), "").says(2, "line 1: ", "5000 entries in all", "--match");
        assertEquals(12, result.err().lines().count());
        assertEquals(5000, result.out().lines().count());
    }
}
