package io.gfsieve.cli.internal.option;

import io.gfsieve.Answer;
import io.gfsieve.Check;
import io.gfsieve.ConwayTable;
import io.gfsieve.Effort;
import io.gfsieve.Field;
import io.gfsieve.Polynomial;
import io.gfsieve.cli.internal.input.Encodings;
import io.gfsieve.internal.errors.ModulusNeededException;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.math.BigInteger;
import java.time.Duration;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Conway polynomials: computed, or else from the table that the user names. That is read only if it is needed, and once. */
public final class ConwayOption {
    static final String OPTION = "--conway";
    private static final String VARIABLE = "GFSIEVE_CONWAY";

    /** The published table has under a tenth as many. */
    private static final int MOST_CHARACTERS = 1 << 26;

    /** As the library's default. The command makes its own effort, to ask it afterwards what was left unknown. */
    private static final Duration BRIEF = Duration.ofSeconds(1);

    private final Arguments arguments;
    private final String origin;
    private final String file;
    private final Effort effort;
    private @Nullable ConwayTable table;

    public ConwayOption(Arguments arguments) {
        this.arguments = arguments;
        origin = arguments.has(OPTION) ? OPTION : VARIABLE;
        file = arguments.text(OPTION, Objects.requireNonNullElse(System.getenv(VARIABLE), ""));
        effort = Effort.of(EffortOptions.budget(arguments).orElse(BRIEF));
        if (arguments.has(OPTION) && !EffortOptions.isFile(file)) {
            throw FactorFile.unreadable(OPTION, file, null);
        }
    }

    static void define(Syntax syntax) {
        syntax.path(
                OPTION,
                "FILE",
                false,
                "Frank Luebeck's table of Conway polynomials, for fields past those that are computed. Also: "
                        + VARIABLE + ".");
    }

    /** The field of an order, with the Conway polynomial as its modulus. */
    Field field(BigInteger order) {
        try {
            return Field.of(order);
        } catch (ModulusNeededException e) {
            String own = "a modulus of your own, such as --base-modulus ";
            Field field = fromTable(e, known -> known.field(order), () -> own + BaseModulus.offer(order));
            doubt(field.modulus().orElseThrow());
            return field;
        }
    }

    /** Safe for many threads. */
    public Polynomial polynomial(Field field, int degree) {
        try {
            return Polynomial.conway(field, degree);
        } catch (ModulusNeededException e) {
            Polynomial f =
                    fromTable(e, known -> known.polynomial(field, degree), () -> "another rule, such as --by sparse");
            doubt(f);
            return f;
        }
    }

    /** The alternative is what else the user can give. */
    private <T> T fromTable(
            ModulusNeededException refusal, Function<ConwayTable, T> lookUp, Supplier<String> alternative) {
        if (file.isEmpty()) {
            throw new ModulusNeededException(
                    refusal.reason(), "give a table of them with " + OPTION + " FILE, or " + alternative.get());
        }
        ConwayTable known = table();
        try {
            return lookUp.apply(known);
        } catch (ModulusNeededException e) {
            throw new ModulusNeededException(e.reason() + " of " + origin, "give " + alternative.get());
        } catch (IllegalArgumentException e) {
            throw new IllegalArgumentException(origin + ": " + file + ": " + e.getMessage(), e);
        }
    }

    private synchronized ConwayTable table() {
        if (table == null) {
            try (InputStream in = new FileInputStream(file)) {
                table = ConwayTable.parse(whole(Encodings.decode(in))).withEffort(effort);
            } catch (IOException e) {
                throw FactorFile.unreadable(origin, file, e);
            } catch (IllegalArgumentException e) {
                throw new IllegalArgumentException(origin + ": " + file + ": " + e.getMessage(), e);
            }
        }
        return table;
    }

    private static String whole(Reader reader) throws IOException {
        StringBuilder text = new StringBuilder();
        char[] buffer = new char[1 << 13];
        for (int length = reader.read(buffer); length >= 0; length = reader.read(buffer)) {
            if (text.append(buffer, 0, length).length() > MOST_CHARACTERS) {
                throw new IllegalArgumentException("it is too long for a table of Conway polynomials");
            }
        }
        return text.toString();
    }

    /** The table has refused any entry that is known not to be primitive. The effort remembers its search. */
    private void doubt(Polynomial entry) {
        Check check = Check.lazy(entry, effort);
        if (check.primitive() == Answer.UNKNOWN) {
            String warning = "the table's entry of degree " + entry.degree()
                    + " is irreducible and compatible with its subfields, but whether it is primitive is unknown: "
                    + check.whyUnknown().orElse("");
            arguments.warnings().accept(warning);
        }
    }
}
