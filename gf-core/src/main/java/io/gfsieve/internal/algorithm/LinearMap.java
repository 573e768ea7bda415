package io.gfsieve.internal.algorithm;

import static java.math.BigInteger.ZERO;

import io.gfsieve.internal.integers.Deadline;
import io.gfsieve.internal.ring.Ring;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;

/** A linear map over a field of order q, on vectors that are written as integers in base q. Immutable. */
public final class LinearMap<P> {
    private final Ring<P> ring;
    private final List<BigInteger> images;
    private final UnaryOperator<P> map;

    /** The map that takes q^i to the i-th image. */
    public LinearMap(Ring<P> ring, List<BigInteger> images) {
        this.ring = ring;
        this.images = List.copyOf(images);
        this.map = ring.linearMap(images.stream().map(ring::of).toList());
    }

    public List<BigInteger> images() {
        return images;
    }

    public BigInteger apply(BigInteger vector) {
        return ring.decimal(map.apply(ring.of(vector)));
    }

    /** The inverse of a bijection, by Gaussian elimination on rows that hold an image above its preimage. */
    public LinearMap<P> inverse() {
        int n = images.size();
        BigInteger above = ring.order().pow(n);
        Map<Integer, P> pivots = new HashMap<>();
        for (int i = 0; i < n; i++) {
            P row = eliminate(images.get(i).multiply(above).add(ring.order().pow(i)), pivots);
            pivots.put(ring.degree(row), ring.monic(row));
        }
        List<BigInteger> preimages = new ArrayList<>();
        for (int i = 0; i < n; i++) {
            // The rows that cancel the upper half leave minus its preimage in the lower.
            P rest = eliminate(ring.order().pow(n + i), pivots);
            preimages.add(ring.decimal(ring.subtract(ring.of(ZERO), rest)));
        }
        return new LinearMap<>(ring, preimages);
    }

    /** Between polynomials of one degree, a remainder is one row operation. */
    private P eliminate(BigInteger vector, Map<Integer, P> pivots) {
        P row = ring.of(vector);
        for (P pivot = pivots.get(ring.degree(row)); pivot != null; pivot = pivots.get(ring.degree(row))) {
            Deadline.poll();
            row = ring.remainder(row, pivot);
        }
        return row;
    }
}
