package io.gfsieve.spi;

import java.net.URISyntaxException;
import java.nio.file.Path;
import java.security.CodeSource;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * The formats that can be found, and where each came from. One that fails to load becomes a {@linkplain #warnings()
 * warning} and leaves the others usable.
 */
public final class Formats {
    private static final Pattern NAME = Pattern.compile("[A-Za-z0-9][A-Za-z0-9._-]*");

    /** A loader that fails this often is failing on the same thing, and would never end. */
    private static final int MAX_FAILURES = 20;

    /** A format, with what it said selects it when it was loaded. */
    private record Loaded(Format format, String name, List<String> extensions) {}

    private final List<Loaded> formats = new ArrayList<>();
    private final List<String> warnings = new ArrayList<>();

    private Formats() {}

    /** The formats on the class path and the module path. */
    public static Formats discover() {
        return discover(List.of());
    }

    /**
     * The formats on the class path and the module path, and those of some plugins. A plugin sees the JDK, gfsieve's
     * API, and the jars in its folder that are not plugins themselves; so it can bring its own version of any library.
     *
     * @param plugins jars, folders of classes, or folders that hold those or subfolders of jars
     * @throws IllegalArgumentException if a path does not exist
     */
    public static Formats discover(List<Path> plugins) {
        Formats found = new Formats();
        ClassLoader context = Thread.currentThread().getContextClassLoader();
        found.load(context == null ? Format.class.getClassLoader() : context, "the class path");
        if (!plugins.isEmpty()) {
            new PluginScanner(found.warnings::add).scan(plugins).forEach((jar, loader) -> found.load(loader, jar));
        }
        // Comparator.comparing would make a class at run time, which a class-data archive cannot spare.
        found.formats.sort((one, other) -> one.name().compareTo(other.name()));
        for (int i = 1; i < found.formats.size(); i++) {
            String name = found.formats.get(i).name();
            if (name.equals(found.formats.get(i - 1).name())) {
                found.warnings.add(found.clash("the format name '" + name + "'", found.formats.subList(i - 1, i + 1)));
            }
        }
        return found;
    }

    /** A plugin's own libraries look for their services through the thread's context loader. */
    private void load(ClassLoader loader, Object source) {
        Thread thread = Thread.currentThread();
        ClassLoader outer = thread.getContextClassLoader();
        thread.setContextClassLoader(loader);
        try {
            construct(loader, source);
        } finally {
            thread.setContextClassLoader(outer);
        }
    }

    private void construct(ClassLoader loader, Object source) {
        Iterator<Format> providers = ServiceLoader.load(Format.class, loader).iterator();
        for (int failures = 0; failures < MAX_FAILURES; ) {
            try {
                if (!providers.hasNext()) {
                    return;
                }
                formats.add(validated(providers.next()));
            } catch (ServiceConfigurationError | LinkageError | RuntimeException e) {
                failures++;
                warnings.add(
                        "skipped a format in " + source + ": " + e + (e.getCause() == null ? "" : ": " + e.getCause()));
            }
        }
    }

    /** Calls each descriptive method now, so that one which throws is blamed on its jar. */
    private static Loaded validated(Format format) {
        Objects.requireNonNull(format.description(), "its description is null");

        format.options().keySet().forEach(Objects::requireNonNull);
        if (!NAME.matcher(format.name()).matches()) {
            throw new IllegalArgumentException("'" + format.name() + "' is not a valid format name");
        }
        List<String> extensions = new ArrayList<>();
        for (String extension : format.extensions()) {
            extensions.add(withoutDot(extension));
        }
        return new Loaded(format, format.name(), extensions);
    }

    /** Reads {@code .yaml} and {@code *.yaml} as {@code yaml}. */
    private static String withoutDot(String extension) {
        return extension.substring(extension.startsWith("*.") ? 2 : extension.startsWith(".") ? 1 : 0);
    }

    /** Every format that loaded, by name. Formats that share a name are all here. */
    public List<Format> all() {
        return formats.stream().map(Loaded::format).toList();
    }

    /**
     * The format of this name; if there is none, the one whose name differs only in letter case.
     *
     * @throws IllegalArgumentException if there is none, or more than one
     */
    public Format named(String name) {
        String what = "the format name '" + name + "'";
        return only(what, format -> format.name().equals(name))
                .or(() -> only(what, format -> format.name().equalsIgnoreCase(name)))
                .orElseThrow(() -> new IllegalArgumentException("unknown format '" + name + "'; the formats are "
                        + formats.stream().map(Loaded::name).distinct().collect(Collectors.joining(", "))));
    }

    /**
     * The format that claims a file extension, in any letter case, and with or without its dot.
     *
     * @throws IllegalArgumentException if more than one does
     */
    public Optional<Format> forExtension(String extension) {
        String bare = withoutDot(extension);
        return only(
                "the extension ." + bare, format -> format.extensions().stream().anyMatch(bare::equalsIgnoreCase));
    }

    /** The jar or folder from which a format was loaded. */
    public String source(Format format) {
        CodeSource code = format.getClass().getProtectionDomain().getCodeSource();
        if (code == null || code.getLocation() == null) {
            return format.getClass().getName();
        }
        try {
            return Path.of(code.getLocation().toURI()).toString();
        } catch (URISyntaxException | RuntimeException e) {
            return code.getLocation().toString();
        }
    }

    /** What went wrong in loading, a line each. Show them to the user. */
    public List<String> warnings() {
        return List.copyOf(warnings);
    }

    private Optional<Format> only(String what, Predicate<Loaded> test) {
        List<Loaded> matches = new ArrayList<>(formats);
        matches.removeIf(test.negate());
        if (matches.size() > 1) {
            throw new IllegalArgumentException(clash(what, matches));
        }
        return matches.isEmpty() ? Optional.empty() : Optional.of(matches.get(0).format());
    }

    private String clash(String what, List<Loaded> claimants) {
        return what + " is claimed by "
                + claimants.stream().map(claimant -> source(claimant.format())).collect(Collectors.joining(" and "))
                + ", so it selects neither";
    }
}
