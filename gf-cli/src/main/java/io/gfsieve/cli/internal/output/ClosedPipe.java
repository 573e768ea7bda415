package io.gfsieve.cli.internal.output;

import java.io.IOException;

/** The reader has gone, as {@code head} does when it has enough. That ends the run, and is no error. */
public final class ClosedPipe extends RuntimeException {
    private static final long serialVersionUID = 1;

    ClosedPipe(IOException cause) {
        super(cause);
    }
}
