package io.gfsieve.cli.sweep;

import static java.math.BigInteger.ONE;
import static java.math.BigInteger.ZERO;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.gfsieve.ConwayTable;
import io.gfsieve.Effort;
import io.gfsieve.Field;
import io.gfsieve.Polynomial;
import io.gfsieve.UndecidedException;
import java.math.BigInteger;
import java.nio.ByteOrder;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** A field and its elements. */
class ElementSweepTest extends Sweep {
    @Law
    void aFieldIsWhatItWasMadeOf() {
        BigInteger p = field.characteristic();
        assertEquals(twin.order(), field.order());
        assertEquals(q, p.pow(field.degree()));
        assertEquals(p, Field.characteristicOf(q));
        assertTrue(p.isProbablePrime(20));
        assertTrue(field.toString().startsWith("GF(" + p));
        assertTrue(field.equals(rebuilt()));
        assertEquals(field.hashCode(), rebuilt().hashCode());
        assertEquals(field.modulus().isEmpty(), field.equals(Field.of(p)));
        field.modulus().ifPresent(f -> assertTrue(twin.below().isIrreducible(f.decimal())));
    }

    @Law
    void anOrderAloneMeansConwaysModulus() {
        Field prime = Field.of(field.characteristic());
        int k = field.degree();
        if (q.bitLength() > Integer.SIZE && k > 1) {
            assertThrows(IllegalArgumentException.class, () -> Polynomial.conway(prime, 128));
            return;
        }
        if (q.bitLength() < Long.SIZE) {
            Field standard = Field.of(q.longValue());
            assertEquals(standard, Field.of(field.characteristic().longValue(), k));
            Polynomial conway = Polynomial.conway(prime, k);
            assertEquals(k == 1 ? prime : Field.of(conway), standard);
            assertTrue(conway.isPrimitive());
            // A table is for the fields that are not computed.
            ConwayTable table = ConwayTable.parse("2 1 1 1").withEffort(HASTY);
            assertEquals(conway, table.polynomial(prime, k));
            assertEquals(standard, table.field(q));
            // Its root's norm is the root of the Conway polynomial of degree 1.
            Field defined = Field.of(conway);
            assertEquals(
                    prime.generator(),
                    defined.norm(Polynomial.x(prime).remainder(conway).decimal()));
        }
        assertEquals(q, Field.of(q).order());
    }

    /** A field of its own has not built its tables yet, and until then takes another path. */
    private Field rebuilt() {
        return field.modulus().map(Field::of).orElseGet(() -> Field.of(q));
    }

    @Law
    void sumsAndProductsAreTheTwins() {
        Field fresh = rebuilt();
        pairs(elements(), (a, b) -> {
            BigInteger sum = twin.add(a, b);
            BigInteger difference = twin.subtract(a, b);
            BigInteger product = twin.multiply(a, b);
            assertLong(sum, () -> field.add(a.longValue(), b.longValue()));
            assertLong(difference, () -> field.subtract(a.longValue(), b.longValue()));
            assertLong(product, () -> field.multiply(a.longValue(), b.longValue()));
            assertLong(twin.subtract(ZERO, a), () -> field.negate(a.longValue()));
            for (Field either : List.of(fresh, field)) {
                assertEquals(sum, either.add(a, b));
                assertEquals(difference, either.subtract(a, b));
                assertEquals(product, either.multiply(a, b));
                assertEquals(twin.subtract(ZERO, a), either.negate(a));
            }
        });
    }

    @Law
    void divisionUndoesAProduct() {
        Field fresh = rebuilt();
        pairs(elements(), (a, b) -> {
            if (b.signum() == 0) {
                assertThrows(ArithmeticException.class, () -> field.divide(a, b));
                assertThrows(ArithmeticException.class, () -> field.inverse(0));
                return;
            }
            assertEquals(a, twin.multiply(field.divide(a, b), b));
            assertEquals(ONE, twin.multiply(fresh.inverse(b), b));
            assertLong(fresh.divide(a, b), () -> field.divide(a.longValue(), b.longValue()));
            assertLong(fresh.inverse(b), () -> field.inverse(b.longValue()));
        });
    }

    @Law
    void powersAreTheTwins() {
        Field fresh = rebuilt();
        BigInteger units = q.subtract(ONE);
        for (BigInteger a : fewElements()) {
            BigInteger e = below(q, random).add(ONE);
            BigInteger power = twin.pow(a, e);
            assertEquals(power, fresh.pow(a, e));
            assertEquals(power, field.pow(a, e.add(units.shiftLeft(Long.SIZE))));
            assertEquals(ONE, field.pow(a, ZERO));
            assertEquals(a, field.pow(a, q));
            for (long n : new long[] {0, 1, -1, Long.MAX_VALUE, Long.MIN_VALUE, random.nextLong()}) {
                if (a.signum() == 0 && n < 0) {
                    assertThrows(ArithmeticException.class, () -> field.pow(a, BigInteger.valueOf(n)));
                } else {
                    BigInteger reduced =
                            n == 0 ? ZERO : BigInteger.valueOf(n).mod(units).add(units);
                    BigInteger expected = fresh.pow(a, reduced);
                    assertEquals(expected, field.pow(a, BigInteger.valueOf(n)));
                    assertLong(expected, () -> field.pow(a.longValue(), n));
                }
            }
        }
    }

