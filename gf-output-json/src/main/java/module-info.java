/** The formats {@code json} and {@code jsonl}. It exports nothing: find them with {@code io.gfsieve.spi.Formats}. */
module io.gfsieve.output.json {
    requires io.gfsieve.core;
    requires com.fasterxml.jackson.core;
    requires static org.jspecify;

    provides io.gfsieve.spi.Format with
            io.gfsieve.output.json.JsonFormat,
            io.gfsieve.output.json.JsonLinesFormat;
}
