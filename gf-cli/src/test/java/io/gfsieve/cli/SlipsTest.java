package io.gfsieve.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.gfsieve.Notation;
import io.gfsieve.cli.internal.command.Cli;
import io.gfsieve.cli.internal.command.Commands;
import io.gfsieve.cli.internal.option.Arguments;
import io.gfsieve.cli.internal.option.Picocli;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import picocli.CommandLine;
import picocli.CommandLine.Model.OptionSpec;

/** Command lines that are nearly right, flags with values, and help. */
class SlipsTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '~', textBlock = """
            check 0x11b | check 2 0x11b
            check 0x11a --expect irreducible | check 2 0x11a --expect irreducible
            check 283 | check 2 283
            check 2^128 x^128+x^7+x^2+x+1 | check 2 'x^128+x^7+x^2+x+1'
            check 0x11a 0x11b | check 2 0x11a 0x11b
            check x^8+x+1 | check 2 'x^8+x+1'
            check 8,4,3,1,0 | check 2 8,4,3,1,0
            check x^8 + x + 1 | check 2 'x^8 + x + 1'
            check 2 polys.txt | check 2 --input polys.txt
            check polys.csv | check 2 --input polys.csv
            check 2 - | check 2 --input -
            check 2 x^8 + x + 1 | check 2 'x^8 + x + 1'
            check 7 x^2 - 3 x+ 1 -f json | check 7 'x^2 - 3' 'x+ 1' -f json
            check 2 x^8 +x +1 | check 2 'x^8 +x +1'
            check 2 [8, 4, 3, 1, 0] | check 2 '[8, 4, 3, 1, 0]'
            field 2 2 --modulus x^2 + x + 1 | field 2 2 --modulus 'x^2 + x + 1'
            field 2 8 0x11b | field 2 8 --modulus 0x11b
            field GF(256) | field 2 8
            field 256 --modulus 0x11b | field 2 8 --modulus 0x11b
            field 7 | field 7 1
            find 81 --primitive | find 3 4 --primitive
            list 2 1-4 | list 2 1..4
            count 2 3:9 | count 2 3..9
            list 2 1 4 | list 2 1..4
            list 2 8 --primitve | list 2 8 --primitive
            list 2 8 --prim | list 2 8 --primitive
            list 2 8 primitive | list 2 8 --primitive
            list 2 8 --limt=3 | list 2 8 --limit=3
            lsit 2 8 | list 2 8
            Check 2 7 | check 2 7
            -v cuont 2 8 | -v count 2 8
            help fnd | help find
            version | --version
            find 2 1-4 | find 2 1..4
            find 2 8 --random | find 2 8 --by random
            list 2 8 --random --hex | find 2 8 --by random --notation hex
            find 2 8 --conway | find 2 8 --by conway
            find 2 8 --conway --primitive | find 2 8 --by conway --primitive
            field --conway 2 8 | field --by conway 2 8
            list 2 7 --trinomial | list 2 7 --terms 3
            count 2 8 --pentanomials | count 2 8 --terms 5
            list 2 8 --format hex | list 2 8 --notation hex
            find 2 8 --format=hex,poly | find 2 8 --notation hex,poly
            list 2 8 --notation json | list 2 8 --format json
            factor 2 0x11a | check 2 0x11a
            conway 2 8 | find 2 8 --by conway
            list --field 2 --degree 4 | list 2 4
            count --degree=4 --order=9 | count 9 4
            list 3 -n 4 --json | list 3 4 --format json
            calc 7 -x+1 --notation poly | calc 7 --notation poly -- -x+1
            find 2 8 --no-primitive | find 2 8
            find 2 7 --by trinomial | find 2 7 --terms 3
            find 2 7 --by primitive | find 2 7 --primitive
            check 2 7 --primitive | check 2 7 --expect primitive
            list 2 8 --reversed | list 2 8 --reverse
            list 2 8 --irreducible | list 2 8
            calc 2 x + 1 | calc 2 'x + 1'
            """)
    void theErrorShowsWhatWasProbablyMeant(String typed, String meant) {
        Result result = Result.of(typed).says(2);
        assertTrue(result.err().endsWith("; did you mean: gfsieve " + meant + "\n"), result.err());
        assertEquals("", result.out());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "check 2",
                "check 6 7",
                "list 7",
                "list 6",
                "list 2 8 --bogus",
                "frobnicate",
                "field 2 1-4",
                "count 2 8 --random",
                "list 2 4 --non-primitive",
                "find 2 4 --imprimitive",
                "list 2^64 2 --conway",
                "list 2 8 --first 3",
                "find 2 8 --sparse --random",
                "field 2 8 --format hex"
            })
    void nothingIsMadeUp(String typed) {
        assertFalse(Result.of(typed).says(2).err().contains("did you mean"));
    }

    @Test
    void aFileWithoutAnExtensionIsNoticed(@TempDir Path folder) throws IOException {
        Path file = Files.writeString(folder.resolve("moduli"), "283\n");
        Result.of("check 2", file).says(2, "--input", "moduli");
    }

    @Test
    void whatIsValidStillRuns() {
        assertTrue(
                Result.withInput("x^2+1\n".getBytes(UTF_8), "check 0x11b").ok().contains("GF(283)"));
        Result.of("check 0x11b 0x11d").says(0, "0x11b is taken as the order", "gfsieve check 2 0x11b 0x11d");
        assertEquals("3", Result.of("count 2 8-4").line());
        assertEquals("", Result.of("check 2 7 11 -o -").says(0).err());
    }

    @ParameterizedTest
    @CsvSource({"2^128", "2^64", "3^100", "65537^4", "(2^61-1)^4"})
    void theOfferedBaseModulusWorks(String order) {
        String error = Result.of("count " + order + " 1").says(2).err();
        Matcher offer = Pattern.compile("--base-modulus (?:'(.*)'|\"\\$\\(gfsieve (.*)\\)\")")
                .matcher(error);
        assertTrue(offer.find(), error);
        String modulus = offer.group(1) != null
                ? offer.group(1)
                : Result.of(offer.group(2)).line();
        assertEquals(
                Notation.parseInteger(order).toString(),
                Result.of("count " + order + " 1 --base-modulus", modulus).line());
    }

    @Test
    void aModulusTakesTheWholeGrammarAndItsDoubtsAreSaid() {
        String plain = Result.of("list 16 1..2 --base-modulus 25").ok();
        assertEquals(
                plain,
                Result.of("list 16 1..2 --base-modulus", "Poly(x^4 + x^3 + 1, GF(2))")
                        .ok());
        assertEquals(
                plain,
                Result.of("list 16 1..2 --base-modulus 4,3")
                        .says(0, "warning", "read as taps")
                        .out());
        Result.of("list 16 2 --base-modulus 11001").says(2, "could be binary", "'x^4 + x^3 + 1'");
    }

    @Test
    void everyFlagTakesFalse() {
        CommandLine model = Cli.model(Commands.NAMES);
        model.getSubcommands().forEach((name, command) -> {
            for (OptionSpec option : command.getCommandSpec().options()) {
                if (option.arity().max() == 0) {
                    List<String> words = new ArrayList<>(List.of(name));
                    command.getCommandSpec().positionalParameters().stream()
                            .filter(p -> p.required())
                            .forEach(p -> words.add("2"));
                    for (boolean value : List.of(true, false)) {
                        String[] args = Stream.concat(words.stream(), Stream.of(option.longestName() + "=" + value))
                                .toArray(String[]::new);
                        Arguments arguments =
                                Picocli.arguments(model.parseArgs(args).subcommand(), warning -> {});
                        assertEquals(value, arguments.has(option.longestName()), name + " " + option.longestName());
                    }
                }
            }
        });
    }

    @ParameterizedTest
    @CsvSource({"--primitive=false, 30", "--reducible=false, 30", "--primitive=true, 16", "--help=false, 30"})
    void aFlagsValueCounts(String flag, String count) {
        assertEquals(count, Result.of("count 2 8 " + flag).line());
    }

    @Test
    void helpIsACommand() {
        assertEquals(Result.of("--help").ok(), Result.of("help").ok());
        for (String command : Commands.NAMES) {
            assertEquals(
                    Result.of(command + " --help").ok(),
                    Result.of("help " + command).ok());
        }
    }
}
