package io.gfsieve.internal.algorithm;

import static java.math.BigInteger.ONE;
import static java.math.BigInteger.ZERO;

import io.gfsieve.internal.extension.Rings;
import io.gfsieve.internal.field.FiniteField;
import io.gfsieve.internal.integers.Deadline;
import io.gfsieve.internal.integers.Primes;
import io.gfsieve.internal.integers.Radix;
import io.gfsieve.internal.integers.SplitMix64;
import io.gfsieve.internal.integers.Uniform;
import io.gfsieve.internal.ring.Poly;
import io.gfsieve.internal.ring.Ring;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import java.util.random.RandomGenerator;

/**
 * Builds an irreducible polynomial of a degree, where a search would test about as many candidates as the degree. After
 * Adleman and Lenstra, each prime power in the degree is built apart, and the parts are joined. A power of the
 * characteristic is a tower of x^p - x - a. A power of a prime that divides q - 1 is a substitution of x^m. Any other is a
 * {@link GaussPeriod}.
 */
public final class Construction<P> {
    /** So many of the least elements are tried before random ones, as small coefficients are the more welcome. */
    private static final int SMALL_ELEMENTS = 64;

    private final Ring<P> ring;
    private final FiniteField field;
    private final BigInteger units;

    private Construction(Ring<P> ring) {
        this.ring = ring;
        this.field = ring.field();
        this.units = field.order().subtract(ONE);
    }

    /** A monic irreducible polynomial, the same on every run. */
    public static <P> Poly<P> irreducible(Ring<P> ring, int degree) {
        return new Construction<>(ring).build(degree);
    }

    private Poly<P> build(int degree) {
        List<Poly<?>> overPrime = new ArrayList<>();
        List<Poly<?>> parts = new ArrayList<>();
        Ring<?> primeRing = Rings.over(field.primeField());
        int stretch = 1;
        int height = 1;
        for (int prime : Primes.primeDivisors(degree)) {
            int power = Primes.powerIn(degree, prime);
            // A degree that is prime to the field's own stays irreducible, and the prime field is the quickest.
            boolean coprime = field.dimension() % prime != 0;
            Ring<?> over = coprime ? primeRing : ring;
            if (dividesUnits(power % 4 == 0 ? 4 : prime)) {
                stretch *= power;
            } else if (!field.characteristic().equals(BigInteger.valueOf(prime))) {
                (coprime ? overPrime : parts).add(GaussPeriod.minimalPolynomial(over, prime, power));
            } else if (coprime || units.compareTo(BigInteger.valueOf(degree)) <= 0) {
                (coprime ? overPrime : parts).add(towerOnOne(over, power));
            } else {
                // Joining is slow over a large field, which has room to put the tower on top of the rest instead.
                height = power;
            }
        }
        if (!overPrime.isEmpty()) {
            parts.add(joined(primeRing, overPrime));
        }
        return stretched(tower(joined(ring, parts), height), stretch);
    }

    private boolean dividesUnits(int number) {
        return units.mod(BigInteger.valueOf(number)).signum() == 0;
    }

    private static <P> Poly<P> towerOnOne(Ring<P> ring, int height) {
        return new Construction<>(ring).tower(joined(ring, List.of()), height);
    }

    /**
     * Multiplies the degree of f, which is prime to p, by a power of p. Let a be an element for which neither a nor 1/a has
     * the trace 0 in GF(p). Then x^p - x - a is irreducible (Artin and Schreier), and for its root b, the element 1/b - 1 is
     * again such an a, a level higher.
     *
     * <p>The first a is (r - shift)·scale, for a root r of f. The shift gives r - shift and its inverse traces other than 0 in
     * this field; 0 does so if f is x - 1, and otherwise no more shifts fail than f's degree. Each trace then rules out fewer than
     * half of the scales.
     */
    private Poly<P> tower(Poly<P> f, int height) {
        if (height == 1) {
            return f;
        }
        BigInteger shift = field.subtract(
                element(each -> !traces(f, field.subtract(each, ONE)).contains(ZERO)), ONE);
        List<BigInteger> traces = traces(f, shift);
        BigInteger scale = element(each -> hasTrace(field.multiply(traces.get(0), each))
                && hasTrace(field.multiply(traces.get(1), field.inverse(each))));
        P step = ring.subtract(ring.monomial(field.characteristic().intValueExact()), ring.x());
        Poly<P> level = f.compose(f.with(ring.add(ring.quotient(step, ring.of(scale)), ring.of(shift))));
        while (level.degree() < f.degree() * height) {
            Poly<P> reciprocal = Poly.ofCoefficients(ring, Radix.reversed(level.coefficients(), level.degree() + 1));
            level = reciprocal.compose(f.with(ring.add(step, ring.one())));
        }
        return level.monic();
    }

