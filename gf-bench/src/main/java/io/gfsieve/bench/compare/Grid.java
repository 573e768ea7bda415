package io.gfsieve.bench.compare;

import io.gfsieve.bench.Processes;
import io.gfsieve.bench.Table;
import io.gfsieve.sieve.internal.query.Log;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** The library's everyday operations, warm, beside NTL's: our time over its time. Each row has a Java of its own. */
public final class Grid implements Section {
    /** A field, a small degree and a large one. */
    private static final String ROWS = "2 256 16384  3 32 2048  65537 32 2048  2^61-1 32 2048  2^255-19 16 1024"
            + "  2^8 32 2048  2^128 16 256  (2^31-1)^4 16 256";

    /** The collector, and no log of the search for a modulus. */
    private static final List<String> OPTIONS =
            List.of(Bench.COLLECTOR.get(0), "-Dslf4j.provider=" + Log.SILENT, "-Dslf4j.internal.verbosity=WARN");

    /** Takes such triples. */
    public static void main(String[] args) {
        measure(args.length == 0 ? ROWS.split(" +", -1) : args, new Bench(false));
    }

    @Override
    public Table measure(Bench bench) {
        return measure(ROWS.split(" +", -1), bench);
    }

    private static Table measure(String[] rows, Bench bench) {
        Table table = new Table(Stream.concat(Stream.of("order, degree"), Stream.of(GridCalls.Operation.values()))
                .toArray());
        List<Double> all = new ArrayList<>();
        for (int i = 0; i < rows.length; i += 3) {
            for (String size : List.of(rows[i + 1], rows[i + 2])) {
                int degree = bench.largeDegree(Integer.parseInt(size));
                List<Double> ratios = Processes.output(
                                Processes.java(OPTIONS, Processes.CLASS_PATH, GridRow.class, rows[i], degree))
                        .lines()
                        .map(line -> line.split(" ", -1))
                        .map(cell -> Double.parseDouble(cell[1]) / Double.parseDouble(cell[2]))
                        .toList();
                table.row(Stream.concat(Stream.of(new Degree(rows[i], degree)), ratios.stream())
                        .toArray());
                all.addAll(ratios);
            }
        }
        double mean = Math.exp(all.stream().mapToDouble(Math::log).average().orElseThrow());
        table.row("geometric mean of all", mean, "", "", "", "", "", "");
        return table;
    }
}
