package io.gfsieve.cli.internal.input.layout;

import io.gfsieve.Notation;
import io.gfsieve.cli.internal.input.Entry;
import io.gfsieve.cli.internal.input.Remark.Kind;
import java.math.BigInteger;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Tables for hardware give a register's width, list only the taps below it, and fill their rows up with zeros. */
final class InnerTaps {
    private final Request request;

    /** Whether the table is of that kind. Its first list decides for all, so that a missing top tap elsewhere stays an error. */
    private @Nullable Boolean inner;

    InnerTaps(Request request) {
        this.request = request;
    }

    /** The entry with the top tap that the width gives; null for a value of any other kind. */
    @Nullable
    Entry complete(long line, String value, int width) {
        List<BigInteger> taps = NumberLists.values(NumberLists.items(value));
        boolean said = request.notation() == Notation.TAPS;
        boolean likely = request.notation() == null
                && request.isBinary()
                && taps.size() > 1
                && Collections.max(taps).bitLength() > 1;
        if (taps.isEmpty() || !(said || likely)) {
            return null;
        }
        BigInteger top = Collections.max(taps);
        inner = inner == null ? top.compareTo(BigInteger.valueOf(width)) < 0 : inner;
        if (!inner) {
            return null;
        }
        if (!said) {
            request.remark(
                    line,
                    Kind.INNER_TAPS,
                    ": " + value + " was read as the taps below the width " + width + "; --read-as taps settles it");
        }
        String all = width
                + taps.stream()
                        .filter(tap -> tap.signum() > 0)
                        .map(tap -> "," + tap)
                        .collect(Collectors.joining());
        return Entry.of(line, all, Notation.TAPS, new Entry.StatedSizes(width, 0, 0));
    }
}
