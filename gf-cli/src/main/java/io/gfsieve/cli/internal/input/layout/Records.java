package io.gfsieve.cli.internal.input.layout;

import io.gfsieve.cli.internal.input.Entry;
import io.gfsieve.cli.internal.input.Remark.Kind;
import io.gfsieve.cli.internal.input.layout.ArrayParser.ArrayItem;
import io.gfsieve.cli.internal.input.layout.Labels.Role;
import io.gfsieve.internal.errors.Messages;
import java.util.ArrayList;
import java.util.List;

/** The polynomials in a record of JSON or of source code, whose values each have a key. */
final class Records {
    private Records() {}

    /** {@code byColumn} is false within the array that {@code --column} named, where the usual keys count. */
    static void read(ArrayItem written, boolean byColumn, Request request) {
        ArrayItem record = request.hasColumn() ? written : withoutNulls(written);
        List<String> keys = record.keys();
        boolean seeking = byColumn && request.columnName() != null;
        Request asked = seeking || request.columnName() == null ? request : request.withoutColumn();
        Columns columns = asked.keys().columnsOf(keys);
        List<ArrayItem> members = record.members();
        if (columns != null
                && columns.column() < members.size()
                && isSeveral(members.get(columns.column()), columns, request)) {
            for (int i = 0; i < members.size(); i++) {
                if (columns.isPicked(i)) {
                    several(members.get(i), request);
                } else {
                    beside(members.get(i), request);
                }
            }
            return;
        }
        boolean holdsRecords = members.stream().anyMatch(member -> member.isRecord() || !member.isFlat());
        if (columns == null && !request.hasColumn() && keys.contains("input")) {
            // The result of a check has only its input if that was unreadable.
            request.add(
                    Entry.of(record.line(), members.get(keys.indexOf("input")).text()));
        } else if (columns != null || !(seeking && holdsRecords)) {
            List<String> cells = record.cells();
            asked.keys().add(record.line(), "[" + String.join(",", cells) + "]", keys, cells);
        }
        for (int i = 0; seeking && i < members.size(); i++) {
            boolean taken = columns != null && (columns.isPicked(i) || Labels.role(keys.get(i)) == Role.DESCRIPTION);
            if (members.get(i).items() != null && !taken) {
                new ArrayEntries(request, keys.get(i), null, true).whole(members.get(i), "");
            }
        }
    }

    private static ArrayItem withoutNulls(ArrayItem record) {
        List<ArrayItem> members = new ArrayList<>(record.members());
        return members.removeIf(member -> member.value().equals("null"))
                ? new ArrayItem(record.line(), record.key(), "", members)
                : record;
    }

    private static boolean isSeveral(ArrayItem value, Columns columns, Request request) {
        return value.items() != null
                && (value.isRecord()
                        || !value.isFlat()
                        || !ArrayEntries.isOne(value.cells(), columns.notation(), request));
    }

    /** Reads a member that is a polynomial, or holds some. */
    static void several(ArrayItem member, Request request) {
        if (member.items() == null) {
            Labelled.keyed(member.key(), member.value()).add(member.line(), null, request);
        } else {
            new ArrayEntries(request, member.key(), null, false).whole(member, "");
        }
    }

    /** Accounts for a member of a record whose polynomials are under another key. */
    static void beside(ArrayItem member, Request request) {
        if (request.columnName() != null && member.items() != null) {
            new ArrayEntries(request, member.key(), null, true).whole(member, "");
        } else if (Labels.role(member.key()).admits(member.text(), request)) {
            if (request.hasColumn()) {
                request.leftOut().column(member.key());
            } else {
                request.remark(
                        member.line(),
                        Kind.OTHER_KEY,
                        ": what stands under " + Messages.quote(member.key())
                                + " was not checked; --column chooses between the keys");
            }
        }
    }
}
