package io.gfsieve.internal.ring.dense;

import io.gfsieve.internal.field.Coefficients;
import io.gfsieve.internal.ring.Pair;
import java.util.ArrayList;
import java.util.List;

/** A 2×2 matrix of polynomials times some columns. Each entry is transformed once, and each sum is reduced once. */
final class MatrixProducts {
    private MatrixProducts() {}

    static List<Pair<long[]>> of(
            Coefficients field, Pair<long[]> left, Pair<long[]> right, List<Pair<long[]>> columns) {
        int entry = Math.max(length(field, left), length(field, right));
        int longest = 0;
        for (Pair<long[]> column : columns) {
            longest = Math.max(longest, length(field, column));
        }
        if (DensePrices.matrixTransformsPay(field, entry, longest, columns.size())) {
            return byTransforms(field, left, right, columns, entry, longest);
        }
        List<Pair<long[]>> images = new ArrayList<>();
        for (Pair<long[]> column : columns) {
            int terms = entry + length(field, column) - 1;
            images.add(trimmed(
                    field,
                    field.sumOfProducts(left.upper(), column.upper(), right.upper(), column.lower(), terms),
                    field.sumOfProducts(left.lower(), column.upper(), right.lower(), column.lower(), terms)));
        }
        return images;
    }

    private static List<Pair<long[]>> byTransforms(
            Coefficients field,
            Pair<long[]> left,
            Pair<long[]> right,
            List<Pair<long[]>> columns,
            int entry,
            int longest) {
        int size = Fft.sizeFor(entry + longest - 1);
        int planes = field.planeCount(2 * Math.max(entry, longest));
        Spectrum[] upper = spectra(field, left.upper(), right.upper(), size, planes);
        Spectrum[] lower = spectra(field, left.lower(), right.lower(), size, planes);
        List<Pair<long[]>> images = new ArrayList<>();
        for (Pair<long[]> column : columns) {
            int terms = entry + length(field, column) - 1;
            Spectrum[] both = spectra(field, column.upper(), column.lower(), size, planes);
            images.add(trimmed(
                    field,
                    Spectrum.sumOfProducts(upper[0], both[0], upper[1], both[1], terms),
                    Spectrum.sumOfProducts(lower[0], both[0], lower[1], both[1], terms)));
        }
        return images;
    }

    private static Spectrum[] spectra(Coefficients field, long[] a, long[] b, int size, int planes) {
        return new Spectrum[] {new Spectrum(field, a, size, planes), new Spectrum(field, b, size, planes)};
    }

    private static int length(Coefficients field, Pair<long[]> pair) {
        return Math.max(field.length(pair.upper()), field.length(pair.lower()));
    }

    private static Pair<long[]> trimmed(Coefficients field, long[] upper, long[] lower) {
        return new Pair<>(
                DenseRing.trimmed(field, upper, field.length(upper)),
                DenseRing.trimmed(field, lower, field.length(lower)));
    }
}
