package io.gfsieve.bench.tuning;

import io.gfsieve.bench.Page;
import io.gfsieve.bench.Stopwatch;
import io.gfsieve.bench.Table;
import java.io.IOException;
import java.util.List;

/** The measurements behind docs/internals/tuning.md. */
public final class Tuning {
    private static final Page PAGE = new Page("docs/internals/tuning.md");

    private Tuning() {}

    /** Takes {@code calibrate}, {@code shortcuts} or {@code planner}. The last may be followed by parts of the queries to run. */
    public static void main(String[] args) throws IOException {
        List<String> only = List.of(args).subList(1, args.length);
        switch (args[0]) {
            case "calibrate" -> Calibration.run();
            case "shortcuts" -> PAGE.replace("shortcuts", shortcuts().toString());
            case "planner" -> {
                Table table = Plans.measure(only);
                if (only.isEmpty()) {
                    PAGE.replace("planner", table.toString());
                }
            }
            default -> throw new IllegalArgumentException("unknown measurement " + args[0]);
        }
    }

    private static Table shortcuts() {
        Table table = new Table("shortcut", "work", "times as fast");
        for (List<Shortcut> group : List.of(
                RingShortcuts.all(),
                ArithmeticShortcuts.all(),
                AlgorithmShortcuts.all(),
                TextShortcuts.all(),
                SieveShortcuts.all(),
                LaneShortcuts.all(),
                OutputShortcuts.all())) {
            for (Shortcut shortcut : group) {
                if (shortcut.special().getAsLong() != shortcut.general().getAsLong()) {
                    throw new IllegalStateException(shortcut.name() + " differs from the general way");
                }
                double[] nanos = Stopwatch.race(shortcut.special(), shortcut.general());
                table.row("`" + shortcut.name() + "`", shortcut.work(), nanos[1] / nanos[0]);
            }
        }
        return table;
    }
}
