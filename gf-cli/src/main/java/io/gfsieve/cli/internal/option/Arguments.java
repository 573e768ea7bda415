package io.gfsieve.cli.internal.option;

import io.gfsieve.Field;
import io.gfsieve.Notation;
import io.gfsieve.Polynomial;
import io.gfsieve.internal.access.PolynomialReader;
import io.gfsieve.internal.text.NotationNeededException;
import io.gfsieve.internal.text.grammar.Doubt;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.function.Consumer;

/**
 * What the user typed, read into values. An error names the argument that it is about.
 *
 * @param labels the names of the command's positional arguments
 * @param given the values of each option that was given, under each of its names; none for a flag
 */
public record Arguments(
        List<String> labels, List<String> positionals, Map<String, List<String>> given, Consumer<String> warnings) {

    /** The polynomial that an argument gives. Any doubt about it is said. */
    public Polynomial polynomial(String name, Field field, String text) {
        PolynomialReader reader = new PolynomialReader(field, null);
        PolynomialReader.Result read;
        try {
            read = reader.read(text);
        } catch (NotationNeededException e) {
            throw new IllegalArgumentException(name + ": " + e.advising("write it as a sum of powers of x"), e);
        } catch (IllegalArgumentException e) {
            throw new IllegalArgumentException(name + ": " + e.getMessage(), e);
        }
        StringJoiner doubts = new StringJoiner("; and ");
        for (Doubt doubt : read.doubts()) {
            StringBuilder message = new StringBuilder(doubt.reason());
            for (PolynomialReader.Result other : reader.alternatives(text, doubt)) {
                if (doubt == Doubt.IMAGINARY_UNIT) {
                    message.append("; for the other reading give --base-modulus 'i^2+1'");
                } else if (!other.polynomial().equals(read.polynomial())) {
                    message.append("; for the other reading write '" + other.polynomial() + "'");
                }
            }
            doubts.add(message);
        }
        if (doubts.length() > 0) {
            doubt(name + " " + text + " was read as " + read.notation() + " (" + read.polynomial() + "), but "
                    + doubts);
        }
        return read.polynomial();
    }

    /** Whether an option was given. */
    public boolean has(String option) {
        return given.containsKey(option);
    }

    /** Whether the command has a positional argument of this name. */
    public boolean takes(String label) {
        return labels.contains(label);
    }

    /** Says a doubt about how an argument was read: a warning, and under --strict an error. */
    public void doubt(String message) {
        if (has("--strict")) {
            throw new IllegalArgumentException(message);
        }
        warnings.accept(message);
    }

    /** Every value that a repeatable option was given. */
    public List<String> all(String option) {
        return given.getOrDefault(option, List.of());
    }

    /** The items of an option that takes a list with commas. */
    public List<String> items(String option) {
        List<String> items = new ArrayList<>();
        for (String value : all(option)) {
            for (String item : value.split(",", -1)) {
                items.add(item.strip());
            }
        }
        return items;
    }

    /** The value of an option that was given. */
    public String text(String option) {
        return all(option).get(0);
    }

    public String text(String option, String byDefault) {
        return has(option) ? text(option) : byDefault;
    }

    public BigInteger integer(String option) {
        return integer(option, text(option));
    }

    public long number(String option, long min, long max) {
        return number(option, text(option), min, max);
    }

    /** The value of an option that was given, as an int of at least this. */
    public int count(String option, int least) {
        return (int) number(option, least, Integer.MAX_VALUE);
    }

    /** The choice that an option names, or the first if it was not given. */
    public <T> T choice(String option, List<T> choices) {
        return has(option) ? choice(option, text(option), choices) : choices.get(0);
    }

    public static BigInteger integer(String name, String text) {
        try {
            return Notation.parseInteger(text);
        } catch (IllegalArgumentException e) {
            throw new IllegalArgumentException(name + ": " + e.getMessage(), e);
        }
    }

    public static long number(String name, String text, long min, long max) {
        BigInteger value = integer(name, text);
        if (value.compareTo(BigInteger.valueOf(min)) < 0 || value.compareTo(BigInteger.valueOf(max)) > 0) {
            throw new IllegalArgumentException(
                    name + " " + text + " is out of range: it must be from " + min + " to " + max);
        }
        return value.longValue();
    }

    public static <T> T choice(String name, String text, List<T> choices) {
        StringJoiner all = new StringJoiner(", ");
        for (T choice : choices) {
            if (choice.toString().equalsIgnoreCase(text)) {
                return choice;
            }
            all.add(choice.toString());
        }
        throw new IllegalArgumentException(name + " '" + text + "' is unknown; the choices are " + all);
    }
}
