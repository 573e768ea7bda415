package io.gfsieve.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.List;

/** Lets the tests of other packages run the command in this JVM. */
public final class InProcess {
    private InProcess() {}

    /** The output of a run that must end with this exit code. */
    public static String output(int code, String input, String command, List<?> arguments) {
        return Result.withInput(input.getBytes(UTF_8), command, arguments.toArray())
                .says(code)
                .out();
    }
}
