package io.gfsieve.cli.internal.input.layout;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The name that {@code --column} gave, as source code uses it. */
final class SoughtName {
    private static final String SIZES = "(?!\\w)[\"']?\\s*+(?:\\[[^\\]]{0,99}\\]\\s*+){0,9}+";

    private final Pattern declaration;
    private final Pattern assignment;

    SoughtName(String name) {
        String start = "(?i)(?<!\\w)" + Pattern.quote(name) + SIZES;
        declaration = Pattern.compile(start + "(?::[^=:,\"']{1,99}:?=(?!>)|[+:]?=(?!=)>?+|<-|:|(?<=\\s)(?=\\{))");
        assignment =
                Pattern.compile(start + "(?:[+:]?=(?!=)|<-|(?<=[\"']):|\\.(?:append|extend|insert|add|push)\\w*+\\()");
    }

    /** Finds the name and all up to its value: sizes, a type and a sign. */
    Matcher declarationsIn(String line) {
        return declaration.matcher(line);
    }

    /** Whether the text gives it a value, or adds one to it. */
    boolean isAssignedIn(String text) {
        return assignment.matcher(text).find();
    }
}
