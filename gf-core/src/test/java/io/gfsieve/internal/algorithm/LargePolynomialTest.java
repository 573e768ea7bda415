package io.gfsieve.internal.algorithm;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.gfsieve.internal.integers.Factored;
import io.gfsieve.internal.integers.GroupOrders;
import io.gfsieve.internal.ring.Modulus;
import io.gfsieve.internal.ring.Poly;
import io.gfsieve.internal.ring.Ring;
import io.gfsieve.internal.ring.SampleRings;
import java.math.BigInteger;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.TreeMap;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The algorithms against their definitions, which use nothing but powers and gcds. */
class LargePolynomialTest {
    private final Random random = new Random(9);

    @ParameterizedTest
    @CsvSource({
        "2, 150, 60",
        "3, 40, 150",
        "5, 30, 100",
        "65537, 24, 40",
        "2^61-1, 7, 20",
        "3:2, 20, 60",
        "2:4, 20, 60",
        "1031:2, 6, 12"
    })
    void testsAgreeWithTheDefinition(String name, int maxDegree, int rounds) {
        Ring<long[]> ring = SampleRings.named(name);
        for (int round = 0; round < rounds; round++) {
            int n = 2 + random.nextInt(maxDegree);
            long[] f = round % 4 == 0 ? SampleRings.irreducible(ring, n, random) : SampleRings.dense(ring, n, random);
            int least = leastFactorDegree(ring, f);
            int depth = random.nextInt(least);
            int blocks = 1 + random.nextInt(n / 2);
            assertEquals(least == n, Irreducibility.isIrreducible(new Poly<>(ring, f)));
            assertEquals(least > blocks, Irreducibility.survives(new Poly<>(ring, f), depth, blocks));
        }
    }

    /** The last degrees that a walk tries, and factors whose degrees all divide the whole. */
    @ParameterizedTest
    @CsvSource({"2, 70", "3, 33", "65537, 12", "2:4, 14"})
    void seesFactorsOfTheHighestDegrees(String name, int degree) {
        Ring<long[]> ring = SampleRings.named(name);
        long[] a = SampleRings.irreducible(ring, degree, random);
        long[] ab = ring.multiply(a, SampleRings.irreducible(ring, degree, random));
        for (long[] f : List.of(
                ab,
                ring.multiply(a, a),
                ring.multiply(ab, SampleRings.irreducible(ring, degree, random)),
                ring.multiply(ab, SampleRings.irreducible(ring, degree + 1, random)))) {
            assertFalse(Irreducibility.isIrreducible(new Poly<>(ring, f)));
        }
    }

    @ParameterizedTest
    @CsvSource({"2, 90", "3, 30", "65537, 30", "2:8, 30"})
    void rabinsTestSeesFactorsWhoseDegreesDivideTheWhole(String name, int n) {
        Ring<long[]> ring = SampleRings.named(name);
        for (int parts : new int[] {1, 2, 3, 5, 4}) {
            long[] f = ring.one();
            while (ring.degree(f) < n) {
                f = ring.multiply(
                        f,
                        SampleRings.irreducible(ring, Math.min(n - ring.degree(f), (n + parts - 1) / parts), random));
            }
            DegreeWalk<long[]> walk = new DegreeWalk<>(new Frobenius<>(ring, f), n / 2);
            walk.skipTo(5);
            assertEquals(parts == 1, Irreducibility.passesRabin(f, walk, 5));
        }
    }

    @ParameterizedTest
    @CsvSource({
        "2, 40, 8",
        "3, 24, 8",
        "7, 12, 8",
        "65537, 14, 3",
        "2^89-1, 3, 2",
        "3:2, 8, 6",
        "2:3, 12, 6",
        "2:33, 3, 2",
        "1031:2, 3, 2"
    })
    void recoversKnownFactors(String name, int maxDegree, int rounds) {
        Ring<long[]> ring = SampleRings.named(name);
        for (int round = 0; round < rounds; round++) {
            Map<BigInteger, Integer> factors = new TreeMap<>();
            long[] f = SampleRings.dense(ring, 0, random);
            int degree = 1;
            for (int i = 0; i < 7; i++) {
                degree = random.nextBoolean() ? degree : 1 + random.nextInt(maxDegree);
                long[] factor = SampleRings.irreducible(ring, degree, random);
                for (int times = round % 2 == 0 || i % 3 > 0 ? 1 : 2 + random.nextInt(7); times > 0; times--) {
                    f = ring.multiply(f, factor);
                    factors.merge(ring.decimal(factor), 1, Integer::sum);
                }
            }
            assertEquals(factors, Factoring.of(new Poly<>(ring, f)));
        }
    }

    @Tag("long")
    @ParameterizedTest
    @CsvSource({
        "2, 1500",
        "3, 500",
        "65537, 200",
        "2^31-1, 100",
        "2^64-59, 60",
        "2^255-19, 24",
        "3:2, 200",
        "2:13, 60",
        "2:64, 16",
        "2^31-1:2, 16"
    })
    void factorsOfLongPolynomialsAreIrreducibleAndMultiplyBack(String name, int degree) {
        Ring<long[]> ring = SampleRings.named(name);
        for (int round = 0; round < 3; round++) {
            long[] f = SampleRings.dense(ring, degree + round, random);
            long[] product = ring.one();
            for (Map.Entry<BigInteger, Integer> entry :
                    Factoring.of(new Poly<>(ring, f)).entrySet()) {
                Poly<long[]> factor = Poly.of(ring, entry.getKey());
                assertEquals(factor.degree(), leastFactorDegree(ring, factor.raw()));
                assertTrue(Irreducibility.isIrreducible(factor));
                product = ring.multiply(product, factor.pow(entry.getValue()).raw());
            }
            assertTrue(ring.equal(ring.monic(f), product));
        }
    }

