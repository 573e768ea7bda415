package io.gfsieve.cli.internal.option;

import io.gfsieve.Field;
import io.gfsieve.Polynomial;
import java.math.BigInteger;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Names the base modulus that nobody gave, once something rests on it. The elements of the prime field are the same
 * under every modulus, so only the others do, and any text that uses the generator: a^4 may be 2 or 1. It is a note and no doubt.
 */
public final class AssumedBase {
    private final Field field;
    private final boolean formatNamesIt;
    private final Consumer<String> messages;
    private boolean unsaid;

    public AssumedBase(Field field, Arguments arguments, OutputOptions<?> output, Consumer<String> messages) {
        this.field = field;
        this.formatNamesIt = output.isText();
        this.messages = messages;
        this.unsaid = field.modulus().isPresent() && !arguments.has("--base-modulus");
    }

    /** For a polynomial that the format is given. Beside such a one, text names the base modulus itself. */
    public void written(Polynomial f) {
        if (unsaid) {
            note(f.coefficients(), formatNamesIt);
        }
    }

    /** For elements that the format never sees. Call it after {@link #written}. */
    public void read(List<BigInteger> elements) {
        note(elements, false);
    }

    /** For a text's name for the generator, or null if it has none. Call it after {@link #written}. */
    public void used(@Nullable String generator) {
        if (generator != null) {
            // The generator's decimal equivalent is p.
            read(List.of(field.characteristic()));
        }
    }

    private void note(List<BigInteger> elements, boolean named) {
        if (unsaid && elements.stream().anyMatch(element -> element.compareTo(field.characteristic()) >= 0)) {
            unsaid = false;
            if (!named) {
                messages.accept("note: the base modulus " + field.modulus().orElseThrow() + " was assumed for " + field
                        + "; --base-modulus chooses another");
            }
        }
    }
}
