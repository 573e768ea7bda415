package io.gfsieve.internal.integers;

import static java.math.BigInteger.ONE;
import static java.math.BigInteger.ZERO;

import java.math.BigInteger;

/**
 * Products and quotients of integers as large as q^n, which can have 800 million bits. One of the JDK's operations on such
 * a number takes up to hours, and cannot be stopped. These cut the work into pieces that take the JDK a fraction of a
 * second, and {@linkplain Deadline#poll() poll} between them. They cut as the JDK itself does, so they are no slower.
 */
public final class LongIntegers {
    /** The JDK multiplies or divides numbers of so many bits in some tens of milliseconds. */
    private static final int PIECE_BITS = 1 << 19;

    /** Products of fewer bits than this are too quick to be worth a poll. */
    private static final int POLLED_BITS = 1 << 16;

    private static final BigInteger THREE = BigInteger.valueOf(3);

    private LongIntegers() {}

    public static BigInteger multiply(BigInteger a, BigInteger b) {
        int longer = Math.max(a.bitLength(), b.bitLength());
        int shorter = Math.min(a.bitLength(), b.bitLength());
        if (longer > POLLED_BITS) {
            Deadline.poll();
        }
        if (longer <= PIECE_BITS || shorter <= Long.SIZE) {
            return a.multiply(b);
        }
        int twos = a.getLowestSetBit() + b.getLowestSetBit();
        if (twos > shorter / 2) {
            return multiply(a.shiftRight(a.getLowestSetBit()), b.shiftRight(b.getLowestSetBit()))
                    .shiftLeft(twos);
        }
        if (shorter > longer / 2) {
            return toom(a, b, longer / 3 + 1);
        }
        int half = longer / 2;
        return a.bitLength() < longer
                ? multiply(b, a)
                : multiply(a.shiftRight(half), b).shiftLeft(half).add(multiply(low(a, half), b));
    }

    /** Toom and Cook's method: each factor is a quadratic in 2^third, and their product follows from five of its values. */
    @SuppressWarnings("ReferenceEquality") // the JDK knows a square by it
    private static BigInteger toom(BigInteger a, BigInteger b, int third) {
        BigInteger[] left = values(a, third);
        BigInteger[] right = a == b ? left : values(b, third);
        BigInteger[] at = new BigInteger[left.length];
        for (int i = 0; i < at.length; i++) {
            at[i] = multiply(left[i], right[i]);
        }
        BigInteger c0 = at[0];
        BigInteger c4 = at[4];
        BigInteger odd = at[1].subtract(at[2]).shiftRight(1);
        BigInteger c2 = at[1].subtract(odd).subtract(c0).subtract(c4);
        BigInteger c3 = at[3].subtract(c0)
                .subtract(c2.shiftLeft(2))
                .subtract(c4.shiftLeft(4))
                .shiftRight(1)
                .subtract(odd)
                .divide(THREE);
        BigInteger product = c4;
        for (BigInteger coefficient : new BigInteger[] {c3, c2, odd.subtract(c3), c0}) {
            Deadline.poll();
            product = product.shiftLeft(third).add(coefficient);
        }
        return product;
    }

    /** A number's quadratic at 0, 1, -1, 2 and infinity. */
    private static BigInteger[] values(BigInteger a, int third) {
        BigInteger c0 = low(a, third);
        BigInteger c1 = low(a.shiftRight(third), third);
        BigInteger c2 = a.shiftRight(2 * third);
        BigInteger even = c0.add(c2);
        return new BigInteger[] {
            c0,
            even.add(c1),
            even.subtract(c1),
            c2.shiftLeft(1).add(c1).shiftLeft(1).add(c0),
            c2
        };
    }

    public static BigInteger pow(BigInteger base, int exponent) {
        if ((long) base.bitLength() * exponent <= PIECE_BITS || exponent == 1) {
            return base.pow(exponent);
        }
        BigInteger half = pow(base, exponent / 2);
        return multiply(multiply(half, half), exponent % 2 == 0 ? ONE : base);
    }

    /** For a dividend that is not negative, and a positive divisor. This is Burnikel and Ziegler's recursion. */
    public static BigInteger[] divideAndRemainder(BigInteger a, BigInteger divisor) {
        int quotientBits = a.bitLength() - divisor.bitLength();
        if (a.bitLength() > POLLED_BITS) {
            Deadline.poll();
            if (divisor.bitCount() == 1) {
                int bits = divisor.bitLength() - 1;
                return new BigInteger[] {a.shiftRight(bits), low(a, bits)};
            }
        }
        if (quotientBits < 0) {
            return new BigInteger[] {ZERO, a};
        }
        if (a.bitLength() <= PIECE_BITS) {
            return a.divideAndRemainder(divisor);
        }
        int dropped = divisor.bitLength() - quotientBits - Long.SIZE;
        if (dropped > 0) {
            // Without its low bits, the divisor gives a quotient that is at most 1 too large.
            BigInteger[] top = divideAndRemainder(a.shiftRight(dropped), divisor.shiftRight(dropped));
            BigInteger rest =
                    top[1].shiftLeft(dropped).add(low(a, dropped)).subtract(multiply(top[0], low(divisor, dropped)));
            return rest.signum() >= 0
                    ? new BigInteger[] {top[0], rest}
                    : new BigInteger[] {top[0].subtract(ONE), rest.add(divisor)};
        }
        int half = quotientBits / 2;
        BigInteger[] high = divideAndRemainder(a.shiftRight(half), divisor);
        BigInteger[] low = divideAndRemainder(high[1].shiftLeft(half).add(low(a, half)), divisor);
        return new BigInteger[] {high[0].shiftLeft(half).add(low[0]), low[1]};
    }

    public static BigInteger divide(BigInteger a, BigInteger divisor) {
        return divideAndRemainder(a, divisor)[0];
    }

    public static BigInteger remainder(BigInteger a, BigInteger divisor) {
        return a.bitLength() <= POLLED_BITS ? a.mod(divisor) : divideAndRemainder(a, divisor)[1];
    }

    /** The number modulo 2^bits. */
    private static BigInteger low(BigInteger a, int bits) {
        return a.subtract(a.shiftRight(bits).shiftLeft(bits));
    }
}
