package io.gfsieve;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.gfsieve.internal.algorithm.Construction;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** What is built is put to the test, with which it shares no reasoning. */
@Timeout(300)
class ConstructionTest {
    private static void builds(Field field, int degree) {
        Polynomial f = new Polynomial(field, Construction.irreducible(field.ring(), degree));
        assertEquals(degree, f.degree());
        assertTrue(f.isMonic() && f.isIrreducible(), () -> "degree " + degree + " over " + field);
    }

    @ParameterizedTest
    @MethodSource("io.gfsieve.Samples#fields")
    void buildsEveryLowDegree(Field field) {
        for (int degree = 1; degree <= 30; degree++) {
            builds(field, degree);
        }
    }

    /** Tall towers, high powers of 2 where -1 is no square, and primes that divide the field's own degree. */
    @ParameterizedTest
    @CsvSource({
        "2, 256",
        "3, 243",
        "5, 125",
        "4, 64",
        "27, 81",
        "25, 125",
        "7, 64",
        "343, 48",
        "8, 81",
        "512, 27",
        "32, 125",
        "243, 75",
        "2^20, 88",
        "2^32, 112",
        "3^15, 315",
        "5^10, 175",
        "64, 44",
        "128, 98",
        "2^15, 135",
        "2^21, 63",
        "5^3, 90",
        "2^31-1, 210"
    })
    void buildsEachKindOfPart(String order, int degree) {
        builds(Field.of(Notation.parseInteger(order)), degree);
    }

    @Tag("long")
    @ParameterizedTest
    @CsvSource({"5, 3125", "2, 4096", "2, 2310", "3, 1009", "32, 625", "65537, 2000"})
    void buildsHighDegrees(long order, int degree) {
        builds(Field.of(order), degree);
    }
}
