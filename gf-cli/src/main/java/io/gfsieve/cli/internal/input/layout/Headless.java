package io.gfsieve.cli.internal.input.layout;

import io.gfsieve.Field;
import io.gfsieve.Notation;
import io.gfsieve.Polynomial;
import io.gfsieve.cli.internal.input.Lines;
import io.gfsieve.cli.internal.input.Lines.Line;
import io.gfsieve.cli.internal.input.layout.Tokens.Token;
import java.io.IOException;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds the columns of a table that has no header. */
final class Headless {
    /** The notations that cannot be mistaken for another, by which a row of a text listing by gfsieve is recognised. */
    private static final List<Notation> TELLING = List.of(
            Notation.DECIMAL,
            Notation.POLY,
            Notation.LATEX,
            Notation.HEX,
            Notation.OCTAL,
            Notation.BINARY,
            Notation.EXPONENTS,
            Notation.ALGEBRAIC);

    /** So many rows that count up are no accident. */
    private static final int ROWS_COMPARED = 3;

    /** Taps that ascend are rare, and rarer still past this degree. */
    private static final BigInteger LONG_REGISTER = BigInteger.valueOf(200);

    private Headless() {}

    /** The table in which this row has a polynomial in the numbered column, or null. */
    static @Nullable TableReader numbered(String row, Request request) {
        Columns columns = Columns.numbered(request.columnIndex(), null);
        List<Splitter> splitters = new ArrayList<>();
        String spaced = columns.text(Aligned.NARROW.split(row), request);
        // In "aes 8,4,3,1,0" the commas part no columns.
        boolean listInCell = columns.column() > 0
                && spaced.contains(",")
                && NumberLists.isClearlyOne(NumberLists.items(spaced), request);
        for (Splitter splitter : Headers.SIGNED) {
            if (splitter.split(row).size() > (splitter instanceof Barred ? 0 : 1)
                    && !(listInCell && splitter.equals(new Delimited(',')))) {
                splitters.add(splitter);
            }
        }
        if (splitters.isEmpty()) {
            List<Token> wide = Aligned.wide(row);
            List<String> numbers = NumberLists.items(Cells.bare(row));
            boolean list = Labels.isList(request.notation())
                    || row.contains("=")
                    || (numbers.size() > 2 && NumberLists.isClearlyOne(numbers, request));
            if (columns.column() == 0 && wide.size() == 1 && list && request.isPolynomial(Cells.bare(row))) {
                splitters.add(Headers.WHOLE);
            }
            if (wide.size() > 1 && wide.stream().allMatch(cell -> isOneValue(cell.text(), request))) {
                splitters.add(
                        new Aligned(wide, wide.size() == Aligned.narrow(row).size()));
            }
            splitters.add(Aligned.NARROW);
        }
        return splitters.stream()
                .map(splitter -> new TableReader(splitter, columns, request))
                .filter(table -> table.holdsPolynomial(row))
                .findFirst()
                .orElse(null);
    }

    private static boolean isOneValue(String cell, Request request) {
        List<String> tokens = Aligned.NARROW.split(cell);
        boolean list = request.notation() != Notation.SOBOL && NumberLists.isClearlyOne(tokens, request);
        return list || tokens.stream().filter(token -> !Tokens.isWord(token)).count() < 2;
    }

    /** The text that {@code list} writes has no header, but each of its columns is the same polynomial. Null for any other row. */
    static @Nullable TableReader ownListing(String row, Request request) {
        Splitter tabs = new Delimited('\t');
        List<String> cells = tabs.split(row);
        boolean list = Labels.isList(request.notation()) && cells.stream().allMatch(Tokens::isDigits);
        if (cells.size() > 1 && cells.size() <= Notation.values().length && !list) {
            for (Notation telling : TELLING) {
                for (int column = 0; column < cells.size(); column++) {
                    if (spellings(request.field(), telling, cells.get(column)).containsAll(cells)) {
                        return new TableReader(tabs, Columns.numbered(column, telling), request);
                    }
                }
            }
        }
        return null;
    }

    /** Every way to write the polynomial, if the text is just how the notation writes one. */
    private static List<String> spellings(Field field, Notation telling, String text) {
        try {
            Polynomial f = telling.parse(field, text);
            return f.degree() > 0 && telling.format(f).equals(text)
                    ? Stream.of(Notation.values())
                            .map(n -> n.supports(f) ? n.format(f) : "none")
                            .toList()
                    : List.of();
        } catch (IllegalArgumentException e) {
            return List.of();
        }
    }

    /** Refuses rows of numbers that would pass for taps, but look more like an index or a degree beside a value. */
    static void refuseColumns(Lines lines, Request request) throws IOException {
        Line first = Objects.requireNonNull(lines.peek(0));
        List<String> cells = NumberLists.items(Cells.bare(first.text()));
        if (request.notation() != null || cells.size() < 2 || !cells.stream().allMatch(Tokens::isInteger)) {
            return;
        }
        List<BigInteger> values = NumberLists.values(cells);
        boolean mixed = Tokens.isDigits(cells.get(0)) && !cells.stream().allMatch(Tokens::isDigits);
        if (!NumberLists.isClearlyOne(cells, request) && (mixed || (!values.isEmpty() && countsUp(lines, values)))) {
            throw new UnreadableFile("line " + first.number() + ": '"
                    + first.text().strip() + "' looks like "
                    + (cells.size() == 2 ? "two" : cells.size()) + " columns; choose one with --column " + cells.size()
                    + ", or say " + (request.isBinary() ? "--read-as taps" : "--read-as coefficients")
                    + (request.isBinary() && cells.size() == 2 ? " or --read-as sobol" : "")
                    + " if each line is one polynomial");
        }
    }

    /** Whether the rows start with their index, or with the degree of their last number. */
    private static boolean countsUp(Lines lines, List<BigInteger> first) throws IOException {
        boolean indices = true;
        boolean degrees = true;
        int rows = 0;
        for (Line line = lines.peek(0); line != null; line = rows < ROWS_COMPARED ? lines.peek(rows) : null) {
            List<BigInteger> row = NumberLists.values(NumberLists.items(Cells.bare(line.text())));
            if (row.size() != first.size()) {
                return false;
            }
            BigInteger last = row.get(row.size() - 1);
            indices &= row.get(0).equals(first.get(0).add(BigInteger.valueOf(rows++)));
            degrees &= row.get(0).equals(BigInteger.valueOf(last.bitLength() - 1L)) && last.testBit(0);
            if (!indices && !degrees) {
                return false;
            }
        }
        boolean large = Collections.max(first).compareTo(LONG_REGISTER) > 0;
        return (rows == ROWS_COMPARED && first.size() < 4) || (large && (rows > 1 || degrees)) || (rows > 1 && degrees);
    }
}
