package io.gfsieve.cli.sweep;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.gfsieve.Check;
import io.gfsieve.Effort;
import io.gfsieve.Polynomial;
import io.gfsieve.sieve.Irreducibles;
import java.math.BigInteger;
import java.time.Duration;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;

/** At high degrees, what is said to be quick ends, and what is slow can be stopped. */
class PatienceSweepTest extends Sweep {
    /** Sparse irreducible polynomials are rarest where the degree is a power of the characteristic. */
    @Law
    void anyEndsAtAHardDegree() {
        int p = field.characteristic()
                .min(BigInteger.valueOf(Polynomial.MAX_DEGREE))
                .intValue();
        int most = degreeWithin((LONG ? 10_000 : 500) / field.degree());
        int degree = p > most
                ? degreeWithin(LONG ? 1500 : 300)
                : IntStream.iterate(p, n -> n <= most, n -> n * p).max().orElseThrow();
        Polynomial f = Irreducibles.over(field).degree(degree).any().orElseThrow();
        assertEquals(degree, f.degree());
        assertTrue(f.isMonic() && f.isIrreducible());
    }

    /** The factors and the period of so long a polynomial would take minutes or more. */
    @Law
    void anInterruptEndsLongWork() throws InterruptedException {
        Polynomial f = monic(Math.min(Polynomial.MAX_DEGREE, degreeWithin(LONG ? 1_000_000 : 100_000)));
        FutureTask<Check> check = new FutureTask<>(() -> Check.of(f, Effort.of(Duration.ofHours(1))));
        Thread worker = new Thread(check);
        worker.setDaemon(true);
        worker.start();
        worker.join(LONG ? 200 : 20);
        worker.interrupt();
        Exception end = assertThrows(ExecutionException.class, () -> check.get(20, TimeUnit.SECONDS));
        assertTrue(end.getCause() instanceof CancellationException, end::toString);
    }
}
