package io.gfsieve.cli.internal.command;

import io.gfsieve.Check;
import io.gfsieve.Effort;
import io.gfsieve.Field;
import io.gfsieve.Notation;
import io.gfsieve.Polynomial;
import io.gfsieve.cli.internal.input.Interpreter;
import io.gfsieve.cli.internal.input.SequenceTerms;
import io.gfsieve.cli.internal.input.TypedElements;
import io.gfsieve.cli.internal.input.layout.SequenceFile;
import io.gfsieve.cli.internal.option.Arguments;
import io.gfsieve.cli.internal.option.AssumedBase;
import io.gfsieve.cli.internal.option.EffortOptions;
import io.gfsieve.cli.internal.option.OutputOptions;
import io.gfsieve.cli.internal.option.Subject;
import io.gfsieve.cli.internal.option.Syntax;
import io.gfsieve.cli.internal.output.ExitCode;
import io.gfsieve.cli.internal.output.Formatter;
import io.gfsieve.cli.internal.output.RunFailure;
import io.gfsieve.cli.internal.output.Session;
import io.gfsieve.cli.internal.output.StatusLine;
import io.gfsieve.internal.access.PolynomialReader;
import io.gfsieve.internal.errors.Messages;
import io.gfsieve.internal.integers.Radix;
import io.gfsieve.spi.CheckFormat;
import io.gfsieve.spi.CheckWriter;
import io.gfsieve.spi.CheckedInput;
import java.io.FileInputStream;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** {@code gfsieve minpoly}. */
final class MinpolyCommand implements Command {
    /** Terms past twice the degree confirm a polynomial. A wrong one passes this many bits of them once in a thousand. */
    private static final int CONFIRMING_BITS = 10;

    /** Up to this degree factors take a moment. Past it, they are not worth the wait for a polynomial that is a guess. */
    private static final int QUICK_DEGREE = 64;

    /** The results, the elements of ORDER's field that they were made from, and the user's name for its generator. */
    private record Findings(
            List<CheckedInput> results,
            List<BigInteger> given,
            @Nullable String generator) {}

    @Override
    public void define(Syntax syntax) {
        syntax.describe(
                "Find the minimal polynomial of elements, or of a sequence.",
                "  gfsieve minpoly 2 --modulus 0x11b 3",
                "  gfsieve minpoly 2 --modulus 0x13 x x^3 x^5",
                "  gfsieve minpoly 2 --modulus 0x13 --powers 1..6",
                "  gfsieve minpoly 2 --sequence bits.txt",
                "  gfsieve minpoly 256 --sequence trace.csv --column output --read-as hex");
        List<Notation> notations = new ArrayList<>(List.of(Notation.values()));
        notations.removeAll(List.of(Notation.NORMAL, Notation.REVERSED));
        Subject.defineField(syntax);
        syntax.positional("ELEMENT", "0..*", "An element of the field that --modulus defines: 3, 0x53, 'x+1', x^17.")
                .option("--modulus", "POLY", "The irreducible polynomial that defines the elements' field.")
                .option(
                        PowerRange.OPTION,
                        "A..B",
                        "In place of elements: the least polynomial with the roots x^A to x^B, which generates a BCH code.")
                .path("--sequence", "FILE|-", false, "The terms: digits, a list, an array, or a column of a table.")
                .option("--column", "NAME|N", "The sequence's column or array, by its name or counted from 1.")
                .choice(
                        "--read-as",
                        "NOTATION",
                        notations,
                        "The notation of the elements or the terms, but not of --modulus. Default: what the text shows.");
        EffortOptions.define(syntax);
        OutputOptions.define(syntax, true);
    }

    @Override
    public int run(Arguments arguments, Session session) {
        List<String> words = arguments.positionals();
        Field field = Subject.field(words.get(0), arguments);
        List<String> elements = words.subList(1, words.size());
        refuseMixtures(arguments, elements);
        Effort effort = EffortOptions.effort(arguments);
        try (StatusLine status = new StatusLine(session, "finding and checking the polynomial")) {
            OutputOptions<CheckFormat> output =
                    new OutputOptions<>(arguments, status.session(), field, CheckFormat.class);
            try (Formatter formatter = output.open()) {
                Findings findings = arguments.has("--sequence")
                        ? ofSequence(field, arguments, session, effort, status)
                        : arguments.has(PowerRange.OPTION)
                                ? ofPowers(field, arguments, output.isText(), effort, status)
                                : ofElements(field, arguments, output.isText(), effort, status);
                List<CheckedInput> results = findings.results();
                AssumedBase base = new AssumedBase(field, arguments, output, status::say);
                results.forEach(
                        result -> base.written(result.check().orElseThrow().polynomial()));
                base.read(findings.given());
                base.used(findings.generator());
                CheckWriter writer = formatter.open(to -> output.format().openChecks(field, to));
                for (CheckedInput result : results) {
                    session.stop().check();
                    formatter.run(() -> writer.write(result));
                }
                formatter.run(writer::finish);
                formatter.destination().commit();
            }
        }
        return ExitCode.DONE;
    }

    private static @Nullable Notation notation(Arguments arguments) {
        Notation notation = arguments.has("--read-as") ? Notation.named(arguments.text("--read-as")) : null;
        if (Interpreter.needsWidth(notation)) {
            throw new IllegalArgumentException("--read-as " + notation + " implies a top bit, and an element has none");
        }
        return notation;
    }

