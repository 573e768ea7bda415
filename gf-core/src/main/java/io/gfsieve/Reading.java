package io.gfsieve;

import io.gfsieve.internal.access.PolynomialReader;
import io.gfsieve.internal.errors.Messages;
import io.gfsieve.internal.text.NotationNeededException;
import io.gfsieve.internal.text.grammar.Doubt;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A polynomial read from text whose notation was not given, with the notation that was taken and any doubt about it.
 * No implied bit is ever assumed: {@code 0x1021} is read as written, with degree 12.
 */
public final class Reading {
    private final PolynomialReader.Result result;

    private Reading(PolynomialReader.Result result) {
        this.result = result;
    }

    /**
     * Reads a polynomial in the notation that its text suggests. Of two letters, the variable is the last letter of
     * the first term that has one, and the other is the root of the field's modulus. But α, ω and F.1 are that root
     * beside x, and, if they have no exponent, beside any letter that is likelier to be the variable.
     *
     * @throws IllegalArgumentException if it is no polynomial, or no reading is clearly the likeliest
     */
    public static Reading of(Field field, String text) {
        return detect(field, text, null);
    }

    /**
     * As {@link #of(Field, String)}, given which letter is the variable.
     *
     * @throws IllegalArgumentException also if the variable is not a name, such as {@code y} or {@code x_1}
     */
    public static Reading of(Field field, String text, String variable) {
        return detect(field, text, Objects.requireNonNull(variable));
    }

    private static Reading detect(Field field, String text, @Nullable String variable) {
        try {
            return new Reading(new PolynomialReader(field, variable).read(text));
        } catch (NotationNeededException e) {
            // An internal type is not for callers to see.
            throw new IllegalArgumentException(e.getMessage(), e);
        }
    }

    /** The polynomial, for callers who cannot be told of a doubt: a reading that is only a guess is refused. */
    static Polynomial unambiguous(Field field, String text) {
        PolynomialReader.Result read = of(field, text).result;
        for (Doubt doubt : read.doubts()) {
            boolean refused = switch (doubt) {
                // Where i^2 + 1 cannot be the modulus, i is likely just the caller's name for the root.
                case IMAGINARY_UNIT -> PolynomialReader.admitsImaginaryRoot(field);
                // Callers may rely on the rule of the first term for any other letter.
                case VARIABLE -> "x".equalsIgnoreCase(read.generator());
                default -> doubt.isGuess();
            };
            if (refused) {
                throw new IllegalArgumentException(Messages.quote(text) + " is ambiguous: " + doubt.reason());
            }
        }
        return read.polynomial();
    }

    /** The polynomial that was read. */
    public Polynomial polynomial() {
        return result.polynomial();
    }

    /** The notation in which it was read. */
    public Notation notation() {
        return result.notation();
    }

    /** Why the text might mean something else, such as "it could be binary", with every reason. Show it to the user. */
    public Optional<String> doubt() {
        return result.doubts().stream().map(Doubt::reason).reduce((first, next) -> first + "; and " + next);
    }
}
