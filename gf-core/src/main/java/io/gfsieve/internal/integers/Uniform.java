package io.gfsieve.internal.integers;

import static java.math.BigInteger.ONE;

import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.random.RandomGenerator;

/** Uniform random integers. Only {@code nextLong} is drawn on, so a seed's results do not depend on the JDK. */
public final class Uniform {
    private Uniform() {}

    /** An integer from 0 up to a positive bound, which is excluded. Draws that reach it, fewer than half, are thrown away. */
    public static BigInteger below(BigInteger bound, RandomGenerator random) {
        int bits = bound.subtract(ONE).bitLength();
        ByteBuffer bytes = ByteBuffer.allocate((bits / Long.SIZE + 1) * Long.BYTES);
        while (true) {
            bytes.clear();
            while (bytes.hasRemaining()) {
                bytes.putLong(random.nextLong());
            }
            BigInteger value = new BigInteger(1, bytes.array()).shiftRight(Byte.SIZE * bytes.capacity() - bits);
            if (value.compareTo(bound) < 0) {
                return value;
            }
        }
    }

    /** So many digits of a base, highest first, of which the first is not 0. */
    public static List<BigInteger> digits(int count, BigInteger base, RandomGenerator random) {
        List<BigInteger> digits =
                new ArrayList<>(List.of(below(base.subtract(ONE), random).add(ONE)));
        while (digits.size() < count) {
            Deadline.poll(digits.size(), base.bitLength());
            digits.add(below(base, random));
        }
        return digits;
    }
}
