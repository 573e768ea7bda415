package io.gfsieve.cli.sweep;

import static java.math.BigInteger.ONE;
import static org.junit.jupiter.api.Assertions.assertFalse;

import io.gfsieve.Field;
import io.gfsieve.Notation;
import io.gfsieve.Polynomial;
import io.gfsieve.sieve.Irreducibles;
import io.gfsieve.sieve.internal.engine.Sizes;
import java.lang.management.ManagementFactory;
import java.math.BigInteger;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import javax.management.JMException;
import javax.management.ObjectName;

/** A program that keeps the inner loops busy for some rounds. It prints a digest of each result, and what was compiled. */
final class Workouts {
    /** An engine, the order, the degree, how many candidates, and what is wanted if not the irreducible ones. */
    private static final String LISTS = """
    segments           | 2       | 20 | 2^20 |
    segments           | 3       | 11 | 3^11 |
    segments           | 4       | 30 | 2^16 | survivors
    segments           | 5       | 30 | 2^16 | survivors
    segments to 11     | 3       | 22 | 2^19 |
    wheel 4            | 2       | 31 | 2^22 |
    wheel 7            | 2       | 20 | 2^20 |
    segments           | 3       | 12 | 3^12 | terms
    orbits             | 3       | 13 | 3^13 |
    orbits             | 4       | 9  | 4^9  |
    segments and lanes | 2       | 60 | 2^17 |
    lanes              | 3       | 10 | 2e4  | primitive
    lanes              | 4       | 6  | 4^6  | primitive
    lanes              | 2^25-39 | 4  | 2000 | primitive
    lanes              | 2^31-1  | 4  | 2000 |
    lanes              | 2^64-59 | 4  | 600  |
    decimation         | 2       | 20 | 2^16 | primitive
    decimation         | 3       | 10 | 3^10 | primitive
    decimation         | 7       | 7  | 7^5  | primitive
    """;

    /** The order and the degree of polynomials to multiply, divide and raise to a power. */
    private static final String RINGS = """
    2       | 1500
    2       | 6000
    3       | 60
    2^25-39 | 60
    2^31-1  | 60
    2^31-1  | 600
    2^64-59 | 300
    65537   | 900
    2^8     | 600
    2^32    | 40
    """;

    static final String RESULT = "result ";

    private Workouts() {}

    public static void main(String[] args) throws JMException {
        for (int left = Integer.parseInt(args[0]); left > 0; left--) {
            if (left == 1) {
                System.out.println(compiledMethods());
            }
            LISTS.lines().forEach(line -> report(line, list(line.split(" *\\| *", -1))));
            report("classes", classes());
            RINGS.lines().forEach(line -> report(line, arithmetic(line.split(" *\\| *"))));
        }
    }

    private static void report(String workout, List<BigInteger> result) {
        assertFalse(result.isEmpty(), workout);
        System.out.println(RESULT + workout + ": " + result.size() + " " + result.hashCode());
    }

    private static List<BigInteger> list(String[] cells) {
        BigInteger q = Notation.parseInteger(cells[1]);
        int degree = Integer.parseInt(cells[2]);
        BigInteger size = q.pow(degree);
        BigInteger width = Notation.parseInteger(cells[3]);
        BigInteger from = size.add(Sweep.below(size.subtract(width).add(ONE), new Random(1)));
        Irreducibles all = Irreducibles.over(Field.of(q))
                .degree(degree)
                .from(from)
                .to(from.add(width).subtract(ONE))
                .threads(1);
        Irreducibles query = switch (cells[4]) {
            case "primitive" -> all.primitive();
            case "survivors" -> all.blocks(5);
            case "terms" -> all.terms(degree / 2);
            default -> all;
        };
        return Engines.list(query, Sizes.STANDARD, Engines.named(cells[0]));
    }

    /** Counts by the top twelve coefficients. */
    private static List<BigInteger> classes() {
        BigInteger end = BigInteger.valueOf(5555).shiftLeft(60 - 12).subtract(ONE);
        return List.of(Irreducibles.over(2).degree(60).to(end).threads(1).count());
    }

    private static List<BigInteger> arithmetic(String[] cells) {
        Field field = Field.of(Notation.parseInteger(cells[0]));
        BigInteger size = field.order().pow(Integer.parseInt(cells[1]));
        Random random = new Random(1);
        Polynomial f = Polynomial.of(field, Sweep.below(size, random));
        Polynomial dense = Polynomial.of(field, size.add(Sweep.below(size, random)));
        Polynomial sparse = Polynomial.of(field, size.add(field.order().pow(3)).add(ONE));
        // Over GF(2) a product is so quick that it takes many to be compiled.
        BigInteger exponent = BigInteger.TEN.pow(!field.order().testBit(0) ? 200 : 10);
        return Stream.of(dense, sparse)
                .flatMap(modulus -> Stream.of(f.modPow(exponent, modulus), f.gcd(modulus), f.multiply(modulus)))
                .map(Polynomial::decimal)
                .toList();
    }

    /** A line for each, as {@code jcmd Compiler.codelist} prints them. */
    private static Object compiledMethods() throws JMException {
        return ManagementFactory.getPlatformMBeanServer()
                .invoke(new ObjectName("com.sun.management:type=DiagnosticCommand"), "compilerCodelist", null, null);
    }
}
