package io.gfsieve.bench;

import java.math.BigInteger;
import java.util.Random;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/** A system that tests candidates one by one. It would take hours over a whole degree, so it is timed on a window. */
enum Peer {
    NTL("NTL"),
    FLINT("FLINT"),
    PARI("PARI/GP"),
    RINGS("Rings");

    private static final int PILOT = 3000;
    private static final double WINDOW_NANOS = 4e8;

    final String title;

    Peer(String title) {
        this.title = title;
    }

    /** A place in a degree with no pattern in its digits. */
    static long sampleStart(int p, int degree) {
        long unit = BigInteger.valueOf(p).pow(degree).longValueExact();
        return unit + new Random(p + degree).nextLong(unit / 2);
    }

    /** The loop's time alone, with no start-up. Its answer must be gfsieve's on the same window. */
    double nanosPerCandidate(int p, int degree) {
        long from = sampleStart(p, degree);
        long count = Math.max(PILOT, (long)
                (WINDOW_NANOS * PILOT / Math.max(1e6, (double) loop(p, degree, from, PILOT)[2])));
        String window = "list " + p + " " + degree + " --method sieve --from " + from + " --to " + (from + count - 1);
        long[] offsets = Processes.output(Processes.gfsieve(window))
                .lines()
                .mapToLong(line -> Long.parseLong(line) - from)
                .toArray();
        long best = Long.MAX_VALUE;
        for (int round = 0; round < Processes.ROUNDS; round++) {
            long[] result = loop(p, degree, from, count);
            if (result[0] != offsets.length
                    || result[1] != LongStream.of(offsets).sum()) {
                throw new IllegalStateException(title + " disagrees with gfsieve " + window);
            }
            best = Math.min(best, result[2]);
        }
        return (double) best / count;
    }

    static long[] numbers(String output) {
        return Stream.of(output.split(" ", -1)).mapToLong(Long::parseLong).toArray();
    }

    private long[] loop(int p, int degree, long from, long count) {
        String arguments = p + " " + degree + " " + from + " " + count;
        return numbers(
                switch (this) {
                    case NTL -> Processes.output(Processes.words("gf-bench/target/ntl " + arguments));
                    case FLINT -> Processes.output(Processes.words("gf-bench/target/flint " + arguments));
                    case PARI ->
                        Processes.output(
                                Processes.words("gp -q -f gf-bench/peers/pari.gp"),
                                "window(" + arguments.replace(' ', ',') + ")\n");
                    case RINGS -> Processes.output(Processes.java(RingsLoop.class, arguments.split(" ", -1)));
                });
    }
}
