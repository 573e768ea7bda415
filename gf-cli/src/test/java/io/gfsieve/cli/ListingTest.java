package io.gfsieve.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.gfsieve.cli.internal.command.Commands;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ListingTest {
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "list 2 1..3 | 2 3 7 11 13",
                "list 2^3 | 11 13",
                "list GF(2^3) --reverse | 13 11",
                "list 2^2 1 | 4 5 6 7",
                "list GF(4) 1 --to 5 | 4 5",
                "list 2 8 --from 0x11b --to 2^8+43 | 283 285 299",
                "list 2 8 --limit 0 |",
                "list 3 2 --leading non-monic | 20 22 25",
                "list 2 4 --blocks 1 --method paper | 19 21 25 31",
                "list 2 3 --reducible | 8 9 10 12 14 15",
                "list 2 4 --primitive | 19 25",
                "list 2 8 --terms min --limit 2 | 283 285",
                "list 2 4 --shard 2/2 | 25 31",
                "list 2 4 --skip 1 | 25 31",
                "list 2 1..4 --reverse --limit 2 --skip 2 | 19 13",
                "find 2 8 --skip 1 | 285",
                "find 2 7 --by sparse --skip 2 | 145",
                "list 2 8 --from 1e9 |",
                "count 2 1..8 | 71",
                "count 2 64 --primitive | 143890337947975680",
                "count 2 64 --limit 7 | 7",
                "count 2 100 --terms 3 | 10",
                "list 9 2 --base-modulus x^2+1 --limit 2 | 85 86",
                "find 2 8 --by last | 505",
                "find 2 8 --by any | 283",
                "list 2 4 --normal | 25 31",
                "list 2 4 --normal --primitive | 25",
                "count 2 16 --normal | 2048",
                "count 3 6 --normal --method sieve | 54",
                "find 2 8 --normal | 391",
                "find 2 8 --primitive | 285",
                "find 2 64 --by random --seed 1 | 31769875071079502251"
            })
    void printsDecimalEquivalentsOneALine(String command, String expected) {
        Result result = Result.of(command);
        assertEquals(expected == null ? "" : expected.replace(' ', '\n') + "\n", result.ok());
        assertEquals("", result.err());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "list 6 2 | no field has order 6",
                "list 1 2 | order 1",
                "list -3 2 | order -3",
                "list 2 0 | degree 0",
                "list 2 100001 | 100000",
                "list 2 9..3 | backwards",
                "list 7 | degree is missing",
                "list 2 8 --from 300 --to 290 | from 300 is above to 290",
                "list 2 8 -f xml | csv, json, jsonl, text",
                "list 2 60 --method paper | memory",
                "list 2 8 --method fast | auto, paper, sieve, test",
                "list 2 8 --threads 0 | --threads 0",
                "list 2 8 --limit -1 | --limit -1",
                "list 2 8 --shard 5/4 | from 1 to 4",
                "list 2 8 --shard 3 | I/N",
                "list 2 8 --primitive --reducible | both",
                "list 3 4 --notation koopman | GF(2)",
                "list 2 8 --notation roman | koopman",
                "list 2 8 -O a=b | no option 'a'",
                "list 2 8 -f json -O pretty=maybe | true or false",
                "list 2 8 -f json -O fields=size | size",
                "list 2 8 --from 9^9^9^9 | too large",
                "list 2 8 --bogus | --bogus",
                "lsit 2 8 | unknown command",
                "list 2^64 2 | --base-modulus",
                "list 9 2 --base-modulus x^2+2 | (x + 1) (x + 2)",
                "list 9 2 --base-modulus x^3+2x+1 | degree 2",
                "list 2 8 --plugins /no/such | does not exist",
                "field 2 1..8 | range",
                "list 2 8 --normal --reducible | both normal and reducible",
                "find 2 8 --by conway --normal | --normal does not go",
                "field 2 8 --modulus 0x11b --by any | --by picks",
                "find 2 8 --seed 1 | --by first",
                "find 2 64 --by conway | --conway FILE",
                "find 4 2 --by conway | prime fields",
                "field 2 8 --modulus 0x11c | factors are",
                "field 2 8 --modulus 0x1b | degree 4",
                "field 2 128 --tables log | 1048576",
                "field 2 11 --tables mul | 1024",
                "field 2 4 -f csv | json, text",
                "explain 2 4 100 | 16 to 31",
                "check 2 7 --factors 9 | not prime",
                "check 2 --input /no/such | /no/such"
            })
    void badInputExitsTwoWithOneLineThatNamesTheCause(String command, String cause) {
        Result result = Result.of(command).says(2, cause);
        assertEquals(1, result.err().lines().count(), result.err());
        assertEquals("", result.out());
    }

    @ParameterizedTest
    @ValueSource(strings = {"first", "last", "sparse", "any", "random --seed 5", "conway"})
    void aFieldsModulusIsTheOneThatFindPicks(String rule) {
        assertEquals(
                Result.of("find 3 7 --by " + rule).line(),
                Result.of("field 3 7 -f json --by " + rule)
                        .json()
                        .get("modulus")
                        .textValue());
    }

    @Test
    void findExitsOneWhenThereIsNothingToFind() {
        assertEquals(
                "",
                Result.of("find 2 8 --terms 3 -f json")
                        .says(1, "no irreducible polynomial")
                        .out());
    }

    @Test
    void anUnsettledFactorisationIsNeverGuessed() {
        Result.of("find 3 89 --primitive --effort 0").says(3, "unknown", "3^89 - 1", "--factors");
    }

    @Test
    void explainShowsBlocksAndSums() {
        assertTrue(Result.of("explain 7 5")
                .ok()
                .replaceAll(" +", " ")
                .contains("1 1 x 4 16807 11095 5712\n 2 2 x 3 16807 2352 3360\n"));
        assertTrue(Result.of("explain 2 4")
                .ok()
                .contains("  7 x 4..7 = 28 27 18 21\n  newly struck: 21\n  survivors: 19 25 31\n"));
        assertEquals(
                Result.of("explain 7 7 823595").ok(),
                Result.of("explain 7^7 823595").ok());
        assertTrue(Result.of("explain 2 8 283").ok().endsWith("No block strikes it: it is irreducible.\n"));
    }

    @Test
    void progressGoesToStandardErrorOnlyWhenAsked() {
        assertEquals(
                "52377",
                Result.of("count 2 20 --method sieve --progress")
                        .says(0, "100%", "candidates/s", "left")
                        .line());
    }

    @Test
    void everyCommandHasHelpWithExamples() {
        for (String command : Commands.NAMES) {
            assertTrue(Result.of(command + " --help").ok().contains("Examples:\n  gfsieve " + command));
        }
    }
}
