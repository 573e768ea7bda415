package io.gfsieve.bench.tuning;

import static io.gfsieve.bench.tuning.CoreProbes.BINARY;
import static io.gfsieve.bench.tuning.CoreProbes.WORD;
import static io.gfsieve.bench.tuning.CoreProbes.over;

import io.gfsieve.internal.algorithm.Irreducibility;
import io.gfsieve.internal.algorithm.PowerWays;
import io.gfsieve.internal.field.Coefficients;
import io.gfsieve.internal.field.Euclid;
import io.gfsieve.internal.field.FieldWays;
import io.gfsieve.internal.ring.Modulus;
import io.gfsieve.internal.ring.Poly;
import io.gfsieve.internal.ring.Ring;
import io.gfsieve.internal.ring.binary.BinaryWays;
import io.gfsieve.internal.ring.binary.BinaryWord;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.LongSupplier;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The special cases of the polynomial arithmetic, each beside its general way. */
final class RingShortcuts {
    private static final Ring<long[]> TERNARY = over(BigInteger.valueOf(3));

    /** x^10000 + x^19 + x^13 + x^9 + 1. */
    private static final long[] SPARSE = BINARY.add(BINARY.monomial(10_000), new long[] {0x82201});

    private final Random random = new Random(1);

    private RingShortcuts() {}

    static List<Shortcut> all() {
        RingShortcuts each = new RingShortcuts();
        return List.of(
                each.tailSquarer(),
                each.intervals(),
                each.discriminant(),
                each.screen(),
                each.word(),
                each.smallFactors(),
                each.wordModulus(),
                each.spreadGcd(),
                each.doubleEuclid(),
                each.linearFactors(),
                each.productModulo(),
                each.reductionMatrix(),
                each.packedMatrix(),
                each.longPowers());
    }

    private Shortcut tailSquarer() {
        long[] a = random(BINARY, 9999);
        Modulus<long[]> modulus = BINARY.modulo(SPARSE);
        return new Shortcut(
                "BinaryTailSquarer",
                "100 squares modulo a pentanomial of degree 10,000",
                () -> modulus.squareRepeatedly(a, 100)[0],
                () -> {
                    long[] power = Arrays.copyOf(a, 2 * a.length);
                    BinaryWays.squareAndReduce(power, SPARSE, 100);
                    return power[0];
                });
    }

    private Shortcut intervals() {
        Modulus<long[]> modulus = BINARY.modulo(SPARSE);
        long[] start = modulus.squareRepeatedly(BINARY.x(), 20);
        return new Shortcut(
                "BinaryIntervals",
                "a run of 120 degrees modulo a pentanomial of degree 10,000",
                () -> modulus.intervals().orElseThrow().next(start, 20, 120).product()[0],
                () -> {
                    long[] power = start;
                    long[] product = BINARY.one();
                    for (int i = 0; i < 120; i++) {
                        power = modulus.square(power);
                        product = modulus.multiply(product, BINARY.add(power, BINARY.x()));
                    }
                    return product[0];
                });
    }

    private Shortcut discriminant() {
        List<long[]> candidates = IntStream.range(512, 768)
                .mapToObj(i -> BINARY.add(BINARY.monomial(571), new long[] {2L * i + 1}))
                .filter(f -> survives(BINARY, f, 0, 12))
                .toList();
        return new Shortcut(
                "BinaryDiscriminant",
                "testing early candidates of degree 571 that a sieve has left",
                count(candidates, f -> !BinaryWays.discriminantShowsReducible(f) && survives(BINARY, f, 12, 284)),
                count(candidates, f -> survives(BINARY, f, 12, 284)));
    }

    private Shortcut screen() {
        List<long[]> candidates = several(BINARY, 1000);
        return new Shortcut(
                "BinaryRing.screen",
                "looking for factors up to degree 8 at degree 1,000",
                count(candidates, f -> BINARY.screen(f, 0) == 8),
                count(candidates, f -> survives(BINARY, f, 0, 8)));
    }

    /** At a prime degree, f is irreducible just when that many squarings bring x back. */
    private Shortcut word() {
        List<long[]> candidates = several(BINARY, 61);
        return new Shortcut(
                "BinaryWord",
                "testing polynomials of degree 61",
                count(candidates, f -> BinaryWord.isIrreducible(f[0])),
                count(candidates, f -> BINARY.modulo(f).squareRepeatedly(BINARY.x(), 61)[0] == 2));
    }

    private Shortcut smallFactors() {
        List<long[]> candidates = several(BINARY, 61);
        return new Shortcut(
                "BinarySmallFactors",
                "looking for factors up to degree 8 at degree 61",
                count(candidates, f -> (f[0] & 1) == 1 && !BinaryWays.hasSmallFactor(f[0])),
                count(candidates, f -> survives(BINARY, f, 0, 8)));
    }

