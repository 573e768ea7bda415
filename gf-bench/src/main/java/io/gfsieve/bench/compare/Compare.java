package io.gfsieve.bench.compare;

import io.gfsieve.bench.Page;
import io.gfsieve.bench.Table;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** Measures gfsieve beside its peers, a section at a time, and writes the tables of docs/performance.md. */
public final class Compare {
    private static final String QUICK = "--quick";

    private static final Page PAGE = new Page("docs/performance.md");

    private Compare() {}

    /** By the names that mark their tables in the page. */
    private static Map<String, Section> sections() {
        Map<String, Section> sections = new LinkedHashMap<>();
        sections.put("counting", new Counting());
        sections.put("primes", new Primes());
        sections.put("ranks", new WindowCounts());
        sections.put("scaling", new Scaling());
        sections.put("printing", new Printing());
        sections.put("listing", new Listing());
        sections.put("primitive", new Primitive());
        sections.put("windows", new Windows());
        sections.put("large", new Large());
        sections.put("sparse", new SparseTable());
        sections.put("grid", new Grid());
        sections.put("growth", new Growth());
        sections.put("factoring", new Factoring());
        sections.put("building", new Building());
        sections.put("short", new ShortRuns());
        sections.put("elements", new Elements());
        sections.put("methods", new Methods());
        return sections;
    }

    public static void main(String[] args) throws IOException {
        Map<String, Section> all = sections();
        List<String> names = new ArrayList<>(List.of(args));
        boolean quick = names.remove(QUICK);
        if (!all.keySet().containsAll(names)) {
            System.err.println("the sections are " + String.join(", ", all.keySet()));
            System.exit(2);
        }
        if (names.isEmpty()) {
            names.addAll(all.keySet());
        }
        Bench bench = new Bench(quick);
        String machine = Machine.description();
        System.out.print(machine);
        if (!quick) {
            PAGE.measuredOn(machine, all.keySet());
        }
        List<String> failed = new ArrayList<>();
        all.forEach((name, section) -> {
            if (names.contains(name) && !run(name, section, bench)) {
                failed.add(name);
            }
        });
        if (!failed.isEmpty()) {
            System.err.println("these sections failed: " + String.join(" ", failed));
            System.exit(1);
        }
    }

    /** One that fails leaves its table as it was, and the others still run. */
    private static boolean run(String name, Section section, Bench bench) {
        System.out.println("\n" + name);
        long start = System.nanoTime();
        try {
            Table table = section.measure(bench);
            if (!bench.isQuick()) {
                PAGE.replace(name, table.toString());
            }
            System.out.printf(Locale.ROOT, "(%s took %.0f s)%n", name, (System.nanoTime() - start) / 1e9);
            return true;
        } catch (Exception e) {
            System.err.println(name + " failed: " + e);
            return false;
        }
    }
}
