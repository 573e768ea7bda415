package io.gfsieve.sieve.internal.sieve;

/**
 * A source kept as a list of its survivors, which are carried one by one. A substitution takes a row to a row. Within it, a
 * survivor's new place is a sum, digit by digit: the image of its old place, and an offset that the whole row shares.
 */
final class ListSource implements OrbitSieve.Source {
    private final Orbits orbits;
    private final SpreadDigits digits;
    private final int row;

    /** The places of all survivors, row after row, and where each row begins among them. */
    private final char[] survivors;

    private final int[] starts;

    /** The digits are those of a place in a row. */
    ListSource(Orbits orbits, SpreadDigits digits, Bits page) {
        this.orbits = orbits;
        this.digits = digits;
        row = (int) orbits.row();
        survivors = new char[page.count()];
        starts = new int[page.length() / row + 1];
        for (int i = 1; i < starts.length; i++) {
            starts[i] = listLoop(page, (i - 1) * row, starts[i - 1]);
        }
    }

    private int listLoop(Bits page, int start, int listed) {
        int count = listed;
        for (int at = 0; at < row; at += Integer.SIZE) {
            int rest = page.intAt(start + at) & (-1 >>> Math.max(0, at + Integer.SIZE - row));
            for (; rest != 0; rest &= rest - 1) {
                survivors[count++] = (char) (at + Integer.numberOfTrailingZeros(rest));
            }
        }
        return count;
    }

    @Override
    public void carry(Orbits.Route route, Bits target, int to) {
        int p = orbits.field().characteristic();
        int origin = orbits.image(route, route.source());
        char[] places = digits.table(row, 0);
        char[] rows = digits.table(starts.length - 1, origin / row);
        char[] offsets = digits.table(rows.length, origin % row);
        for (int unit = 1; unit < row; unit *= p) {
            digits.extendLoop(places, unit, orbits.image(route, unit));
        }
        for (int unit = 1; unit < rows.length; unit *= p) {
            int image = orbits.image(route, (long) unit * row);
            digits.extendLoop(rows, unit, image / row);
            digits.extendLoop(offsets, unit, image % row);
        }
        for (int i = 0; i < rows.length; i++) {
            digits.mark(
                    survivors, starts[i], starts[i + 1], places, offsets[i], target, to + row * digits.join(rows[i]));
        }
    }
}
