package io.gfsieve.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.core.Version;
import io.gfsieve.testing.PluginBuilding;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Plugins through the command. How they are found is tested with {@code Formats}, in gf-core. */
class PluginTest extends PluginBuilding {
    @Test
    void aPluginFindsItsOwnServicesWheneverItIsCalled() throws IOException {
        String members = """
                public static class Helper implements Runnable { public void run() {} }
                static String found() {
                    return java.util.ServiceLoader.load(Runnable.class).findFirst().isPresent() ? "found" : "lost";
                }
                static final String LOADED = found();
                final String constructed = found();
                public java.util.List<String> extensions() { return java.util.List.of(found()); }""";
        Map<String, byte[]> files = plugin("own", members, "return f -> output.print(LOADED + constructed + found());");
        files.put("META-INF/services/java.lang.Runnable", "Plugin$Helper".getBytes(UTF_8));
        Path jar = jar("own.jar", files);
        ClassLoader before = Thread.currentThread().getContextClassLoader();
        Path file = folder.resolve("list.found");
        Result.of("find 2 3 --plugins", jar, "-o", file).ok();
        assertEquals("foundfoundfound", Files.readString(file));
        assertTrue(Result.of("formats --plugins", jar).ok().contains("  extensions  .found\n"));
        assertEquals(before, Thread.currentThread().getContextClassLoader());
    }

    @Test
    void namesAndExtensionsMayBeSpeltLoosely() throws IOException {
        String extensions =
                "public java.util.List<String> extensions() { return java.util.List.of(\".yaml\", \"*.YML\"); }";
        Path jar = jar("yaml.jar", plugin("Yaml", extensions, PLAIN));
        for (String name : List.of("a.yaml", "a.yml", "b.YAML")) {
            Result.of("find 2 3 --plugins", jar, "-o", folder.resolve(name)).ok();
            assertEquals("11!\n", Files.readString(folder.resolve(name)));
        }
        assertTrue(Result.of("formats --plugins", jar).ok().contains("  extensions  .yaml, .YML\n"));
        assertEquals("11!", Result.of("find 2 3 -f yaml --plugins", jar).line());
        assertEquals("decimal\n11\n", Result.of("find 2 3 -f CSV").ok());
    }

    @Test
    void aJarIsFoundAloneOrInAFolderAndOnlyOnce() throws IOException {
        Path jar = jar("bang.jar", plugin("bang", "", PLAIN));
        Result result = Result.of("list 2 3 -f bang --plugins", jar, "--plugins", jar.getParent());
        assertEquals("11!\n13!\n", result.ok() + result.err());
        assertTrue(Result.of("formats --plugins", jar)
                .ok()
                .startsWith("bang: a test\n  writes      list, find\n  source      " + jar));
        Result.of("check 2 7 -f bang --plugins", jar).says(2, "cannot write");
    }

    @Test
    void aPluginGetsItsOwnVersionOfJackson() throws IOException {
        String jackson =
                "package com.fasterxml.jackson.core; public class Version { public static String own() { return \"mine\"; } }";
        String open = "return f -> output.print(" + Version.class.getName() + ".own());";
        Map<String, byte[]> files = compile(Map.of("Version", jackson, "Plugin", format("own", "", open)));
        jar("own/plugin.jar", Map.of("Plugin.class", files.remove("Plugin.class"), SERVICES, "Plugin".getBytes(UTF_8)));
        Path own = jar("own/jackson-core.jar", files).getParent();
        assertEquals("mine", Result.of("find 2 3 -f own --plugins", own).ok());
        assertEquals(
                "mine",
                Result.of("find 2 3 -f own --plugins", own.resolve("plugin.jar"))
                        .ok());
        assertEquals(
                "mine", Result.of("find 2 3 -f own --plugins", own.getParent()).ok());
        assertEquals(
                1,
                Result.of("find 2 3 -f json --plugins", own).json().get("count").intValue());
    }

    @Test
    void aBrokenJarIsAWarning() throws IOException {
        Path broken = jar("missing.jar", Map.of(SERVICES, "NoSuchClass".getBytes(UTF_8)));
        Result result = Result.of("find 2 3 --plugins", broken).says(0, "warning", broken);
        assertEquals("11", result.line());
        assertEquals(1, result.err().lines().count(), result.err());
        Result.of("find 2 3 -f missing --plugins", broken).says(2, broken, "unknown format");
    }

    @Test
    void aDuplicateNameSelectsNeither() throws IOException {
        Path jar = jar("csv.jar", plugin("csv", "", PLAIN));
        Result.of("list 2 3 -f csv --plugins", jar).says(2, jar, "gf-output-text");
        assertEquals(
                "11",
                Result.of("find 2 3 --plugins", jar).says(0, "warning", "'csv'").line());
    }

    @Test
    void aRefusalIsBadInputOnlyBeforeAnyOutput() throws IOException {
        String refuse = "throw new IllegalArgumentException(\"too big\");";
        Result.of("list 2 3 -f early --plugins", jar("early.jar", plugin("early", "", refuse)))
                .says(2, "too big", "early.jar");
        Result.of("list 2 3 -f late --plugins", jar("late.jar", plugin("late", "", "output.print(\"x\");" + refuse)))
                .says(3, "too big", "late.jar");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "IllegalArgumentException",
                "java.io.IOException",
                "NoClassDefFoundError",
                "Error",
                "java.util.concurrent.CancellationException"
            })
    void aFormatThatThrowsMidwayIsNamedAndLeavesNoPartialFile(String thrown) throws IOException {
        String open = "return f -> { output.print(\"line\\n\"); if (++seen > 40000) { throw new " + thrown
                + "(\"tired\"); } };";
        Path jar = jar("tired.jar", plugin("tired", "int seen;", open));
        Path file =
                Files.writeString(Files.createDirectory(folder.resolve("out")).resolve("list"), "old");
        Result.of("list 2 20 -f tired --plugins", jar, "-o", file).says(3, "the format tired", jar);
        assertEquals("old", Files.readString(file));
        assertEquals(1, file.getParent().toFile().list().length);
    }
}
