package io.gfsieve.internal.text.grammar;

import static java.math.BigInteger.ONE;

import io.gfsieve.Notation;
import io.gfsieve.internal.algorithm.Irreducibility;
import io.gfsieve.internal.errors.Limits;
import io.gfsieve.internal.extension.Rings;
import io.gfsieve.internal.field.FiniteField;
import io.gfsieve.internal.integers.Radix;
import io.gfsieve.internal.ring.Poly;
import io.gfsieve.internal.ring.Ring;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A product such as {@code 3^2 * 7}. It may be an integer, and it is also how a check prints factors: each number is a
 * polynomial's decimal equivalent. The two differ wherever the integers carry.
 */
public final class DecimalFactors {
    /** Nobody spells an integer as a product of longer numbers, so those need no test to be taken for factors. */
    private static final int MAX_TESTED_BITS = 64;

    /** A longer product that no check would print is an integer beyond doubt, and may be too costly to multiply out. */
    private static final int MAX_DOUBTED_BITS = 1024;

    private record RaisedNumber(Literal base, BigInteger multiplicity) {}

    private final FiniteField field;
    private final List<RaisedNumber> factors;

    private DecimalFactors(FiniteField field, List<RaisedNumber> factors) {
        this.field = field;
        this.factors = factors;
    }

    /** Null unless the node multiplies numbers, not all of them constants, and raises no constant to a power. */
    static @Nullable DecimalFactors of(FiniteField field, Node node) {
        List<RaisedNumber> factors = new ArrayList<>();
        boolean constant = true;
        for (Node factor : node instanceof Node.Product ? node.operands() : List.of(node)) {
            if (factor instanceof Literal number && node instanceof Node.Product) {
                factors.add(new RaisedNumber(number, ONE));
                constant &= field.holds(number.value());
            } else if (factor instanceof Node.Power power
                    && power.base() instanceof Literal number
                    && power.exponent() instanceof Literal exponent
                    && !field.holds(number.value())) {
                factors.add(new RaisedNumber(number, exponent.value()));
                constant = false;
            } else {
                return null;
            }
        }
        return constant ? null : new DecimalFactors(field, factors);
    }

    /** Reads an integer expression, unless it is just what a check would print as a polynomial's factors. */
    public static Parsed read(FiniteField field, String text, boolean afterEquals) {
        Cursor cursor = new Cursor(text, "an integer");
        IntegerEvaluator integers = new IntegerEvaluator(cursor, Limits.MAX_INTEGER_BITS);
        Node node = IntegerParser.expression(cursor, integers);
        DecimalFactors factors = of(field, node);
        if (factors == null) {
            return new Parsed(integers.value(node), Notation.DECIMAL);
        }
        // A lone power, or a product without its spaces, is how people type integers; programs rely on that reading.
        if (!(afterEquals || text.contains(" * ")) || !factors.looksPrinted()) {
            BigInteger integer = integers.value(node);
            boolean differs = integer.signum() > 0
                    && integer.bitLength() <= MAX_DOUBTED_BITS
                    && !integer.equals(factors.product(text));
            return new Parsed(integer, Notation.DECIMAL).doubting(Doubt.POLYNOMIAL_PRODUCT, differs);
        }
        BigInteger value = factors.product(text);
        return value.equals(integers.value(node))
                ? new Parsed(value, Notation.DECIMAL)
                : new Parsed(value, Notation.POLY).doubting(Doubt.INTEGER_PRODUCT, true);
    }

    Node asPolynomials() {
        List<Node> powers = new ArrayList<>();
        for (RaisedNumber factor : factors) {
            powers.add(new Node.Power(new Node.Known(factor.base.value()), new Literal(factor.multiplicity, 10)));
        }
        return new Node.Product(powers);
    }

    private BigInteger product(String text) {
        Cursor source = new Cursor(text, "a polynomial");
        Node product = asPolynomials();
        Letters none = new Letters(field, new Names(product), source);
        IntegerEvaluator integers = new IntegerEvaluator(source, Limits.MAX_ITEM_BITS);
        return new Evaluator(field, none, false, integers, new Budget(text)).decimal(product);
    }

    /** After any leading coefficient come monic irreducible polynomials, ascending and in decimal. */
    private boolean looksPrinted() {
        BigInteger previous = ONE;
        double degree = 0;
        for (RaisedNumber factor : factors) {
            BigInteger value = factor.base.value();
            boolean misplacedConstant = field.holds(value) && !previous.equals(ONE);
            if (factor.base.radix() != 10 || value.compareTo(previous) <= 0 || misplacedConstant) {
                return false;
            }
            degree += Radix.highestPosition(value, field.order()) * factor.multiplicity.doubleValue();
            previous = value;
        }
        if (degree > Limits.MAX_DEGREE) {
            // Both readings are past a limit, so the factors need no test.
            return true;
        }
        Ring<?> ring = Rings.over(field);
        return factors.stream()
                .map(factor -> factor.base.value())
                .allMatch(value -> field.holds(value) || isFactor(ring, value));
    }

    private boolean isFactor(Ring<?> ring, BigInteger value) {
        BigInteger power = field.order().pow(Radix.highestPosition(value, field.order()));
        return value.compareTo(power.shiftLeft(1)) < 0
                && (value.bitLength() > MAX_TESTED_BITS || Irreducibility.isIrreducible(Poly.of(ring, value)));
    }
}
