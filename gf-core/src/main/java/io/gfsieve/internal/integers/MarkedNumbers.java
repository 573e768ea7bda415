package io.gfsieve.internal.integers;

/**
 * Reads the numbers that the set bits of a bitmap stand for, from one end. Bit i stands for the position first + i. A
 * position is its own number, unless the bitmap is <em>quartered</em>: then the number has two more bits below it, which make
 * it odd and give it an odd count of ones.
 *
 * <p>An inner loop elsewhere may take the reading over. It goes from {@link #word} by {@link #direction}; the k-th of a word's
 * {@link #bits} stands for its {@link #origin} plus the k-th of its {@link #steps}; and {@link #moveTo} hands the place back.
 */
public final class MarkedNumbers {
    private final int[] bitmap;
    private final long first;
    private final int shift;
    private final boolean reverse;

    /** By the parity of a word's first position. */
    private final int[][] steps;

    private int word;
    private long rest;

    /** The bitmap has whole words, which are clear past the length. If it is quartered, 64 divides the first position. */
    public MarkedNumbers(int[] bitmap, int length, long first, boolean quartered, boolean reverse) {
        this.bitmap = bitmap;
        this.first = first;
        this.shift = quartered ? 2 : 0;
        this.reverse = reverse;
        this.word = reverse ? (length + Long.SIZE - 1) / Long.SIZE : -1;
        this.steps = new int[2][Long.SIZE];
        for (int k = 0; k < 2 * Long.SIZE; k++) {
            int bit = (reverse ? ~k : k) & (Long.SIZE - 1);
            int parity = k / Long.SIZE;
            steps[parity][k % Long.SIZE] = quartered ? 4 * bit + 2 * ((Integer.bitCount(bit) + parity) & 1) + 1 : bit;
        }
    }

    /** A second reader at the same place. */
    public MarkedNumbers(MarkedNumbers other) {
        this.bitmap = other.bitmap;
        this.first = other.first;
        this.shift = other.shift;
        this.reverse = other.reverse;
        this.steps = other.steps;
        moveTo(other.word, other.rest);
    }

    /** The word that is being read. */
    public int word() {
        return word;
    }

    /** Its bits that have not been read. */
    public long rest() {
        return rest;
    }

    public void moveTo(int newWord, long newRest) {
        word = newWord;
        rest = newRest;
    }

    public int direction() {
        return reverse ? -1 : 1;
    }

    /** A word's bits, mirrored in reverse, so that the lowest is always read first. */
    public long bits(int index) {
        long bits = (bitmap[2 * index] & 0xffffffffL) | ((long) bitmap[2 * index + 1] << Integer.SIZE);
        return reverse ? Long.reverse(bits) : bits;
    }

    public long origin(int index) {
        return (first + (long) index * Long.SIZE) << shift;
    }

    public int[] steps(int index) {
        return steps[Long.bitCount(origin(index)) & 1];
    }

    /** Takes the next number, which must be there. */
    public long next() {
        while (rest == 0) {
            word += direction();
            rest = bits(word);
        }
        int k = Long.numberOfTrailingZeros(rest);
        rest &= rest - 1;
        return origin(word) + steps(word)[k];
    }

    /** Takes so many, which must be there. */
    public void readLoop(long[] numbers, int count) {
        int index = word;
        long left = rest;
        for (int i = 0; ; index += direction(), left = bits(index)) {
            long origin = origin(index);
            int[] within = steps(index);
            for (; left != 0 && i < count; left &= left - 1) {
                numbers[i++] = origin + within[Long.numberOfTrailingZeros(left)];
            }
            if (i == count) {
                moveTo(index, left);
                return;
            }
        }
    }

    /** Passes over so many, which must be there. */
    public void skipLoop(int count) {
        int index = word;
        long left = rest;
        int more = count;
        while (more > Long.bitCount(left)) {
            more -= Long.bitCount(left);
            index += direction();
            left = bits(index);
        }
        for (; more > 0; more--) {
            left &= left - 1;
        }
        moveTo(index, left);
    }
}
