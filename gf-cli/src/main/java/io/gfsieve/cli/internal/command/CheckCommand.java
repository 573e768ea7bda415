package io.gfsieve.cli.internal.command;

import io.gfsieve.Field;
import io.gfsieve.Notation;
import io.gfsieve.Polynomial;
import io.gfsieve.cli.internal.check.CheckRun;
import io.gfsieve.cli.internal.check.Checker;
import io.gfsieve.cli.internal.check.Feed;
import io.gfsieve.cli.internal.check.Score;
import io.gfsieve.cli.internal.input.Interpreter;
import io.gfsieve.cli.internal.input.LineRange;
import io.gfsieve.cli.internal.input.layout.InputFile;
import io.gfsieve.cli.internal.option.Arguments;
import io.gfsieve.cli.internal.option.AssumedBase;
import io.gfsieve.cli.internal.option.EffortOptions;
import io.gfsieve.cli.internal.option.OutputOptions;
import io.gfsieve.cli.internal.option.Subject;
import io.gfsieve.cli.internal.option.Syntax;
import io.gfsieve.cli.internal.output.CheckProgress;
import io.gfsieve.cli.internal.output.ClosedPipe;
import io.gfsieve.cli.internal.output.ExitCode;
import io.gfsieve.cli.internal.output.Formatter;
import io.gfsieve.cli.internal.output.RunFailure;
import io.gfsieve.cli.internal.output.Session;
import io.gfsieve.cli.internal.output.StatusLine;
import io.gfsieve.spi.CheckFormat;
import io.gfsieve.spi.CheckWriter;
import java.io.File;
import java.io.FileInputStream;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.function.Consumer;

/** {@code gfsieve check}. */
final class CheckCommand implements Command {
    private static final List<String> ONLY = List.of("irreducible");

    private static final List<String> FILE_OPTIONS = List.of("--input", "--column", "--match", "--lines");

    /** More threads than this only take memory. */
    private static final int MAX_THREADS = 256;

    @Override
    public void define(Syntax syntax) {
        syntax.describe(
                "Check polynomials: irreducible, primitive, factors, period.",
                "  gfsieve check 2 0x11b",
                "  gfsieve check 2 0x1021 --read-as normal --width 16",
                "  gfsieve check 2 --input taps.csv --column taps --expect primitive");
        Subject.defineField(syntax);
        syntax.positional("POLY", "0..*", "283, 0x11b, 'x^8+x^4+x^3+x+1', 8,4,3,1,0. Without any: standard input.")
                .path(
                        "--input",
                        "FILE|-",
                        false,
                        "Read from here: a list, a table, an array, JSON, or what gfsieve list wrote.")
                .option("--column", "NAME|N", "The column, key or array, by its name or counted from 1.")
                .option(
                        "--match",
                        "REGEX",
                        "Check what this matches in each line, or its first group. A group named width gives the width.")
                .option("--lines", "A..B", "Read only these lines of the input.")
                .choice(
                        "--read-as",
                        "NOTATION",
                        List.of(Notation.values()),
                        "The input's notation. Default: what the text or the column's name shows.")
                .option("--width", "N", "The degree, which the notations normal and reversed need.")
                .option(
                        "--variable",
                        "LETTER",
                        "Which of two letters is the variable. The other is the field's generator.")
                .flag(
                        "--strict",
                        "Exit 2 on any doubt about how the input was read, and on any skipped line that could be data.")
                .choice(
                        "--expect",
                        "WHAT",
                        Score.EXPECTATIONS,
                        "irreducible or primitive. Name each that is not, and exit 1.")
                .choice("--only", "WHAT", ONLY, "irreducible: just that verdict, with no factors and no period.")
                .option("--threads", "N", "Default: all cores. The results keep the input's order.")
                .flag("--progress", "Report progress even when standard error is no terminal.");
        EffortOptions.define(syntax);
        OutputOptions.define(syntax, true);
    }

