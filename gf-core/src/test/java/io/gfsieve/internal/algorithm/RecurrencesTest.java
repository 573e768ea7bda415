package io.gfsieve.internal.algorithm;

import static java.math.BigInteger.ONE;
import static java.math.BigInteger.ZERO;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;

import io.gfsieve.internal.field.FiniteField;
import io.gfsieve.internal.integers.Radix;
import io.gfsieve.internal.ring.Ring;
import io.gfsieve.internal.ring.SampleRings;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RecurrencesTest {
    private final Random random = new Random(5);

    /** Runs of zeros leave a sequence with several shortest recurrences, and the choice among them must not change. */
    @ParameterizedTest
    @CsvSource({"2, 400, 20", "2, 8, 600", "3, 300, 14", "5, 4, 900", "2:4, 100, 20", "2^89-1, 30, 160", "2:70, 12, 90"
    })
    void agreesWithBerlekampAndMassey(String name, int rounds, int longest) {
        Ring<long[]> ring = SampleRings.named(name);
        for (int round = 0; round < rounds; round++) {
            BigInteger[] terms = new BigInteger[random.nextInt(longest)];
            int rarity = 1 + round % 4 * (1 + terms.length / 8);
            Arrays.setAll(terms, i -> random.nextInt(rarity) == 0 ? SampleRings.element(ring, random) : ZERO);
            assertArrayEquals(
                    berlekampMassey(ring.field(), terms),
                    Recurrences.ofSequence(ring, terms).coefficients(),
                    Arrays.toString(terms));
        }
    }

    private static BigInteger[] berlekampMassey(FiniteField field, BigInteger[] terms) {
        BigInteger[] connection = new BigInteger[terms.length + 2];
        Arrays.setAll(connection, i -> i == 0 ? ONE : ZERO);
        BigInteger[] spare = connection.clone();
        BigInteger spareError = ONE;
        int length = 0;
        for (int n = 0, shift = 1; n < terms.length; n++, shift++) {
            BigInteger error = ZERO;
            for (int i = 0; i <= length; i++) {
                error = field.add(error, field.multiply(connection[i], terms[n - i]));
            }
            if (error.signum() == 0) {
                continue;
            }
            BigInteger[] before = connection.clone();
            BigInteger factor = field.multiply(error, field.inverse(spareError));
            for (int i = shift; i <= n + 1; i++) {
                connection[i] = field.subtract(connection[i], field.multiply(factor, spare[i - shift]));
            }
            if (2 * length <= n) {
                length = n + 1 - length;
                spare = before;
                spareError = error;
                shift = 0;
            }
        }
        return Radix.reversed(connection, length + 1);
    }
}
