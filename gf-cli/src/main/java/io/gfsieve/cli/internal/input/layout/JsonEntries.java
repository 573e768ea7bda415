package io.gfsieve.cli.internal.input.layout;

import io.gfsieve.Field;
import io.gfsieve.cli.internal.input.Entry;
import io.gfsieve.cli.internal.input.Lines;
import io.gfsieve.cli.internal.input.Lines.Line;
import io.gfsieve.cli.internal.input.layout.ArrayParser.ArrayItem;
import io.gfsieve.cli.internal.input.layout.Characters.Malformed;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Reads JSON objects one at a time: those of a listing or a check, of their lines, or of anyone's table. The command can be
 * built without Jackson, so {@link ArrayParser} takes the values apart. It keeps them as text, so no digit of a number is lost.
 */
final class JsonEntries implements Layout {
    private static final int MAX_MEMBERS = 1000;
    private static final Set<String> LISTS = Set.of("polynomials", "results");
    private static final Pattern START = Pattern.compile("\\s*+(?:\\[\\s*+)?\\{\\s*+\"[^\"]*+\"\\s*+:");
    private static final Pattern BRACKETS = Pattern.compile("[\\s\\[{]*+");

    private final Lines lines;
    private final Request request;

    /** Whether an array of the outermost object holds the polynomials, as opposed to that object being one's record. */
    private boolean inDocument;

    JsonEntries(Lines lines, Request request) {
        this.lines = lines;
        this.request = request;
    }

    /** Whether an object, or an array of them, starts so many lines ahead. */
    static boolean startAt(Lines lines, int index) throws IOException {
        StringBuilder start = new StringBuilder();
        // Each of the two brackets may have a line of its own.
        for (int i = index; i < index + 3 && BRACKETS.matcher(start).matches() && lines.peek(i) != null; i++) {
            start.append(Objects.requireNonNull(lines.peek(i)).text());
        }
        return START.matcher(start).lookingAt();
    }

    @Override
    public void read() throws IOException {
        Characters in = new Characters(lines, 0);
        for (boolean more = true; more; ) {
            long line = in.line();
            try {
                inDocument = false;
                in.peekToken();
                line = in.line();
                document(in, line);
                more = in.peek() == '{' || in.peek() == '[';
                if (!more) {
                    Asides.passOver(in.line(), in.restOfLine(), request);
                }
            } catch (Malformed e) {
                String problem = "the JSON is broken: " + e.getMessage();
                if (inDocument) {
                    request.add(Entry.bad(in.line(), "", problem + "; the rest was not read"));
                    lines.giveUp();
                } else {
                    // One bad line of many: the next starts afresh.
                    request.add(Entry.bad(line, in.line() == line ? in.restOfLine() : "", problem));
                    in.leaveLine(false);
                }
                return;
            }
        }
    }

    @Override
    public boolean claims(Line line) {
        return line.text().stripLeading().startsWith("{");
    }

    private void document(Characters in, long line) throws IOException, Malformed {
        if (in.peek() == '[') {
            inDocument = true;
            new ArrayEntries(request, "", null, true).read(in, "");
        } else {
            object(in, line);
        }
        in.skipBlanks();
        if (in.peek() == ';' || in.peek() == ',') {
            in.next();
            in.skipBlanks();
        }
    }

    private void object(Characters in, long line) throws IOException, Malformed {
        List<ArrayItem> members = new ArrayList<>();
        in.expect('{');
        for (boolean first = true; more(in, first); first = false) {
            if (in.peek() != '"' || members.size() == MAX_MEMBERS) {
                throw new Malformed(in.peek() == '"' ? "at most " + MAX_MEMBERS + " keys" : "a key in quotes");
            }
            String key = in.quoted();
            in.expect(':');
            ArrayItem member = in.peekToken() == '[' ? array(in, key, members) : ArrayParser.member(in, key);
            if (member != null) {
                requireSameField(key, member);
                members.add(member);
            }
        }
        // What gfsieve writes beside its polynomials only describes them.
        if (!request.hasColumn()
                && members.stream()
                        .anyMatch(member ->
                                member.key().equals("schema") && member.value().startsWith("gfsieve/"))) {
            members.removeIf(member -> !Labels.KNOWN.contains(member.key()));
        }
        ArrayItem record = new ArrayItem(line, "", "", members);
        if (inDocument) {
            members.forEach(member -> Records.beside(member, request));
        } else if (isCatalogue(record)) {
            members.forEach(member -> Records.several(member, request));
        } else {
            Records.read(record, true, request);
        }
    }

    /** Whether another member follows. Python and JavaScript allow a comma after the last. */
    private static boolean more(Characters in, boolean first) throws IOException, Malformed {
        if (!first && in.peekToken() != '}') {
            in.expect(',');
        }
        return !in.accept('}');
    }

    /** Reads an array in the outermost object as a stream, if it holds the polynomials; or else gives it whole. */
    private @Nullable ArrayItem array(Characters in, String key, List<ArrayItem> before) throws IOException, Malformed {
        // After its polynomial, an object's arrays only describe that, as a result's factors do.
        boolean open = !key.equals("factors")
                && request.keys().columnsOf(before.stream().map(ArrayItem::key).toList()) == null;
        if (!open && !LISTS.contains(key)) {
            return ArrayParser.member(in, key);
        }
        boolean plural = (LISTS.contains(key) || key.equals("moduli") || key.equals("polys"))
                && (request.columnName() == null || request.isAskedFor(key));
        ArrayItem held = new ArrayEntries(request, key, null, true).readOrHold(in, first -> {
            boolean alone = plural
                    || (first.isRecord() && (LISTS.contains(key) || Columns.keyed(first.keys(), request) != null));
            inDocument |= alone;
            return alone;
        });
        inDocument |= held == null || plural;
        return held;
    }

    /** Whether the keys are the names of polynomials or of records, and not of one record's parts. */
    private boolean isCatalogue(ArrayItem record) {
        return !request.hasColumn()
                && !record.members().isEmpty()
                && request.keys().columnsOf(record.keys()) == null
                && !record.keys().contains("input")
                && record.members().stream()
                        .allMatch(member -> member.items() != null
                                || Labelled.keyed(member.key(), member.value()).isValue(request));
    }

    /** The same decimal equivalent is another polynomial over another field. */
    private void requireSameField(String key, ArrayItem member) {
        String value =
                key.equals("baseModuli") && member.items() != null ? String.join(" ", member.cells()) : member.value();
        Field field = request.field();
        if (key.equals("order") && !field.order().toString().equals(value)) {
            throw new IllegalArgumentException(
                    "the input lists polynomials over order " + value + ", not " + field.order());
        }
        if (key.equals("baseModuli") && !moduli(field).equals(value)) {
            throw new IllegalArgumentException("the input's field is another tower; give --base-modulus "
                    + value.replace(" ", " --base-modulus "));
        }
        if (key.equals("baseModulus")
                && !field.modulus().map(m -> m.decimal().toString()).orElse("").equals(value)) {
            throw new IllegalArgumentException("the input's field has another modulus; add --base-modulus " + value);
        }
    }

    /** From the bottom of a tower up, with spaces between. */
    private static String moduli(Field field) {
        return field.modulus()
                .map(top -> (moduli(top.field()) + " " + top.decimal()).strip())
                .orElse("");
    }
}
