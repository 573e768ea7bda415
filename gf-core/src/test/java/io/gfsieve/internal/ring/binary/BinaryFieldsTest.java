package io.gfsieve.internal.ring.binary;

import static java.math.BigInteger.ONE;
import static java.math.BigInteger.ZERO;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import io.gfsieve.internal.ring.Modulus;
import io.gfsieve.internal.ring.Ring;
import io.gfsieve.internal.ring.SampleRings;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Polynomials over extensions of GF(2), on each side of every size of slot. The moduli are dense. */
class BinaryFieldsTest {
    private final Random random = new Random(3);

    /** The longest are halved before they are combed. */
    @ParameterizedTest
    @ValueSource(ints = {2, 7, 8, 9, 16, 17, 20, 21, 63, 64, 65, 128, 129, 192, 193, 256, 257, 571})
    void productsAgreeWithTheSchoolbook(int bits) {
        Ring<long[]> ring = SampleRings.named("2:" + bits);
        int perLeaf = BinaryComb.MAX_WORDS * Long.SIZE / (bits > 20 ? Math.max(bits, Long.SIZE) : bits <= 8 ? 8 : 16);
        for (int[] lengths : new int[][] {{1, 9}, {4, 6}, {5, 5}, {7, 23}, {33, 130}, {perLeaf + 3, perLeaf + 9}}) {
            BigInteger[] a = elements(ring, lengths[0]);
            BigInteger[] b = elements(ring, lengths[1]);
            BigInteger[] product = ring.coefficients(ring.multiply(ring.ofCoefficients(a), ring.ofCoefficients(b)));
            assertEquals(a.length + b.length - 1, product.length);
            for (int k = product.length - 1; k >= 0; k -= 1 + random.nextInt(1 + a.length / 8)) {
                BigInteger sum = ZERO;
                for (int i = Math.max(0, k - b.length + 1); i <= Math.min(k, a.length - 1); i++) {
                    sum = sum.xor(BinarySchoolbook.product(a[i], b[k - i]));
                }
                assertEquals(BinarySchoolbook.remainder(sum, ring.field().modulus()), product[k], "term " + k);
            }
        }
    }

    /** A modulus changes to its matrix after some squares. */
    @ParameterizedTest
    @ValueSource(strings = {"2:2", "2:8", "2:33", "2:128", "2:190", "2:256", "2:300", "2:8:3"})
    void repeatedSquaresAreProductsAndDivisions(String name) {
        Ring<long[]> ring = SampleRings.named(name);
        for (int n : new int[] {4, 5, 16, 23}) {
            long[] f = SampleRings.dense(ring, n, random);
            Modulus<long[]> modulus = ring.modulo(f);
            List<long[]> squares = new ArrayList<>(List.of(ring.x()));
            while (squares.size() < 60) {
                long[] last = squares.get(squares.size() - 1);
                squares.add(ring.remainder(ring.multiply(last, last.clone()), f));
                assertArrayEquals(squares.get(squares.size() - 1), modulus.square(last));
            }
            assertArrayEquals(
                    ring.remainder(ring.monomial(4 * n + 3), f), modulus.pow(ring.x(), BigInteger.valueOf(4L * n + 3)));
        }
    }

    /** Some have every bit set, and none is zero. */
    private BigInteger[] elements(Ring<long[]> ring, int count) {
        BigInteger[] elements = new BigInteger[count];
        Arrays.setAll(
                elements,
                i -> random.nextInt(4) == 0
                        ? ring.order().subtract(ONE)
                        : SampleRings.element(ring, random).max(ONE));
        return elements;
    }
}
