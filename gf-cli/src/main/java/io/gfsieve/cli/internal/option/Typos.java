package io.gfsieve.cli.internal.option;

import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** Finds the word that a mistyped one stands for. */
public final class Typos {
    private Typos() {}

    /** The only name that the word begins, or else the nearest, if at most a third of it is wrong. Dashes and case do not count. */
    public static Optional<String> nearest(String word, Collection<String> names) {
        String typed = bare(word);
        List<String> begun = names.stream()
                .filter(name -> typed.length() > 1 && bare(name).startsWith(typed))
                .toList();
        if (begun.size() == 1) {
            return Optional.of(begun.get(0));
        }
        return names.stream()
                .filter(name -> !isOpposite(typed, bare(name)))
                .filter(name -> distance(typed, bare(name)) <= bare(name).length() / 3)
                .min(Comparator.comparingInt(name -> distance(typed, bare(name))));
    }

    /** As irreducible is of reducible. */
    private static boolean isOpposite(String typed, String name) {
        return typed.endsWith(name)
                && typed.substring(0, typed.length() - name.length()).matches("no[nt]?|i[mnr]|un");
    }

    private static String bare(String word) {
        return word.replaceAll("\\p{Pd}", "").toLowerCase(Locale.ROOT);
    }

    /** The fewest letters to add, drop, change, or swap with a neighbour (Damerau). */
    private static int distance(String a, String b) {
        int[][] edits = new int[a.length() + 1][b.length() + 1];
        for (int i = 0; i <= a.length(); i++) {
            for (int j = 0; j <= b.length(); j++) {
                if (i == 0 || j == 0) {
                    edits[i][j] = i + j;
                    continue;
                }
                int changed = edits[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
                edits[i][j] = Math.min(changed, Math.min(edits[i - 1][j], edits[i][j - 1]) + 1);
                if (i > 1 && j > 1 && a.charAt(i - 1) == b.charAt(j - 2) && a.charAt(i - 2) == b.charAt(j - 1)) {
                    edits[i][j] = Math.min(edits[i][j], edits[i - 2][j - 2] + 1);
                }
            }
        }
        return edits[a.length()][b.length()];
    }
}
