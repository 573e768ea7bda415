package io.gfsieve.internal.lines;

import org.jspecify.annotations.Nullable;

/** Gives a column's texts. One thread uses it at a time. */
interface Texts {
    /**
     * The text of the polynomial that lies so far into a region, or null if it has no value. The launcher keeps the JIT
     * from inlining a method of this name: each calls three more, and the copies would take half a second to compile.
     */
    byte @Nullable [] textAt(WindowGrid.Region region, long distance);
}
