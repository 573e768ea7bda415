package io.gfsieve.cli.internal.input.layout;

/** Says that a file's layout was not understood, and shows the flags that need none. */
public final class UnreadableFile extends IllegalArgumentException {
    public static final String ADVICE =
            "to pick polynomials out of other text, give a pattern, as in --match '0x\\w+' or"
                    + " --match '= (.*);', or the lines to read, as in --lines 5..20";

    private static final long serialVersionUID = 1;

    public UnreadableFile(String problem) {
        super(problem + "; " + ADVICE);
    }
}
