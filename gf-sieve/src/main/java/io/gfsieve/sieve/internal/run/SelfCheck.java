package io.gfsieve.sieve.internal.run;

import io.gfsieve.sieve.internal.query.Query;
import io.gfsieve.sieve.internal.query.Span;
import io.gfsieve.sieve.internal.theory.Formulas;
import java.math.BigInteger;
import java.util.List;
import java.util.Optional;

/** Compares how many polynomials a run has found with a count that does not find them, where there is a cheap one. */
public final class SelfCheck {
    private SelfCheck() {}

    /**
     * For a query without a skip or a limit, whose parts were run elsewhere.
     *
     * @throws IllegalStateException if the total is wrong
     */
    public static void verifyWhole(Query query, long found) {
        Execution execution = new Execution(query);
        verify(execution, execution.spans().toList(), found);
    }

    /** For all that some spans gave. */
    static void verify(Execution execution, List<Span> spans, long found) {
        BigInteger expected = BigInteger.ZERO;
        String witness = "the formula";
        for (Span span : spans) {
            Optional<BigInteger> count = Formulas.count(execution.query(), span);
            if (count.isEmpty()) {
                count = new Ranks(execution.quietly(), span).check();
                witness = "the count by top coefficients";
            }
            if (count.isEmpty()) {
                return;
            }
            expected = expected.add(count.get());
        }
        if (!expected.equals(BigInteger.valueOf(found))) {
            String what = spans.size() == 1 ? "degree " + spans.get(0).degree() : "the query";
            throw new IllegalStateException(
                    "self-check failed: " + what + " over " + execution.query().field() + " gave " + found
                            + " polynomials, and " + witness + " gives " + expected);
        }
    }
}
