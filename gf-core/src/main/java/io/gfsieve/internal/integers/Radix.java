package io.gfsieve.internal.integers;

import static java.math.BigInteger.ONE;
import static java.math.BigInteger.ZERO;

import java.math.BigInteger;
import java.util.Arrays;

/**
 * Digits in any base, lowest first and without leading zeros. Long numbers are split in halves, since one division per
 * digit would take quadratic time.
 */
public final class Radix {
    /** The JDK writes so many digits in milliseconds. */
    private static final int DIGITS_PER_PIECE = 1 << 12;

    private Radix() {}

    /** The position of the highest non-zero digit, or -1 for zero. */
    public static int highestPosition(BigInteger value, BigInteger base) {
        if (value.signum() == 0) {
            return -1;
        }
        if (base.bitCount() == 1) {
            return (value.bitLength() - 1) / (base.bitLength() - 1);
        }
        double estimate = log2(value) / log2(base);
        int nearest = (int) Math.round(estimate);
        if (Math.abs(estimate - nearest) > 1e-6) {
            return (int) estimate;
        }
        return LongIntegers.pow(base, nearest).compareTo(value) <= 0 ? nearest : nearest - 1;
    }

    public static double log2(BigInteger value) {
        int dropped = Math.max(0, value.bitLength() - 62);
        return dropped + Math.log((double) value.shiftRight(dropped).longValue()) / Math.log(2);
    }

    public static BigInteger[] digits(BigInteger value, BigInteger base) {
        BigInteger[] digits = new BigInteger[highestPosition(value, base) + 1];
        if (base.bitCount() == 1 && digits.length > 1) {
            cut(value.toByteArray(), base.bitLength() - 1, digits);
        } else if (base.bitLength() < Integer.SIZE) {
            int[] small = digits(value, base.intValue());
            Arrays.setAll(digits, i -> BigInteger.valueOf(small[i]));
        } else {
            Arrays.fill(digits, ZERO);
            split(value, squarings(base, digits.length), digits, 0, digits.length);
        }
        return digits;
    }

    /** Digits of so many bits need no division. */
    private static void cut(byte[] bytes, int bits, BigInteger[] digits) {
        BigInteger mask = ONE.shiftLeft(bits).subtract(ONE);
        for (int i = 0; i < digits.length; i++) {
            long position = (long) i * bits;
            int end = bytes.length - (int) (position / Byte.SIZE);
            int start = Math.max(0, end - bits / Byte.SIZE - 2);
            int shift = (int) (position % Byte.SIZE);
            if (bits < Long.SIZE - 2 * Byte.SIZE) {
                long word = 0;
                for (int k = start; k < end; k++) {
                    word = (word << Byte.SIZE) | (bytes[k] & 0xff);
                }
                digits[i] = BigInteger.valueOf((word >>> shift) & ((1L << bits) - 1));
            } else {
                digits[i] = new BigInteger(1, bytes, start, end - start)
                        .shiftRight(shift)
                        .and(mask);
            }
        }
    }

    public static int[] digits(BigInteger value, int base) {
        int[] digits = new int[highestPosition(value, BigInteger.valueOf(base)) + 1];
        int group = digitsPerWord(base);
        BigInteger[] words = value.bitLength() < Long.SIZE && digits.length <= group
                ? new BigInteger[] {value}
                : digits(value, BigInteger.valueOf(base).pow(group));
        for (int w = 0; w < words.length; w++) {
            long word = words[w].longValue();
            for (int i = w * group; word != 0; i++, word /= base) {
                digits[i] = (int) (word % base);
            }
        }
        return digits;
    }

    /** The digits without leading zeros. */
    public static BigInteger[] trimmed(BigInteger[] digits) {
        int length = digits.length;
        while (length > 0 && digits[length - 1].signum() == 0) {
            length--;
        }
        return Arrays.copyOf(digits, length);
    }

    /** So many digits, highest first, with leading zeros if there are fewer. */
    public static BigInteger[] reversed(BigInteger[] digits, int length) {
        BigInteger[] reversed = new BigInteger[length];
        for (int i = 0; i < length; i++) {
            reversed[length - 1 - i] = i < digits.length ? digits[i] : ZERO;
        }
        return reversed;
    }

    public static BigInteger value(BigInteger[] digits, BigInteger base) {
        return digits.length == 0 ? ZERO : join(digits, squarings(base, digits.length), 0, digits.length);
    }

    public static BigInteger value(int[] digits, int base) {
        int group = digitsPerWord(base);
        BigInteger[] words = new BigInteger[(digits.length + group - 1) / group];
        for (int w = 0; w < words.length; w++) {
            long word = 0;
            for (int i = Math.min(digits.length, (w + 1) * group) - 1; i >= w * group; i--) {
                word = word * base + digits[i];
            }
            words[w] = BigInteger.valueOf(word);
        }
        return words.length == 1
                ? words[0]
                : value(words, BigInteger.valueOf(base).pow(group));
    }

    /** As {@link BigInteger#toString(int)}, for a value that is not negative. */
    public static String text(BigInteger value, int radix) {
        if (value.bitLength() < Long.SIZE) {
            // BigInteger's own conversion is several times slower here.
            return Long.toString(value.longValue(), radix);
        }
        if (value.bitLength() <= 16 * DIGITS_PER_PIECE) {
            return value.toString(radix);
        }
        BigInteger[] pieces = digits(value, BigInteger.valueOf(radix).pow(DIGITS_PER_PIECE));
        StringBuilder text = new StringBuilder();
        for (int i = pieces.length - 1; i >= 0; i--) {
            Deadline.poll();
            String piece = pieces[i].toString(radix);
            text.append("0".repeat(text.isEmpty() ? 0 : DIGITS_PER_PIECE - piece.length()))
                    .append(piece);
        }
        return text.toString();
    }

    private static int digitsPerWord(int base) {
        return 62 / (Integer.SIZE - Integer.numberOfLeadingZeros(base - 1));
    }

    /** base, base^2, base^4 and so on, for every power of two below the length. */
    private static BigInteger[] squarings(BigInteger base, int length) {
        BigInteger[] powers = new BigInteger[length < 2 ? 0 : level(length) + 1];
        for (int i = 0; i < powers.length; i++) {
            powers[i] = i == 0 ? base : LongIntegers.multiply(powers[i - 1], powers[i - 1]);
        }
        return powers;
    }

    private static int level(int length) {
        return 31 - Integer.numberOfLeadingZeros(length - 1);
    }

    private static void split(BigInteger value, BigInteger[] powers, BigInteger[] digits, int from, int length) {
        if (length == 1) {
            digits[from] = value;
        } else if (value.signum() != 0) {
            int low = 1 << level(length);
            BigInteger[] halves = LongIntegers.divideAndRemainder(value, powers[level(length)]);
            split(halves[1], powers, digits, from, low);
            split(halves[0], powers, digits, from + low, length - low);
        }
    }

    private static BigInteger join(BigInteger[] digits, BigInteger[] powers, int from, int length) {
        if (length == 1) {
            return digits[from];
        }
        int low = 1 << level(length);
        return LongIntegers.multiply(join(digits, powers, from + low, length - low), powers[level(length)])
                .add(join(digits, powers, from, low));
    }
}
