package io.gfsieve.cli.internal.input.layout;

import io.gfsieve.cli.internal.input.Encodings;
import io.gfsieve.cli.internal.input.Interpreter;
import io.gfsieve.cli.internal.input.Item;
import io.gfsieve.cli.internal.input.LineRange;
import io.gfsieve.cli.internal.input.Lines;
import io.gfsieve.cli.internal.input.RawLines;
import io.gfsieve.cli.internal.input.Remark.Kind;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Reads a file of polynomials as a stream of entries, whatever its layout.
 *
 * @param column the value of {@code --column}, or null
 * @param match the value of {@code --match}, or null
 */
public record InputFile(
        Interpreter interpreter,
        @Nullable String column,
        @Nullable String match,
        LineRange range) {

    /** Hands over each entry and remark. A file that cannot be understood as a whole raises {@link UnreadableFile}. */
    public void read(InputStream stream, Consumer<Item> action) throws IOException {
        Request request = new Request(interpreter, column, action);
        Matches matches = match == null ? null : new Matches(match, request);
        RawLines raw = new RawLines(Encodings.decode(stream), range);
        if (matches != null) {
            matches.read(raw);
        } else {
            read(raw, request);
        }
        String summary = request.leftOut().summary(range);
        if (!summary.isEmpty()) {
            request.remark(Math.max(1, raw.number()), Kind.SUMMARY, summary);
        }
    }

    private void read(RawLines raw, Request request) throws IOException {
        HeaderAbove above = new HeaderAbove(request);
        raw.watchAbove(above::see);
        // Whoever picks lines that are all comments means the text in them.
        if (!range.isAll()) {
            raw.dropMargin();
        }
        Lines lines = range.isAll() ? new Lines(raw) : new Lines(raw).orComments();
        lines.watch(comment -> Asides.comment(comment, request));
        Blocks blocks = new Blocks(lines, request);
        lines.follow(line -> {
            Asides.commentAfter(line, request);
            if (request.columnName() != null) {
                request.sought().follow(line);
            }
        });
        TableReader table = above.tableOf(lines.peek(0));
        if (table != null) {
            blocks.read(blocks.layoutOf(table));
        } else {
            blocks.read(request.columnName() == null ? new LayoutChooser(lines, request, blocks).choose() : null);
        }
        lines.end();
        if (request.columnName() != null && request.isEmpty()) {
            throw new UnreadableFile("no column is named '" + column
                    + "', nor is a key or an array; or the one that is holds no polynomial");
        }
    }

    /** Hands over the entries of the command line, each of which means what it would on a line of a file. */
    public static void readArguments(List<String> texts, Interpreter interpreter, Consumer<Item> action) {
        Request request = new Request(interpreter, null, action);
        for (int i = 0; i < texts.size(); i++) {
            LoneValue.add(i + 1L, texts.get(i), null, request);
        }
    }
}
