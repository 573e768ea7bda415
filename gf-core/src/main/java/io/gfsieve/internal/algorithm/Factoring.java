package io.gfsieve.internal.algorithm;

import io.gfsieve.internal.field.FiniteField;
import io.gfsieve.internal.integers.Deadline;
import io.gfsieve.internal.integers.LongIntegers;
import io.gfsieve.internal.integers.SplitMix64;
import io.gfsieve.internal.integers.Uniform;
import io.gfsieve.internal.ring.Modulus;
import io.gfsieve.internal.ring.Poly;
import io.gfsieve.internal.ring.Ring;
import io.gfsieve.internal.ring.binary.BinaryWord;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.random.RandomGenerator;

/**
 * Factors one polynomial: repeated factors by the derivative, the rest by degree with a {@link DegreeWalk}, and those of
 * one degree by Cantor and Zassenhaus's random splits. The draws decide only how long that takes.
 */
public final class Factoring<P> {
    /** A run of degrees that had several factors is walked again in this many parts. */
    private static final int PARTS_OF_RUN = 4;

    /** So few more degrees are walked through without a price. */
    private static final int SHORT_WALK = 16;

    private final Ring<P> ring;
    private final FiniteField field;
    private final RandomGenerator random = new SplitMix64(0);

    private Factoring(Ring<P> ring) {
        this.ring = ring;
        this.field = ring.field();
    }

    /** The monic irreducible factors of a non-zero polynomial, by decimal equivalent, with their multiplicities. */
    public static <P> SortedMap<BigInteger, Integer> of(Poly<P> f) {
        if (BinaryWord.holds(f)) {
            SortedMap<BigInteger, Integer> factors = new TreeMap<>();
            for (long factor : BinaryWord.factors(BinaryWord.of(f))) {
                // Only f itself can have the top bit.
                BigInteger decimal = factor < 0 ? f.decimal() : BigInteger.valueOf(factor);
                factors.put(decimal, factors.getOrDefault(decimal, 0) + 1);
            }
            return factors;
        }
        return new Factoring<>(f.ring()).factor(f.ring().monic(f.raw()));
    }

    /** f over gcd(f, f') has, once each, the factors whose multiplicity p does not divide. The rest is a p-th power. */
    private SortedMap<BigInteger, Integer> factor(P monic) {
        SortedMap<BigInteger, Integer> factors = new TreeMap<>();
        P f = monic;
        Optional<List<P>> linear = ring.linearFactors(f);
        for (P factor : linear.orElse(List.of())) {
            P rest = divideOut(ring.quotient(f, factor), factor);
            factors.put(ring.decimal(factor), ring.degree(f) - ring.degree(rest));
            f = rest;
        }
        int depth = linear.isPresent() ? 1 : 0;
        int multiplicity = 1;
        while (ring.degree(f) > 0) {
            if (ring.degree(f) / 2 <= depth) {
                factors.put(ring.decimal(f), multiplicity);
                break;
            }
            Parity parity = Parity.of(ring, f);
            boolean squarefree = parity == Parity.ODD || parity == Parity.EVEN;
            P repeated = squarefree ? ring.one() : ring.gcd(f, ring.derivative(f));
            for (P factor : distinctFactors(squarefree ? f : ring.quotient(f, repeated), parity, depth)) {
                P rest = divideOut(repeated, factor);
                int repeats = (ring.degree(repeated) - ring.degree(rest)) / ring.degree(factor);
                factors.put(ring.decimal(factor), multiplicity * (1 + repeats));
                repeated = rest;
            }
            if (ring.degree(repeated) == 0) {
                break;
            }
            f = pthRoot(repeated);
            multiplicity *= field.characteristic().intValueExact();
        }
        return factors;
    }

    private P pthRoot(P power) {
        int p = field.characteristic().intValueExact();
        BigInteger exponent = field.order().divide(field.characteristic());
        BigInteger[] coefficients = ring.coefficients(power);
        BigInteger[] root = new BigInteger[ring.degree(power) / p + 1];
        Arrays.setAll(root, i -> field.pow(coefficients[i * p], exponent));
        return ring.ofCoefficients(root);
    }

    /** Divides by the divisor's square first, so that a multiplicity of m takes about log m divisions. */
    private P divideOut(P f, P divisor) {
        Deadline.poll();
        if (!divides(divisor, f)) {
            return f;
        }
        P rest = divideOut(ring.quotient(f, divisor), ring.multiply(divisor, divisor));
        return divides(divisor, rest) ? ring.quotient(rest, divisor) : rest;
    }

    private boolean divides(P divisor, P f) {
        return ring.degree(ring.remainder(f, divisor)) < 0;
    }

