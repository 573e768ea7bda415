package io.gfsieve.bench.tuning;

import io.gfsieve.internal.field.PrimeField;
import io.gfsieve.sieve.internal.sieve.BlockSieve;
import io.gfsieve.sieve.internal.sieve.Geometry;
import io.gfsieve.sieve.internal.sieve.Numbering;
import io.gfsieve.sieve.internal.sieve.SegmentedSieve;
import io.gfsieve.sieve.internal.sieve.SieveWork;
import io.gfsieve.sieve.internal.sieve.TranslationSieve;
import io.gfsieve.sieve.internal.sieve.WheelSieve;
import java.math.BigInteger;
import java.util.List;

/** The sieves that spare marks, each beside the plain segmented sieve. */
final class SieveShortcuts {
    private SieveShortcuts() {}

    static List<Shortcut> all() {
        BlockSieve plain = new SegmentedSieve(SieveWork.geometry(16, false));
        BlockSieve wheel = new WheelSieve(SieveWork.geometry(16, true));
        // Over GF(2) a position stands for four candidates.
        BigInteger first = BigInteger.ONE.shiftLeft(30);
        int positions = 1 << 26;
        PrimeField field = new PrimeField(BigInteger.valueOf(61));
        int quartics = 61 * 61 * 61 * 61;
        BigInteger least = BigInteger.valueOf(quartics);
        BlockSieve direct = new SegmentedSieve(new Geometry(new Numbering(field), 2, quartics, Geometry.SEGMENT));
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
                new Shortcut(
                        "TranslationSieve",
                        "the quartics over GF(61)",
                        () -> new TranslationSieve(field.small(), 4, direct).count(least, quartics),
                        () -> direct.count(least, quartics)));
    }
}
