package io.gfsieve.internal.ring.dense;

import io.gfsieve.internal.field.Coefficients;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;

/**
 * Squares residues in characteristic 2, where a square has only even exponents. A matrix of the even powers of x above the
 * modulus's degree then reduces it with half of the products of a division.
 */
final class SquareMatrix {
    private final Coefficients field;
    private final int degree;
    private final UnaryOperator<long[]> matrix;

    SquareMatrix(Coefficients field, DenseDivisor divisor, int degree) {
        this.field = field;
        this.degree = degree;
        List<long[]> rows = new ArrayList<>();
        long[] power = field.shifted(field.pack(BigInteger.ONE), (degree + 1) / 2 * 2);
        while (rows.size() < degree / 2) {
            rows.add(divisor.remainder(power));
            power = field.shifted(rows.get(rows.size() - 1), 2);
        }
        matrix = field.matrix(rows, degree);
    }

    /** The square of a residue that is not zero. It may end in zeros. */
    long[] square(long[] a) {
        long[] square = field.product(a, a, 0, 2 * degree - 1);
        long[] upper = field.zeros(degree / 2);
        int width = field.width();
        for (int i = 0; i < degree / 2; i++) {
            System.arraycopy(square, ((degree + 1) / 2 + i) * 2 * width, upper, i * width, width);
        }
        long[] reduced = matrix.apply(upper);
        field.add(reduced, 0, square, 0, degree);
        return reduced;
    }
}
