package io.gfsieve.internal.integers;

import static java.math.BigInteger.ONE;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.function.BooleanSupplier;
import java.util.function.IntSupplier;

/**
 * One search for the primes of p^e - 1. It keeps the parts not yet known to be prime, and always works on the one that has
 * had the least work, so that a hopeless part does not starve the easy ones.
 */
final class FactorSearch {
    /** Numbers up to this size take milliseconds at worst, so they are finished whatever the deadline. */
    private static final int EASY_BITS = 64;

    /** Up to this size, a test for being prime and a short try of rho are also run whatever the deadline. */
    private static final int EASY_PRIME_BITS = 1024;

    /** Above this size one curve takes seconds, so a part is only tested for being prime. */
    private static final int MAX_SPLIT_BITS = 1 << 13;

    /** Above this size even that test takes hours, and a single gcd would overrun the deadline. */
    private static final int MAX_BITS = 1 << 17;

    /** Threads wait for each other after so many attempts each, and another part gets its turn. */
    private static final int ATTEMPTS_PER_ROUND = 16;

    /**
     * Ten seconds find factors of up to about 90 bits, and rho has removed those of up to 24. By Dickman's and Mertens's laws, that
     * finishes a composite of b bits with a chance of about 1.78·(90 - 24)/b: this number over b.
     */
    private static final double FINISHED_BITS = 120;

    /** A search that is less likely than this to finish is hopeless. */
    private static final double LEAST_CHANCE = 0.04;

    /** A divisor, whether it is known to be composite, and how many {@link Attempts} have failed on it. */
    private record OpenPart(BigInteger n, boolean composite, int tried) implements Comparable<OpenPart> {
        @Override
        public int compareTo(OpenPart other) {
            int work = Integer.compare(composite ? tried : -1, other.composite ? other.tried : -1);
            return work != 0 ? work : n.compareTo(other.n);
        }
    }

    private final BigInteger p;
    private final int exponent;
    private final List<BigInteger> primes;
    private final Queue<OpenPart> open = new PriorityQueue<>();

    /** Whether a part was too large to work on. */
    private boolean abandoned;

    /** The known primes are trusted, and need not divide. */
    FactorSearch(BigInteger p, int exponent, List<BigInteger> knownPrimes) {
        this.p = p;
        this.exponent = exponent;
        this.primes = new ArrayList<>(knownPrimes);
    }

    /** Adds the cyclotomic value of an index, split by all that needs no search. So many attempts are known to fail. */
    void add(int index, Hints hints, int tried) {
        Cyclotomic cyclotomic = new Cyclotomic(p, index);
        if (cyclotomic.bits() > MAX_BITS) {
            abandoned = true;
            return;
        }
        BigInteger rest =
                cyclotomic.divideByTrial(Factored.of(cyclotomic.value(), primes).rest(), primes);
        List<BigInteger> parts = new ArrayList<>(List.of(rest));
        if (rest.bitLength() > EASY_BITS) {
            for (BigInteger hint : hints.dividing(rest, p, index)) {
                refine(parts, hint);
            }
            cyclotomic.aurifeuillian().ifPresent(half -> refine(parts, half));
        }
        for (BigInteger part : parts) {
            open.add(new OpenPart(part, false, tried));
        }
    }

    /** Works until all parts are prime, the deadline passes, or each has had so many attempts. */
    void run(Deadline deadline, int attempts, IntSupplier threads) {
        workWhile(() -> !open.isEmpty(), deadline, attempts, threads);
    }

    /** Does the quick work on every part, and says whether a search of ten seconds is then unlikely to finish. */
    boolean isHopeless(Deadline deadline) {
        workWhile(() -> !abandoned && !open.isEmpty() && !open.element().composite, deadline, 0, () -> 1);
        double chance = abandoned ? 0 : 1;
        for (OpenPart part : open) {
            chance *= Math.min(1, FINISHED_BITS / part.n.bitLength());
        }
        return chance < LEAST_CHANCE;
    }

    private void workWhile(BooleanSupplier wanted, Deadline deadline, int attempts, IntSupplier threads) {
        while (wanted.getAsBoolean()) {
            OpenPart part = open.remove();
            try {
                if (!part.composite) {
                    examine(part, deadline);
                } else if (part.tried < attempts) {
                    attack(part, deadline.check(), attempts, threads.getAsInt());
                }
            } catch (Deadline.Expired e) {
                // It stays in the result's unfactored rest.
            }
        }
    }

    /** The primes found, and the known ones. */
    List<BigInteger> primes() {
        return primes;
    }

    private void examine(OpenPart part, Deadline deadline) {
        BigInteger n = part.n;
        Deadline limit = n.bitLength() <= EASY_PRIME_BITS ? Deadline.NEVER : deadline.check();
        if (Primes.isPrime(n, limit)) {
            primes.add(n);
        } else if (n.bitLength() > MAX_SPLIT_BITS) {
            abandoned = true;
        } else if (!n.equals(ONE)) {
            Optional<BigInteger> divisor =
                    Rho.divisor(n, n.bitLength() <= EASY_BITS ? Integer.MAX_VALUE : Rho.FEW_STEPS, limit);
            if (divisor.isPresent()) {
                split(n, divisor.get(), part.tried);
            } else {
                open.add(new OpenPart(n, true, part.tried));
            }
        }
    }

    private void attack(OpenPart part, Deadline deadline, int attempts, int threads) {
        // A curve that finds a prime of a square finds it twice.
        BigInteger root = part.n.sqrt();
        if (root.pow(2).equals(part.n)) {
            open.add(new OpenPart(root, false, 0));
            return;
        }
        int end = (int) Math.min(attempts, part.tried + (long) ATTEMPTS_PER_ROUND * threads);
        new Attempts(part.n, exponent, part.tried, end, deadline)
                .firstSuccess(threads)
                .ifPresentOrElse(
                        success -> split(part.n, success.getValue(), success.getKey()),
                        () -> open.add(new OpenPart(part.n, true, end)));
    }

    /** The divisor starts afresh: if it is composite, the bounds that found it are too large to part its primes. */
    private void split(BigInteger n, BigInteger divisor, int tried) {
        open.add(new OpenPart(divisor, false, 0));
        open.add(new OpenPart(n.divide(divisor), false, tried));
    }

    private static void refine(List<BigInteger> parts, BigInteger hint) {
        for (int i = parts.size() - 1; i >= 0; i--) {
            BigInteger part = parts.get(i);
            BigInteger common = part.gcd(hint);
            if (!common.equals(ONE) && !common.equals(part)) {
                parts.set(i, part.divide(common));
                parts.add(common);
            }
        }
    }
}
