package io.gfsieve.bench.compare;

import io.gfsieve.bench.Processes;
import io.gfsieve.bench.Table;
import java.util.List;

/** Everyday commands, beside the least that a Java program can do. */
final class ShortRuns implements Section {
    private static final List<String> COMMANDS = List.of(
            "list 2 8",
            "check 2 0x11b",
            "find 2 1001 --by sparse",
            "find 2^32 2",
            "find '(2^31-1)^2' 3 --primitive --by any",
            "field 2 128 --vectors 16");

    @Override
    public Table measure(Bench bench) {
        Table table = new Table("command", "s", "ratio to the first row");
        // With no jar on its class path, it has none to open.
        String oneLine = Processes.java(Bench.COLLECTOR, "gf-bench/target/classes", OneLine.class);
        double empty = bench.time(oneLine).seconds();
        table.row("A Java program that prints one line", empty, "");
        for (String command : COMMANDS) {
            double seconds = bench.time(bench.gfsieve(command)).seconds();
            table.row("`" + command + "`", seconds, seconds / empty);
        }
        return table;
    }
}
