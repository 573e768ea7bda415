package io.gfsieve;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.gfsieve.internal.access.PolynomialReader;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** A random polynomial, in any spelling and spacing, comes back as itself or with a doubt. */
class SpellingsTest {
    private static final int ROUNDS = 12;

    @ParameterizedTest
    @MethodSource("io.gfsieve.Samples#fields")
    void comesBackAsItself(Field field) {
        Random random = new Random(19);
        for (int round = 0; round < ROUNDS; round++) {
            Polynomial f = Samples.polynomial(field, 2 + random.nextInt(11), random);
            for (String text : new Spellings(f, random).exact()) {
                assertEquals(f, Reading.of(field, text).polynomial(), text);
            }
        }
    }

    @ParameterizedTest
    @MethodSource("io.gfsieve.Samples#fields")
    void orIsAmongTheReadingsThatItsDoubtsGive(Field field) {
        Random random = new Random(20);
        PolynomialReader reader = new PolynomialReader(field, null);
        int tried = 0;
        for (int round = 0; round < 3 * ROUNDS; round++) {
            Polynomial f =
                    Samples.polynomial(field, 2 + random.nextInt(11), random).monic();
            for (String text : new Spellings(f, random).doubtful()) {
                PolynomialReader.Result read = reader.read(text);
                Stream<PolynomialReader.Result> others =
                        read.doubts().stream().flatMap(doubt -> reader.alternatives(text, doubt).stream());
                assertTrue(
                        Stream.concat(Stream.of(read), others)
                                .anyMatch(r -> r.polynomial().equals(f)),
                        text);
                tried++;
            }
        }
        assertTrue(tried > 0);
    }
}
