package io.gfsieve.internal.text.grammar;

import java.text.Normalizer;

/** Turns text as it is pasted from papers, web pages and spreadsheets into the plain form that the parsers read. */
public final class Typography {
    private static final String SUPERSCRIPTS = "⁰¹²³⁴⁵⁶⁷⁸⁹";

    /** Minus signs that are not among Unicode's dashes, a dash that is newer than Java 17, and other symbols. */
    private static final String SYMBOLS = "−˗➖⹝·⋅×∗⊕⟨⟩";

    /** What each of those stands for. */
    private static final String IN_ASCII = "----****+<>";

    private static final String OPENING = "$`\"'*“‘";
    private static final String CLOSING = "$`\"'*”’";

    /** A backslash at the end of a line joins it to the next, as in GAP and Magma. The rest are LaTeX's commands. */
    private static final String[][] BACKSLASHED = {
        {"\\\r\n", ""},
        {"\\\n", ""},
        {"\\\r", ""},
        {"\\cdot", "*"},
        {"\\times", "*"},
        {"\\*", "*"},
        {"\\oplus", "+"},
        {"\\left", ""},
        {"\\right", ""},
        {"\\langle", "<"},
        {"\\rangle", ">"},
        {"\\displaystyle", ""},
        {"\\operatorname{Poly}", "Poly"},
        {"\\mathbb{F}", "GF"},
        {"\\mathbb{Z}", "ZZ"},
        {"\\pmod", " mod "},
        {"\\\\", "\n"}
    };

    /** HTML, and the mark by which LaTeX aligns equations. */
    private static final String[][] MARKUP = {
        {"<sup>", "^{"}, {"</sup>", "}"}, {"<SUP>", "^{"}, {"</SUP>", "}"},
        {"<i>", ""}, {"</i>", ""}, {"&nbsp;", " "}, {"&=", "="}
    };

    private Typography() {}

    public static String plain(String text) {
        String plain = isAscii(text) ? text : ascii(text);
        if (plain.indexOf('\\') >= 0) {
            plain = withoutBackslashes(replaced(plain, BACKSLASHED));
        }
        if (plain.indexOf('<') >= 0 || plain.indexOf('&') >= 0) {
            plain = replaced(plain, MARKUP);
        }
        return unframed(plain).replace("**", "^");
    }

    private static String replaced(String text, String[][] pairs) {
        String result = text;
        for (String[] pair : pairs) {
            result = result.replace(pair[0], pair[1]);
        }
        return result;
    }

    private static boolean isAscii(String text) {
        for (int i = 0; i < text.length(); i++) {
            if (text.charAt(i) >= 128) {
                return false;
            }
        }
        return true;
    }

    /** Without spaces, quotes and Markdown's marks around it, an equals sign before it, or a semicolon or comma after it. */
    private static String unframed(String text) {
        int start = 0;
        int end = text.length();
        while (start < end) {
            char first = text.charAt(start);
            char last = text.charAt(end - 1);
            int frame = OPENING.indexOf(first);
            if (Character.isWhitespace(first) || first == '=') {
                start++;
            } else if (Character.isWhitespace(last) || last == ';' || last == ',') {
                end--;
            } else if (frame >= 0 && last == CLOSING.charAt(frame) && end - start > 1) {
                start++;
                end--;
            } else if (frame >= 0 && last == '.' && end - start > 2 && text.charAt(end - 2) == CLOSING.charAt(frame)) {
                end--;
            } else {
                break;
            }
        }
        return text.substring(start, end);
    }

    /** LaTeX's spaces and the brackets of its formulas go, and a Greek letter keeps its name. */
    private static String withoutBackslashes(String text) {
        StringBuilder plain = new StringBuilder(text);
        for (int i = text.indexOf('\\'); i >= 0 && i + 1 < text.length(); i = text.indexOf('\\', i + 1)) {
            if (",;:! ()[]".indexOf(text.charAt(i + 1)) >= 0) {
                plain.setCharAt(i, ' ');
                plain.setCharAt(i + 1, ' ');
            } else if (i + 2 < text.length()
                    && Cursor.isLetter(text.charAt(i + 1))
                    && Cursor.isLetter(text.charAt(i + 2))) {
                plain.setCharAt(i, ' ');
            }
        }
        return plain.toString();
    }

    private static String ascii(String text) {
        StringBuilder plain = new StringBuilder();
        boolean raised = false;
        for (int c : text.codePoints().toArray()) {
            int digit = SUPERSCRIPTS.indexOf(c);
            boolean sign = c == '⁻' && !raised;
            if (sign) {
                plain.append("^-");
            } else if (digit >= 0) {
                plain.append(raised ? "" : "^").append(digit);
            } else {
                // The space keeps the 1 of "x⁸1" out of the exponent.
                plain.append(raised ? " " : "").append(replacement(c));
            }
            raised = sign || digit >= 0;
        }
        return plain.toString();
    }

    private static String replacement(int c) {
        int symbol = SYMBOLS.indexOf(c);
        if (symbol >= 0) {
            return String.valueOf(IN_ASCII.charAt(symbol));
        }
        return switch (Character.getType(c)) {
            case Character.DASH_PUNCTUATION -> "-";
            case Character.FORMAT -> "";
            // Subscripts, fractions and raised letters would lose their meaning if they were flattened.
            case Character.OTHER_NUMBER, Character.MODIFIER_LETTER -> Character.toString(c);
            default -> Normalizer.normalize(Character.toString(c), Normalizer.Form.NFKC);
        };
    }
}
