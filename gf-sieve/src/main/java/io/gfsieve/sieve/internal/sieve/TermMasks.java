package io.gfsieve.sieve.internal.sieve;

import io.gfsieve.internal.integers.Radix;
import java.math.BigInteger;
import java.util.Arrays;

/**
 * Picks the polynomials with a number of terms out of a bitmap, a <em>row</em> at a time. The positions of a row share their
 * high digits. So which of them are wanted depends only on how many terms those digits leave to the low ones, and there is a
 * mask for each such number. Safe for many threads.
 */
public final class TermMasks {
    /** A longer row takes longer to draw, and saves next to nothing. */
    private static final int AMPLE_ROW = 1 << 12;

    private final int q;
    private final int terms;
    private final int row;

    /** By the terms that are left to the low digits. */
    private final Bits[] masks;

    /** For the bitmaps of a small field, in which only the quarter may be stored. */
    public TermMasks(int q, boolean quartered, int terms) {
        this.q = q;
        this.terms = terms;
        int digits = Math.max(1, (int) (Math.log(AMPLE_ROW) / Math.log(q)));
        row = (int) Math.pow(q, digits);
        masks = new Bits[digits + (quartered ? 3 : 1)];
        for (int left = 0; left < masks.length; left++) {
            masks[left] = new Bits(row);
        }
        byte[] counts = new byte[row];
        for (int place = 0; place < row; place++) {
            int count = place == 0 ? 0 : counts[place / q] + Integer.signum(place % q);
            counts[place] = (byte) count;
            if (!quartered) {
                masks[count].set(place);
            } else if (terms % 2 == 1) {
                // The last two coefficients add one term or two, whichever makes the total odd.
                masks[count + 1].set(place);
                masks[count + 2].set(place);
            }
        }
    }

    /** Clears the bits of the other polynomials, in a bitmap that begins at a position. */
    public void retain(BigInteger start, Bits bits) {
        BigInteger[] place = start.divideAndRemainder(BigInteger.valueOf(row));
        int[] digits = Radix.digits(place[0], q);
        int[] high = Arrays.copyOf(digits, digits.length + Integer.SIZE);
        int left = terms;
        for (int digit : digits) {
            left -= Integer.signum(digit);
        }
        Bits wanted = new Bits(bits.length());
        for (int done = 0, skip = place[1].intValue(); done < bits.length(); done += row - skip, skip = 0) {
            if (left >= 0 && left < masks.length) {
                wanted.append(masks[left], skip, done, Math.min(row - skip, bits.length() - done));
            }
            left -= countUp(high);
        }
        bits.andLoop(wanted);
    }

    /** Adds 1 to a number, and returns how many more of its digits are then not zero. */
    private int countUp(int[] digits) {
        int carries = 0;
        for (; digits[carries] == q - 1; carries++) {
            digits[carries] = 0;
        }
        digits[carries]++;
        return (digits[carries] == 1 ? 1 : 0) - carries;
    }
}
