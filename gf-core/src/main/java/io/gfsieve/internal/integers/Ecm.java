package io.gfsieve.internal.integers;

import static java.math.BigInteger.ONE;

import java.math.BigInteger;
import java.util.BitSet;

/**
 * Lenstra's elliptic curve method on Montgomery curves with Suyama's parameters. Its time depends on the size of the
 * factor, not of the number. The curves are always the same, so a number that settles once settles every time.
 */
final class Ecm {
    /** Stage 2 steps by this wheel and pairs each step with the residues prime to it. */
    private static final int WHEEL = 2310;

    /** Stage 1 bounds start here, which suits 15 digits, and grow with each curve, passing 11,000 (20 digits). */
    private static final int FIRST_BOUND = 2 * WHEEL;

    private static final int BOUND_GROWTH = 100;
    private static final int LAST_BOUND = 1_000_000;

    /** At this ratio of the two bounds, the stages take similar times. */
    private static final int STAGE_TWO_RATIO = 60;

    /** Any start from 6 up is sound. From here, 2^137 - 1 and 2^149 - 1, the hardest in the LFSR tables, split early. */
    private static final long FIRST_CURVE = 406;

    private record Point(Residue x, Residue z) {}

    @SuppressWarnings("ArrayRecordComponent") // never compared or shared
    private record Residue(long[] limbs) {}

    private final BigInteger n;
    private final Montgomery ring;
    private final Deadline deadline;
    private final BitSet composites = new BitSet();
    private int sieved;
    private Residue curve;

    private Ecm(BigInteger n, Deadline deadline) {
        this.n = n;
        this.ring = new Montgomery(n);
        this.deadline = deadline;
        this.curve = new Residue(ring.zero());
    }

    /** A proper divisor of an odd composite. Runs until it has one or the deadline passes. */
    static BigInteger divisor(BigInteger n, Deadline deadline) {
        Ecm ecm = new Ecm(n, deadline);
        int bound = FIRST_BOUND;
        for (long sigma = FIRST_CURVE; ; sigma++) {
            BigInteger divisor = ecm.tryCurve(BigInteger.valueOf(sigma), bound);
            if (!divisor.equals(ONE) && !divisor.equals(n)) {
                return divisor;
            }
            bound = Math.min(LAST_BOUND, bound + BOUND_GROWTH);
        }
    }

    private BigInteger tryCurve(BigInteger sigma, int bound) {
        BigInteger u = sigma.pow(2).subtract(BigInteger.valueOf(5));
        BigInteger v = sigma.shiftLeft(2);
        BigInteger denominator = u.pow(3).multiply(v).shiftLeft(4);
        if (!denominator.gcd(n).equals(ONE)) {
            return denominator.gcd(n);
        }
        BigInteger numerator =
                v.subtract(u).pow(3).multiply(u.shiftLeft(1).add(u).add(v));
        curve = new Residue(ring.of(numerator.multiply(denominator.modInverse(n))));
        Point point = new Point(new Residue(ring.of(u.pow(3))), new Residue(ring.of(v.pow(3))));
        sieveTo(bound * STAGE_TWO_RATIO + 2 * WHEEL);
        for (int prime = 2; prime <= bound; prime = composites.nextClearBit(prime + 1)) {
            for (long power = prime; power <= bound; power *= prime) {
                point = times(point, prime);
            }
        }
        BigInteger divisor = ring.gcd(point.z.limbs);
        return divisor.equals(ONE) ? stageTwo(point, bound) : divisor;
    }

    /** Finds the factor if the point's order is now a single prime between the two bounds. */
    private BigInteger stageTwo(Point point, int bound) {
        Point[] odd = new Point[WHEEL / 2];
        Point doubled = twice(point);
        odd[1] = point;
        for (int j = 3; j < odd.length; j += 2) {
            odd[j] = sum(odd[j - 2], doubled, odd[Math.abs(j - 4)]);
        }
        Point stride = times(point, WHEEL);
        Point previous = stride;
        Point current = twice(stride);
        Residue product = new Residue(ring.of(ONE));
        for (int centre = 2 * WHEEL; centre <= bound * STAGE_TWO_RATIO; centre += WHEEL) {
            for (int j = 1; j < odd.length; j += 2) {
                if (!composites.get(centre - j) || !composites.get(centre + j)) {
                    product = times(product, minus(times(current.x, odd[j].z), times(odd[j].x, current.z)));
                }
            }
            deadline.check();
            Point next = sum(current, stride, previous);
            previous = current;
            current = next;
        }
        return ring.gcd(product.limbs);
    }

    private void sieveTo(int limit) {
        if (limit > sieved) {
            sieved = 2 * limit;
            for (int prime = 2; prime <= sieved / prime; prime = composites.nextClearBit(prime + 1)) {
                for (int multiple = prime * prime; multiple <= sieved; multiple += prime) {
                    composites.set(multiple);
                }
            }
        }
    }

    /** Montgomery's ladder. */
    private Point times(Point point, int k) {
        deadline.check();
        Point low = point;
        Point high = twice(point);
        for (int bit = Integer.highestOneBit(k) >> 1; bit > 0; bit >>= 1) {
            Point middle = sum(low, high, point);
            if ((k & bit) == 0) {
                low = twice(low);
                high = middle;
            } else {
                low = middle;
                high = twice(high);
            }
        }
        return low;
    }

    private Residue times(Residue a, Residue b) {
        long[] out = ring.zero();
        ring.multiply(a.limbs, b.limbs, out);
        return new Residue(out);
    }

    private Point twice(Point p) {
        Residue sum = square(plus(p.x, p.z));
        Residue difference = square(minus(p.x, p.z));
        Residue gap = minus(sum, difference);
        return new Point(times(sum, difference), times(gap, plus(difference, times(curve, gap))));
    }

    private Point sum(Point p, Point q, Point difference) {
        Residue a = times(minus(p.x, p.z), plus(q.x, q.z));
        Residue b = times(plus(p.x, p.z), minus(q.x, q.z));
        return new Point(times(difference.z, square(plus(a, b))), times(difference.x, square(minus(a, b))));
    }

    private Residue square(Residue a) {
        return times(a, a);
    }

    private Residue plus(Residue a, Residue b) {
        long[] out = ring.zero();
        ring.add(a.limbs, b.limbs, out);
        return new Residue(out);
    }

    private Residue minus(Residue a, Residue b) {
        long[] out = ring.zero();
        ring.subtract(a.limbs, b.limbs, out);
        return new Residue(out);
    }
}
