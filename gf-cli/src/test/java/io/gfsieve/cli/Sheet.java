package io.gfsieve.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.BiFunction;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** A file that holds some texts in one of the layouts, and the flags that a user would give with it. */
record Sheet(String text, List<String> flags) {
    /** One way to set texts out. */
    record Design(String name, BiFunction<List<String>, Random, Sheet> writer) {
        @Override
        public String toString() {
            return name;
        }
    }

    private static final List<String> NAMES =
            List.of("AES", "B", "spare", "crc-b", "C#", "#2", "#2 spare", "sum", "Total", "poly", "no. 7", "x-25");
    private static final List<String> LABELS =
            List.of("AES ", "AES: ", "f = ", "f(x) = ", "p1: ", "7. ", "* ", "B ", "#2 ", "C# ", "spare - ", "");
    private static final List<String> NOTES =
            List.of(" (primitive)", " # note", " // note", " - Reed-Solomon", ";", ",", "");

    static final List<Design> DESIGNS = List.of(
            new Design("lines", (v, r) -> of(title(r) + rows(v, i -> v.get(i)))),
            new Design("labels", (v, r) -> of(rows(v, i -> any(LABELS, r) + v.get(i) + any(NOTES, r)))),
            new Design("one column", (v, r) -> of(title(r) + "polynomial\n" + rows(v, i -> v.get(i)))),
            new Design("wrapped", (v, r) -> of(rows(v, i -> wrapped(v.get(i), r)))),
            new Design(
                    "csv",
                    (v, r) -> of(title(r) + "name,poly,note\n"
                            + rows(v, i -> gap(r) + any(NAMES, r) + "," + quoted(v.get(i)) + ",ok"))),
            new Design("tsv", (v, r) -> of("name\tmodulus\n" + rows(v, i -> gap(r) + any(NAMES, r) + "\t" + v.get(i)))),
            new Design(
                    "named column",
                    (v, r) -> of(
                            prose(r) + "id;value\n" + rows(v, i -> gap(r) + any(NAMES, r) + ";" + v.get(i)),
                            "--column",
                            "value")),
            new Design("numbered column", (v, r) -> of(rows(v, i -> any(NAMES, r) + ";" + v.get(i)), "--column", "2")),
            new Design("first column", (v, r) -> of(rows(v, i -> v.get(i) + "  note"), "--column", "1")),
            new Design(
                    "aligned",
                    (v, r) -> of("name      polynomial\n" + rows(v, i -> any(NAMES, r) + "      " + v.get(i)))),
            new Design(
                    "markdown",
                    (v, r) -> of(prose(r) + "| name | poly |\n|-|-|\n"
                            + rows(v, i -> "| " + any(NAMES, r) + " | " + v.get(i) + " |"))),
            new Design(
                    "two tables",
                    (v, r) -> of(
                            rows(
                                    v,
                                    i -> prose(r) + "| a | b |\n|-|-|\n| 4 | 6 |\n\n| name | value |\n|-|-|\n| A | "
                                            + v.get(i) + " |\n"),
                            "--column",
                            "value")),
            new Design(
                    "side by side",
                    (v, r) -> of("| name | poly | name | poly |\n|-|-|-|-|\n"
                            + pairs(v, (a, b) -> "| A | " + a + " | B | " + b + " |"))),
            new Design("another column", (v, r) -> {
                String other = any(List.of("poly", "poly", "polynomial", "alt_poly", "backup", "poly.1"), r);
                return of("poly;" + other + "\n" + pairs(v, (a, b) -> a + ";" + b));
            }),
            new Design(
                    "latex",
                    (v, r) -> of("name & $f(x)$ \\\\\n\\hline\n" + rows(v, i -> "A & $" + v.get(i) + "$ \\\\"))),
            new Design("pairs", (v, r) -> of(rows(v, i -> "name=A poly=\"" + v.get(i) + "\""))),
            new Design("yaml", (v, r) -> of("moduli:\n" + rows(v, i -> "  - name: A\n    modulus: " + v.get(i)))),
            new Design(
                    "yaml list",
                    (v, r) -> of(
                            "first:\n  - 4\nchosen:\n" + rows(v, i -> "  - \"" + v.get(i) + "\"") + "last:\n  - 6\n",
                            "--column",
                            "chosen")),
            new Design(
                    "json lines",
                    (v, r) -> of(title(r) + rows(v, i -> "{\"name\": \"A\", \"poly\": " + json(v.get(i)) + "}"))),
            new Design("json keys", (v, r) -> {
                String other = any(List.of("poly", "modulus", "spare"), r);
                return of(pairs(
                        v,
                        (a, b) -> "{\"poly\": " + json(a) + (b.isEmpty() ? "" : ", \"" + other + "\": " + json(b))
                                + "}"));
            }),
            new Design(
                    "json lists",
                    (v, r) -> of("{\"moduli\": [" + json(v.get(0)) + "],\n\"" + any(List.of("polys", "more"), r)
                            + "\": [" + items(v.subList(1, v.size())) + "]}")),
            new Design(
                    "deep json",
                    (v, r) -> of(
                            "{\"a\": [4, 6], \"b\": {\"c\": [{\"chosen\": [" + items(v) + "]}]}}",
                            "--column",
                            "chosen")),
            new Design("array", (v, r) -> of("moduli = [" + items(v) + "]\n")),
            new Design(
                    "bare array",
                    (v, r) -> of("m := [ "
                            + v.stream().map(text -> wrapped(text, r)).collect(Collectors.joining(",\n  ")) + " ];\n")),
            new Design(
                    "array in code",
                    (v, r) -> of(
                            "int f(int n)\n{\n  int k[] = {4, 6};\n  "
                                    + any(
                                            List.of(
                                                    "const char *chosen[] = ",
                                                    "if (n) { T chosen[9] =\n",
                                                    "cfg = {a: 4, chosen: "),
                                            r)
                                    + "{" + items(v) + "}};\n  return chosen[n - 4];\n}\n",
                            "--column",
                            "chosen")),
            new Design(
                    "match",
                    (v, r) -> of(
                            "module m; // 4\n"
                                    + rows(v, i -> any(List.of("// ", "  "), r) + "localparam P = " + v.get(i) + ";"),
                            "--match",
                            "= (.*);")),
            new Design(
                    "comment",
                    (v, r) -> of(
                            "int k = 4;\n/* name | poly\n" + rows(v, i -> " * A | " + v.get(i)) + " */\nint n = 6;\n",
                            "--lines",
                            "2.." + (v.size() + 3))));

