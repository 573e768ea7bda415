package io.gfsieve.internal.algorithm;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.gfsieve.internal.ring.SampleRings;
import java.math.BigInteger;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ConwayTest {
    /** From Frank Lübeck's tables, as digits in base p. All have few enough compatible elements to be found among them. */
    @ParameterizedTest
    @CsvSource({
        "2, 1000000011110011010101001",
        "2, 1000000000000110010100010101111",
        "3, 100002112102102",
        "3, 100000020111100222012",
        "5, 1000011044322",
        "2, 1000000000000110110100110000101100011"
    })
    void degreesWithSeveralSubfields(int p, String digits) {
        assertEquals(new BigInteger(digits, p), Conway.of(SampleRings.named(Integer.toString(p)), digits.length() - 1));
    }

    /** Every later release must compute these too. */
    @ParameterizedTest
    @CsvSource({"2, 36", "2, 60", "2, 127", "2, 521", "3, 30", "3, 79", "251, 6", "65521, 7", "2305843009213693951, 3"})
    void theLimitTakesIn(BigInteger p, int degree) {
        assertTrue(Conway.isWithinLimit(p, degree));
    }

    @ParameterizedTest
    @CsvSource({"2, 64", "2, 277", "3, 100", "65537, 4", "2, 100000"})
    void theLimitLeavesOut(BigInteger p, int degree) {
        assertFalse(Conway.isWithinLimit(p, degree));
    }
}
