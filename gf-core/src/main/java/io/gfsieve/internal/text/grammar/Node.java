package io.gfsieve.internal.text.grammar;

import java.math.BigInteger;
import java.util.List;

/** An expression as it was written, before its letters have a meaning. */
public interface Node {

    /** A letter, with any digits that follow it. It is glued if a digit stands right before it. */
    record Name(String name, boolean glued) implements Node {}

    /** A polynomial or an element whose decimal equivalent is settled. */
    record Known(BigInteger decimal) implements Node {}

    record Sum(List<Node> operands) implements Node {}

    record Product(List<Node> operands) implements Node {}

    record Power(Node base, Node exponent) implements Node {}

    record Negation(Node operand) implements Node {}

    /** A factor of a product that stands after a slash. Only a {@link Formula} has these, and calls. */
    record Divisor(Node operand) implements Node {}

    record Call(Formula.Function function, List<Node> operands) implements Node {}

    /** What the node is made of. An exponent is left out: it is always an integer. */
    default List<Node> operands() {
        if (this instanceof Power power) {
            return List.of(power.base);
        }
        if (this instanceof Divisor divisor) {
            return List.of(divisor.operand);
        }
        return this instanceof Negation negation ? List.of(negation.operand) : List.of();
    }

    /** Whether it is made of integers alone. */
    default boolean isInteger() {
        if (this instanceof Name || this instanceof Known) {
            return false;
        }
        for (Node operand : operands()) {
            if (!operand.isInteger()) {
                return false;
            }
        }
        return true;
    }
}
