package io.gfsieve.internal.text.grammar;

import io.gfsieve.Notation;
import io.gfsieve.internal.errors.Limits;
import io.gfsieve.internal.field.FiniteField;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads one text that is an expression, with the remarks around it. Spellings that stand side by side must agree. */
public final class ExpressionReader {
    /** A text may spell one polynomial several ways, as in {@code (x + 1)^2 = x^2 + 1 = 5}. Each may be costly to expand. */
    private static final int MAX_SPELLINGS = 5;

    /** The entries of a list, with the doubts about their letters and integers, and their name for the generator. */
    public record Entries(
            List<BigInteger> values,
            List<Doubt> doubts,
            @Nullable String generator) {}

    private final FiniteField field;
    private final Cursor cursor;
    private final IntegerEvaluator integers;
    private final Budget budget;
    private final Wrappers wrappers;
    private final ExpressionParser parser;
    private final List<Node> spellings = new ArrayList<>();
    private final List<Doubt> doubts = new ArrayList<>();
    private @Nullable String usedGenerator;
    private @Nullable String usedVariable;
    private boolean endsInMod;

    private ExpressionReader(FiniteField field, String text, @Nullable String variable) {
        this.field = field;
        cursor = new Cursor(text, "a polynomial");
        integers = new IntegerEvaluator(cursor, Limits.MAX_ITEM_BITS);
        budget = new Budget(text);
        wrappers = new Wrappers(field, cursor, integers, budget, variable);
        parser = new ExpressionParser(cursor, integers, wrappers);
    }

    /** With a null variable, the text must show which letter it is. In the algebraic notation, a is the generator. */
    public static Parsed read(FiniteField field, String text, Notation notation, @Nullable String variable) {
        return new ExpressionReader(field, text, variable).read(notation);
    }

    /** The entries of a list in square brackets whose elements are expressions, such as PARI's [Mod(1, 7), Mod(3, 7)]. */
    public static Entries list(FiniteField field, String text, @Nullable String variable) {
        return new ExpressionReader(field, text, variable).entries();
    }

    /** The letter that is the variable of a text in the poly notation, or null if it has none. */
    public static @Nullable String variableIn(FiniteField field, String text) {
        ExpressionReader reader = new ExpressionReader(field, Typography.plain(text), null);
        reader.read(Notation.POLY);
        return reader.usedVariable;
    }

    /** The name of a variable, as the texts will have it. */
    public static String variable(String text) {
        Cursor cursor = new Cursor(Typography.plain(text), "a variable");
        String name = ExpressionParser.name(cursor);
        cursor.expectEnd("one letter");
        return name;
    }

    private Parsed read(Notation notation) {
        String argument = Remarks.skipName(cursor);
        leadingNumber();
        do {
            spellings.add(parser.sum());
        } while (spellings.size() < MAX_SPELLINGS && cursor.accept('='));
        closingRemarks();
        BigInteger[] value = valueOf(takeMain(), argument, notation);
        // The other spellings must agree with this one, so they add no doubt.
        Parsed parsed = Parsed.of(field, value, notation).with(List.copyOf(doubts), usedGenerator);
        for (Node other : spellings) {
            boolean agrees = other instanceof Literal number
                    ? Remarks.agrees(field, number, Elements.decimal(field, value))
                    : Arrays.equals(value, valueOf(withFactors(other), argument, notation));
            if (!agrees) {
                throw cursor.failure("it has two spellings, and they are different polynomials");
            }
        }
        return parsed;
    }

    private Entries entries() {
        List<Node> items = wrappers.list(parser);
        cursor.expectEnd("nothing more");
        List<BigInteger> values = new ArrayList<>(
                List.of(valueOf(wrappers.assemble(items, Notation.ASCENDING), null, Notation.ASCENDING)));
        values.addAll(Collections.nCopies(items.size() - values.size(), BigInteger.ZERO));
        return new Entries(values, doubts, usedGenerator);
    }

