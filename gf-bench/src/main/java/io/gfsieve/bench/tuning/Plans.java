package io.gfsieve.bench.tuning;

import io.gfsieve.bench.Processes;
import io.gfsieve.bench.Table;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;

/** Forces each offer on each query of plans.txt, and gives the planner's time over that of the best. */
public final class Plans {
    private static final Path QUERIES = Path.of("gf-sieve/src/test/resources/plans.txt");

    /** The planner may take this many times as long as the best offer, unless that takes less than half a second. */
    private static final double TARGET = 1.3;

    private static final double LEAST_SECONDS = 0.5;

    /** The planner and its best rival run so often, and each keeps its least time. */
    private static final int ROUNDS = 3;

    private Plans() {}

    /** Takes the queries that contain any of some texts, or all. Throws if two offers give different counts. */
    static Table measure(List<String> only) throws IOException {
        Table table = new Table("query", "plan", "seconds", "best offer", "seconds", "ratio");
        for (String line : Files.readAllLines(QUERIES)) {
            String query = line.split(" \\| ", -1)[0];
            if (!line.startsWith("#") && (only.isEmpty() || only.stream().anyMatch(query::contains))) {
                race(query, table);
            }
        }
        return table;
    }

    private static void race(String query, Table table) {
        List<String> lines = run(query).lines().toList();
        String count = lines.get(0).split(" ", -1)[0];
        double planner = seconds(lines.get(0), count);
        // The cheap ones go first, so that the others can give up sooner.
        List<String> offers = lines.stream()
                .skip(2)
                .map(line -> line.split("=", -1))
                .sorted(Comparator.comparingDouble(pair -> Double.parseDouble(pair[1])))
                .map(pair -> pair[0])
                .toList();
        String best = offers.get(0);
        double least = Double.POSITIVE_INFINITY;
        for (String offer : offers) {
            double seconds = seconds(run(query, offer, Math.min(least, TARGET * planner)), count);
            best = seconds < least ? offer : best;
            least = Math.min(least, seconds);
        }
        for (int round = 1; round < ROUNDS; round++) {
            planner = Math.min(planner, seconds(run(query), count));
            least = Math.min(least, seconds(run(query, best, Processes.PATIENCE_SECONDS), count));
        }
        String ratio = String.format(Locale.ROOT, "%.2f", planner / least);
        boolean missed = planner > TARGET * least && least > LEAST_SECONDS;
        table.row("`" + query + "`", lines.get(1), planner, best, least, missed ? "**" + ratio + "**" : ratio);
    }

    private static String run(Object... arguments) {
        return Processes.output(Processes.java(Processes.OPTIONS, Processes.CLASS_PATH, PlanRun.class, arguments));
    }

    /** Infinite if the run gave up. */
    private static double seconds(String output, String count) {
        if (output.isEmpty()) {
            return Double.POSITIVE_INFINITY;
        }
        String[] result = output.split("\\s+", -1);
        if (!result[0].equals(count)) {
            throw new IllegalStateException("one offer counts " + count + " and another " + result[0]);
        }
        return Double.parseDouble(result[1]);
    }
}
