package io.gfsieve.spi;

import io.gfsieve.Field;
import java.io.IOException;

/** A format that can also write the results of checking polynomials. */
public interface CheckFormat extends Format {
    /**
     * Begins the results for polynomials over a field.
     *
     * @throws IllegalArgumentException if an option's value is bad
     */
    CheckWriter openChecks(Field field, Output output) throws IOException;
}
