package io.gfsieve.cli.sweep;

import static java.math.BigInteger.ONE;
import static java.math.BigInteger.TWO;
import static java.math.BigInteger.ZERO;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BinaryOperator;

/** Polynomials by the schoolbook, each given as its decimal equivalent. They share no code with the product. */
record TwinRing(TwinField field) {
    TwinField modulo(BigInteger modulus) {
        return new TwinField(field.order().pow(degree(modulus)), this, modulus);
    }

    /** Over GF(2) the coefficients are bits, and the schoolbook takes a whole row of them at a time. */
    boolean isBinary() {
        return field.order().equals(TWO);
    }

    /** Lowest first, and none for zero. */
    List<BigInteger> coefficients(BigInteger f) {
        List<BigInteger> digits = new ArrayList<>();
        for (BigInteger rest = f; rest.signum() > 0; ) {
            BigInteger[] parts = rest.divideAndRemainder(field.order());
            rest = parts[0];
            digits.add(parts[1]);
        }
        return digits;
    }

    BigInteger of(List<BigInteger> lowestFirst) {
        BigInteger f = ZERO;
        for (int i = lowestFirst.size() - 1; i >= 0; i--) {
            f = f.multiply(field.order()).add(lowestFirst.get(i));
        }
        return f;
    }

    int degree(BigInteger f) {
        return coefficients(f).size() - 1;
    }

    BigInteger add(BigInteger f, BigInteger g) {
        return termwise(f, g, field::add);
    }

    BigInteger subtract(BigInteger f, BigInteger g) {
        return termwise(f, g, field::subtract);
    }

    private BigInteger termwise(BigInteger f, BigInteger g, BinaryOperator<BigInteger> operation) {
        if (!field.order().testBit(0)) {
            return f.xor(g);
        }
        List<BigInteger> a = coefficients(f);
        List<BigInteger> b = coefficients(g);
        a.addAll(Collections.nCopies(Math.max(0, b.size() - a.size()), ZERO));
        for (int i = 0; i < b.size(); i++) {
            a.set(i, operation.apply(a.get(i), b.get(i)));
        }
        return of(a);
    }

    BigInteger multiply(BigInteger f, BigInteger g) {
        if (isBinary()) {
            BigInteger sum = ZERO;
            for (int i = 0; i < f.bitLength(); i++) {
                sum = f.testBit(i) ? sum.xor(g.shiftLeft(i)) : sum;
            }
            return sum;
        }
        List<BigInteger> a = coefficients(f);
        List<BigInteger> b = coefficients(g);
        List<BigInteger> sum = new ArrayList<>(Collections.nCopies(a.size() + b.size(), ZERO));
        for (int i = 0; i < a.size(); i++) {
            addMultiple(sum, i, a.get(i), b);
        }
        return of(sum);
    }

    BigInteger remainder(BigInteger f, BigInteger g) {
        if (isBinary()) {
            BigInteger rest = f;
            while (rest.bitLength() >= g.bitLength()) {
                rest = rest.xor(g.shiftLeft(rest.bitLength() - g.bitLength()));
            }
            return rest;
        }
        return divideAndRemainder(f, g)[1];
    }

    BigInteger[] divideAndRemainder(BigInteger f, BigInteger g) {
        List<BigInteger> rest = coefficients(f);
        List<BigInteger> divisor = coefficients(g);
        int n = divisor.size() - 1;
        BigInteger inverse = divisor.get(n).equals(ONE) ? ONE : field.inverse(divisor.get(n));
        BigInteger quotient = ZERO;
        for (int top = rest.size() - 1; top >= n; top--) {
            BigInteger digit = field.multiply(rest.get(top), inverse);
            addMultiple(rest, top - n, field.subtract(ZERO, digit), divisor);
            quotient = quotient.multiply(field.order()).add(digit);
        }
        return new BigInteger[] {quotient, of(rest)};
    }

    private void addMultiple(List<BigInteger> sum, int shift, BigInteger factor, List<BigInteger> terms) {
        for (int i = 0; i < terms.size() && factor.signum() != 0; i++) {
            if (terms.get(i).signum() != 0) {
                sum.set(shift + i, field.add(sum.get(shift + i), field.multiply(factor, terms.get(i))));
            }
        }
    }

    BigInteger monic(BigInteger f) {
        return f.signum() == 0 ? f : multiply(field.inverse(coefficients(f).get(degree(f))), f);
    }

    BigInteger gcd(BigInteger f, BigInteger g) {
        return g.signum() == 0 ? monic(f) : gcd(g, remainder(f, g));
    }

    BigInteger modPow(BigInteger f, BigInteger exponent, BigInteger modulus) {
        BigInteger power = remainder(ONE, modulus);
        for (int bit = exponent.bitLength() - 1; bit >= 0; bit--) {
            power = remainder(multiply(power, power), modulus);
            power = exponent.testBit(bit) ? remainder(multiply(f, power), modulus) : power;
        }
        return power;
    }

    /** By Euclid's algorithm, in which each remainder is f times its cofactor. */
    BigInteger modInverse(BigInteger f, BigInteger modulus) {
        BigInteger[] rests = {modulus, f};
        BigInteger[] cofactors = {ZERO, ONE};
        while (rests[1].signum() != 0) {
            BigInteger[] step = divideAndRemainder(rests[0], rests[1]);
            rests = new BigInteger[] {rests[1], step[1]};
            cofactors = new BigInteger[] {cofactors[1], subtract(cofactors[0], multiply(step[0], cofactors[1]))};
        }
        return multiply(field.inverse(rests[0]), cofactors[0]);
    }

    /** The value in this ring's field, or in one that is built on it. */
    BigInteger evaluate(BigInteger f, TwinField in, BigInteger a) {
        List<BigInteger> terms = coefficients(f);
        BigInteger value = ZERO;
        for (int i = terms.size() - 1; i >= 0; i--) {
            value = in.add(in.multiply(a, value), terms.get(i));
        }
        return value;
    }

    /** A factor of degree d is shared with x^(q^d) - x. */
    boolean isIrreducible(BigInteger f) {
        BigInteger x = field.order();
        BigInteger modulus = monic(f);
        BigInteger power = x;
        for (int d = degree(f) / 2; d > 0; d--) {
            power = modPow(power, field.order(), modulus);
            if (!gcd(modulus, subtract(power, x)).equals(ONE)) {
                return false;
            }
        }
        return degree(f) > 0;
    }

    /** Whether no combination of these, with coefficients in the field, is 0 unless they all are. */
    boolean areIndependent(List<BigInteger> polynomials) {
        Map<Integer, BigInteger> byDegree = new TreeMap<>();
        for (BigInteger f : polynomials) {
            BigInteger rest = monic(f);
            while (byDegree.containsKey(degree(rest))) {
                rest = monic(subtract(rest, byDegree.get(degree(rest))));
            }
            if (rest.signum() == 0) {
                return false;
            }
            byDegree.put(degree(rest), rest);
        }
        return true;
    }
}
