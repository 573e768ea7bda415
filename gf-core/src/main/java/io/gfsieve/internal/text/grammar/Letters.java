package io.gfsieve.internal.text.grammar;

import static java.math.BigInteger.ONE;

import io.gfsieve.internal.errors.Limits;
import io.gfsieve.internal.errors.Messages;
import io.gfsieve.internal.field.FiniteField;
import java.math.BigInteger;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What each name in an expression stands for: the variable, or the root of a modulus, either perhaps to a power. */
final class Letters {
    /**
     * @param owner the field whose modulus has the name as its root, or null for the variable
     * @param power 1, unless digits that were once a superscript follow the letter
     * @param element what the name stands for, if that is an element other than the root
     */
    record Meaning(
            @Nullable FiniteField owner,
            BigInteger power,
            @Nullable BigInteger element) {
        Meaning(@Nullable FiniteField owner, BigInteger power) {
            this(owner, power, null);
        }
    }

    private static final Meaning VARIABLE = new Meaning(null, ONE);

    private static final Set<String> GENERATORS = Set.of("α", "alpha", "ω", "omega", "F.1", "K.1");

    private final FiniteField field;
    private final Names names;
    private final Cursor source;
    private final Map<String, Meaning> meanings = new HashMap<>();
    private @Nullable String variable;
    private @Nullable String generator;
    private @Nullable String alphaName;
    private boolean doubtful;

    /** For an expression about which nothing is stated. */
    Letters(FiniteField field, Names names, Cursor source) {
        this(field, names, null, null, null, source);
    }

    /**
     * @param stated the variable, if it is known
     * @param root a name that is known to be the generator, if it occurs
     * @param alpha the element that α stands for, if that is known
     * @param source for the errors
     */
    Letters(
            FiniteField field,
            Names names,
            @Nullable String stated,
            @Nullable String root,
            @Nullable BigInteger alpha,
            Cursor source) {
        this.field = field;
        this.names = names;
        this.source = source;
        for (String name : names.all()) {
            FiniteField owner = name.equals(stated) || (stated == null && isLeadingX(name, root))
                    ? null
                    : ownerOfReserved(name, root);
            if (alpha != null && NamedElements.isAlpha(name) && !name.equals(stated)) {
                meanings.put(name, new Meaning(field, ONE, alpha));
                alphaName = name;
            } else if (owner != null) {
                meanings.put(name, new Meaning(owner, ONE));
                generator = owner.order().equals(field.order()) ? name : generator;
            }
        }
        boolean guessed = stated == null && generator == null;
        String first = stated != null ? stated : likelyVariable();
        variable = first == null ? null : stem(first, stated);
        for (String name : names.all()) {
            if (!meanings.containsKey(name)) {
                meanings.put(name, meaning(name, stated));
            }
        }
        if (generator != null
                && field.root().letter() == null
                && variable != null
                && names.all().size() > 1
                && !source.hasAnyOf("+-*^[")) {
            throw source.failure("it has two letters and no sign between them");
        }
        doubtful = guessed
                && generator != null
                && variable != null
                && (GENERATORS.contains(variable) || weight(generator) > weight(variable));
    }

    /** A level's modulus is often written in x for want of a name. So x is still the variable where it stands as one would. */
    private boolean isLeadingX(String name, @Nullable String root) {
        return name.equalsIgnoreCase("x")
                && Elements.levelNamed(field, name) != null
                && name.equals(
                        names.lastOfFirstTerm(other -> other.equals(name) || ownerOfReserved(other, root) == null));
    }

    /** The last letter of the first term that has one. A generator's usual name gives way to x, and to any likelier letter if it has no exponent. */
    private @Nullable String likelyVariable() {
        String first = names.lastOfFirstTerm(name -> !meanings.containsKey(name));
        if (first == null || !GENERATORS.contains(first)) {
            return first;
        }
        String other = names.lastOfFirstTerm(name -> !meanings.containsKey(name) && !name.equals(first));
        boolean likelier = other != null
                && weight(other) > weight(first)
                && (other.equalsIgnoreCase("x") || !names.raised().contains(first));
        return likelier ? other : first;
    }

    /** How much a name looks like a variable, by custom and by having an exponent. The w of w^2 - v ties with the v. */
    private int weight(String name) {
        boolean greek = name.charAt(0) > 'z' || (name.length() > 1 && Cursor.isLetter(name.charAt(1)));
        int custom = switch (greek || GENERATORS.contains(name) ? 'a' : Character.toLowerCase(name.charAt(0))) {
            case 'x' -> 5;
            case 'y' -> 3;
            case 'z', 't' -> 2;
            case 'a', 'b', 'c', 'g', 'w' -> 0;
            default -> 1;
        };
        return custom + (names.raised().contains(name) ? 1 : 0);
    }

    Meaning of(String name) {
        return Objects.requireNonNull(meanings.get(name));
    }

    /** The variable's name, or null if the text has none and none was stated. */
    @Nullable
    String variable() {
        return variable;
    }

    /** The name that stands for the root of the field's modulus, if one does. */
    @Nullable
    String generator() {
        return generator;
    }

    /** The generator, or else the α of galois, whose value rests on the modulus too. */
    @Nullable
    String restingOnModulus() {
        return generator != null || field.base() == null ? generator : alphaName;
    }

