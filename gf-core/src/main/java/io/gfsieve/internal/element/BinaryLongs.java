package io.gfsieve.internal.element;

import io.gfsieve.internal.ring.binary.BinaryWordModulus;

/**
 * The polynomials over GF(2) modulo an irreducible one of degree up to 63. A word holds all the digits that {@link
 * ExtensionLongs} would take one by one.
 */
final class BinaryLongs extends Longs {
    private final long modulus;
    private final BinaryWordModulus products;

    BinaryLongs(long modulus) {
        this.modulus = modulus;
        this.products = new BinaryWordModulus(new long[] {modulus});
    }

    @Override
    public long add(long a, long b) {
        return a ^ b;
    }

    @Override
    public long negate(long a) {
        return a;
    }

    @Override
    public long multiply(long a, long b) {
        return products.product(a, b);
    }

    /** Euclid's algorithm, a term of the quotient at a time. Each remainder is its cofactor times a. */
    @Override
    public long inverse(long a) {
        long rest = a;
        long cofactor = 1;
        long other = modulus;
        long otherCofactor = 0;
        while (rest != 1) {
            int shift = Long.numberOfLeadingZeros(other) - Long.numberOfLeadingZeros(rest);
            if (shift >= 0) {
                rest ^= other << shift;
                cofactor ^= otherCofactor << shift;
            } else {
                long next = other ^ rest << -shift;
                long nextCofactor = otherCofactor ^ cofactor << -shift;
                other = rest;
                otherCofactor = cofactor;
                rest = next;
                cofactor = nextCofactor;
            }
        }
        return cofactor;
    }
}
