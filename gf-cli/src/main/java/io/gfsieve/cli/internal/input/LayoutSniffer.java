package io.gfsieve.cli.internal.input;

import io.gfsieve.Field;
import io.gfsieve.Notation;
import io.gfsieve.Polynomial;
import io.gfsieve.Reading;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Works out a text file's layout from its first lines, and passes over its title and header. */
final class LayoutSniffer {
    private static final int HEAD_LINES = 30;
    private static final List<Character> DELIMITERS = List.of('\t', ';', ',');
    private static final Pattern WORD = Pattern.compile("(?![a-fA-F]++(?!\\p{L}))(?<![\\p{L}\\d])\\p{L}{3,}");

    /** Names of columns and keys that announce polynomials, most exact first. */
    static final List<String> KNOWN = List.of(
            "decimal",
            "hex",
            "octal",
            "binary",
            "polynomial",
            "poly",
            "modulus",
            "coefficients",
            "ascending",
            "exponents",
            "latex",
            "taps",
            "koopman",
            "normal",
            "reversed");

    /** The notations that cannot be mistaken for another, by which a row of our own text listing is recognised. */
    private static final List<Notation> TELLING = List.of(
            Notation.DECIMAL,
            Notation.POLY,
            Notation.LATEX,
            Notation.HEX,
            Notation.OCTAL,
            Notation.BINARY,
            Notation.EXPONENTS);

    private final Field field;
    private final @Nullable String columnName;
    private final int columnIndex;
    private final @Nullable Notation notation;
    private final Consumer<String> warnings;
    private final List<Lines.Line> head = new ArrayList<>();

    LayoutSniffer(Field field, @Nullable String column, @Nullable Notation notation, Consumer<String> warnings) {
        boolean numbered = column != null && column.matches("-?[0-9]{1,9}");
        this.field = field;
        this.columnName = numbered ? null : column;
        this.columnIndex = numbered ? Integer.parseInt(column) - 1 : -1;
        this.notation = notation;
        this.warnings = warnings;
        if (numbered && columnIndex < 0) {
            throw new IllegalArgumentException("--column " + column + " does not exist: columns are numbered from 1");
        }
    }

    /** The notation that a column or key of this name is in; null if the name does not tell. */
    static @Nullable Notation notationOf(String name) {
        String key = name.toLowerCase(Locale.ROOT);
        // Tables of CRCs call a column of numbers "poly".
        return KNOWN.contains(key) && !key.startsWith("poly") && !key.equals("modulus") ? Notation.named(key) : null;
    }

    TableLayout sniff(Lines lines) throws IOException {
        for (Lines.Line line = lines.peek(0);
                line != null && head.size() < HEAD_LINES;
                line = lines.peek(head.size())) {
            head.add(line);
        }
        TableLayout table = null;
        int headerAt = -1;
        // A title can name a notation too, so the last header before the data wins.
        for (int i = 0; i < head.size() && !isPolynomial(Cells.bare(text(i))); i++) {
            TableLayout candidate = asHeader(text(i));
            if (candidate != null) {
                table = candidate;
                headerAt = i;
            } else if (table != null && !isProse(text(i), table.delimiter(), table.column())) {
                break;
            }
        }
        if (table != null) {
            lines.skip(headerAt + 1);
            return table;
        }
        if (columnName != null && !head.isEmpty()) {
            throw new IllegalArgumentException(
                    "no column is named '" + columnName + "'; the input starts with: " + text(0));
        }
        return withoutHeader(lines);
    }

