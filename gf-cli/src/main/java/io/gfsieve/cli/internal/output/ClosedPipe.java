package io.gfsieve.cli.internal.output;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.WritableByteChannel;

/** The reader has gone, as {@code head} does when it has enough. That ends the run, and is no error. */
public final class ClosedPipe extends RuntimeException {
    private static final long serialVersionUID = 1;

    ClosedPipe(IOException cause) {
        super(cause);
    }

    /**
     * Whether a write failed on a broken pipe. Java gives no error number, only the C library's text in the user's
     * language. So unless that is English, this breaks a pipe of its own and compares the two texts.
     */
    static boolean isBrokenPipe(IOException failure) {
        if ("Broken pipe".equals(failure.getMessage())) {
            return true;
        }
        try {
            java.nio.channels.Pipe pipe = java.nio.channels.Pipe.open();
            try (WritableByteChannel sink = pipe.sink()) {
                pipe.source().close();
                sink.write(ByteBuffer.allocate(1));
            }
            return false;
        } catch (IOException broken) {
            return broken.getMessage() != null && broken.getMessage().equals(failure.getMessage());
        }
    }
}
