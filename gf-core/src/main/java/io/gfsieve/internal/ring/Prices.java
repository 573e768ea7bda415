package io.gfsieve.internal.ring;

/**
 * What the arithmetic modulo one polynomial costs, in the unit of {@link io.gfsieve.internal.cost.Cost}. The algorithms
 * choose their steps by these, so a wrong price costs time and never makes an answer wrong.
 *
 * @param multiply a product of two residues, reduced
 * @param square the square of a residue, reduced
 * @param euclid the passes of Euclid's algorithm on the modulus and a residue, a step at a time
 * @param steps starting those passes, which a half-gcd does not spare
 * @param row adding a multiple of one residue to a sum, as {@link Ring#linearMap} does for each coefficient
 */
public record Prices(double multiply, double square, double euclid, double steps, double row) {
    /** By the number of cofactors: {@link HalfGcd} halves a run whose steps would cost more than so many products. */
    private static final double[] HALVED_FROM = {5, 2, 1.75};

    /** Each time that the steps' price doubles beside a product's, the half-gcd takes so many products more. */
    private static final double PRODUCTS_PER_LEVEL = 3;

    boolean halvingPays(int cofactors) {
        return euclid > HALVED_FROM[cofactors] * multiply;
    }

    /** The greatest common divisor of the modulus and a residue. */
    public double gcd() {
        double least = HALVED_FROM[0] * multiply;
        return steps
                + (halvingPays(0)
                        ? least + PRODUCTS_PER_LEVEL * multiply * Math.log(euclid / least) / Math.log(2)
                        : euclid);
    }
}
