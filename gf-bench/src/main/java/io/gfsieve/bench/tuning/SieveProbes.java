package io.gfsieve.bench.tuning;

import io.gfsieve.bench.Processes;
import io.gfsieve.bench.Stopwatch;
import io.gfsieve.internal.algorithm.Irreducibility;
import io.gfsieve.internal.algorithm.IrreducibilityPrice;
import io.gfsieve.internal.extension.Rings;
import io.gfsieve.internal.field.PrimeField;
import io.gfsieve.internal.ring.Poly;
import io.gfsieve.internal.ring.Ring;
import io.gfsieve.sieve.Irreducibles;
import io.gfsieve.sieve.Method;
import io.gfsieve.sieve.internal.classes.ClassWork;
import io.gfsieve.sieve.internal.engine.SieveCost;
import io.gfsieve.sieve.internal.lanes.RowKind;
import io.gfsieve.sieve.internal.lanes.Rows;
import io.gfsieve.sieve.internal.sieve.Geometry;
import io.gfsieve.sieve.internal.sieve.SieveWork;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/** Measures each {@link SieveCost} on the kernel that it stands for. */
public final class SieveProbes {
    private SieveProbes() {}

    static double measure(SieveCost cost) {
        return switch (cost) {
            case SWEEP -> SieveWork.strike(SieveWork.geometry(1, false));
            case TILE -> tile();
            case MARK_IN_L1 -> mark(7, 18, false);
            case MARK_IN_L2 -> mark(19, 22, false);
            case MARK_IN_MEMORY -> mark(22, 25, false);
            case MARK_AS_BYTE -> mark(6, 14, true);
            case ODD_OFFSET -> SieveWork.oddOffset();
            case TRANSPOSE ->
                SieveWork.turn(SieveWork.geometry(4, true), true) - SieveWork.turn(SieveWork.geometry(4, true), false);
            case CARRY -> SieveWork.carry(7);
            case CARRY_BY_XOR -> SieveWork.carry(8);
            case COPY_ROW -> SieveWork.copyRow();
            case SCATTERED_BIT -> SieveWork.scatteredBit();
            case EXTRACT -> SieveWork.extract();
            case BINARY_STEP -> SieveWork.divisionStep(2, 20);
            case DIGIT_STEP -> SieveWork.divisionStep(7, 6);
            case PACK_DIGIT -> SieveWork.packDigit();
            case CANDIDATE -> candidate();
            case TEST_START -> testStart();
            case BINARY_LANE -> laneProduct(2, RowKind.BINARY.fullLanes());
            case TERNARY_LANE -> laneProduct(3, RowKind.TERNARY.fullLanes());
            case DOUBLE_LANE -> laneProduct(251, RowKind.DOUBLE.fullLanes());
            case LONG_LANE -> laneProduct(Integer.MAX_VALUE, RowKind.LONG.fullLanes());
            case WIDE_LANE -> laneProduct((1L << 61) - 1, RowKind.WIDE.fullLanes());
            case ROW_LOOP -> Long.SIZE * laneProduct(2, Long.SIZE);
            case LANE_DIGIT -> laneDigit();
            case CLASS_TERM -> ClassWork.term();
            case WARM_UP ->
                Double.parseDouble(
                        Processes.output(Processes.java(Processes.OPTIONS, Processes.CLASS_PATH, SieveProbes.class)));
        };
    }

    /** What the tiled blocks add to a sieve, over their factors. */
    private static double tile() {
        Geometry tiled = SieveWork.geometry(SieveWork.geometry(16, false).tiledBlocks(), false);
        double factors = IntStream.rangeClosed(1, tiled.depth())
                .mapToDouble(tiled::factors)
                .sum();
        return (SieveWork.strike(tiled) - measure(SieveCost.SWEEP)) / factors;
    }

