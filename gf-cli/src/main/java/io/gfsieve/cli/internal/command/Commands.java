package io.gfsieve.cli.internal.command;

import io.gfsieve.cli.internal.option.Syntax;
import java.util.List;

/** The subcommands, in the order of the help. */
public final class Commands {
    public static final List<String> NAMES =
            List.of("list", "count", "explain", "find", "check", "field", "map", "minpoly", "calc", "formats");

    private Commands() {}

    static Syntax syntax(String name) {
        Syntax syntax = new Syntax(name);
        named(name).define(syntax);
        return syntax.common();
    }

    static Command named(String name) {
        return switch (name) {
            case "list" -> new ListCommand();
            case "count" -> new CountCommand();
            case "explain" -> new ExplainCommand();
            case "find" -> new FindCommand();
            case "check" -> new CheckCommand();
            case "field" -> new FieldCommand();
            case "map" -> new MapCommand();
            case "minpoly" -> new MinpolyCommand();
            case "calc" -> new CalcCommand();
            case "formats" -> new FormatsCommand();
            default -> throw new AssertionError(name);
        };
    }
}
