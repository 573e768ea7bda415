package io.gfsieve.bench.soak;

import static java.math.BigInteger.ONE;
import static java.math.BigInteger.ZERO;

import io.gfsieve.Field;
import io.gfsieve.Notation;
import io.gfsieve.sieve.Irreducibles;
import io.gfsieve.sieve.Leading;
import io.gfsieve.sieve.Method;
import java.math.BigInteger;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Draws queries that mix every selection flag. Most are narrow, and PARI/GP answers them whole. The engines that pay off
 * only on millions of candidates need wide ones, of which it answers both ends and a stretch between.
 */
final class RandomCases {
    private static final List<Integer> SMALL_ORDERS =
            List.of(2, 2, 2, 2, 3, 3, 4, 5, 7, 8, 9, 11, 16, 25, 27, 31, 49, 64, 101, 251, 256, 1009);

    /** One on each side of the sizes at which the sieve and the arithmetic change their ways. */
    private static final List<String> LARGE_ORDERS =
            List.of("4096", "65537", "16777213", "2^31-1", "2^61-1", "2^64-2^32+1");

    private static final List<String> TOWER_PRIMES = List.of("2", "2", "3", "5", "7", "31", "257");

    private static final int ONE_OF_EACH_WIDE_KIND_IN = 24;
    private static final int PROBE = 600;

    /** The widest window of each kind, as a power of 2: about a second of its slowest engine. */
    private static final int FAR_BITS = 18;

    private static final int WHOLE_BITS = 23;
    private static final int VAST_BITS = 31;

    /** pari.gp knows them by name. */
    private enum Kind {
        SURVIVORS,
        STRUCK,
        PRIMITIVE,
        NORMAL,
        PRIMITIVE_NORMAL
    }

    private static final List<Leading> LEADING = List.of(Leading.MONIC, Leading.NON_MONIC, Leading.ALL);

    /** Where to look. Both ends are included. */
    private record Window(Field field, int low, int high, int leading, BigInteger from, BigInteger to) {}

    /** What to select, in pari.gp's terms: 0 terms for any number and -1 for the fewest; a limit of -1 for none. */
    private record Filters(Kind kind, int blocks, int terms, boolean reverse, int limit) {}

    private final Random random;
    private final RandomFields fields;

    RandomCases(long seed) {
        random = new Random(seed);
        fields = new RandomFields(random);
    }

    Case draw() {
        return switch (random.nextInt(ONE_OF_EACH_WIDE_KIND_IN)) {
            case 0 -> wholeDegree();
            case 1 -> farWindow();
            case 2 -> vastBinaryWindow();
            default -> narrow();
        };
    }

    private Case narrow() {
        boolean far = random.nextBoolean();
        Field field = !far ? smallField() : random.nextInt(8) == 0 ? fields.tower(TOWER_PRIMES, 36) : anyField();
        int high = 1 + random.nextInt(far ? farDegree(field) : degreeOf(12, field));
        int low = random.nextInt(3) == 0 ? 1 + random.nextInt(high) : high;
        Window window =
                window(field, low, high, 1 + random.nextInt(field.order().bitLength() == 2 ? 6000 : 1500));
        int terms = random.nextInt(4) > 0
                ? 0
                : !far && random.nextBoolean() ? -1 : 1 + random.nextInt(Math.min(7, high + 1));
        Filters filters = filters(high, terms, random.nextInt(4) == 0 ? random.nextInt(40) : -1);
        Method method = List.of(Method.AUTO, Method.SIEVE, Method.SIEVE, Method.TEST, Method.PAPER)
                .get(random.nextInt(far ? 4 : 5));
        return assemble(window, filters, method, List.of(probe(window, filters, window.from, window.to)));
    }

    private Case wholeDegree() {
        Field field = smallField();
        int degree = degreeOf(WHOLE_BITS - random.nextInt(6), field);
        BigInteger size = field.order().pow(degree);
        return wide(
                new Window(field, degree, degree, 0, size, size.shiftLeft(1).subtract(ONE)), filters(degree, 0, -1));
    }

    private Case farWindow() {
        Field field = anyField();
        int degree = 2 + random.nextInt(farDegree(field) - 1);
        return wide(window(field, degree, degree, 1 << (FAR_BITS - random.nextInt(4))), filters(degree, 0, -1));
    }

    /** Only the plain sieve is fast enough for these, and only these are worth its wheels. */
    private Case vastBinaryWindow() {
        int bits = VAST_BITS - random.nextInt(6);
        int degree = bits + 1 + random.nextInt(18);
        BigInteger from = ONE.shiftLeft(degree).add(below(ONE.shiftLeft(degree - 1)));
        return wide(
                new Window(Field.of(2), degree, degree, 0, from, from.add(ONE.shiftLeft(bits))),
                new Filters(Kind.SURVIVORS, degree, 0, random.nextBoolean(), -1));
    }

