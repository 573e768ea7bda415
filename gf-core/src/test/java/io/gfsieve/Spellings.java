package io.gfsieve;

import static java.math.BigInteger.ONE;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Writes one polynomial of degree 2 or more in the spellings that the manual lists, with random spacing. */
final class Spellings {
    /** Marks a place where a space or a line break may stand. */
    private static final String GAP = "~";

    private final Polynomial f;
    private final Field field;
    private final BigInteger p;
    private final Random random;
    private final boolean prime;
    private final boolean binary;
    private final String gf;

    Spellings(Polynomial f, Random random) {
        this.f = f;
        this.field = f.field();
        this.p = field.characteristic();
        this.random = random;
        this.prime = field.modulus().isEmpty();
        this.binary = field.order().equals(BigInteger.TWO);
        this.gf = "GF(" + (prime ? p : p + "^" + field.degree()) + ")";
    }

    /** The texts that must be read as the polynomial. */
    List<String> exact() {
        List<String> texts = new ArrayList<>(integers());
        texts.addAll(sums());
        texts.addAll(numberedBySystems());
        if (prime || field.modulus().orElseThrow().field().modulus().isEmpty()) {
            texts.addAll(reducedBySystems());
        }
        texts.add(pick("", "m~=~", "P~:=~") + "[" + list(f.coefficients(), BigInteger::toString) + "]");
        texts.add("{" + Notation.COEFFICIENTS.format(f).replace(",", pick(" ", "; ", "\t")) + "}");
        return texts.stream().map(this::dressed).toList();
    }

    /** The texts that may be read as another polynomial, and must then have a doubt which gives this one. */
    List<String> doubtful() {
        List<String> texts = new ArrayList<>();
        List<BigInteger> ascending = ascending();
        if (f.coefficient(f.degree()).equals(ONE) && f.coefficient(0).compareTo(ONE) > 0) {
            texts.add("[" + list(ascending, BigInteger::toString) + "]");
            // A list that ends in 1 is doubted only as a whole ascending one.
            if (!f.coefficient(f.degree() - 1).equals(ONE)) {
                texts.add("[" + list(ascending.subList(0, f.degree()), BigInteger::toString) + "]");
            }
        }
        if (binary) {
            texts.add(f.decimal().toString(2));
            texts.add("0" + f.decimal().toString(8));
        }
        return texts.stream().map(this::dressed).toList();
    }

    private List<String> integers() {
        BigInteger n = f.decimal();
        String hex = n.toString(16);
        List<String> texts = new ArrayList<>(List.of(
                n.toString(),
                n.toString().replaceFirst("(\\d)(\\d)", "$1_$2"),
                "2^" + (n.bitLength() - 1) + "~+~" + n.clearBit(n.bitLength() - 1),
                "0x" + hex + pick("", "u", "UL"),
                "0o" + n.toString(8),
                n.bitLength() + "'h" + hex,
                n.bitLength() + "'b" + n.toString(2),
                "x\"" + hex + "\"",
                "b\"" + n.toString(2) + "\"",
                "16#" + hex + "#"));
        if (binary) {
            texts.add("0" + hex + "h");
        }
        return texts;
    }

    private List<String> sums() {
        String letter = pick("x", "X", "t", "D", "β");
        String plain = numbered("*", caret("x"));
        List<String> texts = new ArrayList<>(List.of(
                numbered(pick("", " ", "~*~", "·"), caret(letter)),
                numbered("~*~", e -> letter + "~**~" + e),
                numbered(pick(" ", " \\cdot ", "\\,"), e -> letter + "^{" + e + "}"),
                numbered("", e -> letter + superscript(e)),
                numbered("", e -> letter + "<sup>" + e + "</sup>"),
                sum(c -> "0x" + c.toString(16), "*", caret("x")),
                "f(x)~=~" + plain,
                plain + "~=~0",
                plain + " over " + gf,
                gf + "[x]~/~(" + plain + ")",
                f.decimal() + "~=~" + plain,
                "(" + plain + ")~*~(x^2)^0"));
        if (f.coefficient(0).signum() != 0) {
            texts.add(numbered("", e -> "X" + e));
            texts.add(plain + " (0x" + f.decimal().toString(16) + ")");
        }
        if (prime) {
            texts.add(sum(c -> c.add(p).toString(), "", caret("x")) + " mod " + p);
            texts.add("x^0 " + pick("-", "−", "–") + " (1 - (" + plain + "))");
        } else {
            texts.add("f(y) = " + sum(c -> "(" + element(c, "w") + ")", pick("*", " ", ""), caret("y")));
        }
        return texts;
    }

    private List<String> numberedBySystems() {
        List<Integer> degrees = exponents();
        List<String> texts = new ArrayList<>(List.of(
                "Poly(" + numbered("", caret("x")) + ",~" + gf + ")",
                "galois.Poly([" + list(f.coefficients(), BigInteger::toString) + "],~field=" + gf + ")",
                "Poly.Degrees([" + list(degrees, String::valueOf) + "],~["
                        + list(degrees, e -> f.coefficient(e).toString()) + "],~field=" + gf + ")"));
        if (field.order().bitLength() < 10) {
            texts.add("Poly(" + sum(c -> "(α^" + log(c) + ")", "", caret("x")) + ", " + gf + ")");
        }
        return texts;
    }

