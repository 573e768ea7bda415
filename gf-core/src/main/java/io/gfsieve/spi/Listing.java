package io.gfsieve.spi;

import io.gfsieve.Field;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;

/** What a list holds: everything that shaped it, and nothing that differs from run to run. Immutable. */
public final class Listing {
    private final Field field;
    private final int minDegree;
    private final int maxDegree;
    private final String selects;
    private final Map<String, String> filters;

    private Listing(Field field, int minDegree, int maxDegree, String selects, Map<String, String> filters) {
        this.field = field;
        this.minDegree = minDegree;
        this.maxDegree = maxDegree;
        this.selects = selects;
        this.filters = Collections.unmodifiableMap(filters);
    }

    /** A listing with no filters. */
    public static Listing of(Field field, int minDegree, int maxDegree, String selects) {
        return new Listing(field, minDegree, maxDegree, selects, Map.of());
    }

    /** This listing with one more filter. */
    public Listing withFilter(String name, String value) {
        Map<String, String> more = new LinkedHashMap<>(filters);
        more.put(name, value);
        return new Listing(field, minDegree, maxDegree, selects, more);
    }

    /** The field of the coefficients. */
    public Field field() {
        return field;
    }

    /** The lowest degree asked for. */
    public int minDegree() {
        return minDegree;
    }

    /** The highest degree asked for. */
    public int maxDegree() {
        return maxDegree;
    }

    /**
     * What the polynomials are: {@code irreducible}, {@code primitive} or {@code reducible}; or, when the sieve stops
     * before the last block, {@code survivors} or {@code struck}.
     */
    public String selects() {
        return selects;
    }

    /** The filters that differ from their defaults, named and valued as on the command line, in a fixed order. */
    public Map<String, String> filters() {
        return filters;
    }
}
