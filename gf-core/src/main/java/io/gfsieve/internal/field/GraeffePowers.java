package io.gfsieve.internal.field;

import io.gfsieve.internal.field.SummedCoefficients.UnreducedSum;
import io.gfsieve.internal.integers.Deadline;
import java.math.BigInteger;

/**
 * Powers of x modulo f by Bostan and Mori's method, with half of the schoolbook's products. Let Q be f reversed, and n its
 * degree. The remainder of x^N follows from a <em>window</em> of the series 1/Q: its n terms that end at x^N. Now Q(x)·Q(-x) is
 * even, say V(x^2), which is Graeffe's step. So 1/Q is Q(-x)/V(x^2), and its window follows from that of 1/V at N/2.
 */
public final class GraeffePowers {
    /** Each bit of the exponent keeps a polynomial. Together they may take so many longs, 32 MB. */
    private static final long MAX_WORDS = 1 << 22;

    private final SummedCoefficients field;
    private final UnreducedSum sum;
    private final int n;

    private GraeffePowers(SummedCoefficients field, int degree) {
        this.field = field;
        this.sum = field.newSum();
        this.n = degree;
    }

    /** Whether the method can serve for a modulus of a degree. */
    public static boolean suits(Coefficients field, int degree, BigInteger exponent) {
        return field instanceof SummedCoefficients && (degree + 1L) * field.width() * exponent.bitLength() <= MAX_WORDS;
    }

    /** A positive power modulo a monic polynomial. It may end in zeros. */
    public static long[] of(Coefficients field, long[] f, BigInteger exponent) {
        return new GraeffePowers((SummedCoefficients) field, field.length(f) - 1).power(f, exponent);
    }

    private long[] power(long[] f, BigInteger exponent) {
        long[][] mirrored = new long[exponent.bitLength()][];
        long[] q = everyNth(f, n, -1, n + 1);
        for (int bit = 0; bit < mirrored.length; bit++) {
            Deadline.poll(bit, field.work(n) * n);
            mirrored[bit] = mirrored(q);
            // No term past x^N matters.
            int left = mirrored.length - bit - 1;
            q = graeffe(q, mirrored[bit], left < Integer.SIZE - 1 ? Math.min(n + 1, 1 << left) : n + 1);
        }
        long[] window = field.shifted(q, n - 1);
        for (int bit = mirrored.length - 1; bit >= 0; bit--) {
            Deadline.poll(bit, field.work(n) * n);
            window = doubled(window, mirrored[bit], exponent.testBit(bit) ? 1 : 0);
        }
        // The window is the start of the fraction in x^N / f.
        return field.product(everyNth(window, n - 1, -1, n), f, n, 2 * n);
    }

    /** Q(-x). */
    private long[] mirrored(long[] q) {
        long[] mirrored = new long[q.length];
        field.subtract(mirrored, q);
        int width = field.width();
        for (int word = 0; word < width; word++) {
            for (int i = word; i < q.length; i += 2 * width) {
                mirrored[i] = q[i];
            }
        }
        return mirrored;
    }

    /** So many terms of V. Each mixed product is taken once, and doubled. */
    private long[] graeffe(long[] q, long[] mirrored, int terms) {
        int length = field.length(q);
        long[] left = field.operand(mirrored);
        long[] right = field.operand(q);
        long[] v = field.zeros(terms);
        for (int k = 0; k < terms; k++) {
            Deadline.poll(k, field.work(n));
            int first = Math.max(0, 2 * k - length + 1);
            sum.add(left, first, right, 2 * k - first, k - first);
            sum.twice();
            sum.add(left, k, right, k, 1);
            sum.finish(v, k);
        }
        return v;
    }

    /** From the window of 1/V at M, that of 1/Q at 2M plus a bit. Each term needs only the even or the odd terms of Q(-x). */
    private long[] doubled(long[] window, long[] mirrored, int bit) {
        int length = field.length(mirrored);
        long[] even = field.operand(everyNth(mirrored, 0, 2, (length + 1) / 2));
        long[] odd = field.operand(everyNth(mirrored, 1, 2, length / 2));
        long[] right = field.operand(window);
        long[] next = field.zeros(n);
        for (int t = 0; t < n; t++) {
            Deadline.poll(t, field.work(n));
            int place = t + bit + n - 1;
            sum.add(place % 2 == 0 ? even : odd, 0, right, place / 2, (length + 1 - place % 2) / 2);
            sum.finish(next, t);
        }
        return next;
    }

    private long[] everyNth(long[] a, int first, int step, int count) {
        long[] some = field.zeros(count);
        int width = field.width();
        for (int word = 0; word < width; word++) {
            for (int i = 0; i < count; i++) {
                some[i * width + word] = a[(first + i * step) * width + word];
            }
        }
        return some;
    }
}
