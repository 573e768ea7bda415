package io.gfsieve.internal.algorithm;

import io.gfsieve.internal.integers.Deadline;
import io.gfsieve.internal.ring.Modulus;
import io.gfsieve.internal.ring.Ring;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Substitutes one residue into others, by Brent and Kung's method: a matrix of its first m powers takes m coefficients
 * at a time, and Horner's rule joins the pieces. The matrix grows with use, until it may hold the whole map.
 */
final class Composition<P> {
    private final Ring<P> ring;
    private final Modulus<P> modulus;
    private final StepPrices prices;
    private final int degree;
    /** The powers from the 0th. Once there is a matrix, it has all of them but the last, or the whole map. */
    private final List<P> powers = new ArrayList<>();

    private @Nullable UnaryOperator<P> matrix;
    private int rows;

    Composition(Frobenius<P> context, P inner) {
        this.ring = context.ring();
        this.modulus = context.modulus();
        this.prices = context.prices();
        this.degree = context.degree();
        powers.add(ring.one());
        powers.add(inner);
    }

    /** outer(inner), as one of this many uses, past and foreseen. */
    P apply(P outer, int uses) {
        int wanted = prices.tableSize(uses);
        // Each new matrix is packed afresh, so it grows by a half at least.
        if (matrix == null || 2 * wanted >= 3 * rows) {
            matrix = matrixOf(wanted);
        }
        int from = Math.max(0, ring.degree(outer)) / rows * rows;
        P value = matrix.apply(ring.slice(outer, from, from + rows));
        while (from > 0) {
            Deadline.poll();
            from -= rows;
            value = ring.add(
                    modulus.multiply(value, powers.get(rows)), matrix.apply(ring.slice(outer, from, from + rows)));
        }
        return value;
    }

    private UnaryOperator<P> matrixOf(int size) {
        for (int i = powers.size(); i <= Math.min(size, degree - 1); i++) {
            Deadline.poll();
            // A square is cheaper than a product, unless the inner polynomial is short.
            boolean squares = i % 2 == 0 && 2 * ring.degree(powers.get(1)) >= degree;
            powers.add(
                    squares ? modulus.square(powers.get(i / 2)) : modulus.multiply(powers.get(1), powers.get(i - 1)));
        }
        rows = size;
        return ring.linearMap(List.copyOf(powers.subList(0, size)));
    }
}