    /** The sums of r - shift and of its inverse, over the roots r of a monic f; the second is 0 if the shift is a root. */
    private List<BigInteger> traces(Poly<P> f, BigInteger shift) {
        BigInteger[] coefficients = f.coefficients();
        BigInteger shifts = field.multiply(shift, BigInteger.valueOf(f.degree()).mod(field.characteristic()));
        BigInteger value = Poly.evaluate(field, coefficients, shift);
        BigInteger slope = Poly.evaluate(field, f.derivative().coefficients(), shift);
        return List.of(
                field.negate(field.add(coefficients[f.degree() - 1], shifts)),
                value.signum() == 0 ? ZERO : field.negate(field.multiply(slope, field.inverse(value))));
    }

    private boolean hasTrace(BigInteger a) {
        BigInteger sum = a;
        for (int i = 1; i < field.dimension(); i++) {
            Deadline.poll();
            sum = field.add(a, field.pow(sum, field.characteristic()));
        }
        return sum.signum() != 0;
    }

    /**
     * The polynomial of the products of the parts' roots, one from each. It is irreducible as their degrees are coprime
     * (Brawley and Carlitz). It is the recurrence of the termwise product of sequences that obey the parts.
     */
    private static <P> Poly<P> joined(Ring<P> ring, List<Poly<?>> parts) {
        if (parts.size() < 2) {
            BigInteger[] one = {ring.field().negate(ONE), ONE};
            return Poly.ofCoefficients(
                    ring, parts.isEmpty() ? one : parts.get(0).coefficients());
        }
        int degree = 1;
        for (Poly<?> part : parts) {
            degree *= part.degree();
        }
        BigInteger[] terms = new BigInteger[2 * degree];
        Arrays.fill(terms, ONE);
        for (Poly<?> part : parts) {
            BigInteger[] sequence = sequence(part, terms.length);
            for (int i = 0; i < terms.length; i++) {
                Deadline.poll();
                terms[i] = ring.field().multiply(terms[i], sequence[i]);
            }
        }
        return Recurrences.ofSequence(ring, terms);
    }

    /** The coefficients of the series 1/f in 1/x, from the first that is not 0. */
    private static <P> BigInteger[] sequence(Poly<P> f, int length) {
        Poly<P> top = f.with(f.ring().monomial(f.degree() + length - 1));
        return Radix.reversed(top.quotient(f).coefficients(), length);
    }

    /**
     * f(x^m/c), made monic. Each prime r of m divides q - 1 and not f's degree, and 4 divides q - 1 if it divides m. The
     * result is then irreducible if the product of the roots of f(x/c) is no r-th power for any such r. As c varies, that
     * product falls evenly into the classes modulo r-th powers, so a share φ(m)/m of all c will do.
     */
    private Poly<P> stretched(Poly<P> f, int m) {
        if (m == 1) {
            return f;
        }
        int n = f.degree();
        BigInteger[] coefficients = f.coefficients();
        BigInteger norm = n % 2 == 0 ? coefficients[0] : field.negate(coefficients[0]);
        List<Integer> primes = Primes.primeDivisors(m);
        BigInteger c =
                element(each -> field.isNoPower(field.multiply(norm, field.pow(each, BigInteger.valueOf(n))), primes));
        BigInteger[] result = new BigInteger[n * m + 1];
        Arrays.fill(result, ZERO);
        BigInteger scale = ONE;
        for (int i = n; i >= 0; i--) {
            Deadline.poll();
            result[i * m] = field.multiply(coefficients[i], scale);
            scale = field.multiply(scale, c);
        }
        return Poly.ofCoefficients(ring, result);
    }

    /** A non-zero element with a property that a fair share of them have. The least may all lie in a subfield, and lack it. */
    private BigInteger element(Predicate<BigInteger> wanted) {
        RandomGenerator random = new SplitMix64(0);
        int small =
                field.characteristic().min(BigInteger.valueOf(SMALL_ELEMENTS)).intValue() - 1;
        for (int tries = 0; ; tries++) {
            Deadline.poll();
            BigInteger a = (tries < small ? BigInteger.valueOf(tries) : Uniform.below(units, random)).add(ONE);
            if (wanted.test(a)) {
                return a;
            }
        }
    }
}
