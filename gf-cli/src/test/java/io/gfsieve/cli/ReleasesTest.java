package io.gfsieve.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Files that earlier releases wrote still open, and the commands that wrote them still give them. */
class ReleasesTest {
    private static final Path RESOURCES = Path.of("src", "test", "resources");

    /** A line of a release's commands.txt: the arguments up to {@code -o}, and the file named after it. */
    record Kept(String command, Path file) {
        String name() {
            return file.getFileName().toString();
        }

        String text() throws IOException {
            return Files.readString(file);
        }

        boolean isCheck() {
            return command.startsWith("check") || command.startsWith("minpoly");
        }
    }

    static List<Path> releases() throws IOException {
        try (Stream<Path> all = Files.list(RESOURCES)) {
            return all.filter(path -> path.getFileName().toString().startsWith("release-"))
                    .sorted()
                    .toList();
        }
    }

    static Stream<Kept> files() throws IOException {
        List<Kept> files = new ArrayList<>();
        for (Path release : releases()) {
            files.addAll(filesOf(release));
        }
        return files.stream();
    }

    private static List<Kept> filesOf(Path release) throws IOException {
        return Files.readAllLines(release.resolve("commands.txt")).stream()
                .filter(line -> !line.isEmpty() && !line.startsWith("#"))
                .map(line -> line.split(" -o ", 2))
                .map(parts -> new Kept(parts[0], release.resolve(parts[1])))
                .toList();
    }

    /** A field's tables and a map are no polynomials, and a check's text is a report. */
    static Stream<Kept> filesOfPolynomials() throws IOException {
        return files().filter(kept -> !kept.command.matches("(field|map) .*")
                && !(kept.isCheck() && kept.name().endsWith(".txt")));
    }

    static Stream<Kept> documents() throws IOException {
        return files().filter(kept -> kept.name().endsWith(".json"));
    }

    /** Otherwise nothing would show that the release wrote them. */
    @ParameterizedTest
    @MethodSource("releases")
    void theFilesBelongToAListedRelease(Path release) throws IOException {
        String version = release.getFileName().toString().substring("release-".length());
        assertTrue(Files.readString(Path.of("..", ".ci", "releases")).contains("\n" + version + " "), version);
    }

    @ParameterizedTest
    @MethodSource("files")
    void theCommandStillGivesTheFile(Kept kept, @TempDir Path folder) throws IOException {
        Path file = folder.resolve(kept.name());
        Result.of(kept.command, "-o", file).ok();
        if (kept.isCheck() && kept.name().contains(".json")) {
            JsonNode old = values(kept.text());
            JsonNode fresh = values(Files.readString(file));
            dropNewKeys(old, fresh);
            assertEquals(old.toPrettyString(), fresh.toPrettyString());
        } else {
            assertEquals(kept.text(), Files.readString(file));
        }
    }

    @ParameterizedTest
    @MethodSource("filesOfPolynomials")
    void checkReadsThePolynomialsThatWereWritten(Kept kept) throws IOException {
        String selection = kept.command.replaceAll(" (-O|--notation) \\S+", "");
        List<String> written = decimals(Result.of(selection + " -f jsonl").ok());
        Matcher base = Pattern.compile(" --base-modulus \\S+").matcher(kept.command);
        String check = "check " + kept.command.split(" ", 3)[1] + (base.find() ? base.group() : "");
        Result read = Result.of(check + " --effort 0 -f jsonl --input", kept.file);
        assertTrue(written.size() > 0);
        assertEquals(written, decimals(read.ok()));
    }

    @ParameterizedTest
    @MethodSource("documents")
    void theSchemaStillAcceptsTheDocument(Kept kept) throws IOException {
        JsonNode document = Result.parse(kept.text());
        String kind = document.get("schema").textValue().split("/", -1)[1];
        try (InputStream schema =
                getClass().getResourceAsStream("/io/gfsieve/output/json/" + kind + "-1.schema.json")) {
            assertEquals(
                    List.of(),
                    SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_2020_12)
                            .getSchema(schema)
                            .validate(document));
        }
    }

    private static List<String> decimals(String jsonLines) throws IOException {
        List<String> decimals = new ArrayList<>();
        values(jsonLines).forEach(entry -> decimals.add(entry.get("decimal").textValue()));
        return decimals;
    }

    /** An array of the one value in JSON, or of the many in JSON Lines. */
    private static JsonNode values(String text) throws IOException {
        ObjectMapper mapper = new ObjectMapper();
        return mapper.createArrayNode()
                .addAll(mapper.readerFor(JsonNode.class)
                        .<JsonNode>readValues(text)
                        .readAll());
    }

    private static void dropNewKeys(JsonNode old, JsonNode fresh) {
        if (fresh instanceof ObjectNode object) {
            List<String> keys = new ArrayList<>();
            old.fieldNames().forEachRemaining(keys::add);
            object.retain(keys);
            keys.forEach(key -> dropNewKeys(old.get(key), fresh.path(key)));
        } else if (fresh.isArray()) {
            for (int i = 0; i < fresh.size(); i++) {
                dropNewKeys(old.path(i), fresh.get(i));
            }
        }
    }
}
