package io.gfsieve.spark;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.gfsieve.Counts;
import io.gfsieve.Field;
import io.gfsieve.sieve.Irreducibles;
import io.gfsieve.sieve.Leading;
import io.gfsieve.sieve.Method;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.apache.spark.TaskContext;
import org.apache.spark.api.java.function.MapFunction;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Encoders;
import org.apache.spark.sql.SparkSession;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** Two executor processes on the loopback address, which the test starts and stops. */
@Timeout(600)
class ClusterIT {

    private static SparkSession spark;

    @BeforeAll
    static void start() throws IOException {
        spark = LocalCluster.builder(2, 1).getOrCreate();
    }

    @AfterAll
    static void stop() {
        spark.stop();
    }

    private static List<ProcessHandle> executors() {
        return ProcessHandle.current()
                .children()
                .filter(child -> child.info().commandLine().orElse("").contains("CoarseGrainedExecutorBackend"))
                .toList();
    }

    @Test
    void aDatasetIsTheSingleMachineListInOrder() {
        SparkSieve.Recipe recipe =
                () -> Irreducibles.over(Field.of(9)).degrees(2, 5).primitive().reverse();
        Dataset<Long> decimals = SparkSieve.longs(spark, recipe, 7);
        assertEquals(recipe.query().longs().boxed().toList(), decimals.collectAsList());
        assertEquals(7, decimals.rdd().getNumPartitions());
        assertEquals(recipe.query().count().longValue(), SparkSieve.count(spark, recipe, 7));
    }

    /** The planted fault: the executors' window begins after the first polynomial. Each shard is right in itself. */
    @Test
    void aLongWindowThatLosesAPolynomialFailsItsCheck() {
        SparkSieve.Recipe window =
                () -> Irreducibles.over(2).degree(33).to((3L << 32) - 1).method(Method.SIEVE);
        assertEquals(window.query().method(Method.AUTO).count().longValue(), SparkSieve.count(spark, window, 4));
        SparkSieve.Recipe faulty = () -> TaskContext.get() == null
                ? window.query()
                : window.query().after(window.query().first().orElseThrow());
        Exception e = assertThrows(IllegalStateException.class, () -> SparkSieve.count(spark, faulty, 4));
        assertTrue(e.getMessage().contains("the count by top coefficients gives"), e.getMessage());
    }

    /** The example in docs/scaling.md. */
    @Test
    void sparkFiltersAndAggregates() {
        Dataset<Long> decimals =
                SparkSieve.longs(spark, () -> Irreducibles.over(Field.of(2)).degree(24), 8);
        long pentanomials = decimals.filter("bit_count(decimal) = 5").count();
        assertEquals(Irreducibles.over(Field.of(2)).degree(24).terms(5).count().longValue(), pentanomials);
    }

    @Test
    void decimalsPastLongsAreStrings() {
        SparkSieve.Recipe recipe =
                () -> Irreducibles.over(Field.of(2)).degree(127).terms(3);
        assertEquals(
                recipe.query().stream().map(f -> f.decimal().toString()).toList(),
                SparkSieve.strings(spark, recipe, 3).collectAsList());
        assertThrows(IllegalArgumentException.class, () -> SparkSieve.longs(spark, recipe, 3));
        assertThrows(
                IllegalArgumentException.class,
                () -> SparkSieve.strings(spark, () -> recipe.query().limit(1), 3));
        assertThrows(
                IllegalArgumentException.class,
                () -> SparkSieve.count(spark, () -> recipe.query().shard(1, 2), 3));
        assertThrows(
                IllegalArgumentException.class,
                () -> SparkSieve.count(spark, () -> recipe.query().skip(1), 3));
    }

