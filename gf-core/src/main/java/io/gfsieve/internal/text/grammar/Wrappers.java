package io.gfsieve.internal.text.grammar;

import io.gfsieve.Notation;
import io.gfsieve.internal.errors.Messages;
import io.gfsieve.internal.field.FiniteField;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The functions in which algebra systems wrap a polynomial or a coefficient: those of PARI, GAP, Magma, Sage, SymPy and
 * galois. A wrapper that names a field must name the one that is being read. It also says whose language the whole text is
 * in: galois numbers the elements by integers, and all the others reduce an integer modulo the characteristic.
 */
final class Wrappers {
    /** What a function was given. It is like galois if it has a field or an order as galois names them, or a list alone. */
    private record Call(Node node, boolean isLikeGalois, int arguments) {}

    private final FiniteField field;
    private final Cursor cursor;
    private final IntegerEvaluator integers;
    private final NamedFields fields;
    private final boolean variableIsStated;
    private @Nullable String variable;
    private @Nullable String generator;
    private boolean called;
    private boolean galois;
    private boolean either;

    Wrappers(FiniteField field, Cursor cursor, IntegerEvaluator integers, Budget budget, @Nullable String variable) {
        this.field = field;
        this.cursor = cursor;
        this.integers = integers;
        this.fields = new NamedFields(field, cursor, integers, budget);
        this.variable = variable;
        this.variableIsStated = variable != null;
    }

    /** The variable, as the caller or a wrapper has named it. */
    @Nullable
    String variable() {
        return variable;
    }

    /** The generator, as a wrapper has named it. */
    @Nullable
    String generator() {
        return generator;
    }

    /** Whether a wrapper's system reduces integers. */
    boolean reduce() {
        return called && !galois && !either;
    }

    /** Whether there is a Poly that could be SymPy's or that of galois, in a field where their integers differ. */
    boolean areOfEither() {
        return either;
    }

    boolean areOfGalois() {
        return galois;
    }

    /** What α stands for in a text of galois, whose variable is always x; otherwise null. */
    @Nullable
    BigInteger alpha(Names names) {
        boolean needed =
                galois && names.all().contains("x") && names.all().stream().anyMatch(NamedElements::isAlpha);
        return needed ? fields.primitive() : null;
    }

    /** The wrapper that comes next, or null. */
    @Nullable
    Node take(ExpressionParser parser) {
        char first = cursor.peek();
        if (first == '{') {
            return aesByte();
        }
        if (!Cursor.isLetter(first) || !(Character.isUpperCase(first) || Cursor.isLetter(cursor.ahead(1)))) {
            return null;
        }
        int start = cursor.position();
        cursor.skipModule();
        Node node = function(parser);
        if (node == null && ring(parser)) {
            if (cursor.accept('/')) {
                return divisor(parser);
            }
            node = coerced(parser);
        }
        if (node == null) {
            cursor.moveTo(start);
        }
        called |= node != null;
        return node;
    }

    private @Nullable Node function(ExpressionParser parser) {
        if (cursor.accept("Mod") || cursor.accept("ZmodpZObj")) {
            return residue(parser);
        }
        if (cursor.accept("lift")) {
            return arguments(parser, Notation.POLY);
        }
        if (cursor.accept("Poly.Degrees")) {
            galois = true;
            return arguments(parser, Notation.EXPONENTS);
        }
        if (cursor.accept("Poly.Int")) {
            galois = true;
            return arguments(parser, Notation.DECIMAL);
        }
        if (cursor.accept("Poly.Str")) {
            galois = true;
            return arguments(parser, Notation.POLY);
        }
        if (cursor.accept("Poly") || cursor.accept("PurePoly")) {
            return poly(parser);
        }
        if (cursor.accept("Pol")) {
            return arguments(parser, Notation.COEFFICIENTS);
        }
        if (cursor.accept("Polrev") || cursor.accept("Polynomial") || cursor.accept("UnivariatePolynomial")) {
            return arguments(parser, Notation.ASCENDING);
        }
        if (cursor.peek() == 'Z' && cursor.ahead(1) == '(' && Cursor.isDigit(cursor.ahead(2))) {
            return conwayRoot(parser);
        }
        return null;
    }

    /** SymPy and galois both have a Poly, and its arguments tell them apart. SymPy's LaTeX puts braces around those. */
    private Node poly(ExpressionParser parser) {
        boolean braced = cursor.accept('{');
        Call call = call(parser, Notation.COEFFICIENTS);
        if (braced) {
            cursor.expect('}');
        }
        galois |= call.isLikeGalois;
        either |= call.arguments == 1 && field.base() != null;
        return call.node;
    }

