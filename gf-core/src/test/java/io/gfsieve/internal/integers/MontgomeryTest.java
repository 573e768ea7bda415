package io.gfsieve.internal.integers;

import static java.math.BigInteger.ONE;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;

import java.math.BigInteger;
import java.util.Random;
import org.junit.jupiter.api.Test;

class MontgomeryTest {
    @Test
    void agreesWithBigIntegerAtEveryLimbBoundary() {
        Random random = new Random(7);
        for (int bits = 3; bits < 260; bits++) {
            BigInteger n = bits % 2 == 0
                    ? ONE.shiftLeft(bits).subtract(ONE)
                    : new BigInteger(bits, random).setBit(bits - 1).setBit(0);
            Montgomery ring = new Montgomery(n);
            for (int round = 0; round < 20; round++) {
                BigInteger a = round == 0 ? n.subtract(ONE) : new BigInteger(bits, random);
                BigInteger b = round == 0 ? a : new BigInteger(bits, random);
                long[] out = ring.zero();
                ring.multiply(ring.of(a), ring.of(b), out);
                assertArrayEquals(ring.of(a.multiply(b)), out);
                ring.add(ring.of(a), ring.of(b), out);
                assertArrayEquals(ring.of(a.add(b)), out);
                ring.subtract(ring.of(a), ring.of(b), out);
                assertArrayEquals(ring.of(a.subtract(b)), out);
            }
        }
    }
}