    /** The factors of a polynomial that has none repeated, and none of a degree up to the depth. */
    private List<P> distinctFactors(P squarefree, Parity parity, int depth) {
        List<P> factors = new ArrayList<>();
        int last = parity.leastFactorBound(ring.degree(squarefree));
        if (last > depth) {
            Frobenius<P> frobenius = new Frobenius<>(ring, squarefree);
            DegreeWalk<P> walk = new DegreeWalk<>(frobenius, ring.degree(squarefree) / 2);
            walk.skipTo(depth);
            byDegree(squarefree, parity, walk, Integer.MAX_VALUE, factors);
        } else if (ring.degree(squarefree) > 0) {
            factors.add(squarefree);
        }
        return factors;
    }

    /** Adds the factors of the walk's modulus, which are all of higher degrees than it has reached. */
    private void byDegree(P f, Parity parity, DegreeWalk<P> start, int longestRun, List<P> factors) {
        int before = factors.size();
        DegreeWalk<P> walk = start;
        P rest = f;
        int lastFind = 0;
        while (true) {
            int last = parity.without(factors.size() - before).leastFactorBound(ring.degree(rest));
            DegreeWalk.Place<P> from = walk.place();
            if (last <= from.degree()) {
                break;
            }
            // A smaller modulus needs new tables, which pay when it has lost an eighth.
            if (8L * ring.degree(rest) <= 7L * walk.frobenius().degree()) {
                walk = walk.modulo(rest, from);
                from = walk.place();
            }
            if (rabinPays(walk, ring.degree(rest), last - from.degree(), from.degree() - lastFind)) {
                DegreeWalk<P> own = ring.degree(rest) == walk.frobenius().degree() ? walk : walk.modulo(rest, from);
                if (Irreducibility.passesRabin(rest, own, from.degree())) {
                    break;
                }
                lastFind = last;
            }
            int run = Math.min(longestRun, walk.endOfRun(last) - from.degree());
            P found = ring.gcd(rest, walk.productUpTo(from.degree() + run));
            if (ring.degree(found) == 0) {
                continue;
            }
            rest = ring.quotient(rest, found);
            lastFind = from.degree();
            if (ring.degree(found) < 2 * (from.degree() + 1)) {
                factors.add(found);
            } else if (run == 1) {
                split(found, walk.degree(), walk.frobenius(), factors);
            } else {
                byDegree(found, Parity.UNKNOWN, walk.modulo(found, from), Math.max(1, run / PARTS_OF_RUN), factors);
            }
        }
        if (ring.degree(rest) > 0) {
            factors.add(rest);
        }
    }

    /** Whether the walk has found nothing for so long that Rabin's test should see if there is anything more to find. */
    private static boolean rabinPays(DegreeWalk<?> walk, int degree, int ahead, int sinceFind) {
        if (ahead < SHORT_WALK) {
            return false;
        }
        int patience = Irreducibility.endOfWalk(walk.frobenius().prices(), walk.pricePerDegree(), degree, ahead);
        return patience < ahead && sinceFind >= patience;
    }

    /** Adds the factors of a product of distinct irreducibles of one degree. */
    private void split(P product, int degree, Frobenius<P> ofMultiple, List<P> factors) {
        if (ring.degree(product) == degree) {
            factors.add(product);
            return;
        }
        Frobenius<P> frobenius = ofMultiple.modulo(product);
        // A random residue has independent values modulo any two factors, so about every other round parts them. For
        // roots, a random line does as well, and its powers are cheaper.
        BigInteger residues = LongIntegers.pow(field.order(), degree == 1 ? 2 : ring.degree(product));
        while (true) {
            Deadline.poll();
            P trace = frobenius.trace(ring.of(Uniform.below(residues, random)), degree);
            P part = ring.gcd(product, halfZero(ring, frobenius.modulus(), trace, field, frobenius::halfPower));
            if (ring.degree(part) > 0 && ring.degree(part) < ring.degree(product)) {
                split(part, degree, frobenius, factors);
                split(ring.quotient(product, part), degree, frobenius, factors);
                return;
            }
        }
    }

    /**
     * Given a residue that is a random element of a field modulo each factor, one that is zero modulo about half of them:
     * where that element is a non-zero square, or in characteristic 2 where its trace is 0.
     *
     * @param halfPower raises a residue to half of the field's order less one
     */
    static <P> P halfZero(Ring<P> ring, Modulus<P> modulus, P a, FiniteField field, UnaryOperator<P> halfPower) {
        if (field.order().testBit(0)) {
            return ring.subtract(halfPower.apply(a), ring.one());
        }
        P trace = a;
        for (int i = 1; i < field.dimension(); i++) {
            Deadline.poll();
            trace = ring.add(a, modulus.square(trace));
        }
        return trace;
    }
}
