package io.gfsieve.cli.internal.command;

import io.gfsieve.Polynomial;
import io.gfsieve.cli.internal.option.Arguments;
import io.gfsieve.cli.internal.option.EffortOptions;
import io.gfsieve.cli.internal.option.OutputOptions;
import io.gfsieve.cli.internal.option.Rule;
import io.gfsieve.cli.internal.option.Subject;
import io.gfsieve.cli.internal.option.Syntax;
import io.gfsieve.cli.internal.output.ExitCode;
import io.gfsieve.cli.internal.output.Formatter;
import io.gfsieve.cli.internal.output.Session;
import io.gfsieve.cli.internal.output.StatusLine;
import io.gfsieve.internal.integers.LongIntegers;
import io.gfsieve.spi.FieldFixture;
import io.gfsieve.spi.FieldFormat;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalLong;

/** {@code gfsieve field}. */
final class FieldCommand implements Command {
    /** A field this small gets its one-operand tables unasked; they fit on a screen or two. */
    private static final BigInteger SMALL = BigInteger.valueOf(256);

    @Override
    public void define(Syntax syntax) {
        syntax.describe(
                "Write a field's tables and test vectors.",
                "  gfsieve field 2 8 --modulus 0x11b --tables inverse",
                "  gfsieve field 2 128 --vectors 100 -o gf128.json");
        Subject.define(syntax, false);
        syntax.option(
                "--modulus",
                "POLY",
                "The irreducible polynomial that defines the field. Default: the one that --by picks.");
        Rule.define(syntax);
        syntax.repeatable(
                        "--tables",
                        "A,B",
                        "Any of inverse, log, exp, add, mul. Default: the first three, if the field has at most 256"
                                + " elements and no vectors are asked for.")
                .option("--vectors", "N", "This many test vectors; the first nine pair 0, 1 and the largest element.")
                .option("--seed", "N", "The seed of the vectors, and of --by random. Default: 0.");
        EffortOptions.define(syntax);
        OutputOptions.define(syntax, false);
    }

    @Override
    public int run(Arguments arguments, Session session) {
        Subject subject = Subject.of(arguments.positionals(), arguments, false);
        OutputOptions<FieldFormat> output = new OutputOptions<>(arguments, session, subject.field(), FieldFormat.class);
        List<FieldFixture.Table> tables = new ArrayList<>();
        for (String name : arguments.items("--tables")) {
            tables.add(Arguments.choice("--tables", name, List.of(FieldFixture.Table.values())));
        }
        int vectors = arguments.has("--vectors") ? arguments.count("--vectors", 0) : 0;
        long seed = FindCommand.seed(arguments).orElse(0);
        BigInteger order = LongIntegers.pow(subject.field().order(), subject.minDegree());
        if (tables.isEmpty() && !arguments.has("--vectors") && order.compareTo(SMALL) <= 0) {
            tables.addAll(List.of(FieldFixture.Table.INVERSE, FieldFixture.Table.LOG, FieldFixture.Table.EXP));
        }
        tables.forEach(table -> table.requireRoom(order));
        Polynomial modulus = modulus(subject, seed, arguments, session);
        FieldFixture fixture;
        try (StatusLine status = new StatusLine(session, "testing the modulus and finding a generator")) {
            status.start();
            fixture = FieldFixture.of(modulus, EffortOptions.effort(arguments))
                    .withTables(tables)
                    .withVectors(vectors, seed);
        }
        if (fixture.generator().isEmpty()) {
            session.warn(
                    "the generator is unknown, because the field's size less 1 was not factored, or no generator turned up in time;"
                            + " raise --effort, or supply --factors");
        }
        try (Formatter formatter = output.open()) {
            formatter.open(to -> {
                output.format().writeField(fixture, to);
                return fixture;
            });
            formatter.destination().commit();
        }
        return ExitCode.DONE;
    }

    private static Polynomial modulus(Subject subject, long seed, Arguments arguments, Session session) {
        if (!arguments.has("--modulus")) {
            return Rule.of(arguments)
                    .pick(subject.query(), OptionalLong.of(seed), arguments, session)
                    .orElseThrow();
        }
        if (arguments.has("--by")) {
            throw new IllegalArgumentException("--by picks a modulus, so it does not go with --modulus");
        }
        String text = arguments.text("--modulus");
        Polynomial modulus = arguments.polynomial("--modulus", subject.field(), text);
        if (modulus.degree() != subject.minDegree()) {
            throw new IllegalArgumentException("--modulus " + text + " is " + modulus + ", of degree "
                    + modulus.degree() + ", not " + subject.minDegree() + "; write the leading term too");
        }
        return modulus;
    }
}
