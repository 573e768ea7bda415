package io.gfsieve.cli.internal.command;

import static java.math.BigInteger.ONE;

import io.gfsieve.Field;
import io.gfsieve.Polynomial;
import io.gfsieve.cli.internal.option.Arguments;
import io.gfsieve.cli.internal.option.Subject;
import io.gfsieve.cli.internal.option.Syntax;
import io.gfsieve.cli.internal.output.ExitCode;
import io.gfsieve.cli.internal.output.Session;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;

/** {@code gfsieve explain}. */
final class ExplainCommand implements Command {
    /** Past this the numbers are too long to read. */
    private static final int MAX_BITS = 512;

    @Override
    public void define(Syntax syntax) {
        syntax.describe(
                "Show the paper's blocks at work, or the product that strikes one polynomial.",
                "  gfsieve explain 2 4",
                "  gfsieve explain 7 7 823595");
        Subject.define(syntax, false);
        syntax.positional("DECIMAL", "0..1", "A decimal equivalent of that degree.");
    }

    @Override
    public int run(Arguments arguments, Session session) {
        List<String> words = new ArrayList<>(arguments.positionals());
        if (words.size() == 2 && isPaperSpellingWithDecimal(words.get(0), words.get(1))) {
            words.addAll(0, Subject.paperSpelling(words.remove(0)));
        }
        Subject subject = Subject.of(words, arguments, false);
        int degree = subject.minDegree();
        if ((subject.field().order().bitLength() - 1L) * degree > MAX_BITS) {
            throw new IllegalArgumentException("degree " + degree + " is too large to explain: the limit is about 2^"
                    + MAX_BITS + " polynomials; check gives the factors of a larger one");
        }
        if (words.size() < 3) {
            session.print(new BlockTable(subject).text());
            return ExitCode.DONE;
        }
        Polynomial f = Polynomial.parse(subject.field(), words.get(2));
        if (f.degree() != degree) {
            BigInteger first = subject.field().order().pow(degree);
            throw new IllegalArgumentException(
                    words.get(2) + " has degree " + f.degree() + "; the monic ones of degree " + degree + " run from "
                            + first + " to " + first.shiftLeft(1).subtract(ONE));
        }
        session.print(StrikeSums.text(f));
        return ExitCode.DONE;
    }

    /** In "7^7 823595" the second word is no degree, but a polynomial of the degree that the first names. */
    private static boolean isPaperSpellingWithDecimal(String first, String second) {
        List<String> pair = Subject.paperSpelling(first);
        if (pair.isEmpty()) {
            return false;
        }
        Field field = Field.of(Arguments.integer("order", pair.get(0)));
        return BigInteger.valueOf(Polynomial.parse(field, second).degree())
                .equals(Arguments.integer("degree", pair.get(1)));
    }
}
