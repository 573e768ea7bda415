package io.gfsieve.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertFalse;

import io.gfsieve.cli.internal.command.Cli;
import io.gfsieve.cli.internal.output.Session;
import io.gfsieve.cli.internal.output.Stop;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.io.PrintStream;
import java.nio.channels.Channels;
import java.util.List;
import java.util.concurrent.FutureTask;

/** The command on a thread of its own, with standard output and standard error on one screen. */
final class Running implements AutoCloseable {
    private final ByteArrayOutputStream screen = new ByteArrayOutputStream();
    final FutureTask<Integer> code;
    private final Thread thread;

    Running(InputStream in, String terminals, String line) {
        Session session = new Session(
                in,
                Channels.newChannel(screen),
                new PrintStream(screen, true, UTF_8),
                terminals,
                List.of(),
                new Stop());
        code = new FutureTask<>(() -> new Cli(session).run(line.split(" ")));
        thread = new Thread(code);
        thread.start();
    }

    Running(String input, String terminals, String line) {
        this(new ByteArrayInputStream(input.getBytes(UTF_8)), terminals, line);
    }

    /** The screen once it shows this, which must be before the command ends. */
    String await(String text) throws InterruptedException {
        while (!screen.toString(UTF_8).contains(text) && !code.isDone()) {
            Thread.sleep(5);
        }
        assertFalse(code.isDone(), () -> screen.toString(UTF_8));
        return screen.toString(UTF_8);
    }

    @Override
    public void close() throws InterruptedException {
        thread.interrupt();
        thread.join();
    }
}