    /** The modulus of a quotient ring, as in GF(7)[u]/(u^2 + 1). */
    private Node divisor(ExpressionParser parser) {
        char closing = cursor.accept('<') ? '>' : ')';
        if (closing == ')') {
            cursor.expect('(');
        }
        Node modulus = parser.sum();
        cursor.expect(closing);
        cursor.expectEnd("nothing more");
        return modulus;
    }

    /** PARI's Mod(1, 2), and its Mod(a^3, a^4 + a + 1). */
    private Node residue(ExpressionParser parser) {
        cursor.expect('(');
        Node operand = parser.sum();
        cursor.expect(',');
        Node modulus = parser.sum();
        cursor.expect(')');
        if (modulus.isInteger()) {
            fields.requireCharacteristic(integers.value(modulus));
        } else {
            generator = fields.requireModulus(modulus, true);
        }
        return operand;
    }

    /** GAP's Z(16), Z(2^4) or Z(2, 4). */
    private Node conwayRoot(ExpressionParser parser) {
        cursor.take(2);
        Node order = parser.sum();
        order = cursor.accept(',') ? new Node.Power(order, parser.sum()) : order;
        cursor.expect(')');
        return new Node.Known(fields.conwayRoot(integers.value(order)));
    }

    /** The {0b} of FIPS 197 and the texts that follow it, which would otherwise be misread. */
    private @Nullable Node aesByte() {
        String digits = new String(new char[] {cursor.ahead(1), cursor.ahead(2)});
        if (cursor.ahead(3) != '}'
                || !Literal.isDigits(digits, 16)
                || !field.order().equals(BigInteger.valueOf(256))) {
            return null;
        }
        cursor.take(4);
        return new Literal(new BigInteger(digits, 16), 16);
    }

    /** Takes the name of a ring: GF(2)['x'], PolynomialRing(GF(2)), or a capital that names one. */
    private boolean ring(ExpressionParser parser) {
        if (cursor.accept("PolynomialRing")) {
            cursor.expect('(');
            fieldName(parser);
            if (cursor.accept(',')) {
                declare(quotedName());
            }
            cursor.expect(')');
            return true;
        }
        if (fields.comesNext()) {
            fieldName(parser);
            if (cursor.ahead(-1) != ']') {
                // GF(4)(3) is one element in galois and another in Sage.
                throw cursor.failure("it names a field where a term should be");
            }
            return true;
        }
        boolean named = Character.isUpperCase(cursor.peek()) && isCoercion();
        cursor.take(named ? 1 : 0);
        return named;
    }

    /** Magma's P!, or Sage's R( at the start. X(X + 1) is a product, and P(x) is a heading. */
    private boolean isCoercion() {
        if (cursor.ahead(1) == '!' || (cursor.ahead(1) == ' ' && cursor.ahead(2) == '!')) {
            return true;
        }
        if (cursor.ahead(1) != '(' || cursor.position() > 0) {
            return false;
        }
        boolean hasOperator = false;
        for (int i = 2; cursor.has(i); i++) {
            if (Character.toUpperCase(cursor.ahead(i)) == cursor.ahead(0)) {
                return false;
            }
            hasOperator |= "+-^[".indexOf(cursor.ahead(i)) >= 0;
        }
        return hasOperator;
    }

    /** What is put into a ring. Both Sage and Magma list coefficients from the lowest. */
    private Node coerced(ExpressionParser parser) {
        if (!cursor.accept('!')) {
            return arguments(parser, Notation.ASCENDING);
        }
        return cursor.peek() == '[' ? assemble(list(parser), Notation.ASCENDING) : parser.sum();
    }

    private Node arguments(ExpressionParser parser, Notation listed) {
        return call(parser, listed).node;
    }