    private @Nullable TableLayout asHeader(String line) {
        List<String> wanted = new ArrayList<>(
                columnName == null ? KNOWN : List.of(columnName.strip().toLowerCase(Locale.ROOT)));
        if (columnName == null && notation != null) {
            wanted.add(0, notation.toString());
        }
        TableLayout best = null;
        for (char delimiter :
                Stream.concat(Stream.of(Cells.NONE), DELIMITERS.stream()).toList()) {
            List<String> cells = Cells.filled(line, delimiter);
            List<String> names =
                    cells.stream().map(cell -> cell.toLowerCase(Locale.ROOT)).toList();
            int named = wanted.stream()
                    .mapToInt(names::indexOf)
                    .filter(i -> i >= 0)
                    .findFirst()
                    .orElse(-1);
            int column = columnIndex < 0 ? named : columnIndex;
            if (named >= 0
                    && column < cells.size()
                    && (best == null || cells.size() > best.header().size())) {
                int width = names.contains("width") ? names.indexOf("width") : names.indexOf("degree");
                best = new TableLayout(delimiter, column, cells, notationOf(names.get(column)), width);
            }
        }
        return best;
    }

    private TableLayout withoutHeader(Lines lines) {
        char delimiter = columnIndex < 0 || head.isEmpty() ? Cells.NONE : commonestDelimiter();
        int column = Math.max(0, columnIndex);
        int first = 0;
        while (first < head.size() - 1 && isProse(text(first), delimiter, column)) {
            first++;
        }
        if (first > 0 && columnIndex < 0) {
            refuseUnknownTable(text(first - 1), text(first));
        }
        for (Lines.Line title : head.subList(0, first)) {
            if (!title.text().matches("sep=.")) {
                warnings.accept("line " + title.number() + " was taken for a title or header: " + title.text());
            }
        }
        lines.skip(first);
        TableLayout own = columnIndex < 0 && first < head.size() ? asOwnListing(Cells.filled(text(first), '\t')) : null;
        return own != null ? own : TableLayout.headless(delimiter, column, null);
    }

    /** The delimiter that most lines have. Without any, spaces part the columns unless a line is one polynomial. */
    private char commonestDelimiter() {
        for (char delimiter : DELIMITERS) {
            if (2
                            * head.stream()
                                    .filter(line ->
                                            Cells.filled(line.text(), delimiter).size() > 1)
                                    .count()
                    >= head.size()) {
                return delimiter;
            }
        }
        return columnIndex == 0 && isPolynomial(Cells.bare(text(head.size() - 1))) ? Cells.NONE : ' ';
    }

    private static void refuseUnknownTable(String header, String row) {
        for (char delimiter : DELIMITERS) {
            List<String> names = Cells.filled(header, delimiter);
            if (names.size() > 1 && names.size() == Cells.filled(row, delimiter).size()) {
                throw new IllegalArgumentException("the input is a table with the columns " + String.join(", ", names)
                        + "; choose one with --column");
            }
        }
    }

    /** Our text listings have no header, but each of their columns is the same polynomial. */
    private @Nullable TableLayout asOwnListing(List<String> cells) {
        for (Notation telling : TELLING) {
            for (int column = 0; column < cells.size() && cells.size() > 1; column++) {
                if (spellings(telling, cells.get(column)).containsAll(cells)) {
                    return TableLayout.headless('\t', column, telling);
                }
            }
        }
        return null;
    }

    /** Every way to write the polynomial, if the text is just how the notation writes one. */
    private List<String> spellings(Notation telling, String text) {
        try {
            Polynomial f = telling.parse(field, text);
            return telling.format(f).equals(text)
                    ? Stream.of(Notation.values())
                            .map(n -> n.supports(f) ? n.format(f) : "none")
                            .toList()
                    : List.of();
        } catch (IllegalArgumentException e) {
            return List.of();
        }
    }

    /** Whether a line has words where a polynomial should be. */
    private boolean isProse(String line, char delimiter, int column) {
        List<String> cells = Cells.filled(line, delimiter);
        String text = column < cells.size() ? cells.get(column) : line;
        return WORD.matcher(text).find() && !isPolynomial(text);
    }

    private boolean isPolynomial(String text) {
        try {
            if (notation == null) {
                Reading.of(field, text);
            } else {
                notation.parse(field, text);
            }
            return true;
        } catch (IllegalArgumentException e) {
            return false;
        }
    }

    private String text(int index) {
        return head.get(index).text();
    }
}
