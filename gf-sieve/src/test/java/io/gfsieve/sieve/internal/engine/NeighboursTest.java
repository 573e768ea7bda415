package io.gfsieve.sieve.internal.engine;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;

import io.gfsieve.Field;
import io.gfsieve.Notation;
import io.gfsieve.internal.access.Internals;
import io.gfsieve.internal.integers.Radix;
import java.math.BigInteger;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class NeighboursTest {
    /** They are converted from the last one, until a carry leaves the low digits. */
    @ParameterizedTest
    @ValueSource(strings = {"3", "65537", "2^89-1", "2^13", "3^13"})
    void neighboursHaveTheirOwnDigits(String order) {
        Field field = Field.of(Notation.parseInteger(order));
        Neighbours<?> neighbours = new Neighbours<>(Internals.ring(field));
        BigInteger high = new BigInteger(900, new Random(1));
        for (int zeros : new int[] {1, 2, 15, 16, 17, 30}) {
            for (int offset : new int[] {-2, -1, 0, 1, -1, 100_000}) {
                BigInteger decimal = high.multiply(field.order().pow(zeros)).add(BigInteger.valueOf(offset));
                assertArrayEquals(
                        Radix.digits(decimal, field.order()),
                        neighbours.poly(decimal).coefficients());
            }
        }
    }
}
