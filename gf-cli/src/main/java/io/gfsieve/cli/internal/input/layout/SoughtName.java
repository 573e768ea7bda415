package io.gfsieve.cli.internal.input.layout;

import io.gfsieve.cli.internal.input.Lines.Line;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The name that {@code --column} gave, as source code uses it. An instance follows one file. */
final class SoughtName {
    /** A call, a sum or a list that is still open at the end of its line. */
    private static final Pattern OPEN = Pattern.compile("[,+=(\\[]\\s*+$");

    private final Pattern declaration;
    private final Pattern change;

    /** The indentation of the line that began a statement with the name; -1 outside such a statement. */
    private int margin = -1;

    private boolean open;

    /** The last line that went on with such a statement. */
    private long continued;

    SoughtName(String name) {
        String word = "(?:(?<!\\w)|(?<=-D))" + Pattern.quote(name) + "(?!\\w)(?:[\"']\\]?)?\\s*+";
        String sized = word + "(?:\\[[^\\]]{0,99}\\]\\s*+){0,9}+";
        String sign = String.join(
                "|",
                "(?:(?<=\\] )\\w[^=;,]{0,60}|u?int\\d*+ ?|byte ?)=(?!=)", // m[] PROGMEM =, m uint16 =
                ":[^=:,\"']{1,99}:?=(?!>)", // m: u16 =
                "[+:]?=(?!=)>?+|<-|equ ",
                "(?<![\\w\\]] ):", // m:
                "(?=\\{)"); // m{19}
        // Neither "a ? POLY : 0" nor "for m in moduli {" gives a value.
        String given = String.join(
                "|",
                "(?<!\\? ?| in &?|range )" + sized + "(?:" + sign + ")",
                "define\\s++" + word,
                "\\.(?:equ|set)\\s++" + word + ",");
        String changed = String.join(
                "|",
                given,
                sized + "\\.(?:append|extend|insert|add|push|concat|update|put|emplace|set)\\w*+\\(",
                sized + "(?:[|^]=|\\([^()]*+\\) ?=(?!=))", // m |=, m(1) =
                "\\(" + word + ",", // Add(m, 19)
                word + "(?=(?:\\(|(?<=[\"']),)[(\\s\"']*+\\d|[/>]\\d)", // .m(19), put("m", 19), m /19/, <m>19
                "^\\s*+\\(?(?:\\w++, ?){0,9}" + word + "(?:, ?\\w++){1,9}\\)? ?:?=(?!=)", // m, n =
                "^[^=;(]*" + sized + "(?<=\\]\\s?)$"); // int m[], with its sign in the next line
        declaration = Pattern.compile(given, Pattern.CASE_INSENSITIVE);
        change = Pattern.compile(changed, Pattern.CASE_INSENSITIVE);
    }

    /** Finds the name and all up to its value: sizes, a type and a sign. */
    Matcher declarationsIn(String line) {
        return declaration.matcher(line);
    }

    /** Finds the name where a statement may give it a value or add one to it, as opposed to using it. */
    Matcher changesIn(String text) {
        return change.matcher(text);
    }

    /** Is shown each line as it is taken. */
    void follow(Line line) {
        String text = Cells.uncommented(line.text());
        if (continues(line)) {
            continued = line.number();
        } else {
            // The body of a function is no part of its first line.
            boolean head = text.strip().endsWith(":") || text.strip().endsWith("{");
            margin = (head ? declaration : change).matcher(text).find() ? indent(text) : -1;
        }
        open = margin >= 0
                && OPEN.matcher(text)
                        .region(Math.max(0, text.length() - 80), text.length())
                        .find();
    }

    /** Whether the next line goes on with a statement that has the name. */
    boolean continues(Line line) {
        return margin >= 0
                && (indent(line.text()) > margin
                        || (open && !line.text().contains(":") && !line.text().contains("=")));
    }

    /** The same for the line that was taken last. */
    boolean hasContinued(long line) {
        return continued == line;
    }

    private static int indent(String text) {
        return text.length() - text.stripLeading().length();
    }
}
