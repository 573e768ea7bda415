package io.gfsieve.internal.text.grammar;

import static java.math.BigInteger.ONE;

import io.gfsieve.internal.algorithm.Conway;
import io.gfsieve.internal.algorithm.Generators;
import io.gfsieve.internal.extension.Rings;
import io.gfsieve.internal.field.FiniteField;
import io.gfsieve.internal.integers.Factored;
import io.gfsieve.internal.integers.GroupOrders;
import java.math.BigInteger;
import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.WeakHashMap;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** The elements that have names of their own: i, α, and the root of the Conway polynomial. */
public final class NamedElements {
    /** Conway polynomials by the order of their field, kept because each line of a file would search again. */
    private static final Map<BigInteger, BigInteger> CONWAY = new ConcurrentHashMap<>();

    /** Kept for the same reason. */
    private static final Map<FiniteField, Optional<BigInteger>> PRIMITIVE =
            Collections.synchronizedMap(new WeakHashMap<>());

    private NamedElements() {}

    /** Whether a name suggests a square root of -1. In characteristic 2 that is 1, which needs no name. */
    static boolean isImaginary(FiniteField field, @Nullable String name) {
        return ("i".equals(name) || "I".equals(name)) && field.order().testBit(0);
    }

    static boolean isAlpha(@Nullable String name) {
        return "α".equals(name) || "alpha".equals(name);
    }

    static String sageName(FiniteField field) {
        return "z" + field.dimension();
    }

    /** The doubt about a name for the root of an extension's modulus, if it usually means another element and is not the user's own; or null. */
    public static @Nullable Doubt doubtAsRoot(FiniteField field, String name) {
        if (name.equals(field.root().letter())) {
            return null;
        }
        if (name.equals(sageName(field))) {
            return hasOtherModulus(field) ? Doubt.CONWAY_ROOT : null;
        }
        if (isImaginary(field, name)) {
            return rootIsImaginary(field) ? null : Doubt.IMAGINARY_UNIT;
        }
        return isAlpha(name) && !Elements.root(field).equals(leastPrimitive(field)) ? Doubt.PRIMITIVE_ALPHA : null;
    }

    private static boolean rootIsImaginary(FiniteField field) {
        BigInteger root = Elements.root(field);
        return field.multiply(root, root).equals(field.negate(ONE));
    }

    /** The least element whose powers are all the non-zero ones; null unless their number is quick to factor. */
    static @Nullable BigInteger leastPrimitive(FiniteField field) {
        return PRIMITIVE.computeIfAbsent(field, NamedElements::search).orElse(null);
    }

    private static Optional<BigInteger> search(FiniteField field) {
        Factored units = new GroupOrders(Duration.ZERO, List.of()).quickly(field.characteristic(), field.dimension());
        return units.isComplete() ? Optional.of(Generators.least(field, units.primes())) : Optional.empty();
    }

    /** Whether an extension's modulus is known not to be the Conway polynomial. */
    static boolean hasOtherModulus(FiniteField field) {
        return !field.root().isConway()
                && Conway.isWithinLimit(field.characteristic(), field.dimension())
                && (Objects.requireNonNull(field.base()).base() != null
                        || !field.modulus().equals(conway(field, field.dimension())));
    }

    /** The Conway polynomial over a field's prime field, for a degree within the limit. */
    static BigInteger conway(FiniteField field, int degree) {
        return CONWAY.computeIfAbsent(
                field.characteristic().pow(degree), unused -> Conway.of(Rings.over(field.primeField()), degree));
    }
}
