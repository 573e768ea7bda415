package io.gfsieve.sieve.internal.engine;

import io.gfsieve.sieve.internal.sieve.Geometry;

/**
 * The sizes of the pieces in which work is done. With small ones, a small case reaches the code that large ones use.
 *
 * @param segment the positions that the sieve strikes at a time
 * @param chunk the most positions in a thread's unit of work
 * @param leastSkip the fewest barren candidates worth skipping, which costs a new start of the sieve
 */
public record Sizes(int segment, int chunk, int leastSkip) {
    /** A chunk of 1 MB takes milliseconds: long beside handing it over, short beside a person's patience. */
    public static final Sizes STANDARD = new Sizes(Geometry.SEGMENT, 1 << 23, 1 << 10);

    /** An amount that goes with the standard sizes, in proportion to these. */
    public double scaled(double amount) {
        return amount * chunk / STANDARD.chunk;
    }
}
