package io.gfsieve.sieve.internal.sieve;

/**
 * Adds two numbers digit by digit modulo p, with one addition and one look-up. A number is <em>spread</em> by writing its
 * digits to the base 2p - 1, where a sum has no carries, and a table <em>joins</em> the digits of the sum again. For p = 2 a
 * number is its own spread form, and the sum is an XOR.
 */
final class SpreadDigits {
    /** With fewer sums, a spread number fits a char, and their table a second-level cache. */
    static final int MOST_SUMS = 2 << Character.SIZE;

    private final int p;
    private final char[] spread;
    private final char[] joined;

    /** For the numbers below a power of p that has few enough {@link #sums}. */
    SpreadDigits(int p, int bound) {
        this.p = p;
        int base = p == 2 ? 2 : 2 * p - 1;
        spread = new char[bound];
        for (int i = 1; i < bound; i++) {
            spread[i] = (char) (spread[i / p] * base + i % p);
        }
        joined = new char[2 * spread[bound - 1] + 1];
        for (int high = 0, sum = 0; sum < joined.length; high++) {
            for (int digit = 0; digit < base && sum < joined.length; digit++) {
                joined[sum++] = (char) (joined[high] * p + (digit < p ? digit : digit - p));
            }
        }
    }

    /** How many sums there are of two spread numbers, each below a power of p. */
    static double sums(int p, double bound) {
        return p == 2 ? 2 * bound - 1 : Math.pow(2 * p - 1, Math.rint(Math.log(bound) / Math.log(p)));
    }

    /** Begins a table of the spread values of an affine function, given its value at 0. */
    char[] table(int length, int constant) {
        char[] table = new char[length];
        table[0] = spread[constant];
        return table;
    }

    /** Adds a digit to a table that is full below the digit's unit. The step is what that unit adds to the function. */
    void extendLoop(char[] table, int unit, int step) {
        for (int i = unit; i < unit * p; i++) {
            table[i] = p == 2 ? (char) (table[i - unit] ^ step) : spread[joined[table[i - unit] + spread[step]]];
        }
    }

    /** The plain number for a spread one. */
    int join(char number) {
        return joined[number];
    }

    /** For each of some arguments, sets the bit that lies past a start by the sum of a table's value and an offset. */
    void mark(char[] arguments, int from, int to, char[] table, char offset, Bits bits, int start) {
        if (p == 2) {
            xorLoop(arguments, from, to, table, start ^ offset, bits);
        } else {
            addLoop(arguments, from, to, table, offset, bits, start);
        }
    }

    /** The start is a multiple of the table's length, so adding it is an XOR too. */
    private static void xorLoop(char[] arguments, int from, int to, char[] table, int offset, Bits bits) {
        for (int i = from; i < to; i++) {
            bits.set(table[arguments[i]] ^ offset);
        }
    }

    private void addLoop(char[] arguments, int from, int to, char[] table, int offset, Bits bits, int start) {
        char[] sums = joined;
        for (int i = from; i < to; i++) {
            bits.set(start + sums[table[arguments[i]] + offset]);
        }
    }
}
