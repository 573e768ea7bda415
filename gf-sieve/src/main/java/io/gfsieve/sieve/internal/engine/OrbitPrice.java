package io.gfsieve.sieve.internal.engine;

import io.gfsieve.internal.field.SmallField;
import io.gfsieve.sieve.internal.sieve.Geometry;
import io.gfsieve.sieve.internal.sieve.Numbering;
import io.gfsieve.sieve.internal.sieve.OrbitSieve;
import io.gfsieve.sieve.internal.sieve.Orbits;
import java.util.ArrayList;
import java.util.List;

/** Prices the sieve by orbits, which strikes one page of each orbit and carries its survivors to the others. */
final class OrbitPrice {
    private OrbitPrice() {}

    /**
     * The sieves by orbits that strike every block of a task. Over GF(2) an orbit has two pages, and a wheel saves more.
     *
     * @param density the fraction of the positions that survives
     */
    static List<PricedSieve> of(Task task, Numbering numbering, double positions, double density) {
        SmallField field = task.query().arithmetic().small();
        int n = task.degree();
        int depth = task.lastBlock();
        List<PricedSieve> sieves = new ArrayList<>();
        for (Orbits orbits : List.of(Orbits.of(field, n, depth, task.sizes().segment()), Orbits.ofShifts(field, n))) {
            if (task.q() > 2 && orbits.isUsable() && orbits.page() >= Math.pow(task.q(), depth)) {
                sieves.add(priced(task, orbits, numbering, positions, density));
            }
        }
        return sieves;
    }

    private static PricedSieve priced(Task task, Orbits orbits, Numbering numbering, double positions, double density) {
        double monic = Math.pow(task.q(), task.degree());
        double page = orbits.page();
        double sieved = Math.min(positions + page, page * orbits.count(Math.ceil(positions / monic)));
        // The sources lie far apart, so the sieve is made for the whole degree.
        int segment = (int) Math.min(task.sizes().segment(), page);
        PricedSieve plain = PricedSieve.segments(task, new Geometry(numbering, task.lastBlock(), monic, segment), 0);
        double sieving = plain.perPosition() + (orbits.scales() ? density * SieveCost.EXTRACT.nanos() : 0);
        double carrying = SieveCost.COPY_ROW.nanos() / orbits.row()
                + (orbits.scales()
                        ? density * (task.q() % 2 == 0 ? SieveCost.CARRY_BY_XOR : SieveCost.CARRY).nanos()
                        : 0);
        double bytes = orbits.scales() ? density * Character.BYTES + Integer.BYTES / orbits.row() : 2.0 / Byte.SIZE;
        return new PricedSieve(
                orbits.scales() ? "orbits" : "orbits of rows",
                task.lastBlock(),
                (int) page,
                plain.setUp() + orbits.sums() * SieveCost.DIGIT_STEP.nanos(),
                SieveCost.SWEEP.nanos() + carrying + sieving * sieved / positions,
                2,
                plain.footprint().plusOwn(PricedSieve.inFlight(task, page) + sieved * bytes),
                () -> new OrbitSieve(orbits, plain.build().get()));
    }
}
