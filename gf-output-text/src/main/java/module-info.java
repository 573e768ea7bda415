/** The formats {@code text} and {@code csv}. It exports nothing: find them with {@code io.gfsieve.spi.Formats}. */
module io.gfsieve.output.text {
    requires io.gfsieve.core;
    requires static org.jspecify;

    provides io.gfsieve.spi.Format with
            io.gfsieve.output.text.TextFormat,
            io.gfsieve.output.text.CsvFormat;
}