    private BigInteger[] valueOf(Node node, @Nullable String argument, Notation notation) {
        Letters letters = letters(node, argument, notation);
        boolean reduces = endsInMod || wrappers.reduce() || (letters.showSystem() && !wrappers.areOfGalois());
        Evaluator evaluator = new Evaluator(field, letters, reduces, integers, budget);
        BigInteger[] value = evaluator.coefficients(node);
        boolean unsaid = !reduces && !wrappers.areOfGalois();
        boolean algebraic = letters.suggestSystem() || wrappers.areOfEither() || notation == Notation.ALGEBRAIC;
        doubt(Doubt.VARIABLE, letters.isDoubtful());
        doubt(
                Doubt.LEVEL_LETTER,
                wrappers.variable() == null && letters.mayHaveXAsGenerator() && !letters.leadsWithVariable());
        doubt(Doubt.NUMBERED_ELEMENT, unsaid && algebraic && evaluator.hasLargeDecimal());
        doubt(Doubt.REDUCED_HEX, reduces && evaluator.hasLargeHex());
        doubt(Doubt.LINE_BREAK, parser.hasBrokenProduct());
        doubt(Doubt.HEX_LETTER, letters.mayHaveHexDigit());
        usedGenerator = letters.restingOnModulus();
        usedVariable = usedVariable == null ? letters.variable() : usedVariable;
        String generator = letters.generator();
        if (generator != null && !generator.equals(wrappers.generator())) {
            Doubt ofName = NamedElements.doubtAsRoot(field, generator);
            if (ofName != null) {
                doubts.add(ofName);
            }
        }
        return value;
    }

    private void doubt(Doubt doubt, boolean cause) {
        if (cause) {
            doubts.add(doubt);
        }
    }

    private Letters letters(Node node, @Nullable String argument, Notation notation) {
        Names names = new Names(node);
        for (String suffix : parser.suffixes()) {
            if (names.all().contains(suffix)) {
                throw cursor.failure(suffix + " is both a letter and the end of a number; put * before the letter");
            }
        }
        String variable = wrappers.variable();
        if (variable == null && argument != null && names.all().contains(argument)) {
            variable = argument;
        }
        String generator = wrappers.generator();
        if (generator == null && notation == Notation.ALGEBRAIC && field.base() != null) {
            generator = Elements.usualName(field, 0);
        }
        return new Letters(field, names, variable, generator, wrappers.alpha(names), cursor);
    }

    /** The 0x83 of "0x83 (x^7 + x + 1)". A number that is an element is left, since it multiplies the bracket. */
    private void leadingNumber() {
        int start = cursor.position();
        if (Literal.comesNext(cursor)) {
            Literal number = Literal.take(cursor, integers);
            if (Character.isWhitespace(cursor.ahead(0)) && cursor.peek() == '(' && !field.holds(number.value())) {
                spellings.add(number);
                return;
            }
        }
        cursor.moveTo(start);
    }

    private void closingRemarks() {
        while (cursor.peek() != 0 && Remarks.comeNext(cursor)) {
            boolean bracketed = cursor.accept('(');
            if (cursor.accept("mod")) {
                wrappers.requirePrimeOrder(parser.sum());
                endsInMod = true;
            } else if (cursor.accept("over") || cursor.accept("in")) {
                wrappers.fieldName(parser);
            } else {
                spellings.add(parser.sum());
            }
            if (bracketed) {
                cursor.expect(')');
            }
        }
        cursor.accept('.');
        cursor.expectEnd("+ or -");
    }

    /** Removes and returns the spelling to evaluate: the first with letters, or else the first. The 0 of "f = 0" is dropped. */
    private Node takeMain() {
        if (spellings.size() == 2
                && spellings.get(1) instanceof Literal zero
                && zero.value().signum() == 0) {
            spellings.remove(1);
        }
        for (int i = 0; i < spellings.size(); i++) {
            if (!spellings.get(i).isInteger()) {
                return spellings.remove(i);
            }
        }
        return wrappers.reduce() ? spellings.remove(0) : withFactors(spellings.remove(0));
    }

    private Node withFactors(Node node) {
        DecimalFactors factors = DecimalFactors.of(field, node);
        return factors == null ? node : factors.asPolynomials();
    }
}
