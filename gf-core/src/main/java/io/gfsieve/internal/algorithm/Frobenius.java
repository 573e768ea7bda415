package io.gfsieve.internal.algorithm;

import static java.math.BigInteger.TWO;

import io.gfsieve.internal.integers.Deadline;
import io.gfsieve.internal.ring.Modulus;
import io.gfsieve.internal.ring.Ring;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * Raising to the q-th power modulo a polynomial. That is the same as substituting x^q, so once the powers taken by
 * squaring have cost more than compositions would have, compositions take over. An instance belongs to one thread.
 */
final class Frobenius<P> {
    private final Ring<P> ring;
    private final P f;
    private final Modulus<P> modulus;
    /** Some of the x^(q^e), by e. */
    private final NavigableMap<Integer, P> conjugates = new TreeMap<>();

    private @Nullable StepPrices prices;
    private @Nullable Composition<P> composition;
    private @Nullable PrimePowers<P> primePowers;
    private int uses;

    /** The modulus must have a positive degree. */
    Frobenius(Ring<P> ring, P f) {
        this.ring = ring;
        this.f = f;
        this.modulus = ring.modulo(f);
        conjugates.put(0, modulus.reduce(ring.x()));
    }

    /** The same modulo a divisor of this modulus, which need not find x^q again. */
    Frobenius<P> modulo(P divisor) {
        Frobenius<P> smaller = new Frobenius<>(ring, divisor);
        P first = conjugates.get(1);
        if (first != null) {
            smaller.remember(1, smaller.modulus.reduce(first));
        }
        if (primePowers != null) {
            smaller.primePowers().inherit(primePowers);
        }
        return smaller;
    }

    Ring<P> ring() {
        return ring;
    }

    Modulus<P> modulus() {
        return modulus;
    }

    int degree() {
        return ring.degree(f);
    }

    StepPrices prices() {
        if (prices == null) {
            prices = new StepPrices(ring.field(), degree(), ring.prices(f));
        }
        return prices;
    }

    private boolean primePowersPay() {
        return PrimePowers.suit(ring.field()) && PrimePowers.pay(ring.field(), prices());
    }

    private PrimePowers<P> primePowers() {
        if (primePowers == null) {
            primePowers = new PrimePowers<>(this);
        }
        return primePowers;
    }

    /** a^((q - 1)/2), for an odd q. */
    P halfPower(P a) {
        return primePowersPay()
                ? primePowers().halfPower(a)
                : modulus.pow(a, ring.order().shiftRight(1));
    }

    /** a^q, for a caller who is sure to ask for this many more. */
    P apply(P a, int more) {
        Deadline.poll();
        uses++;
        if (composition == null && prices().composingPays(uses + more)) {
            composition = new Composition<>(this, conjugate(1));
        }
        return composition == null ? modulus.pow(a, ring.order()) : composition.apply(a, uses + more);
    }

    /** a^(q^times). */
    P repeat(P a, int times) {
        if (ring.order().equals(TWO)) {
            return modulus.squareRepeatedly(a, times);
        }
        P power = a;
        for (int more = times - 1; more >= 0; more--) {
            power = apply(power, more);
        }
        return power;
    }

    /** x^(q^e): by steps from the nearest that is known, or by doubling e/2. */
    P conjugate(int e) {
        Map.Entry<Integer, P> below = conjugates.floorEntry(e);
        int gap = e - below.getKey();
        if (gap == 0) {
            return below.getValue();
        }
        P conjugate;
        if (e == 1) {
            conjugate = primePowersPay() ? primePowers().conjugate() : modulus.pow(below.getValue(), ring.order());
        } else if (below.getKey() == 0) {
            conjugate(1);
            return conjugate(e);
        } else if (prices().steps(gap) <= prices().doubling(e)) {
            conjugate = repeat(below.getValue(), gap);
        } else {
            P half = conjugate(e / 2);
            conjugate = repeat(new Composition<>(this, half).apply(half, 1), e % 2);
        }
        remember(e, conjugate);
        return conjugate;
    }

    /** Keeps an x^(q^e) for {@link #conjugate} to start from. */
    void remember(int e, P conjugate) {
        conjugates.put(e, conjugate);
    }

    /** a + a^q + a^(q^2) and so on, to this many terms. */
    P trace(P a, int terms) {
        if (terms > 1 && prices().steps(terms) > 2 * prices().doubling(terms)) {
            P half = trace(a, terms / 2);
            P even = ring.add(half, new Composition<>(this, conjugate(terms / 2)).apply(half, 1));
            return terms % 2 == 0 ? even : ring.add(a, apply(even, 0));
        }
        P trace = a;
        for (int more = terms - 2; more >= 0; more--) {
            trace = ring.add(a, apply(trace, more));
        }
        return trace;
    }
}
