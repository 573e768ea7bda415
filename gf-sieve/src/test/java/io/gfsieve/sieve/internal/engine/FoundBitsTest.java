package io.gfsieve.sieve.internal.engine;

import static org.junit.jupiter.api.Assertions.assertEquals;

import io.gfsieve.Batch;
import io.gfsieve.Field;
import io.gfsieve.internal.access.Internals;
import io.gfsieve.sieve.internal.sieve.Bits;
import io.gfsieve.sieve.internal.sieve.Numbering;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FoundBitsTest {
    /** The bits straddle a number whose low bits are all clear, where a carry changes the parity of the high ones. */
    @ParameterizedTest
    @ValueSource(ints = {20, 40, 60, 61, 62, 70, 200})
    void anyStretchIsReadFromEitherEnd(int bitsOfPosition) {
        Field field = Field.of(2);
        Numbering numbering = new Numbering(Internals.ring(field).field());
        Random random = new Random(bitsOfPosition);
        for (int round = 0; round < 40; round++) {
            BigInteger carry = new BigInteger(4, random).setBit(4).shiftLeft(bitsOfPosition - 4);
            Bits bits = new Bits(1 + random.nextInt(700));
            BigInteger start = carry.subtract(BigInteger.valueOf(random.nextInt(bits.length())));
            List<BigInteger> expected = new ArrayList<>();
            random.ints(1 + random.nextInt(300), 0, bits.length())
                    .sorted()
                    .distinct()
                    .forEach(bit -> {
                        bits.set(bit);
                        expected.add(numbering.decimal(start.add(BigInteger.valueOf(bit))));
                    });
            boolean reverse = random.nextBoolean();
            if (reverse) {
                Collections.reverse(expected);
            }
            Found found = FoundBits.of(field, bitsOfPosition + 2, true, start, bits, reverse);
            for (int taken = 0; taken < expected.size(); ) {
                int skipped = random.nextInt(expected.size() - taken);
                assertTakes(expected.subList(taken + skipped, expected.size()), found.after(skipped));
                assertTakes(expected.subList(taken, taken + skipped + 1), found);
                taken += skipped + 1;
            }
        }
    }

    private static void assertTakes(List<BigInteger> expected, Found found) {
        Batch batch = found.take(expected.size(), new long[expected.size()]);
        assertEquals(
                expected,
                IntStream.range(0, batch.size())
                        .mapToObj(i -> batch.get(i).decimal())
                        .toList());
        assertEquals(Collections.max(expected).bitLength() < Long.SIZE, batch.fitsLong());
    }
}
