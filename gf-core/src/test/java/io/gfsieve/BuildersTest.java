package io.gfsieve;

import static java.math.BigInteger.TWO;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigInteger;
import java.nio.ByteOrder;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** What the sweep leaves out of the methods that build polynomials, and of logarithms. */
class BuildersTest {
    private static final Field GF3 = Field.of(3);

    @Test
    void everyPolynomialOfADegreeIsDrawnAsOften() {
        Random random = new Random(1);
        Map<Polynomial, Long> counts = Stream.generate(() -> Polynomial.random(GF3, 1, random))
                .limit(6000)
                .collect(Collectors.groupingBy(f -> f, Collectors.counting()));
        assertEquals(6, counts.size());
        counts.values().forEach(count -> assertEquals(1000, count, 120));
    }

    /** A seed's result is kept in later releases. */
    @Test
    void aSeedFixesTheChoice() {
        assertEquals(
                "188x^3 + 209x^2 + 106x + 170",
                Polynomial.random(Field.of(257), 3, new Random(1)).toString());
    }

    @Test
    void thousandsOfPointsAreInterpolated() {
        Field field = Field.of(65537);
        Polynomial f = Polynomial.random(field, 1500, new Random(1));
        List<Integer> points = IntStream.rangeClosed(0, 1500).boxed().toList();
        assertEquals(
                f,
                Polynomial.interpolate(
                        field,
                        points,
                        points.stream().map(a -> f.evaluate(a.longValue())).toList()));
    }

    @Test
    void aLogarithmTakesGiantStepsForALargePrime() {
        Field field = Field.of(Polynomial.parse(Field.of(2), "x^31 + x^3 + 1"));
        BigInteger exponent = BigInteger.valueOf(2_147_483_646L);
        assertEquals(exponent, field.log(field.pow(TWO, exponent)));
    }

    @Test
    void badArgumentsAreRefused() {
        List<Runnable> calls = List.of(
                () -> Polynomial.fromRoots(GF3, List.of(1.0)),
                () -> Polynomial.fromRoots(Field.of(256), List.of((byte) 0xff)),
                () -> Polynomial.interpolate(GF3, List.of(1), List.of()),
                () -> Polynomial.interpolate(GF3, List.of(2, 1), List.of(0, -1)),
                () -> Polynomial.random(GF3, -1, new Random(1)),
                () -> Polynomial.x(GF3).shiftLeft(-1),
                () -> Polynomial.fromBytes(GF3, new byte[] {3}),
                () -> GF3.fromBytes(new byte[] {3}, ByteOrder.BIG_ENDIAN));
        calls.forEach(call -> assertThrows(IllegalArgumentException.class, call::run));
        assertTrue(Polynomial.zero(GF3).shiftLeft(Integer.MAX_VALUE).isZero());
        assertThrows(ArithmeticException.class, () -> Polynomial.x(GF3).shiftLeft(Integer.MAX_VALUE));
    }
}
