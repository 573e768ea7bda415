package io.gfsieve.sieve.internal.sieve;

import io.gfsieve.internal.integers.Deadline;
import java.math.BigInteger;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;

/**
 * Sieves one page of each of the {@link Orbits}, keeps it, and carries its survivors to the others. Only about one
 * candidate in n survives, so that is far less work than striking the rest. Each survivor is still found as a bit in its
 * own place.
 */
public final class OrbitSieve implements BlockSieve {
    /** The survivors of a page that has been sieved. */
    interface Source {
        /** Sets the bits of the page that a route leads to, in a bitmap that is clear from {@code to} on. */
        void carry(Orbits.Route route, Bits target, int to);
    }

    private final Orbits orbits;
    private final int page;
    private final Function<Long, Source> sieved;
    private final Map<Long, Source> sources = new ConcurrentHashMap<>();

    /** The orbits must be usable. */
    public OrbitSieve(Orbits orbits, BlockSieve sieve) {
        this.orbits = orbits;
        this.page = (int) orbits.page();
        Function<Long, Bits> sieving = first -> sieve.survivors(BigInteger.valueOf(first), page);
        if (orbits.scales()) {
            SpreadDigits digits = new SpreadDigits(orbits.field().characteristic(), (int) orbits.row());
            sieved = first -> new ListSource(orbits, digits, sieving.apply(first));
        } else {
            sieved = first -> new RowSource(orbits, sieving.apply(first));
        }
    }

    @Override
    public Bits survivors(BigInteger from, int length) {
        long first = from.longValueExact();
        int skip = (int) (first % page);
        Bits bits = new Bits(((skip + length - 1) / page + 1) * page);
        for (int to = 0; to < bits.length(); to += page) {
            Deadline.poll();
            Orbits.Route route = orbits.routeTo(first - skip + to);
            sources.computeIfAbsent(route.source(), sieved).carry(route, bits, to);
        }
        return bits.slice(skip, length);
    }
}
