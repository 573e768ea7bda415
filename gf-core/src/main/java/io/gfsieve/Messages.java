package io.gfsieve;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.time.Duration;

/** Shared pieces of error messages. Values are shortened, so that a huge one cannot flood the terminal. */
final class Messages {
    private static final int LONGEST = 80;

    private Messages() {}

    static String brief(BigInteger value) {
        return value.bitLength() <= 260 ? value.toString() : "(a number of " + value.bitLength() + " bits)";
    }

    static String quote(String text) {
        String shown = text.length() <= LONGEST ? text : text.substring(0, LONGEST) + "...";
        return "'" + shown.replaceAll("[\\p{Cc}\\p{Cf}]", "?") + "'";
    }

    static String seconds(Duration duration) {
        return BigDecimal.valueOf(duration.toMillis(), 3).stripTrailingZeros().toPlainString() + " s";
    }

    static int requireDegree(int degree) {
        if (degree < 1 || degree > Polynomial.MAX_DEGREE) {
            throw new IllegalArgumentException(
                    "degree " + degree + " is out of range: a degree is from 1 to " + Polynomial.MAX_DEGREE);
        }
        return degree;
    }

    static IllegalArgumentException pastDegreeLimit(String what) {
        return new IllegalArgumentException(what + " is past the limit of degree " + Polynomial.MAX_DEGREE);
    }
}
