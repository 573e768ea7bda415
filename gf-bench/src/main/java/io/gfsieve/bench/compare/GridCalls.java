package io.gfsieve.bench.compare;

import io.gfsieve.Factor;
import io.gfsieve.Field;
import io.gfsieve.Polynomial;
import io.gfsieve.internal.integers.Radix;
import io.gfsieve.sieve.Irreducibles;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.Collectors;

/** The calls that the grid times, on random operands over one field. It keeps the operands as lines for the peer. */
final class GridCalls {
    private static final BigInteger EXPONENT = new BigInteger(64, new Random(1)).setBit(63);

    enum Operation {
        MULTIPLY("multiply"),
        REMAINDER("remainder"),
        GCD("gcd"),
        EXTENDED_GCD("extendedGcd"),
        MOD_POW("modPow"),
        SEQUENCE("sequence"),
        FACTORS("factors");

        private final String title;

        Operation(String title) {
            this.title = title;
        }

        @Override
        public String toString() {
            return title;
        }
    }

    final Field field;
    final List<String> operands = new ArrayList<>(List.of(EXPONENT.toString()));
    private final Random random = new Random(1);

    GridCalls(Field field) {
        this.field = field;
    }

    /** An extension's modulus is the sparsest, as it is in most standards. */
    static Field field(BigInteger order) {
        BigInteger p = Field.characteristicOf(order);
        int degree = Radix.highestPosition(order, p);
        return degree == 1
                ? Field.of(p)
                : Field.of(
                        Irreducibles.over(Field.of(p)).degree(degree).sparsest().orElseThrow());
    }

    Supplier<List<Polynomial>> call(Operation operation, int n) {
        if (operation == Operation.SEQUENCE) {
            List<BigInteger> terms = recurrent(n);
            return () -> List.of(Polynomial.minimalPolynomial(field, terms));
        }
        int first = operation == Operation.REMAINDER ? 2 * n : operation == Operation.MOD_POW ? n - 1 : n;
        Polynomial a = noted(operation == Operation.FACTORS ? random(n).monic() : random(first));
        Polynomial b = noted(random(n));
        return switch (operation) {
            case MULTIPLY -> () -> List.of(a.multiply(b));
            case REMAINDER -> () -> List.of(a.remainder(b));
            case GCD -> () -> List.of(a.gcd(b));
            case EXTENDED_GCD -> () -> List.of(a.extendedGcd(b)[1]);
            case MOD_POW -> () -> List.of(a.modPow(EXPONENT, b));
            default -> () -> a.factors().stream().map(Factor::polynomial).toList();
        };
    }

    /** 2n terms that have a recurrence of degree n, which NTL takes for granted: the series of a random fraction. */
    private List<BigInteger> recurrent(int n) {
        Polynomial shift = Polynomial.x(field).pow(2 * n);
        List<BigInteger> terms = random(n - 1).multiply(shift).divide(random(n)).coefficients();
        note(terms);
        note(List.of());
        return terms;
    }

    private Polynomial random(int degree) {
        List<BigInteger> coefficients = new ArrayList<>();
        while (coefficients.size() <= degree) {
            // The low bits of Random repeat soon, and over GF(2) would make operands that are far from random.
            int bits = field.order().bitLength() + Long.SIZE;
            BigInteger a = new BigInteger(bits, random).multiply(field.order()).shiftRight(bits);
            coefficients.add(coefficients.isEmpty() ? a.max(BigInteger.ONE) : a);
        }
        return Polynomial.ofCoefficients(field, coefficients);
    }

    private Polynomial noted(Polynomial f) {
        List<BigInteger> coefficients = new ArrayList<>(f.coefficients());
        Collections.reverse(coefficients);
        note(coefficients);
        return f;
    }

    private void note(List<BigInteger> elements) {
        operands.add(elements.stream().map(BigInteger::toString).collect(Collectors.joining(" ")));
    }
}
