package io.gfsieve.internal.ring.dense;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.gfsieve.internal.field.Coefficients;
import io.gfsieve.internal.ring.SampleRings;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Pins the choices that the costs make. Each row has a length well below a crossover, and one well above it. */
class DensePricesTest {
    @ParameterizedTest
    @CsvSource({
        "3, 24, 400",
        "65537, 24, 400",
        "2^31-1, 48, 1000",
        "2^61-1, 32, 256",
        "2^255-19, 10, 100",
        "2:4:2, 128, 1500",
        "2:8, 4000, 400000",
        "3:5, 24, 256"
    })
    void longProductsTakeTransforms(String name, int below, int above) {
        assertFalse(takesTransforms(field(name), below));
        assertTrue(takesTransforms(field(name), above));
    }

    @ParameterizedTest
    @CsvSource({
        "3, 16, 400",
        "65537, 16, 400",
        "2^31-1, 32, 1000",
        "2^61-1, 32, 400",
        "2^255-19, 10, 128",
        "2:4:2, 128, 2000",
        "2:8, 24, 400",
        "3:5, 16, 400"
    })
    void longDivisionsTakeAReciprocal(String name, int below, int above) {
        Coefficients field = field(name);
        assertFalse(DensePrices.barrettPays(field, below, below, below - 1, true));
        assertTrue(DensePrices.barrettPays(field, above, above, above - 1, true));
        assertFalse(DensePrices.barrettPays(field, above, 3, above - 1, true), "a short tail is quick to subtract");
        assertFalse(DensePrices.newtonPays(field, below));
        assertTrue(DensePrices.newtonPays(field, 4 * above));
    }

    @ParameterizedTest
    @CsvSource({"3, 16, 100", "2^31-1, 16, 128", "2^61-1, 32, 256", "2^255-19, 12, 100"})
    void shortModularProductsAreFused(String name, int below, int above) {
        assertTrue(DensePrices.fusingPays(field(name), below, below));
        assertFalse(DensePrices.fusingPays(field(name), above, above));
    }

    /** A power that needs few squarings, or none, must not pay for a whole run of Graeffe's steps. */
    @ParameterizedTest
    @CsvSource({
        "2^61-1, 48, 61, true",
        "2^255-19, 24, 255, true",
        "2^61-1, 48, 8, false",
        "2^61-1, 4000, 61, false",
        "2^521-1, 4000, 2, false",
        "2:64, 4000, 7, false",
        "2:64, 16, 64, false",
        "3, 20000, 12, false"
    })
    void longPowersOfXTakeGraeffesSteps(String name, int degree, int bits, boolean takes) {
        assertEquals(takes, DensePrices.graeffePays(field(name), degree, degree, bits));
    }

    private static boolean takesTransforms(Coefficients field, int n) {
        return DensePrices.transformsPay(field, n, n, 0, 2 * n - 1, 2 * n - 1, false, false);
    }

    private static Coefficients field(String name) {
        return SampleRings.named(name).field().coefficients();
    }
}
