package io.gfsieve.cli;

import static java.math.BigInteger.ONE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.JsonNode;
import io.gfsieve.ConwayTable;
import io.gfsieve.Effort;
import io.gfsieve.Field;
import io.gfsieve.Notation;
import io.gfsieve.Polynomial;
import io.gfsieve.internal.algorithm.Conway;
import java.io.IOException;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The published tables, whole. They are in the folder that the property gfsieve.reference names. */
class ReferenceTest {
    private static List<String[]> records(String file) throws IOException {
        String folder = System.getProperty("gfsieve.reference", "");
        assumeTrue(!folder.isEmpty(), "gfsieve.reference is not set");
        return Files.readAllLines(Path.of(folder, file)).stream()
                .map(line -> line.split(" "))
                .toList();
    }

    /** Records of the form "order degree c_n ... c_0", by their first two fields. */
    private static Map<String, List<String>> byDegree(String file) throws IOException {
        return records(file).stream()
                .collect(Collectors.groupingBy(
                        r -> r[0] + " " + r[1],
                        Collectors.mapping(
                                r -> String.join(",", List.of(r).subList(2, r.length)), Collectors.toList())));
    }

    @ParameterizedTest
    @ValueSource(strings = {"paper", "sieve", "test"})
    void thePapersAppendixIsTheSurvivorsOfBlockOne(String method) throws IOException {
        List<String> appendix =
                records("paper_appendix.txt").stream().map(r -> r[0]).toList();
        assertEquals(
                appendix,
                Result.of("list 7 7 --blocks 1 --to 836194 --method " + method).lines());
        assertEquals(
                "1798", Result.of("count 7 7 --to 836194 --method " + method).line());
    }

    @ParameterizedTest
    @CsvSource({"galois_irreducible.txt, list", "galois_primitive.txt, list --primitive"})
    void theListsOfGalois(String file, String command) throws IOException {
        Map<String, List<String>> lists = byDegree(file);
        assertEquals(26, lists.size());
        lists.forEach((degree, expected) -> {
            for (String method : List.of("paper", "sieve", "test")) {
                assertEquals(
                        expected,
                        Result.of(command + " " + degree + " --notation coefficients --method " + method)
                                .lines(),
                        degree);
            }
        });
    }

    @Test
    void everyConwayPolynomialThatIsQuickToCompute() throws IOException {
        assertTrue(computed(128, 32) > 195);
    }

    @Tag("long")
    @Test
    void everyConwayPolynomialWithinTheLimit() throws IOException {
        assertTrue(computed(Integer.MAX_VALUE, Integer.MAX_VALUE) > 550);
    }

    /** Compares those within the limit that have up to so many bits, if the degree is prime and if it is not. */
    private static int computed(int primeBits, int otherBits) throws IOException {
        int matched = 0;
        for (Map.Entry<String, List<String>> entry :
                byDegree("conway_p_lt_100.txt").entrySet()) {
            BigInteger degree = new BigInteger(entry.getKey().split(" ")[1]);
            int bits = new BigInteger(entry.getKey().split(" ")[0])
                    .pow(degree.intValue())
                    .subtract(ONE)
                    .bitLength();
            boolean isPrime = degree.isProbablePrime(20);
            if (bits <= (isPrime ? primeBits : otherBits)) {
                Result result = Result.of("find " + entry.getKey() + " --by conway --notation coefficients");
                if (result.code() == 0 || bits <= (isPrime ? 128 : 32)) {
                    assertEquals(entry.getValue(), result.lines(), entry.getKey());
                    matched++;
                } else {
                    result.says(2, "limit", "--conway FILE");
                }
            }
        }
        return matched;
    }

    @Tag("long")
    @Test
    void everyOtherConwayPolynomialPassesItsTestsInLuebecksLayout() throws IOException {
        List<String[]> entries = records("conway_p_lt_100.txt");
        StringJoiner text = new StringJoiner(",\n", "allConwayPolynomials := [\n", ",\n0];\n");
        for (String[] entry : entries) {
            List<String> ascending = new ArrayList<>(List.of(entry).subList(2, entry.length));
            Collections.reverse(ascending);
            text.add("[" + entry[0] + "," + entry[1] + ",[" + String.join(",", ascending) + "]]");
        }
        ConwayTable table = ConwayTable.parse(text.toString()).withEffort(Effort.of(Duration.ZERO));
        for (String[] entry : entries) {
            Field prime = Field.of(Long.parseLong(entry[0]));
            int degree = Integer.parseInt(entry[1]);
            if (!Conway.isWithinLimit(prime.order(), degree)) {
                assertEquals(
                        String.join(",", List.of(entry).subList(2, entry.length)),
                        Notation.COEFFICIENTS.format(table.polynomial(prime, degree)));
            }
        }
    }

