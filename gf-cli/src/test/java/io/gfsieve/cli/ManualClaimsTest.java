package io.gfsieve.cli;

import static java.math.BigInteger.ONE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import io.gfsieve.Counts;
import io.gfsieve.Effort;
import io.gfsieve.Field;
import io.gfsieve.Notation;
import io.gfsieve.Polynomial;
import io.gfsieve.UndecidedException;
import java.io.IOException;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Where the manual speaks of a whole kind of input, or names a limit, this tries the edges. */
class ManualClaimsTest {
    private static final Field GF2 = Field.of(2);
    private static final Effort NO_SEARCH = Effort.of(Duration.ZERO);
    private static final Set<Notation> READ_UNAIDED = Set.of(
            Notation.DECIMAL,
            Notation.HEX,
            Notation.OCTAL,
            Notation.BINARY,
            Notation.POLY,
            Notation.LATEX,
            Notation.ALGEBRAIC);

    @ParameterizedTest
    @CsvSource({
        "2, 1, ''",
        "2, 4, --reducible",
        "2, 8, --limit 1",
        "3, 2, --leading all",
        "4, 1, --leading all",
        "256, 2, --limit 3",
        "1009, 1, --from 1700 --limit 3",
        "2^127-1, 2, --limit 2"
    })
    void aListingReadsBackInEveryNotationThatHoldsIt(String order, int degree, String selection) {
        String list = ("list " + order + " " + degree + " " + selection).strip();
        List<String> wanted = Result.of(list).lines();
        Field field = Field.of(Notation.parseInteger(order));
        for (Notation notation : Notation.values()) {
            if (!wanted.stream().allMatch(f -> notation.supports(Polynomial.of(field, new BigInteger(f))))) {
                continue;
            }
            for (String format : List.of("text", "csv", "json", "jsonl")) {
                String flags =
                        format.equals("text") && !READ_UNAIDED.contains(notation) ? " --read-as " + notation : "";
                if (!format.startsWith("json") && (notation == Notation.NORMAL || notation == Notation.REVERSED)) {
                    flags += " --width " + degree;
                }
                String file =
                        Result.of(list, "-f", format, "--notation", notation).ok();
                List<String> read =
                        feed(file, "check " + order + " --input - --only irreducible -f jsonl" + flags).lines().stream()
                                .map(line -> Result.parse(line).get("decimal").textValue())
                                .toList();
                assertEquals(wanted, read, notation + " in " + format);
            }
        }
    }

    @Test
    void theCardGivesWholeWhatNotationAsksFor() {
        String binary = "0b1" + "0".repeat(1998) + "11";
        assertTrue(Result.of("check 2 x^2000+x+1 --only irreducible --notation binary")
                .ok()
                .contains(binary));
    }

    @Test
    void aSumMayHaveALatinOrGreekLetterAndADashForAMinus() {
        Field field = Field.of(7);
        Polynomial wanted = Polynomial.ofCoefficients(field, 2, -3, 1);
        for (char letter :
                "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZαβγδεζηθικλμνξπρστυφχψω".toCharArray()) {
            for (char minus : "-−–—".toCharArray()) {
                String text = "1 " + minus + " 3" + letter + " + 2" + letter + "^2";
                assertEquals(wanted, Polynomial.parse(field, text), text);
            }
        }
        assertEquals("2x + 1", Polynomial.parse(field, "2*e + 1").toString());
        assertThrows(IllegalArgumentException.class, () -> Polynomial.parse(field, "2e+1"));
    }

    @ParameterizedTest
    @CsvSource({"16 z4+1, 3", "16 z4+1 --variable z4, 17", "4 a --read-as algebraic, 2", "4 a, 4"})
    void aLoneLetterIsTheVariableUnlessItNamesTheGenerator(String words, String decimal) {
        assertEquals(
                decimal,
                Result.of("check " + words + " -f jsonl").json().get("decimal").textValue());
    }

    @Tag("long")
    @ParameterizedTest
    @CsvSource({"2, 100000", "3, 15000", "243, 15000", "251, 15000", "256, 15000", "2^127-1, 2000", "2^128, 1000"})
    void denseProductsExpandUpToTheStatedDegrees(String order, int degree) {
        Field field = order.equals("2^128")
                ? Field.of(Polynomial.parse(GF2, "x^128 + x^7 + x^2 + x + 1"))
                : Field.of(Notation.parseInteger(order));
        Random random = new Random(1);
        Stream<BigInteger> rest = Stream.generate(() -> new BigInteger(140, random).mod(field.order()));
        Polynomial f = Polynomial.ofCoefficients(
                field, Stream.concat(Stream.of(ONE), rest.limit(degree / 2)).toList());
        assertEquals(f.multiply(f), Polynomial.parse(field, "(" + f + ")*(" + f + ")"));
    }

