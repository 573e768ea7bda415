package io.gfsieve.internal.lines;

import io.gfsieve.Batch;
import io.gfsieve.Field;
import io.gfsieve.Polynomial;
import io.gfsieve.internal.access.Internals;
import io.gfsieve.internal.integers.MarkedNumbers;
import java.io.IOException;
import java.math.BigInteger;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Writes one column of batches that have offsets, and keeps the ends of the window that it is in. */
final class ColumnWriter {
    private static final int[] NO_PLACES = {};

    private final Column column;
    private final LineBuffer out;
    private final byte[] blank;
    private final Field field;
    private final BigInteger base;
    private final int levels;
    private final @Nullable ColumnTable table;
    private final @Nullable JoinedTexts texts;

    /** The region, and the offset at which it starts. */
    private WindowGrid.@Nullable Region region;

    private long regionStart;

    /** The window, as {@link #put} needs it. It has no places while there is none to copy from. */
    private long start;

    private int[] lengths = NO_PLACES;
    private byte[] middles = {};
    private int stride;
    private int head;
    private int tail;

    /** The head, the probe's middle and the tail, with room to read past them. */
    private byte[] ends = {};

    private int tailStart;

    /** Words of those, which are all of most heads and tails. */
    private long firstOfHead;

    private long secondOfHead;
    private long firstOfTail;

    ColumnWriter(Column column, @Nullable ColumnTable table, int levels, Batch batch, LineBuffer out) {
        this.column = column;
        this.table = table;
        this.levels = levels;
        this.texts = table == null ? null : table.texts(levels);
        this.field = batch.field();
        this.base = Internals.base(batch);
        this.out = out;
        this.blank = column.blank();
    }

    /** Whether a writer made from these would be the same. */
    boolean suits(@Nullable ColumnTable other, int otherLevels, Batch batch) {
        return Objects.equals(table, other)
                && levels == otherLevels
                && field.equals(batch.field())
                && base.equals(Internals.base(batch));
    }

    /** Writes the column for any offset. The other is a few polynomials ahead, and shows whether tables will pay. */
    void write(long offset, long ahead) throws IOException {
        out.reserve(room());
        int end = put(offset, out.bytes, out.end);
        if (end >= 0) {
            out.end = end;
        } else {
            byte[] text = enter(offset, ahead);
            out.append(text == null ? blank : text, 0);
        }
    }

    /** The most bytes that {@link #put} adds in this window. */
    int room() {
        return head + stride + tail;
    }

    /** Copies the text for an offset together, and returns where it ends; or -1 if the window does not have it. */
    int put(long offset, byte[] bytes, int at) {
        long place = offset - start;
        int middle = place >= 0 && place < lengths.length ? lengths[(int) place] : Middles.ABSENT;
        if (middle == Middles.ABSENT) {
            return -1;
        }
        if (head > 2 * Long.BYTES) {
            ShortCopies.copy(ends, 0, bytes, at, head);
        } else {
            ShortCopies.put(bytes, at, firstOfHead);
            ShortCopies.put(bytes, at + Long.BYTES, secondOfHead);
        }
        // The whole stride is copied, since a length that varies would be a branch that no processor can foresee.
        ShortCopies.copy(middles, (int) place * stride, bytes, at + head, stride);
        if (tail > Long.BYTES) {
            ShortCopies.copy(ends, tailStart, bytes, at + head + middle, tail);
        } else {
            ShortCopies.put(bytes, at + head + middle, firstOfTail);
        }
        return at + head + middle + tail;
    }

    /** Moves to the window of an offset, and returns the offset's text. */
    private byte @Nullable [] enter(long offset, long ahead) {
        lengths = NO_PLACES;
        if (table == null || texts == null) {
            return column.text(Polynomial.of(field, base.add(BigInteger.valueOf(offset))));
        }
        if (region == null || !region.holds(offset - regionStart)) {
            BigInteger decimal = base.add(BigInteger.valueOf(offset));
            region = table.grid.regionOf(decimal);
            regionStart = offset - decimal.subtract(region.start()).longValue();
        }
        long distance = offset - regionStart;
        if (Math.abs(ahead - offset) > table.grid.width(levels)) {
            return table.textAt(region, distance);
        }
        long first = distance - distance % texts.width();
        Ends cut = region.isRegular(first, texts.width()) ? texts.ends(region, first) : null;
        if (cut != null) {
            copyFrom(texts.middles, cut);
            start = regionStart + first;
        }
        return texts.textAt(region, distance);
    }

    private void copyFrom(Middles places, Ends cut) {
        lengths = places.lengths;
        middles = places.bytes;
        stride = places.stride;
        head = cut.head;
        tail = cut.tail;
        tailStart = cut.text.length - tail;
        if (ends.length < cut.text.length + ShortCopies.SLACK) {
            ends = new byte[2 * (cut.text.length + ShortCopies.SLACK)];
        }
        System.arraycopy(cut.text, 0, ends, 0, cut.text.length);
        firstOfHead = ShortCopies.get(ends, 0);
        secondOfHead = ShortCopies.get(ends, Long.BYTES);
        firstOfTail = ShortCopies.get(ends, tailStart);
    }

    /** Whether the window's texts all have one length, from one word to two, and differ only within the last word. */
    boolean hasShortTexts() {
        int length = tailStart + tail;
        return texts != null
                && texts.middles.shorts.length > 0
                && length >= Long.BYTES
                && length <= 2 * Long.BYTES
                && length - head <= Long.BYTES;
    }

    /**
     * Writes up to so many such texts straight from a bitmap, as far as the window and the buffer go, and returns how many.
     * On lines this short, making numbers of the bits first would take half as long again.
     */
    int writeShortTexts(MarkedNumbers numbers, int most) {
        if (lengths.length == 0 || !hasShortTexts()) {
            return 0;
        }
        int length = tailStart + tail;
        int from = out.end;
        int count = Math.min(most, (out.bytes.length - from) / length);
        out.end = shortTextsLoop(numbers, Objects.requireNonNull(texts).middles.shorts, from, from + count * length);
        return (out.end - from) / length;
    }

    private int shortTextsLoop(MarkedNumbers numbers, int[] shorts, int from, int to) {
        byte[] bytes = out.bytes;
        int length = tailStart + tail;
        int shift = Byte.SIZE * (head + Long.BYTES - length);
        long last =
                ShortCopies.get(ends, length - Long.BYTES) & ~(((1L << (Byte.SIZE * (tailStart - head))) - 1) << shift);
        int at = from;
        int word = numbers.word();
        long left = numbers.rest();
        for (; ; word += numbers.direction(), left = numbers.bits(word)) {
            // A word far outside the window must not wrap around into it.
            int origin = (int) Math.max(-1 << 30, Math.min(1 << 30, numbers.origin(word) - start));
            int[] steps = numbers.steps(word);
            for (; left != 0; left &= left - 1) {
                int place = origin + steps[Long.numberOfTrailingZeros(left)];
                if (place < 0 || place >= shorts.length || shorts[place] == 0 || at == to) {
                    break;
                }
                ShortCopies.put(bytes, at, firstOfHead);
                ShortCopies.put(bytes, at + length - Long.BYTES, last | ((long) shorts[place] << shift));
                at += length;
            }
            if (left != 0 || at == to) {
                numbers.moveTo(word, left);
                return at;
            }
        }
    }
}
