package io.gfsieve;

import static java.math.BigInteger.ONE;
import static java.math.BigInteger.TWO;
import static java.math.BigInteger.ZERO;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigInteger;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class FieldTest {
    @ParameterizedTest
    @MethodSource("io.gfsieve.Samples#fields")
    void obeysTheFieldLaws(Field field) {
        Random random = new Random(1);
        for (int i = 0; i < 40; i++) {
            BigInteger a = Samples.element(field, random);
            BigInteger b = Samples.element(field, random).max(ONE);
            BigInteger c = i == 0 ? field.order().subtract(ONE) : Samples.element(field, random);
            assertEquals(field.multiply(a, b), field.multiply(b, a));
            assertEquals(field.multiply(field.multiply(a, b), c), field.multiply(a, field.multiply(b, c)));
            assertEquals(field.multiply(a, field.add(b, c)), field.add(field.multiply(a, b), field.multiply(a, c)));
            assertEquals(a, field.add(field.subtract(a, c), c));
            assertEquals(a, field.multiply(field.divide(a, b), b));
            assertEquals(a, field.pow(a, field.order()));
            assertEquals(field.inverse(b), field.pow(b, ONE.negate()));
        }
    }

    @Test
    void multipliesAsTheAesStandardDoes() {
        Field aes = Field.of(Polynomial.of(Field.of(2), 0x11b));
        assertEquals(BigInteger.valueOf(0xc1), aes.multiply(BigInteger.valueOf(0x57), BigInteger.valueOf(0x83)));
        assertEquals(BigInteger.valueOf(3), aes.generator());
        assertEquals(TWO, Field.of(256).generator());
        assertNotEquals(Field.of(256), aes);
    }

    @ParameterizedTest
    @CsvSource({"4, x^2 + x + 1", "9, x^2 + 2x + 2", "25, x^2 + 4x + 2", "256, x^8 + x^4 + x^3 + x^2 + 1"})
    void primePowersUseTheConwayPolynomial(int order, String modulus) {
        assertEquals(modulus, Field.of(order).modulus().orElseThrow().toString());
    }

    @ParameterizedTest
    @ValueSource(strings = {"6", "1", "0", "-3", "561", "(2^61-1)*(2^31-1)", "(1031*1033)^2", "2^9000"})
    void refusesOrdersOfNoField(String order) {
        assertThrows(IllegalArgumentException.class, () -> Field.of(Notation.parseInteger(order)));
    }

    @Test
    void findsTheCharacteristicOfALargePrimePower() {
        assertEquals(
                Notation.parseInteger("2^31-1"),
                Field.of(Notation.parseInteger("(2^31-1)^3")).characteristic());
    }

    @Test
    void refusesAReducibleModulusWithItsFactors() {
        Exception e = assertThrows(IllegalArgumentException.class, () -> Field.of(Polynomial.of(Field.of(2), 21)));
        assertTrue(e.getMessage().endsWith("(x^2 + x + 1)^2"), e.getMessage());
    }

    @Test
    void refusesWhatIsUndefined() {
        Field field = Field.of(7);
        assertThrows(ArithmeticException.class, () -> field.inverse(ZERO));
        assertThrows(IllegalArgumentException.class, () -> field.add(BigInteger.TEN, ONE));
    }
}
