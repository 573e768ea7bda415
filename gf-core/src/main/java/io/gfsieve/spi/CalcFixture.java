package io.gfsieve.spi;

import io.gfsieve.Field;
import io.gfsieve.Polynomial;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Expressions with their values, perhaps modulo a polynomial. Immutable. */
public final class CalcFixture {
    private final Field field;
    private final @Nullable Polynomial modulus;
    private final List<String> expressions;
    private final List<Polynomial> values;

    private CalcFixture(Field field, @Nullable Polynomial modulus, List<String> expressions, List<Polynomial> values) {
        if (expressions.size() != values.size()) {
            throw new IllegalArgumentException(
                    "there are " + expressions.size() + " expressions and " + values.size() + " values");
        }
        if (!Stream.concat(values.stream(), Stream.ofNullable(modulus))
                .allMatch(f -> f.field().equals(field))) {
            throw new IllegalArgumentException("the values and the modulus must be over the fixture's own " + field);
        }
        if (modulus != null && modulus.degree() < 1) {
            throw new IllegalArgumentException("the modulus " + modulus + " is a constant");
        }
        this.field = field;
        this.modulus = modulus;
        this.expressions = List.copyOf(expressions);
        this.values = List.copyOf(values);
    }

    /**
     * A value for each expression, with no modulus.
     *
     * @throws IllegalArgumentException if their numbers differ, or a value is over another field
     */
    public static CalcFixture of(Field field, List<String> expressions, List<Polynomial> values) {
        return new CalcFixture(field, null, expressions, values);
    }

    /** The same fixture, saying that its values are remainders modulo a polynomial of degree 1 or more over the same field. */
    public CalcFixture withModulus(Polynomial divisor) {
        return new CalcFixture(field, Objects.requireNonNull(divisor), expressions, values);
    }

    /** The field of the coefficients. */
    public Field field() {
        return field;
    }

    /** The modulus, if there is one. It may be reducible. */
    public Optional<Polynomial> modulus() {
        return Optional.ofNullable(modulus);
    }

    /** The expressions as the user typed them. They may hold any character. */
    public List<String> expressions() {
        return expressions;
    }

    /** The values, in the order of the expressions. */
    public List<Polynomial> values() {
        return values;
    }
}
