package io.gfsieve.sieve;

import java.util.Locale;

/** How a query is answered. The answer is the same for all. */
public enum Method {
    /** Whichever the cost model expects to be quickest; a count or a skip is calculated where it can be. */
    AUTO,
    /** The algorithm exactly as the paper gives it: every product, in one bitmap of the whole degree. For small degrees. */
    PAPER,
    /** The fast sieve, and never a formula. In a window too short to be worth every block, what is left is tested. */
    SIEVE,
    /** A test of each candidate. */
    TEST;

    /** The name as the command line spells it. */
    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
