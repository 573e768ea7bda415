package io.gfsieve.cli.internal.input.layout;

import static java.math.BigInteger.ZERO;

import io.gfsieve.Notation;
import io.gfsieve.Polynomial;
import java.math.BigInteger;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Tells the numbers of one polynomial, such as 8,4,3,1,0, from the values of several, such as 283,285,299. */
final class NumberLists {
    private static final Pattern SEPARATOR = Pattern.compile("[\\s,;]++");

    /** A constant, which is at home among coefficients and exponents, and not among moduli. */
    private static final Pattern BIT = Pattern.compile("(?:0x)?0*[01](?:\\.0*+)?");

    private static final Pattern ONE = Pattern.compile("1|Mod\\((?:1|Mod\\(1,[^)]*+\\)),.*\\)|Z\\(\\d++\\)\\^0");
    private static final Pattern CONSTANT =
            Pattern.compile("[-+−]?\\d[\\w']*+|\\P{L}*+|Mod\\(\\P{L}*+|(?:0\\*)?Z\\(\\P{L}*+");

    /** No coefficient or exponent has more digits, and longer numbers are slow to read. */
    private static final int LONGEST_NUMBER = 2000;

    /** Most tables of taps have numbers of up to so many bits. */
    private static final int SMALL_BITS = 8;

    /** More taps than this are hardly all odd. */
    private static final int FEW_TAPS = 8;

    private NumberLists() {}

    /** The items of a list with commas or spaces, in brackets or not. */
    static List<String> items(String text) {
        boolean bracketed = text.length() > 1
                && Tokens.nesting(text.charAt(0)) > 0
                && Tokens.nesting(text.charAt(text.length() - 1)) < 0;
        return List.of(SEPARATOR.split(
                (bracketed ? text.substring(1, text.length() - 1) : text).strip(), Polynomial.MAX_DEGREE + 2));
    }

    /** The items' values; none unless all are plain digits. */
    static List<BigInteger> values(List<String> items) {
        boolean plain = items.stream().allMatch(item -> item.length() <= LONGEST_NUMBER && Tokens.isDigits(item));
        return plain ? items.stream().map(BigInteger::new).toList() : List.of();
    }

    /** Whether they are in a notation of lists that was named; or are coefficients, exponents with their 0, or taps that descend. */
    static boolean isClearlyOne(List<String> items, Request request) {
        if (request.notation() != null) {
            return Labels.isList(request.notation());
        }
        if (!request.isBinary()) {
            return areElements(items, request);
        }
        List<BigInteger> values = values(items);
        if (values.size() < 2) {
            return false;
        }
        boolean bits = values.stream().allMatch(value -> value.bitLength() < 2);
        return bits || (couldBeTaps(values) && (isSorted(values, -1) || (values.size() > 2 && values.contains(ZERO))));
    }

    /** Sums in any one letter would pass for elements too, so a list that has them must start with a 1, as a monic one does. */
    private static boolean areElements(List<String> items, Request request) {
        return items.size() > 1
                && (ONE.matcher(items.get(0)).matches()
                        || items.stream()
                                .allMatch(item -> CONSTANT.matcher(item).matches()))
                && request.isPolynomial("[" + String.join(",", items) + "]", Notation.COEFFICIENTS);
    }

    /** Whether a list in brackets of its own is more likely one polynomial. Moduli over GF(2) are odd, and taps often even. */
    static boolean isLikelyOne(List<String> items, Request request) {
        if (request.notation() != null || !request.isBinary()) {
            return isClearlyOne(items, request);
        }
        if (items.stream().anyMatch(item -> BIT.matcher(item).matches()) || areElements(items, request)) {
            return true;
        }
        List<BigInteger> values = values(items);
        long odd = values.stream().filter(value -> value.testBit(0)).count();
        if (values.size() < 2 || !couldBeTaps(values)) {
            return false;
        }
        if (values.size() == 2
                && odd == 2
                && values.get(0).bitLength() < SMALL_BITS
                && !values.stream().allMatch(NumberLists::mayBeModulus)) {
            return true;
        }
        if (isSorted(values, -1)) {
            return odd < values.size()
                    || values.size() == 2
                    || values.get(values.size() - 1).bitLength() < 3;
        }
        return 2 * odd <= values.size() || (odd < values.size() && values.get(0).bitLength() < 3);
    }

    /** With an even number of terms, a polynomial over GF(2) is x + 1 or a multiple of it. */
    private static boolean mayBeModulus(BigInteger value) {
        return value.bitCount() % 2 == 1;
    }

    /** Whether values that were read as several polynomials could be taps, other than by a great coincidence. */
    static boolean mayBeTaps(List<String> items, Request request) {
        List<BigInteger> values = request.notation() == null && request.isBinary() ? values(items) : List.of();
        if (values.size() < 2 || !couldBeTaps(values)) {
            return false;
        }
        return values.size() > FEW_TAPS
                ? values.stream().anyMatch(value -> !value.testBit(0))
                : values.stream()
                        .anyMatch(value -> value.bitLength() <= SMALL_BITS
                                || !Polynomial.of(request.field(), value).isIrreducible());
    }

    static boolean ascends(List<String> items) {
        List<BigInteger> values = values(items);
        return values.size() > 2 && isSorted(values, 1);
    }

    private static boolean couldBeTaps(List<BigInteger> values) {
        return Collections.max(values).compareTo(BigInteger.valueOf(Polynomial.MAX_DEGREE)) <= 0
                && new HashSet<>(values).size() == values.size();
    }

    /** Whether each is above the one before it, for a direction of 1, or below it, for -1. */
    private static boolean isSorted(List<BigInteger> values, int direction) {
        return IntStream.range(1, values.size()).allMatch(i -> values.get(i).compareTo(values.get(i - 1)) == direction);
    }
}
