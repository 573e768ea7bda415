package io.gfsieve.sieve.internal.sieve;

import io.gfsieve.internal.field.SmallField;
import java.util.Arrays;

/**
 * Sorts the pages of a degree into orbits. Here a <em>page</em> is the polynomials that share all but their lowest
 * coefficients. The high coefficients of c f(ax + b) depend only on those of f, so such a substitution takes a page to a
 * page; and it keeps the degrees of the factors. The pages that are linked in this way form an <em>orbit</em>, and one
 * page of each is its <em>source</em>.
 */
public final class Orbits {
    /** A larger page spends less on its route and its tables, and a smaller one leaves more pages to an orbit. */
    private static final int SEGMENTS_IN_PAGE = 8;

    /**
     * How a page comes from its source: each f there becomes c f(ax + b).
     *
     * @param source the decimal equivalent with which the source begins
     */
    record Route(long source, int a, int b, int c) {}

    private final SmallField field;
    private final int q;
    private final int degree;
    private final int low;
    private final long page;
    private final boolean scales;

    private Orbits(SmallField field, int degree, int low, boolean scales) {
        this.field = field;
        this.q = field.order();
        this.degree = degree;
        this.low = low;
        this.page = (long) Math.pow(q, low);
        this.scales = scales;
    }

    /** The orbits of all substitutions, for a sieve of some depth and a segment's usual size. */
    public static Orbits of(SmallField field, int degree, int depth, int segment) {
        Orbits orbits = new Orbits(field, degree, Math.max(2, depth), true);
        while (orbits.low < degree - 2) {
            Orbits wider = new Orbits(field, degree, orbits.low + 1, true);
            if (!wider.isUsable() || wider.page() > (double) SEGMENTS_IN_PAGE * segment) {
                break;
            }
            orbits = wider;
        }
        return orbits;
    }

    /** The orbits of the substitutions with a = c = 1, on pages of two coefficients, for {@link RowSource}. */
    public static Orbits ofShifts(SmallField field, int degree) {
        return new Orbits(field, degree, 2, false);
    }

    /** Whether a sieve can use these. */
    public boolean isUsable() {
        return low < degree
                && page() <= Geometry.MAX_RUN
                && Math.pow(q, degree + 1.0) < 0x1p62
                && (scales ? sums() < SpreadDigits.MOST_SUMS : RowSource.suits(field));
    }

    /** The polynomials in a page. */
    public double page() {
        return (double) page;
    }

    /** The polynomials in a <em>row</em>, which is a page of half as many coefficients. */
    public double row() {
        return Math.pow(q, (low + 1) >> 1);
    }

    /** At most about how many orbits the pages of so many leading coefficients have. A few are short, and add to the number. */
    public double count(double leadingCoefficients) {
        double pages = Math.pow(q, degree - low);
        return (pages / q / (scales ? q - 1 : 1) + Math.sqrt(pages)) * (scales ? 1 : leadingCoefficients);
    }

    /** The entries of the table that adds places in a row, where one is needed. */
    public double sums() {
        return scales ? SpreadDigits.sums(field.characteristic(), row()) : 0;
    }

    /** Whether a and c may be other than 1. */
    public boolean scales() {
        return scales;
    }

    SmallField field() {
        return field;
    }

    /**
     * The route to the page that begins at a decimal equivalent. The source is the page whose zero coefficients come
     * soonest, and the least of those. Scaling makes no coefficient zero, so b can be chosen before a is tried.
     */
    Route routeTo(long first) {
        int[] f = coefficients(first);
        int lead = scales ? f[degree] : 1;
        for (int i = low, inverse = field.inverse(lead); i <= degree; i++) {
            f[i] = field.multiply(f[i], inverse);
        }
        Route best = new Route(Long.MAX_VALUE, 0, 0, 0);
        for (int b : clearingShifts(f)) {
            int[] moved = shifted(f, b, low);
            for (int a = 1; a < (scales ? q : 2); a++) {
                long source = scaled(moved, a);
                if (source < best.source) {
                    // The source is a^n f(x / a + b), and ax - ab undoes that substitution.
                    int c = field.multiply(lead, field.inverse(power(a, degree)));
                    best = new Route(source, a, field.negate(field.multiply(a, b)), c);
                }
            }
        }
        return best;
    }

    /** Each b for which the zero coefficients of f(x + b) come soonest. */
    private int[] clearingShifts(int[] f) {
        int p = field.characteristic();
        // The highest coefficient that b moves gains a multiple of it; or at a degree of 2 modulo 4, also of b^2.
        int pivot = degree % p == 0 ? degree - 2 : degree - 1;
        int slope = field.multiply((pivot + 1) % p, f[pivot + 1]);
        if (slope != 0 && pivot >= low && (p > 2 || degree % 4 != 2)) {
            return new int[] {field.negate(field.multiply(f[pivot], field.inverse(slope)))};
        }
        int[] shifts = new int[q];
        int count = 0;
        long least = Long.MAX_VALUE;
        for (int b = 0; b < q; b++) {
            long pattern = pattern(shifted(f, b, low));
            if (pattern <= least) {
                count = pattern < least ? 0 : count;
                shifts[count++] = b;
                least = pattern;
            }
        }
        return Arrays.copyOf(shifts, count);
    }

    /** Where in its page a route takes a polynomial. */
    int image(Route route, long decimal) {
        int[] moved = shifted(coefficients(decimal), route.b, 0);
        int image = 0;
        for (int i = 0, scale = route.c, weight = 1; i < low; i++, scale = field.multiply(scale, route.a)) {
            image += weight * field.multiply(moved[i], scale);
            weight *= q;
        }
        return image;
    }

    private int[] coefficients(long decimal) {
        int[] f = new int[degree + 1];
        int length = 0;
        for (long rest = decimal; rest > 0; rest /= q) {
            f[length++] = (int) (rest % q);
        }
        return Arrays.copyOf(f, Math.max(low, length));
    }

    /** f(x + b), by Horner's rule repeated. The coefficients below the lowest that is wanted are left wrong. */
    private int[] shifted(int[] f, int b, int lowest) {
        int[] moved = f.clone();
        for (int pass = 0; pass < f.length - 1 && b != 0; pass++) {
            for (int i = f.length - 2; i >= Math.max(pass, lowest); i--) {
                moved[i] = field.add(moved[i], field.multiply(b, moved[i + 1]));
            }
        }
        return moved;
    }

    /** A bit for each high coefficient that is not zero. */
    private long pattern(int[] f) {
        long pattern = 0;
        for (int i = degree; i >= low; i--) {
            pattern = 2 * pattern + (f[i] == 0 ? 0 : 1);
        }
        return pattern;
    }

    /** The first decimal equivalent in the page of a^n f(x / a). */
    private long scaled(int[] f, int a) {
        long number = 0;
        for (int i = degree, scale = 1; i >= low; i--, scale = field.multiply(scale, a)) {
            number = number * q + field.multiply(f[i], scale);
        }
        return number * page;
    }

    private int power(int a, int exponent) {
        int power = 1;
        for (int i = 0; i < exponent; i++) {
            power = field.multiply(power, a);
        }
        return power;
    }
}
