package io.gfsieve.sieve.internal.run;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.gfsieve.Polynomial;
import io.gfsieve.sieve.Irreducibles;
import io.gfsieve.sieve.internal.access.Queries;
import io.gfsieve.sieve.internal.engine.Found;
import io.gfsieve.sieve.internal.engine.FoundList;
import io.gfsieve.sieve.internal.plan.Chunk;
import io.gfsieve.sieve.internal.query.Query;
import io.gfsieve.sieve.internal.query.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.Test;

class TallyTest {
    @Test
    void aWrongTotalFailsTheSelfCheck() {
        Query query = Queries.of(Irreducibles.over(2).degree(3));
        Span span = new Execution(query).spans().next();
        Found one = new FoundList(List.of(Polynomial.of(query.field(), 11)));
        Scan whole = new Scan(new Chunk(span, () -> one, 8, span.size(), true, false));
        whole.run();
        Exception e = assertThrows(IllegalStateException.class, () -> new Tally(new Execution(query)).admit(whole));
        assertTrue(e.getMessage().endsWith("gave 1 polynomials, and the formula gives 2"), e.getMessage());
    }

    @Test
    void aSearchSaysOnceThatItsMissesAreTooManyAndTooSlow() {
        List<String> said = new ArrayList<>();
        AtomicLong clock = new AtomicLong();
        MissStreak streak = new MissStreak(
                Queries.of(Irreducibles.over(2).degree(100)).with(draft -> draft.notices = said::add), clock::get);
        streak.missed(100, 1_000_000);
        streak.found();
        clock.set(2_000_000_000);
        streak.missed(100, 900);
        assertEquals(List.of(), said);
        streak.missed(100, 900);
        streak.missed(100, 900);
        assertEquals(1, said.size());
        assertTrue(said.get(0).startsWith("none of the last 1800 candidates of degree 100"), said::toString);
    }
}
