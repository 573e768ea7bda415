package io.gfsieve.spi;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.gfsieve.Field;
import io.gfsieve.Polynomial;
import io.gfsieve.testing.PluginBuilding;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class FormatsTest extends PluginBuilding {
    private Path unpacked(String name, Map<String, byte[]> files) throws IOException {
        Path classes = folder.resolve("plugins").resolve(name);
        for (Map.Entry<String, byte[]> file : files.entrySet()) {
            Files.createDirectories(classes.resolve(file.getKey()).getParent());
            Files.write(classes.resolve(file.getKey()), file.getValue());
        }
        return classes.toRealPath();
    }

    private static Formats discover(Path... plugins) {
        return Formats.discover(List.of(plugins));
    }

    /** What a format writes for the polynomial 11. */
    private static String written(Format format) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        Field field = Field.of(2);
        format.openListing(Listing.of(field, 3, 3, "irreducible"), Output.to(out))
                .write(Polynomial.of(field, 11));
        return out.toString(UTF_8);
    }

    private static void assertHas(Object text, Object... pieces) {
        for (Object piece : pieces) {
            assertTrue(text.toString().contains(piece.toString()), () -> "no '" + piece + "' in: " + text);
        }
    }

    private static String refusal(Formats formats, String name) {
        return assertThrows(IllegalArgumentException.class, () -> formats.named(name))
                .getMessage();
    }

    @Test
    void aNamedJarSeesTheLibrariesBesideItAndNothingElseThere() throws IOException {
        Map<String, byte[]> files = compile(Map.of(
                "Near", "public class Near { static String text() { return \"near\"; } }",
                "Far", "public class Far { static String text() { return \"far\"; } }",
                "Plugin", format("both", "", "return f -> output.print(Near.text() + Far.text());")));
        jar("near.jar", Map.of("Near.class", files.get("Near.class")));
        jar("lib/far.jar", Map.of("Far.class", files.get("Far.class")));
        Map<String, byte[]> plugin =
                Map.of("Plugin.class", files.get("Plugin.class"), SERVICES, "Plugin".getBytes(UTF_8));
        jar("rival.jar", plugin);
        Files.writeString(folder.resolve("plugins/corrupt.jar"), "not a zip");
        Formats formats = discover(jar("both.jar", plugin));
        assertEquals("nearfar", written(formats.named("both")));
        assertEquals(List.of(), formats.warnings());
    }

    @Test
    void theExactNameComesFirst() throws IOException {
        Path upper = jar("upper.jar", plugin("CSV", "", PLAIN));
        Path lower = jar("lower.jar", plugin("csv", "", "return f -> output.print(\"lower\");"));
        Formats formats = discover(upper, lower);
        assertEquals("11!\n", written(formats.named("CSV")));
        assertEquals("lower", written(formats.named("csv")));
        assertHas(refusal(formats, "Csv"), upper, lower);
    }

    @Test
    void aFolderOfClassesIsAPluginUnlessItsJarIsThere() throws IOException {
        Map<String, byte[]> files = plugin("bang", "", PLAIN);
        Path classes = unpacked("classes", files);
        for (Path path : List.of(classes, classes.getParent())) {
            Formats formats = discover(path);
            assertEquals("11!\n", written(formats.named("bang")));
            assertEquals(List.of(), formats.warnings());
        }
        Path jar = jar("bang.jar", files);
        Formats both = discover(classes.getParent());
        assertEquals(jar.toString(), both.source(both.named("bang")));
        assertEquals(List.of(), both.warnings());
    }

    @Test
    void pluginsAreFoundOneFolderDownAndNoDeeper() throws IOException {
        Path classes = unpacked("a/classes", plugin("deep", "", PLAIN));
        assertEquals("11!\n", written(discover(classes.getParent()).named("deep")));
        assertHas(refusal(discover(folder.resolve("plugins")), "deep"), "unknown format");
    }

    @Test
    void aMissingOrMisnamedServicesFileIsExplained() throws IOException {
        Map<String, byte[]> files = plugin("bang", "", PLAIN);
        Path good = jar("good.jar", files);
        byte[] services = files.remove(SERVICES);
        for (Path path : List.of(unpacked("classes", files), jar("bare.jar", files))) {
            Formats formats = discover(path);
            assertHas(formats.warnings(), path, "no " + SERVICES);
            assertHas(refusal(formats, "bang"), "unknown format");
        }
        files.put("META-INF/services/io.gfsieve.spi.format", services);
        jar("misnamed.jar", files);
        Formats formats = discover(good.getParent());
        assertHas(formats.warnings(), "misnamed.jar", "rename its META-INF/services/io.gfsieve.spi.format");
        assertEquals("11!\n", written(formats.named("bang")));
    }

    @Test
    void eachBrokenJarIsNamedAndTheOthersStillWork() throws IOException {
        Map<String, byte[]> future = plugin("future", "", PLAIN);
        future.get("Plugin.class")[7] = 120;
        Object[] broken = {
            jar("future.jar", future),
            jar("missing.jar", Map.of(SERVICES, "NoSuchClass".getBytes(UTF_8))),
            jar(
                    "throws.jar",
                    plugin("throws", "public Plugin() { throw new IllegalStateException(\"no licence\"); }", PLAIN)),
            jar("unnamed.jar", plugin("", "", PLAIN)),
            Files.writeString(folder.resolve("plugins/corrupt.jar"), "not a zip")
        };
        Formats formats = discover(jar("good.jar", plugin("good", "", PLAIN)).getParent());
        assertHas(formats.warnings(), broken);
        assertHas(formats.warnings(), "no licence");
        assertEquals("11!\n", written(formats.named("good")));
        assertEquals(
                broken.length, String.join("\n", formats.warnings()).lines().count(), formats.warnings()::toString);
    }
}
