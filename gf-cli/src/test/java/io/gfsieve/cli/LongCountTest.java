package io.gfsieve.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@Timeout(120)
class LongCountTest {
    @Tag("long")
    @ParameterizedTest
    @CsvSource({
        "2^521-1 100000, this count is a long one",
        "2^521-1 100000 --limit 1, this count is a long one",
        "3 1..100000 --progress, ' of 100000  '",
        "2 100000 --blocks 40000 --progress, ' of 40000  '"
    })
    void saysSoAndGoesOn(String arguments, String said) throws InterruptedException {
        try (Running run = new Running("", "", "count " + arguments)) {
            run.await(said);
        }
    }

    @Test
    void showsItsStepOnATerminal() throws InterruptedException {
        try (Running run = new Running("", "2", "count 2 100000 --blocks 40000")) {
            run.await("\r\033[Kdegree 100000, block ");
        }
    }

    @ParameterizedTest
    @CsvSource({"2 100000, 30098", "3 1..100000 --to 30, 1", "2 1000 --blocks 30, 300"})
    void countsTheRestWithoutAWord(String arguments, int digits) {
        Result result = Result.of("count " + arguments);
        assertEquals(digits, result.line().length());
        assertEquals("", result.err());
    }

    @Test
    void blocksDoNotMatterToNormalPolynomials() {
        assertEquals(Result.of("count 2 20000 --normal"), Result.of("count 2 20000 --normal --blocks 9000"));
    }
}
