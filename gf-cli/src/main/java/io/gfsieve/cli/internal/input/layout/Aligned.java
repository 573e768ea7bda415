package io.gfsieve.cli.internal.input.layout;

import io.gfsieve.cli.internal.input.layout.Tokens.Token;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Rows whose cells are parted by spaces. A cell may have single spaces inside it, so the wide gaps are tried first, then
 * the places of the header's names, which show an empty cell, and last every space that is not within a sum or a list.
 *
 * @param model the cells of the header or of the first row; none if rows need not be alike
 * @param openEnded whether a row may have another number of cells than the model, if they are parted at every space
 */
record Aligned(List<Token> model, boolean openEnded) implements Splitter {
    /** Parts a row at every space. */
    static final Aligned NARROW = new Aligned(List.of(), true);

    private static final Pattern COMMENT = Pattern.compile("\\s(?:#|//)\\s");

    static List<Token> narrow(String row) {
        return Tokens.of(withoutComment(row), "", true);
    }

    static String withoutComment(String row) {
        Matcher comment = COMMENT.matcher(row);
        boolean found = comment.find()
                && !row.substring(0, comment.start()).isBlank()
                && Cells.opensComment(row, comment.start() + 1);
        return found ? row.substring(0, comment.start()) : row;
    }

    /** The cells between gaps of a tab, or of two spaces or more. */
    static List<Token> wide(String row) {
        List<Token> cells = new ArrayList<>();
        List<Token> tokens = narrow(row);
        for (int first = 0, last = 0; last < tokens.size(); last++) {
            int end = tokens.get(last).end();
            if (last + 1 == tokens.size() || tokens.get(last + 1).start() > end + 1 || row.charAt(end) == '\t') {
                int start = tokens.get(first).start();
                cells.add(new Token(start, end, row.substring(start, end)));
                first = last + 1;
            }
        }
        return cells;
    }

    static List<String> texts(List<Token> tokens) {
        return tokens.stream().map(token -> Cells.trimmed(token.text())).toList();
    }

    @Override
    public List<String> split(String row) {
        List<Token> wide = model.isEmpty() ? List.of() : withoutIndex(wide(row));
        if (!wide.isEmpty() && wide.size() == model.size()) {
            return texts(wide);
        }
        List<Token> narrow = withoutIndex(narrow(row));
        boolean placeable = wide.size() < model.size() && (wide.size() > 1 || narrow.size() != model.size());
        List<String> placed = placeable ? underModel(wide) : List.of();
        if (!placed.isEmpty()) {
            return placed;
        }
        // With a cell too few or too many, nothing says which is which.
        return narrow.size() == model.size() || openEnded ? texts(narrow) : List.of();
    }

    /** pandas and R number the rows, to the left of the first name. */
    boolean hasIndex(List<Token> cells) {
        return !openEnded
                && !model.isEmpty()
                && cells.size() == model.size() + 1
                && cells.get(0).end() < model.get(0).start()
                && Tokens.isDigits(cells.get(0).text());
    }

    private List<Token> withoutIndex(List<Token> cells) {
        return hasIndex(cells) ? cells.subList(1, cells.size()) : cells;
    }

    /** The cells by their places; none unless each stands under one cell of the model, and no other does. */
    private List<String> underModel(List<Token> cells) {
        List<String> placed = new ArrayList<>();
        for (Token cell : cells) {
            while (placed.size() < model.size() && model.get(placed.size()).end() <= cell.start()) {
                placed.add("");
            }
            int at = placed.size();
            if (at == model.size()
                    || model.get(at).start() >= cell.end()
                    || (at + 1 < model.size() && model.get(at + 1).start() < cell.end())) {
                return List.of();
            }
            placed.add(Cells.trimmed(cell.text()));
        }
        return placed;
    }

    @Override
    public String problem() {
        return "the row does not fit the table's " + model.size() + " columns; put two spaces between cells";
    }
}
