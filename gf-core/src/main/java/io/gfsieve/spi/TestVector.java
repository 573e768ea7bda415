package io.gfsieve.spi;

import static java.math.BigInteger.ONE;
import static java.math.BigInteger.ZERO;

import io.gfsieve.Field;
import io.gfsieve.internal.integers.Uniform;
import java.math.BigInteger;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.random.RandomGenerator;

/** Two elements of a field and an exponent, with the result of every operation on them. Immutable. */
public final class TestVector {
    private static final int EDGES = 3;

    private final Field field;
    private final BigInteger a;
    private final BigInteger b;

    private TestVector(Field field, BigInteger a, BigInteger b) {
        this.field = field;
        this.a = a;
        this.b = b;
    }

    static TestVector draw(Field field, int index, RandomGenerator random) {
        BigInteger order = field.order();
        if (index >= EDGES * EDGES) {
            return new TestVector(field, Uniform.below(order, random), Uniform.below(order, random));
        }
        // In this order, even the first three have each edge on each side.
        List<BigInteger> edges = List.of(ZERO, ONE, order.subtract(ONE));
        return new TestVector(field, edges.get(index % EDGES), edges.get((index + 1 + index / EDGES) % EDGES));
    }

    /** The first operand. */
    public BigInteger a() {
        return a;
    }

    /** The second operand. As an ordinary integer it is also the exponent. */
    public BigInteger b() {
        return b;
    }

    /**
     * The results by name, in this order: {@code sum}, {@code difference}, {@code product}, {@code quotient} (a / b),
     * {@code inverse} (of a) and {@code power} (a^b, with 0^0 = 1). A result is empty where it would divide by 0.
     */
    public Map<String, Optional<BigInteger>> results() {
        Map<String, Optional<BigInteger>> results = new LinkedHashMap<>();
        results.put("sum", Optional.of(field.add(a, b)));
        results.put("difference", Optional.of(field.subtract(a, b)));
        results.put("product", Optional.of(field.multiply(a, b)));
        results.put("quotient", b.signum() == 0 ? Optional.empty() : Optional.of(field.divide(a, b)));
        results.put("inverse", a.signum() == 0 ? Optional.empty() : Optional.of(field.inverse(a)));
        results.put("power", Optional.of(field.pow(a, b)));
        return results;
    }
}
