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
import java.util.Objects;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads the arguments that are elements of the field which a modulus defines, in the light of that modulus's letters. */
public final class TypedElements {
    /** GAP's Z(16) and PARI's Mod(t, t^4 + t + 1) are elements of the larger field, and no polynomials over the smaller. */
    private static final Pattern NAMES_FIELD = Pattern.compile("Z\\(|Mod\\(");

    private final Polynomial modulus;
    private final String modulusText;
    private final @Nullable Notation notation;
    private final boolean baseGiven;
    private final Consumer<String> messages;
    private final @Nullable String generatorInModulus;
    private final PolynomialReader reader;

    /** The modulus's variable, if the coefficients' field is a tower; or null. */
    private final @Nullable String rootOverTower;

    private final String sageName;
    private @Nullable String generator;
    private @Nullable Field extension;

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
        reader = new PolynomialReader(modulus.field(), null);
        generatorInModulus = reader.read(modulusText).generator();
        boolean isTower =
                modulus.field().modulus().flatMap(top -> top.field().modulus()).isPresent();
        rootOverTower = isTower ? Objects.requireNonNullElse(reader.variableIn(modulusText), "x") : null;
        generator = generatorInModulus;
        sageName = "z" + modulus.field().degree() * modulus.degree();
    }

    /** x^17 names an element whatever the degree. A number that is too large is a slip, and is left for the field to refuse. */
    public BigInteger read(String text) {
        try {
            return overCoefficients(text);
        } catch (IllegalArgumentException e) {
            if (!NAMES_FIELD.matcher(text).find()) {
                throw e;
            }
            return read(text, extension(), ElementReader.NO_VARIABLE)
                    .polynomial()
                    .decimal();
        }
    }

    /** The field of the modulus. It is built once, and only when asked for, since that tests the modulus. */
    public Field extension() {
        if (extension == null) {
            extension = Field.of(modulus);
        }
        return extension;
    }

    private Interpretation read(String text, Field field, @Nullable String variable) {
        try {
            return new ElementReader(
                            new Interpreter(field, notation, 0, variable, baseGiven), (kind, doubt) -> warn(doubt))
                    .read(text);
        } catch (IllegalArgumentException e) {
            throw new IllegalArgumentException("ELEMENT: " + e.getMessage(), e);
        }
    }

    /** Left to itself, the reader takes the first letter for the variable, and z8 + 1 for z^8 + 1. */
    private @Nullable String variableIn(String text) {
        if (rootOverTower != null) {
            // A tower needs its letters for its generators, so the root is only x, or the modulus's own letter.
            return Typography.plain(text).contains("x") && !reader.isGenerator("x") ? "x" : rootOverTower;
        }
        if (generatorInModulus == null || !Typography.plain(text).contains(generatorInModulus)) {
            return hasOnly(sageName, text) ? sageName : null;
        }
        String others = Typography.plain(text).replace(generatorInModulus, "").replaceAll("\\P{L}", "");
        return hasOnly(generatorInModulus, text)
                ? ElementReader.NO_VARIABLE
                : others.chars().distinct().count() == 1 ? others.substring(0, 1) : null;
    }

    private BigInteger overCoefficients(String text) {
        Interpretation found = read(text, modulus.field(), variableIn(text));
        generator = generator == null ? found.generator() : generator;
        boolean asIs = Interpreter.NUMBERS.contains(found.notation()) || modulus.isZero();
        return (asIs ? found.polynomial() : found.polynomial().remainder(modulus)).decimal();
    }

    /** Warns of a name that was taken for the modulus's root and usually means another element, unless the modulus has it. */
    public void doubtNames(List<String> texts) {
        for (String name : List.of("i", "I", "α", "alpha", sageName)) {
            List<String> users =
                    texts.stream().filter(text -> hasOnly(name, text)).toList();
            Doubt doubt = users.isEmpty() || modulusText.contains(name) || reader.isGenerator(name)
                    ? null
                    : new PolynomialReader(extension(), null).doubtAsGenerator(name);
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
