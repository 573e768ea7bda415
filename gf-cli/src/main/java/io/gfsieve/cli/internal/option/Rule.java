package io.gfsieve.cli.internal.option;

import io.gfsieve.Polynomial;
import io.gfsieve.cli.internal.output.Session;
import io.gfsieve.internal.integers.SplitMix64;
import io.gfsieve.sieve.Irreducibles;
import io.gfsieve.sieve.internal.query.Query;
import io.gfsieve.sieve.internal.run.Execution;
import io.gfsieve.sieve.internal.run.Searches;
import java.security.SecureRandom;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalLong;

/** The values of {@code --by}: the ways to pick one polynomial. */
public enum Rule {
    FIRST("--seed"),
    LAST("--seed"),
    SPARSE("--seed", "--terms"),
    ANY("--seed", "--skip"),
    RANDOM("--skip"),
    CONWAY("--seed", "--terms", "--from", "--to", "--skip", "--normal");

    @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable
    private final List<String> conflicts;

    Rule(String... conflicts) {
        this.conflicts = List.of(conflicts);
    }

    public static void define(Syntax syntax) {
        syntax.choice(
                "--by",
                "RULE",
                List.of(values()),
                "first (default), last, sparse (fewest terms, then least), any (the quickest), random (uniform) or conway.");
    }

    public static Rule of(Arguments arguments) {
        return arguments.choice("--by", List.of(values()));
    }

    /** Refuses the options of {@code find} that this rule would have to ignore. */
    public void refuseConflicts(Arguments arguments) {
        for (String option : conflicts) {
            if (arguments.has(option)) {
                throw new IllegalArgumentException(option + " does not go with --by " + this);
            }
        }
    }

    /** Picks from a query of one degree, with its progress shown. Without a seed, a random choice is a secure one. */
    public Optional<Polynomial> pick(Irreducibles query, OptionalLong seed, Arguments arguments, Session session) {
        // The limit tells the progress bar that this is a search.
        return Selection.watched(
                query.limit(1), arguments, session, false, search -> pick(search, seed, new ConwayOption(arguments)));
    }

    /** The same for a search that its caller watches. */
    public Optional<Polynomial> pick(Execution search, OptionalLong seed, ConwayOption conway) {
        Query query = search.query();
        return switch (this) {
            case FIRST -> search.first();
            case LAST -> search.with(draft -> draft.reverse = true).first();
            case SPARSE -> new Searches(search).sparsest();
            case ANY -> new Searches(search).any();
            case CONWAY -> Optional.of(conway.polynomial(query.field(), query.minDegree()));
            // Nobody else draws on this generator, so the threads may draw ahead.
            case RANDOM ->
                new Searches(search.with(all -> all.limit = OptionalLong.empty()))
                        .random(seed.isPresent() ? new SplitMix64(seed.getAsLong()) : new SecureRandom(), true);
        };
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
