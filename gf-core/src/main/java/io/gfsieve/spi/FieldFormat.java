package io.gfsieve.spi;

import java.io.IOException;

/** A format that can also write a field's tables and test vectors. */
public interface FieldFormat extends Format {
    /**
     * Writes the whole document.
     *
     * @throws IllegalArgumentException if an option's value is bad, or the format cannot show this fixture
     */
    void writeField(FieldFixture fixture, Output output) throws IOException;
}
