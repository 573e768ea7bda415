package io.gfsieve.internal.ring;

import static java.math.BigInteger.ZERO;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The remainders are built upwards from chosen quotients, so every one of them is known. */
class HalfGcdTest {
    private final Random random = new Random(7);

    @ParameterizedTest
    @ValueSource(
            strings = {
                "2",
                "3",
                "65537",
                "2^31-1",
                "2^63-25",
                "2^64-59",
                "2^255-19",
                "2:8",
                "2:13",
                "3:5",
                "2:33",
                "2:128",
                "2:130",
                "2:256",
                "2:300",
                "2^31-1:4",
                "2:8:3"
            })
    void stopsAtThePlantedRemainders(String name) {
        Ring<long[]> ring = SampleRings.named(name);
        int halved = 16;
        while (!ring.prices(halved).halvingPays(1)) {
            halved += halved / 4;
        }
        // Quotients of degree 1, as most are; and now and then a long one.
        for (int rarity : new int[] {Integer.MAX_VALUE, 12}) {
            List<long[]> remainders = planted(ring, 2 * halved, rarity);
            long[] a = remainders.get(remainders.size() - 1);
            long[] b = remainders.get(remainders.size() - 2);
            assertTrue(ring.equal(ring.monic(remainders.get(1)), ring.gcd(b, a)));
            for (int index : new int[] {1, 1 + random.nextInt(remainders.size() - 2)}) {
                int stop = index == 1 ? 0 : ring.degree(remainders.get(index));
                List<Pair<long[]>> found = HalfGcd.withCofactors(ring, b, a, stop);
                assertRow(
                        ring,
                        remainders.get(index),
                        found.get(0).upper(),
                        found.get(1).upper(),
                        b,
                        a);
                assertRow(
                        ring,
                        remainders.get(index - 1),
                        found.get(0).lower(),
                        found.get(1).lower(),
                        b,
                        a);
                assertEquals(
                        ring.degree(a) - ring.degree(remainders.get(index)),
                        ring.degree(found.get(1).lower()));
            }
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"2^64-59", "2:233"})
    void binomialsShareTheGcdOfTheirExponents(String name) {
        Ring<long[]> ring = SampleRings.named(name);
        for (int lower : new int[] {12_001, 19_990, 15_000, 7}) {
            int common =
                    BigInteger.valueOf(lower).gcd(BigInteger.valueOf(20_000)).intValue();
            assertTrue(ring.equal(binomial(ring, common), ring.gcd(binomial(ring, 20_000), binomial(ring, lower))));
        }
    }

    private static long[] binomial(Ring<long[]> ring, int degree) {
        return ring.subtract(ring.monomial(degree), ring.one());
    }

    private static void assertRow(
            Ring<long[]> ring, long[] expected, long[] remainder, long[] cofactor, long[] of, long[] modulus) {
        assertTrue(ring.equal(ring.monic(expected), ring.monic(remainder)));
        assertTrue(ring.equal(remainder, ring.remainder(ring.multiply(cofactor, of), modulus)));
    }

    /** From zero and the gcd, up to a degree. */
    private List<long[]> planted(Ring<long[]> ring, int degree, int rarity) {
        List<long[]> remainders =
                new ArrayList<>(List.of(ring.of(ZERO), SampleRings.dense(ring, random.nextInt(4), random)));
        int usual = 1 + degree / 1000;
        for (int i = 1; i < 3 || ring.degree(remainders.get(i)) < degree; i++) {
            int step = random.nextInt(rarity) == 0 ? 1 + random.nextInt(degree / 3) : 1 + random.nextInt(usual);
            remainders.add(ring.add(
                    ring.multiply(SampleRings.dense(ring, step, random), remainders.get(i)), remainders.get(i - 1)));
        }
        return remainders;
    }
}
