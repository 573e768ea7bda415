package io.gfsieve.cli.sweep;

import io.gfsieve.sieve.Irreducibles;
import io.gfsieve.sieve.internal.access.Queries;
import io.gfsieve.sieve.internal.engine.Offer;
import io.gfsieve.sieve.internal.engine.Sizes;
import io.gfsieve.sieve.internal.plan.Chooser;
import io.gfsieve.sieve.internal.plan.MemoryBudget;
import io.gfsieve.sieve.internal.plan.Planner;
import io.gfsieve.sieve.internal.run.Execution;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.IntStream;

/** Answers a query by an engine that is named, whether or not it is the cheapest. */
final class Engines {
    /** Chunks of a size that leaves even a short query to be offered to every engine. */
    private static final Sizes SHORT = new Sizes(1 << 10, 1 << 8, 1 << 10);

    private Engines() {}

    /** The list by each engine whose own price for it is within so many seconds. */
    static Map<String, List<BigInteger>> lists(Irreducibles query, double seconds) {
        Set<String> names = new TreeSet<>();
        Chooser noting = (offers, delay) -> {
            offers.stream().filter(offer -> offer.total() < seconds * 1e9).forEach(offer -> names.add(offer.name()));
            return offers.get(0);
        };
        Map<String, List<BigInteger>> lists = new TreeMap<>(Map.of("tests", list(query, SHORT, noting)));
        names.forEach(name -> lists.computeIfAbsent(name, unused -> list(query, SHORT, named(name))));
        return lists;
    }

    static List<BigInteger> list(Irreducibles query, Sizes sizes, Chooser chooser) {
        List<BigInteger> list = new ArrayList<>();
        new Execution(Queries.of(query), new Planner(sizes, chooser, new MemoryBudget(Long.MAX_VALUE)))
                .list(batch -> IntStream.range(0, batch.size())
                        .forEach(i -> list.add(batch.get(i).decimal())));
        return list;
    }

    /** That engine's cheapest offer, or with a name such as {@code segments to 5} the one that stops at that block. */
    static Chooser named(String name) {
        return (offers, delay) -> offers.stream()
                .filter(offer -> name.equals(offer.name()) || name.equals(offer.name() + " to " + offer.depth()))
                .min(Comparator.comparingDouble(Offer::total))
                .orElseThrow(() -> new AssertionError(name + " is not among "
                        + offers.stream().map(Offer::name).distinct().toList()));
    }
}
