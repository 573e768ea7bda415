package io.gfsieve.internal.ring.binary;

import org.jspecify.annotations.Nullable;

/**
 * Reduction modulo any polynomial. It starts with a {@link BinaryDivisor}. Once that has cost as much as a table would, it is
 * long division a word at a time: each byte of the quotient picks one of the modulus's multiples from {@link BinaryMultiples}.
 */
final class BinaryDenseReduction implements BinaryReduction {
    /** Here the table has a megabyte. Beyond, Karatsuba's products catch up. */
    static final int MAX_TABLE_WORDS = 512;

    private static final int BYTE_VALUES = 1 << Byte.SIZE;

    /** Dividing off this many words takes about as long as making the table. Both grow with the degree, nearly alike. */
    private static final int WORDS_BEFORE_TABLE = 20;

    /** The multiples, and for each byte of the word above the degree and each of its values, its share of the quotient. */
    @SuppressWarnings("ArrayRecordComponent") // never compared, and never changed
    private record Table(byte[] multiples, long[] quotients) {}

    private final long[] f;
    private final int degree;
    private final int words;

    /** The words of a multiple, and of the zeros after it. */
    private final int stride;

    private volatile @Nullable BinaryDivisor divisor;
    private volatile @Nullable Table table;

    /** The words to be divided before the table is made. Threads may lose each other's counts, which only delays it. */
    private int credit = WORDS_BEFORE_TABLE;

    BinaryDenseReduction(long[] f, int degree) {
        this.f = f;
        this.degree = degree;
        this.words = BinaryBits.words(degree);
        this.stride = words + 3;
    }

    @Override
    public void reduce(long[] a) {
        int top = BinaryBits.degree(a);
        int excess = top < degree ? 0 : BinaryBits.words(top + 1 - degree);
        if (excess <= 0) {
            return;
        }
        Table rows = table;
        if (rows == null && words <= MAX_TABLE_WORDS) {
            credit -= excess;
            if (credit < 0) {
                rows = tabulate();
                table = rows;
            }
        }
        if (rows != null) {
            divide(a, excess, rows);
        } else if (excess == 1) {
            BinaryDivisor.divide(a, f, null);
        } else {
            BinaryDivisor stored = divisor;
            if (stored == null) {
                stored = new BinaryDivisor(f, degree);
                divisor = stored;
            }
            stored.divide(a, null);
        }
    }

    private void divide(long[] a, int excess, Table rows) {
        for (int at = excess - 1; at >= 0; at--) {
            long top = BinaryBits.wordAt(a, degree + Long.SIZE * at);
            long quotient = 0;
            for (int i = 0; i < Long.BYTES; i++) {
                quotient ^= rows.quotients[BYTE_VALUES * i + ((int) (top >>> (Byte.SIZE * i)) & 0xff)];
            }
            addMultiple(a, at, rows.multiples, (int) quotient, Long.BYTES * at);
            addMultiple(a, at, rows.multiples, (int) (quotient >>> Integer.SIZE), Long.BYTES * at + Integer.BYTES);
        }
    }

    /** Adds the modulus times four bytes of the quotient, which start at a byte within a word. */
    private void addMultiple(long[] a, int word, byte[] multiples, int factor, int start) {
        int row = Long.BYTES * stride;
        BinaryMultiples.addLoop(
                a,
                word,
                Math.min(a.length, word + words + 1),
                multiples,
                ((factor & 0xff) + 1) * row - start,
                (((factor >>> 8) & 0xff) + 1) * row - start - 1,
                (((factor >>> 16) & 0xff) + 1) * row - start - 2,
                ((factor >>> 24) + 1) * row - start - 3);
    }

    private Table tabulate() {
        long[][] shifts = new long[Byte.SIZE][stride];
        for (int bit = 0; bit < Byte.SIZE; bit++) {
            BinaryBits.addShifted(shifts[bit], f, BinaryBits.length(f), bit);
        }
        byte[] multiples = new byte[Long.BYTES * stride * (BYTE_VALUES + 1)];
        BinaryMultiples.tabulate(shifts, Byte.SIZE, stride, new long[stride], multiples);
        long reciprocal = Long.MIN_VALUE | (BinaryDivisor.reciprocal(BinaryBits.wordAt(f, degree - Long.SIZE)) >>> 1);
        long[] quotients = new long[Long.BYTES * BYTE_VALUES];
        for (int bit = 0; bit < Long.SIZE; bit++) {
            long[] image = {reciprocal >>> (Long.SIZE - 1 - bit)};
            BinaryBits.extendTable(quotients, bit / Byte.SIZE * BYTE_VALUES, 1 << (bit % Byte.SIZE), image, 0, 1);
        }
        return new Table(multiples, quotients);
    }
}
