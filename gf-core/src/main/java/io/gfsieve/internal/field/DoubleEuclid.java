package io.gfsieve.internal.field;

import io.gfsieve.internal.integers.WholeDoubles;

/**
 * Euclid's algorithm modulo a small prime, in doubles between -p/2 and p/2. They reduce by adding and multiplying alone,
 * in a loop that the JIT vectorises, and one pass cancels two terms. Longs have no such reduction, and take several times
 * as long.
 */
final class DoubleEuclid extends Euclid {
    /** Three products of such residues add up exactly. */
    static final int MAX_BITS = 26;

    private final long prime;
    private final double p;
    private final double reciprocal;
    private final double[] shifted;
    private double[] dividend;
    private double[] divisor;
    private double noted = 1;

    DoubleEuclid(long prime, long[] a, long[] b) {
        super(a.length, b.length);
        this.prime = prime;
        this.p = (double) prime;
        this.reciprocal = 1 / p;
        this.shifted = new double[Math.max(a.length, b.length)];
        this.dividend = reversed(a);
        this.divisor = reversed(b);
    }

    @Override
    public long[] dividend() {
        return residues(dividend, dividendLength);
    }

    @Override
    public long[] divisor() {
        return residues(divisor, divisorLength);
    }

    @Override
    boolean step() {
        double[] a = dividend;
        double[] b = divisor;
        int length = dividendLength;
        boolean single = length == divisorLength;
        System.arraycopy(b, 0, shifted, 1, length - 1);
        if (single) {
            combine(a, b, shifted, length, b[0], -a[0], 0);
        } else {
            combine(
                    a,
                    b,
                    shifted,
                    length,
                    reduce(b[0] * b[0]),
                    reduce(-a[0] * b[0]),
                    reduce(a[0] * b[1] - a[1] * b[0]));
        }
        int zeros = 1;
        while (zeros < length && a[zeros] == 0) {
            zeros++;
        }
        dividendLength -= zeros;
        System.arraycopy(a, zeros, a, 0, dividendLength);
        for (int i = dividendLength; i < length; i++) {
            a[i] = 0;
        }
        return single;
    }

    private void combine(double[] a, double[] b, double[] c, int length, double ofA, double ofB, double ofC) {
        double modulus = p;
        double inverse = reciprocal;
        for (int i = 0; i < length; i++) {
            double sum = ofA * a[i] + ofB * b[i] + ofC * c[i];
            a[i] = WholeDoubles.reduce(sum, modulus, inverse);
        }
    }

    private double reduce(double value) {
        return WholeDoubles.reduce(value, p, reciprocal);
    }

    @Override
    void swap() {
        double[] held = dividend;
        dividend = divisor;
        divisor = held;
    }

    @Override
    void noteLeading(boolean ofDivisor) {
        noted = reduce(noted * (ofDivisor ? divisor : dividend)[0]);
    }

    @Override
    boolean isNotedSquare(boolean negative) {
        double power = 1;
        double square = negative ? -noted : noted;
        for (long bits = prime / 2; bits != 0; bits >>= 1) {
            power = (bits & 1) == 0 ? power : reduce(power * square);
            square = reduce(square * square);
        }
        return power == 1;
    }

    private double[] reversed(long[] a) {
        double[] reversed = new double[shifted.length];
        for (int i = 0; i < a.length; i++) {
            reversed[i] = reduce((int) a[a.length - 1 - i]);
        }
        return reversed;
    }

    private long[] residues(double[] a, int length) {
        long[] residues = new long[length];
        for (int i = 0; i < length; i++) {
            long residue = WholeDoubles.round(a[length - 1 - i]);
            residues[i] = residue + (residue >> 63 & prime);
        }
        return residues;
    }
}
