package io.gfsieve.spi;

import io.gfsieve.Field;
import io.gfsieve.FieldMap;
import io.gfsieve.Polynomial;
import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The maps between the fields that two moduli define, as far as they were asked for. Immutable. */
public final class MapFixture {
    private final Field from;
    private final Field to;
    private final boolean all;
    private final boolean tables;
    private volatile @Nullable List<FieldMap> maps;

    private MapFixture(Field from, Field to, boolean all, boolean tables) {
        this.from = from;
        this.to = to;
        this.all = all;
        this.tables = tables;
    }

    /**
     * The {@linkplain FieldMap#of first map}, without tables. The second modulus is over the same field as the first, or
     * over an extension of that field by one modulus.
     *
     * @throws IllegalArgumentException if it is not, or if a modulus is not irreducible
     */
    public static MapFixture of(Polynomial from, Polynomial to) {
        Field base = from.field();
        if (!to.field().equals(base)
                && to.field()
                        .modulus()
                        .filter(over -> over.field().equals(base))
                        .isEmpty()) {
            throw new IllegalArgumentException("the modulus " + to + " must be over the same field as " + from
                    + ", or over an extension of that field by one modulus");
        }
        return new MapFixture(Field.of(from), Field.of(to), false, false);
    }

    /** The same fixture with {@linkplain FieldMap#all every map}. */
    public MapFixture withAll() {
        return new MapFixture(from, to, true, tables);
    }

    /**
     * The same fixture with tables.
     *
     * @throws IllegalArgumentException if the source has more than 2^20 elements
     */
    public MapFixture withTables() {
        if (from.order().compareTo(BigInteger.valueOf(FieldFixture.MAX_ENTRIES)) > 0) {
            throw new IllegalArgumentException("a table of " + from + " is too big: the limit is a field of "
                    + FieldFixture.MAX_ENTRIES + " elements; the matrix has no such limit");
        }
        return new MapFixture(from, to, all, true);
    }

    /** The source's modulus. The maps are linear over its field of coefficients. */
    public Polynomial from() {
        return from.modulus().orElseThrow();
    }

    /** The target's modulus. */
    public Polynomial to() {
        return to.modulus().orElseThrow();
    }

    /** Where the target is a tower, the modulus of the field that {@link #to()} is over. */
    public Optional<Polynomial> over() {
        return to().field().equals(from().field())
                ? Optional.empty()
                : to().field().modulus();
    }

    /**
     * The first map, or all of them. They are computed at the first call.
     *
     * @throws IllegalArgumentException if the source's degree does not divide the target's
     */
    public List<FieldMap> maps() {
        List<FieldMap> known = maps;
        if (known == null) {
            known = all ? FieldMap.all(from, to) : List.of(FieldMap.of(from, to));
            maps = known;
        }
        return known;
    }

    /** Whether every map was asked for. */
    public boolean hasAll() {
        return all;
    }

    /** Whether to write the image of every element, under each map and its inverse. */
    public boolean hasTables() {
        return tables;
    }
}
