package io.gfsieve.spi;

import java.io.IOException;

/** A format that can also write the values of expressions. */
public interface CalcFormat extends Format {
    /**
     * Writes the whole document.
     *
     * @throws IllegalArgumentException if an option's value is bad, or the format cannot show this fixture
     */
    void writeCalc(CalcFixture fixture, Output output) throws IOException;
}
