package io.gfsieve.sieve.internal.query;

import java.math.BigInteger;

/** Is told how far a run has come. */
public interface ProgressListener {
    ProgressListener NONE = (degree, examined, candidates, found) -> {};

    /**
     * Is called for each chunk that is done.
     *
     * @param examined how many of the degree's candidates are settled
     * @param found how many polynomials the run has found, in all degrees so far
     */
    void report(int degree, BigInteger examined, BigInteger candidates, long found);

    /** Is called before each report, with how many of the polynomials that the run must look at and leave out it has found. */
    default void skipped(long done, long all) {}
}
