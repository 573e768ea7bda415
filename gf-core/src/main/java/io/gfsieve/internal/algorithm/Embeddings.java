package io.gfsieve.internal.algorithm;

import static java.math.BigInteger.ZERO;

import io.gfsieve.internal.integers.Deadline;
import io.gfsieve.internal.integers.SplitMix64;
import io.gfsieve.internal.integers.Uniform;
import io.gfsieve.internal.ring.Modulus;
import io.gfsieve.internal.ring.Poly;
import io.gfsieve.internal.ring.Ring;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.random.RandomGenerator;

/**
 * The roots, in a larger field L, of a polynomial f that is irreducible over a field K. L is built on K in one or more
 * steps, so the base-q digits of its elements are coordinates over K, and an element also reads as a polynomial over K.
 *
 * <p>One root is split off by Berlekamp's traces. For a random b in L, the polynomial that sums b^(q^i)·x^(q^i) takes a
 * random value of K at each root. Those values can be tied, as they are at the roots r and c·r of a binomial, so a random
 * constant of K is added. The values at any two roots are then independent, and a gcd that collects half of all values
 * parts those roots about every other time. The powers of x are taken over K, where they are cheap, and only the smaller
 * part is followed.
 */
public final class Embeddings<K, L> {
    private final Ring<K> base;
    private final Ring<L> large;
    private final Poly<K> f;
    private final int dimension;
    private final RandomGenerator random = new SplitMix64(0);

    /** The degree of f must divide that of the large ring's field over K. */
    public Embeddings(Poly<K> f, Ring<L> large) {
        this.base = f.ring();
        this.large = large;
        this.f = f.monic();
        this.dimension = large.field().dimension() / base.field().dimension();
    }

    /** All the roots, ascending. */
    public List<BigInteger> roots() {
        L factor = large.ofCoefficients(f.coefficients());
        List<K> columns = f.degree() > 1 ? frobeniusColumns() : List.of();
        while (large.degree(factor) > 1) {
            L trace = large.add(randomTrace(columns), large.of(Uniform.below(base.order(), random)));
            Modulus<L> modulus = large.modulo(factor);
            L split = Factoring.halfZero(
                    large,
                    modulus,
                    large.remainder(trace, factor),
                    base.field(),
                    a -> modulus.pow(a, base.order().shiftRight(1)));
            L part = large.gcd(factor, split);
            if (large.degree(part) > 0 && large.degree(part) < large.degree(factor)) {
                factor = 2 * large.degree(part) <= large.degree(factor) ? part : large.quotient(factor, part);
            }
        }
        return withConjugates(large.field().negate(large.coefficients(factor)[0]));
    }

    /** All the roots, ascending, when one is known. */
    public List<BigInteger> withConjugates(BigInteger root) {
        return conjugates(root, f.degree()).stream().sorted().toList();
    }

    private List<BigInteger> conjugates(BigInteger element, int count) {
        List<BigInteger> conjugates = new ArrayList<>(List.of(element));
        for (int i = 1; i < count; i++) {
            Deadline.poll();
            conjugates.add(large.field().pow(conjugates.get(i - 1), base.order()));
        }
        return conjugates;
    }

    /** Column j has, as its i-th coefficient, that of x^j in x^(q^i) modulo f, for each i below L's dimension. */
    private List<K> frobeniusColumns() {
        int n = f.degree();
        Frobenius<K> frobenius = new Frobenius<>(base, f.raw());
        BigInteger[][] rows = new BigInteger[n][];
        K power = base.x();
        for (int i = 0; i < n; i++) {
            rows[i] = base.coefficients(power);
            power = frobenius.apply(power, n - 1 - i);
        }
        List<K> columns = new ArrayList<>();
        for (int j = 0; j < n; j++) {
            Deadline.poll(j, dimension);
            BigInteger[] column = new BigInteger[dimension];
            for (int i = 0; i < dimension; i++) {
                column[i] = j < rows[i % n].length ? rows[i % n][j] : ZERO;
            }
            columns.add(base.ofCoefficients(column));
        }
        return columns;
    }

    private L randomTrace(List<K> columns) {
        List<BigInteger> conjugates = conjugates(Uniform.below(large.order(), random), dimension);
        UnaryOperator<K> weighted =
                base.linearMap(conjugates.stream().map(base::of).toList());
        return large.ofCoefficients(
                columns.stream().map(weighted).map(base::decimal).toArray(BigInteger[]::new));
    }
}
