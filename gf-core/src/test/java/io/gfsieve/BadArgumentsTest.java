package io.gfsieve;

import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.gfsieve.spi.FieldFixture;
import io.gfsieve.spi.MapFixture;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;

/** The library refuses a bad argument with words that say why. */
class BadArgumentsTest {
    private static final Field GF2 = Field.of(2);
    private static final Polynomial F = Polynomial.of(GF2, 7);

    private static void refused(String reason, Executable call) {
        String message = assertThrows(IllegalArgumentException.class, call).getMessage();
        assertTrue(message.contains(reason), message);
    }

    @Test
    void values() {
        refused("cannot be negative", () -> Polynomial.of(GF2, -1));
        refused("cannot be negative", () -> Effort.of(Duration.ofSeconds(-1)));
        refused("at least 1", () -> Effort.standard().withThreads(0));
        refused("at least one polynomial", () -> Batch.of(List.of()));
        refused("at least one polynomial", () -> Batch.of(GF2, new long[1], 0));
    }

    @Test
    void texts() {
        refused("is for GF(2)", () -> Notation.TAPS.parse(Field.of(3), "2,1"));
        refused("needs a width", () -> Notation.NORMAL.parse(GF2, "0x1b"));
        refused("100000", () -> Notation.COEFFICIENTS.parse(GF2, "1,".repeat(100_002) + 1));
        refused("too large", () -> Notation.parseInteger("0x" + "f".repeat(1 << 21)));
    }

    @Test
    void fixtures() {
        FieldFixture fixture = FieldFixture.of(F, Effort.standard());
        refused("cannot be negative", () -> fixture.withVectors(-1, 0));
        refused("was not asked for", () -> fixture.rows(FieldFixture.Table.LOG));
        refused("must be over the same field", () -> MapFixture.of(F, Polynomial.x(Field.of(3))));
    }
}
