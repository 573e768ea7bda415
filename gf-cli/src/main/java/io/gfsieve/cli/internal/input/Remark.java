package io.gfsieve.cli.internal.input;

/** Something that the user should know about how a file was read. The text follows the words "line N". */
public record Remark(long line, Kind kind, String text) implements Item {
    /** Each kind is said once for a file. */
    public enum Kind {
        TITLE,
        TOTAL,
        HEADER_ABOVE,

        /** What was left out of the whole file. It comes last, and its text stands by itself. */
        SUMMARY,
        SKIPPED_NUMBER,
        NO_SUM,
        ROW_OR_COMMENT,
        OTHER_KEY,
        OTHER_FIELD,
        OTHER_CHARACTERISTIC,
        LABEL_OR_TITLE,
        LABEL_OR_TERM,
        LEADING_SIGN,
        ARRAY_OR_TAPS,
        INNER_TAPS;

        /** Whether data may have been skipped or misread. */
        public boolean isDoubt() {
            return this != TITLE && this != TOTAL && this != HEADER_ABOVE && this != SUMMARY;
        }
    }
}
