package io.gfsieve.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.gfsieve.Field;
import io.gfsieve.Notation;
import io.gfsieve.Polynomial;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Random polynomials in every layout come back as themselves or with a doubt, and a reducible one never passes a guard. */
class LayoutPropertiesTest {
    private static final int ROUNDS = Integer.getInteger("gfsieve.layoutRounds", 40);
    private static final List<Field> FIELDS =
            Stream.of(2, 2, 2, 3, 7, 9, 16, 65537).map(Field::of).toList();

    static List<Sheet.Design> designs() {
        return Sheet.DESIGNS;
    }

    private static Polynomial monic(Field field, Random random) {
        List<BigInteger> coefficients = new ArrayList<>(List.of(BigInteger.ONE));
        for (int i = 2 + random.nextInt(field.order().intValue() == 2 ? 12 : 4); i > 0; i--) {
            coefficients.add(BigInteger.valueOf(random.nextInt(field.order().intValue())));
        }
        return Polynomial.ofCoefficients(field, coefficients);
    }

    private static Polynomial monic(Field field, boolean irreducible, Random random) {
        return Stream.generate(() -> monic(field, random))
                .filter(f -> f.isIrreducible() == irreducible)
                .findFirst()
                .orElseThrow();
    }

    /** Of different degrees, since a cell that repeats its neighbour is not checked again. */
    private static List<Polynomial> irreducibles(Field field, int count, Random random) {
        Set<Integer> degrees = new HashSet<>();
        return Stream.generate(() -> monic(field, true, random))
                .filter(f -> degrees.add(f.degree()))
                .limit(count)
                .toList();
    }

    /** The ways of writing that matter to a layout: with and without spaces, commas, brackets, signs and letters. */
    private static Function<Polynomial, String> spelling(Field field, Random random) {
        Notation list = field.order().intValue() == 2 ? Notation.EXPONENTS : Notation.COEFFICIENTS;
        List<Function<Polynomial, String>> all = List.of(
                Notation.DECIMAL::format,
                Notation.HEX::format,
                Notation.POLY::format,
                Notation.ALGEBRAIC::format,
                f -> Notation.POLY.format(f).replace(" ", ""),
                f -> Notation.ALGEBRAIC.format(f).replace("*", " "),
                f -> Notation.ALGEBRAIC
                        .format(f)
                        .replace("*", " * ")
                        .replace("^", "**")
                        .replace('x', 't'),
                f -> Notation.POLY.format(f).replace("^2 ", "² ").replace("^3 ", "³ "),
                f -> "["
                        + (f.coefficient(0).signum() == 0 ? Notation.COEFFICIENTS : list)
                                .format(f)
                                .replace(",", ", ") + "]",
                f -> signed(f, "x"),
                f -> signed(f, "y"));
        return all.get(random.nextInt(all.size()));
    }

    /** As SymPy writes LaTeX: a space after each coefficient, which in a prime field lies between -p/2 and p/2. */
    private static String signed(Polynomial f, String letter) {
        StringBuilder text = new StringBuilder();
        BigInteger p = f.field().order();
        for (int i = f.degree(); i >= 0; i--) {
            BigInteger c = f.coefficient(i);
            boolean minus =
                    p.equals(f.field().characteristic()) && c.shiftLeft(1).compareTo(p) > 0;
            BigInteger size = minus ? p.subtract(c) : c;
            String power = i == 0 ? "" : i == 1 ? letter : letter + "^{" + i + "}";
            if (c.signum() != 0) {
                text.append(text.isEmpty() ? "" : minus ? " - " : " + ")
                        .append(size.equals(BigInteger.ONE) && i > 0 ? power : (size + " " + power).strip());
            }
        }
        return text.toString();
    }

    private static Result check(Field field, Sheet sheet, String options) {
        return Result.withInput(
                sheet.text().getBytes(UTF_8),
                "check " + field.order() + " --only irreducible -f jsonl --strict --threads 1" + options,
                sheet.flags().toArray());
    }

    @ParameterizedTest
    @MethodSource("designs")
    void eachComesBackAsItselfOrWithADoubt(Sheet.Design design) {
        Random random = new Random(design.name().hashCode());
        int read = 0;
        for (int round = 0; round < ROUNDS; round++) {
            Field field = FIELDS.get(random.nextInt(FIELDS.size()));
            List<Polynomial> written = irreducibles(field, 2 + random.nextInt(3), random);
            Sheet sheet = design.writer()
                    .apply(written.stream().map(spelling(field, random)).toList(), random);
            Result result = check(field, sheet, "");
            boolean same = written.stream()
                    .map(f -> f.decimal().toString())
                    .collect(Collectors.joining(" "))
                    .equals(TablesTest.decimals(result));
            assertTrue(same || result.code() == 2, () -> field + " " + sheet + result);
            read += same ? 1 : 0;
        }
        assertTrue(read >= ROUNDS / 8, "a doubt is no answer to everything, but only " + read + " were read");
    }

    @ParameterizedTest
    @MethodSource("designs")
    void aReducibleEntryNeverPasses(Sheet.Design design) {
        Random random = new Random(design.name().hashCode() + 1L);
        for (int round = 0; round < ROUNDS; round++) {
            Field field = FIELDS.get(random.nextInt(FIELDS.size()));
            List<Polynomial> written = new ArrayList<>(irreducibles(field, 1 + random.nextInt(4), random));
            written.add(random.nextInt(written.size() + 1), monic(field, false, random));
            Sheet sheet = design.writer()
                    .apply(written.stream().map(spelling(field, random)).toList(), random);
            Result result = check(field, sheet, " --expect irreducible");
            assertNotEquals(0, result.code(), () -> field + " " + sheet + result);
        }
    }

    @Test
    void anArgumentMeansWhatALineDoes() {
        Random random = new Random(3);
        Sheet.Design labels = Sheet.DESIGNS.get(1);
        for (int round = 0; round < 5 * ROUNDS; round++) {
            Field field = FIELDS.get(random.nextInt(FIELDS.size()));
            Polynomial f = monic(field, random);
            String text = labels.writer()
                    .apply(List.of(spelling(field, random).apply(f)), random)
                    .text()
                    .strip();
            Result argument = Result.of("check " + field.order() + " --only irreducible -f jsonl --", text);
            Result line = TablesTest.check("x\n" + text, field.order().toString());
            if (!text.startsWith("#")) {
                assertEquals(field.order() + " " + TablesTest.decimals(argument), TablesTest.decimals(line), text);
            }
        }
    }
}
