package io.gfsieve.bench.compare;

import io.gfsieve.Notation;
import io.gfsieve.Polynomial;
import io.gfsieve.bench.Stopwatch;
import io.gfsieve.bench.Table;
import io.gfsieve.bench.compare.GridCalls.Operation;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** How many times as long an operation takes at ten times the degree. */
final class Growth implements Section {
    private static final List<Degree> DEGREES = List.of(
            new Degree(2, 65_536), new Degree(65537, 4096), new Degree("2^255-19", 1024), new Degree("2^128", 256));
    private static final List<Operation> OPERATIONS =
            List.of(Operation.MULTIPLY, Operation.GCD, Operation.EXTENDED_GCD, Operation.SEQUENCE);

    @Override
    public Table measure(Bench bench) {
        Table table = new Table(
                Stream.concat(Stream.of("order, degree"), OPERATIONS.stream()).toArray());
        for (Degree full : DEGREES) {
            Degree degree = full.large(bench);
            GridCalls calls = new GridCalls(GridCalls.field(Notation.parseInteger(degree.order())));
            table.row(Stream.concat(
                            Stream.of(degree), OPERATIONS.stream().map(each -> growth(calls, each, degree.degree())))
                    .toArray());
        }
        return table;
    }

    private static double growth(GridCalls calls, Operation operation, int degree) {
        Supplier<List<Polynomial>> small = calls.call(operation, degree);
        Supplier<List<Polynomial>> large = calls.call(operation, 10 * degree);
        double[] nanos =
                Stopwatch.race(() -> small.get().size(), () -> large.get().size());
        return nanos[1] / nanos[0];
    }
}
