package io.gfsieve.sieve.internal;

import java.math.BigInteger;

/**
 * Follows the multiples of some factors of one block from page to page. A <em>page</em> is an aligned stretch of one or
 * more runs, and a <em>lane</em> is one factor's multiple in one of those runs. Since offsets are linear in the page's
 * number, the next page costs one addition per lane, and the lanes add side by side in vector registers.
 *
 * <p>Steps are stored for the digits that change within an <em>era</em>; a new era starts from scratch. This class is
 * shared and read-only, and each thread has its own {@link Walker}.
 */
final class Lanes {
    private final Layout layout;
    private final int block;
    private final int[] factors;
    private final int copies;
    private final long pageSize;
    private final BigInteger runsPerPage;
    private final PackedDigits digits;
    private final int[][] withinPage;

    /** The t-th step adds 1 to each of the low t + 1 digits of the page's number, which is what a carry does. */
    private final int[][][] steps;

    /** With {@code everyRun}, there is a lane for each run of a page; without, for its first run alone. */
    Lanes(Layout layout, int block, int[] factors, int pageDigits, int eraDigits, boolean everyRun) {
        this.layout = layout;
        this.block = block;
        this.factors = factors;
        int runDigits = layout.runDigits(block);
        int run = (int) layout.power(runDigits);
        pageSize = layout.power(pageDigits);
        runsPerPage = BigInteger.valueOf(pageSize / run);
        copies = everyRun ? runsPerPage.intValue() : 1;
        digits = new PackedDigits(layout.p(), everyRun ? pageDigits : runDigits);
        // A factor's lanes are neighbours, so consecutive marks fall in different words and do not wait for each other.
        int[] within = new int[copies == 1 ? 0 : factors.length * copies];
        for (int copy = 0; copy < copies && copies > 1; copy++) {
            int[] shifts = layout.shifts(block, factors, BigInteger.valueOf(copy));
            for (int i = 0; i < factors.length; i++) {
                within[i * copies + copy] = copy * run + shifts[i];
            }
        }
        withinPage = digits.pack(within);
        steps = new int[eraDigits - pageDigits][][];
        long carry = 0;
        for (int t = 0; t < steps.length; t++) {
            carry = carry * layout.p() + 1;
            steps[t] = spread(layout.shifts(block, factors, runsPerPage.multiply(BigInteger.valueOf(carry))));
        }
    }

    int size() {
        return factors.length * copies;
    }

    long pageSize() {
        return pageSize;
    }

    private int[][] spread(int[] perFactor) {
        int[] perLane = copies == 1 ? perFactor : new int[size()];
        for (int lane = 0; lane < perLane.length && copies > 1; lane++) {
            perLane[lane] = perFactor[lane / copies];
        }
        return digits.pack(perLane);
    }

    /** One thread's place. */
    final class Walker {
        private final int[] scratch;
        private final int[] spare;
        private int[][] state = new int[0][];
        private long page;

        /** The two arrays have a slot for each lane, and may be shared with the thread's other walkers. */
        Walker(int[] scratch, int[] spare) {
            this.scratch = scratch;
            this.spare = spare;
        }

        /** Starts afresh on the page at a position, which lies this far into its era. */
        void start(BigInteger position, long intoEra) {
            BigInteger run = position.divide(BigInteger.valueOf(pageSize)).multiply(runsPerPage);
            state = spread(layout.offsets(block, factors, run));
            if (copies > 1) {
                digits.add(state, withinPage, 1);
            }
            page = intoEra / pageSize;
        }

        /** Moves to a page of the same era, and returns each lane's offset in it. */
        int[] offsetsIn(long target) {
            int p = layout.p();
            long from = page;
            long to = target;
            for (int t = 0; from != to; t++) {
                long higherFrom = p == 2 ? from >>> 1 : from / p;
                long higherTo = p == 2 ? to >>> 1 : to / p;
                // Step t also moves the digits below t, so it is needed as often as digit t changes beyond digit t + 1.
                digits.add(state, steps[t], Math.floorMod(to - from - (higherTo - higherFrom), p));
                from = higherFrom;
                to = higherTo;
            }
            page = target;
            return digits.unpack(state, scratch, spare);
        }
    }
}
