package io.gfsieve.cli.internal.input.layout;

import io.gfsieve.cli.internal.input.Lines.Line;
import java.io.IOException;

/** One way in which files arrange their polynomials. */
interface Layout {
    /** Reads the next line, and those after it until one may belong to something else. */
    void read() throws IOException;

    /** Whether the next line, which starts nothing else, belongs here after all. */
    default boolean claims(Line line) throws IOException {
        return false;
    }
}
