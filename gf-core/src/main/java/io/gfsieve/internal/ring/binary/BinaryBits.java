package io.gfsieve.internal.ring.binary;

import java.util.Arrays;

/** Moves the coefficients of polynomials over GF(2), which stand 64 to a word, lowest first. */
final class BinaryBits {
    private BinaryBits() {}

    static int words(int bits) {
        return (bits + 63) >>> 6;
    }

    /** The degree, or -1 for zero. */
    static int degree(long[] a) {
        return degree(a, a.length);
    }

    /** The degree of the lowest so many words. */
    static int degree(long[] a, int words) {
        for (int i = words - 1; i >= 0; i--) {
            if (a[i] != 0) {
                return Long.SIZE * i + 63 - Long.numberOfLeadingZeros(a[i]);
            }
        }
        return -1;
    }

    /** The words up to the highest that is not zero. */
    static int length(long[] a) {
        return words(degree(a) + 1);
    }

    static int terms(long[] a) {
        int terms = 0;
        for (long word : a) {
            terms += Long.bitCount(word);
        }
        return terms;
    }

    /** The same array if it has that length already. */
    static long[] resized(long[] a, int words) {
        return a.length == words ? a : Arrays.copyOf(a, words);
    }

    /** The 64 coefficients from a position on. Those outside the array are zero. */
    static long wordAt(long[] a, int position) {
        int word = position >> 6;
        long low = word >= 0 && word < a.length ? a[word] >>> position : 0;
        return word >= -1 && word + 1 < a.length ? low | (a[word + 1] << 1 << ~position) : low;
    }

    /** So many coefficients from a position on, which may be negative. */
    static long[] slice(long[] a, int position, int bits) {
        long[] slice = new long[words(bits)];
        copy(a, position, slice, slice.length);
        truncate(slice, bits, slice.length);
        return slice;
    }

    /** Fills the lowest words of the target with the coefficients from a position on. */
    static void copy(long[] a, int position, long[] target, int words) {
        int first = position >> 6;
        int inside = first < 0 ? 0 : Math.max(0, Math.min(words, a.length - 1 - first));
        for (int i = 0; i < inside; i++) {
            target[i] = (a[first + i] >>> position) | (a[first + i + 1] << 1 << ~position);
        }
        for (int i = inside; i < words; i++) {
            target[i] = wordAt(a, position + Long.SIZE * i);
        }
    }

    /** Clears the coefficients from a position on, within the lowest so many words. */
    static void truncate(long[] a, int position, int words) {
        int word = position >>> 6;
        if (word < words) {
            a[word] &= (1L << position) - 1;
            Arrays.fill(a, word + 1, words, 0);
        }
    }

    static void add(long[] target, long[] source, int words) {
        for (int i = 0; i < words; i++) {
            target[i] ^= source[i];
        }
    }

    /** Adds x^shift times the lowest words of the source. The target must have room for the bits that are not zero. */
    static void addShifted(long[] target, long[] source, int words, int shift) {
        int offset = shift >>> 6;
        long carry = 0;
        for (int i = 0; i < words; i++) {
            long word = source[i];
            target[offset + i] ^= (word << shift) | carry;
            carry = word >>> 1 >>> ~shift;
        }
        if (carry != 0) {
            target[offset + words] ^= carry;
        }
    }

    /** Multiplies a residue by x, in place, modulo f of a degree. */
    static void timesX(long[] a, long[] f, int degree) {
        long overflow = -((a[(degree - 1) >>> 6] >>> (degree - 1)) & 1);
        long carry = 0;
        for (int i = 0, words = words(degree); i < words; i++) {
            long word = a[i];
            a[i] = ((word << 1) | carry) ^ (f[i] & overflow);
            carry = word >>> 63;
        }
    }

    /**
     * Doubles the filled part of a table of a linear map: each of its rows, plus the image of one more bit. A row has a power of
     * two of words.
     */
    static void extendTable(long[] table, int first, int filled, long[] image, int from, int rowWords) {
        for (int i = 0; i < filled; i++) {
            table[first + filled + i] = table[first + i] ^ image[from + (i & (rowWords - 1))];
        }
    }
}