    private static void refuseMixtures(Arguments arguments, List<String> elements) {
        boolean ofSequence = arguments.has("--sequence");
        boolean ofPowers = arguments.has(PowerRange.OPTION);
        int sources = (ofSequence ? 1 : 0) + (ofPowers ? 1 : 0) + (elements.isEmpty() ? 0 : 1);
        if (sources != 1 || ofSequence == arguments.has("--modulus")) {
            throw new IllegalArgumentException(
                    "give either --modulus POLY and elements, or --sequence FILE, or --modulus POLY and --powers A..B");
        }
        if (!ofSequence && arguments.has("--column")) {
            throw new IllegalArgumentException("--column is for --sequence");
        }
        if (ofPowers && arguments.has("--read-as")) {
            throw new IllegalArgumentException("--read-as is for elements and for --sequence");
        }
    }

    private static Findings ofElements(
            Field field, Arguments arguments, boolean labelled, Effort effort, StatusLine status) {
        List<String> elements =
                arguments.positionals().subList(1, arguments.positionals().size());
        String typed = arguments.text("--modulus");
        Polynomial modulus = arguments.polynomial("--modulus", field, typed);
        TypedElements reader =
                new TypedElements(modulus, typed, notation(arguments), arguments.has("--base-modulus"), status::say);
        List<BigInteger> values = elements.stream().map(reader::read).toList();
        status.start();
        Field extension = reader.extension();
        reader.doubtNames(elements);
        List<CheckedInput> results = new ArrayList<>();
        List<BigInteger> given = new ArrayList<>(modulus.coefficients());
        for (int i = 0; i < values.size(); i++) {
            Check check = Check.lazy(extension.minimalPolynomial(values.get(i)), effort);
            results.add(CheckedInput.of(input(elements.get(i), labelled), i + 1L, check));
            given.addAll(Polynomial.of(field, values.get(i)).coefficients());
        }
        return new Findings(results, given, reader.generator());
    }

    private static Findings ofPowers(
            Field field, Arguments arguments, boolean labelled, Effort effort, StatusLine status) {
        PowerRange range = PowerRange.parse(arguments.text(PowerRange.OPTION));
        String typed = arguments.text("--modulus");
        Polynomial modulus = arguments.polynomial("--modulus", field, typed);
        status.start();
        Check check = Check.lazy(range.leastWithRoots(modulus), effort);
        return new Findings(
                List.of(CheckedInput.of(input(range.toString(), labelled), 1, check)),
                modulus.coefficients(),
                new PolynomialReader(field, null).read(typed).generator());
    }

    /** The text format writes "input = polynomial", which would be false of an element that is not labelled. */
    private static String input(String typed, boolean labelled) {
        return labelled ? "minpoly(" + typed + ")" : typed;
    }

    private static Findings ofSequence(
            Field field, Arguments arguments, Session session, Effort effort, StatusLine status) {
        SequenceTerms terms = read(field, arguments, session);
        List<BigInteger> all = terms.all();
        status.start();
        CheckedInput result = CheckedInput.of(arguments.text("--sequence"), 1, check(field, all, effort, status));
        return new Findings(List.of(result), all, terms.generator());
    }

    private static Check check(Field field, List<BigInteger> terms, Effort effort, StatusLine status) {
        Polynomial f = Polynomial.minimalPolynomial(field, terms);
        if (f.degree() > Polynomial.MAX_DEGREE) {
            throw Messages.pastDegreeLimit("the sequence's polynomial, of degree " + f.degree() + ",");
        }
        int needed = 2 * f.degree() + (int) Math.ceil(CONFIRMING_BITS / Radix.log2(field.order()));
        if (terms.size() >= needed) {
            return Check.lazy(f, effort);
        }
        boolean full = f.degree() <= QUICK_DEGREE;
        status.say("warning: " + doubt(terms.size(), f.degree()) + "; give at least " + needed + " terms"
                + (full ? "" : ". Only its irreducibility is tested"));
        return full ? Check.lazy(f, effort) : Check.irreducibilityOnly(f, effort);
    }

    private static String doubt(int terms, int degree) {
        return terms < 2 * degree
                ? "the sequence is too short to fix its polynomial: others of degree " + degree
                        + " also fit a length of " + terms
                : "the sequence may be too short to fix its polynomial: only this one of degree " + degree
                        + " fits, but at a length of " + terms + " that can be chance, and the true degree higher";
    }

    private static SequenceTerms read(Field field, Arguments arguments, Session session) {
        String name = arguments.text("--sequence");
        SequenceTerms terms =
                new SequenceTerms(field, notation(arguments), arguments.has("--base-modulus"), session::warn);
        if (name.equals("-") && session.isTerminal(0)) {
            session.say("reading the sequence from the terminal; end it with Ctrl-D");
        }
        try (InputStream stream = name.equals("-") ? session.in() : new FileInputStream(name)) {
            SequenceFile.read(stream, arguments.has("--column") ? arguments.text("--column") : null, terms);
            return terms;
        } catch (FileNotFoundException e) {
            String hint = name.matches("[0-9, ]+") ? "; --sequence takes a file, or - for standard input" : "";
            throw new IllegalArgumentException("cannot read " + e.getMessage() + hint, e);
        } catch (IOException e) {
            throw RunFailure.cannot("read", name.equals("-") ? "standard input" : name, e);
        }
    }
}
