package io.gfsieve.cli.internal.input;

import io.gfsieve.Notation;
import io.gfsieve.Polynomial;
import io.gfsieve.internal.access.PolynomialReader;
import io.gfsieve.internal.text.grammar.Doubt;
import java.util.LinkedHashMap;
import java.util.Map;

/** Values in hex, or of a stated size, that may be registers, which leave out the top bit of their polynomial or its constant term. */
final class ImpliedBits {
    private ImpliedBits() {}

    /** The width of the register that a value may be; 0 if it looks whole, as 0x11b does with its 1 above the bytes. */
    static int possibleWidth(PolynomialReader.Result value) {
        int degree = value.polynomial().degree();
        boolean whole = degree % 8 == 0
                && value.width() <= degree + 4
                && value.polynomial().decimal().testBit(0)
                && !value.doubts().contains(Doubt.IMPLIED_BIT);
        return whole || degree < 0 || value.width() > Polynomial.MAX_DEGREE ? 0 : value.width();
    }

    /**
     * The width of the register that a value likely is, or 0: the hint from its label is above its degree, it fills an integer of
     * 16, 32 or 64 bits, it starts with a 0, or it has no constant term.
     */
    static int likelyWidth(PolynomialReader.Result value, int hint) {
        int width = value.width();
        int degree = value.polynomial().degree();
        if (width == 0 || hint == degree || degree < 0) {
            return 0;
        }
        if (hint > degree && hint <= width) {
            return hint;
        }
        boolean likely = width == 16
                || width == 32
                || width == 64
                || degree < width - 4
                || !value.polynomial().decimal().testBit(0);
        return (likely && width > 4) || value.doubts().contains(Doubt.IMPLIED_BIT) ? possibleWidth(value) : 0;
    }

    /** What the value is in each notation with an implied bit, by its flags; nothing for a width of 0. */
    static Map<String, Polynomial> readings(Polynomial written, int width) {
        Map<String, Polynomial> readings = new LinkedHashMap<>();
        if (width > written.degree() && width > 0) {
            readings.put("--read-as normal --width " + width, normal(written, width));
            readings.put("--read-as reversed --width " + width, reversed(written, width));
            readings.put(
                    "--read-as koopman",
                    Polynomial.of(
                            written.field(), written.decimal().shiftLeft(1).setBit(0)));
        }
        return readings;
    }

    static Polynomial normal(Polynomial written, int width) {
        return Polynomial.of(written.field(), written.decimal().setBit(width));
    }

    static Polynomial reversed(Polynomial written, int width) {
        return Notation.REVERSED.parse(written.field(), "0x" + written.decimal().toString(16), width);
    }
}
