package io.gfsieve.cli.internal.input.layout;

import io.gfsieve.cli.internal.input.Entry;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The keys that a file's records have had. Most records have those of one before. */
final class Keys {
    private static final int REMEMBERED = 64;

    private final Request request;
    private final Map<List<String>, Optional<Columns>> known = new HashMap<>();

    /** The keys of the last record that had the one asked for. */
    private List<String> found = List.of();

    /** The keys of the last record that was left out for lack of it, and its error. */
    private List<String> missed = List.of();

    private @Nullable Entry error;

    private boolean split;

    Keys(Request request) {
        this.request = request;
    }

    /** An array is read by itself. So the record that comes next is only a part of one, and may lack the key. */
    void splitRecord() {
        split = true;
    }

    /** {@link Columns#keyed}, remembered. */
    @Nullable
    Columns columnsOf(List<String> keys) {
        if (known.size() > REMEMBERED) {
            known.clear();
        }
        return known.computeIfAbsent(keys, unused -> Optional.ofNullable(Columns.keyed(keys, request)))
                .orElse(null);
    }

    /** Adds a record's entries, or reports that it has no key that will do. */
    void add(long line, String row, List<String> keys, List<String> values) {
        Columns columns = columnsOf(keys);
        boolean whole = !split;
        split = false;
        if (columns != null) {
            found = keys;
            if (error != null && isLikeTheFound(missed)) {
                request.add(error);
                error = null;
            }
            columns.entries(line, row, values, request).forEach(request::add);
        } else if (request.columnName() == null || (whole && isLikeTheFound(keys))) {
            request.add(Entry.bad(line, row, Columns.missing(keys, request)));
        } else if (!holdsName(line, keys, values) && values.stream().anyMatch(Tokens::hasDigit)) {
            // The name of a column leaves it out, unless a later record shows it to be one of the table.
            request.leftOut().outsideColumn.add(line);
            missed = whole ? keys : List.of();
            error = Entry.bad(line, row, Columns.missing(keys, request));
        }
    }

    /** Reads what has the name within a key or a value, as "self.poly = 7" and "f = Field(poly=7)" have. */
    private boolean holdsName(long line, List<String> keys, List<String> values) {
        boolean any = false;
        for (int i = 0; i < keys.size(); i++) {
            any |= OtherText.piece(line, keys.get(i) + " = " + values.get(i), request);
        }
        return any;
    }

    private boolean isLikeTheFound(List<String> keys) {
        return found.size() > 1
                && keys.size() <= found.size()
                && found.stream().allMatch(key -> request.isAskedFor(key) || keys.contains(key));
    }
}
