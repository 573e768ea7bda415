package io.gfsieve.internal.integers;

import static java.math.BigInteger.ONE;
import static java.math.BigInteger.TWO;
import static java.math.BigInteger.ZERO;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class FactorSearchTest {
    private static final BigInteger THREE = BigInteger.valueOf(3);
    private static final BigInteger LARGE_PRIME = ONE.shiftLeft(127).subtract(ONE);

    /** 2^1277 - 1 is composite, and nobody knows a factor. */
    private static final int HOPELESS = 1277;

    @ParameterizedTest
    @CsvSource({"2, 4", "3, 6", "5, 5", "7, 14", "11, 22", "13, 13", "29, 29", "31, 62"})
    void aurifeuilleSplitsEveryOddMultipleNearlyInHalf(int p, int first) {
        for (int index = 1; index < 40 * first; index++) {
            Cyclotomic cyclotomic = new Cyclotomic(BigInteger.valueOf(p), index);
            Optional<BigInteger> half = cyclotomic.aurifeuillian();
            assertEquals(index % (2 * first) == first, half.isPresent(), "index " + index);
            if (half.isPresent() && cyclotomic.bits() < 2000) {
                assertEquals(
                        cyclotomic.bits() / 2,
                        half.get().gcd(cyclotomic.value()).bitLength(),
                        5,
                        "index " + index);
            }
        }
    }

    @Test
    void trialDivisionFindsWhatDividingByEveryNumberFinds() {
        for (int index : new int[] {1, 2, 21, 100, 1031, 2310}) {
            Cyclotomic cyclotomic = new Cyclotomic(BigInteger.valueOf(1009), index);
            Set<BigInteger> found = new TreeSet<>();
            BigInteger rest = cyclotomic.divideByTrial(cyclotomic.value(), found);
            found.forEach(prime -> assertTrue(prime.isProbablePrime(30)));
            assertEquals(Factored.of(cyclotomic.value(), found).rest(), rest);
            for (int d = 2; d < 16_000; d++) {
                BigInteger trial = BigInteger.valueOf(d);
                assertTrue(rest.equals(trial) || rest.mod(trial).signum() != 0, index + ": " + d);
            }
        }
    }

    /** Each prime is 1 plus a product of small primes, the known part, and a last prime at either end of stage 2. */
    @ParameterizedTest
    @ValueSource(ints = {1, 2003, 2309, 2311, 3467, 100_003, 199_799})
    void pMinusOneCoversBothStages(int last) {
        int known = 500_009;
        BigInteger step = BigInteger.valueOf(2L * known * last * 1999);
        BigInteger p = step.add(ONE);
        while (!p.isProbablePrime(30)) {
            p = p.add(step);
        }
        Bounds bounds = Bounds.of(0, Deadline.NEVER);
        assertEquals(p, Ecm.pMinusOne(p.multiply(LARGE_PRIME), known, bounds, Deadline.NEVER));
        assertEquals(ONE, Ecm.pMinusOne(p.multiply(LARGE_PRIME), 1, bounds, Deadline.NEVER));
    }

    @Test
    void threadsDoNotChangeWhichAttemptSucceeds() {
        Random random = new Random(1);
        for (int round = 0; round < 4; round++) {
            BigInteger p = BigInteger.probablePrime(42, random);
            BigInteger n = p.multiply(BigInteger.probablePrime(42, random)).multiply(LARGE_PRIME);
            var alone = new Attempts(n, 1, 2, 30, Deadline.NEVER).firstSuccess(1);
            assertEquals(ZERO, n.mod(alone.orElseThrow().getValue()));
            assertEquals(alone, new Attempts(n, 1, 2, 30, Deadline.NEVER).firstSuccess(5));
            assertNoHelpers();
        }
    }

    @Test
    void splitsPowersOfALargePrime() {
        BigInteger root = new BigInteger("1000000000039");
        for (int power = 2; power <= 3; power++) {
            BigInteger step = root.pow(power).shiftLeft(1);
            BigInteger p = step.add(ONE);
            while (!p.isProbablePrime(30)) {
                p = p.add(step);
            }
            Factored units = new GroupOrders(Duration.ofMinutes(1), List.of()).fully(p, 1);
            assertTrue(units.isComplete() && units.primes().contains(root));
        }
    }

    @Test
    void twoThreadsShareOneSearch() throws Exception {
        GroupOrders orders = new GroupOrders(Duration.ofMillis(200), List.of());
        FutureTask<Factored> other =
                new FutureTask<>(() -> orders.withThreads(1).fully(TWO, HOPELESS));
        new Thread(other).start();
        Factored mine = orders.fully(TWO, HOPELESS);
        assertSame(mine, other.get());
        assertEquals(HOPELESS, mine.rest().bitLength());
        assertNoHelpers();
    }

    @Test
    void anInterruptStopsEveryThread() throws InterruptedException {
        BigInteger n = ONE.shiftLeft(HOPELESS).subtract(ONE);
        FutureTask<?> search = new FutureTask<>(() -> new Attempts(n, 1, 2, 1 << 30, Deadline.NEVER).firstSuccess(3));
        Thread caller = new Thread(search);
        caller.start();
        caller.join(50);
        caller.interrupt();
        assertInstanceOf(
                CancellationException.class,
                assertThrows(ExecutionException.class, search::get).getCause());
        assertNoHelpers();
    }

    @Test
    void aCompositeHintSplitsButIsNeverTakenForAPrime() {
        BigInteger composite = new BigInteger("1611479891519807").multiply(new BigInteger("5042939439565996049162197"));
        assertEquals(
                composite,
                new GroupOrders(Duration.ZERO, List.of(), new Hints(() -> List.of(composite, ZERO, ONE)), false)
                        .fully(THREE, 89)
                        .rest());
        // Three primes of 2^157 - 1 are beyond the short try of rho.
        BigInteger pair = BigInteger.valueOf(60726444167L).multiply(BigInteger.valueOf(1654058017289L));
        Factored units = new GroupOrders(
                        Duration.ZERO,
                        List.of(),
                        new Hints(() -> List.of(pair, BigInteger.valueOf(852133201)), false),
                        false)
                .fully(TWO, 157);
        assertEquals(pair, units.rest());
    }

    @Test
    void theTableHoldsOnlyPrimesThatDivide() {
        FactorTable table = FactorTable.shipped();
        assertTrue(table.indices().size() > 100);
        for (int index : table.indices()) {
            for (BigInteger prime : table.primes(index)) {
                assertTrue(prime.isProbablePrime(30), prime::toString);
                assertEquals(ZERO, new Cyclotomic(TWO, index).value().mod(prime), prime::toString);
            }
        }
    }

    @Test
    void theMakerResumesAndReproducesTheShippedLines(@TempDir Path folder) throws IOException {
        Path file = folder.resolve("table");
        FactorTableMaker.main(new String[] {file.toString(), "1", "100..103"});
        assertEquals(1, new FactorTable(Files.readString(file)).tried(101));
        FactorTableMaker.main(new String[] {file.toString(), "30", "100..103", "134"});
        FactorTable made = new FactorTable(Files.readString(file));
        assertEquals(Set.of(67, 101, 103), made.indices());
        for (int index : made.indices()) {
            assertEquals(FactorTable.shipped().primes(index), made.primes(index));
            assertEquals(0, made.tried(index));
        }
    }

    private static void assertNoHelpers() {
        assertEquals(
                List.of(),
                Thread.getAllStackTraces().keySet().stream()
                        .map(Thread::getName)
                        .filter(name -> name.startsWith("gfsieve-factors"))
                        .toList());
    }
}
