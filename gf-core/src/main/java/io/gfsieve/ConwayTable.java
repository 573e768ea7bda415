package io.gfsieve;

import static java.math.BigInteger.ONE;

import io.gfsieve.internal.algorithm.Conway;
import io.gfsieve.internal.algorithm.Periods;
import io.gfsieve.internal.errors.Messages;
import io.gfsieve.internal.errors.ModulusNeededException;
import io.gfsieve.internal.field.Root;
import io.gfsieve.internal.integers.LongIntegers;
import io.gfsieve.internal.integers.Primes;
import io.gfsieve.internal.integers.Radix;
import io.gfsieve.internal.text.ConwayEntries;
import java.math.BigInteger;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * A table of Conway polynomials, for the fields past those that {@link Polynomial#conway} computes. Safe for many threads.
 *
 * <p>An entry is tested when it is first used: it must be irreducible, compatible with its subfields, and primitive. The last
 * needs the factors of p^n - 1, which get one second or another {@linkplain #withEffort effort}. If some are not found, the entry
 * is tested with the others; {@link Polynomial#isPrimitive(Effort)} tells whether that happened. That an entry is the least of its
 * kind is not tested.
 */
public final class ConwayTable {
    private final ConwayEntries entries;
    private final Effort effort;
    private final Map<BigInteger, Polynomial> known = new ConcurrentHashMap<>();

    private ConwayTable(ConwayEntries entries, Effort effort) {
        this.entries = entries;
        this.effort = effort;
    }

    /**
     * Reads the text of a table in the layout of Frank Lübeck's {@code CPimport.txt}, where an entry such as {@code
     * [2,4,[1,1,0,0,1]]} has the prime, the degree, and the coefficients from the lowest. It may instead have a line such as {@code
     * 2 4 1 0 0 1 1} for each, with the coefficients from the highest.
     *
     * @throws IllegalArgumentException if it has anything else, but for comments after {@code #}
     */
    public static ConwayTable parse(String text) {
        return new ConwayTable(new ConwayEntries(text), Effort.of(Duration.ofSeconds(1)));
    }

    /** The same table, which tests its entries with this effort in place of one second. */
    public ConwayTable withEffort(Effort other) {
        return new ConwayTable(entries, Objects.requireNonNull(other));
    }

    /**
     * The field of this order with the Conway polynomial as its modulus, as {@link Field#of(BigInteger)} would give it.
     *
     * @throws IllegalArgumentException if the order is no prime power, or as for {@link #polynomial}
     */
    public Field field(BigInteger order) {
        Field prime = Field.of(Field.characteristicOf(order));
        int degree = Radix.highestPosition(order, prime.order());
        return degree == 1 ? prime : Field.defined(polynomial(prime, degree), new Root(null, true));
    }

    /**
     * The Conway polynomial of a degree over a prime field: computed if that is quick, and otherwise from this table.
     *
     * @throws IllegalArgumentException if the entry, or that of a subfield, is missing or fails its tests
     */
    public Polynomial polynomial(Field field, int degree) {
        Require.conwayIsDefined(field, degree);
        BigInteger order = LongIntegers.pow(field.order(), degree);
        Polynomial f = known.get(order);
        if (f == null) {
            f = Conway.isWithinLimit(field.order(), degree) ? Polynomial.conway(field, degree) : tested(field, degree);
            known.put(order, f);
        }
        return f;
    }

    private Polynomial tested(Field field, int degree) {
        String name = "GF(" + Messages.brief(field.order()) + "^" + degree + ")";
        List<BigInteger> coefficients = entries.coefficients(field.order(), degree)
                .orElseThrow(() -> new ModulusNeededException(
                        "the Conway polynomial for " + name
                                + " is past the limit of what is computed, and is not in the table",
                        "give a modulus of your own"));
        String fault = fault(field, degree, coefficients);
        if (fault != null) {
            throw new IllegalArgumentException("the table's entry for " + name + " is no Conway polynomial: " + fault);
        }
        return Polynomial.ofCoefficients(field, coefficients);
    }

    private @Nullable String fault(Field field, int degree, List<BigInteger> coefficients) {
        if (!coefficients.stream().allMatch(field.arithmetic()::holds)) {
            return "a coefficient is not below " + Messages.brief(field.order());
        }
        Polynomial f = Polynomial.ofCoefficients(field, coefficients);
        if (coefficients.size() != degree + 1 || !coefficients.get(0).equals(ONE)) {
            return "it is not monic of degree " + degree;
        }
        if (f.isMultipleOfX() || !f.isIrreducible()) {
            return "it is reducible";
        }
        for (int prime : Primes.primeDivisors(degree)) {
            if (!Conway.agrees(
                    f.poly(), List.of(polynomial(field, degree / prime).poly()))) {
                return "it is not compatible with that of degree " + degree / prime;
            }
        }
        return new Periods<>(f.poly()).isPrimitive(effort.orders()).orElse(true) ? null : "it is not primitive";
    }
}
