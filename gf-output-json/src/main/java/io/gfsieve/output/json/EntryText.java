package io.gfsieve.output.json;

import static java.math.BigInteger.ONE;

import io.gfsieve.Field;
import io.gfsieve.Notation;
import io.gfsieve.Polynomial;
import io.gfsieve.spi.Output;
import java.math.BigInteger;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.StringJoiner;

/** The text of a listing's entries. No value needs escaping, so it is put together without a generator. */
final class EntryText {
    static final String DECIMAL = "decimal";
    static final String DEGREE = "degree";
    static final String COEFFICIENTS = "coefficients";
    static final String POLYNOMIAL = "polynomial";
    static final List<String> STANDARD = List.of(DECIMAL, DEGREE, COEFFICIENTS, POLYNOMIAL);
    private static final BigInteger LARGEST_EXACT_DOUBLE = ONE.shiftLeft(53);

    private final List<String> keys;
    private final String space;
    private final String quote;

    EntryText(Field field, Output output, boolean spaced) {
        Set<String> chosen = new LinkedHashSet<>();
        for (String key : output.option("fields")
                .map(list -> List.of(list.split(",", -1)))
                .orElse(STANDARD)) {
            chosen.add(STANDARD.contains(key.strip()) ? key.strip() : notationKey(key.strip()));
        }
        output.notations().forEach(notation -> chosen.add(notationKey(notation.toString())));
        keys = List.copyOf(chosen);
        space = spaced ? " " : "";
        quote = field.order().compareTo(LARGEST_EXACT_DOUBLE) > 0 ? "\"" : "";
    }

    private static String notationKey(String name) {
        try {
            Notation notation = Notation.named(name);
            return notation == Notation.POLY ? POLYNOMIAL : notation.toString();
        } catch (IllegalArgumentException e) {
            throw new IllegalArgumentException("a field is degree, polynomial or a notation: " + e.getMessage(), e);
        }
    }

    List<String> keys() {
        return keys;
    }

    /** What comes before the value of a key. */
    String label(int index) {
        return (index == 0 ? "{" : "," + space) + '"' + keys.get(index) + "\":" + space;
    }

    String entry(Polynomial f) {
        StringBuilder entry = new StringBuilder();
        for (int i = 0; i < keys.size(); i++) {
            entry.append(label(i)).append(value(keys.get(i), f));
        }
        return entry.append('}').toString();
    }

    private String value(String key, Polynomial f) {
        if (key.equals(DEGREE)) {
            return Integer.toString(f.degree());
        }
        if (key.equals(COEFFICIENTS)) {
            return "[" + coefficients(f, f.degree(), 0) + "]";
        }
        Notation notation = key.equals(POLYNOMIAL) ? Notation.POLY : Notation.named(key);
        return notation.supports(f) ? '"' + notation.format(f) + '"' : "null";
    }

    /** The coefficients from one exponent down to another. */
    String coefficients(Polynomial f, int highest, int lowest) {
        StringJoiner list = new StringJoiner("," + space);
        for (int exponent = highest; exponent >= lowest; exponent--) {
            list.add(quote + f.coefficient(exponent) + quote);
        }
        return list.toString();
    }

    String comma() {
        return "," + space;
    }
}
