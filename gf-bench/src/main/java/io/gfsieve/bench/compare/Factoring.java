package io.gfsieve.bench.compare;

import io.gfsieve.bench.Processes;
import io.gfsieve.bench.Processes.Timed;
import io.gfsieve.bench.Table;
import java.math.BigInteger;
import java.util.List;

/** Factoring one random polynomial, beside NTL's {@code CanZass}. */
final class Factoring implements Section {
    private static final List<Degree> DEGREES = List.of(
            new Degree(2, 10_000),
            new Degree(3, 3000),
            new Degree(65537, 1500),
            new Degree("2^64-2^32+1", 700),
            new Degree("2^255-19", 300),
            new Degree(256, 500));

    @Override
    public Table measure(Bench bench) {
        Table table = new Table("order, degree", "gfsieve, s", "NTL, s", "ratio");
        for (Degree full : DEGREES) {
            Degree degree = full.large(bench);
            BigInteger decimal = degree.somewhere();
            List<Timed> race = bench.race(
                    Processes.java(Bench.COLLECTOR, Processes.CLASS_PATH, FactorDegrees.class, degree.order(), decimal),
                    LargePeer.NTL.command("factor", degree.field(), decimal.toString()));
            Bench.agree(
                    degree.toString(),
                    race.get(1).output().lines().findFirst().orElseThrow(),
                    race.get(0).output());
            Bench.addRatio(table, degree.toString(), race);
        }
        return table;
    }
}
