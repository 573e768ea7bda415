package io.gfsieve.bench;

import static io.gfsieve.bench.Page.figure;
import static io.gfsieve.bench.Processes.ROUNDS;
import static io.gfsieve.bench.Processes.gfsieve;
import static io.gfsieve.bench.Processes.words;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/** Runs gfsieve as a whole process beside its peers, checks that they agree, and writes the tables and the chart. */
public final class Compare {
    private static final String SIEVE = " --method sieve --threads 1";
    private static final int[][] CASES = {{2, 32}, {3, 20}, {7, 11}, {31, 6}, {251, 4}, {1009, 3}};

    private final StringBuilder targets = new StringBuilder(Page.header("work", "measured", "ratio", "target", "met"));

    private Compare() {}

    public static void main(String[] args) throws IOException {
        Compare compare = new Compare();
        compare.algebraSystems();
        compare.primesieve();
        compare.scaling();
        compare.searches();
        compare.methods();
        Page.replace("targets", compare.targets.toString());
    }

    private void algebraSystems() throws IOException {
        StringBuilder table =
                new StringBuilder(Page.header("order, degree", "gfsieve", "NTL", "FLINT", "PARI/GP", "Rings"));
        Map<String, double[]> rows = new LinkedHashMap<>();
        for (int[] each : CASES) {
            String name = each[0] + " " + each[1];
            double[] nanos = DoubleStream.concat(
                            DoubleStream.of(perCandidate(each[0], each[1])),
                            Stream.of(Peer.values()).mapToDouble(peer -> peer.nanosPerCandidate(each[0], each[1])))
                    .toArray();
            rows.put("GF(" + each[0] + "), degree " + each[1], nanos);
            table.append(Page.row(
                    each[0] + ", " + each[1],
                    figure(nanos[0]),
                    figure(nanos[1]),
                    figure(nanos[2]),
                    figure(nanos[3]),
                    figure(nanos[4])));
            String work = "`count " + name + "`: the faster of NTL and FLINT ÷ ours, per candidate";
            atLeast(work, Math.min(nanos[1], nanos[2]), nanos[0], "ns", each[0] == 2 ? 1000 : 2500);
        }
        Page.replace("peers", table.toString());
        List<String> systems = Stream.concat(
                        Stream.of("gfsieve"), Stream.of(Peer.values()).map(peer -> peer.title))
                .toList();
        Files.writeString(Path.of("docs", "performance.svg"), Chart.svg(systems, rows));
    }

    private void primesieve() {
        double[] counting = race(2 * ROUNDS, gfsieve("count 2 34" + SIEVE), words("primesieve 2^34 2^35 -t1"));
        atMost("`count 2 34` ÷ `primesieve 2^34 2^35 -t1`", counting[0], counting[1], "s", 1);

        double[] listing = race(ROUNDS, gfsieve("list 2 32"), words("primesieve 2^32 2^33 -p"));
        double primes = number(words("primesieve 2^32 2^33 -q"));
        atMost(
                "`list 2 32` ÷ `primesieve 2^32 2^33 -p`, per line",
                1e9 * listing[0] / number(gfsieve("count 2 32")),
                1e9 * listing[1] / primes,
                "ns",
                1 / 3.0);

        List<String> json = gfsieve("list 2 28 -f json");
        List<String> text = gfsieve("list 2 28");
        double[] formats = race(ROUNDS, json, text);
        atMost(
                "`list 2 28`: JSON ÷ text, per byte",
                1e9 * formats[0] / Processes.bytesWritten(json),
                1e9 * formats[1] / Processes.bytesWritten(text),
                "ns",
                2);

        double[] start = race(10 * ROUNDS, gfsieve("list 2 8"), Processes.java(OneLine.class));
        atMost("`list 2 8` ÷ a Java program that prints one line", start[0], start[1], "s", 3);
    }

    private void scaling() {
        for (String degree : List.of("2 36", "3 21")) {
            String count = "count " + degree + " --method sieve --threads ";
            double[] threads = race(2 * ROUNDS, gfsieve(count + 1), gfsieve(count + 2));
            atLeast("`count " + degree + "`: one thread ÷ two", threads[0], threads[1], "s", 1.7);
        }
        String small = "env JAVA_OPTS=-Xmx256m ./gfsieve count 2 ";
        double[] growth = race(2, words(small + 38 + SIEVE), words(small + 34 + SIEVE));
        atMost(
                "`count 2 38` ÷ `count 2 34`, per candidate, in 256 MB",
                Math.scalb(1e9 * growth[0], -38),
                Math.scalb(1e9 * growth[1], -34),
                "ns",
                1.5);
        atMost("`count 256 4` ÷ `count 251 4`, per candidate", perCandidate(256, 4), perCandidate(251, 4), "ns", 2);
        window(2, 62, 1 << 26);
        window(3, 39, 10_000_000);
    }

