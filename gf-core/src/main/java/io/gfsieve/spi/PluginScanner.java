package io.gfsieve.spi;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.jar.JarFile;
import java.util.stream.Stream;

/** Finds the plugin jars under some paths, and gives each a class loader of its own. */
final class PluginScanner {
    private static final String SERVICES = "META-INF/services/" + Format.class.getName();

    private final Consumer<String> warnings;
    private final Map<Path, ClassLoader> plugins = new LinkedHashMap<>();
    private final Set<Path> seen = new HashSet<>();

    PluginScanner(Consumer<String> warnings) {
        this.warnings = warnings;
    }

    Map<Path, ClassLoader> scan(List<Path> paths) {
        for (Path path : paths) {
            if (!Files.exists(path)) {
                throw new IllegalArgumentException("the plugin path " + path + " does not exist");
            }
            if (Files.isDirectory(path)) {
                List<Path> children = children(path);
                group(children);
                children.stream().filter(Files::isDirectory).forEach(this::subfolder);
            } else if (isJar(path)) {
                group(List.of(path));
            } else {
                warnings.accept("skipped " + path + ": it is neither a jar nor a folder");
            }
        }
        return plugins;
    }

    private void subfolder(Path folder) {
        if (!folder.endsWith("lib")) {
            group(children(folder));
        }
    }

    /** Loads the plugins among some files of one folder. The other jars there and in its {@code lib} are libraries. */
    private void group(List<Path> files) {
        List<Path> providers = new ArrayList<>();
        List<Path> libraries = new ArrayList<>();
        for (Path file : files) {
            if (file.endsWith("lib") && Files.isDirectory(file)) {
                children(file).stream().filter(PluginScanner::isJar).forEach(jar -> sort(jar, providers, libraries));
            } else if (isJar(file)) {
                sort(file, providers, libraries);
            }
        }
        if (providers.isEmpty()) {
            libraries.forEach(jar -> warnings.accept("skipped " + jar + ": it has no " + SERVICES));
        }
        for (Path provider : providers) {
            if (seen.add(provider)) {
                plugins.put(provider, new PluginLoader(provider, libraries));
            }
        }
    }

    private void sort(Path jar, List<Path> providers, List<Path> libraries) {
        try (JarFile file = new JarFile(jar.toFile())) {
            (file.getEntry(SERVICES) == null ? libraries : providers).add(jar.toRealPath());
        } catch (IOException e) {
            warnings.accept("skipped " + jar + ": it is not a readable jar (" + e.getMessage() + ")");
        }
    }

    private static boolean isJar(Path file) {
        return file.toString().toLowerCase(Locale.ROOT).endsWith(".jar") && !Files.isDirectory(file);
    }

    private List<Path> children(Path folder) {
        try (Stream<Path> children = Files.list(folder)) {
            return children.sorted().toList();
        } catch (IOException | UncheckedIOException e) {
            warnings.accept("skipped " + folder + ": it cannot be read (" + e.getMessage() + ")");
            return List.of();
        }
    }
}
