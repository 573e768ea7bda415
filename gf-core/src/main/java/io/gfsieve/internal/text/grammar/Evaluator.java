package io.gfsieve.internal.text.grammar;

import static java.math.BigInteger.ONE;
import static java.math.BigInteger.TWO;

import io.gfsieve.internal.errors.Messages;
import io.gfsieve.internal.field.FiniteField;
import io.gfsieve.internal.text.grammar.Expansion.Value;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Works out an expression over a field, and refuses what is more likely a slip than meant. */
final class Evaluator {
    /** Stands for an exponent where a term is not plain. A plain term is a number times powers of letters. */
    private static final int NOT_PLAIN = -1;

    private final FiniteField field;
    private final Letters letters;
    private final IntegerEvaluator integers;
    private final Budget budget;
    private final Expansion expansion;
    private final boolean reduces;
    private boolean hasLargeDecimal;
    private boolean hasLargeHex;

    /** {@code reduces} says that integers are taken modulo the characteristic, and not as the numbers of elements. */
    Evaluator(FiniteField field, Letters letters, boolean reduces, IntegerEvaluator integers, Budget budget) {
        this.field = field;
        this.letters = letters;
        this.reduces = reduces;
        this.integers = integers;
        this.budget = budget;
        this.expansion = new Expansion(field, budget);
    }

    BigInteger decimal(Node node) {
        return Elements.decimal(field, coefficients(node));
    }

    /** Lowest first, without leading zeros. */
    BigInteger[] coefficients(Node node) {
        return expansion.coefficients(node instanceof Node.Sum sum ? terms(sum) : List.of(value(node)));
    }

    /** Whether a decimal integer was met that is one element if it is reduced, and another if it is not. */
    boolean hasLargeDecimal() {
        return hasLargeDecimal;
    }

    /** The same for hex, and any other base. */
    boolean hasLargeHex() {
        return hasLargeHex;
    }

    private Value value(Node node) {
        if (node instanceof Literal literal) {
            return new Value(element(literal), 0);
        }
        if (node instanceof Node.Name name) {
            return power(name, ONE);
        }
        if (node instanceof Node.Power power) {
            BigInteger exponent = integers.value(power.exponent());
            return power.base() instanceof Node.Name name
                    ? power(name, exponent)
                    : unambiguous(node, expansion.pow(value(power.base()), exponent));
        }
        if (node instanceof Node.Product product) {
            return unambiguous(node, product(product));
        }
        if (node instanceof Node.Sum sum) {
            return unambiguous(node, expansion.sum(terms(sum)));
        }
        if (node instanceof Node.Negation negation) {
            return expansion.negate(value(negation.operand()));
        }
        return expansion.known(((Node.Known) node).decimal());
    }

    private BigInteger element(Literal literal) {
        BigInteger value = literal.value();
        if (value.compareTo(field.characteristic()) >= 0 && field.holds(value)) {
            hasLargeDecimal |= literal.radix() == 10;
            hasLargeHex |= literal.radix() != 10;
        }
        return reduces ? value.mod(field.characteristic()) : Elements.numbered(field, value);
    }

    private Value power(Node.Name name, BigInteger exponent) {
        Letters.Meaning meaning = letters.of(name.name());
        BigInteger power = meaning.power().equals(ONE) ? exponent : exponent.multiply(meaning.power());
        FiniteField owner = meaning.owner();
        if (owner == null) {
            return new Value(ONE, Messages.requireExponent(power));
        }
        if (meaning.element() != null) {
            return expansion.pow(new Value(meaning.element(), 0), power);
        }
        // In characteristic 2 a multiple such as 2a would be 0, so it is more likely a byte in hex.
        if (name.glued()
                && Literal.isDigits(name.name(), 16)
                && field.characteristic().equals(TWO)) {
            throw budget.failure("a coefficient could be hex; put 0x before it, or * before " + name.name());
        }
        return expansion.rootPower(owner, power);
    }

