package io.gfsieve.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The files of {@code minpoly --sequence}. In a sample, ¶ is a line break. */
class SequenceFileTest {
    /** Two periods of x^4 + x + 1, and two terms more. */
    private static final String BITS = "00010011010111100010011010111100";

    /** Each term is 12 times the one before, modulo 65537. */
    private static final String TWELVEFOLD = "x + 65525";

    private static Result read(String orderAndFlags, String text) {
        byte[] input = text.replace('¶', '\n').getBytes(UTF_8);
        return Result.withInput(input, "minpoly " + orderAndFlags + " --sequence - -f jsonl");
    }

    private static void assertGives(String polynomial, String warning, Result result) {
        assertEquals(polynomial, result.json().get("polynomial").textValue());
        List<String> warnings =
                result.err().lines().filter(line -> line.contains("warning")).toList();
        assertEquals(warning == null ? 0 : 1, warnings.size(), result.err());
        result.says(0, warning == null ? "" : warning);
    }

    /** The bits in a frame: the text before them, a 0, a 1, and the text between and after them. */
    private static String bits(String frame) {
        String[] parts = frame.split("@", -1);
        List<String> terms = BITS.chars().mapToObj(bit -> parts[bit - '0' + 1]).toList();
        return parts[0] + String.join(parts[3], terms) + parts[4];
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "GF([@0@1@, @], order=2)",
                "galois.GF(2)([@0@1@,@])",
                "vector(GF(2), (@0@1@, @))",
                "Out[3]: array([@0@1@,¶   @],¶   dtype=uint8)",
                "[@0@1@ @]",
                "[@0.@1.@ @]",
                "@0.000000000000000000e+00@1.000000000000000000e+00@¶@",
                "0b@0@1@@",
                "@0@1@@...",
                "… @0@1@, @, …",
                "@0@1@,@,\\ldots",
                "@0x00@0x01@, @",
                "[ @0*Z(2)@Z(2)^0@, @ ]",
                "%1 = [@Mod(0, 2)@Mod(1, 2)@, @]~",
                "static const int s[32] = { /* from¶ 1 */ @0@1@, /* 1 */ @ }; // 1",
                "let s: [u8; 32] = [@1'b0@1'b1@, @];",
                "{¶ \"bits\": [¶@0@1@,¶@¶ ]¶}",
                "bits: @0@1@@",
                "s <- c(@0@1@, @)",
                "[1] @0@1@ @",
                "[@np.int64(0)@np.int64(1)@, @]",
                "@0@1@¶-----¶@"
            })
    void readsBitsWithNoWarning(String frame) {
        assertGives("x^4 + x + 1", null, read("2", bits(frame)));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "{\"t\": 7, \"out\": @0@1@}¶{\"t\": 7, \"out\": @}",
                "[{\"out\":@0@1@,\"t\":7},{\"out\":@,\"t\":7}]",
                "[¶ {¶  \"out\": @\"0\"@\"1\"@,¶  \"t\": 7¶ },¶ {¶  \"out\": @¶ }¶]",
                "t=7 out=@0@1@¶t=7 out=@",
                "out=@0@1@ t=7¶out=@ t=7"
            })
    void readsAKeyOfRecords(String frame) {
        assertGives("x^4 + x + 1", null, read("2 --column out", bits(frame)));
    }

    @Test
    void aLoneDigitIsOneBitInAnyBase() {
        assertGives("x^4 + x + 1", null, read("2 --read-as hex", bits("@0@1@ @")));
        assertGives("x^4 + x + 1", null, read("2 --read-as binary", bits("@0@1@ @")));
        assertGives("x^4 + x + 1", null, read("2 --read-as hex", "1 3 5 e 2 6 b c"));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "1, a, a + 1, 2 a + 1, 2, 2 a, 2 a + 2, a + 2, ",
                "1¶a¶a +1¶2 a + 1¶-1¶2 a¶- a - 1¶a -1¶",
                "1 a a+1 2a+1 2 2a 2a+2 a+2 ",
                "[1, 1 a, a^2, 2 a^{7}, 2, 2 (a + 0), 2 a^2, a^7]¶"
            })
    void aTermMayHaveSpaces(String period) {
        assertGives("x + 6", null, read("9", period.repeat(4)));
    }

    @Test
    void aTermThatRestsOnTheBaseModulusHasItNamed() {
        read("9", "1 a^4 1 a^4 1 a^4 1 a^4").says(0, "x^2 + 2x + 2 was assumed");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '!',
            value = {
                "256 --read-as hex ! {01} {10} {1d} {cd} ! x + 16 !",
                "256 ! {01} {16} {1d} {cd} ! x + 16 ! could be hex",
                "256 ! 1, a^4 a^8, a^12 ! x + 16 ! spaces were taken to part",
                "256 --base-modulus 0x11b ! GF([1, α, α^2, α^3], order=2^8) ! x + 2 ! a primitive element",
                "256 ! GF([1, α, α^2, α^3], order=2^8) ! x + 2 !",
                "2 --column s ! s = 000100110101111¶s = 000100110101111 ! x^4 + x + 1 ! were joined",
                "101 --column s ! s: 1¶2¶4¶8 ! x + 99 !",
                "2 ! 0x135e26bc ! x^4 + x + 1 ! highest bit first",
                "2 ! 0x01 0x35 0xe2 0x6b ! x^8 + x^5 + x^4 ! highest bit first",
                "2 --read-as hex ! 13 5e 26 bc ! x^4 + x + 1 !",
                "256 --read-as hex ! 01101dcd ! x + 16 !",
                "256 ! 1 a^4 a^8 a^12 ! x + 16 !",
                "256 ! a a^5 a^9 a^13 // step: 4 ! x + 16 !",
                "256 ! 1 a^4 a^8 205 ! x + 16 ! --read-as poly settles it",
                "9 ! [z2, 4, z2, 1, z2, 4, z2, 1, z2, 4, z2, 1] ! x^4 + 2 ! would reduce them",
                "9 ! [Mod(1,3), 4, 1, 4, 1, 4, 1, 4] ! x^2 + 2 ! would reduce them",
                "256 ! s¶1¶w^4¶w^4 + w^3 + w^2 + 1¶w^12 ! x + 16 ! 's' was skipped",
                "256 ! x¶0x01¶0x10¶0x1d¶0xcd ! x + 16 ! 'x' was skipped",
                "65537 ! 48 576;6912 17407 ! " + TWELVEFOLD + " !",
                "101 --column s ! s,note¶1,\"a¶b\"¶2,¶4,¶8, ! x + 99 !",
                "101 ! Table 3¶1 2 4 8 16 ! x + 99 ! 'Table 3' was skipped",
                "101 ! # in out¶1 2¶4 8¶16 32 ! x + 99 ! could be a table's header",
                "65537 ! 10 1.0e+02 1000 ! x + 65527 ! digits may be lost",
                "65537 ! \"1,12,144\" \"1,728\" ! " + TWELVEFOLD + " !",
                "65537 ! 48,576,\"6,912\",\"17,407\" ! " + TWELVEFOLD + " !",
                "65537 ! 576¶6,912¶17,407 ! " + TWELVEFOLD + " ! 6,912 was read as one term",
                "65537 ! 576;6,912;17,407 ! " + TWELVEFOLD + " ! 6,912 was read as one term",
                "65537 ! 4 48,576 6912 ! " + TWELVEFOLD + " ! 48,576 was read as several terms",
                "65537 --read-as decimal ! 576 6,912 17.407 ! " + TWELVEFOLD + " !",
                "65537 --column s ! n   s¶0   576¶1   6,912¶2   17,407 ! " + TWELVEFOLD + " !",
                "101 --column s ! # n,s¶0,1¶1,2¶2,4¶3,8¶4, ! x + 99 !",
                "101 --column s ! Run 1¶    s¶0   1¶1   2¶2   4¶3   8 ! x + 99 !",
                "101 --column 2 ! ,0¶0,1¶1,2¶2,4¶3,8 ! x + 99 ! '0' was skipped",
                "101 --column s ! n,s¶0,1¶1,2¶2,4¶3,8¶Total,15 ! x + 99 ! taken for a total",
                "101 --column s ! n,s¶#0,51¶1,1¶2,2¶3,4¶4,8 ! x + 99 ! looks like a row",
                "101 --column s ! |s|¶|1|¶|2|¶|4|¶|8|¶See page 3 ! x + 99 ! the table ends",
                "101 --column s ! {\"s\": \"1 2 4 8\", \"n\": 4} ! x + 99 !",
                "101 --column s ! s: 1 2¶ -97 8¶n: 4 ! x + 99 !",
                "101 --column s ! s = [1, 2, 4, 8]¶s = [3] ! x + 99 ! only the first was read"
            })
    void readsOrWarns(String flags, String text, String polynomial, String warning) {
        assertGives(polynomial, warning, read(flags, text));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '!',
            value = {
                "2 ! array([1, 0, ..., 1, 1], shape=(2000,)) ! terms are missing",
                "2 ! 0110…¶0110 ! line 1: '...' is not a term",
                "2 ! 1 0 /* 1¶0 1 ! never closed",
                "2 ! 1 0 0x1f ! '0x1f' is not a term",
                "3 ! GF([1, 0], order=2) ! is over GF(2)",
                "3 ! GF2([1, 0]) ! is over GF(2)",
                "2 ! vector(GF(2^2), [1, 0]) ! is over GF(2^2)",
                "2 ! Mod(1, 3)¶Mod(0, 3) ! another field",
                "2 ! Z(3)^0¶1 ! another field",
                "7 ! Polrev([1, 0, 2]) ! is not a term",
                "7 ! 1-0-1 ! is not a term",
                "16 ! 1 0 a b ! for hex, use --read-as",
                "256 ! 01 1f ! looks like hex",
                "256 --column s ! n,s¶0,ff ! looks like hex",
                "2 ! #,bit¶0,1¶1,0 ! columns #, bit",
                "2 ! n,bit¶0,1¶1,0 ! columns n, bit; choose one",
                "2 ! |in|out|¶|-|-|¶|0|1| ! columns in, out",
                "4 ! n  s¶0  1¶1  a ! columns n, s",
                "2 ! 0 1¶1 0¶2 1 ! choose a column",
                "2 ! a = [1, 0]¶b = [0, 1] ! --column reads an array",
                "2 --column s ! s = [0] * 3 ! more follows",
                "2 --column s ! n,s¶0,1¶1,¶2,0 ! line 3: the cell is empty",
                "65537 --column s ! n,s¶0,576¶1,6,912 ! more than 2 cells",
                "2 --column s ! {\"s\": 1}¶{\"s\": null} ! 'null' is not a term",
                "2 --column s ! {\"s\": 1}¶{\"s\": [1, 0]} ! no single value",
                "2 --column s ! s,s¶0,1 ! several columns",
                "2 --column t ! n,s¶0,1 ! is named 't'",
                "2 --column 3 ! 0,1 ! column 3 holds no terms",
                "2 --column 0 ! 0,1 ! numbered from 1",
                "2 --read-as taps ! 1 ! no way to write a term"
            })
    void refuses(String flags, String text, String reason) {
        assertEquals("", read(flags, text).says(2, reason).out());
    }

    @Test
    void anIndexIsNoticedInAnyColumnAndInAnArray() {
        read("101", "5,0¶9,8¶2,16¶7,24¶1,32¶4,40").says(0, "column 2 of each row looks like its number");
        read("101", "[[1, 5], [2, 9], [3, 2]]").says(0, "column 1 of each row");
    }

    @Test
    void aTermIsWholeWhereALongLineIsCut() {
        String line = "1000003, ".repeat(500_000);
        assertGives("x + 2147483646", null, read("2^31-1", line + "# 5"));
    }
}
