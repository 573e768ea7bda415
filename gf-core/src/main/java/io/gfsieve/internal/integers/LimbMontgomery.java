package io.gfsieve.internal.integers;

import static java.math.BigInteger.ONE;

import java.math.BigInteger;
import java.util.Arrays;

/**
 * Montgomery's arithmetic modulo an odd number m of any size. A number is a run of <em>limbs</em>, lowest first. A limb is
 * 56 bits in a long, which leaves room to add before any carry is looked at; the top limb has the sign. A residue is kept
 * times a power of two, the <em>radix</em>, so that a product is reduced without a division.
 *
 * <p>The public methods serve polynomials. They keep each residue from 0 to m - 1, and are safe for many threads. The
 * others serve the search for factors, on one thread, and never compare with m. In return, a factor of theirs may be no
 * more than a sum of two products, or a difference of two such sums.
 */
public final class LimbMontgomery {
    /** Whole bytes split a BigInteger quickly, and an even count lets polynomials shift both factors of a product alike. */
    public static final int BITS = 56;

    public static final long MASK = (1L << BITS) - 1;
    private static final int FREE_BITS = Long.SIZE - BITS;
    private static final int BYTES = BITS / Byte.SIZE;

    /** Factors are below 4m. With a radix of 32m, products stay between -m and m. */
    private static final int LEAST_SPARE_BITS = 5;

    /** A long holds 128 limbs, so a few runs of this many multiples can be added before a carry. */
    private static final int LAZY_ROUNDS = 16;

    private final int count;

    /** The radix is this many limbs. */
    private final int steps;

    private final long[] m;
    private final long minusInverse;
    private final long[] radixSquared;
    private final long[] scratch;

    LimbMontgomery(BigInteger odd) {
        this(odd, LEAST_SPARE_BITS);
    }

    /** The radix exceeds m by the spare bits, so that a sum of about 2^spareBits products reduces at one go. */
    public LimbMontgomery(BigInteger odd, int spareBits) {
        count = count(odd);
        steps = (odd.bitLength() + spareBits + BITS - 1) / BITS;
        scratch = new long[count];
        m = split(odd);
        minusInverse = -WordMontgomery.inverseModTwoTo64(m[0]);
        radixSquared = split(ONE.shiftLeft(2 * BITS * steps).mod(odd));
    }

    /** The limbs of a residue, with room for the sum of two. */
    public static int count(BigInteger modulus) {
        return modulus.bitLength() / BITS + 1;
    }

    /** The length of an unreduced sum of products. */
    public int sumLength() {
        return steps + count + 1;
    }

    /** Writes a residue in Montgomery's form. */
    public void set(long[] a, int start, BigInteger residue) {
        long[] sum = new long[sumLength()];
        addProduct(sum, split(residue), 0, radixSquared, 0);
        reduce(sum, a, start);
    }

    public BigInteger get(long[] a, int start) {
        long[] sum = new long[sumLength()];
        System.arraycopy(a, start, sum, 0, count);
        reduce(sum, sum, 0);
        byte[] bytes = new byte[BYTES * count];
        for (int i = 0; i < bytes.length; i++) {
            bytes[bytes.length - 1 - i] = (byte) (sum[i / BYTES] >>> (i % BYTES * Byte.SIZE));
        }
        return new BigInteger(1, bytes);
    }

    private long[] split(BigInteger value) {
        byte[] bytes = value.toByteArray();
        long[] limbs = zero();
        for (int i = 0; i < bytes.length; i++) {
            limbs[i / BYTES] |= (bytes[bytes.length - 1 - i] & 0xffL) << (i % BYTES * Byte.SIZE);
        }
        return limbs;
    }

    /** Adds b to a, or subtracts it if the sign is -1. */
    public void add(long[] a, int start, int sign, long[] b, int bStart) {
        addUnreduced(a, start, sign, b, bStart);
        normalise(a, start);
    }

    public void addProduct(long[] sum, long[] a, int start, long[] b, int bStart) {
        for (int place = 0; place < count; place++) {
            addMultiple(sum, place, a[start + place], b, bStart);
        }
        if (count > LAZY_ROUNDS / 2) {
            carryUp(sum, 0, 2 * count);
        }
    }

    /** Adds a residue to a sum so that it comes out of {@link #reduce} unchanged. */
    public void addResidue(long[] sum, long[] a, int start) {
        for (int j = 0; j < count; j++) {
            sum[steps + j] += a[start + j];
        }
    }

    /** Divides a sum by the radix, after adding the multiple of m that makes this exact. The sum is used up. */
    public void reduce(long[] sum, long[] out, int start) {
        for (int place = 0; place < steps; place++) {
            addMultiple(sum, place, sum[place] * minusInverse & MASK, m, 0);
            sum[place + 1] += sum[place] >> BITS;
        }
        carryUp(sum, steps, steps + count - 1);
        sum[steps + count - 1] += sum[steps + count] << BITS;
        System.arraycopy(sum, steps, out, start, count);
        normalise(out, start);
    }

    /** Adds a limb times a residue to a sum, from a place up. Each place gains less than two limbs, which are seldom carried. */
    private void addMultiple(long[] sum, int place, long limb, long[] b, int start) {
        long factor = limb << (FREE_BITS / 2);
        long above = 0;
        for (int j = 0; j < count; j++) {
            long other = b[start + j] << (FREE_BITS / 2);
            sum[place + j] += ((factor * other) >>> FREE_BITS) + above;
            above = Math.multiplyHigh(factor, other);
        }
        sum[place + count] += above;
        if (place % LAZY_ROUNDS == LAZY_ROUNDS - 1) {
            carryUp(sum, place + 1, place + count);
        }
    }

