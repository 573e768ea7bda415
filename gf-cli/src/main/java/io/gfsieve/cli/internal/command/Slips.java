package io.gfsieve.cli.internal.command;

import io.gfsieve.cli.internal.option.Arguments;
import io.gfsieve.cli.internal.option.Subject;
import io.gfsieve.cli.internal.option.Typed;
import io.gfsieve.cli.internal.option.Typos;
import io.gfsieve.internal.errors.Messages;
import io.gfsieve.internal.integers.Primes;
import io.gfsieve.internal.integers.Radix;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.UnmatchedArgumentException;

/** The usual slips in a command line. For each it finds the command that was probably meant, and never runs it. */
record Slips(Typed typed) {
    private static final String RANGE = "([0-9]{1,6})(?:[-:,–]|\\.\\.\\.|\\.\\.=)([0-9]{1,6})";

    IllegalArgumentException unknownCommand(String word) {
        List<String> names = new ArrayList<>(Commands.NAMES);
        names.addAll(List.of("help", "--version"));
        Optional<Typed> meant =
                Synonyms.meant(typed).or(() -> Typos.nearest(word, names).map(name -> typed.replacing(word, name)));
        return new IllegalArgumentException(
                "unknown command " + Messages.quote(word) + "; the commands are " + String.join(", ", Commands.NAMES)
                        + meant.map(Typed::asQuestion).orElse(""));
    }

    /** For a line that the parser has refused. */
    Optional<Typed> unparsed(ParameterException e) {
        return Synonyms.meant(typed)
                .or(() -> e instanceof UnmatchedArgumentException words ? unmatched(words) : Optional.empty());
    }

    /** For words that the command does not take. */
    private Optional<Typed> unmatched(UnmatchedArgumentException e) {
        CommandSpec command = e.getCommandLine().getCommandSpec();
        Optional<Typed> rejoined = rejoined();
        if (rejoined.isPresent()) {
            return rejoined;
        }
        String word = e.getUnmatched().isEmpty() ? "" : e.getUnmatched().get(0);
        if (command.name().equals("calc")
                && word.matches("-[^-].*")
                && !typed.words().contains("--")) {
            // An expression with a minus in front goes last, after the mark that ends the options.
            List<String> words = new ArrayList<>(typed.words());
            words.removeAll(e.getUnmatched());
            words.add("--");
            words.addAll(e.getUnmatched());
            return Optional.of(new Typed(words));
        }
        int equals = word.indexOf('=') < 0 ? word.length() : word.indexOf('=');
        List<String> names = new ArrayList<>(command.subcommands().keySet());
        command.options().forEach(option -> names.add(option.longestName()));
        return Typos.nearest(word.substring(0, equals), names)
                .map(name -> typed.replacing(word, name + word.substring(equals)))
                .filter(meant -> !meant.words().equals(typed.words()))
                .or(() -> extraWord(command, word));
    }

    /** The line with its polynomials whole again, if the shell has split any. */
    private Optional<Typed> rejoined() {
        return Optional.of(typed.rejoined())
                .filter(joined -> joined.words().size() < typed.words().size());
    }

    /** As in {@code list 2 1 4} and {@code field 2 8 0x11b}. */
    private Optional<Typed> extraWord(CommandSpec command, String word) {
        List<String> words = typed.words();
        if (words.size() < 4 || !words.get(3).equals(word) || word.startsWith("-")) {
            return Optional.empty();
        }
        List<String> meant = new ArrayList<>(words);
        if (command.findOption("--modulus") != null && !words.contains("--modulus")) {
            meant.add(3, "--modulus");
            return Optional.of(new Typed(meant));
        }
        meant.remove(3);
        return range(command.name(), words.get(2) + "-" + word).map(range -> {
            meant.set(2, range);
            return new Typed(meant);
        });
    }

    /** For a command that has refused its arguments. */
    Optional<Typed> refused(String command, Arguments arguments, IllegalArgumentException refusal) {
        // A plugin may be named like a notation, and then the refusal has another cause.
        boolean formatExists = arguments.has("--format")
                && !String.valueOf(refusal.getMessage()).matches("(?s)unknown (format|notation).*");
        return (formatExists ? Optional.<Typed>empty() : Synonyms.meant(typed)).or(() -> misplaced(command, arguments));
    }

    private Optional<Typed> misplaced(String command, Arguments arguments) {
        List<String> words = arguments.positionals();
        if (words.isEmpty()) {
            return Optional.empty();
        }
        String order = words.get(0);
        if (command.equals("check")) {
            return new CheckSlips(typed, arguments).withOrder();
        }
        if (command.equals("calc")) {
            return rejoined();
        }
        if (words.size() > 1) {
            return range(command, words.get(1)).map(range -> typed.replacing(words.get(1), range));
        }
        if (!arguments.takes("DEGREE")
                || arguments.has("--base-modulus")
                || !Subject.paperSpelling(order).isEmpty()) {
            return Optional.empty();
        }
        // The degree is missing, so an order such as 256 stands for order 2 and degree 8.
        return Subject.orderIn(order)
                .flatMap(size -> Primes.baseOfPower(size)
                        .filter(p -> !p.equals(size) || command.equals("field"))
                        .map(p -> typed.replacing(
                                order, p.toString(), Integer.toString(Radix.highestPosition(size, p)))));
    }

    /** A range in another spelling, unless it is also a difference that is a degree. */
    private static Optional<String> range(String command, String degrees) {
        Matcher ends = Pattern.compile(RANGE).matcher(degrees);
        boolean isRange = List.of("list", "count", "find").contains(command)
                && ends.matches()
                && Integer.parseInt(ends.group(1)) <= Integer.parseInt(ends.group(2));
        return isRange ? Optional.of(ends.group(1) + ".." + ends.group(2)) : Optional.empty();
    }
}
