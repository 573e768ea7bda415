package io.gfsieve.bench.compare;

import io.gfsieve.bench.Processes;
import java.util.List;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/** A system that tests candidates one by one. It would take hours over a whole degree, so it is timed on a window. */
enum Peer {
    NTL("NTL", 2),
    FLINT("FLINT", 2),
    PARI("PARI/GP", 1),
    RINGS("Rings", 1);

    private static final int PILOT = 3000;
    private static final double WINDOW_NANOS = 3e8;

    /** PARI's clock has no finer step. */
    private static final double MILLISECOND = 1e6;

    final String title;

    /** Ratios are taken to the first two alone, so they get more chances. */
    private final int rounds;

    Peer(String title, int rounds) {
        this.title = title;
        this.rounds = rounds;
    }

    /** The loop's time alone, with no start-up, over a prime field. Its answer must be gfsieve's on the same window. */
    double nanosPerCandidate(Degree degree, Bench bench) {
        long from = degree.somewhere().longValueExact();
        long count = PILOT;
        if (!bench.isQuick()) {
            double pilot = Math.max(MILLISECOND, (double) loop(degree, from, PILOT)[2]);
            count = Math.max(PILOT, (long) (PILOT * WINDOW_NANOS / pilot));
        }
        String window = "list " + degree.arguments() + " --method sieve --from " + from + " --to " + (from + count - 1);
        long[] offsets = Processes.output(bench.gfsieve(window))
                .lines()
                .mapToLong(line -> Long.parseLong(line) - from)
                .toArray();
        long best = Long.MAX_VALUE;
        for (int round = 0; round < rounds; round++) {
            long[] result = loop(degree, from, count);
            Bench.agree(
                    window + " with " + title,
                    List.of(result[0], result[1]),
                    List.of(offsets.length, LongStream.of(offsets).sum()));
            best = Math.min(best, result[2]);
        }
        return (double) best / count;
    }

    /** How many are irreducible, the sum of their offsets, and the nanoseconds. */
    private long[] loop(Degree degree, long from, long count) {
        String arguments = degree.field().order() + " " + degree.degree() + " " + from + " " + count;
        String command = switch (this) {
            case NTL -> "gf-bench/target/ntl " + arguments;
            case FLINT -> "gf-bench/target/flint " + arguments;
            case PARI -> "echo 'window(" + arguments.replace(' ', ',') + ")' | gp -q -f gf-bench/peers/pari.gp";
            case RINGS -> Processes.java(Bench.COLLECTOR, Processes.CLASS_PATH, RingsLoop.class) + " " + arguments;
        };
        return Stream.of(Processes.output(command).split(" ", -1))
                .mapToLong(Long::parseLong)
                .toArray();
    }
}
