package io.gfsieve.internal.algorithm;

import static java.math.BigInteger.ONE;

import io.gfsieve.internal.field.FiniteField;
import io.gfsieve.internal.integers.Deadline;
import io.gfsieve.internal.integers.SplitMix64;
import io.gfsieve.internal.integers.Uniform;
import io.gfsieve.internal.ring.Poly;
import io.gfsieve.internal.ring.Ring;
import java.math.BigInteger;
import java.util.List;
import java.util.random.RandomGenerator;

/** The roots that a polynomial has in its own field of coefficients. */
public final class Roots {
    private Roots() {}

    /** The distinct roots of a non-zero polynomial, ascending. They are those of its gcd with x^q - x, which splits. */
    public static <P> List<BigInteger> of(Poly<P> f) {
        Ring<P> ring = f.ring();
        if (f.degree() == 0) {
            return List.of();
        }
        Poly<P> linear = f.gcd(f.with(ring.subtract(new Frobenius<>(ring, f.raw()).conjugate(1), ring.x())));
        return Factoring.of(linear).keySet().stream()
                .map(factor -> ring.field().negate(factor.subtract(ring.order())))
                .sorted()
                .toList();
    }

    /** In characteristic 2 every element is a square. */
    public static boolean isSquare(FiniteField field, BigInteger a) {
        return a.signum() == 0 || !field.order().testBit(0) || field.isSquare(a);
    }

    /** The lesser square root of a square. */
    public static <P> BigInteger sqrt(Ring<P> ring, BigInteger square) {
        FiniteField field = ring.field();
        BigInteger q = field.order();
        if (square.signum() == 0 || !q.testBit(0)) {
            return field.pow(square, q.shiftRight(1));
        }
        BigInteger root = q.testBit(1) ? field.pow(square, q.add(ONE).shiftRight(2)) : cipolla(ring, square);
        return root.min(field.negate(root));
    }

    /** Where t^2 - a is no square, x^2 + 2t·x + a is irreducible, and x has the norm x^(q+1) = a. Half of all t will do. */
    private static <P> BigInteger cipolla(Ring<P> ring, BigInteger a) {
        FiniteField field = ring.field();
        RandomGenerator random = new SplitMix64(0);
        while (true) {
            Deadline.poll();
            BigInteger t = Uniform.below(field.order(), random);
            if (!isSquare(field, field.subtract(field.multiply(t, t), a))) {
                Frobenius<P> powers =
                        new Frobenius<>(ring, ring.ofCoefficients(new BigInteger[] {a, field.add(t, t), ONE}));
                return ring.decimal(powers.modulus().multiply(ring.x(), powers.halfPower(ring.x())));
            }
        }
    }
}