    private void window(int p, int degree, long size) {
        long from = Peer.sampleStart(p, degree);
        String count = "count " + p + " " + degree + " --threads 1 --from " + from + " --to " + (from + size - 1);
        double ours = 1e9 * race(ROUNDS, gfsieve(count))[0] / size;
        String work =
                String.format(Locale.ROOT, "a window of %,d at (%d, %d): NTL ÷ ours, per candidate", size, p, degree);
        atLeast(work, Peer.NTL.nanosPerCandidate(p, degree), ours, "ns", 20);
    }

    private void searches() {
        double primitive = Math.scalb(1e9 * race(ROUNDS, gfsieve("list 2 30 --primitive --threads 1"))[0], -30);
        atLeast(
                "NTL's irreducibility loop ÷ `list 2 30 --primitive`, per candidate",
                Peer.NTL.nanosPerCandidate(2, 30),
                primitive,
                "ns",
                50);
        atMost("`find 2 1001 --by sparse` ÷ 2 s", race(ROUNDS, gfsieve("find 2 1001 --by sparse"))[0], 2, "s", 1);
        double ours = trinomial(Processes.java(OneTrinomial.class, "9689", "84"));
        atMost(
                "testing x^9689+x^84+1, first call ÷ NTL",
                ours,
                trinomial(words("gf-bench/target/ntl 9689 84")),
                "s",
                1);
    }

    /** The paper's method beside the tuned one, and the cost model's choice beside the best that could be named. */
    private void methods() throws IOException {
        StringBuilder table = new StringBuilder(Page.header("query", "`auto`", "`sieve`", "`test`", "`paper`"));
        for (String query : List.of(
                "list 2 22",
                "list 7 7",
                "list 2 48 --from 2^48+2^40 --to 2^48+2^40+100",
                "list 3 30 --from 3^30+2^40 --to 3^30+2^40+1e5",
                "list 2 128 --limit 5",
                "list 2 64 --limit 1e5",
                "list 2 32 --terms 5",
                "list 65521 3 --limit 1e5",
                "list 2147483647 4 --limit 5")) {
            List<String> methods = List.of("auto", "sieve", "test", "paper").subList(0, query.contains("--") ? 3 : 4);
            List<List<String>> commands = methods.stream()
                    .map(method -> gfsieve(query + " --threads 1 --method " + method))
                    .toList();
            if (commands.stream().map(Processes::output).distinct().count() != 1) {
                throw new IllegalStateException("the methods disagree on " + query);
            }
            double[] times = Processes.seconds(ROUNDS, commands);
            table.append(Page.row(
                    "`" + query + "`",
                    figure(times[0]),
                    figure(times[1]),
                    figure(times[2]),
                    times.length > 3 ? figure(times[3]) : ""));
        }
        Page.replace("methods", table.toString());
    }

    /** A sieve's total must be the formula's. */
    private static double perCandidate(int order, int degree) {
        String count = "count " + order + " " + degree;
        if (!Processes.output(gfsieve(count + SIEVE)).equals(Processes.output(gfsieve(count)))) {
            throw new IllegalStateException("the sieve disagrees with the formula on " + count);
        }
        return 1e9 * race(ROUNDS, gfsieve(count + SIEVE))[0] / Math.pow(order, degree);
    }

    private static double trinomial(List<String> command) {
        double best = Double.MAX_VALUE;
        for (int round = 0; round < ROUNDS; round++) {
            long[] result = Peer.numbers(Processes.output(command));
            if (result[0] != 1) {
                throw new IllegalStateException(command + " calls an irreducible trinomial reducible");
            }
            best = Math.min(best, result[2] / 1e9);
        }
        return best;
    }

    private static double number(List<String> command) {
        return Double.parseDouble(Processes.output(command));
    }

    private static double[] race(int rounds, List<String> only) {
        return Processes.seconds(rounds, List.of(only));
    }

    private static double[] race(int rounds, List<String> first, List<String> second) {
        return Processes.seconds(rounds, List.of(first, second));
    }

    private void atLeast(String work, double a, double b, String unit, double target) {
        target(work, a, b, unit, "≥ " + figure(target), a / b >= target);
    }

    private void atMost(String work, double a, double b, String unit, double target) {
        target(work, a, b, unit, "≤ " + figure(target), a / b <= target);
    }

    private void target(String work, double a, double b, String unit, String target, boolean met) {
        String row = Page.row(
                work, figure(a) + " ÷ " + figure(b) + " " + unit, figure(a / b), target, met ? "yes" : "**no**");
        System.err.print(row);
        targets.append(row);
    }
}
