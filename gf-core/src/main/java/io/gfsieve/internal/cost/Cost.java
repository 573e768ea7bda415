package io.gfsieve.internal.cost;

/**
 * The measured times of the simplest steps of the arithmetic. A <em>price</em> is an estimate of a time, made by counting
 * these steps. Where there are two ways to one answer, the one with the lower price runs.
 *
 * <p>{@code gf-bench/run calibrate} measures the numbers and rewrites them here. Nothing is measured at run time, so one
 * build makes the same choices on every machine.
 */
public enum Cost {
    /** The calls and small arrays around a loop: one step of Euclid's algorithm on very short polynomials. */
    CALL(25.7),
    /** One product within a sum, modulo a prime below 2^31. */
    SMALL_TERM(0.378),
    /** Reducing and storing one such sum. */
    SMALL_SUM(5.16),
    /** One product within many sums that are kept in doubles, several to an instruction. */
    DOUBLE_TERM(0.0945),
    /** One product of two words, to 128 bits, within a sum. */
    WORD_TERM(1.24),
    /** Reducing and storing one such sum, modulo a prime of one word. */
    WORD_SUM(10.7),
    /** Reducing a sum modulo a prime of k limbs, for each of the (k + 2)^2 pairs of limbs that take part. */
    LIMB_PAIR(3.07),
    /** One product within a sum, by a look-up in a table of powers. */
    TABLE_TERM(0.657),
    /** One point at one level of a Fourier transform. */
    TRANSFORM_POINT(0.585),
    /** Over GF(2), the product of two words. */
    CARRYLESS_PRODUCT(18.5),
    /** Over GF(2), adding four rows of a table of multiples to one word of a product. */
    COMB_WORD(0.25),
    /** Over GF(2), shifting one word and adding it to another. */
    SHIFTED_WORD(0.682),
    /** Over GF(2), adding one word to another in a loop that becomes vector code. */
    VECTOR_WORD(0.114),
    ;

    private final double nanos;

    Cost(double nanos) {
        this.nanos = nanos;
    }

    /** The nanoseconds of one step. */
    public double nanos() {
        return nanos;
    }
}
