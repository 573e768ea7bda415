package io.gfsieve.cli.internal.option;

import io.gfsieve.Field;
import io.gfsieve.Polynomial;
import io.gfsieve.internal.access.Internals;
import io.gfsieve.internal.access.PolynomialReader;
import io.gfsieve.internal.integers.Radix;
import java.math.BigInteger;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Builds the field of the {@code --base-modulus} options, from the bottom up. */
final class Tower {
    static final String OPTION = "--base-modulus";

    private Tower() {}

    /** With several moduli, the letter of each names its root. One alone leaves every letter free, and is mostly written in x. */
    static Field of(BigInteger order, String word, Arguments arguments) {
        List<String> texts = arguments.all(OPTION);
        Field field = Field.of(Field.characteristicOf(order));
        int whole = Radix.highestPosition(order, field.order());
        for (int level = 0; level < texts.size(); level++) {
            String text = texts.get(level);
            Polynomial modulus = arguments.polynomial(OPTION, field, text);
            String fault = fault(modulus.degree(), whole / field.degree(), level, texts.size());
            if (fault != null) {
                throw new IllegalArgumentException(
                        OPTION + " " + (level == 0 ? modulus : text) + " does not fit order " + word + ": " + fault);
            }
            field = texts.size() == 1 ? Field.of(modulus) : level(modulus, text);
        }
        return field;
    }

    private static Field level(Polynomial modulus, String text) {
        try {
            return Internals.lettered(modulus, new PolynomialReader(modulus.field(), null).variableIn(text));
        } catch (IllegalArgumentException e) {
            throw new IllegalArgumentException(OPTION + " " + text + ": " + e.getMessage(), e);
        }
    }

    /** What is wrong with a level's degree, given what the degrees from there up must multiply to; or null. */
    private static @Nullable String fault(int degree, int left, int level, int levels) {
        if (left == 1) {
            return level == 0
                    ? "a prime order needs none"
                    : "the moduli before it make that order already, and ORDER is the top field's";
        }
        if (levels == 1) {
            return degree == left ? null : "it must have degree " + left;
        }
        boolean isTop = level == levels - 1;
        if (isTop ? degree == left : degree > 1 && left % degree == 0) {
            return null;
        }
        return "it has degree " + Math.max(0, degree) + ", and "
                + (isTop ? "must have degree " : "its degree must be above 1 and divide ") + left
                + (degree < 2 && level > 0
                        ? "; the letters of the moduli before it are their roots, so it needs a letter of its own"
                        : "");
    }
}
