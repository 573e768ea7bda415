package io.gfsieve.internal.ring.binary;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.gfsieve.internal.ring.Prices;
import java.math.BigInteger;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Pins the choices that the costs make over GF(2), well away from the crossovers. */
class BinaryPricesTest {
    private final BinaryRing ring = new BinaryRing();

    @ParameterizedTest
    @CsvSource({
        "128, 3, true",
        "128, 63, false",
        "1000, 9, true",
        "1000, 200, false",
        "10000, 60, true",
        "10000, 1000, false",
        "40000, 200, true",
        "40000, 8000, false"
    })
    void fewTermsReduceByShifts(int degree, int terms, boolean shifts) {
        assertEquals(shifts, BinaryPrices.sparseReductionPays(withTail(degree, terms), degree));
    }

    @ParameterizedTest
    @CsvSource({"100, 4, 0, 0", "4000, 2000, 0, 0", "1000, 4, 3, 5", "4000, 4, 6, 10"})
    void degreesShareAProductWhereSquaresAreCheap(int degree, int terms, int least, int most) {
        int stride = ring.modulo(withTail(degree, terms))
                .intervals()
                .map(each -> each.stride())
                .orElse(0);
        assertTrue(least <= stride && stride <= most, "stride " + stride);
    }

    /** The last column is a product's measured time over a square's. */
    @ParameterizedTest
    @CsvSource({"4000, 56", "16000, 185"})
    void aSparseProductIsPricedAtAboutTheSquaresThatItTakes(int degree, double measured) {
        Prices prices = ring.prices(withTail(degree, 4));
        assertEquals(0, Math.log(prices.multiply() / prices.square() / measured), Math.log(1.7));
    }

    /** x^degree plus all of the lowest so many terms. */
    private long[] withTail(int degree, int terms) {
        return ring.of(BigInteger.ONE.shiftLeft(terms).subtract(BigInteger.ONE).setBit(degree));
    }
}
