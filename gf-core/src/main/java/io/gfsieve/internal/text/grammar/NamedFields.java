package io.gfsieve.internal.text.grammar;

import static java.math.BigInteger.ONE;

import io.gfsieve.internal.algorithm.Conway;
import io.gfsieve.internal.errors.Messages;
import io.gfsieve.internal.field.FiniteField;
import io.gfsieve.internal.integers.Radix;
import java.math.BigInteger;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Holds the fields that a text names against the one that is being read. */
final class NamedFields {
    private static final Set<String> WORDS = Set.of("GF", "FF", "FiniteField", "GaloisField", "Zmod", "Integers");

    private final FiniteField field;
    private final Cursor cursor;
    private final IntegerEvaluator integers;
    private final Budget budget;
    private @Nullable BigInteger primitive;

    NamedFields(FiniteField field, Cursor cursor, IntegerEvaluator integers, Budget budget) {
        this.field = field;
        this.cursor = cursor;
        this.integers = integers;
        this.budget = budget;
    }

    boolean comesNext() {
        int start = cursor.position();
        cursor.skipModule();
        boolean found = WORDS.contains(cursor.peekWord());
        cursor.moveTo(start);
        return found;
    }

    /** The α of galois: the primitive element that a field's name gave, or else the least. Null if that is not known. */
    @Nullable
    BigInteger primitive() {
        return primitive != null ? primitive : NamedElements.leastPrimitive(field);
    }

    /**
     * Takes a name such as GF(2), GF_{2}, 'GF(2^8)' or GF(16, 'a', modulus=x^4+x+1), and returns the generator if it gives
     * one.
     */
    @Nullable
    String take(ExpressionParser parser) {
        char quote = cursor.openQuote();
        cursor.skipModule();
        String generator = null;
        if (cursor.accept("GF_")) {
            requireOrder(integers.value(parser.power()));
        } else if (!cursor.accept("ZZ")) {
            // A polynomial over SymPy's integers, ZZ, is one with no field named.
            String word = cursor.peekWord();
            if (!WORDS.contains(word)) {
                throw cursor.unexpected("the field " + field);
            }
            cursor.take(word.length());
            generator = arguments(parser, word.equals("Zmod") || word.equals("Integers"));
        }
        cursor.closeQuote(quote);
        return generator;
    }

    private @Nullable String arguments(ExpressionParser parser, boolean residues) {
        cursor.expect('(');
        Node order = parser.sum();
        String generator = null;
        Node modulus = null;
        Node element = null;
        while (cursor.accept(',')) {
            String key = cursor.keyword();
            Node argument = parser.quotedSum();
            if (key.equals("modulus") || key.equals("irreducible_poly")) {
                modulus = argument;
            } else if (key.isEmpty() && argument instanceof Literal) {
                order = new Node.Power(order, argument);
            } else if ((key.isEmpty() || key.startsWith("name")) && argument instanceof Node.Name name) {
                generator = name.name();
            } else if (key.equals("primitive_element")) {
                element = argument;
            } else {
                throw cursor.failure("an argument of its field is not known");
            }
        }
        cursor.expect(')');
        BigInteger size = integers.value(order);
        if (residues) {
            requirePrimeOrder(size);
        } else {
            requireOrder(size);
        }
        if (modulus != null) {
            requireModulus(
                    modulus.isInteger() ? new Node.Known(integers.value(modulus).abs()) : modulus, false);
        }
        if (element != null) {
            primitive =
                    Elements.numbered(field, element.isInteger() ? integers.value(element) : overBase(element, false));
        }
        return generator;
    }

    private void requireOrder(BigInteger order) {
        if (!order.equals(field.order())) {
            throw otherField("GF(" + Messages.brief(order) + ")");
        }
    }

    /** For a coefficient, which may lie in the prime field of an extension. */
    void requireCharacteristic(BigInteger modulus) {
        if (!modulus.equals(field.characteristic())) {
            throw otherField("the integers modulo " + Messages.brief(modulus));
        }
    }

    /** For a whole polynomial. */
    void requirePrimeOrder(BigInteger modulus) {
        if (field.dimension() > 1 || !modulus.equals(field.order())) {
            throw otherField("the integers modulo " + Messages.brief(modulus));
        }
    }

    /** Requires the polynomial that defines the field, and returns its letter. */
    @Nullable
    String requireModulus(Node modulus, boolean reduces) {
        BigInteger value = overBase(modulus, reduces);
        if (!value.equals(field.modulus())) {
            throw cursor.failure("its field has the modulus " + Messages.brief(value) + ", and this " + field + " has "
                    + Messages.brief(field.modulus()) + " (as decimal equivalents)");
        }
        return new Names(modulus).lastOfFirstTerm(name -> true);
    }

    /** The decimal equivalent of a polynomial over the field that this one was built on. */
    private BigInteger overBase(Node node, boolean reduces) {
        FiniteField base = field.base();
        if (base == null) {
            throw otherField("an extension");
        }
        return new Evaluator(base, new Letters(base, new Names(node), cursor), reduces, integers, budget).decimal(node);
    }

    /** GAP's Z(order): the root of the Conway polynomial of a subfield. */
    BigInteger conwayRoot(BigInteger order) {
        BigInteger p = field.characteristic();
        BigInteger units = field.order().subtract(ONE);
        int dimension = order.signum() > 0 ? Radix.highestPosition(order, p) : 0;
        if (dimension == 0 || !p.pow(dimension).equals(order) || field.dimension() % dimension != 0) {
            throw otherField("GF(" + Messages.brief(order) + ")");
        }
        if (!Conway.isWithinLimit(p, dimension == 1 || field.root().isConway() ? 1 : field.dimension())) {
            throw cursor.failure("Z needs a Conway polynomial, and " + field
                    + " is past the limit for those, and not from a table of them");
        }
        if (dimension == 1) {
            // The polynomial is x less the root, and x is numbered p.
            return p.shiftLeft(1).subtract(NamedElements.conway(field, 1));
        }
        if (NamedElements.hasOtherModulus(field)) {
            throw cursor.failure(
                    "Z(" + order + ") belongs to the Conway polynomial, and this " + field + " has another modulus");
        }
        return field.pow(Elements.root(field), units.divide(order.subtract(ONE)));
    }

    private IllegalArgumentException otherField(String other) {
        return cursor.failure("it is over " + other + ", which is another field than " + field);
    }
}
