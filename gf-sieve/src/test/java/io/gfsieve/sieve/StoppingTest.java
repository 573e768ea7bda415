package io.gfsieve.sieve;

import static java.math.BigInteger.ONE;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTimeoutPreemptively;

import io.gfsieve.Answer;
import io.gfsieve.Check;
import io.gfsieve.Effort;
import io.gfsieve.Field;
import io.gfsieve.Notation;
import io.gfsieve.Polynomial;
import io.gfsieve.internal.integers.Deadline;
import java.math.BigInteger;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Work at the largest sizes can be stopped. Left alone, it takes minutes or years; the limit here only tells those apart. */
@Tag("long")
class StoppingTest {
    private static final Duration PATIENCE = Duration.ofSeconds(15);
    private static final int DEGREE = Polynomial.MAX_DEGREE;

    static Stream<Field> fields() {
        Stream<Field> byOrder = Stream.of("3", "3^7", "2^61-1", "2^127-1", "2^4423-1")
                .map(order -> Field.of(Notation.parseInteger(order)));
        return Stream.concat(byOrder, Stream.of(Field.of(Polynomial.parse(Field.of(2), "x^571+x^10+x^5+x^2+1"))));
    }

    private static Polynomial dense(Field field, int degree) {
        Random random = new Random(degree);
        return Polynomial.ofCoefficients(
                field,
                Stream.generate(() -> new BigInteger(field.order().bitLength() - 1, random)
                                .add(ONE)
                                .min(field.order().subtract(ONE)))
                        .limit(degree + 1)
                        .toList());
    }

    private static Map<String, Runnable> work(Field field) {
        Polynomial sparse = Polynomial.parse(field, "x^" + DEGREE + " + x + 2");
        Polynomial f = dense(field, DEGREE);
        Polynomial g = dense(field, DEGREE * 2 / 3);
        Irreducibles query = Irreducibles.over(field).degree(DEGREE - 9);
        return Map.of(
                "factors", sparse::factors,
                "multiply", () -> f.multiply(g),
                "remainder", () -> f.remainder(dense(field, 20)),
                "gcd", () -> f.gcd(g),
                "decimal", () -> Notation.DECIMAL.format(f),
                "first", query::first,
                "sparsest", query::sparsest,
                "any", query::any,
                "count", () -> query.normal().count(),
                "blocks", () -> query.blocks(3000).count());
    }

    @ParameterizedTest
    @MethodSource("fields")
    void anInterruptEndsIt(Field field) throws InterruptedException {
        for (Map.Entry<String, Runnable> work : work(field).entrySet()) {
            FutureTask<?> task = new FutureTask<>(work.getValue(), null);
            Thread thread = new Thread(task);
            thread.setDaemon(true);
            thread.start();
            thread.join(300);
            thread.interrupt();
            thread.join(PATIENCE.toMillis());
            assertFalse(thread.isAlive(), () -> work.getKey() + " is at " + List.of(thread.getStackTrace()));
            try {
                task.get();
            } catch (ExecutionException e) {
                assertEquals(CancellationException.class, e.getCause().getClass(), work.getKey());
            }
        }
    }

    @ParameterizedTest
    @MethodSource("fields")
    void aTimeLimitEndsIt(Field field) {
        Polynomial f = dense(field, DEGREE);
        assertTimeoutPreemptively(
                PATIENCE,
                () -> assertThrows(Deadline.Expired.class, () -> Deadline.within(Duration.ofMillis(500), f::factors)));
    }

    @Test
    void aCheckGivesUpInItsTime() {
        Field field = Field.of(Notation.parseInteger("2^4423-1"));
        Answer answer = assertTimeoutPreemptively(
                PATIENCE.plusSeconds(10),
                () -> Check.irreducibilityOnly(Polynomial.parse(field, "x^100000 + x + 1"), Effort.standard())
                        .irreducible());
        assertEquals(Answer.UNKNOWN, answer);
    }
}
