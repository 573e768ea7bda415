package io.gfsieve.bench.compare;

import io.gfsieve.bench.Processes;
import io.gfsieve.bench.Processes.Timed;
import io.gfsieve.bench.Table;
import java.util.List;
import java.util.stream.Stream;

/** The main jobs beside another build of gfsieve, so that a change in speed is seen before a release. It writes no page. */
public final class Against {
    private static final String COUNT = " --method sieve --threads 1";

    private static final List<String> COMMANDS = Stream.of(
                    Stream.of("2 33", "3 20", "7 11", "11 9", "4 16", "9 10", "31 6")
                            .map(degree -> "list " + degree),
                    Stream.of("3 21", "5 14", "7 12", "4 16", "9 10", "16 8", "27 7", "64 5", "81 5", "251 4", "256 4")
                            .map(degree -> "count " + degree + COUNT),
                    Stream.of("list 7 7 -f json", "list 2 28", "list 2 8", "check 2 0x11b"))
            .flatMap(some -> some)
            .toList();

    /** Each command gets at least so many turns. */
    private static final int ROUNDS = 3;

    private Against() {}

    /** Takes the other build's installation, and then parts of the commands to run, or none for all. */
    public static void main(String[] args) {
        Bench bench = new Bench(false);
        Bench.warmUp(args[0]);
        Table table = new Table("command", "this build, s", "the other, s", "times as fast");
        for (String command : COMMANDS) {
            if (args.length == 1 || Stream.of(args).skip(1).anyMatch(command::contains)) {
                // A listing of a whole degree checks its own total.
                String work = command + (command.startsWith("count") ? "" : " >/dev/null");
                List<Timed> race =
                        bench.race(ROUNDS, bench.gfsieve(work), Processes.quoted(args[0]) + "/bin/gfsieve " + work);
                Bench.agree(command, race.get(1).output(), race.get(0).output());
                double ours = race.get(0).seconds();
                table.row(
                        "`" + command + "`",
                        ours,
                        race.get(1).seconds(),
                        race.get(1).seconds() / ours);
            }
        }
    }
}
