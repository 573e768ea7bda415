package io.gfsieve.sieve.internal.theory;

import static java.math.BigInteger.ZERO;

import io.gfsieve.internal.integers.LongIntegers;
import java.math.BigInteger;

/** The decimal equivalents from one up to another, which is excluded. */
record Interval(BigInteger from, BigInteger to) {
    static final Interval EMPTY = new Interval(ZERO, ZERO);

    /** The interval between two multiples of a size that holds a value. */
    static Interval aligned(BigInteger value, BigInteger size) {
        BigInteger from = value.subtract(LongIntegers.remainder(value, size));
        return new Interval(from, from.add(size));
    }

    BigInteger length() {
        return to.subtract(from);
    }
}
