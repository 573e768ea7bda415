package io.gfsieve.cli.internal.input;

import static java.math.BigInteger.ONE;
import static java.math.BigInteger.TEN;
import static java.math.BigInteger.TWO;

import io.gfsieve.Field;
import io.gfsieve.Notation;
import io.gfsieve.Polynomial;
import io.gfsieve.internal.errors.Messages;
import io.gfsieve.internal.text.grammar.Doubt;
import io.gfsieve.internal.text.grammar.Literal;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Collects the terms of a sequence from the words of its file. A word is one element, or a run of digits that holds
 * several. Any other raises {@link IllegalArgumentException}.
 */
public final class SequenceTerms {
    /** Five times what a polynomial of the highest degree needs. It also ends a generator that is piped in for ever. */
    public static final int MOST = 10 * Polynomial.MAX_DEGREE;

    public static final String ELLIPSIS = "\\.{3,}+|\\. \\. \\.|[…⋯⋮]|\\\\[lcv]?dots";

    /** A double holds every integer of so many bits. */
    private static final int EXACT_BITS = 53;

    /** A small field has few words, which a long sequence repeats. */
    private static final int REMEMBERED = 4096;

    private static final Pattern BIT = Pattern.compile("0*+1?");
    private static final Pattern GAP = Pattern.compile(ELLIPSIS);
    private static final Pattern FLOAT = Pattern.compile("[0-9]{1,2500}\\.[0-9]{1,30}(?:[eE]\\+?[0-9]{1,2})?");
    private static final Pattern MULTIPLE = Pattern.compile("^([1-9]\\d*+)([a-f])$");

    private enum Warning {
        PACKED,
        UNEVEN,
        ROUNDED
    }

    private final Field field;
    private final @Nullable Notation notation;
    private final ElementReader reader;
    private final Consumer<String> warnings;
    private final Set<Enum<?>> said = new HashSet<>();
    private final Map<String, BigInteger> known = new HashMap<>();
    private final List<BigInteger> terms = new ArrayList<>();

    /** Over GF(2), words such as 0x01, or a lone 1 in the user's base. Each is one term, unless a greater one shows that they all hold several. */
    private final List<String> loneBits = new ArrayList<>();

    private boolean packed;
    private long line;
    private long ellipsisLine;
    private int ellipses;
    private int firstRun;
    private int lastRun;
    private @Nullable String generator;
    private boolean numbered;

    /** The last term that was no number. */
    private @Nullable String algebraic;

    /** The notation is the user's, or null. */
    public SequenceTerms(Field field, @Nullable Notation notation, boolean baseGiven, Consumer<String> warnings) {
        this.field = field;
        this.notation = notation;
        this.warnings = warnings;
        String variable = field.modulus().isPresent() ? ElementReader.NO_VARIABLE : null;
        reader = new ElementReader(new Interpreter(field, notation, 0, variable, baseGiven), this::warnOnce);
        if (notation != null && !isForTerms(notation)) {
            throw new IllegalArgumentException("--read-as " + notation
                    + " is no way to write a term; the choices are decimal, hex, octal, binary, poly and algebraic");
        }
    }

    private static boolean isForTerms(Notation notation) {
        return Interpreter.NUMBERS.contains(notation)
                || notation == Notation.POLY
                || notation == Notation.LATEX
                || notation == Notation.ALGEBRAIC;
    }

    public Field field() {
        return field;
    }

    public @Nullable Notation notation() {
        return notation;
    }

    /** The name that the terms have used for the field's generator, or null. */
    public @Nullable String generator() {
        return generator;
    }

    public int count() {
        return terms.size();
    }

    /** Whether a word could be added. It has no effect on this sequence. */
    public boolean accepts(String word) {
        if (known.containsKey(word)) {
            return true;
        }
        try {
            new SequenceTerms(field, notation, true, warning -> {}).add(word, 1);
            return true;
        } catch (IllegalArgumentException e) {
            return false;
        }
    }

    /** Whether a text has a letter that is no part of a number. */
    public boolean hasLetter(String text) {
        return (notation == null || !Interpreter.NUMBERS.contains(notation)) && Literal.hasOtherLetter(text);
    }

    public void warn(long at, String message) {
        warnings.accept("line " + at + ": " + message);
    }

    /** Refuses the name of another field, such as GF(3). */
    public void requireField(String name, long at) {
        try {
            new Interpreter(field, null, 0, null, true).read(Entry.of(at, "x over " + name));
        } catch (IllegalArgumentException e) {
            throw new IllegalArgumentException(
                    "line " + at + ": the sequence is over " + name + ", which is not this " + field, e);
        }
    }

