package io.gfsieve.sieve;

import java.math.BigInteger;

/**
 * The part of a query that lies in one degree.
 *
 * @param terms the number of terms wanted, or 0 for any
 * @param from the first decimal equivalent
 * @param to the decimal equivalent after the last
 */
record Span(int degree, int terms, Candidates candidates, BigInteger from, BigInteger to) {
    /** The number of candidates. */
    BigInteger size() {
        return candidates.rank(to).subtract(candidates.rank(from));
    }

    /** The candidate so many places from the start. */
    BigInteger at(BigInteger index) {
        return candidates.at(candidates.rank(from).add(index));
    }

    /** The candidates from one index up to another, which is excluded. */
    Span slice(BigInteger start, BigInteger end) {
        return new Span(degree, terms, candidates, at(start), end.equals(size()) ? to : at(end));
    }
}
