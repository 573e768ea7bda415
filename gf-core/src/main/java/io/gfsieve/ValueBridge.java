package io.gfsieve;

import io.gfsieve.internal.access.Internals;
import io.gfsieve.internal.field.FiniteField;
import io.gfsieve.internal.field.Root;
import io.gfsieve.internal.integers.MarkedNumbers;
import io.gfsieve.internal.ring.Ring;
import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/** Hands this package's hidden members to {@link Internals}. */
final class ValueBridge implements Internals.Bridge {
    static void register() {
        Internals.register(new ValueBridge());
    }

    @Override
    public FiniteField arithmetic(Field field) {
        return field.arithmetic();
    }

    @Override
    public Ring<?> ring(Field field) {
        return field.ring();
    }

    @Override
    public Field lettered(Polynomial modulus, @Nullable String letter) {
        return Field.defined(modulus, new Root(letter, false));
    }

    @Override
    public int threads(Effort effort) {
        return effort.orders().threads();
    }

    @Override
    public Batch batch(Field field, BigInteger base, long[] offsets, int size) {
        return Batch.ofOffsets(field, base, offsets, size);
    }

    @Override
    public BigInteger base(Batch batch) {
        return batch.base;
    }

    @Override
    public long[] offsets(Batch batch) {
        return batch.longs();
    }

    @Override
    public boolean hasOffsets(Batch batch) {
        return batch.hasLongs();
    }

    @Override
    public Batch markedBatch(Field field, int degree, MarkedNumbers marks, long[] room, int size) {
        return new Batch(field, degree, marks, room, size);
    }

    @Override
    public @Nullable MarkedNumbers marks(Batch batch) {
        return batch.marks();
    }
}
