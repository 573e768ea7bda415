package io.gfsieve.internal.ring;

import static java.math.BigInteger.ZERO;

import io.gfsieve.internal.integers.Deadline;
import java.util.ArrayList;
import java.util.List;

/**
 * Euclid's algorithm in little more than the time of a product. Its steps are linear, so a run of them is a 2×2 matrix. The
 * steps that lower the degree by k depend only on the top 2k coefficients, so their matrix is found from those, in the same
 * way, and then multiplied into the rest.
 *
 * <p>The state is a list of <em>columns</em>. The first is the pair of remainders, and any others are <em>cofactors</em>,
 * which go through the same steps. A remainder and its cofactors may all be off by one constant factor.
 */
public final class HalfGcd<P> {
    /** Below this degree halving pays in no ring, so no price is worked out. */
    private static final int LEAST_HALVED = 16;

    /** A step that takes off more than this share of the degree is a leap. */
    private static final int LEAP = 16;

    private final Ring<P> ring;

    /** The columns of the matrix that changes nothing. */
    private final Pair<P> first;

    private final Pair<P> second;

    private HalfGcd(Ring<P> ring) {
        this.ring = ring;
        P zero = ring.of(ZERO);
        first = new Pair<>(ring.one(), zero);
        second = new Pair<>(zero, ring.one());
    }

    /** The remainders at which the lower one's degree is first below a stop of at least 1. */
    public static <P> Pair<P> remainders(Ring<P> ring, P a, P b, int stop) {
        Pair<P> pair = new Pair<>(a, b);
        return halvingPays(ring, Math.min(ring.degree(a), ring.degree(b)), 0)
                ? new HalfGcd<>(ring).reduce(List.of(pair), stop).get(0)
                : ring.euclid(pair, stop);
    }

    /** The same for any stop, and then as a second column what each is as a multiple of a, modulo b. */
    public static <P> List<Pair<P>> withCofactors(Ring<P> ring, P a, P b, int stop) {
        HalfGcd<P> run = new HalfGcd<>(ring);
        return run.reduce(
                ring.degree(a) < ring.degree(b)
                        ? List.of(new Pair<>(b, a), run.second)
                        : List.of(new Pair<>(a, b), run.first),
                stop);
    }

    private static boolean halvingPays(Ring<?> ring, int degree, int cofactors) {
        return degree >= LEAST_HALVED && ring.prices(degree).halvingPays(cofactors);
    }

    private List<Pair<P>> reduce(List<Pair<P>> start, int stop) {
        List<Pair<P>> columns = start;
        for (boolean isFirst = true; ring.degree(columns.get(0).lower()) >= stop; isFirst = false) {
            Deadline.poll();
            int n = ring.degree(columns.get(0).upper());
            int lower = ring.degree(columns.get(0).lower());
            if (!halvingPays(ring, Math.max(n, lower), columns.size() - 1)) {
                return inPlace(columns, stop);
            }
            // Within a recursion, the way from 2k down to k is taken in two equal parts.
            int drop = n - stop <= 0.4 * n ? n - stop : Math.min((n - stop) / 2, n / 3);
            // The remainders of sparse polynomials fall by leaps, for which a division is far quicker.
            boolean leaps = columns.size() == 1 && (isFirst || n - lower > n / LEAP);
            columns = leaps || lower > n || lower < n - drop ? divide(columns) : byTop(columns, n - 2 * drop, drop);
        }
        return columns;
    }

    /** Takes the steps that the terms from an exponent up decide. */
    private List<Pair<P>> byTop(List<Pair<P>> columns, int cut, int stop) {
        Pair<P> remainders = columns.get(0);
        List<Pair<P>> top = reduce(List.of(slice(remainders, cut, Integer.MAX_VALUE), first, second), stop);
        // Before the first step the cofactors are those of the unit matrix, and so become this matrix's own.
        boolean isFirstStep = columns.size() > 1
                && (columns.get(1).equals(first) || columns.get(1).equals(second));
        List<Pair<P>> rest = new ArrayList<>(columns.subList(0, isFirstStep ? 1 : columns.size()));
        rest.set(0, slice(remainders, 0, cut));
        List<Pair<P>> next = new ArrayList<>(ring.transform(top.get(1), top.get(2), rest));
        next.set(0, joined(top.get(0), cut, next.get(0)));
        for (int i = next.size(); i < columns.size(); i++) {
            next.add(top.get(columns.get(i).equals(first) ? 1 : 2));
        }
        return next;
    }

    /** One step, whose quotient may be long. */
    private List<Pair<P>> divide(List<Pair<P>> columns) {
        Pair<P> remainders = columns.get(0);
        if (columns.size() == 1) {
            return List.of(new Pair<>(remainders.lower(), ring.remainder(remainders.upper(), remainders.lower())));
        }
        P quotient = ring.quotient(remainders.upper(), remainders.lower());
        List<Pair<P>> next = new ArrayList<>();
        for (Pair<P> column : columns) {
            next.add(
                    new Pair<>(column.lower(), ring.subtract(column.upper(), ring.multiply(quotient, column.lower()))));
        }
        return next;
    }

    /**
     * The ring's own loop knows no cofactors. So they are written below the remainders, as further terms, with room to grow.
     * That changes no quotient.
     */
    private List<Pair<P>> inPlace(List<Pair<P>> columns, int stop) {
        int longest = 0;
        for (Pair<P> column : columns.subList(1, columns.size())) {
            longest = Math.max(longest, degree(column));
        }
        int room = longest + degree(columns.get(0)) - stop + 1;
        Pair<P> all = columns.get(0);
        for (Pair<P> column : columns.subList(1, columns.size())) {
            all = joined(all, room, column);
        }
        int below = room * (columns.size() - 1);
        all = ring.euclid(all, stop + below);
        List<Pair<P>> result = new ArrayList<>(List.of(slice(all, below, Integer.MAX_VALUE)));
        for (; below > 0; below -= room) {
            result.add(slice(all, below - room, below));
        }
        return result;
    }

    private int degree(Pair<P> pair) {
        return Math.max(ring.degree(pair.upper()), ring.degree(pair.lower()));
    }

    private Pair<P> slice(Pair<P> pair, int from, int to) {
        return new Pair<>(ring.slice(pair.upper(), from, to), ring.slice(pair.lower(), from, to));
    }

    /** high·x^shift + low. */
    private Pair<P> joined(Pair<P> high, int shift, Pair<P> low) {
        return new Pair<>(
                ring.add(ring.shifted(high.upper(), shift), low.upper()),
                ring.add(ring.shifted(high.lower(), shift), low.lower()));
    }
}
