package io.gfsieve.cli.internal.command;

import io.gfsieve.Field;
import io.gfsieve.Notation;
import io.gfsieve.Polynomial;
import io.gfsieve.cli.internal.option.Arguments;
import io.gfsieve.cli.internal.option.AssumedBase;
import io.gfsieve.cli.internal.option.OutputOptions;
import io.gfsieve.cli.internal.option.Subject;
import io.gfsieve.cli.internal.option.Syntax;
import io.gfsieve.cli.internal.output.ExitCode;
import io.gfsieve.cli.internal.output.Formatter;
import io.gfsieve.cli.internal.output.Session;
import io.gfsieve.cli.internal.output.StatusLine;
import io.gfsieve.internal.access.PolynomialReader;
import io.gfsieve.internal.errors.Messages;
import io.gfsieve.internal.text.grammar.Formula;
import io.gfsieve.spi.CalcFixture;
import io.gfsieve.spi.CalcFormat;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** {@code gfsieve calc}. */
final class CalcCommand implements Command {
    /** These are for a modulus, whose degree is the width of a register. */
    private static final List<Notation> REGISTERS = List.of(Notation.NORMAL, Notation.REVERSED, Notation.KOOPMAN);

    @Override
    public void define(Syntax syntax) {
        syntax.describe(
                "Compute with polynomials, or modulo one.",
                "  gfsieve calc 2 --modulus 0x11b '0x57*0x83' --notation hex",
                "  gfsieve calc 2 --modulus 0x11d 'x^1000000' 'x^-1' 'trace(x^5)'",
                "  gfsieve calc 7 'gcd(x^7-x, x^2-2)' --notation poly");
        Subject.defineField(syntax);
        syntax.positional(
                        "EXPRESSION",
                        "0..*",
                        "In x, with + - * / ^, gcd and lcm, and in a field trace, norm and sqrt. An integer is a decimal"
                                + " equivalent, except in an exponent.")
                .option("--modulus", "POLY", "Take each value modulo this polynomial, which may be reducible.");
        OutputOptions.define(syntax, true);
    }

    @Override
    public int run(Arguments arguments, Session session) {
        List<String> words = arguments.positionals();
        Field field = Subject.field(words.get(0), arguments);
        List<String> texts = words.subList(1, words.size());
        if (texts.isEmpty()) {
            throw new IllegalArgumentException(
                    "nothing to compute: give the order and an expression, as in gfsieve calc 2 '(x+1)^8'");
        }
        Polynomial modulus = modulus(field, arguments);
        OutputOptions<CalcFormat> output = new OutputOptions<>(arguments, session, field, CalcFormat.class);
        List<Formula> formulas = formulas(field, texts, arguments);
        warnOfRegisters(arguments);
        try (Formatter formatter = output.open()) {
            List<Polynomial> values = values(formulas, texts, new Calculator.Residues(field, modulus), session);
            AssumedBase base = new AssumedBase(field, arguments, output, session::say);
            Stream.concat(Stream.ofNullable(modulus), values.stream()).forEach(f -> base.read(f.coefficients()));
            formulas.forEach(formula -> base.used(formula.generator()));
            CalcFixture plain = CalcFixture.of(field, texts, values);
            CalcFixture fixture = modulus == null ? plain : plain.withModulus(modulus);
            formatter.open(to -> {
                output.format().writeCalc(fixture, to);
                return fixture;
            });
            formatter.destination().commit();
        }
        return ExitCode.DONE;
    }

    private static @Nullable Polynomial modulus(Field field, Arguments arguments) {
        Polynomial modulus = arguments.has("--modulus")
                ? arguments.polynomial("--modulus", field, arguments.text("--modulus"))
                : null;
        if (modulus != null && modulus.degree() < 1) {
            throw new IllegalArgumentException("--modulus " + arguments.text("--modulus")
                    + " is a constant, and a modulus needs a degree of 1 or more");
        }
        return modulus;
    }

    /** The variable is x, or the modulus's own letter. Beside such a letter, x may be a generator. */
    private static List<Formula> formulas(Field field, List<String> texts, Arguments arguments) {
        PolynomialReader reader = new PolynomialReader(field, null);
        String modulus = arguments.text("--modulus", "x");
        String letter = Objects.requireNonNullElse(reader.variableIn(modulus), "x");
        boolean xIsTaken =
                reader.isGenerator("x") || "x".equals(reader.read(modulus).generator());
        List<Formula> formulas = new ArrayList<>();
        for (String text : texts) {
            if (text.matches("(?s).*(%|\\bmod\\b).*")) {
                throw new IllegalArgumentException(
                        Messages.quote(text) + " is not an expression: for a remainder, give --modulus");
            }
            Formula formula = reader.formula(text, xIsTaken ? List.of(letter) : List.of(letter, "x"));
            formula.doubts().forEach(doubt -> arguments.doubt("in " + Messages.quote(text) + ", " + doubt));
            doubtLoneLetter(formula, text, arguments);
            formulas.add(formula);
        }
        return formulas;
    }

    /** Over an extension, the t of t^2 + 1 is the generator, though {@code check} would take it for the variable. */
    private static void doubtLoneLetter(Formula formula, String text, Arguments arguments) {
        String letter = formula.generator();
        String moduli = arguments.text("--modulus", "") + arguments.all("--base-modulus");
        if (letter != null && letter.matches("[b-zA-Z]") && !formula.hasVariable() && !moduli.contains(letter)) {
            arguments.doubt("in " + Messages.quote(text) + ", " + letter
                    + " was read as the generator of the coefficients' field, but it could be the variable;"
                    + " write a for the one, or x for the other");
        }
    }

    private static void warnOfRegisters(Arguments arguments) {
        for (String name : arguments.items("--notation")) {
            if (arguments.has("--modulus") && REGISTERS.contains(Notation.named(name))) {
                arguments.doubt(
                        "--notation " + name + " leaves out a bit of each value, and takes the width from that value's"
                                + " degree and not from the modulus; hex has every bit");
            }
        }
    }

    private static List<Polynomial> values(
            List<Formula> formulas, List<String> texts, Calculator.Residues residues, Session session) {
        List<Polynomial> values = new ArrayList<>();
        try (StatusLine status = new StatusLine(session, "computing")) {
            status.start();
            formulas.forEach(formula -> values.add(Calculator.value(formula, residues)));
        } catch (ArithmeticException e) {
            throw new IllegalArgumentException(
                    Messages.quote(texts.get(values.size())) + " has no value: " + e.getMessage(), e);
        }
        return values;
    }
}
