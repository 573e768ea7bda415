package io.gfsieve.spi;

import io.gfsieve.Batch;
import io.gfsieve.Polynomial;
import java.io.IOException;

/** Receives a list's polynomials in order, on one thread. Only {@link #write(Polynomial)} is required. */
@FunctionalInterface
public interface ListingWriter {
    /** Writes one polynomial. */
    void write(Polynomial polynomial) throws IOException;

    /** Writes the next polynomials. Override it to read their {@linkplain Batch#getLong longs}, for speed. */
    default void write(Batch batch) throws IOException {
        for (int i = 0; i < batch.size(); i++) {
            write(batch.get(i));
        }
    }

    /** Ends the list and empties any buffer of the writer's own. It is not called when the run fails. */
    default void finish(long count) throws IOException {}
}
