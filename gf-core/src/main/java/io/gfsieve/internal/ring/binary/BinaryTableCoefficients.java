package io.gfsieve.internal.ring.binary;

import io.gfsieve.internal.field.FiniteField;
import io.gfsieve.internal.field.TableCoefficients;
import io.gfsieve.internal.field.TableField;

/** Elements of a small extension of GF(2). For a long product they are packed several to a word, and go to a {@link BinaryComb}. */
public final class BinaryTableCoefficients extends TableCoefficients {
    private final int slotBits;
    private final BinaryProducts combed;

    public BinaryTableCoefficients(FiniteField field, TableField tables) {
        super(field, tables, new BinaryTablePrices(field));
        int degree = field.dimension();
        slotBits = slotBits(degree);
        long tops = Long.divideUnsigned(-1, (1L << slotBits) - 1) << (degree - 1);
        long tail = field.modulus().clearBit(degree).longValue();
        combed = new BinaryProducts(new BinaryComb(slotBits / Byte.SIZE, degree) {
            @Override
            void shiftLoop(long[] digits, int words, int bits) {
                for (int bit = 0; bit < bits; bit++) {
                    timesZLoop(digits, words, tops, degree - 1, tail);
                }
            }
        });
    }

    static int slotBits(int degree) {
        return Math.max(Byte.SIZE, 2 * Integer.highestOneBit(degree - 1));
    }

    /** Each element whose top bit is set loses it, and gains the rest of the modulus. */
    private static void timesZLoop(long[] digits, int words, long tops, int top, long tail) {
        for (int i = 0; i < words; i++) {
            digits[i] = ((digits[i] & ~tops) << 1) ^ ((digits[i] & tops) >>> top) * tail;
        }
    }

    @Override
    public long[] product(long[] a, long[] b, int from, int to) {
        if (a == b || !BinaryTablePrices.isLong(a.length, b.length, slotBits)) {
            return super.product(a, b, from, to);
        }
        long[] left = packed(a);
        long[] right = packed(b);
        long[] packed = new long[Math.max(left.length + right.length, words(to))];
        combed.addProduct(left, 0, left.length, right, 0, right.length, packed, 0);
        long[] product = new long[to - from];
        for (int i = 0; i < product.length; i++) {
            long position = (long) (from + i) * slotBits;
            product[i] = (packed[(int) (position >>> 6)] >>> position) & ((1L << slotBits) - 1);
        }
        return product;
    }

    private int words(int elements) {
        return (int) (((long) elements * slotBits + Long.SIZE - 1) / Long.SIZE);
    }

    private long[] packed(long[] a) {
        long[] packed = new long[words(a.length)];
        for (int i = 0; i < a.length; i++) {
            long position = (long) i * slotBits;
            packed[(int) (position >>> 6)] |= a[i] << position;
        }
        return packed;
    }
}
