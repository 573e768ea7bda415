package io.gfsieve.sieve.internal.plan;

import io.gfsieve.sieve.internal.engine.Footprint;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.WeakHashMap;
import org.jspecify.annotations.Nullable;

/**
 * The memory that all running queries share. Tables that several of them use are counted once. A stream that waits for its
 * reader parks its engine here, and loses it if a query that is running wants the room.
 */
public final class MemoryBudget {
    /** The other half is for the results, and for the program around. */
    public static final MemoryBudget OF_HEAP =
            new MemoryBudget(Runtime.getRuntime().maxMemory() / 2);

    private final long capacity;

    /** A stream may be dropped without being closed, and its lease then ends when it is collected. */
    private final Set<Lease> leases = Collections.newSetFromMap(new WeakHashMap<>());

    public MemoryBudget(long bytes) {
        this.capacity = bytes;
    }

    /** Whether it fits beside all that is held. */
    synchronized boolean hasRoomFor(Footprint wanted) {
        return fits(wanted, true);
    }

    /** Whether it fits once the parked engines are dropped. */
    synchronized boolean canMakeRoomFor(Footprint wanted) {
        return fits(wanted, false);
    }

    private boolean fits(Footprint wanted, boolean besideParked) {
        Set<List<Object>> tables = new HashSet<>(List.of(wanted.tables()));
        double bytes = wanted.sharedBytes() + wanted.ownBytes();
        for (Lease lease : leases) {
            if (besideParked || lease.parked == null) {
                bytes += lease.footprint.ownBytes()
                        + (tables.add(lease.footprint.tables()) ? lease.footprint.sharedBytes() : 0);
            }
        }
        return bytes <= capacity;
    }

    /** Takes the room, and drops as many parked engines as that needs. */
    synchronized Lease lease(Footprint footprint) {
        if (!hasRoomFor(footprint)) {
            for (Lease other : new ArrayList<>(leases)) {
                if (other.parked != null && !hasRoomFor(footprint)) {
                    other.end();
                }
            }
        }
        Lease lease = new Lease(footprint);
        leases.add(lease);
        return lease;
    }

    /** One engine's share. */
    final class Lease {
        private final Footprint footprint;
        private Stages.@Nullable Stage parked;

        private Lease(Footprint footprint) {
            this.footprint = footprint;
        }

        /** The caller must keep no reference to the stage, so that dropping it frees its memory. */
        void park(Stages.Stage stage) {
            synchronized (MemoryBudget.this) {
                parked = stage;
            }
        }

        /** What was parked, or null if it has been dropped. */
        Stages.@Nullable Stage unpark() {
            synchronized (MemoryBudget.this) {
                Stages.Stage stage = parked;
                parked = null;
                return stage;
            }
        }

        void end() {
            synchronized (MemoryBudget.this) {
                parked = null;
                leases.remove(this);
            }
        }
    }
}
