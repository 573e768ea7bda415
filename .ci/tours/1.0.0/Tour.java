import io.gfsieve.Check;
import io.gfsieve.Counts;
import io.gfsieve.Effort;
import io.gfsieve.Field;
import io.gfsieve.Notation;
import io.gfsieve.Polynomial;
import io.gfsieve.Reading;
import io.gfsieve.sieve.Irreducibles;
import io.gfsieve.sieve.Leading;
import io.gfsieve.sieve.Method;
import io.gfsieve.spi.FieldFixture;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Random;

/** Prints answers from all over the API of 1.0.0, against which old-users compiles it. */
public final class Tour {
    private Tour() {}

    /** Takes no arguments. */
    public static void main(String[] args) {
        for (String order : List.of("2", "9", "251", "2^61-1", "2^127-1")) {
            Field field = Field.of(Notation.parseInteger(order));
            Polynomial cubic =
                    Irreducibles.over(field).degree(3).random(new Random(1)).orElseThrow();
            values(field, cubic);
            fixture(cubic);
            references(field, cubic);
        }
        queries(Irreducibles.over(Field.of(2)).degree(12));
        queries(Irreducibles.over(Field.of(4)).degree(5));
    }

    private static void values(Field field, Polynomial f) {
        Polynomial g = Polynomial.parse(field, "x^2 + 1");
        Polynomial product = f.multiply(g).multiply(g);
        show(field, field.characteristic(), field.modulus(), field.generator(), Counts.irreducible(field, 5));
        show(f, f.decimal(), f.coefficients(), f.reciprocal().monic(), f.add(g), f.subtract(g), f.isIrreducible());
        show(product.factors(), product.divide(f), f.remainder(g), product.gcd(f));
        show(
                Notation.HEX.format(f),
                Notation.LATEX.format(f),
                Reading.of(field, f.toString()).notation());
        Check check = Check.of(g);
        show(check.irreducible(), check.primitive(), check.factors(), check.period());
    }

    /** Java infers the types before {@code reversed()} only from a method that has no overload. */
    private static void references(Field field, Polynomial f) {
        List<Polynomial> some = List.of(f, f.reciprocal(), f.multiply(f));
        show(
                some.stream().min(Comparator.comparing(Polynomial::decimal).reversed()),
                some.stream().min(Comparator.comparing(Notation.HEX::format).reversed()),
                some.stream().map(Check::of).map(Check::irreducible).toList(),
                some.stream().reduce(Polynomial::gcd));
        List<BigInteger> units =
                f.coefficients().stream().filter(c -> c.signum() != 0).toList();
        show(units.stream().map(field::inverse).reduce(field::multiply), units.stream().reduce(field::add));
    }

    private static void fixture(Polynomial modulus) {
        if (modulus.field().order().bitLength() < 16) {
            FieldFixture fixture = FieldFixture.of(modulus, Effort.standard()).withVectors(12, 7);
            show(fixture.field(), fixture.generator());
            fixture.vectors().forEach(vector -> show(vector.a(), vector.b(), vector.results()));
        }
    }

    private static void queries(Irreducibles all) {
        Polynomial first = all.first().orElseThrow();
        show(
                first,
                all.sparsest(),
                all.after(first).first(),
                all.reverse().limit(3).stream().toList());
        show(
                all.primitive().count(),
                all.reducible().blocks(2).count(),
                all.terms(5).longs().sum());
        show(
                all.method(Method.PAPER).longs().sum(),
                all.leading(Leading.ALL).shard(2, 7).listing().filters());
        show(
                all.threads(2).forEachBatch(batch -> {}),
                all.fewestTerms().to(BigInteger.TEN.pow(4)).count());
    }

    private static void show(Object... values) {
        System.out.println(Arrays.toString(values));
    }
}
