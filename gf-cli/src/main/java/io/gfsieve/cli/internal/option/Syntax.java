package io.gfsieve.cli.internal.option;

import java.io.File;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;

/** What a command takes. {@link Picocli} makes the parser, the help and the completions from it. */
public final class Syntax {
    /**
     * An option, whose last name is its longest.
     *
     * @param type boolean for a flag, and an array if it may be repeated
     * @param choices the values that the shell can complete, if there is a fixed set
     */
    record Option(List<String> names, String label, Class<?> type, String help, List<String> choices) {}

    /** The arity is "1", "0..1" or "0..*". */
    record Positional(String label, String arity, String help) {}

    final String name;
    final List<String> description = new ArrayList<>();
    final List<Positional> positionals = new ArrayList<>();
    final List<Option> options = new ArrayList<>();

    public Syntax(String name) {
        this.name = name;
    }

    public Syntax describe(String summary, String... examples) {
        description.add(summary);
        description.addAll(List.of(examples));
        return this;
    }

    /** The arity is "1", "0..1" or "0..*". */
    public Syntax positional(String label, String arity, String help) {
        positionals.add(new Positional(label, arity, help));
        return this;
    }

    /** Names are separated by a space. */
    public Syntax flag(String names, String help) {
        return add(names, "", boolean.class, help, List.of());
    }

    public Syntax option(String names, String label, String help) {
        return add(names, label, String.class, help, List.of());
    }

    /** An option with a fixed set of values, which the shell can complete. */
    public Syntax choice(String name, String label, List<?> values, String help) {
        List<String> choices = new ArrayList<>();
        for (Object value : values) {
            choices.add(value.toString());
        }
        return add(name, label, String.class, help, choices);
    }

    /** An option whose value is a path, which the shell can complete. */
    public Syntax path(String names, String label, boolean repeatable, String help) {
        return add(names, label, repeatable ? File[].class : File.class, help, List.of());
    }

    public Syntax repeatable(String name, String label, String help) {
        return add(name, label, String[].class, help, List.of());
    }

    /** The options that every command has. */
    public Syntax common() {
        return flag("-v --verbose", "Log which method was chosen, and show stack traces.")
                .flag("-h --help", "Show this help.");
    }

    /** Whether there is an option of this name. */
    public boolean has(String option) {
        return options.stream().anyMatch(known -> known.names.contains(option));
    }

    /** Whether there is a positional argument of this name. */
    public boolean takes(String label) {
        return positionals.stream().anyMatch(known -> known.label.equals(label));
    }

    private Syntax add(String names, String label, Class<?> type, String help, List<String> choices) {
        options.add(new Option(List.of(names.split(" ", -1)), label, type, help, choices));
        return this;
    }

    /**
     * Reads the words after the command's name, if they are plain: each option is a word of its own and is spelt in full, no
     * other word begins with a hyphen, and nothing is missing or too much. All other lines are left to picocli, which reads
     * plain ones alike, but takes a fifth of a short run to start.
     */
    public Optional<Arguments> readPlain(List<String> words, Consumer<String> warnings) {
        Map<String, List<String>> given = new HashMap<>();
        List<String> values = new ArrayList<>();
        for (int i = 0; i < words.size(); i++) {
            if (!words.get(i).startsWith("-")) {
                values.add(words.get(i));
            } else if (!take(words, i, given)) {
                return Optional.empty();
            } else {
                i += given.getOrDefault(words.get(i), List.of()).isEmpty() ? 0 : 1;
            }
        }
        long least = 0;
        long most = 0;
        List<String> labels = new ArrayList<>();
        for (Positional positional : positionals) {
            least += positional.arity.equals("1") ? 1 : 0;
            most += positional.arity.endsWith("*") ? Integer.MAX_VALUE : 1;
            labels.add(positional.label);
        }
        return values.size() < least || values.size() > most
                ? Optional.empty()
                : Optional.of(new Arguments(labels, values, given, warnings));
    }

    /** Notes the option at an index under each of its names, with its value. False if it is not plain. */
    private boolean take(List<String> words, int index, Map<String, List<String>> given) {
        String word = words.get(index);
        for (Option option : options) {
            if (option.names.contains(word) && (option.type.isArray() || !given.containsKey(word))) {
                List<String> values = given.getOrDefault(word, new ArrayList<>());
                if (option.type != boolean.class) {
                    if (index + 1 == words.size() || words.get(index + 1).startsWith("-")) {
                        return false;
                    }
                    values.add(words.get(index + 1));
                }
                for (String alias : option.names) {
                    given.put(alias, values);
                }
                return true;
            }
        }
        return false;
    }
}
