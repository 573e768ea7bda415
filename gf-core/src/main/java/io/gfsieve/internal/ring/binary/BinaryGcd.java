package io.gfsieve.internal.ring.binary;

import io.gfsieve.internal.integers.Deadline;
import io.gfsieve.internal.ring.Pair;
import java.util.Arrays;

/**
 * Euclid's algorithm over GF(2), in place. Long polynomials are spread out, 32 coefficients to a word. A shift then stays
 * within the word, so that a step is one loop on one index, which the JIT turns into vector code. The overflow is carried
 * when the upper halves are full.
 */
public final class BinaryGcd {
    /** Below this degree, a plain shifted addition takes less time than starting a vector loop. */
    private static final int SPREAD_DEGREE = 448;

    private static final int HALF = 32;
    private static final long LOWER = 0xffffffffL;

    private final long[] pieces;
    private int degree;

    /** How many bits of the upper halves may be in use. */
    private int overflow;

    private BinaryGcd(long[] a, int degree, int length) {
        this.pieces = new long[length];
        this.degree = degree;
        for (int i = 0; i <= degree / HALF; i++) {
            pieces[i] = (a[i / 2] >>> (HALF * i)) & LOWER;
        }
    }

    /** As {@link BinaryRing#euclid}. */
    static Pair<long[]> euclid(long[] a, long[] b, int stop) {
        long[] larger = a.clone();
        long[] smaller = b.clone();
        int high = BinaryBits.degree(larger);
        int low = BinaryBits.degree(smaller);
        while (true) {
            if (high < low) {
                long[] array = larger;
                larger = smaller;
                smaller = array;
                int degree = high;
                high = low;
                low = degree;
            }
            if (low < stop) {
                return new Pair<>(larger, smaller);
            } else if (high - low >= HALF) {
                BinaryDivisor.divide(larger, smaller, null);
            } else if (low >= SPREAD_DEGREE) {
                spreadSteps(larger, high, smaller, low, Math.max(stop, SPREAD_DEGREE));
                low = BinaryBits.degree(smaller, BinaryBits.words(low + 1));
            } else {
                BinaryBits.addShifted(larger, smaller, BinaryBits.words(low + 1), high - low);
            }
            high = BinaryBits.degree(larger, BinaryBits.words(high + 1));
        }
    }

    /** Stein's form, from the low end, which needs no degrees. */
    public static long gcd(long a, long b) {
        if (a == 0 || b == 0) {
            return a | b;
        }
        long odd = a >>> Long.numberOfTrailingZeros(a);
        long sum = odd ^ (b >>> Long.numberOfTrailingZeros(b));
        while (sum != 0) {
            long other = sum >>> Long.numberOfTrailingZeros(sum);
            sum = odd ^ other;
            // The lesser of the two, without a branch that would be mispredicted half of the time.
            long difference = (odd >>> 1) - (other >>> 1);
            odd = other ^ (sum & (difference >> 63));
        }
        return odd << Long.numberOfTrailingZeros(a | b);
    }

    /** Takes steps until a degree is below the stop, or a quotient is too long for half a word. */
    private static void spreadSteps(long[] a, int high, long[] b, int low, int stop) {
        int length = high / HALF + 1;
        BinaryGcd larger = new BinaryGcd(a, high, length);
        BinaryGcd smaller = new BinaryGcd(b, low, length);
        while (smaller.degree >= stop && larger.degree - smaller.degree < HALF) {
            if (smaller.overflow + larger.degree - smaller.degree > HALF) {
                Deadline.poll();
                larger.carry(length);
                smaller.carry(length);
                length = larger.degree / HALF + 1;
            }
            larger.cancel(smaller, length);
            if (larger.degree < smaller.degree) {
                BinaryGcd other = larger;
                larger = smaller;
                smaller = other;
            }
        }
        // The array that had the higher degree gets the higher degree again.
        larger.gather(length, a);
        smaller.gather(length, b);
    }

    /** Subtracts the other times the first term of the quotient, and the second if there is one. */
    private void cancel(BinaryGcd other, int length) {
        int shift = degree - other.degree;
        int second = shift - Long.numberOfLeadingZeros(head() ^ other.head());
        if (second >= 0) {
            addTwice(pieces, other.pieces, length, shift, second);
        } else {
            add(pieces, other.pieces, length, shift);
        }
        overflow = Math.max(overflow, other.overflow + shift);
        int piece = degree / HALF;
        while (piece > 0 && coefficients(piece) == 0) {
            piece--;
        }
        degree = HALF * piece + 63 - Long.numberOfLeadingZeros(coefficients(piece));
    }

    /** At least the 33 highest coefficients, at the top of a word. */
    private long head() {
        int piece = degree / HALF;
        return ((coefficients(piece) << HALF) | coefficients(piece - 1)) << (HALF - 1 - degree % HALF);
    }

    private long coefficients(int piece) {
        return (pieces[piece] & LOWER) ^ (piece == 0 ? 0 : pieces[piece - 1] >>> HALF);
    }

    private void carry(int length) {
        long[] a = pieces;
        long carry = 0;
        for (int i = 0; i < length; i++) {
            long piece = a[i];
            a[i] = (piece & LOWER) ^ carry;
            carry = piece >>> HALF;
        }
        overflow = 0;
    }

    private void gather(int length, long[] out) {
        Arrays.fill(out, 0);
        for (int i = 0; i < length && HALF * i <= degree; i++) {
            out[i / 2] |= coefficients(i) << (HALF * i);
        }
    }

    private static void add(long[] target, long[] source, int length, int shift) {
        for (int i = 0; i < length; i++) {
            target[i] ^= source[i] << shift;
        }
    }

    private static void addTwice(long[] target, long[] source, int length, int shift, int second) {
        for (int i = 0; i < length; i++) {
            target[i] ^= (source[i] << shift) ^ (source[i] << second);
        }
    }
}
