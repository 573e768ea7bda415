package io.gfsieve.bench.tuning;

import static java.math.BigInteger.ONE;
import static java.math.BigInteger.TWO;

import io.gfsieve.bench.Stopwatch;
import io.gfsieve.internal.cost.Cost;
import io.gfsieve.internal.extension.ExtensionField;
import io.gfsieve.internal.extension.Rings;
import io.gfsieve.internal.field.Coefficients;
import io.gfsieve.internal.field.PrimeField;
import io.gfsieve.internal.ring.Poly;
import io.gfsieve.internal.ring.Ring;
import io.gfsieve.internal.ring.binary.BinaryWays;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.LongSupplier;
import java.util.function.UnaryOperator;

/** Measures each of gf-core's costs: a call that is nearly all one kind of step, divided by the number of those. */
final class CoreProbes {
    static final Ring<long[]> BINARY = over(TWO);
    private static final Ring<long[]> SMALL = over(BigInteger.valueOf(65_537));
    static final Ring<long[]> WORD = over(ONE.shiftLeft(61).subtract(ONE));
    private static final Ring<long[]> FIVE_LIMBS = over(ONE.shiftLeft(255).subtract(BigInteger.valueOf(19)));
    private static final Ring<long[]> TABLES =
            Rings.over(new ExtensionField<>(Poly.of(BINARY, BigInteger.valueOf(0x11d))));

    private CoreProbes() {}

    /** The nanoseconds of one step on this machine. */
    static double measure(Cost cost) {
        return switch (cost) {
            case CALL -> euclidStep();
            case SMALL_TERM -> Sums.of(SMALL).term();
            case SMALL_SUM -> Sums.of(SMALL).sum();
            case DOUBLE_TERM -> Stopwatch.nanos(schoolbook(SMALL, 256, 256)) / (256 * 256);
            case WORD_TERM -> Sums.of(WORD).term();
            case WORD_SUM -> Sums.of(WORD).sum();
            case LIMB_PAIR -> Sums.of(FIVE_LIMBS).sum() / (7 * 7);
            case TABLE_TERM -> Stopwatch.nanos(schoolbook(TABLES, 128, 128)) / (128 * 128);
            // Three transforms of 1,024 points. Each has 10 levels, and the prices count 4 more for its plane.
            case TRANSFORM_POINT -> product(over(BigInteger.valueOf(3)), 1024) / (3 * 1024 * (10 + 4));
            // Each doubling of the length takes three times the products.
            case CARRYLESS_PRODUCT -> (product(BINARY, 4 * Long.SIZE) - product(BINARY, Long.SIZE)) / (9 - 1);
            case COMB_WORD -> Stopwatch.nanos(BinaryWays.addingRows(128)) / (16 * 128);
            case SHIFTED_WORD -> shiftedWord();
            case VECTOR_WORD -> vectorWord();
        };
    }

    static Ring<long[]> over(BigInteger prime) {
        return Rings.over(new PrimeField(prime));
    }

    /** A monic polynomial of so many terms, the others random. */
    static long[] random(Ring<long[]> ring, int length, Random random) {
        BigInteger leading = ring.order().pow(length - 1);
        return ring.of(
                new BigInteger(leading.bitLength() + 8, random).mod(leading).add(leading));
    }

    private static double product(Ring<long[]> ring, int length) {
        Random random = new Random(1);
        long[] a = random(ring, length, random);
        long[] b = random(ring, length, random);
        return Stopwatch.nanos(() -> ring.multiply(a, b)[0]);
    }

    /** Two products with 39 sums each, of 400 terms and of 76 in all, tell the two costs apart. */
    private record Sums(double term, double sum) {
        static Sums of(Ring<long[]> ring) {
            double[] nanos = Stopwatch.race(schoolbook(ring, 20, 20), schoolbook(ring, 2, 38));
            double term = (nanos[0] - nanos[1]) / (400 - 76);
            return new Sums(term, (nanos[1] - 76 * term) / 39);
        }
    }

    private static LongSupplier schoolbook(Ring<long[]> ring, int aLength, int bLength) {
        Coefficients field = ring.field().coefficients();
        Random random = new Random(1);
        long[] a = random(ring, aLength, random);
        long[] b = random(ring, bLength, random);
        return () -> field.product(a, b, 0, aLength + bLength - 1)[0];
    }

    /** A gcd takes one step for each degree. */
    private static double euclidStep() {
        Random random = new Random(1);
        long[] a = random(SMALL, 9, random);
        long[] b = random(SMALL, 8, random);
        return Stopwatch.nanos(() -> SMALL.gcd(a, b)[0]) / 8;
    }

    /** A short quotient is found a bit at a time: 128 ones are 128 shifted additions of the divisor's 64 words. */
    private static double shiftedWord() {
        long[] divisor = random(BINARY, 64 * Long.SIZE, new Random(1));
        long[] dividend = BINARY.multiply(divisor, new long[] {-1, -1});
        return Stopwatch.nanos(() -> BINARY.remainder(dividend, divisor)[0]) / (128 * 64);
    }

    /** The sum of 64 rows of 256 words, which lie in the second cache as a table's rows do. */
    private static double vectorWord() {
        Random random = new Random(1);
        List<long[]> rows = new ArrayList<>();
        while (rows.size() < 64) {
            rows.add(random.longs(256).toArray());
        }
        UnaryOperator<long[]> map = BINARY.linearMap(rows);
        long[] all = {-1};
        return Stopwatch.nanos(() -> map.apply(all)[0]) / (64 * 256);
    }
}
