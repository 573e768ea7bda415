package io.gfsieve.bench.compare;

import io.gfsieve.bench.Processes.Timed;
import io.gfsieve.bench.Table;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/** A whole degree by sieving, beside the algebra systems' loops. It also draws the chart. */
final class Counting implements Section {
    private static final List<Degree> DEGREES = List.of(
            new Degree(2, 32),
            new Degree(3, 21),
            new Degree(7, 12),
            new Degree(31, 6),
            new Degree(251, 4),
            new Degree(1009, 3));

    @Override
    public Table measure(Bench bench) throws IOException {
        Table table =
                new Table("order, degree", "gfsieve", "NTL", "FLINT", "PARI/GP", "Rings", "times as fast as the best");
        Map<String, double[]> rows = new LinkedHashMap<>();
        for (Degree full : DEGREES) {
            Degree degree = full.whole(bench);
            double ours = 1e9 * seconds(degree, bench) / degree.size().doubleValue();
            double[] peers = Stream.of(Peer.values())
                    .mapToDouble(peer -> peer.nanosPerCandidate(degree, bench))
                    .toArray();
            double best = DoubleStream.of(peers).min().orElseThrow();
            table.row(degree, ours, peers[0], peers[1], peers[2], peers[3], best / ours);
            rows.put(
                    "GF(" + degree.order() + "), degree " + degree.degree(),
                    DoubleStream.concat(DoubleStream.of(ours), DoubleStream.of(peers))
                            .toArray());
        }
        List<String> systems = Stream.concat(
                        Stream.of("gfsieve"), Stream.of(Peer.values()).map(peer -> peer.title))
                .toList();
        String chart = Chart.svg(systems, rows);
        if (!bench.isQuick()) {
            Files.writeString(Path.of("docs", "performance.svg"), chart);
        }
        return table;
    }

    private static double seconds(Degree degree, Bench bench) {
        String count = "count " + degree.arguments() + " --method sieve --threads 1";
        Timed run = bench.time(bench.gfsieve(count));
        Bench.agree(count, degree.irreducibles(), run.output());
        return run.seconds();
    }
}
