package io.gfsieve.internal.algorithm;

import static java.math.BigInteger.ZERO;

import io.gfsieve.internal.integers.Deadline;
import io.gfsieve.internal.ring.Poly;
import io.gfsieve.internal.ring.Ring;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;

/**
 * The product of many polynomials, taken in pairs and then in pairs of pairs, so that each product is balanced. With the
 * factors x - a, the same tree interpolates.
 */
public final class ProductTree<P> {
    private final Ring<P> ring;

    /** The factors, their products in pairs, and so on up to a level of one. An odd one out goes up as it is. */
    private final List<List<P>> levels = new ArrayList<>();

    private ProductTree(Ring<P> ring, List<P> factors) {
        this.ring = ring;
        levels.add(factors.isEmpty() ? List.of(ring.one()) : factors);
        for (List<P> level = levels.get(0); level.size() > 1; levels.add(level)) {
            List<P> below = level;
            level = Poly.paired(below, i -> ring.multiply(below.get(i), below.get(i + 1)));
        }
    }

    private static <P> ProductTree<P> ofRoots(Ring<P> ring, BigInteger[] roots) {
        List<P> factors = new ArrayList<>();
        for (BigInteger root : roots) {
            Deadline.poll();
            factors.add(ring.subtract(ring.x(), ring.of(root)));
        }
        return new ProductTree<>(ring, factors);
    }

    /** The product of the polynomials with these decimal equivalents. */
    public static <P> Poly<P> product(Ring<P> ring, Collection<BigInteger> factors) {
        return new Poly<>(
                ring, new ProductTree<>(ring, factors.stream().map(ring::of).toList()).top());
    }

    /** The product of x - a for each of some elements. */
    public static <P> Poly<P> withRoots(Ring<P> ring, BigInteger[] roots) {
        return new Poly<>(ring, ofRoots(ring, roots).top());
    }

    /**
     * The polynomial of least degree with these values at distinct points. With M the product of all x - a, it is Lagrange's sum
     * of the value at a, times M/(x - a), over M'(a).
     */
    public static <P> Poly<P> interpolate(Ring<P> ring, BigInteger[] points, BigInteger[] values) {
        ProductTree<P> tree = ofRoots(ring, points);
        List<P> slopes = tree.remainders(ring.derivative(tree.top()));
        List<P> sums = new ArrayList<>();
        for (int i = 0; i < points.length; i++) {
            Deadline.poll();
            sums.add(ring.quotient(ring.of(values[i]), slopes.get(i)));
        }
        for (List<P> level : tree.levels) {
            List<P> parts = sums;
            sums = Poly.paired(
                    parts,
                    i -> ring.add(
                            ring.multiply(parts.get(i), level.get(i + 1)),
                            ring.multiply(parts.get(i + 1), level.get(i))));
        }
        return new Poly<>(ring, sums.isEmpty() ? ring.of(ZERO) : sums.get(0));
    }

    private P top() {
        return levels.get(levels.size() - 1).get(0);
    }

    /** A polynomial modulo each factor. */
    private List<P> remainders(P f) {
        List<P> remainders = List.of(f);
        for (int height = levels.size() - 1; height >= 0; height--) {
            List<P> above = remainders;
            remainders = new ArrayList<>();
            for (P divisor : levels.get(height)) {
                Deadline.poll();
                remainders.add(ring.remainder(above.get(remainders.size() / 2), divisor));
            }
        }
        return remainders;
    }
}
