package io.gfsieve.internal.algorithm;

import static org.junit.jupiter.api.Assertions.assertEquals;

import io.gfsieve.internal.ring.Prices;
import io.gfsieve.internal.ring.Ring;
import io.gfsieve.internal.ring.SampleRings;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Pins the choices that the costs make for the algorithms, well away from the crossovers. */
class StepPricesTest {
    @ParameterizedTest
    @CsvSource({
        "2, 4000, 30, false",
        "3, 1000, 10, false",
        "65537, 1000, 1, false",
        "65537, 100, 30, true",
        "2^61-1, 16, 4, true",
        "2^255-19, 64, 2, true",
        "2:8, 256, 1, false",
        "2:8, 64, 30, true",
        "2:128, 16, 4, true"
    })
    void manyLongPowersBecomeCompositions(String name, int degree, int steps, boolean composes) {
        assertEquals(composes, prices(name, degree).composingPays(steps));
    }

    @ParameterizedTest
    @CsvSource({"2, 40, false", "65537, 12, false", "65537, 1000, true", "2^61-1, 500, true", "2:8, 2000, true"})
    void longWalksTakeGiantSteps(String name, int degree, boolean giant) {
        assertEquals(giant, prices(name, degree).babySteps(degree / 2) < degree / 2);
    }

    /** The last column is a gcd's measured time over a product's. That ratio decides how many degrees share a gcd. */
    @ParameterizedTest
    @CsvSource({
        "2, 60, 2.3",
        "2, 256, 4.6",
        "2, 1000, 5.3",
        "2, 16000, 5.5",
        "2, 40000, 2.9",
        "65537, 16, 0.86",
        "65537, 1024, 3.8",
        "2^31-1, 1024, 10.1",
        "2^61-1, 4, 0.89",
        "2^61-1, 1024, 9.7",
        "2^255-19, 256, 11",
        "2:8, 1024, 9",
        "2:128, 128, 3.6"
    })
    void aGcdIsPricedAtAboutTheProductsThatItTakes(String name, int degree, double measured) {
        Prices prices = prices(name, degree).ring();
        assertEquals(0, Math.log(prices.gcd() / prices.multiply() / measured), Math.log(1.7));
    }

    /** The last column is a product's measured time over that of one over GF(65537), at the same degree. */
    @ParameterizedTest
    @CsvSource({"2^61-1, 4, 2.2", "2^255-19, 4, 20.6", "2:8, 16, 1.1"})
    void aProductIsPricedAtAboutItsTimeOverThatOfASmallPrime(String name, int degree, double measured) {
        double ratio = prices(name, degree).ring().multiply()
                / prices("65537", degree).ring().multiply();
        assertEquals(0, Math.log(ratio / measured), Math.log(1.7));
    }

    private static StepPrices prices(String name, int degree) {
        Ring<long[]> ring = SampleRings.named(name);
        return new StepPrices(ring.field(), degree, ring.prices(degree));
    }
}
