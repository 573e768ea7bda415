package io.gfsieve.bench.soak;

import static java.math.BigInteger.ZERO;

import io.gfsieve.bench.Processes;
import io.gfsieve.sieve.Irreducibles;
import java.io.IOException;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;

/** Compares random queries, maps and minimal polynomials with PARI/GP's answers, and names the engines reached. */
public final class Soak {
    private static final int QUERIES_PER_GP = 50;

    private Soak() {}

    public static void main(String[] args) throws IOException {
        int count = args.length > 0 ? Integer.parseInt(args[0]) : 1000;
        long seed = args.length > 1 ? Long.parseLong(args[1]) : new Random().nextInt(1_000_000);
        System.out.println("seed " + seed);
        EngineLog engines = EngineLog.listen();
        RandomCases random = new RandomCases(seed);
        RandomAlgebra algebra = new RandomAlgebra(seed);
        long compared = 0;
        for (int done = 0; done < count; ) {
            List<Case> cases = Stream.generate(random::draw)
                    .limit(Math.min(QUERIES_PER_GP, count - done))
                    .toList();
            Iterator<String> answers = askPari(cases.stream()
                            .flatMap(query -> query.probes().stream())
                            .map(Case.Probe::oracle)
                            .toList())
                    .iterator();
            for (Case query : cases) {
                compared += verify(query, answers);
            }
            verify(Stream.generate(algebra::draw).limit(cases.size()).toList());
            done += cases.size();
            System.out.println(done + " queries agree with PARI/GP, on " + compared
                    + " polynomials; so do as many maps and minimal polynomials");
        }
        System.out.println("engines reached, and how often:");
        engines.runs().forEach((name, runs) -> System.out.println("  " + name + ": " + runs));
    }

    /** A line for each call. */
    private static List<String> askPari(List<String> calls) throws IOException {
        Path script = Files.write(Files.createTempFile("gf-soak", ".gp"), calls);
        try {
            List<String> answers = Processes.output(
                            "gp -q -f -s 256M gf-bench/peers/pari.gp <" + Processes.quoted(script))
                    .lines()
                    .toList();
            if (answers.size() != calls.size()) {
                throw new IllegalStateException(
                        "PARI/GP answered " + answers.size() + " of " + calls.size() + " calls");
            }
            return answers;
        } finally {
            Files.delete(script);
        }
    }

    private static void verify(List<RandomAlgebra.Question> questions) throws IOException {
        Iterator<String> answers = askPari(
                        questions.stream().map(RandomAlgebra.Question::oracle).toList())
                .iterator();
        for (RandomAlgebra.Question question : questions) {
            String ours = question.ours().get().toString();
            String answer = answers.next();
            if (!ours.equals(answer)) {
                throw new IllegalStateException(question.oracle() + " is " + ours + "; PARI/GP says " + answer);
            }
        }
    }

    /** Returns how many polynomials were compared. */
    private static int verify(Case query, Iterator<String> answers) {
        List<List<BigInteger>> found = query.probes().stream()
                .<List<BigInteger>>map(probe -> new ArrayList<>())
                .toList();
        long listed = 0;
        BigInteger counted = ZERO;
        for (Irreducibles shard : query.shards()) {
            listed += shard.forEachBatch(batch -> {
                for (int i = 0; i < found.size(); i++) {
                    query.probes().get(i).collect(batch, found.get(i));
                }
            });
            counted = counted.add(shard.count());
        }
        if (counted.longValueExact() != listed) {
            throw new IllegalStateException(query.description() + " counts " + counted + " and lists " + listed);
        }
        for (List<BigInteger> ours : found) {
            String answer = answers.next();
            if (!ours.toString().equals(answer)) {
                throw new IllegalStateException(query.description() + " lists " + ours + "; PARI/GP lists " + answer);
            }
        }
        return found.stream().mapToInt(List::size).sum();
    }
}
