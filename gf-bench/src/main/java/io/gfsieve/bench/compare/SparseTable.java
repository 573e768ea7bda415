package io.gfsieve.bench.compare;

import io.gfsieve.bench.Processes;
import io.gfsieve.bench.Processes.Timed;
import io.gfsieve.bench.Table;
import java.util.List;

/** A table of the sparsest polynomials over GF(2), beside NTL's {@code BuildSparseIrred} where that has to search. */
final class SparseTable implements Section {
    private static final int FIRST_UNSTORED = 2049;
    private static final int LAST = 3000;

    /** Each takes minutes, and so is run once. */
    private static final double PATIENCE_SECONDS = 900;

    @Override
    public Table measure(Bench bench) {
        int last = FIRST_UNSTORED + (int) bench.amount(LAST - FIRST_UNSTORED);
        String whole = "find 2 2.." + bench.largeDegree(LAST) + " --by sparse";
        String searched = "find 2 " + FIRST_UNSTORED + ".." + last + " --by sparse --threads 1";
        Table table = new Table("command", "gfsieve, s", "NTL, s", "ratio");
        table.row("`" + whole + "`", run(bench.gfsieve(whole)).seconds(), "", "");
        Timed ours = run(bench.gfsieve(searched + " --notation exponents"));
        Timed peer = run("gf-bench/target/ntl-sparse " + FIRST_UNSTORED + " " + last);
        Bench.agree(searched, peer.output(), ours.output());
        Bench.addRatio(table, "`" + searched + "`", List.of(ours, peer));
        return table;
    }

    private static Timed run(String command) {
        return Processes.within(PATIENCE_SECONDS, command).orElseThrow();
    }
}