    private Case wide(Window window, Filters filters) {
        BigInteger room = window.to
                .subtract(window.from)
                .subtract(BigInteger.valueOf(PROBE))
                .max(ONE);
        List<Case.Probe> probes = Stream.of(ZERO, below(room), room)
                .map(window.from::add)
                .map(from -> probe(
                        window,
                        filters,
                        from,
                        from.add(BigInteger.valueOf(PROBE)).min(window.to)))
                .toList();
        return assemble(window, filters, random.nextInt(3) == 0 ? Method.SIEVE : Method.AUTO, probes);
    }

    private Field anyField() {
        return random.nextInt(4) == 0
                ? Field.of(Notation.parseInteger(pick(LARGE_ORDERS)))
                : Field.of(pick(SMALL_ORDERS));
    }

    private Field smallField() {
        return random.nextInt(5) == 0 ? fields.tower(TOWER_PRIMES, 10) : Field.of(pick(SMALL_ORDERS));
    }

    /** Past a machine word, and at least 4. */
    private static int farDegree(Field field) {
        return Math.max(4, degreeOf(70, field));
    }

    /** The highest degree with no more than 2^bits monic polynomials, or else 1. */
    private static int degreeOf(int bits, Field field) {
        return Math.max(1, (int) (bits * Math.log(2) / Math.log(field.order().doubleValue())));
    }

    /** A third of them straddle the start of the degree. */
    private Window window(Field field, int low, int high, int width) {
        int leading = random.nextInt(5) < 3 ? 0 : 1 + random.nextInt(2);
        BigInteger unit = field.order().pow(high);
        BigInteger place =
                below(leading == 0 ? unit : unit.multiply(field.order().subtract(ONE)));
        BigInteger from = unit.add(random.nextInt(3) == 0 ? ZERO : place)
                .subtract(BigInteger.valueOf(random.nextInt(width)))
                .max(ZERO);
        return new Window(field, low, high, leading, from, from.add(BigInteger.valueOf(width)));
    }

    private Filters filters(int degree, int terms, int limit) {
        Kind kind = pick(List.of(
                Kind.SURVIVORS,
                Kind.SURVIVORS,
                Kind.PRIMITIVE,
                pick(List.of(Kind.values())),
                pick(List.of(Kind.values()))));
        return new Filters(
                kind, random.nextInt(4) == 0 ? random.nextInt(6) : degree, terms, random.nextInt(3) == 0, limit);
    }

    private static Case.Probe probe(Window window, Filters filters, BigInteger from, BigInteger to) {
        String oracle = "answer(%s,%d,%d,%s,%s,%d,"
                        .formatted(RandomFields.inGp(window.field), window.low, window.high, from, to, window.leading)
                + "\"%s\",%d,%d,%d,%d)"
                        .formatted(filters.kind, filters.blocks, filters.terms, filters.reverse ? 1 : 0, filters.limit);
        return new Case.Probe(from, to, oracle);
    }

    private Case assemble(Window window, Filters filters, Method method, List<Case.Probe> probes) {
        Irreducibles query = filtered(
                Irreducibles.over(window.field)
                        .degrees(window.low, window.high)
                        .from(window.from)
                        .to(window.to)
                        .leading(LEADING.get(window.leading))
                        .method(method)
                        .threads(1 + random.nextInt(3)),
                filters);
        int shards = filters.limit < 0 && random.nextInt(3) == 0 ? 2 + random.nextInt(6) : 1;
        return new Case(
                window + " modulo " + RandomFields.moduli(window.field) + " " + filters + " by " + method + " in "
                        + shards + " shards",
                IntStream.rangeClosed(1, shards)
                        .mapToObj(i -> query.shard(i, shards))
                        .toList(),
                probes);
    }

    private static Irreducibles filtered(Irreducibles all, Filters filters) {
        Irreducibles blocked = all.blocks(filters.blocks);
        Irreducibles query = switch (filters.kind) {
            case SURVIVORS -> blocked;
            case STRUCK -> blocked.reducible();
            case PRIMITIVE -> blocked.primitive();
            case NORMAL -> blocked.normal();
            case PRIMITIVE_NORMAL -> blocked.primitive().normal();
        };
        query = filters.terms < 0 ? query.fewestTerms() : filters.terms > 0 ? query.terms(filters.terms) : query;
        query = filters.reverse ? query.reverse() : query;
        return filters.limit < 0 ? query : query.limit(filters.limit);
    }

    private BigInteger below(BigInteger bound) {
        return new BigInteger(bound.bitLength() + Long.SIZE, random).mod(bound);
    }

    private <T> T pick(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }
}
