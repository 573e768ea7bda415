package example.cheader;

import static java.math.BigInteger.ONE;
import static java.math.BigInteger.TWO;

import io.gfsieve.Notation;
import io.gfsieve.Polynomial;
import io.gfsieve.spi.FieldFixture;
import io.gfsieve.spi.FieldFormat;
import io.gfsieve.spi.Listing;
import io.gfsieve.spi.ListingWriter;
import io.gfsieve.spi.Output;
import java.io.IOException;
import java.math.BigInteger;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A C header with an array of polynomials, or with a field's tables. It shows options and the optional abilities. */
public final class CHeaderFormat implements FieldFormat {
    /** For the service loader. */
    public CHeaderFormat() {}

    @Override
    public String name() {
        return "c-header";
    }

    @Override
    public String description() {
        return "a C header with constant arrays";
    }

    @Override
    public List<String> extensions() {
        return List.of("h");
    }

    @Override
    public Map<String, String> options() {
        return Map.of("name", "the prefix of every identifier; default gf");
    }

    @Override
    public ListingWriter openListing(Listing listing, Output output) throws IOException {
        BigInteger order = listing.field().order();
        boolean monic = !listing.filters().containsKey("leading");
        BigInteger end = order.pow(listing.maxDegree()).multiply(monic ? TWO : order);
        if (end.subtract(ONE).bitLength() > Long.SIZE) {
            throw new IllegalArgumentException("degree " + listing.maxDegree() + " does not fit uint64_t");
        }
        String name = open(output);
        output.print("/* Decimal equivalents over " + listing.field() + " (" + listing.selects() + "), then a 0. */\n");
        output.print("static const uint64_t " + name + "_polynomials[] = {\n");
        return new ListingWriter() {
            @Override
            public void write(Polynomial polynomial) throws IOException {
                output.print("    UINT64_C(" + Notation.HEX.format(polynomial) + "),\n");
            }

            @Override
            public void finish(long count) throws IOException {
                output.print(
                        "    0\n};\n#define " + name.toUpperCase(Locale.ROOT) + "_COUNT " + count + "\n\n#endif\n");
            }
        };
    }

    @Override
    public void writeField(FieldFixture fixture, Output output) throws IOException {
        if (fixture.tables().isEmpty() || fixture.vectors().iterator().hasNext()) {
            throw new IllegalArgumentException("a header holds tables and no vectors");
        }
        String name = open(output);
        int order = fixture.field().order().intValueExact();
        String type = order <= 1 << 8 ? "uint8_t" : order <= 1 << 16 ? "uint16_t" : "uint32_t";
        output.print("/* " + fixture.field() + " modulo " + fixture.modulus() + ". The log of 0 is written as 0. */\n");
        for (FieldFixture.Table table : fixture.tables()) {
            int[][] rows = fixture.rows(table);
            boolean nested = table.hasTwoOperands();
            output.print("static const " + type + " " + name + "_" + table + (nested ? "[" + order + "]" : ""));
            output.print("[" + rows[0].length + "] = " + (nested ? "{" : ""));
            output.print(Stream.of(rows).map(CHeaderFormat::row).collect(Collectors.joining(", ")));
            output.print(nested ? "};\n" : ";\n");
        }
        output.print("\n#endif\n");
    }

    private static String row(int[] entries) {
        StringBuilder row = new StringBuilder("{");
        for (int i = 0; i < entries.length; i++) {
            row.append(i % 16 == 0 ? "\n    " : " ")
                    .append(Math.max(0, entries[i]))
                    .append(',');
        }
        return row + "\n}";
    }

    /** Writes the include guard, and returns the prefix. */
    private static String open(Output output) throws IOException {
        String name = output.option("name").orElse("gf");
        if (!name.matches("[A-Za-z][A-Za-z0-9_]*")) {
            throw new IllegalArgumentException("the name '" + name + "' is not a C identifier");
        }
        String guard = name.toUpperCase(Locale.ROOT) + "_H";
        output.print("#ifndef " + guard + "\n#define " + guard + "\n\n#include <stdint.h>\n\n");
        return name;
    }
}
