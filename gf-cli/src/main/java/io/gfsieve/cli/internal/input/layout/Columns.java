package io.gfsieve.cli.internal.input.layout;

import io.gfsieve.Notation;
import io.gfsieve.cli.internal.input.Entry;
import io.gfsieve.cli.internal.input.Entry.Neighbour;
import io.gfsieve.cli.internal.input.layout.Labels.Role;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Which cells of a row hold polynomials, and what the other cells say about them. Every layout with rows asks here.
 *
 * @param picks one for each column with the chosen name
 */
record Columns(
        List<String> header, List<Pick> picks, @Nullable Notation notation) {
    /**
     * A column of polynomials, and those that describe it. They are counted from 0, and are -1 where the table has none.
     *
     * @param innerBits the column of Sobol's a, when {@code column} is that of his s
     * @param others the columns of its table that were not chosen
     */
    record Pick(int column, int innerBits, int width, int degree, int hint, List<Other> others) {}

    /** A column that was not chosen, and what its name says. */
    record Other(int column, Role role, @Nullable Notation notation) {}

    private static final Pattern SIZE =
            Pattern.compile("[`$*]*+(\\p{Nd}{1,9}(?:\\.\\p{Nd}{1,9})?(?:[eE]\\+?0?\\d)?)(?![\\p{Nd}x.])");

    private static final Set<String> CHARACTERISTIC = Set.of("p", "characteristic");

    /** For rows with no header. */
    static Columns numbered(int column, @Nullable Notation notation) {
        return new Columns(List.of(), List.of(new Pick(column, -1, -1, -1, -1, List.of())), notation);
    }

    /** For rows with these names; null if none of them is the one asked for, or announces polynomials. */
    static @Nullable Columns named(List<String> header, Request request) {
        List<String> names = header.stream().map(Labels::plain).toList();
        List<String> gists = header.stream().map(Labels::gist).toList();
        int column =
                request.columnName() == null ? request.columnIndex() : asked(names, Labels.plain(request.columnName()));
        int announced = announced(names, request) >= 0 ? announced(names, request) : announced(gists, request);
        int s = names.contains("s") ? names.indexOf("s") : gists.indexOf("degree");
        int a = names.indexOf("a");
        boolean sobol = request.notation() == Notation.SOBOL
                || (request.notation() == null && request.isBinary() && announced < 0);
        if (sobol && s >= 0 && a >= 0 && (!request.hasColumn() || column == a || column == s)) {
            return of(header, names, gists, s, true, request);
        }
        if (!request.hasColumn()) {
            column = announced;
        } else if (request.columnIndex() >= 0
                && announced < 0
                && !gists.contains("width")
                && !gists.contains("degree")) {
            return null;
        }
        return column < 0 || column >= names.size() ? null : of(header, names, gists, column, false, request);
    }

    /** A header may add to the name in brackets, as in "poly (hex)". */
    private static int asked(List<String> names, String name) {
        return names.contains(name)
                ? names.indexOf(name)
                : names.stream()
                        .map(each -> each.startsWith(name + " (") && each.endsWith(")"))
                        .toList()
                        .indexOf(true);
    }

    /** Tables that stand side by side repeat their names, and the second "degree" then belongs to the second "poly". */
    private static Columns of(
            List<String> header, List<String> names, List<String> gists, int column, boolean sobol, Request request) {
        List<Integer> alike = places(names, List.of(names.get(column)));
        List<Integer> inner = sobol ? places(names, List.of("a")) : List.of();
        List<Integer> widths = places(gists, List.of("width"));
        List<Integer> degrees = places(gists, List.of("degree"));
        List<Integer> hints = places(gists, Labels.HINTS);
        List<Pick> picks = new ArrayList<>();
        for (int rank = 0; rank < alike.size(); rank++) {
            int at = alike.get(rank);
            if (request.columnIndex() < 0 || at == column) {
                picks.add(new Pick(
                        at,
                        partner(inner, rank, at),
                        partner(widths, rank, at),
                        partner(degrees, rank, at),
                        partner(hints, rank, at),
                        new ArrayList<>()));
            }
        }
        Map<String, Integer> ranks = new HashMap<>();
        for (int i = 0; i < header.size() && !sobol; i++) {
            int rank = ranks.merge(names.get(i), 1, Integer::sum) - 1;
            if (request.columnIndex() < 0 ? !names.get(i).equals(names.get(column)) : i != column) {
                picks.get(rank < picks.size() ? rank : 0)
                        .others()
                        .add(new Other(i, Labels.role(header.get(i)), Labels.notationOf(header.get(i))));
            }
        }
        return new Columns(header, picks, sobol ? Notation.SOBOL : Labels.notationOf(names.get(column)));
    }

    /** The columns with the first of these names that any has. */
    private static List<Integer> places(List<String> names, List<String> wanted) {
        int first = first(names, wanted);
        return IntStream.range(0, names.size())
                .filter(i -> first >= 0 && names.get(i).equals(names.get(first)))
                .boxed()
                .toList();
    }

    private static int partner(List<Integer> places, int rank, int column) {
        int found = places.isEmpty() ? -1 : places.get(rank < places.size() ? rank : 0);
        return found == column ? -1 : found;
    }

    /** For a record whose values each have a key; null if none is the one asked for. */
    static @Nullable Columns keyed(List<String> keys, Request request) {
        Columns named = named(keys, request);
        return named == null && request.columnIndex() >= 0 ? numbered(request.columnIndex(), null) : named;
    }

    /** Says that a record has no key that will do. */
    static String missing(List<String> keys, Request request) {
        String wanted = request.columnName() == null
                ? "polynomial; choose a key with --column"
                : "'" + request.columnName() + "'";
        return "the entry (" + String.join(", ", keys.subList(0, Math.min(keys.size(), 20))) + ") has no " + wanted;
    }

    private static int announced(List<String> names, Request request) {
        int given = request.notation() == null
                ? -1
                : names.indexOf(request.notation().toString());
        return given >= 0 ? given : first(names, Labels.KNOWN);
    }

    private static int first(List<String> names, List<String> wanted) {
        return wanted.stream()
                .mapToInt(names::indexOf)
                .filter(i -> i >= 0)
                .findFirst()
                .orElse(-1);
    }

    /** The first column of polynomials. */
    int column() {
        return picks.get(0).column();
    }

    boolean isPicked(int column) {
        for (Pick pick : picks) {
            if (pick.column() == column || pick.innerBits() == column) {
                return true;
            }
        }
        return false;
    }

    /** Sobol's direction numbers follow in as many cells as they like. */
    boolean isOpenEnded() {
        return picks.get(0).innerBits() >= 0;
    }

    /** The text of a row's first polynomial; empty if there is none. */
    String text(List<String> cells, Request request) {
        return text(picks.get(0), cells, request);
    }

    private String text(Pick pick, List<String> cells, Request request) {
        String text = cell(cells, pick.column());
        // With no header, the cell after s is a.
        boolean half = header.isEmpty() && request.notation() == Notation.SOBOL && Tokens.isDigits(text);
        return pick.innerBits() >= 0 || half
                ? text + "," + cell(cells, half ? pick.column() + 1 : pick.innerBits())
                : text;
    }

    boolean holdsPolynomial(List<String> cells, Request request) {
        return picks.stream()
                .map(pick -> text(pick, cells, request))
                .anyMatch(text ->
                        (notation != null || !Asides.isNames(text, request)) && request.isPolynomial(text, notation));
    }

    /** The row's entries. Of tables side by side, one may end before the other. */
    List<Entry> entries(long line, String row, List<String> cells, Request request) {
        if (!header.isEmpty() && cells.size() > header.size() && !isOpenEnded()) {
            return List.of(Entry.bad(
                    line,
                    row,
                    "the row has " + cells.size() + " cells and the header " + header.size()
                            + "; put quotes around a value that holds the delimiter"));
        }
        List<Entry> entries = new ArrayList<>(picks.size());
        for (Pick pick : picks) {
            String cell = cell(cells, pick.column());
            if (!cell.isEmpty() && (picks.size() == 1 || !"-–—".contains(cell))) {
                Entry.StatedSizes sizes = new Entry.StatedSizes(
                        size(cells, pick.width()), size(cells, pick.degree()), size(cells, pick.hint()));
                entries.add(new Entry(
                        line,
                        text(pick, cells, request),
                        notation,
                        sizes,
                        neighbours(pick, line, cells, request),
                        null));
            }
        }
        return entries.isEmpty() ? List.of(Entry.bad(line, row, "column " + (column() + 1) + " is empty")) : entries;
    }

    /** The other cells of the pick's part of the row that could be polynomials. With --column they go to the summary instead. */
    private List<Neighbour> neighbours(Pick pick, long line, List<String> cells, Request request) {
        List<Neighbour> found = new ArrayList<>();
        boolean digits = Tokens.isDigits(cell(cells, pick.column()));
        for (Other other : header.isEmpty() ? unnamed(cells.size(), request) : pick.others()) {
            String cell = cell(cells, other.column());
            String name = cell(header, other.column()).isEmpty()
                    ? Integer.toString(other.column() + 1)
                    : header.get(other.column());
            if (cell.startsWith("GF")
                    || cell.startsWith("F_")
                    || (CHARACTERISTIC.contains(name) && isOtherPrime(cell, request))) {
                LabelDoubts.raiseOfField(Tokens.isDigits(cell) ? "GF(" + cell + ")" : cell, line, request);
            }
            // Text such as "Field(poly=7)" or "self.poly = 7" has the name too.
            boolean nested = request.columnName() != null
                    && (name.contains(".") || cell.contains("=") || cell.contains(":"))
                    && OtherText.piece(line, name + " = " + cell, request);
            if (nested || !other.role().admits(cell, request)) {
                continue;
            }
            if (request.hasColumn()) {
                request.leftOut().column(name);
            } else {
                Labelled labelled = other.role() == Role.POLYNOMIALS || !LoneValue.mayHaveLabel(cell)
                        ? null
                        : Labelled.in(cell, request);
                boolean unlike = other.role() == Role.UNKNOWN
                        && !digits
                        && Tokens.isDigits(cell)
                        && !Labels.isHex(request.notation());
                found.add(new Neighbour(name, labelled == null ? cell : labelled.value(), other.notation(), unlike));
            }
        }
        return found;
    }

    private static boolean isOtherPrime(String cell, Request request) {
        return cell.length() < 100
                && Tokens.isDigits(cell)
                && !cell.equals(request.field().characteristic().toString())
                && new BigInteger(cell).isProbablePrime(20);
    }

    private List<Other> unnamed(int cells, Request request) {
        return IntStream.range(0, request.notation() == Notation.SOBOL ? 0 : cells)
                .filter(i -> i != column())
                .mapToObj(i -> new Other(i, Role.UNKNOWN, null))
                .toList();
    }

    private static String cell(List<String> cells, int index) {
        return index < cells.size() ? cells.get(index) : "";
    }

    /** 0 if there is no such column. */
    private static int size(List<String> cells, int index) {
        return index < 0 ? 0 : size(cell(cells, index));
    }

    /** The number that a cell such as "16", "16 bits" or "1.6E+01" starts with. */
    static int size(String cell) {
        Matcher number = SIZE.matcher(cell);
        return number.lookingAt() ? (int) new BigDecimal(number.group(1)).doubleValue() : Entry.StatedSizes.UNREADABLE;
    }
}
