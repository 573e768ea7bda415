package io.gfsieve.sieve.internal.engine;

/**
 * What the sieve's primitive steps take, in nanoseconds on one core. The engines work out all their prices from this table
 * and from gf-core's. {@code gf-bench/run calibrate} measures both anew; see docs/internals/tuning.md.
 */
public enum SieveCost {
    /** For each position, to clear a segment and to read it out. */
    SWEEP(0.014),
    /** For each position and tiled factor. One OR serves a whole vector of positions. */
    TILE(0.0023),
    /** To mark a multiple in a run that fits the first-level cache. */
    MARK_IN_L1(0.57),
    /** The same in a run that fits the second-level cache. */
    MARK_IN_L2(1.2),
    /** The same in a longer run. */
    MARK_IN_MEMORY(1.7),
    /** To mark a multiple as a byte. */
    MARK_AS_BYTE(0.34),
    /** What each mark takes besides in odd characteristic, to add and unpack its offset. */
    ODD_OFFSET(0.16),
    /** For each position, to put a wheel's planes in order. */
    TRANSPOSE(0.06),
    /** To carry a survivor to another page of its orbit. */
    CARRY(1.4),
    /** The same in characteristic 2. */
    CARRY_BY_XOR(0.8),
    /** To copy a row of constant terms to another page of its orbit, or to start on a row's survivors. */
    COPY_ROW(22.0),
    /** To set a bit that is not in the cache. */
    SCATTERED_BIT(5.5),
    /** To find one set bit of a bitmap and turn it into a number. */
    EXTRACT(2.6),
    /** A step of a division over GF(2), for one of many moduli in vector registers. */
    BINARY_STEP(0.56),
    /** A product and a sum of two elements of a small field. */
    DIGIT_STEP(2.0),
    /** To store one digit of a track's step. */
    PACK_DIGIT(0.67),
    /** To make a candidate's decimal equivalent as an object, and look at it. */
    CANDIDATE(89.0),
    /** The calls and objects in the test of one polynomial that is not held in a word, beside its arithmetic. */
    TEST_START(1100.0),
    /** A product of two digits in one lane of a full row, with its share of the reductions, where p is 2. */
    BINARY_LANE(0.0027),
    /** The same where p is 3. */
    TERNARY_LANE(0.0074),
    /** The same where a lane is a double. */
    DOUBLE_LANE(0.17),
    /** The same where a lane is a long and p has up to 31 bits. */
    LONG_LANE(0.55),
    /** The same where p has up to 64 bits. */
    WIDE_LANE(3.2),
    /** To start a loop over a row, however few its lanes. */
    ROW_LOOP(4.8),
    /** To put an odd digit into its lane, or to read it out. */
    LANE_DIGIT(2.1),
    /** A product and a sum for one class, in the count by top coefficients. */
    CLASS_TERM(0.12),
    /** What a kernel loses in all before Java has compiled it. */
    WARM_UP(1.3E8);

    private final double nanos;

    SieveCost(double nanos) {
        this.nanos = nanos;
    }

    public double nanos() {
        return nanos;
    }
}
