package io.gfsieve.output.text;

import static java.math.BigInteger.ONE;

import io.gfsieve.Field;
import io.gfsieve.FieldMap;
import io.gfsieve.Polynomial;
import io.gfsieve.spi.MapFixture;
import io.gfsieve.spi.Output;
import java.io.IOException;
import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.stream.Collectors;

/** Maps between fields, each as a list of images, as a matrix and, if asked for, as a table. */
final class MapSheet {
    private final MapFixture fixture;
    private final Output output;
    private final Field base;
    private final Grid grid;

    MapSheet(MapFixture fixture, Output output) {
        this.fixture = fixture;
        this.output = output;
        this.base = fixture.from().field();
        this.grid = new Grid(fixture.maps().get(0).to(), output);
    }

    void write() throws IOException {
        FieldMap first = fixture.maps().get(0);
        field("from", first.from());
        field("to", first.to());
        if (fixture.over().isPresent()) {
            field("over", fixture.to().field());
        }
        if (Wording.restsOnBase(fixture.from())
                || Wording.restsOnBase(Polynomial.of(base, fixture.to().decimal()))
                || fixture.over().filter(Wording::restsOnBase).isPresent()) {
            row("base", base + " modulo " + Wording.baseModulus(base));
        }
        if (fixture.hasAll()) {
            row("roots", joined(fixture.maps().stream().map(FieldMap::root).toList()));
        }
        for (FieldMap map : fixture.maps()) {
            Optional<FieldMap> inverse = map.inverse();
            output.print("\n");
            row("x goes to", grid.described(Polynomial.of(fixture.to().field(), map.root())));
            row("images", joined(map.images()));
            row("inverse", inverse.map(back -> joined(back.images())).orElse("none: the target is larger"));
            forms("", map);
            if (inverse.isPresent()) {
                forms("inverse ", inverse.get());
            }
        }
    }

    private void field(String label, Field field) throws IOException {
        Polynomial modulus = field.modulus().orElseThrow();
        row(label, field + " modulo " + grid.described(modulus) + " over " + modulus.field());
    }

    private void forms(String prefix, FieldMap map) throws IOException {
        output.print("\n" + prefix + "matrix (times a column of digits, the lowest at the top)\n");
        List<Polynomial> columns =
                map.images().stream().map(image -> Polynomial.of(base, image)).toList();
        int width = base.order().subtract(ONE).toString().length();
        for (int digit = 0; digit < map.to().degree() / base.degree(); digit++) {
            StringJoiner line = new StringJoiner(" ", "", "\n");
            for (Polynomial column : columns) {
                String entry = column.coefficient(digit).toString();
                line.add(" ".repeat(width - entry.length()) + entry);
            }
            output.print(line.toString());
        }
        if (fixture.hasTables()) {
            grid.folded(
                    prefix + "table",
                    map.from().order().intValueExact(),
                    a -> grid.cell(map.apply(BigInteger.valueOf(a))));
        }
    }

    private void row(String label, String value) throws IOException {
        output.print(label + " ".repeat(11 - label.length()) + value + "\n");
    }

    private static String joined(List<BigInteger> values) {
        return values.stream().map(BigInteger::toString).collect(Collectors.joining(", "));
    }
}
