package io.gfsieve.spi;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.ServiceLoader;

/**
 * A way to write lists of polynomials. Implementations are found by {@link ServiceLoader}, so they need a public
 * constructor without arguments. Implement {@link CheckFormat}, {@link FieldFormat}, {@link MapFormat} or
 * {@link CalcFormat} to write those documents too.
 */
public interface Format {
    /** The name that selects it: letters, digits, dots, hyphens and underscores. */
    String name();

    /** One line for the table of formats. */
    String description();

    /** The file extensions, without a dot, that select it when no format is named. */
    default List<String> extensions() {
        return List.of();
    }

    /** The key of each option that it takes, with a line of help. Other keys are refused before it is called. */
    default Map<String, String> options() {
        return Map.of();
    }

    /**
     * Begins a list, writing any header.
     *
     * @throws IllegalArgumentException if an option's value is bad, or the format cannot show this listing
     */
    ListingWriter openListing(Listing listing, Output output) throws IOException;
}