    @Test
    void vectorsNeedNoGenerator() {
        JsonNode field = Result.of("field 2 571 --modulus x^571+x^10+x^5+x^2+1 --vectors 12 --effort 0 -f json")
                .says(0, "the generator is unknown")
                .json();
        assertEquals(12, field.get("vectors").size());
    }

    @Test
    void aSequenceWithAStartThatDoesNotComeAgainHasNoPeriod() {
        JsonNode result = feed("00 # the start\n" + "01".repeat(20) + " // the rest", "minpoly 2 --sequence - -f jsonl")
                .json();
        assertEquals("x^4 + x^2", result.get("polynomial").textValue());
        assertTrue(result.get("period").isNull());
    }

    @Tag("long")
    @Test
    void aSequenceMayHaveAMillionTerms() {
        String terms = "011".repeat(333_333) + "0";
        String minpoly = "minpoly 2 --sequence - -f jsonl";
        assertEquals("7", feed(terms, minpoly).json().get("decimal").textValue());
        feed(terms + "1", minpoly).says(2, "too long");
    }

    @Test
    void aGroupOrderBelowTwoToThe64NeedsNoSearch() {
        Random random = new Random(2);
        for (int bits = 2; bits <= 64; bits++) {
            Field field = Field.of(BigInteger.probablePrime(bits, random));
            for (int degree = 1; field.order().pow(degree).bitLength() <= 64; degree++) {
                assertFactorsWithoutASearch(field, degree);
            }
        }
    }

    @ParameterizedTest
    @CsvSource({"4, 138", "8, 91", "256, 64", "65536, 17"})
    void aPowerOfTwoSharesTheFactorsOfOrderTwo(int order, int degree) {
        assertFactorsWithoutASearch(Field.of(order), degree);
    }

    @ParameterizedTest
    @ValueSource(ints = {277, 571, 1024})
    void someDegreesNeedATable(int degree) {
        assertThrows(UndecidedException.class, () -> Counts.primesOfGroupOrder(GF2, degree, NO_SEARCH));
    }

    @Test
    void pluginsAreFoundOneFolderDownAndNoDeeper(@TempDir Path folder) throws IOException {
        Path classes = folder.resolve("a/b/classes");
        Path services = Files.createDirectories(classes.resolve("META-INF/services"));
        Files.writeString(services.resolve("io.gfsieve.spi.Format"), "Deep");
        Javac.compile(classes, System.getProperty("java.class.path"), Map.of("Deep", """
                import io.gfsieve.spi.*;
                public class Deep implements Format {
                    public String name() { return "deep"; }
                    public String description() { return "a test"; }
                    public ListingWriter openListing(Listing listing, Output output) { return f -> output.print("!"); }
                }"""));
        assertEquals(
                "!!",
                Result.of("list 2 3 -f deep --plugins", classes.getParent()).ok());
        Result.of("list 2 3 -f deep --plugins", folder).says(2, "unknown format");
    }

    @Test
    void everyModulusOfDegreeEightInvertsByThePower254() {
        List<String> moduli = Result.of("list 2 8").lines();
        assertEquals(30, moduli.size());
        for (String modulus : moduli) {
            Field field = Field.of(Polynomial.parse(GF2, modulus));
            for (int a = 0; a < 256; a++) {
                assertEquals(Math.min(a, 1), field.multiply(a, field.pow(a, 254)));
            }
        }
    }

    @ParameterizedTest
    @CsvSource({
        "2 8 --blocks 3, 36",
        "7 5 --blocks 1, 5712",
        "7 7 --blocks 1 --to 836194, 4300",
        "7 7 --to 836194, 1798"
    })
    void theFiguresBesideThePapers(String query, String count) {
        assertEquals(count, Result.of("count " + query).line());
    }

    @ParameterizedTest
    @CsvSource({"2 8, true", "19 2, true", "7 3, true", "2 9, false", "23 2, false"})
    void explainListsTheProductsOfUpTo400Polynomials(String subject, boolean listed) {
        assertEquals(listed, Result.of("explain " + subject).ok().contains("\nBlock 1\n"));
    }

    private static void assertFactorsWithoutASearch(Field field, int degree) {
        BigInteger rest = field.order().pow(degree).subtract(ONE);
        for (BigInteger prime : Counts.primesOfGroupOrder(field, degree, NO_SEARCH)) {
            assertTrue(prime.isProbablePrime(50));
            while (rest.mod(prime).signum() == 0) {
                rest = rest.divide(prime);
            }
        }
        assertEquals(ONE, rest, field + ", degree " + degree);
    }

    private static Result feed(String input, String line) {
        return Result.withInput(input.getBytes(UTF_8), line);
    }
}
