package io.gfsieve.bench.compare;

import io.gfsieve.bench.Processes;
import io.gfsieve.bench.Processes.Timed;
import io.gfsieve.bench.Table;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** What the sections share: the command that starts gfsieve, the stopwatch, and how large the work is. */
final class Bench {
    /** The launcher's garbage collector, as the options for a program of this module that is timed. */
    static final List<String> COLLECTOR = List.of("-XX:+UseSerialGC");

    private static final String INSTALLATION = "gf-cli/target/gfsieve";
    private static final String LAUNCHER = INSTALLATION + "/bin/gfsieve";

    /** A race is run again while that fits in this time, so a long one is run once. */
    private static final double RACE_SECONDS = 5;

    private static final int MOST_ROUNDS = 7;

    /** A quick run shrinks a whole degree to this many candidates, which take about as long as Java's start. */
    private static final double QUICK_CANDIDATES = 2e6;

    private final boolean quick;
    private boolean warm;

    /** A quick bench does a little of each row once, to show that all runs and agrees. Its times mean nothing. */
    Bench(boolean quick) {
        this.quick = quick;
    }

    boolean isQuick() {
        return quick;
    }

    /** A number of lines, candidates or seconds. */
    double amount(double full) {
        return quick ? full / 100 : full;
    }

    /** The degree to use where all of it is examined. */
    int wholeDegree(int order, int full) {
        return quick ? Math.min(full, (int) (Math.log(QUICK_CANDIDATES) / Math.log(order))) : full;
    }

    /** The degree to use for single polynomials. */
    int largeDegree(int full) {
        return quick ? full / 8 : full;
    }

    String gfsieve(String arguments) {
        if (!warm) {
            warmUp(INSTALLATION);
            warm = true;
        }
        return LAUNCHER + " " + arguments;
    }

    /** A launcher makes its class archive in the background of its first run, which no measurement should share. */
    static void warmUp(String installation) {
        Processes.run("cd -P " + Processes.quoted(installation) + " && bin/gfsieve --version; lib=$(pwd)/lib;"
                + " until [ -n \"$(find \"${XDG_CACHE_HOME:-$HOME/.cache}/gfsieve$lib\" -name classes.jsa -size +0)\" ];"
                + " do sleep 0.2; done");
    }

    /** The commands take turns. Other work on the machine only ever adds time, so each keeps its least. */
    List<Timed> race(String... commands) {
        return race(1, commands);
    }

    /** The same for at least so many rounds. */
    List<Timed> race(int fewest, String... commands) {
        List<Timed> best =
                new ArrayList<>(Stream.of(commands).map(Processes::run).toList());
        double round = best.stream().mapToDouble(Timed::seconds).sum();
        int rounds = quick ? 1 : Math.max(fewest, Math.min(MOST_ROUNDS, (int) (RACE_SECONDS / round)));
        for (int done = 1; done < rounds; done++) {
            for (int i = 0; i < commands.length; i++) {
                Timed again = Processes.run(commands[i]);
                if (again.seconds() < best.get(i).seconds()) {
                    best.set(i, again);
                }
            }
        }
        return best;
    }

    Timed time(String command) {
        return race(command).get(0);
    }

    /** Adds a row with the seconds of two commands, and the first's over the second's. */
    static void addRatio(Table table, String work, List<Timed> race) {
        double first = race.get(0).seconds();
        double second = race.get(1).seconds();
        table.row(work, first, second, first / second);
    }

    static void agree(String work, Object expected, Object actual) {
        if (!expected.toString().equals(actual.toString())) {
            throw new IllegalStateException("the answers differ on " + work + ": " + expected + " and " + actual);
        }
    }
}
