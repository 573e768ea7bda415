package io.gfsieve.internal.access;

import io.gfsieve.Batch;
import io.gfsieve.Effort;
import io.gfsieve.Field;
import io.gfsieve.Polynomial;
import io.gfsieve.internal.field.FiniteField;
import io.gfsieve.internal.integers.MarkedNumbers;
import io.gfsieve.internal.ring.Ring;
import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/**
 * What is behind the public values, for the project's other packages. A public method would be API for good, so a
 * package-private class beside those values implements {@link Bridge} instead.
 *
 * <p>{@code Field} and {@code Effort} each register the bridge as they are initialised. Every method here is given one
 * of those, or a batch, which holds a field, so the bridge is always there. This class must have no static initialiser:
 * one that waited for theirs could deadlock two threads.
 */
public final class Internals {
    /** The package-private members that the methods of the same names reach. */
    public interface Bridge {
        FiniteField arithmetic(Field field);

        Ring<?> ring(Field field);

        Field lettered(Polynomial modulus, @Nullable String letter);

        int threads(Effort effort);

        Batch batch(Field field, BigInteger base, long[] offsets, int size);

        BigInteger base(Batch batch);

        long[] offsets(Batch batch);

        boolean hasOffsets(Batch batch);

        Batch markedBatch(Field field, int degree, MarkedNumbers marks, long[] room, int size);

        @Nullable
        MarkedNumbers marks(Batch batch);
    }

    @SuppressWarnings("NullAway.Init")
    private static volatile Bridge bridge;

    private Internals() {}

    public static void register(Bridge implementation) {
        bridge = implementation;
    }

    /** A field's arithmetic. Unlike {@link #ring}, it builds no table. */
    static FiniteField arithmetic(Field field) {
        return bridge.arithmetic(field);
    }

    /** The polynomials over a field, with the tables that the field has already built. */
    public static Ring<?> ring(Field field) {
        return bridge.ring(field);
    }

    /** The field of a modulus, in whose texts a letter stands for that modulus's root. */
    public static Field lettered(Polynomial modulus, @Nullable String letter) {
        return bridge.lettered(modulus, letter);
    }

    /** The most threads that an effort may use. */
    public static int threads(Effort effort) {
        return bridge.threads(effort);
    }

    /**
     * The base plus each of the first {@code size} offsets, which rise or fall. Decimal equivalents of any size are so
     * listed without an object for each. The array is kept, and may be changed.
     */
    public static Batch batch(Field field, BigInteger base, long[] offsets, int size) {
        return bridge.batch(field, base, offsets, size);
    }

    /** What a batch adds to each of its offsets. */
    public static BigInteger base(Batch batch) {
        return bridge.base(batch);
    }

    /** False if a batch holds its polynomials as objects. */
    public static boolean hasOffsets(Batch batch) {
        return bridge.hasOffsets(batch);
    }

    /** At least as many as the batch has polynomials, if it has offsets. */
    public static long[] offsets(Batch batch) {
        return bridge.offsets(batch);
    }

    /** The next so many marked numbers as decimal equivalents. The batch keeps the reader, and fills the array if it must. */
    public static Batch markedBatch(Field field, int degree, MarkedNumbers marks, long[] room, int size) {
        return bridge.markedBatch(field, degree, marks, room, size);
    }

    /** A new reader of a batch's offsets, if they are still bits of a bitmap. */
    public static @Nullable MarkedNumbers marks(Batch batch) {
        return bridge.marks(batch);
    }
}
