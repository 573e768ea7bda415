package io.gfsieve.internal.errors;

import java.math.BigInteger;

/** A field whose Conway polynomial is too costly to compute, so that it must be given a modulus. */
public final class ModulusNeededException extends IllegalArgumentException {
    private static final long serialVersionUID = 1;

    private final String reason;

    public ModulusNeededException(BigInteger p, int degree) {
        this(
                "the Conway polynomial for GF(" + Messages.brief(p) + "^" + degree
                        + ") is past the limit of what is computed",
                "read it from a ConwayTable, or give a modulus of your own, as in Field.of(Irreducibles.over("
                        + (p.bitLength() < Integer.SIZE ? p : "p") + ").degree(" + degree + ").any().orElseThrow())");
    }

    public ModulusNeededException(String reason, String advice) {
        super(reason + "; " + advice);
        this.reason = reason;
    }

    /** The message without its advice, which is for callers from Java. */
    public String reason() {
        return reason;
    }
}