    @Test
    void theListIsTheSameWhenAnExecutorIsKilledMidway(@TempDir Path folder) throws IOException {
        SparkSieve.Recipe recipe = () -> Irreducibles.over(Field.of(2)).degree(22);
        Path victim = folder.resolve("victim");
        String marker = victim.toString();
        // The executor that first comes to the middle of a middle shard dies there, as a lost machine would.
        long fatal =
                recipe.query().from((3 << 21) + (1 << 17)).longs().findFirst().orElseThrow();
        MapFunction<Long, Long> dieOnce = decimal -> {
            if (decimal == fatal && !Files.exists(Path.of(marker))) {
                Files.writeString(
                        Path.of(marker), Long.toString(ProcessHandle.current().pid()));
                Runtime.getRuntime().halt(137);
            }
            return decimal;
        };
        SparkSieve.count(spark, recipe, 8);
        List<Long> before = executors().stream().map(ProcessHandle::pid).toList();
        List<Long> listed = SparkSieve.longs(spark, recipe, 16)
                .map(dieOnce, Encoders.LONG())
                .collectAsList();
        assertEquals(2, before.size());
        assertTrue(before.contains(Long.parseLong(Files.readString(victim))));
        assertEquals(recipe.query().longs().boxed().toList(), listed);
    }

    @Test
    void sparkSubmitCountsAndWritesParquet(@TempDir Path folder) throws Exception {
        assertEquals("0 174336264", submit("count", "3", "20", "6"));
        String path = folder.resolve("out").toString();
        assertEquals("0 117648", submit("parquet", "7", "7", "4", path));
        assertEquals(
                Irreducibles.over(Field.of(7)).degree(7).longs().boxed().toList(),
                spark.read()
                        .parquet(path)
                        .orderBy("decimal")
                        .as(Encoders.LONG())
                        .collectAsList());
        assertEquals("2 ", submit("count", "6", "2", "1"));
    }

    @Test
    void longsHoldAllThatIsBelowTwoToThe63() {
        assertTrue(SparkSieve.fitsLong(() -> Irreducibles.over(Field.of(2)).degree(62)));
        assertFalse(SparkSieve.fitsLong(() -> Irreducibles.over(Field.of(2)).degree(63)));
        assertTrue(SparkSieve.fitsLong(() -> Irreducibles.over(Field.of(3)).degree(39)));
        SparkSieve.Recipe all = () -> Irreducibles.over(Field.of(3)).degree(39).leading(Leading.ALL);
        assertFalse(SparkSieve.fitsLong(all));
        assertTrue(SparkSieve.fitsLong(() -> all.query().to(Long.MAX_VALUE)));
    }

    @Test
    void submittingBeforeABuildSaysHowToBuild(@TempDir Path checkout) throws Exception {
        for (String file : List.of(".mvn/maven.config", "gf-spark/submit-locally")) {
            Files.createDirectories(checkout.resolve(file).getParent());
            Files.copy(Path.of("..", file), checkout.resolve(file));
        }
        Process process = new ProcessBuilder("sh", "gf-spark/submit-locally", "count", "2", "8", "1")
                .directory(checkout.toFile())
                .start();
        String said = new String(process.getErrorStream().readAllBytes(), UTF_8);
        assertEquals(3, process.waitFor());
        assertTrue(said.contains("mvn -Pspark"), said);
    }

    @Test
    void aWrongTotalFailsTheJob() {
        assertThrows(IllegalStateException.class, () -> SparkJob.checked(5712, Counts.irreducible(Field.of(7), 5)));
    }

    /** The exit code and the output. */
    private static String submit(String... arguments) throws IOException, InterruptedException {
        List<String> command = new ArrayList<>(
                List.of(Path.of("submit-locally").toAbsolutePath().toString()));
        command.addAll(List.of(arguments));
        Process process = new ProcessBuilder(command)
                .redirectError(ProcessBuilder.Redirect.appendTo(new File("target/submit.log")))
                .start();
        String out = new String(process.getInputStream().readAllBytes(), UTF_8).strip();
        return process.waitFor() + " " + out;
    }
}
