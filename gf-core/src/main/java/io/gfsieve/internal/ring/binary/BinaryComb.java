package io.gfsieve.internal.ring.binary;

import java.util.Arrays;

/**
 * López and Dahab's comb, which multiplies two rows of <em>digits</em>. A digit is a polynomial in z over GF(2), in a slot of
 * whole bytes: 64 coefficients of a longer polynomial, or an element of a binary field. All small multiples of one row are
 * tabulated. The same few bits of every digit of the other then pick multiples that need no shift, so the sum is multiplied
 * by a power of z only once for each such <em>window</em>.
 */
abstract class BinaryComb {
    /** Above this, the table is far out of the first cache, and halving saves more than the longer loops do. */
    static final int MAX_WORDS = 168;

    private static final int MAX_WINDOW = 6;

    /** From so many bits in a factor, the widest window repays its table. */
    private static final int WIDEST_FROM = 1536;

    /** So many digits' multiples are added at once, each a slot further on. Zeros between the rows let them overrun. */
    private static final int GROUP = 4;

    private static final int MAX_STRIDE = MAX_WORDS + GROUP * BinaryShortReduction.MAX_WORDS + 1;

    /** Allocating this for each product would take nearly as long as the product. */
    private static final ThreadLocal<Space> SPACE = ThreadLocal.withInitial(Space::new);

    private static final class Space {
        final byte[] table = new byte[Long.BYTES * MAX_STRIDE * ((1 << MAX_WINDOW) + 1)];
        final byte[] digits = new byte[Long.BYTES * MAX_STRIDE];
        final long[][] powers = new long[MAX_WINDOW][MAX_STRIDE];
        final long[] row = new long[MAX_STRIDE];
        final long[] sum = new long[2 * MAX_STRIDE];
    }

    private final int slotBytes;
    private final int digitBits;

    BinaryComb(int slotBytes, int digitBits) {
        this.slotBytes = slotBytes;
        this.digitBits = digitBits;
    }

    /** Multiplies the digits in so many words by z^bits, for no more bits than a window has. */
    abstract void shiftLoop(long[] digits, int words, int bits);

    /** The words in a slot, at least 1. */
    final int unit() {
        return Math.max(1, slotBytes / Long.BYTES);
    }

    /** Writes the 2n words of the product of n words of a, from i on, and n words of b, from j on. */
    final void multiply(long[] a, int i, long[] b, int j, int n, long[] out, int at) {
        Space space = SPACE.get();
        int digits = n * Long.BYTES / slotBytes;
        int window = digitBits <= 8 ? 4 : digits * digitBits < WIDEST_FROM ? 5 : MAX_WINDOW;
        int margin = (GROUP - 1) * slotBytes / Long.BYTES + 2;
        tabulate(b, j, n, n + margin, window, space);
        int stride = Long.BYTES * (n + margin);
        long[] sum = space.sum;
        Arrays.fill(sum, 0, 2 * n + margin, 0);
        for (int k = 0; k < n + margin; k++) {
            BinaryMultiples.set(space.digits, Long.BYTES * k, k < n ? a[i + k] : 0);
        }
        for (int bit = (digitBits - 1) / window * window; bit >= 0; bit -= window) {
            windowLoop(space, n, stride, bit, (1 << Math.min(window, digitBits - bit)) - 1);
            if (bit > 0) {
                shiftLoop(sum, 2 * n, window);
            }
        }
        System.arraycopy(sum, 0, out, at, 2 * n);
    }

    /** Adds the multiple that the bits from one on pick, for each digit. */
    private void windowLoop(Space space, int n, int stride, int bit, int mask) {
        int slot = slotBytes;
        for (int start = 0; start < Long.BYTES * n; start += GROUP * slot) {
            BinaryMultiples.addLoop(
                    space.sum,
                    start >>> 3,
                    n + ((start + (GROUP - 1) * slot) >>> 3) + 1,
                    space.table,
                    place(space.digits, start, bit, mask, stride),
                    place(space.digits, start + slot, bit, mask, stride),
                    place(space.digits, start + 2 * slot, bit, mask, stride),
                    place(space.digits, start + 3 * slot, bit, mask, stride));
        }
    }

    /** Where the table has the multiple for the digit that starts at a byte, as seen from the start of the sum. */
    private static int place(byte[] digits, int start, int bit, int mask, int stride) {
        return (((int) (BinaryMultiples.get(digits, start + (bit >>> 3)) >>> (bit & 7)) & mask) + 1) * stride - start;
    }

    private void tabulate(long[] b, int j, int n, int words, int window, Space space) {
        System.arraycopy(b, j, space.powers[0], 0, n);
        Arrays.fill(space.powers[0], n, words, 0);
        for (int bit = 1; bit < window; bit++) {
            System.arraycopy(space.powers[bit - 1], 0, space.powers[bit], 0, words);
            shiftLoop(space.powers[bit], n + unit(), 1);
        }
        BinaryMultiples.tabulate(space.powers, window, words, space.row, space.table);
    }
}
