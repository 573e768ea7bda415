package io.gfsieve.internal.text.grammar;

import static java.math.BigInteger.TEN;
import static java.math.BigInteger.TWO;

import io.gfsieve.internal.errors.Limits;
import io.gfsieve.internal.errors.Messages;
import io.gfsieve.internal.integers.Radix;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;

/** Works out the integer expressions of one text. Sizes are checked before anything is computed, so 9^9^9^9 fails at once. */
final class IntegerEvaluator {
    /** For all the results together: many just under the limit would be as slow as one far over it. */
    private static final double MAX_SPENT_BITS = 3.0 * Limits.MAX_INTEGER_BITS;

    private final Cursor source;
    private final int maxBits;
    private double spentBits;

    /** No literal, power or product may have more than so many bits. The source is for the errors. */
    IntegerEvaluator(Cursor source, int maxBits) {
        this.source = source;
        this.maxBits = maxBits;
    }

    int maxBits() {
        return maxBits;
    }

    BigInteger value(Node node) {
        if (node instanceof Literal literal) {
            return literal.value();
        }
        if (node instanceof Node.Negation negation) {
            return value(negation.operand()).negate();
        }
        if (node instanceof Node.Power power) {
            return pow(value(power.base()), value(power.exponent()));
        }
        if (node instanceof Node.Product) {
            return product(node.operands());
        }
        if (node instanceof Node.Sum) {
            return combined(node.operands(), false);
        }
        throw source.failure("it has a letter where an integer must be");
    }

    BigInteger timesPowerOfTen(BigInteger mantissa, BigInteger exponent) {
        return times(mantissa, pow(TEN, exponent));
    }

    private BigInteger product(List<Node> operands) {
        List<Node> factors = new ArrayList<>();
        List<Node> divisors = new ArrayList<>();
        for (Node operand : operands) {
            if (operand instanceof Node.Divisor divisor) {
                divisors.add(divisor.operand());
            } else {
                factors.add(operand);
            }
        }
        BigInteger product = combined(factors, true);
        if (divisors.isEmpty()) {
            return product;
        }
        BigInteger divisor = combined(divisors, true);
        if (divisor.signum() == 0 || product.remainder(divisor).signum() != 0) {
            throw source.failure(
                    "in an exponent, " + Messages.brief(divisor) + " does not divide " + Messages.brief(product));
        }
        return product.divide(divisor);
    }

    /** By halves, so that a long value is not copied once for each operand. */
    private BigInteger combined(List<Node> operands, boolean multiplied) {
        if (operands.size() == 1) {
            return value(operands.get(0));
        }
        BigInteger left = combined(operands.subList(0, operands.size() / 2), multiplied);
        BigInteger right = combined(operands.subList(operands.size() / 2, operands.size()), multiplied);
        return multiplied ? times(left, right) : left.add(right);
    }

    private BigInteger times(BigInteger a, BigInteger b) {
        requireSize(a.bitLength() + (double) b.bitLength());
        return a.multiply(b);
    }

    private BigInteger pow(BigInteger base, BigInteger exponent) {
        if (exponent.signum() < 0) {
            throw source.failure("an exponent is negative");
        }
        requireSize(Radix.log2(base.abs().max(TWO)) * exponent.doubleValue());
        return base.pow(exponent.intValue());
    }

    private void requireSize(double bits) {
        if (bits > maxBits || spentBits + bits > MAX_SPENT_BITS) {
            throw source.failure("it is too large, and the limit is " + maxBits + " bits");
        }
        spentBits += bits;
    }
}
