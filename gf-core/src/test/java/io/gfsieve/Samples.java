package io.gfsieve;

import static java.math.BigInteger.ONE;
import static java.math.BigInteger.ZERO;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;

/** Fields of every representation, and seeded random values over them. */
final class Samples {
    private Samples() {}

    static Stream<Field> fields() {
        Stream<Field> byOrder = Stream.of(
                        "2",
                        "3",
                        "7",
                        "251",
                        "65537",
                        "2^31-1",
                        "2^31+11",
                        "2^64-2^32+1",
                        "2^127-1",
                        "4",
                        "9",
                        "256",
                        "3^13")
                .map(order -> Field.of(Notation.parseInteger(order)));
        Field tower = Field.of(Polynomial.parse(Field.of(4), "x^2 + x + 2"));
        Field wide = Field.of(Polynomial.parse(Field.of(2), "x^128 + x^7 + x^2 + x + 1"));
        return Stream.concat(byOrder, Stream.of(tower, wide));
    }

    static BigInteger element(Field field, Random random) {
        return new BigInteger(field.order().bitLength() + 20, random).mod(field.order());
    }

    /** A polynomial of exactly this degree; one in three is sparse. */
    static Polynomial polynomial(Field field, int degree, Random random) {
        boolean sparse = random.nextInt(3) == 0;
        List<BigInteger> coefficients =
                new ArrayList<>(List.of(element(field, random).max(ONE)));
        for (int i = 0; i < degree; i++) {
            coefficients.add(sparse && random.nextInt(degree) > 3 ? ZERO : element(field, random));
        }
        return Polynomial.ofCoefficients(field, coefficients);
    }
}
