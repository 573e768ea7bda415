package io.gfsieve.internal.algorithm;

import static java.math.BigInteger.ONE;
import static java.math.BigInteger.TWO;

import io.gfsieve.internal.field.FiniteField;
import io.gfsieve.internal.integers.Cyclotomic;
import io.gfsieve.internal.integers.Deadline;
import io.gfsieve.internal.integers.Factored;
import io.gfsieve.internal.integers.GroupOrders;
import io.gfsieve.internal.integers.Primes;
import io.gfsieve.internal.integers.Radix;
import io.gfsieve.internal.ring.Modulus;
import io.gfsieve.internal.ring.Poly;
import io.gfsieve.internal.ring.Ring;
import java.math.BigInteger;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Conway polynomials, from the definition: the least primitive polynomial, in an order that alternates the signs of the
 * coefficients, whose roots' norm to each subfield is a root of that subfield's Conway polynomial.
 */
public final class Conway<P> {
    /** Every field of up to this order is within the limit, so none needs a price. */
    private static final BigInteger ALWAYS = ONE.shiftLeft(32);

    /** No larger field is within the limit. */
    private static final int MAX_BITS = 1024;

    /** So much of p^n - 1 may be left for a search, which then ends within seconds. */
    private static final int MAX_UNFACTORED_BITS = 128;

    /**
     * The limit on the expected work, about in nanoseconds. Which fields are within it must be the same on every machine, and
     * may only grow, so the prices here are fixed and not calibrated.
     */
    private static final double MAX_PRICE = 1e9;

    /** The products that it takes to try an element. */
    private static final int ELEMENT_PRODUCTS = 4;

    /** The same for a polynomial, for each bit of p. */
    private static final int TEST_PRODUCTS = 4;

    private static final double SET_UP_PRICE = 2e6;

    private static final GroupOrders ORDERS = new GroupOrders(Duration.ofNanos(Long.MAX_VALUE), List.of());

    private final Ring<P> ring;
    private final FiniteField field;
    private final BigInteger p;
    private final Map<Integer, Poly<P>> known = new HashMap<>();

    Conway(Ring<P> ring) {
        this.ring = ring;
        this.field = ring.field();
        this.p = field.order();
    }

    /** Whether the searches for a degree and for its subfields are short. */
    public static boolean isWithinLimit(BigInteger p, int degree) {
        if ((p.bitLength() - 1L) * degree > MAX_BITS) {
            return false;
        }
        if (p.pow(degree).compareTo(ALWAYS) <= 0) {
            return true;
        }
        return price(p, degree) <= MAX_PRICE && ORDERS.quickly(p, degree).rest().bitLength() <= MAX_UNFACTORED_BITS;
    }

    private static double price(BigInteger p, int degree) {
        double price = 0;
        for (int n : Primes.divisors(degree)) {
            price += Math.min(priceOfPolynomials(p, n), priceOfElements(p, n));
        }
        return price;
    }

    /** The elements that have the right norm to every subfield are as many as the n-th cyclotomic polynomial at p. */
    private static double log2OfCompatible(BigInteger p, int n) {
        return Radix.log2(new Cyclotomic(p, n).value());
    }

    /**
     * About as many polynomials as elements are compatible, or r times fewer if n is a power of a prime r. They lie evenly among
     * p^(n-1) candidates, and about half are primitive.
     */
    private static double priceOfPolynomials(BigInteger p, int n) {
        List<Integer> primes = Primes.primeDivisors(n);
        double tries = 2
                * (primes.size() == 1 ? primes.get(0) : 1)
                * Math.pow(2, (n - 1) * Radix.log2(p) - log2OfCompatible(p, n));
        return (tries + n) * TEST_PRODUCTS * p.bitLength() * priceOfProduct(p, n);
    }

    private static double priceOfElements(BigInteger p, int n) {
        return Primes.divisors(n).size() <= 2
                ? Double.POSITIVE_INFINITY
                : SET_UP_PRICE + ELEMENT_PRODUCTS * Math.pow(2, log2OfCompatible(p, n)) * priceOfProduct(p, n);
    }

    private static double priceOfProduct(BigInteger p, int n) {
        double words = 1 + p.bitLength() / Integer.SIZE;
        return p.equals(TWO) ? 30 + n : 100 + (10 + n / 2.0) * n * words * words;
    }

    /** The decimal equivalent of the Conway polynomial of a degree over a prime field. */
    public static BigInteger of(Ring<?> ring, int degree) {
        return new Conway<>(ring).find(degree).decimal();
    }

    /** The place of a monic polynomial in Conway's order. */
    static BigInteger rank(Poly<?> f) {
        return alternated(f).decimal();
    }

    private static <P> Poly<P> alternated(Poly<P> f) {
        BigInteger[] coefficients = f.coefficients();
        for (int i = f.degree() - 1; i >= 0; i -= 2) {
            coefficients[i] = f.ring().field().negate(coefficients[i]);
        }
        return Poly.ofCoefficients(f.ring(), coefficients);
    }

    private Poly<P> find(int n) {
        Poly<P> conway = known.get(n);
        if (conway == null) {
            List<Poly<P>> subfields = new ArrayList<>();
            for (int prime : Primes.primeDivisors(n)) {
                if (prime < n) {
                    subfields.add(find(n / prime));
                }
            }
            conway = priceOfElements(p, n) < priceOfPolynomials(p, n)
                    ? new CompatibleElements<>(search(n, List.of()), subfields, ORDERS).least()
                    : search(n, subfields);
            known.put(n, conway);
        }
        return conway;
    }

    /** The least primitive polynomial that agrees with GF(p) and with these subfields. */
    Poly<P> search(int n, List<Poly<P>> subfields) {
        // Agreeing with GF(p) fixes the constant term: the roots' product is the least primitive root.
        BigInteger root = Generators.least(field, ORDERS.fully(p, 1).primes());
        Factored units = ORDERS.fully(p, n);
        // A Conway polynomial exists for every degree (Nickel), so the loop ends. No binomial of degree 2 or more is
        // primitive, but there is only one to pass over.
        for (BigInteger rank = p.pow(n).add(root); ; rank = rank.add(p)) {
            Deadline.poll();
            // Over GF(2) no sign changes, and taking each candidate apart would cost more than its test.
            Poly<P> f = ring.field().isBinary() ? Poly.of(ring, rank) : alternated(Poly.of(ring, rank));
            if (Irreducibility.isIrreducible(f) && agrees(f, subfields) && new Periods<>(f).seemsPrimitive(units)) {
                return f;
            }
        }
    }

    /** Whether the norm of a root of f, to each of some subfields, is a root of that subfield's polynomial. */
    public static <P> boolean agrees(Poly<P> f, List<? extends Poly<?>> subfields) {
        Ring<P> ring = f.ring();
        BigInteger p = ring.order();
        Modulus<P> modulus = ring.modulo(f.raw());
        BigInteger units = p.pow(f.degree()).subtract(ONE);
        for (Poly<?> subfield : subfields) {
            int m = subfield.degree();
            P norm = modulus.pow(ring.x(), units.divide(p.pow(m).subtract(ONE)));
            P value = ring.one();
            for (int i = m - 1; i >= 0; i--) {
                value = ring.add(modulus.multiply(value, norm), ring.slice(f.rawOf(subfield), i, i + 1));
            }
            if (ring.degree(value) >= 0) {
                return false;
            }
        }
        return true;
    }
}
