package io.gfsieve.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import io.gfsieve.Field;
import io.gfsieve.Polynomial;
import java.io.PipedInputStream;
import java.io.PipedOutputStream;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** No one waits for what was not asked, or for what is already known. */
@Timeout(120)
class CheckWaitingTest {
    /** Its test takes far longer than any of these tests, which stop it. */
    private static final String SLOW = "check 3 --effort 600";

    private static final String SLOW_LINE = "x^99991+x^2+2";

    @ParameterizedTest
    @ValueSource(strings = {"text", "csv", "json", "jsonl"})
    void knownResultsAreSentWhileASlowLineIsWorkedOn(String format) throws InterruptedException {
        try (Running run = new Running("10\n" + SLOW_LINE + "\n14\n", "", SLOW + " -f " + format)) {
            assertFalse(run.await("x^2 + 1").contains("x^2 + x + 2"));
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"text", "jsonl"})
    void eachLineIsAnsweredBeforeTheNextComes(String format) throws Exception {
        PipedOutputStream keyboard = new PipedOutputStream();
        try (Running run = new Running(new PipedInputStream(keyboard), "", "check 2 -f " + format)) {
            for (long decimal : new long[] {7, 19, 283}) {
                keyboard.write((decimal + "\n").getBytes(UTF_8));
                keyboard.flush();
                run.await(Polynomial.of(Field.of(2), decimal).toString());
            }
            keyboard.close();
            assertEquals(0, run.code.get());
        }
    }

    @Test
    void theCardShowsAVerdictAndProgressWhileTheNextIsSought() throws InterruptedException {
        try (Running run = new Running("", "12", SLOW + " x^99991+x^2+1")) {
            run.await("  irreducible   no\n\r\033[Kchecking argument 1");
        }
    }

    @Test
    void threadsKeepTheOrder() {
        String lines =
                new Random(5).longs(3000, 2, 1 << 20).mapToObj(Long::toString).collect(Collectors.joining("\n"));
        Result one = Result.withInput(lines.getBytes(UTF_8), "check 2 -f csv --expect irreducible --threads 1");
        assertEquals(one, Result.withInput(lines.getBytes(UTF_8), "check 2 -f csv --expect irreducible --threads 5"));
        assertEquals(
                lines, one.out().lines().skip(1).map(row -> row.split(",")[2]).collect(Collectors.joining("\n")));
    }

    @Test
    void onlyIrreducibleLeavesTheRestOutInEveryFormat() {
        String command = "check 2 --only irreducible 285 21 -f ";
        assertEquals(
                List.of(
                        "1: 285 = x^8 + x^4 + x^3 + x^2 + 1: irreducible",
                        "2: 21 = x^4 + x^2 + 1: reducible",
                        "2 checked: 1 irreducible, 1 reducible"),
                Result.of(command + "text").lines());
        assertEquals(
                "2,21,21,x^4 + x^2 + 1,no,unknown,unknown,unknown,only irreducibility was asked for",
                Result.of(command + "csv").lines().get(2));
        JsonNode result = Result.of(command + "json").json().at("/results/0");
        assertEquals(
                "true null null null null",
                Stream.of("irreducible", "primitive", "period", "factors", "normalBasis")
                        .map(key -> result.get(key).toString())
                        .collect(Collectors.joining(" ")));
        assertFalse(Result.of("check 2 285 --only irreducible").ok().contains("primitive"));
        Result.of("check 2 285 --only irreducible --expect primitive").says(2, "--only");
    }

    @Test
    void aNormalBasisHasARowAndAKey() {
        assertTrue(Result.of("check 2 25").ok().contains("  normal basis  yes\n"));
        JsonNode results = Result.of("check 2 25 19 -f json").json().get("results");
        assertEquals("[true, false]", results.findValues("normalBasis").toString());
    }
}
