package io.gfsieve.bench.compare;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.gfsieve.Field;
import io.gfsieve.Notation;
import io.gfsieve.Polynomial;
import io.gfsieve.bench.Stopwatch;
import io.gfsieve.bench.compare.GridCalls.Operation;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.LongSupplier;
import java.util.function.Supplier;

/** Takes an order, a degree and perhaps some operations. For each it prints the nanoseconds of a call here and in NTL. */
public final class GridRow {
    /** A short operation goes through several operands, so that the processor cannot learn its branches by heart. */
    private static final int PAIRS = 32;

    /** The two take turns for so long. The machine's speed drifts, so each turn gives a ratio, and the middle one counts. */
    private static final long RACE_NANOS = 400_000_000;

    private static final int SMALL_DEGREE = 256;

    private GridRow() {}

    public static void main(String[] args) throws IOException {
        Field field = GridCalls.field(Notation.parseInteger(args[0]));
        for (Operation operation : Operation.values()) {
            if (args.length == 2 || List.of(args).contains(operation.toString())) {
                race(new GridCalls(field), operation, Integer.parseInt(args[1]));
            }
        }
    }

    private static void race(GridCalls source, Operation operation, int degree) throws IOException {
        Field field = source.field;
        boolean small = degree < SMALL_DEGREE
                || (degree == SMALL_DEGREE && field.order().bitLength() <= 2);
        List<Supplier<List<Polynomial>>> calls = new ArrayList<>();
        while (calls.size() < (!small ? 1 : operation == Operation.FACTORS ? PAIRS / 4 : PAIRS)) {
            calls.add(source.call(operation, !small && operation == Operation.FACTORS ? degree / 4 : degree));
        }
        LongSupplier all = () -> {
            long degrees = 0;
            for (Supplier<List<Polynomial>> call : calls) {
                degrees += call.get().get(0).degree();
            }
            return degrees;
        };
        long digest = calls.stream()
                .flatMap(call -> call.get().stream())
                .mapToLong(GridRow::digest)
                .sum();
        Path file = Files.write(Files.createTempFile("gf-bench", ".in"), source.operands);
        List<String> command = new ArrayList<>(List.of(
                "gf-bench/target/ntl-grid",
                operation.toString(),
                file.toString(),
                field.characteristic().toString()));
        field.modulus().ifPresent(f -> command.add(f.decimal().toString()));
        Process peer = new ProcessBuilder(command)
                .redirectError(ProcessBuilder.Redirect.INHERIT)
                .start();
        try (BufferedReader answers = peer.inputReader(UTF_8);
                PrintStream turns = new PrintStream(peer.getOutputStream(), true, UTF_8)) {
            Bench.agree(operation + " over " + field, answers.readLine(), digest);
            // Starting a process loads classes that undo some compiling, so the warm-up comes after it.
            // It runs twice, since the first can end while the compiler is busy with a long method.
            Stopwatch.nanos(all);
            Stopwatch.nanos(all);
            List<double[]> rounds = new ArrayList<>();
            for (long start = System.nanoTime(); rounds.size() < 3 || System.nanoTime() - start < RACE_NANOS; ) {
                double ours = Stopwatch.round(all) / calls.size();
                turns.println();
                rounds.add(new double[] {ours, Double.parseDouble(answers.readLine())});
            }
            rounds.sort(Comparator.comparingDouble(round -> round[0] / round[1]));
            double[] middle = rounds.get(rounds.size() / 2);
            System.out.println(operation + " " + middle[0] + " " + middle[1]);
        } finally {
            Files.delete(file);
        }
    }

    private static long digest(Polynomial f) {
        return f.degree()
                + f.coefficients().stream()
                        .filter(a -> a.mod(f.field().characteristic()).testBit(0))
                        .count();
    }
}
