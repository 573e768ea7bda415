package io.gfsieve.cli.internal.command;

import io.gfsieve.Batch;
import io.gfsieve.Polynomial;
import io.gfsieve.UndecidedException;
import io.gfsieve.cli.internal.option.Arguments;
import io.gfsieve.cli.internal.option.ConwayOption;
import io.gfsieve.cli.internal.option.OutputOptions;
import io.gfsieve.cli.internal.option.Rule;
import io.gfsieve.cli.internal.option.Selection;
import io.gfsieve.cli.internal.option.Subject;
import io.gfsieve.cli.internal.option.Syntax;
import io.gfsieve.cli.internal.output.ExitCode;
import io.gfsieve.cli.internal.output.Formatter;
import io.gfsieve.cli.internal.output.Session;
import io.gfsieve.cli.internal.output.StatusLine;
import io.gfsieve.cli.internal.output.TableProgress;
import io.gfsieve.internal.errors.ModulusNeededException;
import io.gfsieve.sieve.Irreducibles;
import io.gfsieve.sieve.internal.access.Queries;
import io.gfsieve.sieve.internal.query.Query;
import io.gfsieve.sieve.internal.run.Execution;
import io.gfsieve.spi.Format;
import io.gfsieve.spi.Listing;
import io.gfsieve.spi.ListingWriter;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.Function;

/** {@code gfsieve find}. */
final class FindCommand implements Command {
    @Override
    public void define(Syntax syntax) {
        syntax.describe(
                "Find one irreducible polynomial of a degree, or of each in a range.",
                "  gfsieve find 2 233 --by sparse --notation poly",
                "  gfsieve find 2 32 --primitive --notation taps",
                "  gfsieve find 2 2..168 --primitive --by sparse --notation taps",
                "  gfsieve find 2^127-1 4 --by random --seed 1",
                "  gfsieve find 2^32 8 --by any --notation algebraic");
        Subject.define(syntax, true);
        Rule.define(syntax);
        syntax.option("--seed", "N", "Makes --by random repeatable. Default: a secure source.");
        Selection.defineFilters(syntax);
        OutputOptions.define(syntax, true);
    }

    @Override
    public int run(Arguments arguments, Session session) {
        Subject subject = Subject.of(arguments.positionals(), arguments, true);
        Rule rule = Rule.of(arguments);
        rule.refuseConflicts(arguments);
        OptionalLong seed = seed(arguments);
        Irreducibles selected = Selection.query(subject, arguments);
        Irreducibles query = rule == Rule.CONWAY ? selected.primitive() : selected;
        Listing ruled = query.listing().withFilter("by", rule);
        Listing listing = seed.isPresent() ? ruled.withFilter("seed", seed.getAsLong()) : ruled;
        if (subject.minDegree() < subject.maxDegree()) {
            ConwayOption conway = new ConwayOption(arguments);
            return table(Queries.of(query), search -> rule.pick(search, seed, conway), listing, arguments, session);
        }
        OutputOptions<Format> output = new OutputOptions<>(arguments, session, subject.field(), Format.class);
        try (Formatter formatter = output.open()) {
            ListingWriter writer = formatter.open(to -> output.format().openListing(listing, to));
            Optional<Polynomial> found = rule.pick(query, seed, arguments, session);
            if (found.isEmpty()) {
                session.say(noneOf(subject.minDegree(), listing, arguments));
                return ExitCode.NOT_MET;
            }
            formatter.run(() -> writer.write(Batch.of(List.of(found.get()))));
            formatter.run(() -> writer.finish(1));
            formatter.destination().commit();
        }
        return ExitCode.DONE;
    }

    /** A degree without a result is named and passed over, and the gravest such one gives the exit code. */
    private static int table(
            Query query,
            Function<Execution, Optional<Polynomial>> rule,
            Listing listing,
            Arguments arguments,
            Session session) {
        Selection.warnIfHuge(query.field(), query.minDegree(), session);
        TableProgress progress = new TableProgress(query.minDegree(), query.maxDegree());
        int code = ExitCode.DONE;
        long count = 0;
        try (StatusLine status = new StatusLine(session, arguments.has("--progress"), progress::describe)) {
            OutputOptions<Format> output =
                    new OutputOptions<>(arguments, status.session(), query.field(), Format.class);
            try (Formatter formatter = output.open();
                    DegreeTable table = new DegreeTable(
                            query, rule, notice -> status.say("warning: " + Selection.advised(notice)))) {
                ListingWriter writer = formatter.open(to -> output.format().openListing(listing, to));
                status.start();
                for (int degree = query.minDegree(); degree <= query.maxDegree(); progress.done(degree++)) {
                    try {
                        Optional<Polynomial> found = table.next();
                        if (found.isPresent()) {
                            formatter.run(() -> writer.write(Batch.of(List.of(found.get()))));
                            formatter.destination().sink().flush();
                            count++;
                        } else {
                            status.say(noneOf(degree, listing, arguments));
                            code = Math.max(code, ExitCode.NOT_MET);
                        }
                    } catch (ModulusNeededException e) {
                        status.say("degree " + degree + ": " + e.getMessage());
                        code = Math.max(code, ExitCode.BAD_INPUT);
                    } catch (UndecidedException e) {
                        status.say("degree " + degree + ": " + Cli.unknown(e));
                        code = ExitCode.FAILED;
                    }
                }
                long written = count;
                formatter.run(() -> writer.finish(written));
                formatter.destination().commit();
            }
        }
        return code;
    }

    private static String noneOf(int degree, Listing listing, Arguments arguments) {
        return "no " + (arguments.has("--normal") ? "normal " : "") + listing.selects() + " polynomial of degree "
                + degree + " over " + listing.field() + " fits the selection";
    }

    static OptionalLong seed(Arguments arguments) {
        return arguments.has("--seed")
                ? OptionalLong.of(arguments.number("--seed", Long.MIN_VALUE, Long.MAX_VALUE))
                : OptionalLong.empty();
    }
}