    @Law
    void aSquareHasItsLesserRoot() {
        Field fresh = rebuilt();
        for (BigInteger a : elements()) {
            BigInteger square = twin.multiply(a, a);
            BigInteger lesser = a.min(twin.subtract(ZERO, a));
            assertEquals(lesser, field.sqrt(square));
            assertLong(lesser, () -> field.sqrt(square.longValueExact()));
            boolean byEuler = !q.testBit(0) || fresh.pow(a, q.shiftRight(1)).compareTo(ONE) <= 0;
            assertEquals(byEuler, fresh.isSquare(a));
            assertEquals(byEuler, field.isSquare(a));
            assertLong(byEuler ? ONE : ZERO, () -> field.isSquare(a.longValue()) ? 1 : 0);
            if (!byEuler) {
                assertThrows(ArithmeticException.class, () -> field.sqrt(a));
            }
        }
    }

    @Law
    void traceAndNormGatherTheConjugates() {
        for (BigInteger a : fewElements()) {
            List<BigInteger> conjugates = Stream.iterate(a, b -> field.pow(b, field.characteristic()))
                    .limit(field.degree())
                    .toList();
            BigInteger trace = conjugates.stream().reduce(ZERO, twin::add);
            BigInteger norm = conjugates.stream().reduce(ONE, twin::multiply);
            assertEquals(trace, field.trace(a));
            assertEquals(norm, field.norm(a));
            assertLong(trace, () -> field.trace(a.longValueExact()));
            assertLong(norm, () -> field.norm(a.longValueExact()));
        }
    }

    @Law
    void aMinimalPolynomialIsIrreducibleAndHasTheRoot() {
        TwinRing over = new TwinRing(TwinField.of(base()));
        for (BigInteger a : fewElements()) {
            Polynomial f = field.minimalPolynomial(a);
            assertEquals(base(), f.field());
            assertTrue(f.isMonic() && f.isIrreducible(), f::toString);
            assertEquals(ZERO, over.evaluate(f.decimal(), twin, a));
            if (a.bitLength() < Long.SIZE) {
                assertEquals(f, field.minimalPolynomial(a.longValue()));
            }
        }
    }

    @Law
    void ordersAreLeastAndTheGeneratorsIsFull() {
        List<BigInteger> primes = primes(1, Effort.standard()).orElseThrow();
        assertLeastGenerator(field, field.generator(), primes);
        assertEquals(field.generator(), field.generator(HASTY.withFactors(primes)));
        assertThrows(ArithmeticException.class, () -> field.multiplicativeOrder(ZERO));
        for (BigInteger a : fewElements()) {
            if (a.signum() > 0) {
                BigInteger order =
                        order(q.subtract(ONE), primes, e -> field.pow(a, e).equals(ONE));
                assertEquals(order, field.multiplicativeOrder(a));
                assertLong(order, () -> field.multiplicativeOrder(a.longValueExact()));
            }
        }
    }

    @Law
    void aLogarithmIsTheGeneratorsExponentOrIsOutOfReach() {
        List<BigInteger> primes = primes(1, Effort.standard()).orElseThrow();
        int bits = primes.stream().mapToInt(BigInteger::bitLength).max().orElse(0);
        assertThrows(ArithmeticException.class, () -> field.log(ZERO));
        if (bits > 48) {
            assertThrows(UndecidedException.class, () -> field.log(ONE));
        } else if (bits <= (LONG ? 34 : 28)) {
            for (BigInteger a : fewElements()) {
                BigInteger exponent = a.mod(q.subtract(ONE));
                assertEquals(exponent, field.log(field.pow(field.generator(), exponent)));
            }
        }
    }

    @Law
    void anElementIsItsBytes() {
        int length = (q.subtract(ONE).toString(16).length() + 1) / 2;
        for (BigInteger a : elements()) {
            byte[] big = field.toBytes(a, ByteOrder.BIG_ENDIAN);
            byte[] little = field.toBytes(a, ByteOrder.LITTLE_ENDIAN);
            assertEquals(List.of(length, length), List.of(big.length, little.length));
            for (int i = 0; i < length; i++) {
                assertEquals(a.shiftRight(Byte.SIZE * i).byteValue(), little[i]);
                assertEquals(little[i], big[length - 1 - i]);
            }
            assertEquals(a, field.fromBytes(big, ByteOrder.BIG_ENDIAN));
            assertEquals(a, field.fromBytes(little, ByteOrder.LITTLE_ENDIAN));
            if (q.testBit(0)) {
                assertThrows(ArithmeticException.class, () -> field.reverseBits(a));
            } else {
                String backwards = new StringBuilder(a.add(q).toString(2).substring(1))
                        .reverse()
                        .toString();
                assertEquals(new BigInteger(backwards, 2), field.reverseBits(a));
            }
        }
        assertThrows(IllegalArgumentException.class, () -> field.fromBytes(new byte[length + 1], ByteOrder.BIG_ENDIAN));
    }

    @Law
    void whatIsNoElementIsRefused() {
        List<Consumer<BigInteger>> operations = List.of(
                a -> field.add(a, ONE),
                a -> field.subtract(ONE, a),
                a -> field.multiply(ONE, a),
                a -> field.divide(a, ONE),
                a -> field.pow(a, ZERO),
                field::negate,
                field::inverse,
                field::isSquare,
                field::sqrt,
                field::trace,
                field::norm,
                field::log,
                a -> field.toBytes(a, ByteOrder.BIG_ENDIAN),
                field::minimalPolynomial,
                field::multiplicativeOrder,
                Polynomial.zero(field)::evaluate);
        for (BigInteger stranger : List.of(q, ONE.negate())) {
            operations.forEach(
                    operation -> assertThrows(IllegalArgumentException.class, () -> operation.accept(stranger)));
        }
    }
}
