package io.gfsieve.internal.ring.binary;

import io.gfsieve.internal.integers.Deadline;
import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;

/** Sums of multiples of fixed rows over a binary field, as a {@link BinaryComb} makes them but with a kept table for each row. */
final class BinaryMatrix implements UnaryOperator<long[]> {
    static final int WINDOW = 4;

    /** The tables of a larger matrix would take over 32 MB. */
    static final long MAX_WORDS = 1 << 18;

    private final BinaryShortReduction field;
    private final int degree;
    private final int words;

    /** By row, and by the value of a window. */
    private final long[][][] multiples;

    BinaryMatrix(BinaryShortReduction field, int degree, List<long[]> rows, int words) {
        this.field = field;
        this.degree = degree;
        this.words = words;
        multiples = new long[rows.size()][1 << WINDOW][];
        long[] zero = new long[words];
        for (int i = 0; i < multiples.length; i++) {
            Deadline.poll(i, (long) words << WINDOW);
            long[] power = Arrays.copyOf(rows.get(i), words);
            multiples[i][0] = zero;
            for (int bit = 1; bit < 1 << WINDOW; bit *= 2) {
                for (int lower = 0; lower < bit; lower++) {
                    multiples[i][bit + lower] = power.clone();
                    BinaryBits.add(multiples[i][bit + lower], multiples[i][lower], words);
                }
                field.shiftLoop(power, words, 1);
            }
        }
    }

    @Override
    public long[] apply(long[] factors) {
        int width = BinaryBits.words(degree);
        int count = factors.length / width;
        long[] sum = new long[words];
        for (int bit = (degree - 1) / WINDOW * WINDOW; bit >= 0; bit -= WINDOW) {
            Deadline.poll(bit / WINDOW, (long) count * words);
            field.shiftLoop(sum, words, WINDOW);
            for (int i = 0; i < count; i += 4) {
                addLoop(
                        sum,
                        row(factors, i, width, bit),
                        row(factors, i + 1, width, bit),
                        row(factors, i + 2, width, bit),
                        row(factors, i + 3, width, bit));
            }
        }
        return sum;
    }

    private long[] row(long[] factors, int i, int width, int bit) {
        int word = i * width + (bit >>> 6);
        return word < factors.length
                ? multiples[i][(int) (factors[word] >>> bit) & ((1 << WINDOW) - 1)]
                : multiples[0][0];
    }

    private static void addLoop(long[] sum, long[] p, long[] q, long[] r, long[] s) {
        for (int i = 0; i < sum.length; i++) {
            sum[i] ^= p[i] ^ q[i] ^ r[i] ^ s[i];
        }
    }
}
