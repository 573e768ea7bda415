package io.gfsieve.cli.sweep;

import static java.math.BigInteger.ONE;
import static java.math.BigInteger.TWO;
import static java.math.BigInteger.ZERO;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.gfsieve.Field;
import io.gfsieve.FieldMap;
import io.gfsieve.Polynomial;
import java.math.BigInteger;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Maps into and out of a field. A prime field is mapped into its extensions, and these into each other. */
class MapSweepTest extends Sweep {
    @Law
    void mapsGoToAndFromEveryOtherShapeOfModulus() {
        int degree = field.modulus().map(Polynomial::degree).orElse(2);
        Field own = field.modulus().isPresent()
                ? field
                : Field.of(Shape.FIRST.modulus(field, degree).orElseThrow());
        for (Field other : otherModuli(own)) {
            assertIsomorphisms(own, other);
            if (LONG) {
                assertIsomorphisms(other, own);
            } else {
                assertMap(FieldMap.of(other, own), other, own);
            }
        }
    }

    /** One of each shape, and the field's own with x scaled, which keeps a binomial a binomial. */
    private Set<Field> otherModuli(Field own) {
        Polynomial f = own.modulus().orElseThrow();
        Field base = f.field();
        BigInteger scale = base.order().equals(TWO) ? ONE : TWO;
        Polynomial scaled =
                f.compose(Polynomial.ofCoefficients(base, List.of(scale, ZERO))).monic();
        // A search from the start of a higher degree can be endless over a large field, as the manual says.
        boolean quickFirst = f.degree() < 3 || base.order().bitLength() < 10 || base.degree() == 1;
        Stream<Shape> shapes = LONG || f.degree() < 10 ? Stream.of(Shape.values()) : Stream.of(Shape.FIRST);
        return Stream.concat(
                        Stream.of(scaled),
                        shapes.filter(shape -> shape != Shape.FIRST || quickFirst)
                                .flatMap(shape -> shape.modulus(base, f.degree()).stream()))
                .map(Field::of)
                .collect(Collectors.toCollection(LinkedHashSet::new));
    }

    private void assertIsomorphisms(Field from, Field to) {
        List<FieldMap> all = FieldMap.all(from, to);
        List<BigInteger> roots = all.stream().map(FieldMap::root).toList();
        assertEquals(from.modulus().orElseThrow().degree(), roots.size());
        assertEquals(List.copyOf(new TreeSet<>(roots)), roots);
        FieldMap map = all.get(random.nextInt(all.size()));
        assertMap(map, from, to);
        FieldMap back = map.inverse().orElseThrow();
        BigInteger a = below(from.order(), random);
        assertEquals(a, back.apply(map.apply(a)));
        assertTrue(map.equals(back.inverse().orElseThrow()));
        assertEquals(map.hashCode(), back.inverse().orElseThrow().hashCode());
    }

    @Law
    void aSubfieldGoesIntoTheField() {
        for (Field ground = field; ; ground = ground.modulus().orElseThrow().field()) {
            int index = field.degree() / ground.degree();
            // The least divisor gives a proper subfield where there is one.
            int degree = IntStream.rangeClosed(2, index)
                    .filter(d -> index % d == 0 && d < 10)
                    .findFirst()
                    .orElse(1);
            Field from = Field.of(Shape.DENSE.modulus(ground, degree).orElseThrow());
            FieldMap map = FieldMap.of(from, field);
            assertMap(map, from, field);
            assertEquals(FieldMap.all(from, field).get(0), map);
            assertEquals(degree == index, map.inverse().isPresent());
            if (ground.modulus().isEmpty()) {
                return;
            }
        }
    }

    @Law
    void theFieldGoesIntoAnExtensionOfItself() {
        Field larger = Field.of(irreducible(2));
        FieldMap map = FieldMap.of(field, larger);
        assertMap(map, field, larger);
        assertTrue(map.toString().endsWith(map.images().toString()));
        assertThrows(IllegalArgumentException.class, () -> FieldMap.of(larger, field));
    }

    @Law
    void aFlatFieldGoesIntoATowerAndBack() {
        Field prime = Field.of(field.characteristic());
        Field flat = Field.of(Shape.SPARSE.modulus(prime, field.degree()).orElseThrow());
        FieldMap map = FieldMap.of(flat, field);
        assertMap(map, flat, field);
        assertMap(map.inverse().orElseThrow(), field, flat);
    }

    private void assertMap(FieldMap map, Field from, Field to) {
        assertEquals(List.of(from, to), List.of(map.from(), map.to()));
        assertEquals(ONE, map.images().get(0));
        TwinField source = TwinField.of(from);
        TwinField target = TwinField.of(to);
        BigInteger b = below(from.order(), random);
        for (BigInteger a : List.of(ZERO, ONE, from.order().subtract(ONE), below(from.order(), random))) {
            assertEquals(target.add(map.apply(a), map.apply(b)), map.apply(source.add(a, b)));
            assertEquals(target.multiply(map.apply(a), map.apply(b)), map.apply(source.multiply(a, b)));
            assertEquals(a.signum(), map.apply(a).signum());
            if (to.order().subtract(ONE).bitLength() < Long.SIZE) {
                assertEquals(map.apply(a).longValueExact(), map.apply(a.longValueExact()));
            } else {
                assertThrows(ArithmeticException.class, () -> map.apply(1));
            }
        }
    }
}