    private static Sheet of(String text, String... flags) {
        return new Sheet(text, List.of(flags));
    }

    private static String any(List<String> choices, Random random) {
        return choices.get(random.nextInt(choices.size()));
    }

    private static String rows(List<String> values, IntFunction<String> row) {
        return IntStream.range(0, values.size())
                .mapToObj(i -> row.apply(i) + "\n")
                .collect(Collectors.joining());
    }

    private static String pairs(List<String> values, BiFunction<String, String, String> row) {
        List<String> rows = new ArrayList<>();
        for (int i = 0; i < values.size(); i += 2) {
            rows.add(row.apply(values.get(i), i + 1 < values.size() ? values.get(i + 1) : ""));
        }
        return rows(rows, rows::get);
    }

    private static String items(List<String> values) {
        return values.stream().map(Sheet::json).collect(Collectors.joining(",\n  "));
    }

    private static String json(String text) {
        return text.matches("[0-9]+|\\[.*") ? text : quoted(text.replace("\\", "\\\\"));
    }

    private static String quoted(String text) {
        return '"' + text + '"';
    }

    private static String title(Random random) {
        return any(List.of("", "", "My moduli\n", "# made in 2024\n\n"), random);
    }

    private static String prose(Random random) {
        return "These are the moduli, as they were chosen.\n\n".repeat(random.nextInt(3) * 20);
    }

    private static String gap(Random random) {
        return random.nextInt(5) == 0 ? "\n" : "";
    }

    /** Broken anywhere with a backslash, or after or before a plus. */
    private static String wrapped(String text, Random random) {
        int plus = text.indexOf('+', random.nextInt(text.length()));
        int way = random.nextInt(8);
        int at = plus < 0 || way < 4 ? 1 + random.nextInt(text.length()) : way == 4 ? plus : plus + 1;
        return at == text.length()
                ? text
                : text.substring(0, at) + (plus < 0 || way < 4 ? "\\\n" : "\n") + text.substring(at);
    }
}
