package io.gfsieve.sieve.internal.theory;

import static java.math.BigInteger.ONE;
import static java.math.BigInteger.TWO;
import static java.math.BigInteger.ZERO;

import io.gfsieve.Field;
import io.gfsieve.Polynomial;
import io.gfsieve.internal.algorithm.Irreducibility;
import io.gfsieve.internal.algorithm.Subfield;
import io.gfsieve.internal.integers.Deadline;
import io.gfsieve.internal.ring.Poly;
import io.gfsieve.sieve.internal.query.Query;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;

/**
 * Barren runs within a <em>row</em>: the q polynomials that differ only in their constant term. An aligned run of p^j
 * constants is a coset of a subspace over GF(p), so a condition that is linear in the constant, or a subfield, can hold
 * for all of a very long run.
 */
final class ConstantRuns {
    /** A field that is no tower has shorter runs, which do not repay the look. */
    private static final int LEAST_ROWS = 4;

    private final Query query;
    private final Field field;
    private final BigInteger p;

    private final int least;

    /** Runs shorter than {@code least} need not be looked for. */
    ConstantRuns(Query query, int least) {
        this.query = query;
        this.field = query.field();
        this.p = field.characteristic();

        this.least = least;
    }

    /** The length of an aligned barren run that holds a polynomial, or 0. Its coefficients are lowest first. */
    BigInteger barrenRun(BigInteger[] f, int[] shape) {
        // If f(x) is g(x^d), it is reducible wherever g is.
        int d = Shapes.commonDivisor(shape);
        BigInteger[] g = new BigInteger[shape[0] / d + 1];
        Arrays.setAll(g, i -> f[i * d]);
        BigInteger inSubfield = Subfield.longestRun(query.arithmetic(), least, subfield -> isBarrenIn(f, subfield));
        return inSubfield.max(g.length > 2 ? byParityOrRoot(g) : ZERO).max(barrenRows(f));
    }

    /**
     * In characteristic 2, ax^4 + bx^2 + cx + d is irreducible only if ax^3 + bx + c has just one root. A cubic over a subfield of
     * index 2 has none or three. In a tower, that holds for a long run of c, and so of whole rows.
     */
    private BigInteger barrenRows(BigInteger[] f) {
        if (!p.equals(TWO) || f.length != 5 || f[3].signum() != 0) {
            return ZERO;
        }
        Predicate<Subfield> holdsCubic =
                half -> half.index() == 2 && Arrays.stream(f, 1, 5).allMatch(half::contains);
        return Subfield.longestRun(query.arithmetic(), LEAST_ROWS, holdsCubic).multiply(field.order());
    }

    private BigInteger byParityOrRoot(BigInteger[] f) {
        int[] shape = Barren.exponents(f);
        int n = shape[0];
        Trinomials trinomials = new Trinomials(query.arithmetic());
        if (p.equals(TWO) && n % 4 == 2 && (n == 2 || Arrays.equals(shape, new int[] {n, 2, 1}))) {
            // A quadratic ax^2 + bx + c is reducible when ac / b^2 has the trace 0. Under x^n, the same trace flips the
            // parity of the number of factors that x^n + bx + c has.
            BigInteger scale = field.divide(f[2], field.multiply(f[1], f[1]));
            boolean barrenAtZero = n == 2 || trinomials.hasWrongParity(n, 1);
            Predicate<BigInteger> traceIsZero =
                    c -> field.trace(field.multiply(scale, c)).signum() == 0;
            return traceIsZero.test(f[0]) == barrenAtZero ? subspace(traceIsZero) : ZERO;
        }
        if (Shapes.isAffine(shape, Shapes.smallCharacteristic(query.arithmetic()))) {
            return affine(f);
        }
        // For n a power of p, x^(n-1) + ... + x + 1 is (x - 1)^(n-1). So the last row of a degree is one of trinomials
        // in x - 1.
        if (shape.length == n
                && Shapes.isAffine(new int[] {n}, Shapes.smallCharacteristic(query.arithmetic()))
                && Arrays.stream(f, 1, n).allMatch(f[1]::equals)) {
            return new Shapes(query.arithmetic()).isReducible(new int[] {n, n - 1}) ? field.order() : ZERO;
        }
        boolean even = shape.length == 2 && trinomials.hasWrongParity(n, shape[1], field.divide(f[shape[1]], f[n]));
        return even ? field.order() : ZERO;
    }

    /** An affine polynomial L(x) + c has a root when -c is in the image of L, which is a subspace. */
    private BigInteger affine(BigInteger[] f) {
        // The roots of a quartic differ by those of L. If L has all four in the field, they come in conjugate pairs.
        if (f.length == 5
                && Polynomial.ofCoefficients(field, List.of(f[4], f[3], f[2], f[1]))
                                .factors()
                                .size()
                        == 3) {
            return field.order();
        }
        Predicate<BigInteger> hasRoot = c -> {
            BigInteger[] moved = f.clone();
            moved[0] = c;
            return !Irreducibility.survives(Poly.ofCoefficients(query.ring(), moved), 0, 1);
        };
        return hasRoot.test(f[0]) ? subspace(hasRoot) : ZERO;
    }

    /** The greatest p^j for which a subspace holds all the elements below p^j. */
    private BigInteger subspace(Predicate<BigInteger> holds) {
        BigInteger size = ONE;
        while (size.compareTo(field.order()) < 0 && holds.test(size)) {
            Deadline.poll();
            size = size.multiply(p);
        }
        return size;
    }

    private boolean isBarrenIn(BigInteger[] f, Subfield subfield) {
        int n = f.length - 1;

        // The product of a primitive polynomial's roots generates the whole field.
        if (query.primitive() && subfield.contains(f[0]) && subfield.contains(f[n])) {
            return true;
        }
        if (n == 2 && subfield.index() == 2 && !p.equals(TWO)) {
            // The discriminant is -4a (c - b^2 / 4a), and every element of this subfield is a square.
            BigInteger half = field.divide(f[1], field.add(f[2], f[2]));
            BigInteger completed = field.subtract(f[0], field.multiply(f[2], field.multiply(half, half)));
            return subfield.contains(completed)
                    && field.pow(f[2], field.order().shiftRight(1)).equals(ONE);
        }
        // A polynomial over the subfield splits here, if its degree shares a prime with the index.
        return n % subfield.index() == 0 && Arrays.stream(f).allMatch(subfield::contains);
    }
}
