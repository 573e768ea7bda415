package io.gfsieve.bench.tuning;

import static io.gfsieve.bench.tuning.CoreProbes.WORD;
import static io.gfsieve.bench.tuning.CoreProbes.over;
import static java.math.BigInteger.ONE;
import static java.math.BigInteger.TWO;

import io.gfsieve.internal.algorithm.PowerWays;
import io.gfsieve.internal.extension.ExtensionField;
import io.gfsieve.internal.extension.Rings;
import io.gfsieve.internal.integers.ModularInverse;
import io.gfsieve.internal.ring.Modulus;
import io.gfsieve.internal.ring.Pair;
import io.gfsieve.internal.ring.Poly;
import io.gfsieve.internal.ring.Powers;
import io.gfsieve.internal.ring.Ring;
import io.gfsieve.internal.ring.dense.DenseRing;
import java.math.BigInteger;
import java.util.List;
import java.util.Random;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** The special cases for long polynomials and large fields, each beside its general way. */
final class ArithmeticShortcuts {
    private static final Ring<long[]> GCM = Rings.over(
            new ExtensionField<>(Poly.of(over(TWO), BigInteger.valueOf(0x87).setBit(128))));

    private final Random random = new Random(1);

    private ArithmeticShortcuts() {}

    static List<Shortcut> all() {
        ArithmeticShortcuts each = new ArithmeticShortcuts();
        return List.of(
                each.halfGcd(),
                each.graeffe(),
                each.primePowers(),
                each.squares(),
                each.matrix(),
                each.packedBytes(),
                each.inverse());
    }

    private Shortcut halfGcd() {
        long[] a = random(WORD, 4000);
        long[] b = random(WORD, 3999);
        return new Shortcut(
                "HalfGcd",
                "a gcd at degree 4,000 over GF(2^61 - 1)",
                () -> WORD.degree(WORD.gcd(a, b)),
                () -> WORD.degree(WORD.euclid(new Pair<>(a, b), 1).lower()));
    }

    private Shortcut graeffe() {
        Modulus<long[]> modulus = WORD.modulo(random(WORD, 48));
        BigInteger exponent = ONE.shiftLeft(61);
        return new Shortcut(
                "GraeffePowers",
                "x^(2^61) at degree 48 over GF(2^61 - 1)",
                () -> modulus.pow(WORD.x(), exponent)[0],
                () -> Powers.byWindows(modulus, WORD.x(), exponent)[0]);
    }

    private Shortcut primePowers() {
        // 5 is no cube there.
        Ring<long[]> ring = Rings.over(new ExtensionField<>(
                new Poly<>(WORD, WORD.subtract(WORD.monomial(3), WORD.of(BigInteger.valueOf(5))))));
        long[] f = random(ring, 4);
        return new Shortcut(
                "PrimePowers",
                "x^q at degree 4 over GF((2^61 - 1)^3)",
                () -> PowerWays.conjugate(ring, f)[0],
                () -> ring.modulo(f).pow(ring.x(), ring.order())[0]);
    }

    private Shortcut squares() {
        Modulus<long[]> modulus = GCM.modulo(random(GCM, 16));
        long[] a = random(GCM, 15);
        return new Shortcut(
                "SquareMatrix",
                "a modular square at degree 16 over GF(2^128)",
                () -> modulus.square(a)[0],
                () -> modulus.reduce(GCM.multiply(a, a))[0]);
    }

    private Shortcut matrix() {
        List<long[]> rows = Stream.generate(() -> random(GCM, 15)).limit(16).toList();
        UnaryOperator<long[]> map = GCM.linearMap(rows);
        long[] a = random(GCM, 15);
        return new Shortcut("BinaryMatrix", "a matrix of 16 by 16 over GF(2^128)", () -> map.apply(a)[0], () -> {
            long[] sum = new long[0];
            for (int i = 0; i < rows.size(); i++) {
                sum = GCM.add(sum, GCM.multiply(GCM.slice(a, i, i + 1), rows.get(i)));
            }
            return sum[0];
        });
    }

    private Shortcut packedBytes() {
        ExtensionField<long[]> field = new ExtensionField<>(Poly.of(over(TWO), BigInteger.valueOf(0x11d)));
        Ring<long[]> packed = Rings.over(field);
        Ring<long[]> plain = new DenseRing(field.small().coefficients(field));
        long[] a = random(packed, 1000);
        long[] b = random(packed, 1000);
        return new Shortcut(
                "BinaryTableCoefficients",
                "a product at degree 1,000 over GF(2^8)",
                () -> packed.multiply(a, b)[1000],
                () -> plain.multiply(a, b)[1000]);
    }

    private Shortcut inverse() {
        BigInteger p = ONE.shiftLeft(255).subtract(BigInteger.valueOf(19));
        List<BigInteger> some =
                Stream.generate(() -> new BigInteger(254, random)).limit(64).toList();
        return new Shortcut(
                "ModularInverse",
                "inverses modulo 2^255 - 19, beside the JDK's",
                () -> some.stream()
                        .mapToLong(a -> ModularInverse.of(a, p).longValue())
                        .sum(),
                () -> some.stream().mapToLong(a -> a.modInverse(p).longValue()).sum());
    }

    private long[] random(Ring<long[]> ring, int degree) {
        return CoreProbes.random(ring, degree + 1, random);
    }
}
