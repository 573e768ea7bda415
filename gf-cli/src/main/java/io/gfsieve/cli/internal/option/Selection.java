package io.gfsieve.cli.internal.option;

import io.gfsieve.Field;
import io.gfsieve.cli.internal.output.QueryProgress;
import io.gfsieve.cli.internal.output.Session;
import io.gfsieve.internal.integers.Radix;
import io.gfsieve.sieve.Irreducibles;
import io.gfsieve.sieve.Leading;
import io.gfsieve.sieve.Method;
import io.gfsieve.sieve.internal.access.Queries;
import io.gfsieve.sieve.internal.query.ProgressListener;
import io.gfsieve.sieve.internal.query.Query;
import io.gfsieve.sieve.internal.run.Execution;
import java.math.BigInteger;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;

/** The options that choose polynomials, and the query that they make. */
public final class Selection {
    /** Past this many bits, merely writing a candidate down takes seconds. */
    public static final int HUGE_BITS = 1 << 22;

    private Selection() {}

    /** The options that {@code find} shares with {@code list} and {@code count}. */
    public static void defineFilters(Syntax syntax) {
        syntax.option("--from", "N", "The least decimal equivalent: 283, 0x11b, 1e9, 2^62+2^20.")
                .option("--to", "N", "The greatest decimal equivalent.")
                .option("--skip", "N", "Leave out the first N results.")
                .flag("--primitive", "Only primitive polynomials.")
                .flag("--normal", "Only normal polynomials, whose roots form a basis.")
                .option("--terms", "N|min", "Only those with N non-zero terms, or the fewest that occur in the degree.")
                .option("--threads", "N", "Default: all cores. The output never depends on it.")
                .flag("--progress", "Report progress even when standard error is no terminal.");
        EffortOptions.define(syntax);
    }

    public static void define(Syntax syntax) {
        syntax.option("--limit", "N", "Only the first N.")
                .flag("--reverse", "Descending order.")
                .choice(
                        "--leading",
                        "WHICH",
                        List.of(Leading.values()),
                        "The leading coefficients: monic (default), non-monic or all.")
                .option(
                        "--blocks",
                        "B",
                        "Stop after block B, which leaves the polynomials with no factor of degree B or less.")
                .flag("--reducible", "The polynomials that are struck, instead of those that are left.")
                .option(
                        "--shard",
                        "I/N",
                        "Cut the candidates into N consecutive parts, numbered from 1, and take part I.")
                .choice(
                        "--method",
                        "METHOD",
                        List.of(Method.values()),
                        "auto (default), paper (exactly as the paper gives it), sieve (the fast sieve) or test (each candidate on its own).");
        defineFilters(syntax);
    }

    public static Irreducibles query(Subject subject, Arguments arguments) {
        Irreducibles query = subject.query()
                .leading(arguments.choice("--leading", List.of(Leading.values())))
                .method(arguments.choice("--method", List.of(Method.values())))
                .effort(EffortOptions.effort(arguments));
        query = arguments.has("--from") ? query.from(arguments.integer("--from")) : query;
        query = arguments.has("--to") ? query.to(arguments.integer("--to")) : query;
        query = arguments.has("--skip") ? query.skip(arguments.number("--skip", 0, Long.MAX_VALUE)) : query;
        query = arguments.has("--limit") ? query.limit(arguments.number("--limit", 0, Long.MAX_VALUE)) : query;
        query = arguments.has("--blocks") ? query.blocks(arguments.count("--blocks", 0)) : query;
        query = arguments.has("--threads") ? query.threads(arguments.count("--threads", 1)) : query;
        query = arguments.has("--reverse") ? query.reverse() : query;
        query = arguments.has("--reducible") ? query.reducible() : query;
        query = arguments.has("--primitive") ? query.primitive() : query;
        query = arguments.has("--normal") ? query.normal() : query;
        if (arguments.has("--terms")) {
            query = arguments.text("--terms").equals("min")
                    ? query.fewestTerms()
                    : query.terms(arguments.count("--terms", 1));
        }
        return arguments.has("--shard") ? shard(query, arguments.text("--shard")) : query;
    }

    /**
     * Runs some work on a query, shows its progress, and lets Ctrl-C stop it.
     *
     * @param printsMeanwhile whether results go to standard output as the work goes on
     */
    public static <T> T watched(
            Irreducibles query,
            Arguments arguments,
            Session session,
            boolean printsMeanwhile,
            Function<Execution, T> work) {
        Query asked = Queries.of(query);
        warnIfHuge(asked.field(), asked.minDegree(), session);
        return withProgress(query, arguments, session, printsMeanwhile, () -> "", work);
    }

    public static void warnIfHuge(Field field, int degree, Session session) {
        long bits = (long) (degree * Radix.log2(field.order()));
        if (bits > HUGE_BITS) {
            session.warn("a polynomial of degree " + degree + " over this field has " + bits
                    + " bits, so even the first result may take longer than you can wait");
        }
    }

    /**
     * The same for work that need not make any polynomial.
     *
     * @param formula says which step of a formula is being worked out; empty while candidates are looked at
     */
    public static <T> T withProgress(
            Irreducibles query,
            Arguments arguments,
            Session session,
            boolean printsMeanwhile,
            Supplier<String> formula,
            Function<Execution, T> work) {
        long limit = Queries.of(query).limit().orElse(0);
        try (QueryProgress progress =
                new QueryProgress(session, printsMeanwhile, arguments.has("--progress"), limit, formula)) {
            Execution execution = new Execution(Queries.of(query.onProgress(progress)));
            return work.apply(execution.with(draft -> {
                draft.listener = withSkips(draft.listener, progress);
                draft.notices = notice -> progress.warn(advised(notice));
            }));
        }
    }

    /** A notice of a search that is going badly, with the way out. */
    public static String advised(String notice) {
        return notice + "; find --by any and --by random pass over such stretches";
    }

    private static ProgressListener withSkips(ProgressListener reports, QueryProgress progress) {
        return new ProgressListener() {
            @Override
            public void report(int degree, BigInteger examined, BigInteger candidates, long found) {
                reports.report(degree, examined, candidates, found);
            }

            @Override
            public void skipped(long done, long all) {
                progress.skipped(done, all);
            }
        };
    }

    private static Irreducibles shard(Irreducibles query, String text) {
        String[] parts = text.split("/", -1);
        if (parts.length != 2) {
            throw new IllegalArgumentException("--shard '" + text + "' is not of the form I/N, such as 3/16");
        }
        long count = Arguments.number("--shard's N", parts[1], 1, Long.MAX_VALUE);
        return query.shard(Arguments.number("--shard's I", parts[0], 1, count), count);
    }
}
