package io.gfsieve.internal.ring;

import static java.math.BigInteger.ONE;

import io.gfsieve.Notation;
import io.gfsieve.internal.algorithm.Irreducibility;
import io.gfsieve.internal.extension.ExtensionField;
import io.gfsieve.internal.extension.Rings;
import io.gfsieve.internal.field.FiniteField;
import io.gfsieve.internal.field.PrimeField;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.ConcurrentHashMap;

/** Rings by name, and seeded polynomials over them. */
public final class SampleRings {
    private static final Map<String, Ring<long[]>> KNOWN = new ConcurrentHashMap<>();

    private SampleRings() {}

    /** Over a prime, such as "2^31-1", or its extension by some degrees in turn, such as "2:8:3". */
    public static Ring<long[]> named(String name) {
        Ring<long[]> ring = KNOWN.get(name);
        if (ring == null) {
            ring = Rings.over(field(name));
            KNOWN.put(name, ring);
        }
        return ring;
    }

    /** A new instance, which has built no tables. */
    public static FiniteField field(String name) {
        int colon = name.lastIndexOf(':');
        if (colon < 0) {
            return new PrimeField(Notation.parseInteger(name));
        }
        Ring<long[]> base = named(name.substring(0, colon));
        long[] modulus = irreducible(base, Integer.parseInt(name.substring(colon + 1)), new Random(1));
        return new ExtensionField<>(new Poly<>(base, modulus));
    }

    public static BigInteger element(Ring<?> ring, Random random) {
        return new BigInteger(ring.order().bitLength() + 20, random).mod(ring.order());
    }

    /** A dense polynomial of exactly this degree, or zero for -1. */
    public static long[] dense(Ring<long[]> ring, int degree, Random random) {
        BigInteger[] coefficients = new BigInteger[degree + 1];
        Arrays.setAll(
                coefficients,
                i -> i < degree ? element(ring, random) : element(ring, random).max(ONE));
        return ring.ofCoefficients(coefficients);
    }

    /** A dense monic irreducible other than x. */
    public static long[] irreducible(Ring<long[]> ring, int degree, Random random) {
        while (true) {
            long[] f = ring.monic(dense(ring, degree, random));
            if (!ring.equal(f, ring.x()) && Irreducibility.isIrreducible(new Poly<>(ring, f))) {
                return f;
            }
        }
    }
}
