package io.gfsieve.sieve.internal.query;

import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.slf4j.spi.SLF4JServiceProvider;

/** The module's log. SLF4J prints warnings if it is started without a provider, so then it is not started. */
public final class Log {
    /** The provider that logs nothing. */
    public static final String SILENT = "org.slf4j.helpers.NOP_FallbackServiceProvider";

    private static final @Nullable Logger LOGGER = hasProvider() ? LoggerFactory.getLogger("io.gfsieve.sieve") : null;

    private Log() {}

    private static boolean hasProvider() {
        String named = System.getProperty("slf4j.provider");
        if (named != null) {
            return !named.equals(SILENT);
        }
        try {
            return ServiceLoader.load(SLF4JServiceProvider.class, LoggerFactory.class.getClassLoader()).stream()
                    .findAny()
                    .isPresent();
        } catch (LinkageError | ServiceConfigurationError e) {
            // SLF4J 1 finds its provider in another way, and a broken provider is for SLF4J to report.
            return true;
        }
    }

    public static void debug(String format, Object... values) {
        if (LOGGER != null) {
            LOGGER.debug(format, values);
        }
    }

    public static void warn(String message) {
        if (LOGGER != null) {
            LOGGER.warn(message);
        }
    }
}
