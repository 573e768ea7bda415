package io.gfsieve.cli.internal.output;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;

/** The run failed for a reason outside the arguments. The message is all that the user needs. */
public final class RunFailure extends RuntimeException {
    private static final long serialVersionUID = 1;

    public RunFailure(String message, Throwable cause) {
        super(message, cause);
    }

    /** A failure to read or write something that has this name. */
    public static RunFailure cannot(String verb, String name, IOException e) {
        return new RunFailure("cannot " + verb + " " + name + ": " + reason(e), e);
    }

    /** An I/O error in words, without the path that the caller's own message has. */
    private static String reason(IOException e) {
        if (e instanceof NoSuchFileException) {
            return "no such file or directory";
        }
        if (e instanceof AccessDeniedException) {
            return "permission denied";
        }
        String reason = e instanceof FileSystemException failure ? failure.getReason() : e.getMessage();
        return reason == null ? e.toString() : reason;
    }
}
