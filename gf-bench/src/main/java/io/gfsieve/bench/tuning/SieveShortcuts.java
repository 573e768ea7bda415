package io.gfsieve.bench.tuning;

import io.gfsieve.internal.field.PrimeField;
import io.gfsieve.sieve.internal.sieve.BlockSieve;
import io.gfsieve.sieve.internal.sieve.Geometry;
import io.gfsieve.sieve.internal.sieve.Numbering;
import io.gfsieve.sieve.internal.sieve.OrbitSieve;
import io.gfsieve.sieve.internal.sieve.Orbits;
import io.gfsieve.sieve.internal.sieve.SegmentedSieve;
import io.gfsieve.sieve.internal.sieve.SieveWork;
import io.gfsieve.sieve.internal.sieve.WheelSieve;
import java.math.BigInteger;
import java.util.List;
import java.util.function.LongSupplier;

/** The sieves that spare marks, each beside the plain segmented sieve. */
final class SieveShortcuts {
    private SieveShortcuts() {}

    static List<Shortcut> all() {
        BlockSieve plain = new SegmentedSieve(SieveWork.geometry(16, false));
        BlockSieve wheel = new WheelSieve(SieveWork.geometry(16, true));
        // Over GF(2) a position stands for four candidates.
        BigInteger first = BigInteger.ONE.shiftLeft(30);
        int positions = 1 << 26;
        return List.of(
                new Shortcut(
                        "WheelSieve",
                        "count 2^28 candidates of degree 32 over GF(2)",
                        () -> wheel.count(first, positions),
                        () -> plain.count(first, positions)),
                new Shortcut(
                        "PlaneOrder",
                        "the same on the wheel, in order",
                        () -> wheel.survivors(first, positions).count(),
                        () -> plain.survivors(first, positions).count()),
                orbits("OrbitSieve", "count degree 9 over GF(7)", 7, 9, false),
                orbits("RowSource", "the quartics over GF(127), beside `ListSource`", 127, 4, true));
    }

    private static Shortcut orbits(String name, String work, int p, int degree, boolean rows) {
        PrimeField field = new PrimeField(BigInteger.valueOf(p));
        int size = (int) Math.pow(p, degree);
        BigInteger least = BigInteger.valueOf(size);
        BlockSieve direct = new SegmentedSieve(new Geometry(new Numbering(field), degree / 2, size, Geometry.SEGMENT));
        Orbits all = Orbits.of(field.small(), degree, degree / 2, Geometry.SEGMENT);
        LongSupplier lists = () -> new OrbitSieve(all, direct).count(least, size);
        return rows
                ? new Shortcut(
                        name,
                        work,
                        () -> new OrbitSieve(Orbits.ofShifts(field.small(), degree), direct).count(least, size),
                        lists)
                : new Shortcut(name, work, lists, () -> direct.count(least, size));
    }
}
