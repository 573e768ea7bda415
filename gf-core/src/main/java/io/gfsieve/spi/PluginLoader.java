package io.gfsieve.spi;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** Loads one plugin apart from the application: only gfsieve's API packages are shared. */
final class PluginLoader extends URLClassLoader {
    private static final Set<String> SHARED = Set.of("io.gfsieve", "io.gfsieve.spi", "io.gfsieve.sieve");

    PluginLoader(Path jar, List<Path> libraries) {
        super(
                Stream.concat(Stream.of(jar), libraries.stream())
                        .map(PluginLoader::url)
                        .toArray(URL[]::new),
                ClassLoader.getPlatformClassLoader());
    }

    @Override
    protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
        if (SHARED.contains(name.substring(0, Math.max(0, name.lastIndexOf('.'))))) {
            return Class.forName(name, false, Format.class.getClassLoader());
        }
        synchronized (getClassLoadingLock(name)) {
            Class<?> loaded = findLoadedClass(name);
            if (loaded != null) {
                return loaded;
            }
            // Its own jars come first: on the module path, even the platform's loader can see the application's
            // Jackson.
            boolean own = !name.startsWith("java.") && findResource(name.replace('.', '/') + ".class") != null;
            return own ? findClass(name) : super.loadClass(name, resolve);
        }
    }

    private static URL url(Path jar) {
        try {
            return jar.toUri().toURL();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
