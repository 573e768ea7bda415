package io.gfsieve.sieve.internal.sieve;

import static org.junit.jupiter.api.Assertions.assertEquals;

import io.gfsieve.Field;
import io.gfsieve.Polynomial;
import io.gfsieve.internal.access.Internals;
import java.math.BigInteger;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TermMasksTest {
    /** Each bitmap crosses a long carry. */
    @ParameterizedTest
    @CsvSource({"2, true, 90", "2, false, 20", "3, false, 50", "16, false, 9", "67, false, 4", "4099, false, 3"})
    void onlyThoseWithTheTermsAreKept(int order, boolean quartered, int digits) {
        Field field = Field.of(order);
        Numbering numbering = new Numbering(Internals.ring(field).field());
        Random random = new Random(order);
        int length = 9000;
        BigInteger start = field.order().pow(digits).subtract(BigInteger.valueOf(1 + random.nextInt(length)));
        int[] counts = new int[length];
        for (int bit = 0; bit < length; bit++) {
            BigInteger position = start.add(BigInteger.valueOf(bit));
            counts[bit] = Polynomial.of(field, quartered ? numbering.decimal(position) : position)
                    .termCount();
        }
        for (int terms = 1; terms <= digits + 3; terms++) {
            Bits bits = new Bits(length);
            bits.invert();
            bits.clear(terms);
            new TermMasks(order, quartered, terms).retain(start, bits);
            for (int bit = 0; bit < length; bit++) {
                assertEquals(counts[bit] == terms && bit != terms, (bits.intAt(bit) & 1) == 1, "bit " + bit);
            }
        }
    }
}