    /** A polynomial or a list, and in any order what is said about it. {@code listed} is what a list means. */
    private Call call(ExpressionParser parser, Notation listed) {
        cursor.expect('(');
        Notation notation = listed;
        Node body = null;
        List<Node> items = null;
        List<Node> coefficients = null;
        boolean likeGalois = false;
        int count = 0;
        do {
            count++;
            String key = cursor.keyword();
            if (key.equals("modulus")) {
                requirePrimeOrder(parser.sum());
            } else if (key.equals("order") && notation == Notation.COEFFICIENTS) {
                notation = quotedWord("asc", "desc") ? Notation.ASCENDING : notation;
                likeGalois = true;
            } else if (key.equals("symmetric")) {
                quotedWord("True", "False");
            } else if (key.equals("domain") || key.equals("field") || (key.isEmpty() && fields.comesNext())) {
                fieldName(parser);
                likeGalois |= !key.equals("domain");
            } else if (notation == Notation.EXPONENTS && items != null && (key.isEmpty() || key.equals("coeffs"))) {
                coefficients = list(parser);
            } else if (!key.isEmpty()) {
                throw cursor.failure("the argument " + Messages.quote(key) + " is not known");
            } else if (items != null && listed == Notation.ASCENDING && Literal.comesNext(cursor)) {
                // GAP numbers its variables.
                Literal.take(cursor, integers);
            } else if (body != null || items != null) {
                declare(quotedName());
            } else if (cursor.peek() == '[' && notation != Notation.POLY && notation != Notation.DECIMAL) {
                items = list(parser);
            } else {
                body = parser.quotedSum();
            }
        } while (cursor.accept(','));
        cursor.expect(')');
        if (items != null) {
            Node sum = notation == Notation.EXPONENTS ? sparse(items, coefficients) : assemble(items, notation);
            return new Call(sum, likeGalois || count == 1, count);
        }
        if (body == null) {
            throw cursor.failure("a wrapper holds no polynomial");
        }
        return new Call(
                notation == Notation.DECIMAL ? new Node.Known(Messages.requireDecimal(integers.value(body))) : body,
                likeGalois,
                count);
    }

    /** Takes a field's name, and the variable in square brackets if one follows. */
    void fieldName(ExpressionParser parser) {
        String name = fields.take(parser);
        generator = name == null ? generator : name;
        if (cursor.accept('[')) {
            declare(quotedName());
            cursor.expect(']');
        }
    }

    void requirePrimeOrder(Node modulus) {
        fields.requirePrimeOrder(integers.value(modulus));
    }

    List<Node> list(ExpressionParser parser) {
        cursor.expect('[');
        List<Node> items = new ArrayList<>();
        do {
            items.add(parser.sum());
        } while (cursor.accept(','));
        cursor.expect(']');
        return items;
    }

    /** The polynomial with these coefficients, which are ascending or descending. */
    Node assemble(List<Node> coefficients, Notation notation) {
        int degree = coefficients.size() - 1;
        List<Node> exponents = new ArrayList<>();
        for (int i = 0; i <= degree; i++) {
            exponents.add(new Literal(BigInteger.valueOf(notation == Notation.ASCENDING ? i : degree - i), 10));
        }
        return sparse(exponents, coefficients);
    }

    /** The sum of powers of the variable, each times its coefficient if there are any. */
    private Node sparse(List<Node> exponents, @Nullable List<Node> coefficients) {
        variable = variable == null ? "x" : variable;
        if (coefficients != null && coefficients.size() != exponents.size()) {
            throw cursor.failure(
                    "it has " + exponents.size() + " degrees and " + coefficients.size() + " coefficients");
        }
        if (coefficients != null && new Names(new Node.Sum(coefficients)).all().contains(variable)) {
            throw cursor.failure("a coefficient in its list has the variable, " + variable);
        }
        List<Node> terms = new ArrayList<>();
        for (int i = 0; i < exponents.size(); i++) {
            Node power = new Node.Power(new Node.Name(variable, false), exponents.get(i));
            terms.add(coefficients == null ? power : new Node.Product(List.of(coefficients.get(i), power)));
        }
        return new Node.Sum(terms);
    }

    private void declare(String name) {
        if (!variableIsStated) {
            if (variable != null && !variable.equals(name)) {
                throw cursor.failure("it has two variables, " + variable + " and " + name);
            }
            variable = name;
        }
    }

    /** A name, perhaps in quotes. The closing one may be missing, as in PARI's 'x. */
    private String quotedName() {
        char quote = cursor.openQuote();
        String name = ExpressionParser.name(cursor);
        if (quote != 0) {
            cursor.accept(quote);
        }
        return name;
    }

    /** Whether the first of two words comes next, and not the second. */
    private boolean quotedWord(String first, String second) {
        char quote = cursor.openQuote();
        boolean isFirst = cursor.accept(first);
        if (!isFirst && !cursor.accept(second)) {
            throw cursor.unexpected(first + " or " + second);
        }
        cursor.closeQuote(quote);
        return isFirst;
    }
}
