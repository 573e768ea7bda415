package io.gfsieve.sieve.internal.sieve;

import io.gfsieve.Field;
import io.gfsieve.bench.Stopwatch;
import io.gfsieve.internal.access.Internals;
import io.gfsieve.internal.field.FiniteField;
import io.gfsieve.internal.field.PrimeField;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.Objects;
import java.util.Random;
import java.util.function.ToLongFunction;

/** Times the sieve's kernels, in nanoseconds. It is in their package to reach them. */
public final class SieveWork {
    /** Sieves are built for a window this long, so that they tile as many blocks as they ever do. */
    private static final double WINDOW = 0x1p40;

    private static final int SOME = Geometry.GROUP_TRACKS;

    private SieveWork() {}

    private static FiniteField field(int p) {
        return new PrimeField(BigInteger.valueOf(p));
    }

    /** Over GF(2), with the largest wheel or with none. */
    public static Geometry geometry(int depth, boolean wheel) {
        Numbering numbering = new Numbering(field(2));
        return new Geometry(
                wheel ? numbering.onWheel(Wheel.ALL.get(Wheel.ALL.size() - 1)) : numbering,
                depth,
                WINDOW,
                Geometry.SEGMENT);
    }

    /** For each position of a segment. */
    public static double strike(Geometry geometry) {
        SegmentedSieve sieve = new SegmentedSieve(geometry);
        return walk(geometry.segment(), from -> sieve.count(from, geometry.segment()));
    }

    /** For each bit of a wheel's plane. */
    public static double strikePlanes(Geometry geometry) {
        Wheel wheel = Objects.requireNonNull(geometry.numbering().wheel());
        return turn(geometry, false) * (1 << (wheel.degree() - 2)) / wheel.planes().length;
    }

    /** For each position of a wheel's turn, in order or only counted. */
    public static double turn(Geometry geometry, boolean inOrder) {
        WheelSieve sieve = new WheelSieve(geometry);
        int turn = geometry.segment()
                << (Objects.requireNonNull(geometry.numbering().wheel()).degree() - 2);
        return walk(turn, from -> inOrder ? sieve.survivors(from, turn).count() : sieve.count(from, turn));
    }

    /** For each position, as the work moves on from stretch to stretch within one era. */
    private static double walk(int length, ToLongFunction<BigInteger> work) {
        long[] position = {0};
        return Stopwatch.nanos(() -> {
                    position[0] = (position[0] + length) % (1L << 32);
                    return work.applyAsLong(BigInteger.valueOf((1L << 60) + position[0]));
                })
                / length;
    }

    /** For each row of quartics over GF(127), once their sources are sieved. */
    public static double copyRow() {
        int q = 127;
        return carry(field(q), Orbits.ofShifts(field(q).small(), 4), 4, q * q * q) / (q * q);
    }

    /** For each survivor that is carried, over GF(7) or GF(8). */
    public static double carry(int q) {
        FiniteField field = Internals.ring(Field.of(q)).field();
        int n = 10;
        Orbits orbits = Orbits.of(field.small(), n, n / 2, Geometry.SEGMENT);
        return carry(field, orbits, n, (int) orbits.page()) * n / orbits.page();
    }

    private static double carry(FiniteField field, Orbits orbits, int degree, int length) {
        Geometry geometry =
                new Geometry(new Numbering(field), degree / 2, WINDOW, (int) Math.min(Geometry.SEGMENT, orbits.page()));
        BlockSieve sieve = new OrbitSieve(orbits, new SegmentedSieve(geometry));
        BigInteger q = field.order();
        BigInteger first = q.pow(degree).add(q.pow(degree - 1));
        return Stopwatch.nanos(() -> sieve.survivors(first, length).length());
    }

    /** For each of some offsets of ten ternary digits, to add a step and to unpack the sum. */
    public static double oddOffset() {
        PackedDigits digits = new PackedDigits(3, 10);
        int[][] state = digits.pack(below(59_049));
        int[][] step = digits.pack(below(59_049));
        int[][] scratch = new int[2][SOME];
        return Stopwatch.nanos(() -> {
                    digits.add(state, step, 1);
                    return digits.unpack(state, scratch[0], scratch[1])[0];
                })
                / SOME;
    }

    /** For each digit of those offsets, to pack it. */
    public static double packDigit() {
        PackedDigits digits = new PackedDigits(3, 10);
        int[] offsets = below(59_049);
        return Stopwatch.nanos(() -> digits.pack(offsets)[0][0]) / (10 * SOME);
    }

    /** For each modulus and each coefficient of a dividend; outside GF(2), also for each digit of the modulus. */
    public static double divisionStep(int p, int degree) {
        Division division = new Division(field(p));
        int unit = (int) Math.pow(p, degree);
        int[] moduli = Arrays.stream(below(unit)).map(lower -> unit + lower).toArray();
        int length = 40;
        BigInteger dividend = BigInteger.valueOf(p).pow(length).divide(BigInteger.valueOf(11));
        return Stopwatch.nanos(() -> division.shifts(dividend, degree, moduli)[0])
                / (SOME * length * (p == 2 ? 1 : degree));
    }

    /** For each bit that is set at random in 32 MB. */
    public static double scatteredBit() {
        Bits bits = new Bits(1 << 28);
        int[] places = new Random(1).ints(1 << 20, 0, bits.length()).toArray();
        return Stopwatch.nanos(() -> {
                    for (int place : places) {
                        bits.set(place);
                    }
                    return bits.length();
                })
                / places.length;
    }

    /** For each survivor of a segment. */
    public static double extract() {
        Geometry geometry = geometry(16, false);
        Bits bits = new SegmentedSieve(geometry).survivors(BigInteger.ONE.shiftLeft(30), 1 << 22);
        long[] found = new long[bits.count()];
        return Stopwatch.nanos(() -> {
                    bits.numbers(0, true, false).readLoop(found, found.length);
                    return found[0];
                })
                / found.length;
    }

    private static int[] below(int bound) {
        return new Random(bound).ints(SOME, 0, bound).toArray();
    }
}
