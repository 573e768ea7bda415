package io.gfsieve.bench;

import static java.math.BigInteger.ZERO;

import io.gfsieve.Field;
import io.gfsieve.Polynomial;
import io.gfsieve.sieve.Irreducibles;
import io.gfsieve.sieve.Leading;
import io.gfsieve.sieve.Method;
import java.math.BigInteger;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Compares random queries that mix every selection flag with PARI/GP's answers. */
public final class Soak {
    private static final int[] ORDERS = {
        2, 2, 2, 2, 3, 3, 4, 5, 7, 8, 9, 11, 16, 25, 27, 31, 49, 64, 101, 251, 256, 1009
    };
    private static final int QUERIES_PER_GP = 50;

    /** A query, its shards joined, and the same as a call of the oracle. */
    private record Case(String flags, List<Irreducibles> parts, String oracle) {}

    private final Random random;

    private Soak(long seed) {
        random = new Random(seed);
    }

    public static void main(String[] args) {
        int count = args.length > 0 ? Integer.parseInt(args[0]) : 3000;
        long seed = args.length > 1 ? Long.parseLong(args[1]) : new Random().nextInt(1_000_000);
        Soak soak = new Soak(seed);
        long polynomials = 0;
        for (int done = 0; done < count; done += QUERIES_PER_GP) {
            List<Case> cases = Stream.generate(soak::draw)
                    .limit(Math.min(QUERIES_PER_GP, count - done))
                    .toList();
            String script = cases.stream().map(Case::oracle).collect(Collectors.joining("\n", "", "\n"));
            List<String> answers = Processes.output(Processes.words("gp -q -f -s 256M gf-bench/peers/pari.gp"), script)
                    .lines()
                    .toList();
            if (answers.size() != cases.size()) {
                throw new IllegalStateException(
                        "PARI/GP answered " + answers.size() + " of " + cases.size() + " queries");
            }
            for (int i = 0; i < cases.size(); i++) {
                polynomials += verify(cases.get(i), answers.get(i), seed);
            }
        }
        System.out.println(count + " queries with seed " + seed + " agree with PARI/GP; they list " + polynomials
                + " polynomials");
    }

    private static int verify(Case query, String answer, long seed) {
        List<BigInteger> listed = query.parts.stream()
                .flatMap(Irreducibles::stream)
                .map(Polynomial::decimal)
                .toList();
        BigInteger counted = query.parts.stream().map(Irreducibles::count).reduce(ZERO, BigInteger::add);
        if (!listed.toString().equals(answer) || counted.intValueExact() != listed.size()) {
            throw new IllegalStateException("seed " + seed + ": " + query.flags + " counts " + counted + " and lists "
                    + listed + "; PARI/GP lists " + answer);
        }
        return listed.size();
    }

    private Case draw() {
        int q = ORDERS[random.nextInt(ORDERS.length)];
        Field field = Field.of(q);
        boolean far = random.nextBoolean();
        int high = 1 + random.nextInt(Math.max(1, (int) ((far ? 70 : 12) * Math.log(2) / Math.log(q))));
        int low = random.nextInt(3) == 0 ? 1 + random.nextInt(high) : high;
        int leading = random.nextInt(5) < 3 ? 0 : 1 + random.nextInt(2);
        BigInteger unit = field.order().pow(high);
        BigInteger place = new BigInteger(100, random).mod(unit.multiply(BigInteger.valueOf(leading == 0 ? 1 : q - 1)));
        int width = 1 + random.nextInt(q == 2 ? 6000 : 1500);
        BigInteger from = unit.add(random.nextInt(3) == 0 ? ZERO : place)
                .subtract(BigInteger.valueOf(random.nextInt(width)))
                .max(ZERO);
        BigInteger to = from.add(BigInteger.valueOf(width));
        int kind = random.nextInt(2) * random.nextInt(3);
        int blocks = random.nextInt(4) == 0 ? random.nextInt(6) : high;
        int terms = random.nextInt(4) > 0
                ? 0
                : !far && random.nextBoolean() ? -1 : 1 + random.nextInt(Math.min(7, high + 1));
        boolean reverse = random.nextInt(3) == 0;
        int limit = random.nextInt(4) == 0 ? random.nextInt(40) : -1;
        int shards = limit < 0 && random.nextInt(3) == 0 ? 2 + random.nextInt(6) : 1;
        Method method = List.of(Method.AUTO, Method.SIEVE, Method.SIEVE, Method.TEST, Method.PAPER)
                .get(random.nextInt(far ? 4 : 5));

        Irreducibles query = Irreducibles.over(field)
                .degrees(low, high)
                .from(from)
                .to(to)
                .leading(List.of(Leading.MONIC, Leading.NON_MONIC, Leading.ALL).get(leading))
                .blocks(blocks)
                .method(method)
                .threads(1 + random.nextInt(3));
        query = kind == 1 ? query.reducible() : kind == 2 ? query.primitive() : query;
        query = terms < 0 ? query.fewestTerms() : terms > 0 ? query.terms(terms) : query;
        query = reverse ? query.reverse() : query;
        Irreducibles whole = limit < 0 ? query : query.limit(limit);
        BigInteger modulus = field.modulus().map(Polynomial::decimal).orElse(ZERO);
        String oracle = Stream.of(q, modulus, low, high, from, to, leading, kind, blocks, terms, reverse ? 1 : 0, limit)
                .map(String::valueOf)
                .collect(Collectors.joining(",", "answer(", ")"));
        String flags = field + " " + low + ".." + high + " " + whole.listing().selects() + " "
                + whole.listing().filters() + " " + method + " in " + shards;
        return new Case(
                flags,
                IntStream.rangeClosed(1, shards)
                        .mapToObj(i -> whole.shard(i, shards))
                        .toList(),
                oracle);
    }
}
