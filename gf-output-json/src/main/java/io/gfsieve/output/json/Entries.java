package io.gfsieve.output.json;

import static java.nio.charset.StandardCharsets.US_ASCII;

import io.gfsieve.Batch;
import io.gfsieve.Field;
import io.gfsieve.Polynomial;
import io.gfsieve.spi.ListingWriter;
import io.gfsieve.spi.Output;
import java.io.IOException;
import java.io.OutputStream;
import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/**
 * Writes a listing's entries. Neighbours share their high coefficients, and the low ones have few possible values, so the
 * text of both halves is kept and an entry is a handful of copies.
 */
final class Entries implements ListingWriter {
    private static final int MAX_LOW_VALUES = 1 << 14;

    /** Half of a polynomial as text, ready to be joined to the other half. */
    private static final class Half {
        final byte[] coefficients;
        final byte[] terms;

        Half(String coefficients, String terms) {
            this.coefficients = ascii(coefficients);
            this.terms = ascii(terms);
        }
    }

    private final Field field;
    private final OutputStream stream;
    private final EntryText text;
    private final String separator;
    private final String before;
    private final String after;
    private final @Nullable Half[] lows;
    private int lowDigits;
    private boolean started;
    private final byte[] buffer = new byte[1 << 16];
    private int end;

    /** Each entry is wrapped in {@code before} and {@code after}, and all but the first follow a separator. */
    Entries(Field field, Output output, boolean spaced, String separator, String before, String after) {
        this.field = field;
        this.stream = output.stream();
        this.text = new EntryText(field, output, spaced);
        this.separator = separator;
        this.before = before;
        this.after = after;
        while (field.order().pow(lowDigits + 1).compareTo(BigInteger.valueOf(MAX_LOW_VALUES)) <= 0) {
            lowDigits++;
        }
        this.lows = new Half[field.order().pow(lowDigits).intValue()];
    }

    @Override
    public void write(Polynomial polynomial) throws IOException {
        stream.write(ascii((started ? separator : "") + before + text.entry(polynomial) + after));
        started = true;
    }

    @Override
    public void write(Batch batch) throws IOException {
        if (!batch.fitsLong()
                || lowDigits == 0
                || batch.degree() < lowDigits
                || !text.keys().equals(EntryText.STANDARD)) {
            ListingWriter.super.write(batch);
            return;
        }
        write(batch.get(0));
        for (int i = 1; i < batch.size(); ) {
            i = writeNeighbours(batch, i);
        }
        drain();
    }

    /** Writes the entries that share the high half of this one, and returns the index after them. */
    private int writeNeighbours(Batch batch, int first) throws IOException {
        long base = batch.getLong(first) / lows.length * lows.length;
        Polynomial high = Polynomial.of(field, base);
        byte[] opening = ascii(separator + before + text.label(0) + '"');
        byte[] middle = ascii('"'
                + text.label(1)
                + batch.degree()
                + text.label(2)
                + '['
                + text.coefficients(high, batch.degree(), lowDigits));
        byte[] highTerms = ascii(text.label(3) + '"' + high);
        int i = first;
        for (; i < batch.size() && batch.getLong(i) >= base && batch.getLong(i) - base < lows.length; i++) {
            Half low = low((int) (batch.getLong(i) - base));
            append(opening);
            append(ascii(Long.toString(batch.getLong(i))));
            append(middle);
            append(low.coefficients);
            append(highTerms);
            append(low.terms);
        }
        return i;
    }

    private Half low(int value) {
        Half half = lows[value];
        if (half == null) {
            Polynomial f = Polynomial.of(field, value);
            half = new Half(
                    text.comma() + text.coefficients(f, lowDigits - 1, 0) + ']',
                    (value == 0 ? "" : " + " + f) + "\"}" + after);
            lows[value] = half;
        }
        return half;
    }

    private void append(byte[] bytes) throws IOException {
        if (end + bytes.length > buffer.length) {
            drain();
        }
        System.arraycopy(bytes, 0, buffer, end, bytes.length);
        end += bytes.length;
    }

    private void drain() throws IOException {
        stream.write(buffer, 0, end);
        end = 0;
    }

    private static byte[] ascii(String text) {
        return text.getBytes(US_ASCII);
    }
}
