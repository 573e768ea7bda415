package io.gfsieve.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import io.gfsieve.testing.Javac;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import java.util.Map;
import java.util.spi.ToolProvider;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The Unix launcher under dash with the system's tools, and under BusyBox with no tools but its own. */
@Execution(ExecutionMode.CONCURRENT)
@Timeout(value = 300, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
@Tag("long")
class LauncherIT {
    private static final Path APPLETS = Shell.INSTALLATION.resolveSibling("busybox");
    private static final String OWN_INSTALLATION = "export GFSIEVE_HOME=$PWD/home XDG_CACHE_HOME=$PWD/cache; ";
    private static final String ARCHIVE = "\"$(find cache -name classes.jsa)\"";
    private static final String UNTIL_ARCHIVED =
            "until [ -s " + ARCHIVE + " ] && [ -z \"$(find cache -name 'classes.jsa.*')\" ]; do sleep 0.05; done";

    @TempDir
    Path folder;

    @BeforeAll
    static void linkBusyBoxsTools() throws IOException, InterruptedException {
        new Shell(Files.createDirectories(APPLETS))
                .run("! command -v busybox || busybox --install -s .")
                .ok();
    }

    /** Runs a script in which {@code launch} is the launcher of GFSIEVE_HOME under that shell. */
    private Result under(String shell, String script) throws IOException, InterruptedException {
        String start = shell.equals("dash") ? "dash" : "PATH='" + APPLETS + "' '" + APPLETS + "/sh'";
        Result result = new Shell(folder)
                .run("command -v " + shell + " >/dev/null || exit 77; launch() { " + start
                        + " \"$GFSIEVE_HOME/bin/gfsieve\" \"$@\"; }; " + script);
        assumeTrue(result.code() != 77, shell + " is not installed");
        return result;
    }

    /** The real launcher over a program that prints a word. As with two builds of ours, only the jar's bytes differ. */
    private void install(String word) throws IOException {
        Path classes = Files.createTempDirectory(folder, "classes");
        String program = "package io.gfsieve.cli; class %s { public static void main(String[] args) { %s; } }";
        Javac.compile(
                classes,
                "",
                Map.of(
                        "Main", program.formatted("Main", "System.out.println(\"" + word + "\")"),
                        "Rehearsal", program.formatted("Rehearsal", "Main.main(args)")));
        Path jar = Files.createDirectories(folder.resolve("home/lib")).resolve("program.jar");
        Path packed = classes.resolve("packed.jar");
        String[] pack = {"-cf0", packed.toString(), "-C", classes.toString(), "io"};
        assertEquals(0, ToolProvider.findFirst("jar").orElseThrow().run(System.out, System.err, pack));
        Files.setLastModifiedTime(
                Files.write(jar, Files.readAllBytes(packed)), FileTime.fromMillis(1_000_000_000_000L));
        Path launcher = Files.createDirectories(folder.resolve("home/bin")).resolve("gfsieve");
        Files.write(launcher, Files.readAllBytes(Shell.INSTALLATION.resolve("bin/gfsieve")));
    }

    /** Runs it, waits for the archive, and runs it again to see the program come from there. */
    private void printsBeforeAndFromTheArchive(String shell, String word) throws IOException, InterruptedException {
        Result result = under(
                shell,
                OWN_INSTALLATION + "launch && { " + UNTIL_ARCHIVED + "; }"
                        + " && JAVA_OPTS=-Xlog:class+load:file=loaded::filecount=0 launch"
                        + " && grep -c 'cli.Main source: shared objects file' loaded");
        assertEquals(List.of(word, word, "1"), result.lines());
        assertEquals("", result.err());
    }

    @ParameterizedTest
    @ValueSource(strings = {"dash", "busybox"})
    void anUpgradeRunsTheNewCode(String shell) throws Exception {
        install("old");
        printsBeforeAndFromTheArchive(shell, "old");
        install("new");
        printsBeforeAndFromTheArchive(shell, "new");
    }

    @ParameterizedTest
    @ValueSource(strings = {"dash", "busybox"})
    void aDamagedArchiveIsMadeAgain(String shell) throws Exception {
        survives(shell, "dd if=/dev/zero of=\"$archive\" bs=4096 seek=1 count=200 conv=notrunc");
    }

    @ParameterizedTest
    @CsvSource({
        "dash, truncate -s 100000 \"$archive\"",
        "busybox, echo rubbish > \"$archive\"",
        "dash, rm \"$archive\"",
        "busybox, : > \"${archive%/*}/fingerprint\"",
        // Java itself would refuse the archive for this, and every start would be slow.
        "dash, touch -d 1999-01-01 home/lib/program.jar"
    })
    void otherAccidentsAreMendedToo(String shell, String accident) throws Exception {
        survives(shell, accident);
    }

    private void survives(String shell, String accident) throws IOException, InterruptedException {
        install("well");
        printsBeforeAndFromTheArchive(shell, "well");
        under(shell, "archive=" + ARCHIVE + "; chmod u+w \"$archive\"; " + accident)
                .ok();
        printsBeforeAndFromTheArchive(shell, "well");
    }

    @ParameterizedTest
    @CsvSource({
        "dash, LC_ALL=C",
        "dash, LANG=xx_YY.UTF-8",
        "dash, LANG=C.UTF-8 LC_TIME=xx_YY.UTF-8",
        "dash, LANG=C.UTF-8",
        "busybox, LC_CTYPE=UTF-8"
    })
    void argumentsAndPathsNeedNotBeAscii(String shell, String locale) throws Exception {
        // BusyBox's fingerprint differs, so it would renew the archive that the other tests share.
        String cache = shell.equals("busybox") ? "XDG_CACHE_HOME=/dev/null " : "";
        String card = under(
                        shell,
                        "unset LANG ${!LC_*}; file=$'\\xc3\\xa9.txt'; " + cache + locale
                                + " launch check 2 $'x\\xc2\\xb2+x+1' -o $file && cat $file && rm $file")
                .ok();
        assertTrue(card.startsWith("x^2 + x + 1 over GF(2)"), card);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "_JAVA_OPTIONS=-XX:+UseG1GC",
                "JAVA_TOOL_OPTIONS=$'-XX:+UseParallelGC\\n-Xss1m'",
                "JDK_JAVA_OPTIONS=@options"
            })
    void theUsersCollectorWins(String setting) throws Exception {
        assertEquals(
                "30",
                under("dash", "echo -XX:+UseG1GC >options; " + setting + " launch count 2 8")
                        .line());
    }

    @ParameterizedTest
    @ValueSource(strings = {"dash", "busybox"})
    void aJavaThatCannotStartIsAFailedRunAndNotAnEmptyAnswer(String shell) throws Exception {
        under(shell, "XDG_CACHE_HOME=$PWD/cache JAVA_OPTS=-XX:+NoSuchThing launch find 2 8")
                .says(3, "could not start with the options -XX:+NoSuchThing", "Unrecognized VM option");
        install("unreadable");
        Files.writeString(folder.resolve("home/lib/program.jar"), "not a jar");
        under(shell, OWN_INSTALLATION + "launch").says(3, "could not start");
    }

    @ParameterizedTest
    @ValueSource(strings = {"dash", "busybox"})
    void aJavaWithoutTheOptimisingCompilerRunsEveryTime(String shell) throws Exception {
        install("well");
        String refusing =
                java("case $* in *InlineSmallCode*) echo Unrecognized VM option InlineSmallCode >&2; exit 1 ;; esac");
        assertEquals(
                "well\nwell\n",
                under(shell, refusing + OWN_INSTALLATION + "launch; " + UNTIL_ARCHIVED + "; launch")
                        .ok());
    }

    @ParameterizedTest
    @CsvSource({"dash, HOME=/dev/null", "busybox, HOME=/proc", "dash, HOME=", "busybox, unset HOME;", "dash, HOME=$PWD"
    })
    void thatHoldsWhateverHomeIs(String shell, String home) throws Exception {
        under(shell, java("echo too old >&2; exit 1") + "unset XDG_CACHE_HOME; " + home + " launch find 2 8")
                .says(3, "too old", "could not start");
    }

    @ParameterizedTest
    @CsvSource({
        "dash, '', ulimit -v 200000",
        "busybox, '', ulimit -v 200000",
        "dash, JAVA_OPTS=@options, echo -XX:+NoSuchThing >options",
        "busybox, '', export JAVA_OPTS=-javaagent:missing.jar"
    })
    void aJavaThatStartedOnceIsTriedAgainWhenThingsChange(String shell, String setting, String change)
            throws Exception {
        install("well");
        Result result = under(
                shell,
                OWN_INSTALLATION + "echo -Xss1m >options; " + setting + " launch; " + UNTIL_ARCHIVED + "; " + change
                        + "; " + setting + " launch");
        assertEquals("well\n", result.says(3, "could not start").out());
    }

    /** Commands that make JAVA_HOME a Java which runs a line of script first, and logs its arguments in calls. */
    private String java(String first) throws IOException {
        Path java = Files.createDirectories(folder.resolve("jdk/bin")).resolve("java");
        Path real = Path.of(System.getProperty("java.home"), "bin", "java");
        Files.writeString(
                folder.resolve("script"),
                "#!/bin/sh\necho \"$*\" >>calls\n" + first + "\nexec '" + real + "' \"$@\"\n");
        // A file that this JVM has open for writing while it starts another process could not be run.
        return "cp script '" + java + "'; chmod +x '" + java + "'; export JAVA_HOME=$PWD/jdk; ";
    }

    /** The first dump leaves a part of an archive, and ends with or without the shell that started it. */
    @ParameterizedTest
    @CsvSource({
        "dash, kill -KILL $PPID $$",
        "busybox, kill -TERM $PPID $$",
        "dash, kill -TERM $$",
        "busybox, kill -KILL $$"
    })
    void anInterruptedBuildOfTheArchiveIsTriedAgain(String shell, String end) throws Exception {
        install("well");
        String java = java("case $1 in -Xshare:dump) [ -f builder ] || { echo part >\"${3#*=}\"; echo $PPID >builder; "
                + end + "; } ;; esac");
        under(
                        shell,
                        OWN_INSTALLATION + java
                                + "launch; until [ -s builder ] && ! grep -q '^State:.[^Z]' /proc/$(cat builder)/status;"
                                + " do sleep 0.05; done; launch; " + UNTIL_ARCHIVED)
                .ok();
        assertEquals(2, calls("-Xshare:dump"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"dash", "busybox"})
    void aJavaThatCannotMakeAnArchiveIsAskedOnce(String shell) throws Exception {
        install("well");
        String java = java("case $1 in -Xshare:dump) until [ -f go ]; do sleep 0.05; done; exit 1 ;; esac");
        Result result = under(
                shell,
                OWN_INSTALLATION + java
                        + "launch; launch; touch go; while [ -n \"$(find cache -name 'classes.jsa.*')\" ];"
                        + " do sleep 0.05; done; launch; launch; find cache -name 'classes.jsa.*'");
        assertEquals(List.of("well", "well", "well", "well"), result.lines());
        assertEquals(1, calls("DumpLoadedClassList"));
        assertEquals(2, calls("--dry-run"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"dash", "busybox"})
    void anOldClaimDoesNotCountThoughItsProcessLives(String shell) throws Exception {
        survives(
                shell,
                "rm \"$archive\"; echo " + ProcessHandle.current().pid()
                        + " >\"$archive.pid\"; touch -d 1999-01-01 \"$archive.pid\"");
    }

    private long calls(String argument) throws IOException {
        return Files.readAllLines(folder.resolve("calls")).stream()
                .filter(call -> call.contains(argument))
                .count();
    }

    @ParameterizedTest
    @ValueSource(strings = {"dash", "busybox"})
    void onlyTheArchivesOfWhatIsGoneAreRemoved(String shell) throws Exception {
        install("well");
        Result result = under(shell, OWN_INSTALLATION + """
                here=$(pwd -P); root=cache/gfsieve$here; java=$JAVA_HOME/bin/java
                keep() { mkdir -p "$1"; touch "$1"/{classes.jsa,classes.jsa.7.list,fingerprint,options}; }
                mkdir -p 'a b/lib/c/lib'
                keep "$root/a b/lib/c/lib$java"
                keep "$root/gone */lib$java"
                keep "$root/home/lib/no/such/bin/java"
                keep "$root/noted/lib$java"; touch "$root/noted/lib$java/notes"
                keep "outside/lib$java"; ln -s "$here/outside" "$root/link"
                keep "$root/line"$'\\n'"$here/outside/lib$java"
                launch
                until [ -s "$root/home/lib$java/fingerprint" ] && [ -z "$(find cache -name '*.pid')" ]; do sleep 0.05; done
                for kept in "$root/a b" "$root/noted" outside; do find "$kept" -type f | wc -l; done
                ls -d "$root/gone"* "$root/home/lib/no" | wc -l""");
        assertEquals(List.of("well", "4", "1", "4", "0"), result.lines());
    }

    @ParameterizedTest
    @ValueSource(strings = {"dash", "busybox"})
    void aRelativeJavaHomeDoesNotLeadOutOfTheCache(String shell) throws Exception {
        install("well");
        Result result = under(
                shell,
                OWN_INSTALLATION + java("") + "JAVA_HOME=jdk/../jdk launch; " + UNTIL_ARCHIVED + "; echo " + ARCHIVE);
        Path real = folder.toRealPath();
        assertEquals(
                List.of("well", "cache/gfsieve" + real + "/home/lib" + real + "/jdk/bin/java/classes.jsa"),
                result.lines());
    }

    @Test
    void aVerboseRunNeedsOnlyJavaBase() throws Exception {
        Result result = under("dash", "JAVA_OPTS=--limit-modules=java.base launch list 2 20 -v -f jsonl | wc -l");
        assertEquals("52377", result.line());
        assertTrue(result.err().matches("(gfsieve: \\d+ ms: .*\n)+"), result.err());
    }

    /** What cmd.exe does is not tested, only what gfsieve makes of its launcher's report. */
    @Test
    void aDroppedCaretIsRefused() throws Exception {
        under("dash", "GFSIEVE_TYPED='gfsieve count 2^3 4' launch count 23 4").says(2, "write \"2^3\"");
    }
}
