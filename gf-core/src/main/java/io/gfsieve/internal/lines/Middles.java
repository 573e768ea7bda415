package io.gfsieve.internal.lines;

import java.util.Arrays;
import java.util.Objects;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** For each place in a window, the part of a column's text that depends on the place. Immutable. */
final class Middles {
    /** The length at a place where no polynomial has a value. */
    static final int ABSENT = -1;

    /** The middle for a place starts at that multiple of the stride. */
    final byte[] bytes;

    final int stride;
    final int[] lengths;

    /** If all middles have one length of up to four bytes, each as an int, with 0 where it is absent. Otherwise empty. */
    final int[] shorts;

    /** The first place that has a middle, and the one whose text parts from that one's soonest. */
    final int probe;

    final int rival;

    /** A text as its difference from a model: the lengths of their common start and end, and what lies between. */
    private static final class Difference {
        final int head;
        final int tail;
        final byte[] middle;

        Difference(byte[] text, byte[] model) {
            head = commonStart(text, model);
            int most = Math.min(text.length, model.length) - head;
            int same = 0;
            while (same < most && text[text.length - 1 - same] == model[model.length - 1 - same]) {
                same++;
            }
            tail = same;
            middle = Arrays.copyOfRange(text, head, text.length - tail);
        }
    }

    /**
     * From the texts of one window, null where there is none. A text may be very long, so only the first is kept whole,
     * as the model for the others.
     */
    Middles(int size, IntFunction<byte @Nullable []> texts) {
        int first = 0;
        while (first < size - 1 && texts.apply(first) == null) {
            first++;
        }
        byte[] model = Objects.requireNonNullElse(texts.apply(first), new byte[0]);
        @Nullable Difference[] differences = new Difference[size];
        int soonest = first;
        int head = model.length;
        int tail = model.length;
        int longest = 0;
        for (int place = first; place < size; place++) {
            byte[] text = texts.apply(place);
            if (text != null) {
                Difference difference = new Difference(text, model);
                differences[place] = difference;
                soonest = difference.head < head ? place : soonest;
                head = Math.min(head, difference.head);
                tail = Arrays.equals(text, model) ? tail : Math.min(tail, difference.tail);
                longest = Math.max(longest, text.length);
            }
        }
        tail = Math.min(tail, model.length - head);
        probe = first;
        rival = soonest;
        stride = longest - head - tail;
        bytes = new byte[size * stride + ShortCopies.SLACK];
        lengths = new int[size];
        for (int place = 0; place < size; place++) {
            Difference difference = differences[place];
            lengths[place] = difference == null ? ABSENT : restore(difference, model, head, tail, place * stride);
        }
        shorts = stride > 0 && stride <= Integer.BYTES ? asInts() : new int[0];
    }

    private int[] asInts() {
        int[] ints = new int[lengths.length];
        for (int place = 0; place < ints.length; place++) {
            if (lengths[place] == stride) {
                ints[place] = (int) (ShortCopies.get(bytes, place * stride) & ((1L << (Byte.SIZE * stride)) - 1));
            } else if (lengths[place] != ABSENT) {
                return new int[0];
            }
        }
        return ints;
    }

    /** Stores a text without its head and tail, and returns the length of the rest. */
    private int restore(Difference text, byte[] model, int head, int tail, int at) {
        int before = Math.min(text.head, model.length - tail) - head;
        int after = Math.max(0, text.tail - tail);
        System.arraycopy(model, head, bytes, at, before);
        System.arraycopy(text.middle, 0, bytes, at + before, text.middle.length);
        System.arraycopy(model, model.length - tail - after, bytes, at + before + text.middle.length, after);
        return before + text.middle.length + after;
    }

    int size() {
        return lengths.length;
    }

    /** The ends of a regular window, from its texts at the probe and the rival; null if nothing in it has a value. */
    @Nullable
    Ends ends(byte @Nullable [] text, byte @Nullable [] other) {
        return text == null || other == null ? null : new Ends(text, commonStart(text, other), lengths[probe]);
    }

    /** The text at a place, or null if it has none. */
    byte @Nullable [] join(@Nullable Ends ends, int place) {
        int length = lengths[place];
        if (ends == null || length == ABSENT) {
            return null;
        }
        byte[] text = new byte[ends.head + length + ends.tail];
        System.arraycopy(ends.text, 0, text, 0, ends.head);
        System.arraycopy(bytes, place * stride, text, ends.head, length);
        System.arraycopy(ends.text, ends.text.length - ends.tail, text, ends.head + length, ends.tail);
        return text;
    }

    private static int commonStart(byte[] one, byte[] other) {
        int mismatch = Arrays.mismatch(one, other);
        return mismatch < 0 ? one.length : mismatch;
    }
}