    /** These systems have no towers. Their integers may be p or more. */
    private List<String> reducedBySystems() {
        Function<BigInteger, String> inA = c -> "(" + unreduced(c, "a") + ")";
        String up = "[" + list(ascending(), inA) + "]";
        List<String> texts = new ArrayList<>(List.of(
                "Pol([" + list(f.coefficients(), inA) + "])",
                "Polrev(" + up + ")",
                "f(x) = Mod(1,~" + p + ")*(" + sum(inA, "*", caret("x")) + ")",
                "UnivariatePolynomial(" + gf + ",~" + up + pick("", ",~1") + ")",
                "P!" + up,
                "Polynomial(" + gf + ",~" + up + ")",
                gf + "['x'](" + sum(inA, "*", caret("x")) + ")",
                "PolynomialRing(" + gf + ",~'y')(" + up + ")"));
        if (prime) {
            texts.add(sum(c -> "Mod(" + c + ",~" + p + ")", "*", caret("u")));
            texts.add("[" + list(f.coefficients(), c -> "Mod(" + c + ", " + p + ")") + "]");
            texts.add(sum(inA, "*", caret("$.1")));
            texts.add("Poly(" + sum(inA, "*", e -> "x**" + e) + ",~x,~" + pick("modulus=" + p, "domain=" + gf) + ")");
        } else {
            String modulus = field.modulus().orElseThrow().toString().replace('x', 't');
            texts.add(sum(c -> "Mod(" + unreduced(c, "t") + ",~" + modulus + ")", "*", caret("x")));
        }
        if (field.order().bitLength() < 10) {
            texts.add(sum(c -> "Z(" + field.order() + ")^" + log(c), "*", caret("x_1")));
            if (!prime) {
                texts.add(sum(c -> "z" + field.degree() + "^" + log(c), "*", caret("x")));
                texts.add(sum(c -> "F.1^" + log(c), "*", e -> "$.1^" + e) + " + 0*$.1^99");
            }
        }
        return texts;
    }

    private String numbered(String times, IntFunction<String> power) {
        return sum(BigInteger::toString, times, power);
    }

    /** The leading term comes first, since it shows which letter is the variable, and the others in any order. */
    private String sum(Function<BigInteger, String> coefficient, String times, IntFunction<String> power) {
        List<String> terms = new ArrayList<>();
        for (int e : exponents()) {
            String c = coefficient.apply(f.coefficient(e));
            terms.add(e == 0 ? c : (c.equals("1") ? "" : c + times) + power.apply(e));
        }
        Collections.shuffle(terms.subList(1, terms.size()), random);
        return String.join("~+~", terms);
    }

    private static IntFunction<String> caret(String letter) {
        return e -> e == 1 ? letter : letter + "~^~" + e;
    }

    private static String superscript(int e) {
        return Integer.toString(e)
                .chars()
                .mapToObj(digit -> String.valueOf("⁰¹²³⁴⁵⁶⁷⁸⁹".charAt(digit - '0')))
                .collect(Collectors.joining());
    }

    private String element(BigInteger c, String generator) {
        return Notation.ALGEBRAIC.format(Polynomial.of(field, c)).replaceAll("a(?!\\d)", generator);
    }

    /** An element of the prime field has a multiple of p added. */
    private String unreduced(BigInteger c, String generator) {
        return c.compareTo(p) < 0
                ? c.add(p.multiply(BigInteger.valueOf(random.nextInt(3)))).toString()
                : element(c, generator);
    }

    private int log(BigInteger c) {
        long generator = field.generator().longValue();
        return IntStream.iterate(0, e -> e + 1)
                .filter(e -> field.pow(generator, e) == c.longValue())
                .findFirst()
                .orElseThrow();
    }

    private List<Integer> exponents() {
        return IntStream.iterate(f.degree(), e -> e >= 0, e -> e - 1)
                .filter(e -> f.coefficient(e).signum() != 0)
                .boxed()
                .toList();
    }

    private List<BigInteger> ascending() {
        return IntStream.rangeClosed(0, f.degree()).mapToObj(f::coefficient).toList();
    }

    private static <T> String list(List<T> items, Function<T, String> writer) {
        return items.stream().map(writer).collect(Collectors.joining(",~"));
    }

    /** With its gaps filled, perhaps a backslash and a line break anywhere, and perhaps a frame. */
    private String dressed(String text) {
        String space = pick("", " ", "  ", "\t", "\u00a0", "\n    ", "\r\n");
        StringBuilder spaced = new StringBuilder(text.replace(GAP, space));
        if (random.nextInt(4) == 0) {
            spaced.insert(1 + random.nextInt(spaced.length()), "\\\n");
        }
        return pick("%s", "%s", " %s ", "`%s`", "%s;", "$%s$").replace("%s", spaced);
    }

    private String pick(String... choices) {
        return choices[random.nextInt(choices.length)];
    }
}
