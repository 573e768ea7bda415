package io.gfsieve.cli.sweep;

import static java.math.BigInteger.ONE;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import io.gfsieve.Notation;
import io.gfsieve.Polynomial;
import io.gfsieve.Reading;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** What is written is read back. */
class NotationSweepTest extends Sweep {
    @Law
    void everyNotationReadsWhatItWrites() {
        List<Polynomial> samples = new ArrayList<>(polynomials(degreeWithin(100)));
        samples.add(Polynomial.ofCoefficients(field, 1, 0, 1, 1));
        for (Notation notation : Notation.values()) {
            assertEquals(notation, Notation.named(notation.toString()));
            assertEquals(notation.supports(field), notation.supports(samples.get(samples.size() - 1)));
            for (Polynomial f : samples) {
                if (!notation.supports(f)) {
                    assertThrows(IllegalArgumentException.class, () -> notation.format(f));
                    continue;
                }
                String text = notation.format(f);
                if (notation != Notation.NORMAL && notation != Notation.REVERSED) {
                    assertEquals(f, notation.parse(field, text), () -> notation + " " + text);
                }
                if (f.degree() > 0) {
                    assertEquals(f, notation.parse(field, text, f.degree()), () -> notation + " " + text);
                }
            }
        }
    }

    @Law
    void aNotationThatShowsItselfNeedsNoName() {
        for (Polynomial f : polynomials(degreeWithin(100))) {
            assertEquals(f, Polynomial.parse(field, f.toString()));
            assertEquals(f, Polynomial.parse(field, f.decimal().toString()));
            assertEquals(
                    f,
                    Reading.of(field, Notation.ALGEBRAIC.format(f).replace('x', 'y'), "y")
                            .polynomial());
            String hex = "0x" + f.decimal().toString(16);
            Reading reading = Reading.of(field, hex);
            assertEquals(f, reading.polynomial());
            assertEquals(Notation.HEX, reading.notation());
            assertEquals(Optional.empty(), reading.doubt());
            assertEquals(f.decimal(), Notation.parseInteger(hex));
        }
    }

    @Law
    void aProductIsMultipliedOut() {
        pairs(
                polynomials(2),
                (f, g) -> assertEquals(
                        f.multiply(g).multiply(g),
                        Notation.POLY
                                .parse(field, "(" + f + ")*(" + g + ")^2*(x + 1)")
                                .divide(polynomial(q.add(ONE)))));
    }
}