    @Test
    void theTableOfConwayPolynomialsReadsAsItIs() throws IOException {
        Map<String, List<String>> entries = byDegree("conway_p_lt_100.txt");
        Path file = Path.of(System.getProperty("gfsieve.reference"), "conway_p_lt_100.txt");
        for (String field : List.of("2 64", "2 96", "3 40", "97 25")) {
            assertEquals(
                    entries.get(field),
                    Result.of("find " + field + " --by conway --notation coefficients --conway", file)
                            .lines());
        }
    }

    @Test
    void koopmansLeastPrimitivePolynomials() throws IOException {
        List<String[]> widths = records("koopman_lfsr_one_per_width.txt");
        assertEquals(61, widths.size());
        for (String[] width : widths) {
            assertEquals(
                    width[1].toLowerCase(Locale.ROOT),
                    Result.of("find 2 " + width[0] + " --primitive --notation koopman")
                            .line());
        }
    }

    @Test
    void everyCataloguedCrcFactorsAndMultipliesBack() throws IOException {
        List<String[]> crcs = records("crc_catalogue.txt");
        String table = crcs.stream()
                .map(r -> r[0] + "," + r[1] + "," + r[2])
                .collect(Collectors.joining("\n", "name,width,poly\n", ""));
        JsonNode results = Result.withInput(table.getBytes(UTF_8), "check 2 --read-as normal -f json")
                .json()
                .get("results");
        for (int i = 0; i < crcs.size(); i++) {
            Polynomial product = Polynomial.of(Field.of(2), 1);
            for (JsonNode factor : results.get(i).get("factors")) {
                Polynomial f =
                        Polynomial.parse(Field.of(2), factor.get("polynomial").textValue());
                assertTrue(f.isIrreducible());
                product = Collections.nCopies(factor.get("multiplicity").intValue(), f).stream()
                        .reduce(product, Polynomial::multiply);
            }
            assertEquals(
                    new BigInteger(crcs.get(i)[2].substring(2), 16).setBit(Integer.parseInt(crcs.get(i)[1])),
                    product.decimal());
        }
    }

    @Test
    void theCatalogueOfCrcsReadsAsItIsPublished() throws IOException {
        List<String> expected = records("crc_catalogue.txt").stream()
                .map(r -> new BigInteger(r[2].substring(2), 16)
                        .setBit(Integer.parseInt(r[1]))
                        .toString())
                .toList();
        Path file = Path.of(System.getProperty("gfsieve.reference"), "crc_catalogue_as_published.txt");
        List<String> report = Result.of("check 2 --input", file).lines();
        assertEquals("113 checked: 31 irreducible, 26 of them primitive, 82 reducible", report.get(113));
        assertEquals(
                expected,
                Result.of("check 2 -f csv --input", file).lines().stream()
                        .skip(1)
                        .map(row -> row.split(",")[2])
                        .toList());
    }

    @Test
    void theInversesThroughTheAffineMapAreTheAesSbox() throws IOException {
        String[] sbox = records("aes_sbox.txt").get(0);
        JsonNode inverses = Result.of("field 2 8 --modulus 0x11b --tables inverse -f json")
                .json()
                .at("/tables/inverse");
        for (int a = 0; a < 256; a++) {
            int b = inverses.get(a).intValue();
            int spread = b ^ (b << 1) ^ (b << 2) ^ (b << 3) ^ (b << 4);
            assertEquals(Integer.parseInt(sbox[a + 1], 16), ((spread ^ (spread >> 8)) & 0xff) ^ 0x63);
        }
    }

    @ParameterizedTest
    @CsvSource({"gf256_11d_log.txt, log", "gf256_11d_antilog.txt, exp"})
    void theReedSolomonTables(String file, String name) throws IOException {
        List<String[]> pairs = records(file);
        JsonNode table = Result.of("field 2 8 --modulus 0x11d -f json")
                .json()
                .get("tables")
                .get(name);
        assertEquals(255, pairs.size());
        for (String[] pair : pairs) {
            assertEquals(pair[1], table.get(Integer.parseInt(pair[0])).toString());
        }
    }
}
