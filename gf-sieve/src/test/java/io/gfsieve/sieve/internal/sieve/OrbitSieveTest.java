package io.gfsieve.sieve.internal.sieve;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.gfsieve.Field;
import io.gfsieve.Polynomial;
import io.gfsieve.internal.access.Internals;
import io.gfsieve.internal.field.FiniteField;
import java.math.BigInteger;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The survivors that are carried, against those that are sieved in their own place. */
class OrbitSieveTest {
    /** The characteristic divides some of the degrees, and in GF(4) and GF(8) degree 6 is 2 modulo 4. */
    @ParameterizedTest
    @CsvSource({
        "3, 9", "3, 10", "4, 6", "4, 8", "5, 5", "5, 7", "7, 7", "8, 6", "9, 6", "16, 4", "25, 4", "27, 3", "37, 4"
    })
    void allSubstitutionsCarryRightly(int order, int degree) {
        assertOrbits(Field.of(order), degree, false);
    }

    @ParameterizedTest
    @CsvSource({"3, 5", "5, 5", "31, 4", "37, 3", "67, 3", "128, 3"})
    void soDoWholeRows(int order, int degree) {
        assertOrbits(Field.of(order), degree, true);
    }

    @Test
    void soTheyDoOverATower() {
        assertOrbits(Field.of(Polynomial.parse(Field.of(4), "x^2 + x + 2")), 5, false);
    }

    private static void assertOrbits(Field field, int degree, boolean rows) {
        FiniteField arithmetic = Internals.ring(field).field();
        int monic = field.order().pow(degree).intValueExact();
        Orbits orbits = rows
                ? Orbits.ofShifts(arithmetic.small(), degree)
                : Orbits.of(arithmetic.small(), degree, degree / 2, 16);
        assertTrue(orbits.isUsable());
        BlockSieve plain =
                new SegmentedSieve(new Geometry(new Numbering(arithmetic), degree / 2, monic, (int) orbits.page()));
        AtomicInteger pages = new AtomicInteger();
        BlockSieve carried = new OrbitSieve(orbits, (from, length) -> {
            pages.incrementAndGet();
            return plain.survivors(from, length);
        });
        assertSame(plain, carried, monic, monic);
        // The price, and so the memory that is set aside, rests on this estimate.
        assertTrue(
                pages.get() <= orbits.count(1), pages + " pages were sieved, and the estimate is " + orbits.count(1));
        Random random = new Random(degree);
        for (int round = 0; round < 5; round++) {
            int length = 1 + random.nextInt(monic / 4);
            assertSame(
                    plain,
                    carried,
                    monic + random.nextLong(monic * (field.order().longValue() - 1) - length),
                    length);
        }
    }

    private static void assertSame(BlockSieve plain, BlockSieve carried, long from, int length) {
        Bits expected = plain.survivors(BigInteger.valueOf(from), length);
        Bits found = carried.survivors(BigInteger.valueOf(from), length);
        assertEquals(expected.count(), found.count());
        for (int word = 0; word * Long.SIZE < length; word++) {
            assertEquals(expected.longAt(word), found.longAt(word), "at " + (from + (long) word * Long.SIZE));
        }
    }
}
