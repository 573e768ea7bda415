package io.gfsieve.cli.internal.command;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.gfsieve.cli.internal.option.Arguments;
import io.gfsieve.cli.internal.option.Picocli;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import picocli.CommandLine.Model.OptionSpec;

/** The lines that are read without picocli, against picocli. */
class PlainLinesTest {
    private static final List<String> VALUES = List.of(
            "2",
            "8",
            "x + 1",
            "",
            " ",
            "a=b",
            "@file",
            "\"3\"",
            "${user.dir}",
            "help",
            "list",
            "true",
            "false",
            "a,b",
            "-",
            "--",
            "-5",
            "--limit=3",
            "-vh",
            "--lim");

    static List<String> commands() {
        return Commands.NAMES;
    }

    @ParameterizedTest
    @MethodSource("commands")
    void aPlainLineIsReadAsPicocliReadsIt(String command) {
        List<OptionSpec> options = Picocli.spec(Commands.syntax(command)).options();
        Consumer<String> warnings = warning -> {};
        Random random = new Random(command.hashCode());
        int plain = 0;
        for (int round = 0; round < 1000; round++) {
            List<String> words = new ArrayList<>();
            for (int left = random.nextInt(7); left > 0; left--) {
                String[] names = options.get(random.nextInt(options.size())).names();
                words.add(
                        random.nextInt(3) == 0
                                ? names[random.nextInt(names.length)]
                                : VALUES.get(random.nextInt(VALUES.size())));
            }
            Optional<Arguments> read = Commands.syntax(command).readPlain(words, warnings);
            if (read.isPresent()) {
                String[] line =
                        Stream.concat(Stream.of(command), words.stream()).toArray(String[]::new);
                assertEquals(
                        Picocli.arguments(
                                Cli.model(List.of(command)).parseArgs(line).subcommand(), warnings),
                        read.get(),
                        words::toString);
                plain++;
            }
        }
        assertTrue(plain > 20, "only " + plain + " lines were plain");
    }
}
