package io.gfsieve.internal.integers;

import static java.math.BigInteger.ONE;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class LimbMontgomeryTest {
    /** From 836 bits on, a product carries along the way. */
    @Test
    void agreesWithBigIntegerAtEveryLimbBoundary() {
        Random random = new Random(7);
        IntStream.concat(IntStream.range(3, 460), IntStream.of(835, 836, 895, 896, 1791, 8192))
                .forEach(bits -> {
                    agreesModulo(ONE.shiftLeft(bits).subtract(ONE), random);
                    agreesModulo(new BigInteger(bits, random).setBit(bits - 1).setBit(0), random);
                });
    }

    /** Chains the widest factors that are allowed. It starts from -1 / radix, which is stored as n - 1, the largest value. */
    private static void agreesModulo(BigInteger n, Random random) {
        LimbMontgomery ring = new LimbMontgomery(n);
        BigInteger inverseRadix = ring.get(Arrays.copyOf(new long[] {1}, ring.zero().length), 0);
        BigInteger a = n.subtract(inverseRadix);
        BigInteger b = a;
        long[] x = ring.of(a);
        long[] y = ring.of(b);
        long[] sum = ring.zero();
        long[] difference = ring.zero();
        for (int round = 0; round < 10; round++) {
            ring.add(x, y, sum);
            ring.add(y, y, difference);
            ring.subtract(difference, sum, difference);
            ring.multiply(sum, sum, x);
            ring.multiply(difference, sum, y);
            BigInteger total = a.add(b);
            b = b.subtract(a).multiply(total).mod(n);
            a = total.pow(2).mod(n);
            assertEquals(List.of(a, b), List.of(ring.get(x, 0), ring.get(y, 0)), "modulo " + n);
            if (round == 0) {
                b = new BigInteger(n.bitLength(), random).mod(n);
                y = ring.of(b);
            }
        }
    }
}
