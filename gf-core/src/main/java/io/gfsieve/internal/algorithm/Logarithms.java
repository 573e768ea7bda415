package io.gfsieve.internal.algorithm;

import static java.math.BigInteger.ONE;
import static java.math.BigInteger.ZERO;

import io.gfsieve.internal.field.FiniteField;
import io.gfsieve.internal.integers.Deadline;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Discrete logarithms, after Pohlig and Hellman. The logarithm is found a digit at a time, with a digit for each prime factor
 * of the group's order. A digit is a logarithm in the subgroup of that prime order, which takes about its square root in
 * products, by Shanks's baby steps and giant steps. Safe for many threads.
 */
public final class Logarithms {
    /** A digit for a prime of this size takes some tens of millions of products. */
    public static final int MAX_PRIME_BITS = 48;

    /** So many take 32 MB. */
    private static final int MOST_BABY_STEPS = 1 << 22;

    private final FiniteField field;
    private final BigInteger units;
    private final BigInteger generator;
    private final List<Subgroup> subgroups = new ArrayList<>();

    /** The primes are all that divide the number of non-zero elements, and none is past the limit. */
    public Logarithms(FiniteField field, BigInteger generator, List<BigInteger> primes) {
        this.field = field;
        this.units = field.order().subtract(ONE);
        this.generator = generator;
        for (BigInteger prime : primes) {
            subgroups.add(new Subgroup(prime));
        }
    }

    /** The least e of 0 or more for which the generator's e-th power is a non-zero element. */
    public BigInteger of(BigInteger element) {
        BigInteger logarithm = ZERO;
        BigInteger place = ONE;
        // The element and the generator's inverse, less the digits so far and to the power of the place.
        BigInteger rest = element;
        BigInteger unit = field.inverse(generator);
        for (Subgroup subgroup : subgroups) {
            while (units.mod(place.multiply(subgroup.order)).signum() == 0) {
                BigInteger next = place.multiply(subgroup.order);
                long digit = subgroup.logarithm(field.pow(rest, units.divide(next)));
                logarithm = logarithm.add(place.multiply(BigInteger.valueOf(digit)));
                rest = field.multiply(rest, pow(unit, digit));
                unit = field.pow(unit, subgroup.order);
                place = next;
            }
        }
        return logarithm;
    }

    private BigInteger pow(BigInteger a, long exponent) {
        return exponent == 0 ? ONE : field.pow(a, BigInteger.valueOf(exponent));
    }

    /** The elements whose order divides a prime. */
    private final class Subgroup {
        final BigInteger order;
        private final BigInteger root;
        private final BigInteger giantStep;

        /** For each of the root's first powers, its hash code above its exponent; sorted. */
        private final long[] babySteps;

        Subgroup(BigInteger order) {
            this.order = order;
            root = field.pow(generator, units.divide(order));
            babySteps = new long[Math.min(MOST_BABY_STEPS, order.sqrt().intValueExact())];
            BigInteger power = ONE;
            for (int i = 0; i < babySteps.length; i++) {
                Deadline.poll(i, units.bitLength());
                babySteps[i] = key(power) + i;
                power = field.multiply(power, root);
            }
            Arrays.sort(babySteps);
            giantStep = field.inverse(power);
        }

        private long key(BigInteger a) {
            return (long) a.hashCode() << Integer.SIZE;
        }

        long logarithm(BigInteger member) {
            BigInteger a = member;
            for (int steps = 0; ; steps++) {
                Deadline.poll(steps, units.bitLength());
                long key = key(a);
                int found = Arrays.binarySearch(babySteps, key);
                for (int i = found < 0 ? -found - 1 : found;
                        i < babySteps.length && babySteps[i] >> Integer.SIZE == key >> Integer.SIZE;
                        i++) {
                    if (pow(root, babySteps[i] - key).equals(a)) {
                        return (long) steps * babySteps.length + babySteps[i] - key;
                    }
                }
                a = field.multiply(a, giantStep);
            }
        }
    }
}
