package io.gfsieve.sieve.internal.sieve;

import io.gfsieve.internal.field.SmallField;

/**
 * A source kept as bits, for a large field and a low degree, where survivors are too many to carry one by one. A row is the q
 * polynomials that differ in their constant term. Putting x + b for x only adds a constant to their places, so a row is
 * copied by whole words: rotated if q is prime, and with its bits' numbers XORed in characteristic 2.
 */
final class RowSource implements OrbitSieve.Source {
    private final Orbits orbits;
    private final SmallField field;
    private final int q;

    /** For an odd prime, each row stands twice over, and so holds every rotation of itself. */
    private final Bits rows;

    RowSource(Orbits orbits, Bits page) {
        this.orbits = orbits;
        field = orbits.field();
        q = field.order();
        rows = q % 2 == 0 ? page : new Bits(2 * page.length());
        for (int i = 0; i < 2 * q && q % 2 != 0; i++) {
            rows.append(page, i / 2 * q, i * q, q);
        }
    }

    /** In characteristic 2, a row must be whole words, and one of a single word gains nothing. */
    static boolean suits(SmallField field) {
        return field.characteristic() == 2 ? field.order() > Long.SIZE : field.order() == field.characteristic();
    }

    @Override
    public void carry(Orbits.Route route, Bits target, int to) {
        // The source's rx + s becomes rx + s + rb, plus the image of its first polynomial.
        int origin = orbits.image(route, route.source());
        int firstRow = field.negate(origin / q);
        int firstShift = origin % q;
        for (int i = 0; i < q; i++) {
            int row = field.add(firstRow, i);
            int shift = field.add(firstShift, field.multiply(row, route.b()));
            if (q % 2 == 0) {
                copyXored(row * q, shift, target, to + i * q);
            } else {
                target.append(rows, (2 * row + 1) * q - shift, to + i * q, q);
            }
        }
    }

    /** Bit i of the copy is bit i XOR shift of the row. */
    private void copyXored(int row, int shift, Bits target, int to) {
        for (int word = 0; word < q >>> 6; word++) {
            long bits = rows.longAt((row >>> 6) + (word ^ (shift >>> 6)));
            bits = swap(swap(bits, shift, 0, 0x5555555555555555L), shift, 1, 0x3333333333333333L);
            bits = swap(swap(bits, shift, 2, 0x0f0f0f0f0f0f0f0fL), shift, 3, 0x00ff00ff00ff00ffL);
            bits = Long.rotateLeft(swap(bits, shift, 4, 0x0000ffff0000ffffL), shift & 32);
            target.setLong((to >>> 6) + word, bits);
        }
    }

    /** Exchanges neighbouring groups of 2^level bits, if that bit of the shift is set. */
    private static long swap(long bits, int shift, int level, long lowGroups) {
        long differing = (bits ^ (bits >>> (1 << level))) & lowGroups & -((shift >>> level) & 1);
        return bits ^ differing ^ (differing << (1 << level));
    }
}
