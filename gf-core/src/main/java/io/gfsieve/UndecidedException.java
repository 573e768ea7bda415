package io.gfsieve;

/** The answer depends on a number that the {@link Effort} could not factor. The message says which. */
public final class UndecidedException extends RuntimeException {
    private static final long serialVersionUID = 1;

    UndecidedException(String reason) {
        super(reason);
    }
}
