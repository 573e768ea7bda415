package io.gfsieve.sieve;

import io.gfsieve.sieve.internal.query.Query;
import io.gfsieve.sieve.internal.query.Shard;
import io.gfsieve.sieve.internal.query.Terms;
import io.gfsieve.spi.Listing;

/** Describes a query to a format. */
final class Listings {
    private Listings() {}

    static Listing of(Query query) {
        Listing listing = Listing.of(query.field(), query.minDegree(), query.maxDegree(), selects(query));
        if (query.from().isPresent()) {
            listing = listing.withFilter("from", query.from().get());
        }
        if (query.to().isPresent()) {
            listing = listing.withFilter("to", query.to().get());
        }
        listing = query.skip() > 0 ? listing.withFilter("skip", query.skip()) : listing;
        if (query.limit().isPresent()) {
            listing = listing.withFilter("limit", query.limit().getAsLong());
        }
        listing = query.reverse() ? listing.withFilter("reverse", true) : listing;
        listing = query.wantsNonMonic() ? listing.withFilter("leading", query.leading()) : listing;
        if (query.blocks().isPresent()) {
            listing = listing.withFilter("blocks", query.blocks().getAsInt());
        }
        Terms terms = query.terms();
        if (!terms.isAny()) {
            listing = listing.withFilter(
                    "terms", terms.fewest() ? "min" : "" + terms.count().getAsInt());
        }
        Shard shard = query.shard();
        listing = shard.isWhole() ? listing : listing.withFilter("shard", shard.index() + "/" + shard.count());
        return query.normal() ? listing.withFilter("normal", true) : listing;
    }

    private static String selects(Query query) {
        boolean partial = query.lastBlock(query.maxDegree()) < query.maxDegree() / 2;
        if (query.reducible()) {
            return partial ? "struck" : "reducible";
        }
        return query.primitive() ? "primitive" : partial ? "survivors" : "irreducible";
    }

    /** Such as {@code primitive polynomials of degree 8 over GF(2), limit 3}. */
    static String inWords(Query query) {
        String kind = selects(query);
        StringBuilder words = new StringBuilder(kind.equals("survivors") ? kind : kind + " polynomials");
        words.append(" of degree ").append(query.minDegree());
        if (query.maxDegree() > query.minDegree()) {
            words.append(" to ").append(query.maxDegree());
        }
        words.append(" over ").append(query.field());
        of(query)
                .filterValues()
                .forEach((name, value) ->
                        words.append(", ").append(name).append(value instanceof Boolean ? "" : " " + value));
        return words.toString();
    }
}
