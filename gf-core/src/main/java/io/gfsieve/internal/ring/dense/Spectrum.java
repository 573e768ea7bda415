package io.gfsieve.internal.ring.dense;

import io.gfsieve.internal.field.Coefficients;
import io.gfsieve.internal.integers.Deadline;

/**
 * A polynomial modulo x^2N + 1, cut into planes of small integers, each plane transformed by the {@link Fft}. At each
 * point the planes multiply as the coefficients of a polynomial do. Immutable.
 */
final class Spectrum {
    /** So many points of all planes are multiplied at a time, to stay in the cache. */
    private static final int BLOCK = 256;

    private final Coefficients field;
    private final int size;
    /** For each plane, the real and the imaginary parts. */
    private final double[][][] planes;

    /** The polynomial must have at most 2N terms. */
    Spectrum(Coefficients field, long[] a, int size, int planeCount) {
        this.field = field;
        this.size = size;
        this.planes = newPlanes(planeCount, size);
        int length = field.length(a);
        field.split(a, 0, Math.min(size, length), part(planes, 0));
        if (length > size) {
            field.split(a, size, length - size, part(planes, 1));
        }
        Fft fft = Fft.ofSize(size);
        double[][] spare = {new double[size], new double[size]};
        for (double[][] plane : planes) {
            Deadline.poll();
            fft.forward(plane, spare);
        }
    }

    boolean has(int otherSize, int planeCount) {
        return size == otherSize && planes.length == planeCount;
    }

    /** The product's coefficients from one exponent and below another, which is at most 2N. */
    long[] times(Spectrum other, int from, int to) {
        double[][][] product = newPlanes(2 * planes.length - 1, size);
        addProduct(other, product, other == this);
        if (other == this) {
            scale(product, 2);
            for (int i = 0; i < planes.length; i++) {
                addProduct(planes[i], planes[i], product[2 * i], 0, size);
            }
        }
        return coefficients(product, from, to);
    }

    /** The lowest coefficients of ab + cd. */
    static long[] sumOfProducts(Spectrum a, Spectrum b, Spectrum c, Spectrum d, int count) {
        double[][][] sum = newPlanes(2 * a.planes.length - 1, a.size);
        a.addProduct(b, sum, false);
        c.addProduct(d, sum, false);
        return a.coefficients(sum, 0, count);
    }

    /** Of a square, only the pairs of different planes are added, each once. */
    private void addProduct(Spectrum other, double[][][] product, boolean square) {
        for (int from = 0; from < size; from += BLOCK) {
            for (int i = 0; i < planes.length; i++) {
                Deadline.poll(i, (long) planes.length * BLOCK);
                for (int j = square ? i + 1 : 0; j < planes.length; j++) {
                    addProduct(planes[i], other.planes[j], product[i + j], from, Math.min(size, from + BLOCK));
                }
            }
        }
    }

    private static void addProduct(double[][] a, double[][] b, double[][] sum, int from, int to) {
        productLoop(sum[0], sum[1], a[0], a[1], b[0], b[1], from, to);
    }

    private static void scale(double[][][] planes, double factor) {
        for (double[][] plane : planes) {
            scaleLoop(plane[0], plane[1], factor);
        }
    }

    private static void scaleLoop(double[] re, double[] im, double factor) {
        for (int i = 0; i < re.length; i++) {
            re[i] *= factor;
            im[i] *= factor;
        }
    }

    private long[] coefficients(double[][][] product, int from, int to) {
        Fft fft = Fft.ofSize(size);
        double[][] spare = {new double[size], new double[size]};
        for (double[][] plane : product) {
            Deadline.poll();
            scaleLoop(plane[0], plane[1], 1.0 / size);
            fft.backward(plane, spare);
        }
        long[] result = field.zeros(to - from);
        int middle = Math.max(from, Math.min(size, to));
        field.join(part(product, 0), from, middle - from, result, 0);
        field.join(part(product, 1), middle - size, to - middle, result, middle - from);
        return result;
    }

    /** Adds (a + bi)(c + di). One more operation, and the JIT would not vectorise it. */
    private static void productLoop(
            double[] re, double[] im, double[] a, double[] b, double[] c, double[] d, int from, int to) {
        for (int i = from; i < to; i++) {
            double x = a[i];
            double y = b[i];
            double u = c[i];
            double v = d[i];
            re[i] += x * u - y * v;
            im[i] += x * v + y * u;
        }
    }

    /** The JVM allocates an array of arrays much more slowly than it does each of them. */
    private static double[][][] newPlanes(int count, int size) {
        double[][][] planes = new double[count][][];
        for (int i = 0; i < count; i++) {
            Deadline.poll(i, size);
            planes[i] = new double[][] {new double[size], new double[size]};
        }
        return planes;
    }

    private static double[][] part(double[][][] planes, int index) {
        double[][] part = new double[planes.length][];
        for (int i = 0; i < part.length; i++) {
            part[i] = planes[i][index];
        }
        return part;
    }
}