    public void add(String word, long at) {
        line = at;
        if (!Character.isDigit(word.charAt(0)) && GAP.matcher(word).matches()) {
            if (++ellipses > MOST) {
                throw tooLong();
            }
            ellipsisLine = terms.isEmpty() ? 0 : at;
            return;
        }
        if (ellipsisLine > 0) {
            throw new IllegalArgumentException(
                    "line " + ellipsisLine + ": '...' is not a term: terms are missing there;"
                            + " give them all, or only those before it. In NumPy, print a.tolist()");
        }
        // A full stop ends a sentence, or a float as NumPy prints it.
        String text = word.length() > 1 && word.endsWith(".") ? word.substring(0, word.length() - 1) : word;
        if (!addBits(text) && !addRun(text)) {
            BigInteger term = known.get(text);
            keep(term == null ? element(text) : term);
        }
    }

    /** Over GF(2), a word in hex, octal or binary gives the bits of its digits, from the left. */
    private boolean addBits(String word) {
        if (!field.order().equals(TWO)) {
            return false;
        }
        int prefixed = word.length() > 2 && word.charAt(0) == '0' ? "bBoOxX".indexOf(word.charAt(1)) : -1;
        int radix = notation != null ? radix() : prefixed < 0 ? 10 : prefixed < 2 ? 2 : prefixed < 4 ? 8 : 16;
        boolean hasPrefix = prefixed >= 0 && (radix != 16 || prefixed >= 4);
        String digits = word.substring(hasPrefix ? 2 : 0).replace("_", "");
        if (radix == 10 || !isDigits(digits, radix)) {
            return false;
        }
        if (!packed) {
            if (BIT.matcher(digits).matches() && (notation == null || digits.length() == 1)) {
                loneBits.add(word);
                return false;
            }
            if (loneBits.size() < terms.size()) {
                return false;
            }
            packed = true;
            terms.clear();
            loneBits.forEach(this::addBits);
        }
        int bits = Integer.numberOfTrailingZeros(radix);
        if (notation == null && bits > 1) {
            warnOnce(
                    Warning.PACKED,
                    "each digit of " + Messages.quote(word) + " was read as " + bits + " terms, the highest bit first;"
                            + " if they were packed lowest bit first, write them as bits; --read-as "
                            + (radix == 8 ? "octal" : "hex") + " settles it");
        }
        noteRun(digits);
        for (int i = 0; i < digits.length(); i++) {
            for (int bit = bits - 1; bit >= 0; bit--) {
                keep(BigInteger.valueOf((Character.digit(digits.charAt(i), radix) >> bit) & 1));
            }
        }
        return true;
    }

    /** Digits need nothing between them if a term is one decimal digit, or fills so many digits of the user's base. */
    private boolean addRun(String word) {
        int radix = radix();
        int bits = field.order().bitLength() - 1;
        int perDigit = Integer.numberOfTrailingZeros(radix);
        boolean fills = radix != 10 && field.order().bitCount() == 1 && bits % perDigit == 0;
        int width = fills ? bits / perDigit : notation == null && field.order().compareTo(TEN) <= 0 ? 1 : 0;
        if (width == 0 || word.length() % width != 0 || !isDigits(word, radix)) {
            return false;
        }
        noteRun(word);
        for (int i = 0; i < word.length(); i += width) {
            BigInteger term = width == 1
                    ? BigInteger.valueOf(Character.digit(word.charAt(i), radix))
                    : new BigInteger(word.substring(i, i + width), radix);
            if (term.compareTo(field.order()) >= 0) {
                throw refusal(term.toString(), "");
            }
            numbered |= term.compareTo(field.characteristic()) >= 0;
            keep(term);
        }
        return true;
    }

    /** Digits that were grouped for the eye come in runs of one length, and only the last is shorter. */
    private void noteRun(String digits) {
        firstRun = firstRun == 0 ? digits.length() : firstRun;
        if (digits.length() > firstRun || (lastRun != 0 && lastRun != firstRun)) {
            warnOnce(
                    Warning.UNEVEN,
                    "the digits were read as a run of terms, but they stand in groups of uneven length;"
                            + " if a group is one number, reduce it to an element of " + field + " first");
        }
        lastRun = digits.length();
    }

    private int radix() {
        return notation == Notation.HEX ? 16 : notation == Notation.OCTAL ? 8 : notation == Notation.BINARY ? 2 : 10;
    }

    private static boolean isDigits(String text, int radix) {
        for (int i = 0; i < text.length(); i++) {
            if (text.charAt(i) > 'z' || Character.digit(text.charAt(i), radix) < 0) {
                return false;
            }
        }
        return !text.isEmpty();
    }

