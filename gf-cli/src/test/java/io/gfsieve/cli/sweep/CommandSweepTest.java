package io.gfsieve.cli.sweep;

import static java.math.BigInteger.ONE;
import static java.math.BigInteger.TWO;
import static java.math.BigInteger.ZERO;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.gfsieve.Answer;
import io.gfsieve.Check;
import io.gfsieve.Counts;
import io.gfsieve.Field;
import io.gfsieve.FieldMap;
import io.gfsieve.Notation;
import io.gfsieve.Polynomial;
import io.gfsieve.cli.InProcess;
import io.gfsieve.sieve.Irreducibles;
import io.gfsieve.spi.Formats;
import java.io.IOException;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.TestInfo;

/** Each law is named for the command that it runs, and compares it with the library, which the other sweeps test. */
class CommandSweepTest extends Sweep {
    private static final ObjectMapper JSON = new ObjectMapper();

    private String command;
    private boolean ran;

    /** The row's modulus if it is linear, which is no level of a tower that the command takes; or null. */
    private Polynomial linear;

    @BeforeEach
    void descend(TestInfo test) {
        command = test.getTestMethod().orElseThrow().getName();
        linear = field.modulus().filter(f -> f.degree() == 1).orElse(null);
        if (linear != null) {
            enter(base());
        }
    }

    @AfterEach
    void theCommandRan() {
        assertTrue(ran);
    }

    private String run(int code, String input, List<?> arguments) {
        ran = true;
        return InProcess.output(code, input, command, arguments);
    }

    private String overField(int code, String input, Object... arguments) {
        List<Object> words = new ArrayList<>(List.of(q));
        for (Optional<Polynomial> f = field.modulus();
                f.isPresent();
                f = f.get().field().modulus()) {
            words.addAll(1, List.of("--base-modulus", f.get()));
        }
        words.addAll(List.of(arguments));
        return run(code, input, words);
    }

    private String text(Object... arguments) {
        return overField(0, "", arguments).strip();
    }

    private JsonNode json(String input, Object... arguments) throws IOException {
        return JSON.readTree(overField(
                0,
                input,
                Stream.concat(Stream.of("-f", "json"), Stream.of(arguments)).toArray()));
    }

    private static BigInteger number(JsonNode node) {
        return new BigInteger(node.asText());
    }

    private Polynomial modulus() {
        return linear != null ? linear : irreducible(2);
    }

    @Law
    void list() {
        int degree = degreeWithin(40);
        BigInteger from = irreducible(degree).decimal();
        List<Polynomial> expected =
                Irreducibles.over(field).degree(degree).from(from).limit(3).toList();
        assertEquals(
                expected.stream().map(f -> f.decimal() + "\t" + f).toList(),
                text(degree, "--from", from, "--limit", 3, "--notation", "decimal,poly")
                        .lines()
                        .toList());
    }

    @Law
    void count() {
        assertEquals(Counts.irreducible(field, 12).toString(), text(12));
        // Half of the pairs of roots, and the double roots.
        assertEquals(q.multiply(q.add(ONE)).shiftRight(1).toString(), text(2, "--reducible"));
    }

    @Law
    void explain() {
        if (q.pow(2).compareTo(BigInteger.ONE.shiftLeft(513)) > 0) {
            // It refuses a degree of more than about 2^512 polynomials.
            overField(2, "", 2);
            return;
        }
        assertTrue(text(2).matches("(?s).*\\b" + Counts.irreducible(field, 2) + " that surviv.*"));
        Polynomial product = monic(1).multiply(monic(1));
        assertTrue(text(2, product).endsWith(" = " + product.decimal()));
    }

    @Law
    void find() {
        Irreducibles quadratics = Irreducibles.over(field).degree(2);
        assertEquals(quadratics.first().orElseThrow().decimal().toString(), text(2));
        assertEquals(List.of(q.toString(), text(2)), text("1..2").lines().toList());
        for (String rule : LONG ? List.of("any", "random", "last", "sparse") : List.of("any")) {
            Polynomial f = polynomial(new BigInteger(text(2, "--by", rule)));
            assertTrue(f.degree() == 2 && f.isIrreducible(), rule);
        }
    }

    @Law
    void check() throws IOException {
        List<Polynomial> samples = polynomials(2);
        String lines = samples.stream().map(f -> Notation.HEX.format(f) + "\n").collect(Collectors.joining());
        JsonNode results = json(lines, "--effort", 0).get("results");
        assertEquals(samples.size(), results.size());
        for (int i = 0; i < samples.size(); i++) {
            Check check = Check.of(samples.get(i), HASTY);
            assertEquals(samples.get(i).decimal(), number(results.get(i).get("decimal")));
            assertEquals(
                    check.irreducible() == Answer.YES,
                    results.get(i).get("irreducible").asBoolean());
            assertEquals(
                    check.factors().orElse(List.of()).size(),
                    results.get(i).get("factors").size());
            assertEquals(
                    check.period().map(String::valueOf).orElse("null"),
                    results.get(i).get("period").asText());
        }
    }

