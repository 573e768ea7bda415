package io.gfsieve.output.text;

import static java.math.BigInteger.ONE;

import io.gfsieve.Answer;
import io.gfsieve.Check;
import io.gfsieve.Factor;
import io.gfsieve.Polynomial;
import java.math.BigInteger;
import java.util.Locale;
import java.util.StringJoiner;
import java.util.function.Function;

/** The findings of a check, in words. */
final class Words {
    private Words() {}

    static String of(Answer answer) {
        return answer.name().toLowerCase(Locale.ROOT);
    }

    static String period(Check check) {
        Polynomial f = check.polynomial();
        boolean undefined = f.degree() < 1 || f.coefficient(0).signum() == 0;
        return check.period().map(BigInteger::toString).orElse(undefined ? "none" : "unknown");
    }

    /** Such as {@code (x + 1)^2 (x^2 + x + 1)}. */
    static String factors(Check check) {
        return product(check, " ", Factor::toString);
    }

    /** Such as {@code 3^2 * 7}. */
    static String decimalFactors(Check check) {
        return product(
                check, " * ", f -> f.polynomial().decimal() + (f.multiplicity() == 1 ? "" : "^" + f.multiplicity()));
    }

    private static String product(Check check, String times, Function<Factor, String> name) {
        Polynomial f = check.polynomial();
        if (f.degree() < 1 || check.factors().isEmpty()) {
            return f.degree() < 1 ? "none" : "unknown";
        }
        StringJoiner product = new StringJoiner(times);
        if (!f.coefficient(f.degree()).equals(ONE)) {
            product.add(f.coefficient(f.degree()).toString());
        }
        check.factors().get().forEach(factor -> product.add(name.apply(factor)));
        return product.toString();
    }

    /** The user's text with nothing in it that a terminal would obey. */
    static String printable(String text) {
        StringBuilder shown = new StringBuilder(text);
        for (int i = 0; i < text.length(); i++) {
            int type = Character.getType(text.charAt(i));
            if (type == Character.CONTROL || type == Character.FORMAT) {
                shown.setCharAt(i, Character.isWhitespace(text.charAt(i)) ? ' ' : '?');
            }
        }
        return shown.toString();
    }
}
