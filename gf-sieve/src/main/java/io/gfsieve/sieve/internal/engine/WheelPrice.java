package io.gfsieve.sieve.internal.engine;

import io.gfsieve.sieve.internal.sieve.BlockSieve;
import io.gfsieve.sieve.internal.sieve.Geometry;
import io.gfsieve.sieve.internal.sieve.Numbering;
import io.gfsieve.sieve.internal.sieve.Wheel;
import io.gfsieve.sieve.internal.sieve.WheelSieve;
import java.util.ArrayList;
import java.util.List;

/** Prices the wheels, which sieve fewer positions over GF(2) but find them out of order. */
final class WheelPrice {
    /** The positions of a turn that fills a core's cache. A larger one takes twice as long to put in order. */
    private static final double CACHED_TURN = 1 << 23;

    /** A wheel strikes blocks 1 to 3 by itself, and needs something left to sieve. */
    private static final int LEAST_DEPTH = 4;

    /** A turn is a thread's least unit of work, and this one fills 32 MB. */
    private static final double MAX_TURN = 4.0 * Geometry.MAX_RUN;

    private WheelPrice() {}

    /** The wheels that can strike every block of a task. */
    static List<PricedSieve> of(Task task, Numbering numbering, double positions) {
        int depth = task.lastBlock();
        List<PricedSieve> sieves = new ArrayList<>();
        for (Wheel wheel : task.q() == 2 && depth >= LEAST_DEPTH ? Wheel.ALL : List.<Wheel>of()) {
            // A position stands for 4 decimal equivalents, and a bit of a plane for 2^degree of them.
            double bitsPerPosition = 4.0 / (1 << wheel.degree());
            Geometry geometry = new Geometry(
                    numbering.onWheel(wheel), depth, positions, task.sizes().segment());
            double turn = geometry.segment() / bitsPerPosition;
            if (turn <= MAX_TURN) {
                PricedSieve plane = PricedSieve.segments(task, geometry, wheel.degree());
                double ordering = ordering(task, WheelSieve.transposes(wheel, geometry.segment()), turn);
                Footprint footprint = plane.footprint().plusOwn(PricedSieve.inFlight(task, turn));
                sieves.add(new PricedSieve(
                        "wheel " + wheel.degree(),
                        depth,
                        (int) turn,
                        plane.setUp(),
                        plane.perPosition() * wheel.planes().length * bitsPerPosition + ordering,
                        // It marks bytes as well as bits, and a list is also put in order.
                        ordering == 0 ? 2 : 3,
                        footprint,
                        () -> SharedTables.get(footprint.tables(), BlockSieve.class, () -> new WheelSieve(geometry))));
            }
        }
        return sieves;
    }

    private static double ordering(Task task, boolean transposes, double turn) {
        if (task.countOnly() && !task.filtersSurvivors()) {
            return 0;
        }
        // Without the transpose, each survivor is found and set. One polynomial in n survives, and a position stands
        // for 4.
        return transposes
                ? SieveCost.TRANSPOSE.nanos() * (turn > CACHED_TURN ? 2 : 1)
                : 4 * (SieveCost.EXTRACT.nanos() + SieveCost.DIGIT_STEP.nanos()) / task.degree();
    }
}
