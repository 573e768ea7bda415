package io.gfsieve.bench.compare;

import io.gfsieve.bench.Processes.Timed;
import io.gfsieve.bench.Table;
import java.util.List;

/** {@code find --by any} at high degrees, beside PARI's {@code ffinit} over the prime field. */
final class Building implements Section {
    private static final List<Degree> DEGREES = List.of(
            new Degree(2, 9973),
            new Degree(3, 6561),
            new Degree(3, 8192),
            new Degree(5, 3125),
            new Degree(65537, 10_000),
            new Degree("2^61-1", 3833),
            new Degree("2^61-1", 6006),
            new Degree("2^255-19", 1009),
            new Degree("2^255-19", 9586),
            new Degree("2^255-19", 10_000),
            new Degree(32, 3125),
            new Degree(256, 10_000),
            new Degree("3^13", 6006),
            new Degree("2^32", 9998),
            new Degree("3^37", 1369),
            new Degree("2^127", 9906));

    @Override
    public Table measure(Bench bench) {
        Table table = new Table("order, degree", "gfsieve, s", "PARI/GP, s", "ratio");
        for (Degree full : DEGREES) {
            Degree degree = full.large(bench);
            String peer = "ffinit(" + degree.field().characteristic() + ", " + degree.degree() + ")";
            List<Timed> race = bench.race(
                    bench.gfsieve("find " + degree.arguments() + " --by any > /dev/null"),
                    "echo 'print(poldegree(" + peer + "))' | gp -q -s 1G");
            Bench.agree(degree.toString(), degree.degree(), race.get(1).output());
            Bench.addRatio(table, degree.toString(), race);
        }
        return table;
    }
}
