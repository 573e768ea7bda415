package io.gfsieve.cli.internal.input;

import io.gfsieve.Field;
import io.gfsieve.Notation;
import io.gfsieve.Polynomial;
import io.gfsieve.internal.access.PolynomialReader;
import io.gfsieve.internal.text.grammar.Doubt;
import io.gfsieve.internal.text.grammar.Literal;
import io.gfsieve.internal.text.grammar.Typography;
import java.math.BigInteger;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Reads the arguments that are elements of the field which a modulus defines, in the light of that modulus's letters. */
public final class TypedElements {
    private final Polynomial modulus;
    private final String modulusText;
    private final @Nullable Notation notation;
    private final boolean baseGiven;
    private final Consumer<String> messages;
    private final @Nullable String generatorInModulus;
    private final String sageName;
    private @Nullable String generator;

    /** The notation is the user's, or null. */
    public TypedElements(
            Polynomial modulus,
            String modulusText,
            @Nullable Notation notation,
            boolean baseGiven,
            Consumer<String> messages) {
        this.modulus = modulus;
        this.modulusText = modulusText;
        this.notation = notation;
        this.baseGiven = baseGiven;
        this.messages = messages;
        generatorInModulus =
                new PolynomialReader(modulus.field(), null).read(modulusText).generator();
        generator = generatorInModulus;
        sageName = "z" + modulus.field().degree() * modulus.degree();
    }

    /** x^17 names an element whatever the degree. A number that is too large is a slip, and is left for the field to refuse. */
    public BigInteger read(String text) {
        // Left to itself, the reader takes a lone letter for the variable, and z8 + 1 for z^8 + 1.
        String variable = generatorInModulus != null && hasOnly(generatorInModulus, text)
                ? ElementReader.NO_VARIABLE
                : hasOnly(sageName, text) ? sageName : null;
        ElementReader reader = new ElementReader(
                new Interpreter(modulus.field(), notation, 0, variable, baseGiven), (kind, doubt) -> warn(doubt));
        Interpretation found;
        try {
            found = reader.read(text);
        } catch (IllegalArgumentException e) {
            throw new IllegalArgumentException("ELEMENT: " + e.getMessage(), e);
        }
        generator = generator == null ? found.generator() : generator;
        boolean asIs = Interpreter.NUMBERS.contains(found.notation()) || modulus.isZero();
        return (asIs ? found.polynomial() : found.polynomial().remainder(modulus)).decimal();
    }

    /** Warns of a name that was taken for the modulus's root and usually means another element, unless the modulus has it. */
    public void doubtNames(Field extension, List<String> texts) {
        for (String name : List.of("i", "I", sageName)) {
            List<String> users =
                    texts.stream().filter(text -> hasOnly(name, text)).toList();
            Doubt doubt = users.isEmpty() || modulusText.contains(name)
                    ? null
                    : new PolynomialReader(extension, null).doubtAsGenerator(name);
            if (doubt != null) {
                warn(users.get(0) + " was read with " + name + " as the root of --modulus, but " + doubt.reason()
                        + "; another letter for the root settles it");
            }
        }
    }

    /** A name that the modulus or an element has used for the generator of the coefficients' field, or null. */
    public @Nullable String generator() {
        return generator;
    }

    private static boolean hasOnly(String name, String text) {
        String plain = Typography.plain(text);
        return plain.contains(name) && !Literal.hasOtherLetter(plain.replace(name, " "));
    }

    private void warn(String doubt) {
        messages.accept("warning: ELEMENT " + doubt);
    }
}
