package io.gfsieve.internal.ring.dense;

import static java.math.BigInteger.ONE;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.gfsieve.internal.field.Coefficients;
import io.gfsieve.internal.field.GraeffePowers;
import io.gfsieve.internal.ring.Powers;
import io.gfsieve.internal.ring.Ring;
import io.gfsieve.internal.ring.SampleRings;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class DenseShortcutsTest {
    private final Random random = new Random(4);

    /** Products that just pass a size of transform, and parts of products into which the rest may wrap. */
    @ParameterizedTest
    @CsvSource({"3, 512", "2^61-1, 384", "2^255-19, 128", "3:5, 192"})
    void anyPartOfAProductIsTheSchoolbookOne(String name, int size) {
        Ring<long[]> ring = SampleRings.named(name);
        Coefficients field = ring.field().coefficients();
        assertTrue(DensePrices.transformsPay(field, size, size, 0, 2 * size, 2 * size, false, false));
        for (int past : new int[] {0, 1, 2, size / 16, size / 16 + 1, size}) {
            for (int shorter : new int[] {size, size / 2, past + 1}) {
                long[] a = SampleRings.dense(ring, 2 * size + past - shorter, random);
                long[] b = SampleRings.dense(ring, shorter - 1, random);
                int terms = 2 * size + past;
                long[] product = field.product(a, b, 0, terms);
                for (int[] part :
                        new int[][] {{0, terms}, {past, 2 * size}, {0, size}, {size, terms}, {1, terms + 3}}) {
                    assertArrayEquals(
                            field.range(product, part[0], part[1]),
                            new Multiplier(field, b, true).times(a, part[0], part[1]));
                }
            }
        }
    }

    @ParameterizedTest
    @MethodSource("io.gfsieve.internal.ring.dense.DenseRingTest#primes")
    void graeffesStepsGiveWhatSquaringDoes(String name) {
        DenseRing ring = (DenseRing) SampleRings.named(name);
        for (int n : new int[] {1, 2, 3, 8, 33, 70, 131}) {
            long[] monic = ring.monic(SampleRings.dense(ring, n - n % 2, random));
            long[] f = n % 2 == 0 ? monic : ring.add(ring.shifted(monic, 1), ring.of(BigInteger.valueOf(n % 3)));
            for (BigInteger exponent : new BigInteger[] {
                ONE,
                BigInteger.valueOf(n),
                BigInteger.valueOf(2L * n + 1),
                new BigInteger(n > 40 ? 12 : 70, random).add(ONE)
            }) {
                assertArrayEquals(
                        Powers.byWindows(ring.modulo(f), ring.remainder(ring.x(), f), exponent),
                        ring.trimmed(GraeffePowers.of(ring.kernel(), f, exponent)));
            }
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"7", "3:2", "2:70", "65537:2", "2^89-1:5", "1031:2:3", "101:2:3"})
    void conjugatesArePowers(String name) {
        Ring<long[]> ring = SampleRings.named(name);
        long[] a = SampleRings.dense(ring, 4, random);
        BigInteger[] expected = ring.coefficients(a);
        Arrays.setAll(expected, i -> ring.field().pow(expected[i], ring.field().characteristic()));
        assertArrayEquals(expected, ring.coefficients(ring.conjugated(a)));
    }
}
