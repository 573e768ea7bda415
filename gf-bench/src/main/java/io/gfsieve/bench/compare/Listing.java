package io.gfsieve.bench.compare;

import io.gfsieve.bench.Processes.Timed;
import io.gfsieve.bench.Table;
import java.util.List;

/** What writing every polynomial adds to finding them. */
final class Listing implements Section {
    @Override
    public Table measure(Bench bench) {
        Table table = new Table("order, degree", "list, s", "count, s", "ratio");
        for (Degree full : List.of(new Degree(2, 33), new Degree(3, 20), new Degree(7, 11), new Degree(11, 9))) {
            Degree degree = full.whole(bench);
            // A listing of a whole degree checks its own total, and fails if that is wrong.
            List<Timed> race = bench.race(
                    bench.gfsieve("list " + degree.arguments() + " >/dev/null"),
                    bench.gfsieve("count " + degree.arguments() + " --method sieve"));
            Bench.agree(
                    "count " + degree.arguments(),
                    degree.irreducibles(),
                    race.get(1).output());
            Bench.addRatio(table, degree.toString(), race);
        }
        return table;
    }
}
