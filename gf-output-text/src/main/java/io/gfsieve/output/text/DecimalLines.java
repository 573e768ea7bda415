package io.gfsieve.output.text;

import static java.nio.charset.StandardCharsets.US_ASCII;

import io.gfsieve.Batch;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/**
 * Writes decimal equivalents, one a line. Neighbours in a list differ in their last few digits, so the leading digits are
 * converted once and copied as two words, and the last four come from a table of pairs.
 */
final class DecimalLines {
    private static final int LOW = 10_000;

    /** 19 digits and a line feed. */
    private static final int LONGEST = 20;

    private static final short[] PAIRS = new short[100];

    static {
        for (int i = 0; i < PAIRS.length; i++) {
            PAIRS[i] = (short) (('0' + i / 10) | (('0' + i % 10) << 8));
        }
    }

    private ByteBuffer text = ByteBuffer.allocate(0);

    void write(Batch batch, OutputStream stream) throws IOException {
        if (text.capacity() < LONGEST * (batch.size() + 1)) {
            text = ByteBuffer.allocate(LONGEST * (batch.size() + 1)).order(ByteOrder.LITTLE_ENDIAN);
        }
        int end = 0;
        for (int i = 0; i < batch.size(); ) {
            long decimal = batch.getLong(i);
            byte[] digits = Long.toString(decimal).getBytes(US_ASCII);
            text.put(end, digits).put(end + digits.length, (byte) '\n');
            int count = decimal < LOW ? 1 : repeat(batch, i, end, digits.length);
            end += count * (digits.length + 1);
            i += count;
        }
        stream.write(text.array(), 0, end);
    }

    /** Follows a written line with the next ones that share its leading digits. Returns their number, itself included. */
    private int repeat(Batch batch, int first, int start, int length) {
        ByteBuffer out = text;
        long base = batch.getLong(first) / LOW * LOW;
        long head = out.getLong(start);
        long tail = out.getLong(start + Long.BYTES);
        int i = first + 1;
        for (int at = start + length + 1; i < batch.size(); i++, at += length + 1) {
            long low = batch.getLong(i) - base;
            if (low < 0 || low >= LOW) {
                break;
            }
            out.putLong(at, head).putLong(at + Long.BYTES, tail);
            out.putInt(at + length - 4, PAIRS[(int) low / 100] | (PAIRS[(int) low % 100] << 16));
            out.put(at + length, (byte) '\n');
        }
        return i - first;
    }
}
