package io.gfsieve.internal.access;

import io.gfsieve.Field;
import io.gfsieve.Notation;
import io.gfsieve.Polynomial;
import io.gfsieve.internal.field.FiniteField;
import io.gfsieve.internal.text.NotationDetector;
import io.gfsieve.internal.text.NotationReader;
import io.gfsieve.internal.text.grammar.Doubt;
import io.gfsieve.internal.text.grammar.Elements;
import io.gfsieve.internal.text.grammar.ExpressionReader;
import io.gfsieve.internal.text.grammar.Formula;
import io.gfsieve.internal.text.grammar.NamedElements;
import io.gfsieve.internal.text.grammar.Parsed;
import io.gfsieve.internal.text.grammar.Typography;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Reads the polynomials over one field. It tells more than {@code Reading}, which is built on it: the kind of each doubt, and
 * the other readings. Immutable.
 */
public final class PolynomialReader {
    /**
     * What a text was read as.
     *
     * @param width the bits that a literal states or its hex digits fill, if the notation was not given; else 0
     * @param generator the text's name for the field's generator, or null if it uses none
     */
    public record Result(
            Polynomial polynomial,
            Notation notation,
            int width,
            List<Doubt> doubts,
            @Nullable String generator) {}

    private final Field field;
    private final FiniteField arithmetic;
    private final @Nullable String variable;

    /** With a null variable, each text shows which letter it is. */
    public PolynomialReader(Field field, @Nullable String variable) {
        this.field = field;
        this.arithmetic = Internals.arithmetic(field);
        this.variable = variable == null ? null : ExpressionReader.variable(variable);
    }

    /**
     * Reads a text in the notation that it suggests.
     *
     * @throws io.gfsieve.internal.text.NotationNeededException if no reading is the likeliest
     * @throws IllegalArgumentException if it is no polynomial
     */
    public Result read(String text) {
        return result(NotationDetector.read(arithmetic, text, variable));
    }

    /** Reads a text in a notation, with the doubts that this leaves. A width of 0 means that none was given. */
    public Result read(String text, Notation notation, int width) {
        return result(NotationReader.read(arithmetic, text, notation, width, variable));
    }

    /** The other likely readings of a text that was read with this doubt. There may be none. */
    public List<Result> alternatives(String text, Doubt doubt) {
        if (doubt == Doubt.IMAGINARY_UNIT) {
            return withImaginaryRoot(text);
        }
        String meant = doubt == Doubt.IMPLIED_ONE ? withOneAtItsEnd(text) : text;
        String letter = doubt == Doubt.VARIABLE ? read(text, Notation.POLY, 0).generator() : variable;
        List<Result> found = new ArrayList<>();
        for (Notation other : doubt.others()) {
            try {
                found.add(result(NotationReader.read(arithmetic, meant, other, 0, letter)));
            } catch (IllegalArgumentException e) {
                // Such as 089, which is not octal.
            }
        }
        return found;
    }

    /** The letter that a text has for the variable, or null if it is a number or a list. */
    public @Nullable String variableIn(String text) {
        return read(text).notation() == Notation.POLY ? ExpressionReader.variableIn(arithmetic, text) : null;
    }

    /** An expression to compute with, whose variable is the first of some names that it has, or else the last of them. */
    public Formula formula(String text, List<String> variables) {
        return new Formula(arithmetic, text, variables);
    }

    /** Whether the user has given a name to the generator of a level of this field. */
    public boolean isGenerator(String name) {
        return Elements.levelNamed(arithmetic, name) != null;
    }

    /** The doubt about a name for the generator of this field, which must be an extension; or null. */
    public @Nullable Doubt doubtAsGenerator(String name) {
        return NamedElements.doubtAsRoot(arithmetic, name);
    }

    private static String withOneAtItsEnd(String text) {
        String list = Typography.plain(text);
        int end = list.length() - ("])}>".indexOf(list.charAt(list.length() - 1)) < 0 ? 0 : 1);
        String entries = list.substring(0, end).stripTrailing();
        return entries + (entries.endsWith(",") || entries.endsWith(";") ? "1" : ",1") + list.substring(end);
    }

    /** Whether a field of this order can have the modulus i^2 + 1: the order is p^2, and p is 3 modulo 4. */
    public static boolean admitsImaginaryRoot(Field field) {
        return field.degree() == 2 && (field.characteristic().intValue() & 3) == 3;
    }

    private List<Result> withImaginaryRoot(String text) {
        if (!admitsImaginaryRoot(field)) {
            return List.of();
        }
        Field complex = Field.of(Polynomial.ofCoefficients(Field.of(field.characteristic()), 1, 0, 1));
        try {
            return List.of(new PolynomialReader(complex, variable).read(text));
        } catch (IllegalArgumentException e) {
            // The text also names this field's own modulus.
            return List.of();
        }
    }

    private Result result(Parsed parsed) {
        return new Result(
                parsed.coefficients().isEmpty()
                        ? Polynomial.of(field, parsed.decimal())
                        : Polynomial.ofCoefficients(field, parsed.coefficients()),
                parsed.notation(),
                parsed.width(),
                parsed.doubts(),
                parsed.generator());
    }
}
