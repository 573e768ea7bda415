package io.gfsieve.sieve.internal.engine;

/** How long the pieces of a run should take, in nanoseconds unless they say otherwise. These suit people, not machines, and are not calibrated. */
public final class Waits {
    /** Tests this short are over before another engine could start, so no other is priced. */
    static final double NEGLIGIBLE = 3e6;

    /** Chunks of about this length keep all threads busy, and let a run stop at once. */
    static final double CHUNK = 3e7;

    /** A chunk may take this long if it needs that to fill a row of lanes. */
    static final double LONGEST_CHUNK = 1e9;

    /** The same where a limit may leave most of the last chunk unread. */
    static final double LONGEST_LIMITED_CHUNK = 1.5e8;

    /** A first result within this time feels immediate. */
    public static final double FIRST_RESULT = 3e8;

    /** Decimation this short is done before the first result. Of a longer one, this is the second chunk's share. */
    static final double FIRST_SHARE = 2.5e8;

    /** The shares grow up to this, beside which a chunk's own tests are a small waste. */
    static final double LONGEST_SHARE = 1.6e9;

    /** A search tries each number of terms for this long, if a polynomial can be built instead. */
    public static final double BEFORE_BUILDING = 4e7;

    /** So few candidates are looked at in less time than it takes to plan a count by their top coefficients. */
    public static final double FEW_TO_COUNT = 1 << 22;

    private Waits() {}
}
