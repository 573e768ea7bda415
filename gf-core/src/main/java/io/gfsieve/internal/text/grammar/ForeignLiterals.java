package io.gfsieve.internal.text.grammar;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The integers of VHDL and of assemblers. Inside a sum they would look like terms, so they are read only as a whole text. */
final class ForeignLiterals {
    private static final Pattern BIT_STRING = Pattern.compile("(?i)(\\d*+)([xob])\"([\\da-f_]++)\"");
    private static final Pattern BASED = Pattern.compile("(?i)(2|8|10|16)#([\\da-f_]++)#");

    /** A word such as "each" is no number. A 0 before a letter is only there to tell the number from a name. */
    private static final Pattern SUFFIXED = Pattern.compile("(?i)(?=[a-f]*+\\d)(?:0(?=[a-f]))?([\\da-f]++)h");

    private ForeignLiterals() {}

    /** Verilog's spelling of x"11B", b"1011", 16#11B# or 11Bh; any other text as it is. */
    static String inVerilog(String text) {
        Matcher bits = BIT_STRING.matcher(text);
        if (bits.matches()) {
            String digits = bits.group(3).replace("_", "");
            boolean sizedByDigits = bits.group(1).isEmpty() && bits.group(2).equalsIgnoreCase("b");
            String size = sizedByDigits ? Integer.toString(digits.length()) : bits.group(1);
            return size + "'" + (bits.group(2).equalsIgnoreCase("x") ? "h" : bits.group(2)) + digits;
        }
        Matcher based = BASED.matcher(text);
        if (based.matches()) {
            String base = switch (based.group(1)) {
                case "2" -> "'b";
                case "8" -> "'o";
                case "10" -> "'d";
                default -> "'h";
            };
            return base + based.group(2);
        }
        Matcher suffixed = SUFFIXED.matcher(text);
        return suffixed.matches() ? "'h" + suffixed.group(1) : text;
    }
}
