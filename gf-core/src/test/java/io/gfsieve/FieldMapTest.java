package io.gfsieve;

import static io.gfsieve.ElementsTest.assertSays;
import static io.gfsieve.ElementsTest.extension;
import static java.math.BigInteger.ONE;
import static java.math.BigInteger.TWO;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class FieldMapTest {
    private static final Field GF2 = Field.of(2);
    private static final Field AES = Field.of(Polynomial.of(GF2, 0x11b));

    @Test
    void hasEightWaysIntoTheAesField() {
        List<FieldMap> maps = FieldMap.all(Field.of(256), AES);
        assertEquals(
                List.of(3L, 5L, 17L, 26L, 76L, 95L, 229L, 251L),
                maps.stream().map(map -> map.apply(2)).toList());
        assertEquals(maps.get(0), FieldMap.of(Field.of(256), AES));
        assertEquals(maps.get(0), maps.get(0).inverse().orElseThrow().inverse().orElseThrow());
    }

    @ParameterizedTest
    @MethodSource("io.gfsieve.Samples#fields")
    void embedsOverEveryBase(Field base) {
        keepsSumsAndProducts(base.modulus().isEmpty() ? base : extension(base, 1), extension(base, 2));
        keepsSumsAndProducts(extension(base, 2), extension(base, 2));
        if (base.order().bitLength() < 40) {
            keepsSumsAndProducts(extension(base, 2), extension(base, 4));
        }
    }

    @ParameterizedTest
    @CsvSource({"2, 8, 4, 2", "2, 4, 2, 4", "2, 3, 2, 3", "2, 24, 8, 3", "3, 6, 2, 3", "4, 6, 3, 2", "65537, 4, 2, 2"})
    void embedsInTowers(int order, int degree, int lower, int upper) {
        Field base = Field.of(order);
        keepsSumsAndProducts(extension(base, degree), extension(extension(base, lower), upper));
    }

    @Test
    void carriesGcmValuesToTheReciprocalModulus() {
        Polynomial gcm = Polynomial.parse(GF2, "x^128 + x^7 + x^2 + x + 1");
        Field to = Field.of(gcm.reciprocal());
        List<FieldMap> maps = FieldMap.all(Field.of(gcm), to);
        assertEquals(
                1,
                maps.stream()
                        .filter(map -> map.images().get(1).equals(to.inverse(TWO)))
                        .count());
        keepsSumsAndProducts(maps.get(0));
    }

    @Test
    void saysWhyThereIsNoMap() {
        assertSays("the degree 3 does not divide 8", () -> FieldMap.of(Field.of(8), AES));
        assertSays("their characteristics differ", () -> FieldMap.of(Field.of(9), AES));
        assertSays("take the inverse()", () -> FieldMap.of(extension(Field.of(16), 2), AES));
        assertSays("16 is not an element", () -> FieldMap.of(Field.of(16), AES).apply(16));
    }

    private static void keepsSumsAndProducts(Field from, Field to) {
        List<FieldMap> maps = FieldMap.all(from, to);
        assertEquals(
                from.modulus().map(Polynomial::degree).orElse(1),
                Set.copyOf(maps).size());
        keepsSumsAndProducts(maps.get(0));
        keepsSumsAndProducts(maps.get(maps.size() - 1));
    }

    private static void keepsSumsAndProducts(FieldMap map) {
        Random random = new Random(1);
        Optional<FieldMap> back = map.inverse();
        assertEquals(map.from().order().equals(map.to().order()), back.isPresent());
        assertEquals(ONE, map.apply(ONE));
        for (int i = 0; i < 4; i++) {
            BigInteger a = Samples.element(map.from(), random);
            BigInteger b = Samples.element(map.from(), random);
            assertEquals(
                    map.to().add(map.apply(a), map.apply(b)),
                    map.apply(map.from().add(a, b)));
            assertEquals(
                    map.to().multiply(map.apply(a), map.apply(b)),
                    map.apply(map.from().multiply(a, b)));
            back.ifPresent(inverse -> assertEquals(a, inverse.apply(map.apply(a))));
        }
    }

    /** The roots of a binomial are constant multiples of each other, which no trace alone tells apart. */
    @ParameterizedTest
    @CsvSource({
        "5, x^2+2, x^2+3",
        "15*2^27+1, x^4-11, x^4+11",
        "13, x^3+2, x^3+x+5",
        "7, x^3+2, x^6+2",
        "9, x^4+3, x^4+7"
    })
    @Timeout(60)
    void partsTheRootsOfABinomial(String order, String from, String to) {
        Field base = Field.of(Notation.parseInteger(order));
        keepsSumsAndProducts(Field.of(Polynomial.parse(base, from)), Field.of(Polynomial.parse(base, to)));
    }
}
