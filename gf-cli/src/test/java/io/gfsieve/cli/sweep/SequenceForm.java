package io.gfsieve.cli.sweep;

import io.gfsieve.Field;
import io.gfsieve.Notation;
import io.gfsieve.Polynomial;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.StringJoiner;
import java.util.function.Function;

/** A way to write a sequence, with the flags that read it. */
record SequenceForm(String text, String flags) {
    private record Spelling(Function<BigInteger, String> write, String flags) {}

    /** The text before the terms, a term with its index, and the text between and after them. */
    private record Frame(String before, String term, String between, String after, String flags) {}

    private static final List<Frame> FRAMES = List.of(
            new Frame("", "%2$s", "\r\n", "", ""),
            new Frame("/* a\n trace */\n", "%2$s", "  ", " ... // and so on", ""),
            new Frame("s = np.array([", "%2$s", ",\n    ", "], dtype=object)", ""),
            new Frame("n = 20\nm = [1, 1]\ns = [ ", "%2$s", ", ", " ]\nprint(s[0], 1)", "--column s"),
            new Frame("Run 7\n\nstep,out,valid\n", "%d,\"%s\",1", "\n", "\n", "--column out"),
            new Frame("| n | s |\n|---|---|\n", "| %d | `%s` |", "\n", "\n", "--column S"),
            new Frame("step  the output\n", "%-4d  %s", "\n", "\n", "--column 2"),
            new Frame("", "%d\t%s", "\n", "", "--column 2"));

    /** Every spelling and every frame, paired at random; in the long form, every pair. */
    static List<SequenceForm> all(Field field, List<BigInteger> terms, Random random) {
        List<Spelling> spellings = spellings(field);
        int shift = random.nextInt(spellings.size());
        List<SequenceForm> forms = new ArrayList<>();
        for (int i = 0; i < FRAMES.size(); i++) {
            for (int j = 0; j < (Sweep.LONG ? spellings.size() : 1); j++) {
                forms.add(of(terms, FRAMES.get(i), spellings.get((i + j + shift) % spellings.size())));
            }
        }
        return forms;
    }

    private static List<Spelling> spellings(Field field) {
        return List.of(
                new Spelling(BigInteger::toString, ""),
                new Spelling(a -> "0x" + a.toString(16), ""),
                new Spelling(a -> a.toString(2), "--read-as binary"),
                new Spelling(a -> a.toString(16), field.order().bitLength() == 2 ? "" : "--read-as hex"),
                new Spelling(a -> a + ".0", ""),
                new Spelling(a -> String.format(Locale.ROOT, "%,d", a), "--read-as decimal"),
                field.modulus().isPresent()
                        ? new Spelling(a -> Notation.ALGEBRAIC.format(Polynomial.of(field, a)), "--read-as algebraic")
                        : new Spelling(a -> "Mod(" + a + ", " + field.order() + ")", ""));
    }

    private static SequenceForm of(List<BigInteger> terms, Frame frame, Spelling spelling) {
        StringJoiner text = new StringJoiner(frame.between, frame.before, frame.after);
        for (int i = 0; i < terms.size(); i++) {
            text.add(String.format(Locale.ROOT, frame.term, i, spelling.write.apply(terms.get(i))));
        }
        return new SequenceForm(text.toString(), (frame.flags + " " + spelling.flags).strip());
    }
}
