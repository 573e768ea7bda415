package io.gfsieve.sieve.internal.classes;

import static java.math.BigInteger.ZERO;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.gfsieve.Field;
import io.gfsieve.Polynomial;
import io.gfsieve.internal.access.Internals;
import io.gfsieve.internal.integers.Primes;
import java.math.BigInteger;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ClassCountsTest {
    private static Optional<ClassCounts> counts(Field field, int degree, int k) {
        ClassGroup group = new ClassGroup(Internals.ring(field).field().small(), k);
        return ClassCounts.of(
                group,
                degree,
                field.order().pow(degree),
                (count, job) -> IntStream.range(0, count).forEach(job));
    }

    /** The degrees have repeated primes, several primes, and the characteristic. GF(67) has cycles too long for one sum. */
    @ParameterizedTest
    @CsvSource({"2, 12", "2, 11", "3, 6", "3, 8", "4, 6", "5, 5", "8, 4", "9, 3", "25, 2", "67, 2", "17, 3"})
    void everyClassHoldsWhatTestsFindInIt(int order, int degree) {
        assertEveryClass(Field.of(order), degree);
    }

    @Test
    void soItDoesOverATower() {
        assertEveryClass(Field.of(Polynomial.parse(Field.of(4), "x^2 + x + 2")), 3);
    }

    private static void assertEveryClass(Field field, int degree) {
        int q = field.order().intValueExact();
        int monic = field.order().pow(degree).intValueExact();
        for (int leading : new int[] {1, q - 1}) {
            int[] below = new int[monic + 1];
            for (int i = 0; i < monic; i++) {
                below[i + 1] = below[i]
                        + (Polynomial.of(field, (long) leading * monic + i).isIrreducible() ? 1 : 0);
            }
            for (int k = 1, width = monic / q; k <= degree; k++, width /= q) {
                ClassCounts counts = counts(field, degree, k).orElseThrow();
                for (int number = 0; number < monic / width; number++) {
                    assertEquals(
                            below[(number + 1) * width] - below[number * width],
                            counts.sum(leading, number, number + 1).intValueExact(),
                            "class " + number + " of " + k + " coefficients, leading " + leading);
                }
            }
        }
    }

    /** Carlitz's formula, for those whose second coefficient is a given one other than 0. These sums need many primes. */
    @ParameterizedTest
    @CsvSource({"2, 300, 6", "3, 210, 4", "4, 90, 3", "101, 30, 2"})
    void aHighDegreeAgreesWithTheCountByTrace(int order, int degree, int k) {
        Field field = Field.of(order);
        BigInteger sum = ZERO;
        for (int d : Primes.divisors(degree)) {
            int sign = d % field.characteristic().intValue() == 0 ? 0 : Primes.mobius(d);
            sum = sum.add(field.order().pow(degree / d).multiply(BigInteger.valueOf(sign)));
        }
        int classes = (int) Math.pow(order, k - 1.0);
        assertEquals(
                sum.divide(BigInteger.valueOf((long) order * degree)),
                counts(field, degree, k).orElseThrow().sum(1, classes, 2 * classes));
    }

    @Test
    void withoutEnoughPrimesThereIsNoAnswer() {
        assertTrue(counts(Field.of(4093), 5000, 2).isEmpty());
    }
}
