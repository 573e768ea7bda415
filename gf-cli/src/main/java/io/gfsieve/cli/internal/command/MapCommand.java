package io.gfsieve.cli.internal.command;

import io.gfsieve.Field;
import io.gfsieve.FieldMap;
import io.gfsieve.Polynomial;
import io.gfsieve.cli.internal.option.Arguments;
import io.gfsieve.cli.internal.option.AssumedBase;
import io.gfsieve.cli.internal.option.OutputOptions;
import io.gfsieve.cli.internal.option.Subject;
import io.gfsieve.cli.internal.option.Syntax;
import io.gfsieve.cli.internal.output.ExitCode;
import io.gfsieve.cli.internal.output.Formatter;
import io.gfsieve.cli.internal.output.Session;
import io.gfsieve.cli.internal.output.StatusLine;
import io.gfsieve.internal.access.PolynomialReader;
import io.gfsieve.spi.MapFixture;
import io.gfsieve.spi.MapFormat;
import java.util.List;

/** {@code gfsieve map}. */
final class MapCommand implements Command {
    @Override
    public void define(Syntax syntax) {
        syntax.describe(
                "Carry elements from one field into another.",
                "  gfsieve map 2 0x11d 0x11b --tables",
                "  gfsieve map 2 0x13 0x11b --all -o subfield.json",
                "  gfsieve map 2 0x11b 'x^2+x+8' --over 0x13");
        Subject.defineField(syntax);
        syntax.positional(
                        "FROM",
                        "1",
                        "The source's modulus. The element x goes to the least root of FROM in the target.")
                .positional("TO", "1", "The target's modulus. FROM's degree must divide the target's.")
                .option("--over", "BASE", "The coefficients of TO come from the field that this modulus defines.")
                .flag("--all", "A map for every root of FROM in the target.")
                .flag("--tables", "Also the image of every element, for up to 2^20 of them.");
        OutputOptions.define(syntax, false);
    }

    @Override
    public int run(Arguments arguments, Session session) {
        Field base = Subject.field(arguments.positionals().get(0), arguments);
        try (StatusLine status = new StatusLine(session, "finding the map")) {
            status.start();
            MapFixture fixture = fixture(base, arguments);
            OutputOptions<MapFormat> output = new OutputOptions<>(arguments, status.session(), base, MapFormat.class);
            AssumedBase assumed = new AssumedBase(base, arguments, output, status::say);
            assumed.written(fixture.from());
            assumed.written(Polynomial.of(base, fixture.to().decimal()));
            fixture.over().ifPresent(assumed::written);
            // Beside --over, a letter in TO is the generator of that field, and not of this one.
            for (String text : List.of(
                    arguments.positionals().get(1),
                    arguments.text("--over", arguments.positionals().get(2)))) {
                assumed.used(new PolynomialReader(base, null).read(text).generator());
            }
            try (Formatter formatter = output.open()) {
                // Computed outside the call to the format, which would otherwise be blamed for an error in them.
                List<FieldMap> maps = fixture.maps();
                formatter.open(to -> {
                    output.format().writeMap(fixture, to);
                    return maps;
                });
                formatter.destination().commit();
            }
        }
        return ExitCode.DONE;
    }

    private static MapFixture fixture(Field base, Arguments arguments) {
        List<String> words = arguments.positionals();
        Polynomial from = arguments.polynomial("FROM", base, words.get(1));
        Field over = arguments.has("--over")
                ? Field.of(arguments.polynomial("--over", base, arguments.text("--over")))
                : base;
        MapFixture fixture = MapFixture.of(from, arguments.polynomial("TO", over, words.get(2)));
        fixture = arguments.has("--all") ? fixture.withAll() : fixture;
        return arguments.has("--tables") ? fixture.withTables() : fixture;
    }
}
