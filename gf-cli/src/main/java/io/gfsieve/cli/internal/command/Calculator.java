package io.gfsieve.cli.internal.command;

import static java.math.BigInteger.ONE;
import static java.math.BigInteger.ZERO;

import io.gfsieve.Field;
import io.gfsieve.Polynomial;
import io.gfsieve.internal.errors.Messages;
import io.gfsieve.internal.text.grammar.Formula;
import io.gfsieve.internal.text.grammar.Node;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/**
 * Works out a {@link Formula}, modulo a polynomial or exactly. What has no value raises an {@link ArithmeticException} that says
 * why.
 */
final class Calculator {
    /** A value that is too long to be written out. */
    private static final class TooLong extends ArithmeticException {
        private static final long serialVersionUID = 1;

        TooLong() {
            super("a part of it is past the limit of degree " + Polynomial.MAX_DEGREE
                    + ", and there is no modulus to reduce it by");
        }
    }

    private final Field field;
    private final Formula formula;
    private final @Nullable Polynomial modulus;

    /** False if the modulus is only a gcd's other operand, modulo which a quotient would be another one. */
    private final boolean inverts;

    /** The field in which a trace, a norm or a square root is taken. */
    private final Residues residues;

    /** The field of the user's modulus, which is built and so tested only if it is needed; or else that of the coefficients. */
    static final class Residues {
        private final Field coefficients;
        private final @Nullable Polynomial modulus;
        private @Nullable Field built;

        Residues(Field coefficients, @Nullable Polynomial modulus) {
            this.coefficients = coefficients;
            this.modulus = modulus;
        }

        private Field field(Formula.Function function) {
            try {
                built = built != null ? built : modulus == null ? coefficients : Field.of(modulus);
                return built;
            } catch (IllegalArgumentException e) {
                throw new IllegalArgumentException(function + " needs a field, and " + e.getMessage(), e);
            }
        }
    }

    private Calculator(Formula formula, Residues residues, @Nullable Polynomial modulus, boolean inverts) {
        this.field = residues.coefficients;
        this.formula = formula;
        this.residues = residues;
        this.modulus = modulus;
        this.inverts = inverts;
    }

    static Polynomial value(Formula formula, Residues residues) {
        return new Calculator(formula, residues, residues.modulus, true).value(formula.root());
    }

    private Polynomial value(Node node) {
        if (node instanceof Node.Sum) {
            return node.operands().stream()
                    .map(this::value)
                    .reduce(Polynomial::add)
                    .orElseThrow();
        }
        if (node instanceof Node.Negation negation) {
            return value(negation.operand()).negate();
        }
        if (node instanceof Node.Product) {
            return product(node.operands());
        }
        if (node instanceof Node.Power power) {
            return power(value(power.base()), formula.exponent(power));
        }
        if (node instanceof Node.Call call) {
            return reduced(call(call.function(), call.operands()));
        }
        return reduced(Polynomial.of(field, formula.leaf(node)));
    }

    private Polynomial reduced(Polynomial f) {
        if (modulus == null && f.degree() > Polynomial.MAX_DEGREE) {
            throw new TooLong();
        }
        return modulus == null ? f : f.remainder(modulus);
    }

    /** The divisors come last, so that a quotient is exact if the whole is. */
    private Polynomial product(List<Node> operands) {
        Polynomial product = Polynomial.one(field);
        for (Node operand : operands) {
            product = operand instanceof Node.Divisor ? product : reduced(product.multiply(value(operand)));
        }
        for (Node operand : operands) {
            product = operand instanceof Node.Divisor divisor ? quotient(product, value(divisor.operand())) : product;
        }
        return product;
    }

    private Polynomial quotient(Polynomial dividend, Polynomial divisor) {
        if (!inverts) {
            throw new TooLong();
        }
        if (modulus != null) {
            return reduced(dividend.multiply(divisor.modInverse(modulus)));
        }
        Polynomial[] parts = dividend.divideAndRemainder(divisor);
        if (!parts[1].isZero()) {
            throw new ArithmeticException(quoted(dividend) + " divided by " + quoted(divisor) + " is "
                    + quoted(parts[0]) + " with the remainder " + quoted(parts[1])
                    + "; a division must be exact, unless it is modulo --modulus");
        }
        return parts[0];
    }

    private Polynomial power(Polynomial base, BigInteger exponent) {
        if (exponent.signum() < 0) {
            return power(quotient(Polynomial.one(field), base), exponent.negate());
        }
        if (base.degree() < 1) {
            // The non-zero constants are a group, so a long exponent need not be gone through.
            BigInteger least = exponent.signum() == 0
                    ? ZERO
                    : exponent.subtract(ONE).mod(field.order().subtract(ONE)).add(ONE);
            return reduced(Polynomial.of(field, field.pow(base.decimal(), least)));
        }
        if (modulus != null) {
            return base.modPow(exponent, modulus);
        }
        if (exponent.doubleValue() * base.degree() > Polynomial.MAX_DEGREE) {
            throw new TooLong();
        }
        return base.pow(exponent.intValueExact());
    }

    private Polynomial call(Formula.Function function, List<Node> operands) {
        return switch (function) {
            case GCD -> gcd(operands);
            case LCM ->
                operands.stream()
                        .map(exactly()::value)
                        .reduce((a, b) -> exactly().reduced(a.lcm(b)))
                        .orElseThrow();
            case TRACE -> inField(function, operands.get(0), Field::trace);
            case NORM -> inField(function, operands.get(0), Field::norm);
            case SQRT -> inField(function, operands.get(0), Calculator::sqrt);
        };
    }

    /** Remainders have no gcd of their own, so the operands of one are not reduced. */
    private Calculator exactly() {
        return new Calculator(formula, residues, null, true);
    }

    /** An operand that is too long, as in gcd(x^(2^64) - x, f), has the same gcd with the others as its remainder by them. */
    private Polynomial gcd(List<Node> operands) {
        Polynomial gcd = Polynomial.zero(field);
        List<Node> tooLong = new ArrayList<>();
        for (Node operand : operands) {
            try {
                gcd = gcd.gcd(exactly().value(operand));
            } catch (TooLong e) {
                tooLong.add(operand);
            }
        }
        for (Node operand : tooLong) {
            if (gcd.isZero()) {
                throw new TooLong();
            }
            gcd = gcd.gcd(new Calculator(formula, residues, gcd, false).value(operand));
        }
        return gcd;
    }

    private Polynomial inField(
            Formula.Function function, Node operand, BiFunction<Field, BigInteger, BigInteger> operation) {
        Polynomial element = new Calculator(formula, residues, residues.modulus, true).value(operand);
        if (residues.modulus == null && element.degree() > 0) {
            throw new ArithmeticException(function + " needs an element of a field, and " + quoted(element)
                    + " is not in " + field + "; give --modulus");
        }
        return Polynomial.of(field, operation.apply(residues.field(function), element.decimal()));
    }

    private static BigInteger sqrt(Field field, BigInteger element) {
        if (!field.isSquare(element)) {
            throw new ArithmeticException(Messages.brief(element) + " has no square root in " + field);
        }
        return field.sqrt(element);
    }

    private static String quoted(Polynomial f) {
        return Messages.quote(f.toString());
    }
}
