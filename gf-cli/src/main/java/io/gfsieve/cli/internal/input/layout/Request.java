package io.gfsieve.cli.internal.input.layout;

import static java.math.BigInteger.TWO;

import io.gfsieve.Field;
import io.gfsieve.Notation;
import io.gfsieve.cli.internal.input.Entry;
import io.gfsieve.cli.internal.input.Interpreter;
import io.gfsieve.cli.internal.input.Item;
import io.gfsieve.cli.internal.input.Remark;
import io.gfsieve.cli.internal.input.Remark.Kind;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** What the user said about a file, and where its entries go. */
final class Request {
    private final Interpreter interpreter;
    private final @Nullable String column;
    private final int columnIndex;
    private final Consumer<Item> out;
    private final LeftOut leftOut = new LeftOut();
    private @Nullable Request plain;
    private @Nullable Pattern assignment;
    private @Nullable Pattern declaration;
    private boolean empty = true;

    /** The sum of the entries that are plain digits, modulo 2^64. */
    private long sum;

    /** The keys of the last record that had the one asked for, and the first record before it that had not. */
    private List<String> foundKeys = List.of();

    private List<String> missedKeys = List.of();
    private @Nullable Entry missed;

    private List<String> lastKeys = List.of();
    private @Nullable Columns lastColumns;

    Request(Interpreter interpreter, @Nullable String column, Consumer<Item> out) {
        boolean numbered = column != null && column.matches("-?[0-9]{1,9}");
        this.interpreter = interpreter;
        this.column = numbered ? null : column;
        this.columnIndex = numbered ? Integer.parseInt(column) - 1 : -1;
        this.out = out;
        if (numbered && columnIndex < 0) {
            throw new IllegalArgumentException("--column " + column + " does not exist: columns are numbered from 1");
        }
    }

    /** The same with no column asked for. */
    Request withoutColumn() {
        if (plain == null) {
            plain = new Request(interpreter, null, item -> {
                empty &= !(item instanceof Entry);
                out.accept(item);
            });
        }
        return plain;
    }

    Field field() {
        return interpreter.field();
    }

    boolean isBinary() {
        return field().order().equals(TWO);
    }

    @Nullable
    Notation notation() {
        return interpreter.notation();
    }

    @Nullable
    String columnName() {
        return column;
    }

    /** The column that was asked for by its number, counted from 0; or -1. */
    int columnIndex() {
        return columnIndex;
    }

    boolean hasColumn() {
        return column != null || columnIndex >= 0;
    }

    /** {@link Columns#keyed}, remembered for the last keys: most records have the keys of the one before. */
    @Nullable
    Columns columnsOf(List<String> keys) {
        if (!keys.equals(lastKeys)) {
            lastKeys = keys;
            lastColumns = Columns.keyed(keys, this);
            foundKeys = lastColumns == null ? foundKeys : keys;
            if (missed != null && isSibling(missedKeys)) {
                add(missed);
                missed = null;
            }
        }
        return lastColumns;
    }

    /** Reports a record that has no key that will do. The name of a column leaves it out, unless it is like those that have it. */
    void lacksKey(long line, String row, List<String> keys, List<String> values) {
        Entry error = Entry.bad(line, row, Columns.missing(keys, this));
        if (column == null || isSibling(keys)) {
            add(error);
        } else if (values.stream().anyMatch(Tokens::hasDigit)) {
            leftOut.outsideColumn.add(line);
            missed = error;
            missedKeys = keys;
        }
    }

    private boolean isSibling(List<String> keys) {
        return foundKeys.size() > 1
                && keys.size() <= foundKeys.size()
                && foundKeys.stream().allMatch(key -> isAskedFor(key) || keys.contains(key));
    }

    boolean isAskedFor(String name) {
        return column != null && Labels.plain(name).equals(Labels.plain(column));
    }

    /** Whether source code in this text gives a value to the name that was asked for, or adds one to it. */
    boolean isAssignedIn(String text) {
        if (assignment == null) {
            assignment = Pattern.compile(
                    "(?i)(?<!\\w)" + Pattern.quote(Objects.requireNonNullElse(column, ""))
                            + "[\"']?\\s*+(?:\\[[^\\]]{0,99}\\]\\s*+){0,9}+(?:[+:]?=(?!=)|<-|(?<=[\"']):|\\.(?:append|extend|insert|add|push)\\w*+\\()");
        }
        return column != null && assignment.matcher(text).find();
    }

    /** The name that was asked for, and all up to its value: a size, a type and a sign, as programming languages have them. */
    Pattern declaration() {
        if (declaration == null) {
            declaration = Pattern.compile(
                    "(?i)(?<!\\w)" + Pattern.quote(Objects.requireNonNullElse(column, ""))
                            + "(?!\\w)[\"']?\\s*+(?:\\[[^\\]]{0,99}\\]\\s*+){0,9}+(?::[^=:\"']{1,99}:?=(?!>)|[+:]?=>?+|<-|:|(?<=\\s)(?=\\{))");
        }
        return declaration;
    }

    LeftOut leftOut() {
        return leftOut;
    }

    /** Whether this is the sum of the entries so far. */
    boolean isSum(String text) {
        return Tokens.isDigits(text) && lowBits(text) == sum;
    }

    /** 0 unless the text is plain digits. */
    private static long lowBits(String text) {
        long value = 0;
        for (int i = 0; i < text.length(); i++) {
            int digit = text.charAt(i) - '0';
            if (digit < 0 || digit > 9) {
                return 0;
            }
            value = 10 * value + digit;
        }
        return value;
    }

    boolean isEmpty() {
        return empty;
    }

    void add(Entry entry) {
        empty = false;
        sum += lowBits(entry.text());
        out.accept(entry);
    }

    void remark(long line, Kind kind, String text) {
        out.accept(new Remark(line, kind, text));
    }

    boolean isPolynomial(String text) {
        return isPolynomial(text, null);
    }

    boolean isPolynomial(String text, @Nullable Notation ofColumn) {
        return interpreter.isPolynomial(text, ofColumn);
    }
}
