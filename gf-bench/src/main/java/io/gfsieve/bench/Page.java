package io.gfsieve.bench;

import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The measured parts of docs/performance.md, which stand between pairs of comments. */
final class Page {
    private static final Path FILE = Path.of("docs", "performance.md");

    private Page() {}

    static String row(Object... cells) {
        return Stream.of(cells).map(String::valueOf).collect(Collectors.joining(" | ", "| ", " |\n"));
    }

    static String header(Object... titles) {
        return row(titles) + "|" + " --- |".repeat(titles.length) + "\n";
    }

    /** Three significant digits. */
    static String figure(double value) {
        BigDecimal rounded = BigDecimal.valueOf(value).round(new MathContext(3));
        return value >= 1000 ? String.format(Locale.ROOT, "%,.0f", rounded) : rounded.toPlainString();
    }

    static void replace(String section, String text) throws IOException {
        System.out.println(text);
        String page = Files.readString(FILE);
        String open = "<!-- " + section + " -->\n";
        int start = page.indexOf(open);
        int end = page.indexOf("<!-- /" + section + " -->");
        if (start < 0 || end < start) {
            throw new IllegalStateException(FILE + " has no section " + section);
        }
        Files.writeString(FILE, page.substring(0, start) + open + text + page.substring(end));
    }
}
