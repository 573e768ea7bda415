package io.gfsieve;

/** The outcome of a question that a limited {@link Effort} may leave open. */
public enum Answer {
    /** It is so. */
    YES,
    /** It is not so. */
    NO,
    /** The effort did not settle it. */
    UNKNOWN
}