    private BigInteger element(String word) {
        // The reader has no sign before a number, which to it is a decimal equivalent.
        boolean signed = word.length() > 1 && "+-−".indexOf(word.charAt(0)) >= 0 && isArithmetic(word.substring(1));
        String text = withoutPoint(signed ? word.substring(1) : word);
        // The reader would refuse 2a as hex, which is not how an element is written in odd characteristic.
        boolean multiples = notation == null && field.order().testBit(0) && field.degree() > 1;
        Interpretation found;
        try {
            found = reader.read(multiples ? MULTIPLE.matcher(text).replaceFirst("$1*$2") : text);
        } catch (IllegalArgumentException e) {
            throw refusal(Messages.quote(word), reason(e));
        }
        BigInteger value = found.polynomial().decimal();
        boolean negative = signed && word.charAt(0) != '+' && value.signum() > 0;
        // Over GF(2), -1 is 1: a sequence of signs would quietly become all ones. And 1-0-1 is no sum.
        if (value.compareTo(field.order()) >= 0
                || (negative && !field.order().testBit(0))
                || !isForTerms(found.notation())
                || (text.indexOf('-') > 0 && isArithmetic(text))) {
            throw refusal(isDigits(text, 10) && word.length() < 80 ? word : Messages.quote(word), "");
        }
        if (Interpreter.NUMBERS.contains(found.notation())) {
            numbered |= value.compareTo(field.characteristic()) >= 0;
        } else {
            algebraic = word;
        }
        if (found.generator() != null) {
            noteGenerator(found.generator(), word);
        }
        BigInteger term = negative ? field.negate(value) : value;
        if (known.size() < REMEMBERED) {
            known.put(word, term);
        }
        return term;
    }

    /** The reader's reason without the text, and none if it only says what a polynomial would have had. */
    private static String reason(IllegalArgumentException error) {
        String reason = String.valueOf(error.getMessage()).replaceFirst("^'.*' is not an? \\w++: ", "");
        return reason.startsWith("expected") ? "" : reason + "; ";
    }

    /** Whether a text has no letter, but for those of one number. */
    private static boolean isArithmetic(String text) {
        return FLOAT.matcher(text).matches() || text.chars().noneMatch(Character::isLetter);
    }

    /** The digits of an integer that a spreadsheet or NumPy has saved as a float; any other text as it is. */
    private String withoutPoint(String text) {
        int point = text.indexOf('.');
        boolean thousands = notation == Notation.DECIMAL && point == text.length() - 4;
        if (point < 0 || thousands || !FLOAT.matcher(text).matches()) {
            return text;
        }
        BigDecimal value = new BigDecimal(text);
        if (value.stripTrailingZeros().scale() > 0) {
            return text;
        }
        if (value.scale() < 0 || value.toBigInteger().bitLength() > EXACT_BITS) {
            warnOnce(Warning.ROUNDED, text + " is a floating-point number, so its last digits may be lost");
        }
        return value.toBigInteger().toString();
    }

    /** Any one letter can be the generator, but the a and b of two terms are hex. */
    private void noteGenerator(String name, String word) {
        if (generator != null && !generator.equals(name)) {
            throw refusal(Messages.quote(word), generator + " was taken for the generator; for hex, use --read-as; ");
        }
        generator = name;
    }

    private void keep(BigInteger term) {
        if (terms.size() == MOST) {
            throw tooLong();
        }
        terms.add(term);
    }

    /** The terms, of which there is at least one. */
    public List<BigInteger> all() {
        if (terms.isEmpty()) {
            throw new IllegalArgumentException("the sequence has no terms");
        }
        if (numbered && algebraic != null && notation == null) {
            warnings.accept("the sequence has " + Messages.quote(algebraic) + ", but " + Doubt.NUMBERED_ELEMENT.reason()
                    + "; if all the terms are in hex, use --read-as hex; --read-as poly settles it");
        }
        return terms;
    }

    private void warnOnce(Enum<?> kind, String message) {
        if (said.add(kind)) {
            warn(line, message);
        }
    }

    private IllegalArgumentException refusal(String what, String why) {
        return new IllegalArgumentException("line " + line + ": " + what + " is not a term: " + why + "over " + field
                + " the terms are elements, from 0 to "
                + Messages.brief(field.order().subtract(ONE))
                + (field.order().compareTo(TEN) <= 0 ? "" : ", with spaces, commas or line breaks between them"));
    }

    public static IllegalArgumentException tooLong() {
        return new IllegalArgumentException("the sequence is too long: give at most " + MOST
                + " terms; a little over twice the polynomial's degree is enough");
    }
}
