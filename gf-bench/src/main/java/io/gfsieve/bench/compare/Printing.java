package io.gfsieve.bench.compare;

import static io.gfsieve.bench.Processes.quoted;

import io.gfsieve.bench.Processes;
import io.gfsieve.bench.Processes.Timed;
import io.gfsieve.bench.Table;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** A gigabyte or more through a pipe, beside {@code cat} of the same bytes from memory. */
final class Printing implements Section {
    /** A JSON listing has a line for each polynomial, and these around them. */
    private static final int JSON_FRAME = 10;

    /** The time through a pipe varies too much for one run. */
    private static final int ROUNDS = 3;

    /** A listing, and how many of its lines are not polynomials. */
    private record Row(Degree degree, String options, int otherLines) {}

    private static final List<Row> ROWS = List.of(
            new Row(new Degree(2, 32), "", 0),
            new Row(new Degree(2, 32), " --notation hex", 0),
            new Row(new Degree(2, 29), " --notation poly", 0),
            new Row(new Degree(2, 29), " --notation coefficients", 0),
            new Row(new Degree(2, 29), " -f csv --notation decimal,exponents", 1),
            new Row(new Degree(2, 32), " -f csv", 1),
            new Row(new Degree(2, 27), " -f json", JSON_FRAME),
            new Row(new Degree(3, 17), " -f jsonl", 0),
            new Row(new Degree(7, 10), " --notation poly", 0),
            new Row(new Degree(16, 7), " -f csv --notation decimal,coefficients", 1));

    @Override
    public Table measure(Bench bench) throws IOException {
        Table table = new Table("command", "GB", "gfsieve, s", "cat, s", "ratio");
        // In memory where possible: writing a file back to a disk would disturb the rows after it.
        Path memory = Path.of("/dev/shm");
        boolean room = memory.toFile().getUsableSpace() > 4L << 30;
        Path file = Files.createTempFile(room ? memory : Path.of("gf-bench", "target"), "listing", null);
        try {
            for (Row row : ROWS) {
                measure(row, file, bench, table);
            }
        } finally {
            Files.delete(file);
        }
        return table;
    }

    private static void measure(Row row, Path file, Bench bench, Table table) throws IOException {
        Degree degree = row.degree.whole(bench);
        String list = "list " + degree.arguments() + row.options;
        String lines = Processes.output(bench.gfsieve(list) + " >" + quoted(file) + " && wc -l <" + quoted(file));
        Bench.agree(list, degree.irreducibles().longValueExact() + row.otherLines, lines);
        List<Timed> race = bench.race(ROUNDS, bench.gfsieve(list) + " | wc -c", "cat " + quoted(file) + " | wc -c");
        Bench.agree(list, race.get(1).output(), race.get(0).output());
        double ours = race.get(0).seconds();
        double cat = race.get(1).seconds();
        table.row("`" + list + "`", Files.size(file) / 1e9, ours, cat, ours / cat);
    }
}
