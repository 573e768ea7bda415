package io.gfsieve.cli.internal.command;

import static java.math.BigInteger.ONE;

import io.gfsieve.Field;
import io.gfsieve.Polynomial;
import io.gfsieve.cli.internal.option.Arguments;
import io.gfsieve.internal.access.Internals;
import io.gfsieve.internal.algorithm.ProductTree;
import io.gfsieve.internal.errors.Messages;
import java.math.BigInteger;
import java.util.HashSet;
import java.util.Set;

/** The exponents of {@code --powers}. Both ends are included. */
record PowerRange(BigInteger first, BigInteger last) {
    static final String OPTION = "--powers";

    /** Reads A..B, or one number. */
    static PowerRange parse(String text) {
        String[] ends = text.split("\\.\\.", 2);
        PowerRange range =
                new PowerRange(Arguments.integer(OPTION, ends[0]), Arguments.integer(OPTION, ends[ends.length - 1]));
        if (range.first.compareTo(range.last) > 0 || (ends.length == 1 && text.matches("\\d+-\\d+"))) {
            throw new IllegalArgumentException(
                    OPTION + " " + text + " is no range; write A..B with the lower end first, as in 1..6");
        }
        return range;
    }

    /** The monic polynomial of least degree that has these powers of x as roots, modulo an irreducible polynomial. */
    Polynomial leastWithRoots(Polynomial modulus) {
        Field field = Field.of(modulus);
        BigInteger x = Polynomial.x(modulus.field()).remainder(modulus).decimal();
        if (x.signum() == 0 && first.signum() < 0) {
            throw new IllegalArgumentException("x is 0 modulo " + modulus + ", and has no negative powers");
        }
        Set<BigInteger> roots = new HashSet<>();
        Set<BigInteger> factors = new HashSet<>();
        int degree = 0;
        BigInteger root = field.pow(x, first);
        // The powers repeat, so a long range ends at the first that has been seen.
        for (BigInteger e = first; e.compareTo(last) <= 0 && roots.add(root); e = e.add(ONE)) {
            Polynomial factor = field.minimalPolynomial(root);
            degree += factors.add(factor.decimal()) ? factor.degree() : 0;
            if (degree > Polynomial.MAX_DEGREE) {
                throw Messages.pastDegreeLimit("the polynomial with those roots");
            }
            root = field.multiply(root, x);
        }
        return Polynomial.of(
                modulus.field(),
                ProductTree.product(Internals.ring(modulus.field()), factors).decimal());
    }

    @Override
    public String toString() {
        return "x^" + Messages.brief(first) + (first.equals(last) ? "" : "..x^" + Messages.brief(last));
    }
}
