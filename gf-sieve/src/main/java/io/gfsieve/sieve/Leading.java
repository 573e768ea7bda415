package io.gfsieve.sieve;

import java.util.Locale;

/** Which leading coefficients a query covers. */
public enum Leading {
    /** 1 alone. */
    MONIC,
    /** All but 1. */
    NON_MONIC,
    /** Every non-zero one. */
    ALL;

    /** The name as the command line spells it. */
    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
