package io.gfsieve.internal.ring;

import io.gfsieve.internal.integers.Deadline;
import java.math.BigInteger;
import java.util.Optional;

/** Multiplication modulo one polynomial. Results are reduced; arguments need not be. */
public interface Modulus<P> {
    P multiply(P a, P b);

    P reduce(P a);

    default P square(P a) {
        return multiply(a, a);
    }

    /** The 2^times-th power of a reduced polynomial. */
    default P squareRepeatedly(P a, int times) {
        P power = a;
        for (int i = 0; i < times; i++) {
            Deadline.poll();
            power = square(power);
        }
        return power;
    }

    /** This modulus's own way through a run of degrees, if it has one. Each call gives one for one thread. */
    default Optional<Intervals<P>> intervals() {
        return Optional.empty();
    }

    /** A positive power of a reduced polynomial. */
    P pow(P base, BigInteger exponent);
}
