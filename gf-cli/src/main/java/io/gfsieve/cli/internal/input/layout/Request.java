package io.gfsieve.cli.internal.input.layout;

import static java.math.BigInteger.TWO;

import io.gfsieve.Field;
import io.gfsieve.Notation;
import io.gfsieve.cli.internal.input.Entry;
import io.gfsieve.cli.internal.input.Interpreter;
import io.gfsieve.cli.internal.input.Item;
import io.gfsieve.cli.internal.input.Remark;
import io.gfsieve.cli.internal.input.Remark.Kind;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** What the user said about a file, and where its entries go. */
final class Request {
    private final Interpreter interpreter;
    private final @Nullable String column;
    private final int columnIndex;
    private final Consumer<Item> out;
    private final LeftOut leftOut = new LeftOut();
    private final Keys keys = new Keys(this);
    private @Nullable Request plain;
    private final @Nullable SoughtName sought;
    private boolean empty = true;

    /** The sum of the entries that are plain digits, modulo 2^64. */
    private long sum;

    Request(Interpreter interpreter, @Nullable String column, Consumer<Item> out) {
        boolean numbered = column != null && column.matches("-?[0-9]{1,9}");
        this.interpreter = interpreter;
        this.column = numbered ? null : column;
        this.columnIndex = numbered ? Integer.parseInt(column) - 1 : -1;
        this.sought = numbered || column == null ? null : new SoughtName(column);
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

    Keys keys() {
        return keys;
    }

    boolean isAskedFor(String name) {
        return column != null && Labels.plain(name).equals(Labels.plain(column));
    }

    /** Only if a column was asked for by name. */
    SoughtName sought() {
        return Objects.requireNonNull(sought);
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
