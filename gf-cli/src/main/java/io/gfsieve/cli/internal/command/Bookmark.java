package io.gfsieve.cli.internal.command;

import io.gfsieve.Polynomial;
import io.gfsieve.cli.internal.output.Destination;
import io.gfsieve.cli.internal.output.LineFeeds;
import io.gfsieve.sieve.internal.query.Query;
import io.gfsieve.sieve.internal.run.Execution;
import java.nio.ByteBuffer;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Sends a listing's text, and remembers the last polynomial that went out, so that a stopped run can be resumed. */
final class Bookmark {
    private final Destination destination;
    private boolean started;
    private boolean linePerPolynomial = true;
    private long sent;
    private @Nullable Supplier<Polynomial> last;

    Bookmark(Destination destination) {
        this.destination = destination;
    }

    /** Sends the text of so many polynomials. Each comes as a supplier, so that a costly one is found only if needed. */
    void send(ByteBuffer text, int count, IntFunction<Supplier<Polynomial>> polynomials) {
        if (!started) {
            started = true;
            linePerPolynomial = LineFeeds.count(text) == count;
        }
        try {
            destination.sink().send(text);
        } finally {
            int gone = count - LineFeeds.count(text);
            if (linePerPolynomial && gone > 0 && gone <= count) {
                sent += gone;
                last = polynomials.apply(gone - 1);
            }
        }
    }

    /** What to tell the user when the run has been stopped. */
    String howToResume(Query query) {
        if (!destination.isStream()) {
            return "the output file was not written";
        }
        if (last == null) {
            return linePerPolynomial ? "no polynomial was written" : "the output is incomplete";
        }
        Query rest = new Execution(query).after(last.get());
        boolean sharded = !query.shard().isWhole();
        StringBuilder advice = new StringBuilder("continue with");
        if (sharded || !query.reverse()) {
            advice.append(" --from ").append(rest.from().orElseThrow());
        }
        if (sharded || query.reverse()) {
            advice.append(" --to ").append(rest.to().orElseThrow());
        }
        rest.limit().ifPresent(limit -> advice.append(" --limit ").append(Math.max(0, limit - sent)));
        String replaced = sharded && query.skip() > 0 ? "--shard and --skip" : sharded ? "--shard" : "--skip";
        return advice + (sharded || query.skip() > 0 ? " in place of " + replaced : "");
    }
}