    /** Whether the generator may be a coefficient in hex, as the C of x + C. */
    boolean mayHaveHexDigit() {
        return generator != null
                && !field.order().testBit(0)
                && generator.matches("[A-F]")
                && !names.raised().contains(generator);
    }

    /** Whether a name shows the text to be Sage's, or Magma's, as $.1 and F.1 do. */
    boolean showSystem() {
        for (String name : names.all()) {
            if (name.indexOf('.') >= 0) {
                return true;
            }
        }
        return sageName().equals(generator);
    }

    /** Whether the text may be an algebra system's: it has a generator, or the variable that GAP prints. */
    boolean suggestSystem() {
        return "x_1".equals(variable)
                || meanings.values().stream().anyMatch(meaning -> meaning.owner() != null && meaning.element() == null);
    }

    /** Whether x was taken for the variable, though it is the letter of one level, and the text has that of another. */
    boolean mayHaveXAsGenerator() {
        return variable != null
                && names.all().contains(variable)
                && Elements.levelNamed(field, variable) != null
                && names.all().stream()
                        .anyMatch(name -> !name.equals(variable) && Elements.levelNamed(field, name) != null);
    }

    /** Whether the first term that has a letter ends in the variable. */
    boolean leadsWithVariable() {
        return variable != null && variable.equals(names.lastOfFirstTerm(name -> true));
    }

    /** Whether the letter that was taken for the generator may well be the variable. */
    boolean isDoubtful() {
        return doubtful;
    }

    /**
     * The field whose root a name always is: Sage's z4 in a field of 4 dimensions, an i that has no exponent beside
     * another letter, and in a tower each level's own letter, and a1, a2 and so on.
     */
    private @Nullable FiniteField ownerOfReserved(String name, @Nullable String root) {
        FiniteField below = field.base();
        FiniteField named = Elements.levelNamed(field, name);
        if (below == null || named != null) {
            return named;
        }
        if (name.equals(root)
                || (root == null && field.root().letter() == null && isImaginary(name))
                || (name.equals(sageName())
                        && names.all().stream().filter(n -> n.startsWith("z")).count() == 1)) {
            return field;
        }
        for (int depth = 1; below != null && below.base() != null; depth++, below = below.base()) {
            if (name.equals(Elements.usualName(field, depth))) {
                return below;
            }
        }
        return null;
    }

    private boolean isImaginary(String name) {
        return NamedElements.isImaginary(field, name)
                && !names.raised().contains(name)
                && names.all().size() > 1;
    }

    private String sageName() {
        return NamedElements.sageName(field);
    }

    /** The letter of X7, which has lost its superscript. Other names, such as the x1 of x1^7, are left whole. */
    private String stem(String name, @Nullable String stated) {
        boolean lost = name.length() > 1
                && Cursor.isDigit(name.charAt(1))
                && !names.raised().contains(name)
                && !name.equals(stated);
        return lost ? name.substring(0, 1) : name;
    }

    private Meaning meaning(String name, @Nullable String stated) {
        String stem = stem(name, stated);
        boolean lost = stem.length() < name.length();
        // Only a stated variable tells X from x, and only if the text has it.
        boolean caseCounts =
                field.base() != null && stated != null && names.all().contains(stated);
        boolean isVariable = caseCounts ? stem.equals(variable) : stem.equalsIgnoreCase(variable);
        if (!isVariable) {
            takeAsGenerator(stem, stated);
        }
        if (!lost) {
            return isVariable ? VARIABLE : new Meaning(field, ONE);
        }
        if (!names.hasSum() || (!isVariable && !names.raised().isEmpty())) {
            throw source.failure(Messages.quote(name) + " could be a name or a power; write a power with ^");
        }
        return new Meaning(isVariable ? null : field, Literal.digits(name.substring(1), 10, Limits.MAX_ITEM_BITS));
    }

    private void takeAsGenerator(String name, @Nullable String stated) {
        String other = Objects.requireNonNull(variable);
        if (field.base() == null && stated != null) {
            throw source.failure("it has the letter " + name + ", and the variable is " + other);
        }
        // x_1 and x_2 are the variables of a larger ring.
        if (field.base() == null
                || (name.charAt(0) == other.charAt(0)
                        && name.length() + other.length() > 2
                        && !Cursor.isLetter(name.charAt(name.length() - 1)))) {
            throw source.failure("it has two variables, " + other + " and " + name);
        }
        String own = field.root().letter();
        if (own != null && !own.equalsIgnoreCase("x") && !name.equals(Elements.usualName(field, 0))) {
            throw source.failure("it has the letter " + name + " beside the variable " + other
                    + ", and the generators are " + String.join(", ", Elements.rootNames(field)));
        }
        if (generator != null && !generator.equals(name)) {
            throw source.failure("it has three letters, " + other + ", " + generator + " and " + name
                    + ", and only the variable and the field's generator can have one");
        }
        if (name.charAt(0) == 'z' && Literal.isDigits(name.substring(1), 10) && !name.equals(sageName())) {
            throw source.failure(
                    name + " is the generator of another field than " + field + ", whose own is " + sageName());
        }
        generator = name;
    }
}
