package io.gfsieve.cli.internal.option;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;
import picocli.CommandLine.ParseResult;

/** Turns a {@link Syntax} into picocli's model, and what picocli has parsed into {@link Arguments}. */
public final class Picocli {
    private Picocli() {}

    public static CommandSpec spec(Syntax syntax) {
        CommandSpec spec = CommandSpec.create().name(syntax.name).interpolateVariables(false);
        spec.usageMessage().sortOptions(false).abbreviateSynopsis(true).longOptionsMaxWidth(24);
        if (!syntax.description.isEmpty()) {
            spec.usageMessage()
                    .description(syntax.description.get(0))
                    .footerHeading("%nExamples:%n")
                    .footer(syntax.description.stream().skip(1).toArray(String[]::new))
                    .parameterListHeading("%n")
                    .optionListHeading("%nOptions:%n");
        }
        for (Syntax.Positional positional : syntax.positionals) {
            boolean many = positional.arity().endsWith("*");
            spec.addPositional(PositionalParamSpec.builder()
                    .index(spec.positionalParameters().size() + (many ? "..*" : ""))
                    .arity(positional.arity())
                    .required(positional.arity().equals("1"))
                    .paramLabel(positional.label())
                    .type(many ? String[].class : String.class)
                    .description(positional.help())
                    .build());
        }
        for (Syntax.Option option : syntax.options) {
            spec.addOption(spec(option));
        }
        return spec;
    }

    private static OptionSpec spec(Syntax.Option option) {
        OptionSpec.Builder spec = OptionSpec.builder(option.names().toArray(new String[0]))
                .type(option.type())
                .usageHelp(option.names().contains("--help"))
                .description(option.help());
        if (option.type() != boolean.class) {
            spec.arity("1").paramLabel(option.label());
        }
        return (option.choices().isEmpty() ? spec : spec.completionCandidates(option.choices())).build();
    }

    /** A flag that was given as {@code --flag=false} counts as not given. */
    public static Arguments arguments(ParseResult parsed, Consumer<String> warnings) {
        List<String> labels = new ArrayList<>();
        List<String> positionals = new ArrayList<>();
        for (PositionalParamSpec positional : parsed.commandSpec().positionalParameters()) {
            labels.add(positional.paramLabel());
            positionals.addAll(positional.originalStringValues());
        }
        Map<String, List<String>> given = new HashMap<>();
        for (OptionSpec option : parsed.matchedOptions()) {
            for (String name : Boolean.FALSE.equals(option.getValue()) ? new String[0] : option.names()) {
                given.put(name, option.type() == boolean.class ? List.of() : option.originalStringValues());
            }
        }
        return new Arguments(labels, positionals, given, warnings);
    }
}
