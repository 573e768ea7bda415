package io.gfsieve.cli.internal.command;

import io.gfsieve.UndecidedException;
import io.gfsieve.cli.internal.option.Arguments;
import io.gfsieve.cli.internal.option.Picocli;
import io.gfsieve.cli.internal.option.Syntax;
import io.gfsieve.cli.internal.option.Typed;
import io.gfsieve.cli.internal.output.ClosedPipe;
import io.gfsieve.cli.internal.output.ExitCode;
import io.gfsieve.cli.internal.output.RunFailure;
import io.gfsieve.cli.internal.output.Session;
import io.gfsieve.sieve.internal.query.Log;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;

/** Parses the arguments, runs the command, and turns whatever ends it into a message and an exit code. */
public final class Cli {
    private static final String HELP = "help";

    private final Session session;
    private boolean verbose;

    public Cli(Session session) {
        this.session = session;
    }

    /** The command line with these subcommands. A run builds only the one that it uses. */
    public static CommandLine model(List<String> commands) {
        CommandSpec root = Picocli.spec(new Syntax("gfsieve")
                .describe(
                        "Lists, counts, finds and checks irreducible polynomials over finite fields.",
                        "  gfsieve list 2 8 --notation hex,poly",
                        "  gfsieve find 2 64 --primitive --by sparse",
                        "  gfsieve check 2 0x11b",
                        "  gfsieve help list",
                        "",
                        "Exit codes: 0 done, 1 --expect not met or nothing found, 2 bad arguments or",
                        "input, 3 the run failed.")
                .flag("-V --version", "Show the version.")
                .common());
        root.usageMessage().commandListHeading("%nCommands:%n");
        for (String name : commands) {
            root.addSubcommand(name, Picocli.spec(Commands.syntax(name)));
        }
        if (commands.size() > 1) {
            Syntax help = new Syntax(HELP)
                    .describe("Show the help of a command.", "  gfsieve help check")
                    .positional("COMMAND", "0..1", "Without it: the list of commands.");
            root.addSubcommand(HELP, Picocli.spec(help.common()));
        }
        return new CommandLine(root).setExpandAtFiles(false);
    }

    public int run(String... args) {
        try {
            return dispatch(args);
        } catch (ClosedPipe e) {
            return ExitCode.DONE;
        } catch (ParameterException e) {
            Optional<Typed> meant = new Slips(new Typed(List.of(args))).unparsed(e);
            session.say(e.getMessage() + "; see "
                    + e.getCommandLine().getCommandSpec().qualifiedName() + " --help"
                    + meant.map(Typed::asQuestion).orElse(""));
            return ExitCode.BAD_INPUT;
        } catch (IllegalArgumentException e) {
            return fail(ExitCode.BAD_INPUT, e.getMessage(), e);
        } catch (UndecidedException e) {
            return fail(ExitCode.FAILED, unknown(e), e);
        } catch (RunFailure | IllegalStateException e) {
            return fail(ExitCode.FAILED, e.getMessage(), e);
        } catch (OutOfMemoryError e) {
            return fail(
                    ExitCode.FAILED, "out of memory; allow more, as in JAVA_OPTS=-Xmx4g, or use fewer --threads", e);
        } catch (RuntimeException | Error e) {
            return fail(ExitCode.FAILED, "internal error: " + e + "; --verbose shows where", e);
        }
    }

    static String unknown(UndecidedException e) {
        return "unknown: " + e.getMessage() + "; raise --effort, or supply --factors";
    }

    private int dispatch(String... args) {
        Typed typed = new Typed(List.of(args));
        boolean named = args.length > 0 && Commands.NAMES.contains(args[0]);
        if (args.length > 0 && !named && !args[0].startsWith("-") && !args[0].equals(HELP)) {
            throw new Slips(typed).unknownCommand(args[0]);
        }
        Optional<Arguments> plain = named
                ? Commands.syntax(args[0]).readPlain(typed.words().subList(1, args.length), session::warn)
                : Optional.empty();
        if (plain.isPresent() && !plain.get().has("--help")) {
            verbose = plain.get().has("--verbose");
            return execute(args[0], plain.get(), typed);
        }
        return parse(model(named ? List.of(args[0]) : Commands.NAMES), typed, args);
    }

    private int parse(CommandLine model, Typed typed, String... args) {
        ParseResult root = model.parseArgs(args);
        ParseResult parsed = root.hasSubcommand() ? root.subcommand() : root;
        Arguments general = Picocli.arguments(root, session::warn);
        Arguments arguments = Picocli.arguments(parsed, session::warn);
        verbose = general.has("--verbose") || arguments.has("--verbose");
        if (general.has("--help") || arguments.has("--help")) {
            session.print(usage(parsed.commandSpec().commandLine()));
            return ExitCode.DONE;
        }
        if (general.has("--version")) {
            session.print("gfsieve " + version() + "\n");
            return ExitCode.DONE;
        }
        if (!root.hasSubcommand()) {
            session.err().print(usage(model));
            return ExitCode.BAD_INPUT;
        }
        String name = parsed.commandSpec().name();
        return name.equals(HELP) ? help(model, arguments.positionals(), typed) : execute(name, arguments, typed);
    }

    private int help(CommandLine model, List<String> topic, Typed typed) {
        CommandLine command = topic.isEmpty() ? model : model.getSubcommands().get(topic.get(0));
        if (command == null) {
            throw new Slips(typed).unknownCommand(topic.get(0));
        }
        session.print(usage(command));
        return ExitCode.DONE;
    }

    private int execute(String name, Arguments arguments, Typed typed) {
        if (!verbose) {
            // Starting Logback takes longer than most commands.
            System.setProperty("slf4j.provider", Log.SILENT);
            System.setProperty("slf4j.internal.verbosity", "WARN");
        }
        Command command = Commands.named(name);
        try {
            return name.equals("check")
                    ? new CheckSlips(typed, arguments).guard(session, () -> command.run(arguments, session))
                    : command.run(arguments, session);
        } catch (IllegalArgumentException e) {
            Typed meant = new Slips(typed).refused(name, arguments, e).orElseThrow(() -> e);
            throw new IllegalArgumentException(e.getMessage() + meant.asQuestion(), e);
        }
    }

    private static String usage(CommandLine command) {
        return command.setSeparator(" ").getUsageMessage(CommandLine.Help.Ansi.OFF);
    }

    public static String version() {
        return Objects.requireNonNullElse(Cli.class.getPackage().getImplementationVersion(), "(not packaged)");
    }

    private int fail(int code, @Nullable String message, Throwable cause) {
        session.say(message == null ? cause.toString() : message);
        if (verbose) {
            cause.printStackTrace(session.err());
        }
        return code;
    }
}
