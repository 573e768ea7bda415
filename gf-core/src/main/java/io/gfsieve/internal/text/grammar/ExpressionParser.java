package io.gfsieve.internal.text.grammar;

import io.gfsieve.internal.errors.Limits;
import io.gfsieve.internal.errors.Messages;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The one grammar, for integers and polynomials alike.
 *
 * <pre>
 * sum     = ["+"] ["-"] product { ("+" ["-"] | "-") product }
 * product = power { ["*"] power }        "*" may be left out before a name or a bracket
 * power   = atom ["^" ["-"] power]       an exponent has no letters
 * atom    = literal | name | wrapper | a sum in ( ), { } or [ ]
 * </pre>
 *
 * <p>A {@link Formula} has functions in place of wrappers. It may also have "/" for "*", and a minus after either.
 */
final class ExpressionParser {
    /** Names that LaTeX and the algebra systems spell out. */
    private static final Set<String> GREEK =
            Set.of("alpha", "beta", "gamma", "delta", "zeta", "theta", "lambda", "xi", "omega");

    private final Cursor cursor;
    private final IntegerEvaluator integers;
    private final @Nullable Wrappers wrappers;
    private final boolean isFormula;
    private final Set<String> suffixes = new HashSet<>();
    private int nesting;
    private int openExponents;
    private boolean brokenProduct;

    /** Without wrappers it takes no letters. */
    ExpressionParser(Cursor cursor, IntegerEvaluator integers, @Nullable Wrappers wrappers) {
        this(cursor, integers, wrappers, false);
    }

    static ExpressionParser ofFormula(Cursor cursor, IntegerEvaluator integers) {
        return new ExpressionParser(cursor, integers, null, true);
    }

    private ExpressionParser(Cursor cursor, IntegerEvaluator integers, @Nullable Wrappers wrappers, boolean isFormula) {
        this.isFormula = isFormula;
        this.cursor = cursor;
        this.integers = integers;
        this.wrappers = wrappers;
    }

    /** The suffixes of C's types that were passed over, any of which might have been a letter. */
    Set<String> suffixes() {
        return suffixes;
    }

    /** Whether a line ended between two factors with no sign between them. */
    boolean hasBrokenProduct() {
        return brokenProduct;
    }

    Node sum() {
        enter();
        List<Node> terms = new ArrayList<>();
        do {
            cursor.accept('+');
            terms.add(cursor.accept('-') ? new Node.Negation(product()) : product());
        } while (cursor.peek() == '+' || cursor.peek() == '-');
        nesting--;
        return terms.size() == 1 ? terms.get(0) : new Node.Sum(terms);
    }

    /** A sum, perhaps in quotes. */
    Node quotedSum() {
        char quote = cursor.openQuote();
        Node sum = sum();
        cursor.closeQuote(quote);
        return sum;
    }

    /** A letter with any digits or index after it: x, z4, x_1, Magma's $.1, or a Greek letter's name. */
    static String name(Cursor cursor) {
        String word = cursor.peekWord();
        boolean anonymous = cursor.peek() == '$' && cursor.ahead(1) == '.' && Cursor.isDigit(cursor.ahead(2));
        // Two letters may be a product, as in ax^2. More are prose.
        if (!anonymous && (word.isEmpty() || (word.length() > 2 && !GREEK.contains(word)))) {
            throw cursor.unexpected("a term such as x^8");
        }
        int stem = word.length() > 1 && GREEK.contains(word) ? word.length() : 1;
        boolean braced = cursor.ahead(stem) == '_' && cursor.ahead(stem + 1) == '{';
        int digits = braced ? stem + 2 : cursor.ahead(stem) == '_' || cursor.ahead(stem) == '.' ? stem + 1 : stem;
        int end = digits;
        while (Cursor.isDigit(cursor.ahead(end))) {
            end++;
        }
        if (end == digits || (braced && cursor.ahead(end) != '}')) {
            return cursor.take(stem);
        }
        return braced ? cursor.take(end + 1).replace("{", "").replace("}", "") : cursor.take(end);
    }

    private Node product() {
        Node last = power();
        if (!signFollows() && !factorFollows()) {
            return last;
        }
        List<Node> factors = new ArrayList<>(List.of(last));
        while (signFollows() || factorFollows()) {
            last = signFollows() ? afterSign() : beside(last);
            factors.add(last);
        }
        return new Node.Product(factors);
    }

