package io.gfsieve.internal.text.grammar;

import io.gfsieve.internal.errors.Limits;
import io.gfsieve.internal.errors.Messages;
import io.gfsieve.internal.field.FiniteField;
import io.gfsieve.internal.integers.Radix;
import java.math.BigInteger;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * An expression to compute with. Beside the grammar of a polynomial it has quotients and functions, and an integer outside an
 * exponent is a decimal equivalent. This class gives the meaning of its leaves, and leaves the arithmetic to its caller.
 */
public final class Formula {
    public enum Function {
        GCD,
        LCM,
        TRACE,
        NORM,
        SQRT;

        /** Whether it takes one element of a field, and not several polynomials. */
        public boolean isOfField() {
            return this != GCD && this != LCM;
        }

        @Override
        public String toString() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    private final FiniteField field;
    private final Node root;
    private final IntegerEvaluator integers;
    private final Names used;
    private final Letters letters;
    private final Evaluator names;

    /** The variable is the first of some names that the text has, or else the last of them. */
    public Formula(FiniteField field, String text, List<String> variables) {
        this.field = field;
        Cursor cursor = new Cursor(Typography.plain(text), "an expression");
        integers = new IntegerEvaluator(cursor, Limits.MAX_INTEGER_BITS);
        ExpressionParser parser = ExpressionParser.ofFormula(cursor, integers);
        root = parser.sum();
        cursor.expectEnd("one of + - * / ^");
        if (field.base() != null && parser.suffixes().stream().anyMatch(suffix -> suffix.length() == 1)) {
            throw cursor.failure("a letter could be the end of a number, as in C; put * before it");
        }
        used = new Names(root);
        String variable =
                variables.stream().filter(used.all()::contains).findFirst().orElse(variables.get(variables.size() - 1));
        letters = new Letters(field, used, variable, null, null, cursor);
        names = new Evaluator(field, letters, false, integers, new Budget(text));
    }

    public Node root() {
        return root;
    }

    /** The decimal equivalent of a literal or a name. */
    public BigInteger leaf(Node node) {
        return node instanceof Literal literal ? literal.value() : names.decimal(node);
    }

    public BigInteger exponent(Node.Power power) {
        return integers.value(power.exponent());
    }

    /** The text's name for the field's generator, or null. */
    public @Nullable String generator() {
        return letters.generator();
    }

    /** Whether the text has the variable. */
    public boolean hasVariable() {
        return used.all().stream().anyMatch(name -> letters.of(name).owner() == null);
    }

    /** The other likely readings, each as a sentence. */
    public Set<String> doubts() {
        Set<String> doubts = new LinkedHashSet<>();
        String generator = letters.generator();
        Doubt ofName = generator == null ? null : NamedElements.doubtAsRoot(field, generator);
        if (ofName != null || letters.mayHaveHexDigit()) {
            doubts.add(generator + " was read as the generator of " + field + ", but "
                    + (ofName == null ? Doubt.HEX_LETTER : ofName).reason());
        }
        if (letters.mayHaveXAsGenerator()) {
            doubts.add(Doubt.LEVEL_LETTER.reason() + "; another letter for that level settles it");
        }
        doubt(root, doubts);
        return doubts;
    }

    private void doubt(Node node, Set<String> doubts) {
        if (field.isBinary() && node instanceof Literal literal && literal.radix() == 10) {
            String digits = Radix.text(literal.value(), 10);
            if (digits.length() > 2 && Literal.isDigits(digits, 2)) {
                doubts.add(
                        Messages.quote(digits) + " was read as decimal, but it could be binary; 0b or 0x settles it");
            }
        }
        if (!field.order().testBit(0)
                && node instanceof Node.Power power
                && namesItsBase(power.base())
                && namesItsBase(power.exponent())) {
            doubts.add(
                    "^ was read as a power, but it could be C's exclusive or, which is + here; a decimal exponent settles it");
        }
        if (field.order().testBit(0)
                && !node.isInteger()
                && (node instanceof Node.Sum || node instanceof Node.Product)) {
            for (Node operand : node.operands()) {
                Node unsigned = operand instanceof Node.Negation negation ? negation.operand() : operand;
                if (unsigned instanceof Literal literal && literal.radix() == 10 && !field.holds(literal.value())) {
                    doubts.add(Messages.brief(literal.value()) + " is no element of " + field
                            + ", and was read as a polynomial's decimal equivalent, but it could be a coefficient;"
                            + " reduce it, or put it in hex");
                }
            }
        }
        node.operands().forEach(operand -> doubt(operand, doubts));
    }

    private static boolean namesItsBase(Node node) {
        return node instanceof Literal literal && literal.radix() != 10;
    }
}
