package io.gfsieve.internal.algorithm;

import static java.math.BigInteger.ONE;

import io.gfsieve.internal.extension.Rings;
import io.gfsieve.internal.field.Coefficients;
import io.gfsieve.internal.field.FiniteField;
import io.gfsieve.internal.integers.Deadline;
import io.gfsieve.internal.integers.Primes;
import io.gfsieve.internal.ring.Poly;
import io.gfsieve.internal.ring.Ring;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * An element of a known degree n over GF(p). Take a prime r = kn + 1, and a root of unity z of order r. The non-zero
 * residues modulo r fall into n classes of k, one of which is the n-th powers. A Gauss period is the sum of z^t over one
 * class. If the powers of p reach every class, the n periods are conjugates, and a basis of GF(p^n).
 *
 * <p>A power of the first period is kept as a weight for each class, and one for z^0. Multiplying by the period then takes
 * k additions for each weight. The traces of its powers are a sequence whose recurrence is the minimal polynomial.
 */
final class GaussPeriod {
    private final FiniteField primeField;
    private final int r;
    private final int n;

    /** For each n-th power h, and each class i, the class of p^i - h. The last "class" is the residue 0. */
    private final int[][] sources;

    private GaussPeriod(FiniteField primeField, int r, int n) {
        this.primeField = primeField;
        this.n = n;
        this.r = r;
        long p = primeField.order().mod(BigInteger.valueOf(r)).longValue();
        int[] powers = nthPowers(r, n);
        int[] classOf = new int[r];
        classOf[0] = n;
        int[] members = new int[n + 1];
        for (int i = 0; i < n; i++) {
            Deadline.poll(i, powers.length);
            members[i] = i == 0 ? 1 : (int) (members[i - 1] * p % r);
            for (int h : powers) {
                classOf[(int) ((long) members[i] * h % r)] = i;
            }
        }
        sources = new int[powers.length][];
        for (int t = 0; t < powers.length; t++) {
            Deadline.poll(t, n);
            sources[t] = new int[n + 1];
            int h = powers[t];
            Arrays.setAll(sources[t], i -> classOf[Math.floorMod(members[i] - h, r)]);
        }
    }

    /**
     * An irreducible polynomial whose degree is a power of a prime other than the characteristic. If the field's own degree
     * has that prime too, the period's degree is higher by as much, so that it has the wanted one over the field.
     */
    static <P> Poly<P> minimalPolynomial(Ring<P> ring, int prime, int degree) {
        FiniteField field = ring.field();
        int shared = Primes.powerIn(field.dimension(), prime);
        int n = Math.multiplyExact(degree, shared);
        return new GaussPeriod(field.primeField(), modulus(field.characteristic(), prime, n), n)
                .minimalPolynomial(ring, shared);
    }

    /**
     * The least prime r = kn + 1 modulo which p is no prime-th power. As p is a prime other than that one, such r have a
     * positive density (Chebotarev), and k is seldom above a few tens.
     */
    private static int modulus(BigInteger p, int prime, int n) {
        for (int r = n + 1; ; r = Math.addExact(r, n)) {
            BigInteger modulus = BigInteger.valueOf(r);
            if (Primes.isPrime(modulus, Deadline.NEVER)
                    && p.modPow(BigInteger.valueOf((r - 1) / prime), modulus).compareTo(ONE) > 0) {
                return r;
            }
        }
    }

    private static int[] nthPowers(int r, int n) {
        return IntStream.range(1, r)
                .map(t -> BigInteger.valueOf(t)
                        .modPow(BigInteger.valueOf(n), BigInteger.valueOf(r))
                        .intValue())
                .distinct()
                .limit((r - 1) / n)
                .toArray();
    }

    /** The periods of a lower degree for the same r, as elements of a field that holds them. Each is the last one's p-th power. */
    private <P> List<BigInteger> shorterPeriods(Ring<P> ring, int degree) {
        FiniteField field = ring.field();
        List<BigInteger> periods = new ArrayList<>(List.of(field.negate(ONE)));
        if (degree > 1) {
            Poly<?> f = new GaussPeriod(primeField, r, degree).minimalPolynomial(Rings.over(primeField), 1);
            periods.set(0, new Embeddings<>(f, ring).roots().get(0));
        }
        while (periods.size() < degree) {
            periods.add(field.pow(periods.get(periods.size() - 1), primeField.order()));
        }
        return periods;
    }

    /** The minimal polynomial over a field that shares a subfield of this degree with the period's. */
    private <P> Poly<P> minimalPolynomial(Ring<P> ring, int shared) {
        FiniteField field = ring.field();
        Coefficients kernel = primeField.coefficients();
        List<BigInteger> periods = shorterPeriods(ring, shared);
        BigInteger degree = BigInteger.valueOf(n / shared).mod(primeField.order());
        BigInteger[] traces = new BigInteger[2 * n / shared];
        long[] weights = kernel.shifted(kernel.pack(ONE), n);
        for (int j = 0; j < traces.length; j++) {
            // The trace of the i-th period is the shorter one of the same place, counted round and round.
            long[] sums = kernel.zeros(shared);
            for (int i = 0; i < n; i += shared) {
                kernel.add(sums, 0, weights, i, shared);
            }
            traces[j] = primeField.multiply(degree, kernel.get(weights, n));
            for (int i = 0; i < shared; i++) {
                traces[j] = field.add(traces[j], field.multiply(kernel.get(sums, i), periods.get(i)));
            }
            weights = kernel.gatheredSums(weights, sources);
        }
        return Recurrences.ofSequence(ring, traces);
    }
}
