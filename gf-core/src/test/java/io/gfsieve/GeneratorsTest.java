package io.gfsieve;

import static java.math.BigInteger.ONE;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import io.gfsieve.internal.algorithm.Generators;
import io.gfsieve.internal.integers.Deadline;
import java.math.BigInteger;
import java.time.Duration;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

@Timeout(120) // A guard against a search that never ends, not a measure of speed.
class GeneratorsTest {
    private static BigInteger least(Field field) {
        return Generators.least(field.arithmetic(), Counts.primesOfGroupOrder(field, 1, Effort.standard()));
    }

    private static Field tower(int order, String... moduli) {
        Field field = Field.of(order);
        for (String modulus : moduli) {
            field = Field.of(Polynomial.parse(field, modulus));
        }
        return field;
    }

    static Stream<Field> fields() {
        return Stream.of(
                tower(2),
                tower(191),
                tower(2, "0x11b"),
                tower(11, "x^2 + 1"),
                tower(19, "x^2 + 1", "x^3 - 2"),
                tower(16, "x^3 + x + 1"),
                tower(49, "x + 3"));
    }

    @ParameterizedTest
    @MethodSource("fields")
    void skipsNoGenerator(Field field) {
        BigInteger a = ONE;
        while (!field.multiplicativeOrder(a).add(ONE).equals(field.order())) {
            a = a.add(ONE);
        }
        assertEquals(a, least(field));
    }

    /** Here x lies in GF(p^3), and so do the 2^31 elements after it. */
    @Test
    void passesOverASubfieldTooLargeToSearch() {
        Field field = tower(2147483647, "x^2 + 1", "x^3 - 5");
        assertEquals(field.order().subtract(ONE), field.multiplicativeOrder(least(field)));
    }

    @Test
    void stopsWhenItsTimeIsUp() {
        Field field = tower(191);
        List<BigInteger> primes = Counts.primesOfGroupOrder(field, 1, Effort.standard());
        assertThrows(
                Deadline.Expired.class,
                () -> Deadline.within(Duration.ZERO, () -> Generators.least(field.arithmetic(), primes)));
    }
}
