package io.gfsieve.internal.access;

import io.gfsieve.Effort;
import io.gfsieve.Field;
import io.gfsieve.internal.integers.GroupOrders;
import io.gfsieve.internal.ring.Ring;

/** What is behind the public values, for the other modules. */
public final class Internals {
    private static final Accessor RING = new Accessor(Field.class, "ring", method -> method.setAccessible(true));

    private static final Accessor ORDERS = new Accessor(Effort.class, "orders", method -> method.setAccessible(true));

    private Internals() {}

    /** The polynomials over a field, with the tables that the field has already built. */
    public static Ring<?> ring(Field field) {
        return (Ring<?>) RING.call(field);
    }

    /** The most threads that an effort may use. */
    public static int threads(Effort effort) {
        return ((GroupOrders) ORDERS.call(effort)).threads();
    }
}
