package io.gfsieve.bench.compare;

import io.gfsieve.bench.Processes.Timed;
import io.gfsieve.bench.Table;
import java.util.List;

/** One thread beside all of them. */
final class Scaling implements Section {
    @Override
    public Table measure(Bench bench) {
        Table table = new Table("command", "one thread, s", "all cores, s", "ratio");
        for (String work : List.of(
                "count 2 " + bench.wholeDegree(2, 35) + " --method sieve",
                "count 5 " + bench.wholeDegree(5, 13) + " --method sieve",
                "find 2 " + bench.largeDegree(10_000) + " --by sparse",
                "find 2 " + bench.largeDegree(19_001) + " --by sparse",
                "find 3 " + bench.largeDegree(1000) + " --by random --seed 1",
                "find 3 " + bench.largeDegree(2000) + " --by random --seed 1",
                "find 2^61-1 " + bench.largeDegree(500) + " --by random --seed 1",
                "find 2^255-19 " + bench.largeDegree(100) + " --by random --seed 1")) {
            List<Timed> race = bench.race(3, bench.gfsieve(work + " --threads 1"), bench.gfsieve(work));
            Bench.agree(work, race.get(0).output(), race.get(1).output());
            Bench.addRatio(table, "`" + work + "`", race);
        }
        return table;
    }
}
