package io.gfsieve.internal.text.grammar;

import io.gfsieve.Notation;
import java.util.List;

/** The kinds of text that have a second likely reading, each with the notations that give it. */
public enum Doubt {
    BINARY_DIGITS("it could be binary", Notation.BINARY),
    LEADING_ZERO("its leading 0 could mean octal or hex", Notation.OCTAL, Notation.HEX),
    HEX_DIGITS("it could be hex", Notation.HEX),
    /** No notation gives the other reading, since the digits are gone. */
    TRAILING_ZEROS("a spreadsheet may have turned its last digits to zeros"),
    /** The other readings need the width. */
    IMPLIED_BIT("such values often leave a bit implied"),
    NO_ZERO_EXPONENT("as exponents it would have no constant term", Notation.EXPONENTS, Notation.SOBOL),
    HEX_TAPS("it could be two polynomials or more, since taps are written in decimal"),
    FIRST_IS_ZERO("it starts with 0, so it could be ascending", Notation.ASCENDING),
    LAST_IS_ONE("it would be monic if it were ascending", Notation.ASCENDING),
    /** The other reading is that of the list with a 1 at its end. */
    IMPLIED_ONE("it could be ascending, with the leading 1 implied", Notation.ASCENDING),
    ONE_AND_ZERO("it could be exponents", Notation.EXPONENTS, Notation.SOBOL),
    /** Read as a product of polynomials, each given by its decimal equivalent. */
    INTEGER_PRODUCT("it could be a product of integers, not of polynomials", Notation.DECIMAL),
    /** Read as a product of integers. */
    POLYNOMIAL_PRODUCT("it could be a product of polynomials, not of integers", Notation.POLY),
    /** To get the other reading, write the integers modulo p. */
    NUMBERED_ELEMENT("its integers were taken as numbered elements, where an algebra system would reduce them"),
    REDUCED_HEX("its integers were reduced, as its algebra system does, and one that is not in decimal could be the"
            + " number of an element"),
    /** The other reading is in the same notation. */
    VARIABLE("the letter that was taken for the field's generator could be the variable", Notation.POLY),
    LEVEL_LETTER("x was taken for the variable, and is also the letter of a level of the tower"),
    HEX_LETTER("the capital that was taken for the field's generator could be a hex digit, which needs 0x before it"),
    /** The other reading is over the field with that modulus, if there is one. */
    IMAGINARY_UNIT("i usually stands for a root of i^2+1, and the root of this field's modulus is not one"),
    CONWAY_ROOT("Sage's name for the generator means a root of the Conway polynomial, and this field has another"
            + " modulus"),
    PRIMITIVE_ALPHA("a power of alpha usually means a power of a primitive element, and the root of this field's"
            + " modulus is not known to be one"),
    LINE_BREAK("a line ends between two factors, so it could be two polynomials");

    private final String reason;

    @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable
    private final List<Notation> others;

    Doubt(String reason, Notation... others) {
        this.reason = reason;
        this.others = List.of(others);
    }

    /** The doubt as a clause, which can follow "but" in a message. */
    public String reason() {
        return reason;
    }

    /** The notations in which the text may have been meant. */
    public List<Notation> others() {
        return others;
    }

    /** Whether the doubt is gone once the text is known to be in a notation. */
    public boolean isSettledBy(Notation notation) {
        return switch (this) {
            case REDUCED_HEX,
                    VARIABLE,
                    LEVEL_LETTER,
                    HEX_LETTER,
                    IMAGINARY_UNIT,
                    CONWAY_ROOT,
                    PRIMITIVE_ALPHA,
                    LINE_BREAK -> false;
            case NUMBERED_ELEMENT -> notation != Notation.ALGEBRAIC;
            default -> true;
        };
    }

    /** Whether the reading that was taken is never likelier than another, so that it must not be used without a warning. */
    public boolean isGuess() {
        return switch (this) {
            case NO_ZERO_EXPONENT, FIRST_IS_ZERO, LAST_IS_ONE, ONE_AND_ZERO, REDUCED_HEX -> true;
            default -> false;
        };
    }
}
