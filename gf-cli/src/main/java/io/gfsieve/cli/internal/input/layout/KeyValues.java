package io.gfsieve.cli.internal.input.layout;

import io.gfsieve.cli.internal.input.Lines;
import io.gfsieve.cli.internal.input.Lines.Line;
import io.gfsieve.cli.internal.input.layout.Labels.Role;
import io.gfsieve.cli.internal.input.layout.Tokens.Token;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Records such as {@code width=8 poly=0x07}: one a line, or a pair a line until a key comes again. */
final class KeyValues implements Layout {
    private record Pair(long line, String key, String value) {}

    /** The most pairs in a record that has a line for each. */
    private static final int LONGEST_RECORD = 30;

    private static final Pattern KEY = Pattern.compile("[\\p{L}_][\\w.-]*+(?:\\(\\w\\))?");
    private static final Pattern SIGN = Pattern.compile("\\s*+[=:]");

    /** An INI file's comment, a statement such as "break", or the end of an XML tag. */
    private static final Pattern WORDS_AFTER = Pattern.compile(";\\s*+\\p{L}{2}[\\p{L}\\s;]*+$|(?<=\") ?/?>\\s*+$");

    private final Lines lines;
    private final Request request;
    private final List<Pair> record = new ArrayList<>();

    KeyValues(Lines lines, Request request) {
        this.lines = lines;
        this.request = request;
    }

    /** Whether a record with a polynomial starts so many lines ahead. */
    static boolean startAt(Lines lines, int index, Request request) throws IOException {
        List<Pair> found = new ArrayList<>(pairs(Objects.requireNonNull(lines.peek(index)), request));
        List<String> first = keys(found);
        boolean pairALine = first.size() == 1
                && Labels.isUsual(first.get(0))
                && first.get(0).length() > 1;
        while (pairALine && found.size() < LONGEST_RECORD) {
            Line next = lines.peek(index + found.size());
            List<Pair> more = next == null ? List.of() : pairs(next, request);
            pairALine = more.size() == 1 && !keys(found).contains(more.get(0).key()) && found.addAll(more);
        }
        List<String> keys = keys(found);
        boolean oneLine = first.size() > 1;
        // In "hex: 0x11b", "AES: x^4+x+1" each line is a polynomial, and no record describes one.
        boolean described = found.size() > 1 && found.stream().anyMatch(KeyValues::describes);
        long polynomials = keys.stream()
                .filter(key -> Labels.gist(key).equals("polynomial"))
                .count();
        if (Columns.named(keys, request) != null && (request.columnIndex() < 0 || polynomials > 0)) {
            return oneLine || (described && polynomials < 2) || request.columnName() != null;
        }
        // A title can have pairs too, but not the same ones as the line after it.
        Line next = oneLine ? lines.peek(index + 1) : null;
        return next == null
                ? oneLine && request.columnIndex() >= 0
                : keys(pairs(next, request)).equals(first);
    }

    @Override
    public void read() throws IOException {
        Line line = lines.peek(0);
        do {
            lines.skip(1);
            String start =
                    Aligned.withoutComment(Objects.requireNonNull(line).text()).strip();
            List<Pair> pairs = pairs(line.number(), Wrapping.whole(line, start, lines));
            boolean alone = pairs.size() != 1;
            if (alone
                    || record.size() == LONGEST_RECORD
                    || keys(record).contains(pairs.get(0).key())) {
                endRecord();
            }
            record.addAll(pairs);
            if (alone) {
                endRecord();
            }
            line = lines.peek(0);
        } while (line != null && claims(line) && !opensArray(line, request));
        if (line != null && claims(line)) {
            request.keys().splitRecord();
        }
        endRecord();
    }

    @Override
    public boolean claims(Line line) {
        return !line.cut() && !pairs(line, request).isEmpty();
    }

    /** Whether the line has an array that is more than a record's one polynomial. */
    private static boolean opensArray(Line line, Request request) {
        return pairs(line, request).stream().anyMatch(pair -> {
            String value = pair.value();
            ArrayStart array = ArrayStart.in(value);
            boolean closed = array != null && ArrayStart.closing(value, array.bracket()) >= 0;
            boolean chosen =
                    request.columnName() == null ? Labels.isPlural(pair.key()) : request.isAskedFor(pair.key());
            return array != null
                    && (!closed
                            || (chosen
                                    && !ArrayEntries.isOne(
                                            NumberLists.items(value), Labels.notationOf(pair.key()), request)));
        });
    }

    /** Whether the name that was asked for gets a value here, though it is no key with one: as in "b: {poly: 7}" or "poly: int = 7". */
    private static boolean hidesName(String text, List<Pair> pairs, Request request) {
        return request.columnName() != null
                && pairs.stream()
                        .noneMatch(pair -> request.isAskedFor(pair.key())
                                && !pair.value().isEmpty()
                                && !pair.value().contains(":="))
                && request.sought().changesIn(text).find();
    }

    private static boolean describes(Pair pair) {
        Role role = Labels.role(pair.key());
        boolean name = role == Role.UNKNOWN || role == Role.LETTER;
        return role != Role.POLYNOMIALS && !(name && Tokens.isTelling(pair.value()));
    }

    private void endRecord() {
        if (record.isEmpty()) {
            return;
        }
        List<String> keys = keys(record);
        Columns columns = request.keys().columnsOf(keys);
        List<String> values = record.stream().map(Pair::value).toList();
        String row = record.get(0).key() + "=" + values.get(0);
        long line = record.get(columns == null ? 0 : Math.min(columns.column(), keys.size() - 1))
                .line();
        request.keys().add(line, row, keys, values);
        record.clear();
    }

    private static List<String> keys(List<Pair> pairs) {
        return pairs.stream().map(Pair::key).toList();
    }

    /** Each value runs up to the next key. A heading such as "crcs:" is no pair. */
    private static List<Pair> pairs(Line line, Request request) {
        boolean signed = line.text().indexOf('=') >= 0 || line.text().indexOf(':') >= 0;
        List<Pair> pairs = signed ? pairs(line.number(), Aligned.withoutComment(line.text())) : List.of();
        return pairs.isEmpty() || hidesName(line.text(), pairs, request) ? List.of() : pairs;
    }

    private static List<Pair> pairs(long line, String text) {
        List<Pair> pairs = new ArrayList<>();
        Matcher sign = SIGN.matcher(text);
        // The colon of "a ? b : c" follows no key.
        int choice = text.indexOf(" ? ");
        String key = null;
        int start = 0;
        for (Token token : Tokens.of(text, "=:,;", false)) {
            if (sign.region(token.end(), text.length()).lookingAt()
                    && KEY.matcher(token.text()).matches()
                    && !(choice >= 0 && choice < token.start() && text.charAt(sign.end() - 1) == ':')) {
                String before = text.substring(start, token.start());
                // What stands before the first key is a type or a bullet, unless it looks like a polynomial.
                if (key != null || Tokens.isTelling(before)) {
                    pairs.add(pair(line, key == null ? "" : key, before));
                }
                key = token.text();
                start = sign.end();
            }
        }
        if (key != null && (!pairs.isEmpty() || !text.substring(start).isBlank())) {
            pairs.add(pair(line, key, text.substring(start)));
        }
        return pairs;
    }

    private static Pair pair(long line, String key, String value) {
        return new Pair(
                line,
                key,
                Cells.trimmed(
                        value.indexOf(';') < 0 && value.indexOf('>') < 0
                                ? value
                                : WORDS_AFTER.matcher(value).replaceFirst("")));
    }
}
