import io.gfsieve.Check;
import io.gfsieve.Field;
import io.gfsieve.FieldMap;
import io.gfsieve.Polynomial;
import io.gfsieve.spi.CheckFormat;
import io.gfsieve.spi.CheckWriter;
import io.gfsieve.spi.CheckedInput;
import io.gfsieve.spi.Listing;
import io.gfsieve.spi.ListingWriter;
import io.gfsieve.spi.MapFixture;
import io.gfsieve.spi.MapFormat;
import io.gfsieve.spi.Output;
import java.io.IOException;
import java.util.List;
import java.util.Optional;

/** A plugin that uses what release 1.1.0 added for formats. */
public final class TourFormat implements CheckFormat, MapFormat {
    @Override
    public String name() {
        return "tour";
    }

    @Override
    public String description() {
        return "a tour of the SPI";
    }

    @Override
    public ListingWriter openListing(Listing listing, Output output) throws IOException {
        output.print(listing.filterValues() + "\n");
        return new Lines(output);
    }

    @Override
    public CheckWriter openChecks(Field field, Output output) {
        return new HeldChecks(output, new StringBuilder());
    }

    @Override
    public void writeMap(MapFixture fixture, Output output) throws IOException {
        output.print(List.of(fixture.from(), fixture.to(), fixture.over()) + "\n");
        output.print(fixture.hasAll() + " " + fixture.hasTables() + "\n");
        output.print(fixture.maps().stream().map(FieldMap::images).toList() + "\n");
    }

    private record Lines(Output output) implements ListingWriter {
        @Override
        public void write(Polynomial polynomial) throws IOException {
            output.print(polynomial.decimal() + "\n");
        }

        @Override
        public Optional<ListingWriter> fork(Output part) {
            return Optional.of(part).map(Lines::new);
        }
    }

    private record HeldChecks(Output output, StringBuilder held) implements CheckWriter {
        @Override
        public void write(CheckedInput result) {
            Check check = result.check().orElseThrow();
            held.append(List.of(check.polynomial(), check.irreducible(), check.normal(), check.isIrreducibilityOnly()));
            result.otherReadings().values().forEach(other -> held.append(" or ").append(other.polynomial()));
            held.append('\n');
        }

        @Override
        public void beforeWait() throws IOException {
            output.print(held);
            held.setLength(0);
        }

        @Override
        public void finish() throws IOException {
            beforeWait();
        }
    }
}