    /** What the blocks after one depth and up to another add to a sieve, over their marks. */
    private static double mark(int shallow, int deep, boolean wheel) {
        ToDoubleFunction<Geometry> strike = wheel ? SieveWork::strikePlanes : SieveWork::strike;
        double marks = IntStream.rangeClosed(shallow + 1, deep)
                .mapToDouble(d -> 1.0 / d)
                .sum();
        return (strike.applyAsDouble(SieveWork.geometry(deep, wheel))
                        - strike.applyAsDouble(SieveWork.geometry(shallow, wheel)))
                / marks;
    }

    /** For each of some candidates, which are tested one by one for no block. */
    private static double candidate() {
        int count = 10_000;
        Irreducibles some = Irreducibles.over(2)
                .degree(40)
                .to((1L << 40) + count)
                .blocks(0)
                .method(Method.TEST)
                .threads(1);
        return Stopwatch.nanos(() -> some.count().longValue()) / count;
    }

    /** What the test of a sextic without roots over GF(251) takes beyond the price of its arithmetic. */
    private static double testStart() {
        Ring<?> ring = Rings.over(new PrimeField(BigInteger.valueOf(251)));
        long unit = ring.order().pow(6).longValueExact();
        List<? extends Poly<?>> sextics = new Random(1)
                .longs(1000, unit, 2 * unit)
                .mapToObj(decimal -> Poly.of(ring, BigInteger.valueOf(decimal)))
                .filter(f -> Irreducibility.survives(f, 0, 1))
                .toList();
        double all = Stopwatch.nanos(() ->
                sextics.stream().filter(f -> Irreducibility.survives(f, 1, 3)).count());
        return all / sextics.size() - IrreducibilityPrice.of(ring, 6, 3).after(1);
    }

    /** A product in a sum of sixteen, for each lane. */
    private static double laneProduct(long prime, int lanes) {
        Rows rows = RowKind.rows(new PrimeField(BigInteger.valueOf(prime)), lanes);
        Random random = new Random(1);
        int[] factors = IntStream.range(0, 32)
                .map(i -> rows.split(random.longs(rows.lanes(), 0, prime).toArray(), 1)[0])
                .toArray();
        int sum = rows.row();
        return Stopwatch.nanos(() -> {
                    for (int i = 0; i < factors.length; i += 2) {
                        rows.addProduct(factors[i], factors[i + 1]);
                    }
                    rows.store(sum);
                    return sum;
                })
                / (16.0 * rows.lanes());
    }

    private static double laneDigit() {
        Rows rows = RowKind.rows(new PrimeField(BigInteger.valueOf(7)), RowKind.DOUBLE.fullLanes());
        long[] numbers = new Random(1).longs(rows.lanes(), 0, 5_764_801).toArray();
        return Stopwatch.nanos(() -> {
                    rows.recycle();
                    return rows.split(numbers.clone(), 8)[0];
                })
                / (8.0 * rows.lanes());
    }

    /** In a Java of its own: prints how much longer a sieve and a test in lanes take at first than later, for each of their kernels. */
    public static void main(String[] args) {
        BigInteger first = BigInteger.valueOf(Integer.MAX_VALUE)
                .pow(4)
                .add(BigInteger.valueOf(3).pow(77));
        // This loads the classes that every engine needs.
        Irreducibles.over(3).degree(5).toList();
        double sieve = lost(Irreducibles.over(3).degree(17).method(Method.SIEVE));
        double lanes = lost(
                Irreducibles.over(Integer.MAX_VALUE).degree(4).from(first).to(first.add(BigInteger.valueOf(400_000))));
        // The sieve counts as one kernel, and the lanes as two.
        System.out.println((sieve + lanes) / 3);
    }

    private static double lost(Irreducibles query) {
        long[] times = new long[5];
        for (int i = 0; i < times.length; i++) {
            long start = System.nanoTime();
            query.threads(1).count();
            times[i] = System.nanoTime() - start;
        }
        return times[0] - Arrays.stream(times).min().orElseThrow();
    }
}
