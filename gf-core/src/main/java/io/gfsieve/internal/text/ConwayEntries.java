package io.gfsieve.internal.text;

import io.gfsieve.internal.errors.Limits;
import io.gfsieve.internal.errors.Messages;
import io.gfsieve.internal.text.grammar.Literal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The entries of a table of Conway polynomials. Frank Lübeck's layout is a list of {@code [p,n,[a0,a1,...,1]]}, with the lowest
 * coefficient first. The other layout has a line {@code p n 1 ... a0} for each, with the highest first.
 */
public final class ConwayEntries {
    private static final Pattern BRACKETED =
            Pattern.compile("\\[\\s*+(\\d{1,400}+)\\s*+,\\s*+(\\d{1,6}+)\\s*+,\\s*+\\[([\\d\\s,]++)]\\s*+]");
    private static final Pattern PLAIN = Pattern.compile("(?m)(\\d{1,400}+)\\h++(\\d{1,6}+)\\h++(\\d[\\d\\h]*+)$");

    /** What may stand before the first entry, between two, and after the last. */
    private static final Pattern HEAD = Pattern.compile("\\s*+(?:(?:\\w++\\s*+:?=\\s*+)?\\[(?=\\s*+\\[))?\\s*+");

    private static final Pattern GAP = Pattern.compile("[\\s,]*+");
    private static final Pattern TAIL = Pattern.compile("(?:0\\s*+)?]?[\\s;]*+");

    /** The coefficients by "p n". A table has tens of thousands, and a run needs few, so they stay text. */
    private final Map<String, String> entries = new HashMap<>();

    private final boolean ascending;

    /** Raises {@link IllegalArgumentException} at the first text that is no entry. */
    public ConwayEntries(String table) {
        String text = table.replaceAll("\\A\\uFEFF|#.*", "")
                .replaceAll("\\r\\n?", "\n")
                .replace("\\\n", "")
                .replace('\u00a0', ' ');
        ascending = text.indexOf('[') >= 0;
        Matcher entry = (ascending ? BRACKETED : PLAIN).matcher(text);
        int at = after(HEAD, text, 0);
        for (; entry.region(at, text.length()).lookingAt(); at = after(GAP, text, entry.end())) {
            String earlier = entries.put(entry.group(1) + " " + entry.group(2), entry.group(3));
            if (earlier != null && !words(earlier).equals(words(entry.group(3)))) {
                throw failure(text, at, "contradicts an earlier entry");
            }
        }
        if (after(TAIL, text, at) < text.length()) {
            throw failure(text, at, "is no entry, such as [2,4,[1,1,0,0,1]] or 2 4 1 0 0 1 1");
        }
        if (entries.isEmpty()) {
            throw new IllegalArgumentException("the table has no entries");
        }
    }

    private static int after(Pattern pattern, String text, int from) {
        Matcher matcher = pattern.matcher(text).region(from, text.length());
        return matcher.lookingAt() ? matcher.end() : from;
    }

    private static List<String> words(String list) {
        return List.of(list.strip().split("\\s*+,\\s*+|[\\s\\h]++", -1));
    }

    private static IllegalArgumentException failure(String text, int at, String fault) {
        long line = 1 + text.substring(0, at).chars().filter(c -> c == '\n').count();
        String shown = text.substring(at).lines().findFirst().orElse("");
        return new IllegalArgumentException("line " + line + ": " + Messages.quote(shown) + " " + fault);
    }

    /** An entry's coefficients, highest first; empty if there is no such entry. */
    public Optional<List<BigInteger>> coefficients(BigInteger p, int degree) {
        return Optional.ofNullable(entries.get(p + " " + degree)).map(list -> {
            List<BigInteger> values = new ArrayList<>();
            words(list).forEach(word -> values.add(Literal.digits(word, 10, Limits.MAX_ORDER_BITS)));
            if (ascending) {
                Collections.reverse(values);
            }
            return values;
        });
    }
}
