package io.gfsieve.cli;

import static java.math.BigInteger.ONE;
import static java.math.BigInteger.TWO;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;

import com.fasterxml.jackson.databind.JsonNode;
import io.gfsieve.Field;
import io.gfsieve.Notation;
import io.gfsieve.Polynomial;
import java.io.IOException;
import java.math.BigInteger;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Tables of Conway polynomials. The entry for GF(2^64) is Frank Lübeck's. */
class ConwayFileTest {
    private static final Polynomial CONWAY = Notation.HEX.parse(Field.of(2), "0x10000000247f43cb7");

    @TempDir
    Path folder;

    private static String entry(Polynomial f) {
        return "[2,64,[" + Notation.ASCENDING.format(f) + "]]";
    }

    private Result run(String command, String table, Charset charset) throws IOException {
        return Result.of(command + " --conway", Files.writeString(folder.resolve("table.txt"), table, charset));
    }

    private Result find(String table) throws IOException {
        return run("find 2 64 --by conway", table, UTF_8);
    }

    @Test
    void aTableReadsHoweverItWasSaved() throws IOException {
        String published = "allConwayPolynomials := [\n[2,1,[1,1]],\n" + entry(CONWAY) + ",\n0];\n";
        String plain = "# p n coefficients\n2 1 1 1\n\n2\t64 "
                + Notation.COEFFICIENTS.format(CONWAY).replace(',', ' ') + " \n";
        for (String table : List.of(
                published, plain, entry(CONWAY), published.replace(",", " ,\n  "), published.replace("64", "6\\\n4"))) {
            for (String saved : List.of(table, "\uFEFF" + table.replace("\n", "\r\n"), table.replace('\n', '\r'))) {
                for (Charset charset : List.of(UTF_8, UTF_16LE)) {
                    assertEquals(
                            CONWAY.decimal().toString(),
                            run("find 2 64 --by conway", saved, charset).line());
                }
            }
        }
    }

    @Test
    void theFieldIsThatOfTheAlgebraSystems() throws IOException {
        JsonNode check =
                run("check 2^64 x+Z(2,64) -f json", entry(CONWAY), UTF_8).json();
        assertEquals(CONWAY.decimal().toString(), check.get("baseModulus").textValue());
        assertEquals("x + 2", check.at("/results/0/polynomial").textValue());
    }

    @Test
    void anEntryIsTested() throws IOException {
        Field field = Field.of(CONWAY);
        // This power of the root has the same norm to GF(2^32), and an order that 641 does not divide.
        BigInteger units = ONE.shiftLeft(32).subtract(ONE);
        BigInteger exponent = units.multiply(units.negate().modInverse(BigInteger.valueOf(641)))
                .add(ONE);
        find(entry(field.minimalPolynomial(field.pow(TWO, exponent)))).says(2, "not primitive");
        find(entry(CONWAY.reciprocal())).says(2, "not compatible with that of degree 32");
        find(entry(CONWAY.add(Polynomial.x(CONWAY.field())))).says(2, "reducible");
        find("[2,64,[1,1]]").says(2, "not monic of degree 64");
        find("2 64 1 2").says(2, "not below 2");
    }

    @Test
    void anEntryOfUnknownPrimitivityGetsAWarning() throws IOException {
        run("find 97 127 --by conway --effort 0", "97 127 1" + " 0".repeat(125) + " 21 92", UTF_8)
                .says(0, "whether it is primitive is unknown");
    }

    @Test
    void aBadTableIsRefused() throws IOException {
        find("").says(2, "no entries");
        find("[2,1,[1,1]],\n[2,2,[1,1").says(2, "line 2", "no entry");
        find("2 1 1 1\n2 1 1 0").says(2, "line 2", "contradicts");
        find("2 1 1 1").says(2, "not in the table");
        Result.of("list 2 2 --conway", folder.resolve("missing")).says(2, "no file that can be read");
        Result.of("list 2^64 2").says(2, "--conway FILE", "--base-modulus");
    }
}
