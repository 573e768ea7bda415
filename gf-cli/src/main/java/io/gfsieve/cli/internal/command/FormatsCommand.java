package io.gfsieve.cli.internal.command;

import io.gfsieve.cli.internal.option.Arguments;
import io.gfsieve.cli.internal.option.OutputOptions;
import io.gfsieve.cli.internal.option.Syntax;
import io.gfsieve.cli.internal.output.ExitCode;
import io.gfsieve.cli.internal.output.Formatter;
import io.gfsieve.cli.internal.output.Session;
import io.gfsieve.spi.CalcFormat;
import io.gfsieve.spi.CheckFormat;
import io.gfsieve.spi.FieldFormat;
import io.gfsieve.spi.Format;
import io.gfsieve.spi.Formats;
import io.gfsieve.spi.MapFormat;
import java.util.StringJoiner;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** {@code gfsieve formats}. */
final class FormatsCommand implements Command {
    @Override
    public void define(Syntax syntax) {
        syntax.describe(
                "Show the output formats, built in and from plugins.", "  gfsieve formats --plugins my-format.jar");
        OutputOptions.definePlugins(syntax);
    }

    @Override
    public int run(Arguments arguments, Session session) {
        Formats formats = OutputOptions.discover(arguments, session);
        StringJoiner text = new StringJoiner("\n");
        for (Format format : formats.all()) {
            text.add(
                    Formatter.ask(format, FormatsCommand::describe) + "  source      " + formats.source(format) + "\n");
        }
        session.print(text.toString());
        return ExitCode.DONE;
    }

    private static String describe(Format format) {
        StringBuilder entry = new StringBuilder(format.name() + ": " + format.description() + "\n");
        entry.append("  writes      list, find")
                .append(format instanceof CheckFormat ? ", check, minpoly" : "")
                .append(format instanceof FieldFormat ? ", field" : "")
                .append(format instanceof MapFormat ? ", map" : "")
                .append(format instanceof CalcFormat ? ", calc\n" : "\n");
        if (!format.extensions().isEmpty()) {
            entry.append(format.extensions().stream()
                    .map(extension -> extension.replaceFirst("^(\\*?\\.)?", "."))
                    .collect(Collectors.joining(", ", "  extensions  ", "\n")));
        }
        new TreeMap<>(format.options())
                .forEach((key, help) -> entry.append("  option      " + key + ": " + help + "\n"));
        return entry.toString();
    }
}
