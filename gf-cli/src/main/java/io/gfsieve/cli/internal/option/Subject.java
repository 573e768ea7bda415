package io.gfsieve.cli.internal.option;

import io.gfsieve.Field;
import io.gfsieve.Notation;
import io.gfsieve.Polynomial;
import io.gfsieve.internal.errors.Limits;
import io.gfsieve.sieve.Irreducibles;
import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The field and the degrees that a command is about: {@code ORDER DEGREE}, or the paper's {@code 7^7}. */
public record Subject(Field field, int minDegree, int maxDegree) {
    public static void defineField(Syntax syntax) {
        syntax.positional("ORDER", "1", "The size of the coefficients' field: 7, 9, 3^2, 2^127-1.");
        syntax.repeatable(
                Tower.OPTION,
                "POLY",
                "For a prime-power ORDER: the polynomial over GF(p) that defines its field. Default: the Conway polynomial."
                        + " Repeat it for a tower, from the bottom up, with a letter for each level.");
        ConwayOption.define(syntax);
    }

    public static void define(Syntax syntax, boolean range) {
        defineField(syntax);
        String degree = range ? "A degree, or a range such as 1..18." : "The degree.";
        syntax.positional("DEGREE", "0..1", degree + " Without it, 7^5 or GF(7^5) means order 7 and degree 5.");
    }

    /** Reads the first one or two of the positional arguments. */
    public static Subject of(List<String> words, Arguments arguments, boolean range) {
        List<String> pair = words.size() > 1 ? words : paperSpelling(words.get(0));
        if (pair.isEmpty()) {
            throw new IllegalArgumentException(
                    "the degree is missing: give ORDER DEGREE, as in 2 8, or the paper's 2^8");
        }
        Field field = field(pair.get(0), arguments);
        String degrees = pair.get(1);
        int dots = degrees.indexOf("..");
        if (dots >= 0 && !range) {
            throw new IllegalArgumentException(
                    "degree " + degrees + " is a range, which only list, count and find take");
        }
        return dots < 0
                ? new Subject(field, degree(degrees), degree(degrees))
                : new Subject(field, degree(degrees.substring(0, dots)), degree(degrees.substring(dots + 2)));
    }

    /** The order and the degree in 7^5 or GF(7^5); nothing for any other text. */
    public static List<String> paperSpelling(String word) {
        Matcher power = Pattern.compile("(\\w+)(?:\\^|\\*\\*)(\\w+)").matcher(withoutGf(word));
        return power.matches() ? List.of(power.group(1), power.group(2)) : List.of();
    }

    public static Field field(String word, Arguments arguments) {
        BigInteger order = Arguments.integer("order", withoutGf(word));
        ConwayOption conway = new ConwayOption(arguments);
        return arguments.has(Tower.OPTION) ? Tower.of(order, word, arguments) : conway.field(order);
    }

    /** The integer that a word gives as an order, if it is one of a size that an order can have. */
    public static Optional<BigInteger> orderIn(String word) {
        try {
            return Optional.of(Notation.parseInteger(withoutGf(word)))
                    .filter(order -> order.signum() > 0 && order.bitLength() <= Limits.MAX_ORDER_BITS);
        } catch (IllegalArgumentException e) {
            return Optional.empty();
        }
    }

    private static String withoutGf(String word) {
        boolean wrapped = word.regionMatches(true, 0, "GF(", 0, 3) && word.endsWith(")");
        return wrapped ? word.substring(3, word.length() - 1).strip() : word;
    }

    private static int degree(String text) {
        return (int) Arguments.number("degree", text, 1, Polynomial.MAX_DEGREE);
    }

    public Irreducibles query() {
        return Irreducibles.over(field).degrees(minDegree, maxDegree);
    }
}
