package io.gfsieve.bench.compare;
import static java.nio.charset.StandardCharsets.UTF_8;
import java.util.function.LongSupplier;
import java.util.Comparator;
import java.io.PrintStream;
import java.io.BufferedReader;

import io.gfsieve.Factor;
import io.gfsieve.Field;
import io.gfsieve.Notation;
import io.gfsieve.Polynomial;
import io.gfsieve.bench.Processes;
import io.gfsieve.bench.Stopwatch;
import io.gfsieve.sieve.Irreducibles;
import java.io.IOException;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.Collectors;

/** Takes an order, a degree and perhaps some operations. For each it prints the nanoseconds of a call here and in NTL. */
public final class GridRow {
    /** A short operation goes through several operands, so that the processor cannot learn its branches by heart. */
    private static final int PAIRS = 32;

    /** The two take turns for so long. The machine's speed drifts, so each turn gives a ratio, and the middle one counts. */
    private static final long RACE_NANOS = 400_000_000;

    private static final int SMALL_DEGREE = 256;
    private static final BigInteger EXPONENT = new BigInteger(64, new Random(1)).setBit(63);

    enum Operation {
        MULTIPLY("multiply"),
        REMAINDER("remainder"),
        GCD("gcd"),
        EXTENDED_GCD("extendedGcd"),
        MOD_POW("modPow"),
        SEQUENCE("sequence"),
        FACTORS("factors");

        private final String title;

        Operation(String title) {
            this.title = title;
        }

        @Override
        public String toString() {
            return title;
        }
    }

    private final Field field;
    private final Random random = new Random(1);
    private final List<String> operands = new ArrayList<>(List.of(EXPONENT.toString()));

    private GridRow(Field field) {
        this.field = field;
    }

    public static void main(String[] args) throws IOException {
        Field field = field(Notation.parseInteger(args[0]));
        for (Operation operation : Operation.values()) {
            if (args.length == 2 || List.of(args).contains(operation.title)) {
                new GridRow(field).race(operation, Integer.parseInt(args[1]));
            }
        }
    }

    /** An extension's modulus is the sparsest, as it is in most standards. */
    static Field field(BigInteger order) {
        BigInteger p = Field.characteristicOf(order);
        int degree = 1;
        while (!p.pow(degree).equals(order)) {
            degree++;
        }
        return degree == 1
                ? Field.of(p)
                : Field.of(Irreducibles.over(Field.of(p)).degree(degree).sparsest().orElseThrow());
    }

    private void race(Operation operation, int degree) throws IOException {
        boolean small = degree < SMALL_DEGREE || (degree == SMALL_DEGREE && field.order().bitLength() <= 2);
        List<Supplier<List<Polynomial>>> calls = new ArrayList<>();
        while (calls.size() < (!small ? 1 : operation == Operation.FACTORS ? PAIRS / 4 : PAIRS)) {
            calls.add(call(operation, !small && operation == Operation.FACTORS ? degree / 4 : degree));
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
                .mapToLong(this::digest)
                .sum();
        Path file = Files.write(Files.createTempFile("gf-bench", ".in"), operands);
        List<String> command = new ArrayList<>(
                List.of("gf-bench/target/ntl-grid", operation.title, file.toString(), field.characteristic().toString()));
        field.modulus().ifPresent(f -> command.add(f.decimal().toString()));
        Process peer = new ProcessBuilder(command).redirectError(ProcessBuilder.Redirect.INHERIT).start();
        try (BufferedReader answers = peer.inputReader(UTF_8);
                PrintStream turns = new PrintStream(peer.getOutputStream(), true, UTF_8)) {
            Bench.agree(operation + " over " + field, answers.readLine(), digest);
            // Starting a process loads classes that undo some compiling, so the warm-up comes after it. And one race can end
            // while the compiler is still busy with a long method.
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

    private Supplier<List<Polynomial>> call(Operation operation, int n) {
        if (operation == Operation.SEQUENCE) {
            List<BigInteger> terms = recurrent(n);
            return () -> List.of(Polynomial.minimalPolynomial(field, terms));
        }
        int first = operation == Operation.REMAINDER ? 2 * n : operation == Operation.MOD_POW ? n - 1 : n;
        Polynomial a = noted(operation == Operation.FACTORS ? random(n).monic() : random(first));
        Polynomial b = noted(random(n));
        return switch (operation) {
            case MULTIPLY -> () -> List.of(a.multiply(b));
            case REMAINDER -> () -> List.of(a.remainder(b));
            case GCD -> () -> List.of(a.gcd(b));
            case EXTENDED_GCD -> () -> List.of(a.extendedGcd(b)[1]);
            case MOD_POW -> () -> List.of(a.modPow(EXPONENT, b));
            default -> () -> a.factors().stream().map(Factor::polynomial).toList();
        };
    }

    /** 2n terms that have a recurrence of degree n, which NTL takes for granted: the series of a random fraction. */
    private List<BigInteger> recurrent(int n) {
        Polynomial shift = Polynomial.x(field).pow(2 * n);
        List<BigInteger> terms = random(n - 1).multiply(shift).divide(random(n)).coefficients();
        note(terms);
        note(List.of());
        return terms;
    }

    private Polynomial random(int degree) {
        List<BigInteger> coefficients = new ArrayList<>();
        while (coefficients.size() <= degree) {
            BigInteger a = new BigInteger(field.order().bitLength() + Long.SIZE, random).mod(field.order());
            coefficients.add(coefficients.isEmpty() ? a.max(BigInteger.ONE) : a);
        }
        return Polynomial.ofCoefficients(field, coefficients);
    }

    private Polynomial noted(Polynomial f) {
        List<BigInteger> coefficients = new ArrayList<>(f.coefficients());
        Collections.reverse(coefficients);
        note(coefficients);
        return f;
    }

    private void note(List<BigInteger> elements) {
        operands.add(elements.stream().map(BigInteger::toString).collect(Collectors.joining(" ")));
    }

    private long digest(Polynomial f) {
        return f.degree()
                + f.coefficients().stream()
                        .filter(a -> a.mod(field.characteristic()).testBit(0))
                        .count();
    }
}