    private Value product(Node.Product product) {
        requireUnambiguous(product);
        Value value = new Value(ONE, 0);
        String previous = null;
        for (Node factor : product.operands()) {
            Node base = factor instanceof Node.Power power ? power.base() : factor;
            if (field.base() != null
                    && base instanceof Node.Name name
                    && letters.of(name.name()).owner() == null) {
                // Magma writes $.1 for anything that has no name, and X may be a variable over GF(2)[x].
                if (previous != null && (!previous.equals(name.name()) || previous.startsWith("$"))) {
                    throw budget.failure("in " + previous + "*" + name.name()
                            + " either could be the field's generator; give that a letter of its own");
                }
                previous = name.name();
            }
            value = expansion.multiply(value, value(factor));
        }
        return value;
    }

    /** A plain term that is repeated is refused: that is far more often a slip than a sum. */
    private List<Value> terms(Node.Sum sum) {
        requireUnambiguous(sum);
        List<Value> terms = new ArrayList<>(sum.operands().size());
        long[] plain = new long[sum.operands().size()];
        int count = 0;
        for (Node node : sum.operands()) {
            Value term = value(node);
            terms.add(term);
            int root = rootExponent(node);
            if (root != NOT_PLAIN) {
                plain[count++] = (long) term.exponent() << Integer.SIZE | root;
            }
        }
        Arrays.sort(plain, 0, count);
        for (int i = 1; i < count; i++) {
            if (plain[i] == plain[i - 1]) {
                throw Messages.repeatedExponent((int) (plain[i] >> Integer.SIZE));
            }
        }
        return terms;
    }

    /** The exponent of the generator in a plain term, such as 3 in 2*a^3*x. */
    private int rootExponent(Node node) {
        if (node instanceof Node.Name name) {
            return rootExponent(name, ONE);
        }
        if (node instanceof Node.Power power) {
            return power.base() instanceof Node.Name name && power.exponent() instanceof Literal exponent
                    ? rootExponent(name, exponent.value())
                    : NOT_PLAIN;
        }
        if (node instanceof Node.Sum
                || node instanceof Node.Known
                || (node instanceof Node.Product && node.isInteger())) {
            return NOT_PLAIN;
        }
        int sum = 0;
        for (Node operand : node.operands()) {
            int exponent = rootExponent(operand);
            if (exponent == NOT_PLAIN || (exponent > 0 && sum > 0)) {
                return NOT_PLAIN;
            }
            sum += exponent;
        }
        return sum;
    }

    private int rootExponent(Node.Name name, BigInteger exponent) {
        Letters.Meaning meaning = letters.of(name.name());
        if (meaning.owner() == null) {
            return 0;
        }
        BigInteger power = exponent.multiply(meaning.power());
        return meaning.owner().order().equals(field.order()) && power.bitLength() < Integer.SIZE
                ? power.intValue()
                : NOT_PLAIN;
    }

    /** Checks the integers among the operands of a sum or a product, as those of x + 2^8 - 1. */
    private void requireUnambiguous(Node node) {
        if (field.dimension() > 1) {
            List<Node> numbers =
                    node.operands().stream().filter(Node::isInteger).toList();
            if (numbers.size() > 1 && numbers.size() < node.operands().size()) {
                value(node instanceof Node.Sum ? new Node.Sum(numbers) : new Node.Product(numbers));
            }
        }
    }

    /** In an extension, 3^2 is one element as an integer and another by the field's arithmetic. Then it is refused. */
    private Value unambiguous(Node node, Value value) {
        if (field.dimension() == 1 || reduces || !node.isInteger()) {
            return value;
        }
        BigInteger integer;
        try {
            integer = integers.value(node);
        } catch (IllegalArgumentException e) {
            // A huge or negative power is no element's number.
            return value;
        }
        if (field.holds(integer.abs()) && !Elements.numbered(field, integer).equals(value.coefficient())) {
            throw budget.failure("a coefficient is " + Messages.brief(integer) + " as an integer, and "
                    + Messages.brief(value.coefficient()) + " by the arithmetic of " + field
                    + "; write the one that is meant");
        }
        return value;
    }
}
