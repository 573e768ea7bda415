package io.gfsieve.cli.sweep;

import io.gfsieve.Field;
import java.math.BigInteger;

/**
 * A field by the schoolbook, which shares no code with the product.
 *
 * @param below the polynomials whose remainders are the elements; null for a prime field
 */
record TwinField(BigInteger order, TwinRing below, BigInteger modulus) {
    static TwinField of(Field field) {
        return field.modulus()
                .map(f -> new TwinRing(of(f.field())).modulo(f.decimal()))
                .orElseGet(() -> new TwinField(field.order(), null, null));
    }

    BigInteger add(BigInteger a, BigInteger b) {
        return below == null ? a.add(b).mod(order) : below.add(a, b);
    }

    BigInteger subtract(BigInteger a, BigInteger b) {
        return below == null ? a.subtract(b).mod(order) : below.subtract(a, b);
    }

    BigInteger multiply(BigInteger a, BigInteger b) {
        return below == null ? a.multiply(b).mod(order) : below.remainder(below.multiply(a, b), modulus);
    }

    BigInteger pow(BigInteger a, BigInteger exponent) {
        return below == null ? a.modPow(exponent, order) : below.modPow(a, exponent, modulus);
    }

    BigInteger inverse(BigInteger a) {
        return below == null ? a.modInverse(order) : below.modInverse(a, modulus);
    }

    /** About how many operations on integers a product takes. */
    long cost() {
        if (below == null) {
            return 1;
        }
        long n = below.degree(modulus);
        return below.isBinary() ? n : 2 * (n * n + 1) * below.field().cost();
    }
}
