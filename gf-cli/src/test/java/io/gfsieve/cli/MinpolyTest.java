package io.gfsieve.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.math.BigInteger;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class MinpolyTest {
    /** The low bits of xorshift32 with the shifts 13, 17 and 5. */
    private static String xorshift(int count) {
        StringBuilder bits = new StringBuilder();
        for (int x = 1; bits.length() < count; bits.append(x & 1)) {
            x ^= x << 13;
            x ^= x >>> 17;
            x ^= x << 5;
        }
        return bits.toString();
    }

    private static Result sequence(Object order, String text) {
        return Result.withInput(text.getBytes(UTF_8), "minpoly " + order + " --sequence - -f jsonl");
    }

    @Test
    void answersForEachElement() {
        List<JsonNode> results = Result.of("minpoly 2 --modulus 0x11b 3 x^17 0 -f jsonl").lines().stream()
                .map(Result::parse)
                .toList();
        assertEquals(
                List.of("285", "7", "2"),
                results.stream().map(r -> r.get("decimal").textValue()).toList());
        assertEquals("x^17", results.get(1).get("input").textValue());
        assertTrue(Result.of("minpoly 4 --modulus x^2+x+2 2 x").ok().startsWith("1: minpoly(2) = x + 2: irreducible"));
    }

    @Test
    void readsElementsAsCheckReadsItsEntries() {
        String aes = "minpoly 2 --modulus 283 -f jsonl ";
        Result.of(aes + "101").says(0, "101 was read as decimal", "--read-as binary it is x^2 + 1");
        for (String five : List.of("101 --read-as binary", "5 --read-as hex", "2,0 --read-as exponents", "0x05")) {
            Result result = Result.of(aes + five);
            assertEquals("285", result.json().get("decimal").textValue());
            assertEquals("", result.err());
        }
        assertFalse(Result.of("minpoly 4 --modulus x^2+x+2 5").says(0).err().contains("warning"));
        Result.of("minpoly 4 --modulus x^2+x+2 y^2+x*y").says(0, "for the other reading write");
        Result.of(aes + "1b").says(2, "ELEMENT", "--read-as");
        Result.of(aes + "1b --read-as normal").says(2, "an element has none");
        Result.of(aes + "3 --column 1").says(2, "--column is for --sequence");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "2 --modulus 0x11b | {0b} | 11 |",
                "2 --modulus 0x11b | {1b} | 27 |",
                "2 --modulus 0x11b | {57} | 57 | could be hex",
                "2 --modulus 0x11b | {53} --read-as hex | 83 |",
                "9 --modulus y^2+y+a | a | 3 |",
                "9 --modulus y^2+y+a | x | 9 |",
                "9 --modulus y^2+y+a | a+2*y | 21 |",
                "2 --modulus 0x13 | Z(2^4)^3 | 8 |",
                "2 --modulus 0x13 | Mod(t^2,t^4+t+1) | 4 |",
                "2 --modulus 0x11b | α^3 | 8 | a primitive element",
                "2 --modulus 0x11d | α^3 | 8 |",
                "7 --modulus x^2+x+3 | 3+2i | 17 | i usually stands for",
                "7 --modulus x^2+1 | 3+2i | 17 |",
                "7 --modulus i^2+i+3 | 3+2i | 17 |",
                "2 --modulus 0x11b | z8^3 | 8 | Sage's name",
                "2 --modulus 0x11d | z8+1 | 3 |",
                "7 --modulus x^2+1 | [3,2] | 23 | could be ascending; with --read-as ascending it is 2x + 3"
            })
    void anElementHasItsValueAndItsDoubt(String field, String element, String value, String doubt) {
        String command = "minpoly " + field + " -f jsonl ";
        Result result = Result.of(command + element).says(0, doubt == null ? "" : doubt);
        assertEquals(
                Result.of(command + value).json().get("decimal"), result.json().get("decimal"));
        assertEquals(doubt != null, result.err().contains("warning"), result.err());
    }

    @Test
    void findsThatXorshiftIsMaximal() {
        Result result = sequence(2, xorshift(2000));
        assertEquals(Long.toString(0x1003ec241L), result.json().get("decimal").textValue());
        assertTrue(result.json().get("primitive").booleanValue());
        assertEquals("", result.err());
    }

    @Test
    void everyShorterSequenceIsRightOrWarns() {
        for (int count = 12; count <= 74; count++) {
            assertEquals(count < 74, sequence(2, xorshift(count)).err().contains("too short to fix"), count + " bits");
        }
        sequence(2, "0001").says(0, "is too short", "others of degree 4", "at least 18 terms");
    }

    @Test
    void aLongGuessIsNotFactored() {
        String noise = new BigInteger(3000, new Random(1)).toString(2);
        assertTrue(sequence(2, noise)
                .says(0, "Only its irreducibility")
                .json()
                .get("factors")
                .isNull());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "0112351",
                "011 235\r\n1",
                "[0, 1, 1, 2, 3, 5, 1]\n",
                "# Fibonacci\r0\r1\r1\r2\r3\r5\r1 // mod 7\r",
                "\"0\";\"1\";\"1\";\"2\";\"3\";\"-2\";\"0x1\"",
                "0.0\t1.0\t1.000000e+00\t2\t3\t5\t1"
            })
    void readsASequenceHoweverItIsLaidOut(String text) {
        Result result = sequence(7, text);
        assertEquals("x^2 + 6x + 6", result.json().get("polynomial").textValue());
        assertFalse(result.err().contains("uneven"), result.err());
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE"})
    void readsAFileHoweverItIsEncoded(String charset, @TempDir Path folder) throws IOException {
        String text = "\ufeffterm\r\n0\r\n1\r\n1\r\n2\r\n3\r\n5\r\n8\r\n13\r\n";
        Path file = Files.writeString(folder.resolve("terms.csv"), text, Charset.forName(charset));
        Result result = Result.of("minpoly 101 -f jsonl --sequence", file).says(0, "'term' was skipped as a header");
        assertEquals("x^2 + 100x + 100", result.json().get("polynomial").textValue());
    }

    @Test
    void doubtsWhatMayNotBeTerms() {
        sequence(101, "1 1\n2 1\n3 2\n4 3\n").says(0, "looks like its number");
        assertFalse(sequence(101, "1 1\n2 3\n5 8\n").err().contains("looks like"));
        sequence(7, "1 5 12 3 1").says(0, "groups of uneven length");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "2 | 0120 | line 1: 2 is not a term",
                "2 | 1 -1 1 | -1 is not a term",
                "2 | 1 0 ... 1 | '...' is not a term",
                "7 | 1 2.5 | '2.5' is not a term",
                "11 | 112358 | line breaks between them",
                "11 | index,term | 'index' is not a term",
                "2 | '# nothing' | has no terms"
            })
    void refusesWhatIsNoSequence(int order, String text, String reason) {
        assertEquals("", sequence(order, text).says(2, reason).out());
    }

    @Test
    void refusesBadArguments() {
        sequence(2, "0".repeat(1_000_001)).says(2, "at most 1000000 terms");
        Result.of("minpoly 2 3").says(2, "give either");
        Result.of("minpoly 2 --modulus 7").says(2, "give either");
        Result.of("minpoly 2 --sequence - 3").says(2, "give either");
        Result.of("minpoly 2 --sequence 0110").says(2, "--sequence takes a file");
        Result.of("minpoly 2 --modulus 0 x").says(2, "is not irreducible");
        Result.of("minpoly 2 --modulus 21 3").says(2, "is not irreducible");
        Result.of("minpoly 2 --modulus 0x11b 256").says(2, "256 is not an element");
    }
}
