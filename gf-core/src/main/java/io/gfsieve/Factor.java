package io.gfsieve;

/**
 * One factor of a polynomial.
 *
 * @param polynomial monic and irreducible
 * @param multiplicity how often it divides
 */
public record Factor(Polynomial polynomial, int multiplicity) {
    /** Such as {@code (x + 1)^2}. */
    @Override
    public String toString() {
        return "(" + polynomial + ")" + (multiplicity == 1 ? "" : "^" + multiplicity);
    }
}