    /** Leaves a limb in each place from one up to another, which takes what is over. */
    private static void carryUp(long[] sum, int from, int to) {
        for (int place = from; place < to; place++) {
            sum[place + 1] += sum[place] >> BITS;
            sum[place] &= MASK;
        }
    }

    /** The part of a product above a limb. */
    private static long high(long a, long b) {
        return Math.multiplyHigh(a << 6, b << 2);
    }

    /** Carries all but the top limb, which keeps the sign. */
    private void addUnreduced(long[] a, int start, int sign, long[] b, int bStart) {
        long carry = 0;
        for (int j = 0; j < count - 1; j++) {
            carry += a[start + j] + sign * b[bStart + j];
            a[start + j] = carry & MASK;
            carry >>= BITS;
        }
        a[start + count - 1] += carry + sign * b[bStart + count - 1];
    }

    /** Brings a number within a few times m into the range from 0 to m - 1. */
    private void normalise(long[] a, int start) {
        for (int side = side(a, start); side != 0; side = side(a, start)) {
            addUnreduced(a, start, -side, m, 0);
        }
    }

    /** -1 below that range, 1 above it, and 0 within. */
    private int side(long[] a, int start) {
        int j = count - 1;
        if (a[start + j] < 0) {
            return -1;
        }
        while (j > 0 && a[start + j] == m[j]) {
            j--;
        }
        return a[start + j] < m[j] ? 0 : 1;
    }

    long[] zero() {
        return new long[steps];
    }

    /** A residue in Montgomery's form. */
    long[] of(BigInteger residue) {
        return times(split(residue), radixSquared);
    }

    void add(long[] a, long[] b, long[] out) {
        for (int i = 0; i < count; i++) {
            out[i] = a[i] + b[i];
        }
    }

    void subtract(long[] a, long[] b, long[] out) {
        for (int i = 0; i < count; i++) {
            out[i] = a[i] - b[i];
        }
    }

    long[] times(long[] a, long[] b) {
        long[] out = zero();
        multiply(a, b, out);
        return out;
    }

    /** The result may overwrite a factor. */
    void multiply(long[] a, long[] b, long[] out) {
        if (count == 5) {
            multiplyFive(a, b, out);
        } else {
            multiplyAny(a, b, out);
        }
    }

    /** For each limb of a: adds that multiple of b, and the multiple of m that clears the lowest limb, which is dropped. */
    void multiplyAny(long[] a, long[] b, long[] out) {
        long[] t = scratch;
        Arrays.fill(t, 0);
        for (int i = 0; i < steps; i++) {
            long digit = a[i];
            long q = ((t[0] + digit * b[0]) * minusInverse) << FREE_BITS >> FREE_BITS;
            long below = high(digit, b[0], q, m[0]);
            below += (t[0] + digit * b[0] + q * m[0] - (below << BITS)) >> BITS;
            for (int j = 1; j < t.length; j++) {
                long above = high(digit, b[j], q, m[j]);
                t[j - 1] = t[j] + digit * b[j] + q * m[j] - (above << BITS) + below;
                below = above;
            }
            t[t.length - 1] = below;
            // A round adds less than 7 limbs' worth to a place, and a long holds 128.
            if (i % 16 == 15) {
                carry(t, t);
            }
        }
        carry(t, out);
    }

    /** The same with the sum in registers, for numbers of about 256 bits: the size of many searches that succeed. */
    private void multiplyFive(long[] a, long[] b, long[] out) {
        long t0 = 0;
        long t1 = 0;
        long t2 = 0;
        long t3 = 0;
        long t4 = 0;
        for (long digit : a) {
            long q = ((t0 + digit * b[0]) * minusInverse) << FREE_BITS >> FREE_BITS;
            long h0 = high(digit, b[0], q, m[0]);
            h0 += (t0 + digit * b[0] + q * m[0] - (h0 << BITS)) >> BITS;
            long h1 = high(digit, b[1], q, m[1]);
            t0 = t1 + digit * b[1] + q * m[1] - (h1 << BITS) + h0;
            long h2 = high(digit, b[2], q, m[2]);
            t1 = t2 + digit * b[2] + q * m[2] - (h2 << BITS) + h1;
            long h3 = high(digit, b[3], q, m[3]);
            t2 = t3 + digit * b[3] + q * m[3] - (h3 << BITS) + h2;
            long h4 = high(digit, b[4], q, m[4]);
            t3 = t4 + digit * b[4] + q * m[4] - (h4 << BITS) + h3;
            t4 = h4;
        }
        t1 += t0 >> BITS;
        t2 += t1 >> BITS;
        t3 += t2 >> BITS;
        out[0] = t0 & MASK;
        out[1] = t1 & MASK;
        out[2] = t2 & MASK;
        out[3] = t3 & MASK;
        out[4] = t4 + (t3 >> BITS);
    }

    /** The parts of ab and cd above a limb, added. As c is a signed limb, it can take the whole shift. */
    private static long high(long a, long b, long c, long d) {
        return high(a, b) + Math.multiplyHigh(c << FREE_BITS, d);
    }

    private void carry(long[] sum, long[] out) {
        long carry = 0;
        for (int j = 0; j < count - 1; j++) {
            carry += sum[j];
            out[j] = carry & MASK;
            carry >>= BITS;
        }
        out[count - 1] = sum[count - 1] + carry;
    }
}