    @Law
    void field() throws IOException {
        Polynomial modulus = modulus();
        TwinField defined = ring.modulo(modulus.decimal());
        JsonNode vectors = json("", modulus.degree(), "--modulus", modulus, "--vectors", 10, "--effort", 0)
                .get("vectors");
        assertEquals(10, vectors.size());
        for (JsonNode vector : vectors) {
            assertEquals(
                    defined.multiply(number(vector.get("a")), number(vector.get("b"))), number(vector.get("product")));
        }
    }

    @Law
    void map() throws IOException {
        Polynomial over = modulus();
        boolean tower = q.bitLength() <= Byte.SIZE;
        Polynomial to = tower
                ? Irreducibles.over(Field.of(over)).degree(2).random(random).orElseThrow()
                : over;
        Field target = Field.of(to);
        Polynomial from = Shape.BINOMIAL.modulus(field, to.degree()).orElseGet(() -> irreducible(to.degree()));
        JsonNode map = tower ? json("", from, to, "--over", over) : json("", from, to);
        BigInteger root = number(map.get("root"));
        assertEquals(ZERO, ring.evaluate(from.decimal(), TwinField.of(target), root));
        assertEquals(FieldMap.of(Field.of(from), target).root(), root);
    }

    @Law
    void minpoly() throws IOException {
        Polynomial modulus = modulus();
        Field defined = Field.of(modulus);
        List<BigInteger> elements = List.of(ZERO, ONE, defined.order().subtract(ONE), below(defined.order(), random));
        Stream<String> words = elements.stream().map(a -> "0x" + a.toString(16));
        JsonNode results = json(
                        "",
                        Stream.concat(Stream.of("--modulus", modulus, "--effort", 0), words)
                                .toArray())
                .get("results");
        for (int i = 0; i < elements.size(); i++) {
            assertEquals(
                    defined.minimalPolynomial(elements.get(i)).decimal(),
                    number(results.get(i).get("decimal")));
        }
        JsonNode inHex = json(
                "",
                "--modulus",
                modulus,
                "--effort",
                0,
                "--read-as",
                "hex",
                elements.get(3).toString(16));
        assertEquals(results.get(3).get("decimal"), inHex.at("/results/0/decimal"));
        BigInteger x = Polynomial.x(field).remainder(modulus).decimal();
        assertEquals(
                defined.minimalPolynomial(defined.pow(x, TWO))
                        .lcm(defined.minimalPolynomial(x))
                        .decimal(),
                number(json("", "--modulus", modulus, "--effort", 0, "--powers", "1..2")
                        .at("/results/0/decimal")));
        BigInteger scale = below(q.subtract(ONE), random).add(ONE);
        List<BigInteger> terms = impulseResponse(modulus, 20).stream()
                .map(term -> twin.multiply(term, scale))
                .toList();
        for (SequenceForm form : SequenceForm.all(field, terms, random)) {
            Object[] flags = ("--effort 0 --sequence - " + form.flags()).strip().split(" ", -1);
            assertEquals(
                    modulus.monic().decimal(),
                    number(json(form.text(), flags).at("/results/0/decimal")),
                    form::toString);
        }
    }

    @Law
    void calc() {
        Polynomial modulus = modulus();
        TwinField defined = ring.modulo(modulus.decimal());
        BigInteger a = below(defined.order(), random);
        BigInteger b = below(defined.order().subtract(ONE), random).add(ONE);
        BigInteger square = defined.multiply(a, a);
        Map<String, BigInteger> values = Map.of(
                "A*B - B",
                defined.subtract(defined.multiply(a, b), b),
                "A/B",
                defined.multiply(a, defined.inverse(b)),
                "B^-(2^3 + 3)",
                defined.pow(defined.inverse(b), BigInteger.valueOf(11)),
                "(x + A)^(" + defined.order() + "^2)",
                ring.remainder(ring.add(q, a), modulus.decimal()),
                "sqrt(A^2)",
                a.min(defined.subtract(ZERO, a)),
                "trace(A^2)",
                Field.of(modulus).trace(square),
                "norm(A^2)",
                Field.of(modulus).norm(square),
                "gcd(A*B, B*x^3)",
                ring.remainder(ring.gcd(ring.multiply(a, b), ring.multiply(b, q.pow(3))), modulus.decimal()),
                "lcm(B, B^2)",
                ring.remainder(ring.monic(ring.multiply(b, b)), modulus.decimal()));
        List<Object> words = new ArrayList<>(List.of("--modulus", modulus));
        values.keySet()
                .forEach(text -> words.add(text.replace("A", a.toString()).replace("B", b.toString())));
        assertEquals(
                List.copyOf(values.values()),
                text(words.toArray()).lines().map(BigInteger::new).toList());
        assertEquals(a.toString(), text(ring.multiply(a, b) + "/" + b));
        overField(2, "", "--modulus", modulus.multiply(modulus), "1/(" + modulus + ")");
    }

    @Law
    void formats() {
        String table = run(0, "", List.of());
        Formats.discover()
                .all()
                .forEach(format -> assertTrue(table.contains(format.name() + ": " + format.description())));
    }

    @Law
    void help() {
        assertTrue(run(0, "", List.of("list")).startsWith("Usage: gfsieve list"));
    }
}
