package io.gfsieve.cli.internal.input;

import io.gfsieve.Field;
import io.gfsieve.Notation;
import java.io.BufferedInputStream;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.nio.charset.Charset;
import java.util.HexFormat;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads a file of polynomials as a stream of entries: a list, a table or JSON. */
public final class InputFile {
    private static final int PEEK = 4096;
    private static final Pattern JSON = Pattern.compile("(?:\\s++|[#/`].*+)*+(\\[\\s*+)?\\{\\s*+\"");

    private final Field field;
    private final @Nullable String column;
    private final @Nullable Notation notation;
    private final Consumer<String> warnings;

    /** The column and the notation are the user's, where given. */
    public InputFile(Field field, @Nullable String column, @Nullable Notation notation, Consumer<String> warnings) {
        this.field = field;
        this.column = column;
        this.notation = notation;
        this.warnings = warnings;
    }

    /** Hands over each entry. A file that cannot be understood as a whole raises {@link IllegalArgumentException}. */
    public void read(InputStream stream, Consumer<Entry> action) throws IOException {
        BufferedReader text = decode(new BufferedInputStream(stream));
        text.mark(PEEK);
        char[] head = new char[PEEK];
        int length = Math.max(0, text.read(head));
        text.reset();
        if (JSON.matcher(new String(head, 0, length)).lookingAt()) {
            new JsonEntries(new Source(text), field, column, action).read();
        } else {
            Lines lines = new Lines(new Source(text));
            new LayoutSniffer(field, column, notation, warnings).sniff(lines).read(lines, action, warnings);
        }
    }

    /** UTF-8 unless a byte-order mark, or the zero bytes of wide ASCII, say otherwise. */
    private static BufferedReader decode(BufferedInputStream in) throws IOException {
        in.mark(4);
        String start = HexFormat.of().formatHex(in.readNBytes(4));
        in.reset();
        if (start.equals("504b0304") || start.equals("d0cf11e0") || start.startsWith("1f8b")) {
            throw new IllegalArgumentException("the input is a workbook or an archive; save it as CSV, or unpack it");
        }
        String charset = "UTF-8";
        if (start.matches("fffe0000|(?!00)..000000")) {
            charset = "UTF-32LE";
        } else if (start.startsWith("0000")) {
            charset = "UTF-32BE";
        } else if (start.matches("(fffe|..00).*")) {
            charset = "UTF-16LE";
        } else if (start.matches("(feff|00).*")) {
            charset = "UTF-16BE";
        }
        BufferedReader text = new BufferedReader(new InputStreamReader(in, Charset.forName(charset)));
        text.mark(1);
        if (text.read() != Source.BYTE_ORDER_MARK) {
            text.reset();
        }
        return text;
    }
}
