package io.gfsieve.testing;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;

/** The base of tests that build plugins from source, in a temporary folder. */
public abstract class PluginBuilding {
    protected static final String SERVICES = "META-INF/services/io.gfsieve.spi.Format";

    /** A body for {@code openListing} that writes each decimal equivalent and an exclamation mark. */
    protected static final String PLAIN = "return f -> output.print(f.decimal() + \"!\\n\");";

    @TempDir
    protected Path folder;

    /** Compiles classes against the tests' class path, and returns their files by name. */
    protected Map<String, byte[]> compile(Map<String, String> sources) throws IOException {
        Path work = Files.createTempDirectory(folder, "work");
        Javac.compile(work, System.getProperty("java.class.path"), sources);
        Map<String, byte[]> files = new HashMap<>();
        try (Stream<Path> all = Files.walk(work)) {
            for (Path file :
                    all.filter(path -> path.toString().endsWith(".class")).toList()) {
                files.put(work.relativize(file).toString(), Files.readAllBytes(file));
            }
        }
        return files;
    }

    /** The source of a format called Plugin, with some more members and the body of its {@code openListing}. */
    protected static String format(String name, String members, String open) {
        return """
                import io.gfsieve.spi.*;
                public class Plugin implements Format {
                    %s
                    public String name() { return "%s"; }
                    public String description() { return "a test"; }
                    public ListingWriter openListing(Listing listing, Output output) throws java.io.IOException { %s }
                }""".formatted(members, name, open);
    }

    /** The files of such a format, with its services file. */
    protected Map<String, byte[]> plugin(String name, String members, String open) throws IOException {
        Map<String, byte[]> files = compile(Map.of("Plugin", format(name, members, open)));
        files.put(SERVICES, "Plugin\n".getBytes(UTF_8));
        return files;
    }

    /** Writes a jar into the subfolder "plugins". */
    protected Path jar(String name, Map<String, byte[]> files) throws IOException {
        Path jar = folder.resolve("plugins").resolve(name);
        Files.createDirectories(jar.getParent());
        try (JarOutputStream out = new JarOutputStream(Files.newOutputStream(jar))) {
            for (Map.Entry<String, byte[]> file : files.entrySet()) {
                out.putNextEntry(new JarEntry(file.getKey()));
                out.write(file.getValue());
            }
        }
        return jar.toRealPath();
    }
}