    private boolean signFollows() {
        return cursor.peek() == '*' || (isFormula && cursor.peek() == '/');
    }

    private Node afterSign() {
        boolean divides = cursor.take(1).equals("/");
        Node factor = isFormula && cursor.accept('-') ? new Node.Negation(power()) : power();
        return divides ? new Node.Divisor(factor) : factor;
    }

    /** A factor with no sign between it and the last. */
    private Node beside(Node last) {
        brokenProduct |= cursor.startsLine();
        Node next = power();
        if (letter(last) != 0 && letter(last) == letter(next)) {
            throw cursor.failure("two powers of one letter stand side by side; is a + or a * missing?");
        }
        if (last instanceof Node.Divisor) {
            throw cursor.failure("a factor could be part of the divisor before it; put * or brackets there");
        }
        return next;
    }

    private boolean factorFollows() {
        char c = cursor.peek();
        boolean starts = c == '(' || c == '{' || c == '[' || Cursor.isLetter(c);
        return starts && takesLetters() && !(nesting == 1 && Remarks.comeNext(cursor));
    }

    private static char letter(Node factor) {
        Node base = factor instanceof Node.Power power ? power.base() : factor;
        return base instanceof Node.Name name
                ? Character.toLowerCase(name.name().charAt(0))
                : 0;
    }

    Node power() {
        Node base = atom();
        if (!cursor.accept('^')) {
            return base;
        }
        enter();
        openExponents++;
        Node exponent = cursor.accept('-') ? new Node.Negation(power()) : power();
        openExponents--;
        nesting--;
        return new Node.Power(base, exponent);
    }

    private Node atom() {
        if (Literal.comesNext(cursor)) {
            return literal();
        }
        Node wrapped = !takesLetters() ? null : wrappers != null ? wrappers.take(this) : call();
        if (wrapped != null) {
            return wrapped;
        }
        int bracket = "({[".indexOf(cursor.peek());
        if (bracket >= 0 && (bracket < 2 || takesLetters())) {
            cursor.take(1);
            Node inner = sum();
            cursor.expect(")}]".charAt(bracket));
            return inner;
        }
        if (!takesLetters()) {
            throw cursor.unexpected(openExponents > 0 ? "an exponent" : "a number such as 283, 0x11b or 2^62+1");
        }
        boolean glued = Cursor.isDigit(cursor.ahead(-1));
        return new Node.Name(name(cursor), glued);
    }

    /** The function of a formula that comes next, or null. */
    private @Nullable Node call() {
        if (cursor.peek() == '{' || cursor.peek() == '[') {
            // These could hold a byte in hex, or a list.
            throw cursor.failure("only round brackets group, and hex needs 0x before it");
        }
        for (Formula.Function function : Formula.Function.values()) {
            if (cursor.accept(function.toString())) {
                cursor.expect('(');
                List<Node> operands = new ArrayList<>();
                do {
                    operands.add(sum());
                } while (cursor.accept(','));
                cursor.expect(')');
                if (function.isOfField() != (operands.size() == 1)) {
                    throw cursor.failure(
                            function + " takes " + (function.isOfField() ? "one argument" : "two arguments or more"));
                }
                return new Node.Call(function, operands);
            }
        }
        String word = cursor.peekWord();
        if (word.length() > 2 && !GREEK.contains(word)) {
            throw cursor.failure(Messages.quote(word)
                    + " is not known; the functions are gcd, lcm, trace, norm and sqrt, and 1/f is an inverse");
        }
        return null;
    }

    private Node literal() {
        // Among letters, 2u is a term.
        boolean mayHaveSuffix = (wrappers == null && !isFormula) || Literal.namesItsBase(cursor);
        Node literal = Literal.take(cursor, integers);
        if (mayHaveSuffix) {
            suffixes.add(Literal.takeSuffix(cursor));
        }
        return literal;
    }

    private boolean takesLetters() {
        return (wrappers != null || isFormula) && openExponents == 0;
    }

    private void enter() {
        if (++nesting > Limits.MAX_NESTING) {
            throw cursor.failure("it is nested too deeply, and the limit is " + Limits.MAX_NESTING + " levels");
        }
    }
}
