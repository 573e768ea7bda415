package io.gfsieve.spi;

import io.gfsieve.Effort;
import io.gfsieve.Field;
import io.gfsieve.Polynomial;
import io.gfsieve.UndecidedException;
import io.gfsieve.internal.integers.SplitMix64;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.IntToLongFunction;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The field that a modulus defines, with the tables and test vectors that were asked for. Immutable. */
public final class FieldFixture {
    /** Past this, a table is better computed than stored. */
    static final int MAX_ENTRIES = 1 << 20;

    /** A table of a field's arithmetic. Logarithms are to the base of the least generator. */
    public enum Table {
        /** Each element's multiplicative inverse, with 0 for 0. */
        INVERSE,
        /** Each element's logarithm, with -1 for 0, which has none. */
        LOG,
        /** The generator's powers, from the 0th to the last before they repeat. */
        EXP,
        /** Sums, with a row for each first operand. */
        ADD,
        /** Products, with a row for each first operand. */
        MUL;

        /** Whether it has a row for each element, not one row in all. */
        public boolean hasTwoOperands() {
            return this == ADD || this == MUL;
        }

        /**
         * Refuses a field for which this table would have more than 2^20 entries.
         *
         * @throws IllegalArgumentException with the limit
         */
        public void requireRoom(BigInteger order) {
            int largest = hasTwoOperands() ? (int) Math.sqrt(MAX_ENTRIES) : MAX_ENTRIES;
            if (order.compareTo(BigInteger.valueOf(largest)) > 0) {
                throw new IllegalArgumentException("the " + this + " table is too big: the limit is a field of "
                        + largest + " elements; test vectors have no such limit");
            }
        }

        /** The name in lower case, as the command line spells it. */
        @Override
        public String toString() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    private final Polynomial modulus;
    private final Field field;
    private final @Nullable BigInteger generator;
    private final Set<Table> tables;
    private final int vectorCount;
    private final long seed;

    /** The generator's powers, which two tables need. They are computed at their first use. */
    private volatile int @Nullable [] powers;

    private FieldFixture(Field field, @Nullable BigInteger generator, Set<Table> tables, int vectorCount, long seed) {
        this.modulus = field.modulus().orElseThrow();
        this.field = field;
        this.generator = generator;
        this.tables = Collections.unmodifiableSet(tables);
        this.vectorCount = vectorCount;
        this.seed = seed;
    }

    /**
     * The field of this modulus, with no tables or vectors yet. The effort goes into finding its generator.
     *
     * @throws IllegalArgumentException if the modulus is not irreducible
     */
    public static FieldFixture of(Polynomial modulus, Effort effort) {
        Field field = Field.of(modulus);
        try {
            return new FieldFixture(field, field.generator(effort), Set.of(), 0, 0);
        } catch (UndecidedException e) {
            return new FieldFixture(field, null, Set.of(), 0, 0);
        }
    }

    /**
     * The same fixture with these tables.
     *
     * @throws IllegalArgumentException if one would have more than 2^20 entries
     */
    public FieldFixture withTables(Collection<Table> chosen) {
        chosen.forEach(table -> table.requireRoom(field.order()));
        return new FieldFixture(field, generator, new TreeSet<>(chosen), vectorCount, seed);
    }

    /** The same fixture with this many test vectors. The first nine pair 0, 1 and the largest element in every way. */
    public FieldFixture withVectors(int count, long randomSeed) {
        if (count < 0) {
            throw new IllegalArgumentException("the number of vectors cannot be negative, as " + count + " is");
        }
        return new FieldFixture(field, generator, tables, count, randomSeed);
    }

    /** The modulus. Its own field is that of the coefficients. */
    public Polynomial modulus() {
        return modulus;
    }

    /** The field that the modulus defines. */
    public Field field() {
        return field;
    }

    /** The least generator; empty if the effort did not suffice to factor the number of non-zero elements. */
    public Optional<BigInteger> generator() {
        return Optional.ofNullable(generator);
    }

    /** The tables that were asked for, in the order of their declaration. */
    public Set<Table> tables() {
        return tables;
    }

    /**
     * Computes the rows of one of the {@link #tables()}. The logarithm of 0, which has none, is given as -1.
     *
     * @throws IllegalArgumentException if it is not among them
     */
    public int[][] rows(Table table) {
        if (!tables.contains(table)) {
            throw new IllegalArgumentException("the " + table + " table was not asked for");
        }
        int[][] rows = new int[table.hasTwoOperands() ? field.order().intValueExact() : 1][];
        Arrays.setAll(rows, a -> switch (table) {
            case INVERSE -> row(b -> b == 0 ? 0 : field.inverse(b));
            case LOG -> logarithms();
            case EXP -> powers().clone();
            case ADD -> row(b -> field.add(a, b));
            case MUL -> row(b -> field.multiply(a, b));
        });
        return rows;
    }

    private int[] row(IntToLongFunction entry) {
        int[] row = new int[field.order().intValueExact()];
        Arrays.setAll(row, b -> (int) entry.applyAsLong(b));
        return row;
    }

    private int[] powers() {
        int[] known = powers;
        if (known == null) {
            long base = generator().orElseThrow().longValueExact();
            known = new int[field.order().intValueExact() - 1];
            known[0] = 1;
            for (int i = 1; i < known.length; i++) {
                known[i] = (int) field.multiply(base, known[i - 1]);
            }
            powers = known;
        }
        return known;
    }

    private int[] logarithms() {
        int[] exp = powers();
        int[] logarithms = new int[exp.length + 1];
        logarithms[0] = -1;
        for (int i = 0; i < exp.length; i++) {
            logarithms[exp[i]] = i;
        }
        return logarithms;
    }

    /** The seed of the test vectors. */
    public long seed() {
        return seed;
    }

    /** The test vectors, made as they are read. The same seed always gives the same ones. */
    public Iterable<TestVector> vectors() {
        return () -> {
            RandomGenerator random = new SplitMix64(seed);
            return IntStream.range(0, vectorCount)
                    .mapToObj(index -> TestVector.draw(field, index, random))
                    .iterator();
        };
    }
}
