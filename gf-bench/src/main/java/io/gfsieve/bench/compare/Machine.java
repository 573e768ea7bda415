package io.gfsieve.bench.compare;

import io.gfsieve.bench.Processes;
import java.util.Map;

/** Says what the figures were measured on. Like the peers' build, it expects Debian or a relative. */
final class Machine {
    private static final String PREFIX = System.getenv().getOrDefault("GFSIEVE_PEERS", "");

    private Machine() {}

    static String description() {
        String processor = Processes.output("sed -n 's/^model name[^:]*: //p' /proc/cpuinfo | sort -u");
        String vectors = Processes.output("grep -ow -E 'avx2|avx512f' /proc/cpuinfo | sort -u | tail -1 || true");
        return "Measured on %d cores of %s%s, with %s and Java %s.%n"
                        .formatted(
                                Runtime.getRuntime().availableProcessors(),
                                processor.replaceAll("\\((R|TM)\\)", ""),
                                Map.of("avx2", " (AVX2)", "avx512f", " (AVX-512)")
                                        .getOrDefault(vectors, ""),
                                Processes.output(". /etc/os-release && echo \"$NAME $VERSION_ID\""),
                                System.getProperty("java.version"))
                + "The peers are NTL %s and FLINT %s, %s; and PARI/GP %s, Rings %s and primesieve %s.%n"
                        .formatted(
                                macro("NTL/version.h", "NTL_VERSION"),
                                macro("flint/flint.h", "FLINT_VERSION"),
                                PREFIX.isEmpty()
                                        ? "as Debian builds them"
                                        : "built apart from Debian's" + instructions(),
                                Processes.output("gp --version-short"),
                                Processes.output(
                                        "unzip -p gf-bench/target/dependency/rings.jar '*/pom.properties' | sed -n 's/^version=//p'"),
                                Processes.output("primesieve --version | grep -om1 -E '[0-9]+\\.[0-9]+'"));
    }

    /** What a build's own headers say that it uses. */
    private static String instructions() {
        return " (NTL %s carry-less products, FLINT %s its vectorised transforms)"
                .formatted(with("NTL/ctools.h", "NTL_HAVE_PCLMUL"), with("flint/flint.h", "FLINT_HAVE_FFT_SMALL"));
    }

    private static String with(String header, String name) {
        return macro(header, name).equals(name) ? "without" : "with";
    }

    private static String macro(String header, String name) {
        String include = PREFIX.isEmpty() ? "" : " -I" + Processes.quoted(PREFIX + "/include");
        String line = Processes.output("printf '#include <" + header + ">\\n= " + name + "\\n' | g++" + include
                + " -march=native -E -P -x c++ - | tail -1");
        return line.replaceAll("[\"= ]", "");
    }
}