    @ParameterizedTest
    @CsvSource({"2, 70", "3, 30", "65537, 21", "2^61-1, 9", "2:8, 12"})
    void jumpsTracesAndLongPowersAreWhatSquaringGives(String name, int n) {
        Ring<long[]> ring = SampleRings.named(name);
        long[] f = SampleRings.dense(ring, n, random);
        long[] a = SampleRings.dense(ring, n - 1, random);
        Modulus<long[]> modulus = ring.modulo(f);
        Frobenius<long[]> frobenius = new Frobenius<>(ring, f);
        int far = 10 * n + 1;
        long[] power = ring.x();
        long[] trace = ring.of(BigInteger.ZERO);
        for (int i = 0; i < far; i++) {
            power = modulus.pow(power, ring.order());
            trace = ring.add(a, modulus.pow(trace, ring.order()));
        }
        assertTrue(ring.equal(power, frobenius.conjugate(far)));
        assertTrue(ring.equal(trace, frobenius.trace(a, far)));
        BigInteger exponent = new BigInteger(n * ring.order().bitLength(), random);
        assertTrue(ring.equal(modulus.pow(a, exponent), LongPowers.pow(frobenius, a, exponent)));
    }

    @ParameterizedTest
    @CsvSource({"2, 72", "3, 12", "7, 1", "13, 6", "65537, 4", "2^31-1, 2", "3:2, 4", "2:8, 6", "1031:2, 2"})
    void periodsAreTheLeastPowersThatGiveOne(String name, int n) {
        Ring<long[]> ring = SampleRings.named(name);
        GroupOrders orders = new GroupOrders(Duration.ofMinutes(1), List.of());
        Factored units =
                orders.fully(ring.field().characteristic(), ring.field().dimension() * n);
        for (int round = 0; round < 12; round++) {
            long[] f = ring.multiply(SampleRings.irreducible(ring, n, random), SampleRings.dense(ring, 0, random));
            Modulus<long[]> modulus = ring.modulo(f);
            long[] x = modulus.reduce(ring.x());
            BigInteger order = units.value();
            for (BigInteger prime : units.primes()) {
                while (order.mod(prime).signum() == 0 && ring.equal(ring.one(), modulus.pow(x, order.divide(prime)))) {
                    order = order.divide(prime);
                }
            }
            Periods<long[]> periods = new Periods<>(new Poly<>(ring, f));
            assertEquals(Optional.of(order), periods.period(orders));
            assertEquals(Optional.of(order.equals(units.value())), periods.isPrimitive(orders));
        }
    }

    @ParameterizedTest
    @CsvSource({"2^89-1:2, 2", "2^61-1:5, 4", "65537:3, 3", "2^31-1:2:3, 5"})
    void powersOfTheCharacteristicGiveWhatSquaringDoes(String name, int n) {
        Ring<long[]> ring = SampleRings.named(name);
        long[] f = SampleRings.dense(ring, n, random);
        Modulus<long[]> modulus = ring.modulo(f);
        for (long[] a : List.of(ring.x(), SampleRings.dense(ring, n - 1, random))) {
            PrimePowers<long[]> powers = new PrimePowers<>(new Frobenius<>(ring, f));
            assertTrue(ring.equal(modulus.pow(a, ring.order().shiftRight(1)), powers.halfPower(a)));
            assertTrue(ring.equal(modulus.pow(ring.x(), ring.order()), powers.conjugate()));
        }
    }

    /** Rabin's test ends the walk if one factor is left, and must not if there are more. */
    @ParameterizedTest
    @CsvSource({"2, 400", "3, 150"})
    void largeFactorsAreToldApart(String name, int degree) {
        Ring<long[]> ring = SampleRings.named(name);
        for (int[] degrees :
                new int[][] {{degree}, {3, degree}, {degree, degree}, {9, degree / 2, degree / 2, degree}}) {
            Map<BigInteger, Integer> factors = new TreeMap<>();
            long[] f = ring.one();
            for (int each : degrees) {
                long[] factor = SampleRings.irreducible(ring, each, random);
                f = ring.multiply(f, factor);
                factors.put(ring.decimal(factor), 1);
            }
            assertEquals(factors, Factoring.of(new Poly<>(ring, f)));
        }
    }

    private static int leastFactorDegree(Ring<long[]> ring, long[] f) {
        Modulus<long[]> modulus = ring.modulo(f);
        long[] power = ring.x();
        for (int d = 1; 2 * d <= ring.degree(f); d++) {
            power = modulus.pow(power, ring.order());
            if (ring.degree(ring.gcd(f, ring.subtract(power, ring.x()))) > 0) {
                return d;
            }
        }
        return ring.degree(f);
    }
}
