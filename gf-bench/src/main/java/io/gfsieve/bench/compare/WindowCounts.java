package io.gfsieve.bench.compare;

import io.gfsieve.bench.Processes;
import io.gfsieve.bench.Processes.Timed;
import io.gfsieve.bench.Table;
import java.math.BigInteger;
import java.util.List;

/** Counting a window and skipping into a list, beside the sieve's count of a far smaller degree; and counting by terms. */
final class WindowCounts implements Section {
    private static final List<Degree> DEGREES =
            List.of(new Degree(2, 48), new Degree(3, 30), new Degree(7, 17), new Degree(16, 12));

    @Override
    public Table measure(Bench bench) {
        Table table = new Table("command", "s", "beside", "its time, s", "ratio");
        String yardstick = "count " + new Degree(2, 36).whole(bench).arguments() + " --method sieve";
        double unit = bench.time(bench.gfsieve(yardstick)).seconds();
        for (Degree full : DEGREES) {
            Degree degree = full.whole(bench);
            BigInteger from = degree.somewhere();
            BigInteger to =
                    from.add(degree.size().multiply(BigInteger.valueOf(123_456)).shiftRight(18));
            String count = "count " + degree.arguments();
            Timed window = bench.time(bench.gfsieve(count + " --from " + from + " --to " + to));
            BigInteger outside = new BigInteger(
                            Processes.output(bench.gfsieve(count + " --to " + from.subtract(BigInteger.ONE))))
                    .add(new BigInteger(Processes.output(bench.gfsieve(count + " --from " + to.add(BigInteger.ONE)))));
            Bench.agree(count, degree.irreducibles().subtract(outside), window.output());
            add(table, count + " --from A --to B", window.seconds(), yardstick, unit);
        }
        String degree = DEGREES.get(0).whole(bench).arguments();
        long skip = bench.isQuick() ? 10_000 : 1_000_000_000_000L;
        String list = "list " + degree + " --skip " + skip + " --limit 1";
        Timed skipped = bench.time(bench.gfsieve(list));
        Bench.agree(list, skip + 1, Processes.output(bench.gfsieve("count " + degree + " --to " + skipped.output())));
        add(table, list, skipped.seconds(), yardstick, unit);
        for (Degree full : List.of(new Degree(2, 32), new Degree(3, 20))) {
            String count = "count " + full.whole(bench).arguments();
            List<Timed> race =
                    bench.race(bench.gfsieve(count + " --terms 15"), bench.gfsieve(count + " --method sieve"));
            add(
                    table,
                    count + " --terms 15",
                    race.get(0).seconds(),
                    count + " --method sieve",
                    race.get(1).seconds());
        }
        return table;
    }

    private static void add(Table table, String command, double seconds, String other, double otherSeconds) {
        table.row("`" + command + "`", seconds, "`" + other + "`", otherSeconds, seconds / otherSeconds);
    }
}
