package io.gfsieve.cli.internal.command;

import io.gfsieve.Notation;
import io.gfsieve.cli.internal.option.Rule;
import io.gfsieve.cli.internal.option.Subject;
import io.gfsieve.cli.internal.option.Syntax;
import io.gfsieve.cli.internal.option.Typed;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Puts gfsieve's words for those that other tools have taught, or that were only guessed. */
final class Synonyms {
    private static final List<String> CHECKS =
            List.of("factor", "factors", "factorise", "factorize", "test", "verify", "period");
    private static final List<String> CALCS = List.of("eval", "evaluate", "calculate", "compute");
    private static final List<String> ORDERS = List.of("--field", "--order", "--prime", "--characteristic", "-q", "-p");
    private static final List<String> DEGREES = List.of("--degree", "--degrees", "-n", "-d");
    private static final List<String> FORMATS = List.of("text", "csv", "json", "jsonl");

    /** Those whose names can mean nothing else as an option. */
    private static final List<String> NOTATIONS =
            List.of("decimal", "hex", "octal", "binary", "poly", "latex", "taps", "koopman");

    /** By the number of terms, from 2. */
    private static final List<String> SHAPES = List.of("binomial", "trinomial", "quadrinomial", "pentanomial");

    private final List<String> words = new ArrayList<>();

    /** Whether an option has come to stand twice, so that the line would fail again. */
    private boolean clashes;

    private Synonyms(Typed typed) {
        for (String word : typed.words()) {
            int equals = word.startsWith("--") ? word.indexOf('=') : -1;
            boolean parts = equals > 0 && isRewritten(word.substring(0, equals));
            words.addAll(parts ? List.of(word.substring(0, equals), word.substring(equals + 1)) : List.of(word));
        }
    }

    private static boolean isRewritten(String option) {
        return ORDERS.contains(option)
                || DEGREES.contains(option)
                || option.equals("--format")
                || option.equals("--notation");
    }

    /** The command line in gfsieve's words, if it has others. */
    static Optional<Typed> meant(Typed typed) {
        Synonyms line = new Synonyms(typed);
        List<String> before = List.copyOf(line.words);
        line.command();
        if (!Commands.NAMES.contains(line.words.get(0))) {
            return Optional.empty();
        }
        line.positionals();
        for (int i = line.words.size() - 1; i > 0; i--) {
            line.option(i);
        }
        return line.clashes || line.words.equals(before) ? Optional.empty() : Optional.of(new Typed(line.words));
    }

    /** As in {@code factor 2 POLY} and {@code conway 2 8}. */
    private void command() {
        String name = words.get(0);
        if (isIn(Rule.values(), name)) {
            words.set(0, "find");
            words.addAll(List.of("--by", name));
        } else if (CHECKS.contains(name) || CALCS.contains(name)) {
            words.set(0, CHECKS.contains(name) ? "check" : "calc");
        }
    }

    /** As in {@code list --field 2 --degree 4}. */
    private void positionals() {
        Optional<String> degree = syntax().takes("DEGREE") ? removeValue(DEGREES) : Optional.empty();
        removeValue(ORDERS).ifPresent(order -> words.add(1, order));
        if (degree.isPresent()) {
            boolean hasOrder = words.size() > 1 && !words.get(1).startsWith("-");
            words.addAll(hasOrder ? 2 : 1, hasOrder ? List.of(degree.get()) : List.of("2", degree.get()));
        }
    }

    private Optional<String> removeValue(List<String> options) {
        for (int i = 1; i + 1 < words.size(); i++) {
            if (options.contains(words.get(i))) {
                words.remove(i);
                return Optional.of(words.remove(i));
            }
        }
        return Optional.empty();
    }

    private void option(int index) {
        String word = words.get(index);
        String name = word.startsWith("--") ? word.substring(2) : "";
        String value = index + 1 < words.size() ? words.get(index + 1) : "";
        if (word.equals("--by") && (shape(value) > 0 || value.equals("primitive") || value.equals("normal"))) {
            words.remove(index);
            words.set(index, "--" + value);
            option(index);
            return;
        }
        if (isRule(name, value)) {
            // Whoever asks a list for a random polynomial wants one.
            words.set(0, words.get(0).equals("list") ? "find" : words.get(0));
            replace(index, "--by", name);
        } else if (shape(name) > 0) {
            replace(index, "--terms", Integer.toString(shape(name)));
        } else if ((name.startsWith("no-") && syntax().has("--" + name.substring(3)))
                || (name.equals("irreducible") && syntax().has("--terms"))) {
            // It asks for the default.
            words.remove(index);
        } else if (name.equals("primitive") || name.equals("irreducible")) {
            replace(index, "--expect", name);
        } else if (FORMATS.contains(name)) {
            replace(index, "--format", name);
        } else if (NOTATIONS.contains(name) && !syntax().has("--read-as")) {
            replace(index, "--notation", name);
        } else if ((word.equals("--format") || word.equals("-f"))
                && Stream.of(value.split(",", -1)).allMatch(item -> isIn(Notation.values(), item))) {
            replace(index, "--notation");
        } else if (word.equals("--notation") && FORMATS.contains(value)) {
            replace(index, "--format");
        }
    }

    /** Whether an option stands for {@code --by}. With a value, or over a field that has no Conway polynomials, it means something else. */
    private boolean isRule(String name, String next) {
        boolean hasValue = !next.isEmpty() && !next.startsWith("-");
        if (!name.equals("conway")) {
            return isIn(Rule.values(), name) && !(hasValue && words.get(0).equals("list"));
        }
        boolean overExtension = words.size() > 3
                && !words.get(2).startsWith("-")
                && Subject.orderIn(words.get(1))
                        .filter(order -> !order.isProbablePrime(20))
                        .isPresent();
        return !overExtension && !(hasValue && Subject.orderIn(next).isEmpty());
    }

    /** The number of terms that a word names, or 0. */
    private static int shape(String word) {
        int index = SHAPES.indexOf(word.replaceFirst("s$", ""));
        return index < 0 ? 0 : index + 2;
    }

    /** Puts an option in place of a word, if the command has it. */
    private void replace(int index, String... option) {
        if (syntax().has(option[0])) {
            clashes |= words.contains(option[0]) && !option[0].equals("--notation");
            words.remove(index);
            words.addAll(index, List.of(option));
        }
    }

    private Syntax syntax() {
        return Commands.syntax(words.get(0));
    }

    private static boolean isIn(Object[] values, String name) {
        return Stream.of(values).anyMatch(value -> value.toString().equals(name));
    }
}
