package io.gfsieve.output.text;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.gfsieve.Check;
import io.gfsieve.Effort;
import io.gfsieve.Field;
import io.gfsieve.Notation;
import io.gfsieve.Polynomial;
import io.gfsieve.spi.CheckedInput;
import io.gfsieve.spi.Output;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.math.BigInteger;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What is left of a card on a terminal of 80 by 40. */
class CheckCardTest {
    private static final Field GF2 = Field.of(2);

    private static Check hasty(Polynomial f) {
        return Check.lazy(f, Effort.of(Duration.ZERO));
    }

    private static String card(Check check, Map<String, Check> others, Notation... asked) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        CheckedInput result = CheckedInput.of("f", 1, check).withOtherReadings(others);
        new CheckCard(Output.to(out).withNotations(List.of(asked)), result, check).write();
        String card = out.toString(UTF_8);
        assertVerdictsShow(card, check);
        return card;
    }

    private static void assertVerdictsShow(String card, Check check) {
        List<String> wrapped = card.replaceAll("(.{80})(?=.)", "$1\n").lines().toList();
        // The prompt takes the last line.
        String screen = String.join("", wrapped.subList(Math.max(0, wrapped.size() - 39), wrapped.size()));
        assertTrue(screen.contains("  irreducible   " + Wording.of(check.irreducible())), card);
        assertTrue(screen.contains("  primitive     " + Wording.of(check.primitive())), card);
        assertTrue(screen.contains("  period        " + Wording.shortened(Wording.period(check))), card);
    }

    @ParameterizedTest
    @CsvSource({"2, x^571+x^10+x^5+x^2+1", "2, x^1279+x^216+1", "2^255-19, x^5+x+3", "256, x^60+7x+200"})
    void aLargeCardShrinksToTheScreen(String order, String text) throws IOException {
        Polynomial f = Polynomial.parse(Field.of(Notation.parseInteger(order)), text);
        String card = card(hasty(f), Map.of());
        assertTrue(card.contains(" characters)\n"), card);
        assertTrue(!f.isIrreducible() || !card.contains("In short"), card);
    }

    @ParameterizedTest
    @CsvSource({"2, 400", "3, 150", "256, 40", "65537, 20", "2^127-1, 5"})
    void theVerdictsShowAtAnyDegree(String order, int highest) throws IOException {
        Field field = Field.of(Notation.parseInteger(order));
        Random random = new Random(highest);
        for (int degree = 1; degree <= highest; degree += 1 + degree / 4) {
            BigInteger top = field.order().pow(degree);
            Check check = hasty(Polynomial.of(field, top.add(new BigInteger(top.bitLength() - 1, random))));
            card(check, Map.of());
            card(check, Map.of("--one", check, "--two", check, "--three", check));
        }
    }

    @Test
    void factorsAndAskedNotationsStayWhole() throws IOException {
        Check many = hasty(Polynomial.parse(GF2, "x^1023+1"));
        assertTrue(card(many, Map.of()).contains(Wording.factors(many)));
        Polynomial f = Polynomial.parse(GF2, "x^2281+x^715+1");
        assertTrue(card(hasty(f), Map.of(), Notation.COEFFICIENTS).contains(Notation.COEFFICIENTS.format(f)));
    }

    @Test
    void theBaseModulusIsRepeatedWithTheVerdicts() throws IOException {
        String card = card(hasty(Polynomial.parse(Field.of(4), "x^3000+2")), Map.of(), Notation.COEFFICIENTS);
        assertTrue(card.contains("In short\n\n  base modulus  x^2 + x + 1"), card);
    }

    @Test
    void aSmallCardStaysWhole() throws IOException {
        Check crc64 = hasty(Polynomial.parse(GF2, "0x142f0e1eba9ea3693"));
        assertFalse(card(crc64, Map.of("--one", crc64, "--two", crc64)).contains("..."));
        String aes = card(hasty(Polynomial.of(GF2, 0x11b)), Map.of());
        assertEquals(aes.indexOf("irreducible"), aes.lastIndexOf("irreducible"));
    }
}