    @Override
    public int run(Arguments arguments, Session session) {
        List<String> words = arguments.positionals();
        Field field = Subject.field(words.get(0), arguments);
        List<String> given = words.subList(1, words.size());
        for (String option : FILE_OPTIONS) {
            if (!given.isEmpty() && arguments.has(option)) {
                throw new IllegalArgumentException(
                        "give polynomials or a file to read, not both: " + option + " is for a file");
            }
        }
        if (arguments.has("--match") && arguments.has("--column")) {
            throw new IllegalArgumentException(
                    "give --match or --column, not both: a match is a polynomial, and has no columns");
        }
        if (given.isEmpty() && !arguments.has("--input") && session.isTerminal(0)) {
            throw new IllegalArgumentException("nothing to check: give a polynomial, or --input FILE");
        }
        String place = given.isEmpty() ? "line" : "argument";
        Checker checker = checker(field, arguments);
        int threads = arguments.has("--threads")
                ? arguments.count("--threads", 1)
                : Runtime.getRuntime().availableProcessors();
        Consumer<Feed> source = given.isEmpty()
                ? feed -> read(checker, arguments, session, feed)
                : feed -> InputFile.readArguments(given, checker.interpreter(), feed::add);
        CheckProgress progress = new CheckProgress(place);
        try (StatusLine status = new StatusLine(session, arguments.has("--progress"), progress::describe)) {
            OutputOptions<CheckFormat> output =
                    new OutputOptions<>(arguments, status.session(), field, CheckFormat.class);
            AssumedBase base = new AssumedBase(field, arguments, output, status::say);
            Score score = new Score(field, checker, base, arguments, status::say, place);
            try (Formatter formatter = output.open()) {
                CheckWriter writer = formatter.open(to -> output.format().openChecks(field, to));
                // Progress would draw over what is being typed.
                if (!given.isEmpty()
                        || !session.isTerminal(0)
                        || !arguments.text("--input", "-").equals("-")) {
                    status.start();
                }
                return new CheckRun(checker, score, formatter, writer, progress, session.stop())
                        .run(source, Math.min(threads, MAX_THREADS));
            }
        } catch (ClosedPipe e) {
            // Some entries were never looked at, so --expect and --strict cannot be said to hold.
            return arguments.has("--expect") || arguments.has("--strict") ? ExitCode.NOT_MET : ExitCode.DONE;
        }
    }

    private static Checker checker(Field field, Arguments arguments) {
        Interpreter interpreter = new Interpreter(
                field,
                arguments.has("--read-as") ? Notation.named(arguments.text("--read-as")) : null,
                arguments.has("--width") ? (int) arguments.number("--width", 1, Polynomial.MAX_DEGREE) : 0,
                arguments.has("--variable") ? arguments.text("--variable") : null,
                arguments.has("--base-modulus"));
        boolean only = arguments.has("--only") && ONLY.contains(arguments.choice("--only", ONLY));
        return new Checker(interpreter, EffortOptions.effort(arguments), only);
    }

    private static void read(Checker checker, Arguments arguments, Session session, Feed feed) {
        String name = arguments.text("--input", "-");
        InputFile input = new InputFile(
                checker.interpreter(),
                arguments.has("--column") ? arguments.text("--column") : null,
                arguments.has("--match") ? arguments.text("--match") : null,
                arguments.has("--lines") ? LineRange.parse(arguments.text("--lines")) : LineRange.ALL);
        try (InputStream stream = name.equals("-") ? session.in() : new FileInputStream(name)) {
            input.read(feed.watch(stream, name.equals("-") ? 0 : new File(name).length()), feed::add);
        } catch (FileNotFoundException e) {
            throw new IllegalArgumentException("cannot read " + e.getMessage(), e);
        } catch (IOException e) {
            throw RunFailure.cannot("read", name.equals("-") ? "standard input" : name, e);
        }
    }
}
