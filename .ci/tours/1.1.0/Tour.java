import io.gfsieve.Check;
import io.gfsieve.Counts;
import io.gfsieve.Effort;
import io.gfsieve.Field;
import io.gfsieve.FieldMap;
import io.gfsieve.Notation;
import io.gfsieve.Polynomial;
import io.gfsieve.Reading;
import io.gfsieve.sieve.Irreducibles;
import io.gfsieve.spi.CheckedInput;
import io.gfsieve.spi.Listing;
import io.gfsieve.spi.MapFixture;
import java.math.BigInteger;
import java.time.Duration;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/** Prints answers from what release 1.1.0 added to the API, against which old-users compiles it. */
public final class Tour {
    private static final Field GF2 = Field.of(2);
    private static final Field AES = Field.of(Polynomial.of(GF2, 0x11b));
    private static final Field TOWER = Field.of(Polynomial.parse(Field.of(2, 4), "x^2 + x + 8"));

    private Tour() {}

    /** Takes no arguments. */
    public static void main(String[] args) {
        for (Field field : List.of(AES, TOWER, Field.of(3, 2), Field.of(251), Field.of((1L << 61) - 1))) {
            elements(field, 5, 7);
            elements(field, BigInteger.valueOf(5), BigInteger.valueOf(7));
            Polynomial cubic =
                    Irreducibles.over(field).degree(3).random(new Random(1)).orElseThrow();
            polynomials(field, cubic, Polynomial.ofCoefficients(field, 1, 0, -1));
            references(field, cubic);
        }
        maps();
        checks();
        queries(Irreducibles.over(2).degree(8).normal());
    }

    private static void elements(Field field, long a, long b) {
        show(field.degree(), field.add(a, b), field.subtract(a, b), field.negate(a), field.multiply(a, b));
        show(field.divide(a, b), field.inverse(a), field.pow(a, b), field.isSquare(a), field.sqrt(field.pow(a, 2)));
        show(field.trace(a), field.norm(a), field.minimalPolynomial(a), field.multiplicativeOrder(a));
    }

    private static void elements(Field field, BigInteger a, BigInteger b) {
        show(field.negate(a), field.isSquare(b), field.sqrt(field.multiply(b, b)), field.trace(b), field.norm(b));
        show(field.minimalPolynomial(b), field.multiplicativeOrder(b));
        show(Polynomial.minimalPolynomial(field, List.of(a, b, b, a)));
    }

    private static void polynomials(Field field, Polynomial f, Polynomial g) {
        Polynomial x = Polynomial.x(field);
        show(Polynomial.zero(field).isZero(), Polynomial.one(field).isMonic(), f.leadingCoefficient(), f.termCount());
        show(f.negate(), f.pow(2), f.divideAndRemainder(g), f.extendedGcd(g), f.lcm(g), f.compose(g), f.derivative());
        show(x.modPow(100, f), x.modPow(field.order(), f), g.modInverse(f), f.evaluate(5), f.evaluate(BigInteger.TWO));
        show(g.roots(), f.isNormal(), Integer.signum(f.compareTo(g)), Counts.normal(field, 4));
        show(Polynomial.minimalPolynomial(field, 0, 1, 1, 2, 3, 5), Notation.ALGEBRAIC.format(f));
    }

    /** Java infers the types before {@code reversed()} only from a method that has no overload. */
    private static void references(Field field, Polynomial f) {
        List<Polynomial> some = List.of(f, f.derivative(), f.pow(2));
        show(
                some.stream().min(Comparator.comparing(Polynomial::termCount).reversed()),
                some.stream().min(Comparator.comparing(f::compose).reversed()),
                Stream.of(1, 2, 3).min(Comparator.comparing(f::pow).reversed()),
                Stream.of(field, GF2).min(Comparator.comparing(Field::degree).reversed()),
                some.stream().sorted(Polynomial::compareTo).reduce(Polynomial::lcm));
        show(
                LongStream.of(2, 3, 5).map(field::inverse).map(f::evaluate).reduce(field::multiply),
                f.coefficients().stream().map(field::negate).map(field::trace).toList());
    }

    private static void maps() {
        FieldMap in = FieldMap.of(AES, TOWER);
        show(in.from(), in.to(), in.root(), in.images(), in.apply(0x53), in.apply(BigInteger.TEN));
        show(in.inverse().map(FieldMap::images), in.equals(FieldMap.of(AES, TOWER)));
        show(FieldMap.all(Field.of(4), AES).stream()
                .sorted(Comparator.comparing(FieldMap::root).reversed())
                .map(FieldMap::images)
                .toList());
        MapFixture fixture = MapFixture.of(Polynomial.of(GF2, 0xb), Polynomial.of(GF2, 0xd));
        show(fixture.withAll().withTables().maps().stream().map(FieldMap::root).toList());
    }

    private static void checks() {
        List<BigInteger> hints = List.of(new BigInteger("1611479891519807"));
        Effort effort = Effort.of(Duration.ZERO).withThreads(1).withHints(() -> hints);
        Check lazy = Check.lazy(Polynomial.parse(Field.of(3), "x^89 + 2x^13 + 1"), effort);
        Check only = Check.irreducibilityOnly(Notation.SOBOL.parse(GF2, "8,13"), effort);
        show(lazy.primitive(), lazy.normal(), only.polynomial(), only.isIrreducibilityOnly(), only.primitive());
        show(CheckedInput.of("8,13", 1, only).withOtherReadings(Map.of("other", lazy)).otherReadings().keySet());
        show(Reading.of(Field.of(4), "w^2 + w*y + 1", "w").polynomial());
    }

    private static void queries(Irreducibles normal) {
        for (Polynomial f : normal.limit(2)) {
            show(f);
        }
        // Which one any() gives may change.
        show(normal.toList(), normal.count(), normal.any().map(Polynomial::isNormal));
        show(Listing.of(GF2, 1, 2, "irreducible").withFilter("blocks", 1).filterValues());
    }

    private static void show(Object... values) {
        System.out.println(Arrays.deepToString(values));
    }
}
