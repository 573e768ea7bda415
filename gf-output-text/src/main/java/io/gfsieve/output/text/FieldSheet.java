package io.gfsieve.output.text;

import static java.math.BigInteger.ONE;
import static java.math.BigInteger.TWO;

import io.gfsieve.Notation;
import io.gfsieve.Polynomial;
import io.gfsieve.spi.FieldFixture;
import io.gfsieve.spi.Output;
import io.gfsieve.spi.TestVector;
import java.io.IOException;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;

/** A field's tables as grids, and its test vectors as rows. In characteristic 2 the elements are in hex. */
final class FieldSheet {
    private static final int COLUMNS = 16;

    private final FieldFixture fixture;
    private final Output output;
    private final boolean hex;
    private final int width;

    FieldSheet(FieldFixture fixture, Output output) {
        this.fixture = fixture;
        this.output = output;
        this.hex = fixture.field().characteristic().equals(TWO);
        this.width =
                fixture.field().order().subtract(ONE).toString(hex ? 16 : 10).length();
    }

    void write() throws IOException {
        Polynomial modulus = fixture.modulus();
        output.print("field      " + fixture.field() + "\n");
        output.print("modulus    " + described(modulus) + " over " + modulus.field() + "\n");
        String generator = fixture.generator()
                .map(g -> described(Polynomial.of(modulus.field(), g)))
                .orElse("unknown");
        output.print("generator  " + generator + "\n");
        for (FieldFixture.Table table : fixture.tables()) {
            output.print("\n" + table + (hex ? " (hex)" : "") + "\n");
            int[][] rows = fixture.rows(table);
            if (table.hasTwoOperands()) {
                grid(rows, 1);
            } else {
                int[][] folded = new int[(rows[0].length + COLUMNS - 1) / COLUMNS][];
                Arrays.setAll(
                        folded,
                        r -> Arrays.copyOfRange(rows[0], r * COLUMNS, Math.min(rows[0].length, (r + 1) * COLUMNS)));
                grid(folded, COLUMNS);
            }
        }
        vectors();
    }

    private String described(Polynomial f) {
        return f + " = " + f.decimal() + (hex ? " = " + Notation.HEX.format(f) : "");
    }

    private void grid(int[][] rows, int step) throws IOException {
        StringBuilder header = new StringBuilder(" ".repeat(width + 2));
        for (int column = 0; column < rows[0].length; column++) {
            header.append(' ').append(cell(column));
        }
        output.print(header + "\n" + "-".repeat(width + 1) + "+" + "-".repeat(header.length() - width - 2) + "\n");
        for (int r = 0; r < rows.length; r++) {
            StringBuilder line = new StringBuilder(cell(r * step)).append(" |");
            for (int entry : rows[r]) {
                line.append(' ').append(entry < 0 ? "-".repeat(width) : cell(entry));
            }
            output.print(line.append('\n'));
        }
    }

    private void vectors() throws IOException {
        boolean started = false;
        for (TestVector vector : fixture.vectors()) {
            Map<String, Optional<BigInteger>> results = vector.results();
            if (!started) {
                output.print("\nvectors (" + (hex ? "hex, " : "") + "seed " + fixture.seed() + ")\n");
                output.print("a\tb\t" + String.join("\t", results.keySet()) + "\n");
                started = true;
            }
            StringJoiner line =
                    new StringJoiner("\t", "", "\n").add(cell(vector.a())).add(cell(vector.b()));
            results.values().forEach(result -> line.add(result.map(this::cell).orElse("none")));
            output.print(line.toString());
        }
    }

    private String cell(int element) {
        return cell(BigInteger.valueOf(element));
    }

    private String cell(BigInteger element) {
        String digits = element.toString(hex ? 16 : 10);
        return (hex ? "0" : " ").repeat(width - digits.length()) + digits;
    }
}