    private Shortcut wordModulus() {
        long[] f = random(BINARY, 64);
        long[] a = random(BINARY, 63);
        BigInteger exponent = new BigInteger(64, random);
        return new Shortcut(
                "BinaryWordModulus",
                "a power modulo a polynomial of degree 64",
                () -> BINARY.modulo(f).pow(a, exponent)[0],
                () -> BinaryWays.longModulus(f).pow(a, exponent)[0]);
    }

    private Shortcut spreadGcd() {
        long[] a = random(BINARY, 16_000);
        long[] b = random(BINARY, 15_999);
        return new Shortcut(
                "BinaryGcd.spreadSteps",
                "a gcd at degree 16,000",
                () -> BINARY.gcd(a, b)[0],
                () -> BinaryWays.plainGcd(a.clone(), b.clone())[0]);
    }

    private Shortcut doubleEuclid() {
        Ring<long[]> ring = over(BigInteger.valueOf(65_537));
        Coefficients field = ring.field().coefficients();
        long[] a = random(ring, 500);
        long[] b = random(ring, 499);
        return new Shortcut(
                "DoubleEuclid",
                "a Jacobi symbol at degree 500 over GF(65537)",
                () -> symbol(field.euclid(a, b)),
                () -> symbol(FieldWays.plainEuclid(field, a, b)));
    }

    private Shortcut linearFactors() {
        List<long[]> candidates = several(TERNARY, 20);
        return new Shortcut(
                "DenseRing.linearFactors",
                "looking for roots at degree 20 over GF(3)",
                count(candidates, f -> TERNARY.screen(f, 0) > 0),
                count(candidates, f -> survives(TERNARY, f, 0, 1)));
    }

    private Shortcut productModulo() {
        Coefficients field = WORD.field().coefficients();
        long[] minusTail = random(WORD, 5);
        long[] a = random(WORD, 5);
        long[] b = random(WORD, 5);
        return new Shortcut(
                "SummedCoefficients.productModulo",
                "a modular product at degree 6 over GF(2^61 - 1)",
                () -> field.productModulo(a, b, 0, minusTail, 6)[0],
                () -> {
                    long[] product = field.product(a, b, 0, 11);
                    field.divide(product, minusTail, 6);
                    return field.range(product, 0, 6)[0];
                });
    }

    private Shortcut reductionMatrix() {
        Modulus<long[]> modulus = TERNARY.modulo(random(TERNARY, 40));
        UnaryOperator<long[]> matrix = TERNARY.linearMap(IntStream.range(0, 79)
                .mapToObj(i -> modulus.reduce(TERNARY.monomial(i)))
                .toList());
        long[] a = random(TERNARY, 78);
        return new Shortcut(
                "ExtensionCoefficients.matrixOfPowers",
                "reducing a product of degree 78 over GF(3)",
                () -> Arrays.hashCode(matrix.apply(a)),
                () -> Arrays.hashCode(modulus.reduce(a)));
    }

    private Shortcut packedMatrix() {
        List<long[]> rows = several(TERNARY, 12).subList(0, 25);
        UnaryOperator<long[]> packed = TERNARY.field().coefficients().matrix(rows, 13);
        UnaryOperator<long[]> doubles = FieldWays.matrixOfDoubles(3, rows, 13);
        long[] a = random(TERNARY, 24);
        return new Shortcut(
                "PackedMatrix",
                "a matrix of the size that reduces products in GF(3^13)",
                () -> Arrays.hashCode(packed.apply(a)),
                () -> Arrays.hashCode(doubles.apply(a)));
    }

    private Shortcut longPowers() {
        long[] f = random(WORD, 24);
        long[] a = random(WORD, 23);
        BigInteger exponent = new BigInteger(24 * 61, random);
        return new Shortcut(
                "LongPowers",
                "a power as long as the group's order, at degree 24 over GF(2^61 - 1)",
                () -> PowerWays.longPower(WORD, a, exponent, f)[0],
                () -> WORD.modulo(f).pow(a, exponent)[0]);
    }

    private long[] random(Ring<long[]> ring, int degree) {
        return CoreProbes.random(ring, degree + 1, random);
    }

    private List<long[]> several(Ring<long[]> ring, int degree) {
        return Stream.generate(() -> random(ring, degree)).limit(256).toList();
    }

    /** Short of half the degree, this is the plain walk through the degrees. */
    private static boolean survives(Ring<long[]> ring, long[] f, int depth, int last) {
        return Irreducibility.survives(new Poly<>(ring, f), depth, last);
    }

    private static LongSupplier count(List<long[]> candidates, Predicate<long[]> test) {
        return () -> candidates.stream().filter(test).count();
    }

    private static long symbol(Euclid euclid) {
        euclid.run(1, true);
        return euclid.sign();
    }
}
