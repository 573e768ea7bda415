package example.svg;

import io.gfsieve.Polynomial;
import io.gfsieve.spi.Format;
import io.gfsieve.spi.Listing;
import io.gfsieve.spi.ListingWriter;
import io.gfsieve.spi.Output;
import java.io.IOException;
import java.math.BigInteger;
import java.util.BitSet;
import java.util.List;

/** A picture of one degree: a cell for each monic polynomial, in the colour of the first block that strikes it. */
public final class SvgFormat implements Format {
    private static final int MAX_CELLS = 1 << 14;
    private static final int CELL = 12;
    private static final int MARGIN = 16;
    private static final int TOP = 64;
    private static final String LISTED = "#111111";
    private static final String LEFT_OUT = "#999999";

    /** By block. The first strikes most of the cells, so it is the palest. */
    private static final List<String> COLOURS =
            List.of("#e8eef4", "#8ecae6", "#f4c95d", "#7bc47f", "#ef8a62", "#b294d1", "#e377c2");

    /** For the service loader. */
    public SvgFormat() {}

    @Override
    public String name() {
        return "svg";
    }

    @Override
    public String description() {
        return "a picture of the sieve, each cell coloured by the block that strikes it";
    }

    @Override
    public List<String> extensions() {
        return List.of("svg");
    }

    @Override
    public ListingWriter openListing(Listing listing, Output output) {
        BigInteger cells = listing.field().order().pow(listing.maxDegree());
        if (listing.minDegree() != listing.maxDegree()
                || listing.filters().containsKey("leading")
                || cells.compareTo(BigInteger.valueOf(MAX_CELLS)) > 0) {
            throw new IllegalArgumentException(
                    "a picture shows one degree of up to " + MAX_CELLS + " monic polynomials");
        }
        BitSet listed = new BitSet();
        return new ListingWriter() {
            @Override
            public void write(Polynomial polynomial) {
                listed.set(polynomial.decimal().subtract(cells).intValueExact());
            }

            @Override
            public void finish(long count) throws IOException {
                draw(listing, cells.intValueExact(), listed, output);
            }
        };
    }

    private static void draw(Listing listing, int cells, BitSet listed, Output output) throws IOException {
        int degree = listing.maxDegree();
        // Rows as long as a power of the order line the patterns up.
        int columns = 1;
        while (columns < cells && columns * columns < 3 * cells) {
            columns *= listing.field().order().intValueExact();
        }
        int width = 2 * MARGIN + Math.max(columns * CELL, Math.max(560, 80 * (degree / 2) + 100));
        int height = TOP + cells / columns * CELL + MARGIN;
        output.print("<svg xmlns='http://www.w3.org/2000/svg' width='" + width + "' height='" + height
                + "' font-family='sans-serif' font-size='13'>\n<rect width='100%' height='100%' fill='white'/>\n");
        output.print(text(
                MARGIN,
                24,
                "Degree " + degree + " over " + listing.field() + ": decimal equivalents " + cells + " to "
                        + (2 * cells - 1) + ", row by row"));
        for (int block = 1; block <= degree / 2 + 1; block++) {
            boolean last = block > degree / 2;
            int x = MARGIN + 80 * (block - 1);
            output.print(cell(x, 38, last ? LISTED : COLOURS.get(block - 1)));
            output.print(text(
                    x + CELL + 4, 48, last ? listing.selects() + " (" + listed.cardinality() + ")" : "block " + block));
        }
        for (int i = 0; i < cells; i++) {
            int block = Polynomial.of(listing.field(), cells + i)
                    .factors()
                    .get(0)
                    .polynomial()
                    .degree();
            String colour = listed.get(i) ? LISTED : block == degree ? LEFT_OUT : COLOURS.get(block - 1);
            output.print(cell(MARGIN + i % columns * CELL, TOP + i / columns * CELL, colour));
        }
        output.print("</svg>\n");
    }

    private static String cell(int x, int y, String colour) {
        return "<path d='M" + x + " " + y + "h" + (CELL - 1) + "v" + (CELL - 1) + "H" + x + "z' fill='" + colour
                + "'/>\n";
    }

    private static String text(int x, int y, String words) {
        return "<text x='" + x + "' y='" + y + "'>" + words + "</text>\n";
    }
}
