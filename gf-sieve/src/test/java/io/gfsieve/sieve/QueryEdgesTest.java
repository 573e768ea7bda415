package io.gfsieve.sieve;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.gfsieve.Polynomial;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;

/** Queries that are refused, or that have nothing left to give. */
class QueryEdgesTest {
    private static final Irreducibles OCTICS = Irreducibles.over(2).degree(8);

    private static void refused(String reason, Executable call) {
        String message = assertThrows(IllegalArgumentException.class, call).getMessage();
        assertTrue(message.contains(reason), message);
    }

    @Test
    void settingsOutOfRangeAreRefused() {
        refused("degree 0 is out of range", () -> OCTICS.degree(0));
        refused("degree 100001 is out of range", () -> OCTICS.degrees(1, Polynomial.MAX_DEGREE + 1));
        refused("shard 4/3 does not exist", () -> OCTICS.shard(4, 3));
        refused("limit -1 is out of range", () -> OCTICS.limit(-1));
        refused("cannot have a limit", () -> OCTICS.limit(1).random(new Random(1)));
    }

    @Test
    void nothingFollowsTheEndOfAWindow() {
        Polynomial first = OCTICS.first().orElseThrow();
        assertEquals(List.of(), OCTICS.to(first.decimal()).after(first).toList());
    }

    @Test
    void anEmptyShardHasNoRandomChoice() {
        assertEquals(Optional.empty(), OCTICS.from(283).to(283).shard(1, 5).random(new Random(1)));
    }

    @Test
    void theSparsestKeepsToTheTermsThatWereAskedFor() {
        assertEquals(
                OCTICS.stream().filter(f -> f.termCount() == 7).findFirst(),
                OCTICS.terms(7).sparsest());
    }

    @Test
    void aRangeOfDegreesIsNamed() {
        assertEquals(
                "irreducible polynomials of degree 2 to 8 over GF(2)",
                OCTICS.degrees(2, 8).toString());
    }
}
