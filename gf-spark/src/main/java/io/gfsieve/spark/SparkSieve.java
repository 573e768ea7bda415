package io.gfsieve.spark;

import static java.math.BigInteger.ONE;

import io.gfsieve.sieve.Irreducibles;
import io.gfsieve.sieve.internal.access.Queries;
import io.gfsieve.sieve.internal.query.Query;
import io.gfsieve.sieve.internal.run.SelfCheck;
import java.io.Serializable;
import java.util.concurrent.CancellationException;
import java.util.stream.BaseStream;
import org.apache.spark.TaskContext;
import org.apache.spark.api.java.function.FlatMapFunction;
import org.apache.spark.api.java.function.MapFunction;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Encoders;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.util.TaskCompletionListener;

/**
 * A query as a Dataset of decimal equivalents, with a partition for each {@linkplain Irreducibles#shard shard}. The
 * partitions are in the query's order and depend on nothing but their number, so Spark can redo any that it loses.
 */
public final class SparkSieve {
    /** Makes the query anew on each executor. Write it as a lambda that captures only numbers and text. */
    @FunctionalInterface
    public interface Recipe extends Serializable {
        /** The query, with no limit, skip or shard. It must be the same every time. */
        Irreducibles query();
    }

    private SparkSieve() {}

    /**
     * The decimal equivalents as longs, in a column named {@code decimal}.
     *
     * @throws IllegalArgumentException if one could be 2^63 or more; {@link #strings} has no such limit
     */
    public static Dataset<Long> longs(SparkSession spark, Recipe recipe, int shards) {
        if (!fitsLong(recipe)) {
            throw new IllegalArgumentException("these decimal equivalents do not all fit a long; ask for strings");
        }
        FlatMapFunction<Long, Long> sieve =
                index -> untilTheTaskEnds(shard(recipe, index, shards).longs()).iterator();
        return indexes(spark, recipe, shards)
                .flatMap(sieve, Encoders.LONG())
                .toDF("decimal")
                .as(Encoders.LONG());
    }

    /** The decimal equivalents as text, in a column named {@code decimal}. */
    public static Dataset<String> strings(SparkSession spark, Recipe recipe, int shards) {
        FlatMapFunction<Long, String> sieve = index -> untilTheTaskEnds(shard(recipe, index, shards).stream())
                .map(f -> f.decimal().toString())
                .iterator();
        return indexes(spark, recipe, shards)
                .flatMap(sieve, Encoders.STRING())
                .toDF("decimal")
                .as(Encoders.STRING());
    }

    /**
     * How many there are. Each shard is counted where it is sieved, which is far quicker than counting rows.
     *
     * @throws IllegalStateException if the total fails the self-check, as for {@link Irreducibles}
     */
    public static long count(SparkSession spark, Recipe recipe, int shards) {
        MapFunction<Long, Long> count =
                index -> shard(recipe, index, shards).count().longValueExact();
        long total = indexes(spark, recipe, shards).map(count, Encoders.LONG()).collectAsList().stream()
                .reduce(0L, Math::addExact);
        // Shards that are too short to check themselves may still make up a long window.
        SelfCheck.verifyWhole(Queries.of(recipe.query().threads(1)), total);
        return total;
    }

    static boolean fitsLong(Recipe recipe) {
        Query query = Queries.of(recipe.query());
        return query.end(query.maxDegree()).subtract(ONE).bitLength() < Long.SIZE;
    }

    private static Dataset<Long> indexes(SparkSession spark, Recipe recipe, int shards) {
        if (shards < 1) {
            throw new IllegalArgumentException("the number of shards must be at least 1, not " + shards);
        }
        Query query = Queries.of(recipe.query());
        if (query.limit().isPresent() || query.skip() > 0 || !query.shard().isWhole()) {
            throw new IllegalArgumentException("a query on Spark cannot have a "
                    + (query.limit().isPresent() ? "limit" : query.skip() > 0 ? "skip" : "shard")
                    + "; narrow it with from and to");
        }
        return spark.range(1, shards + 1L, 1, shards);
    }

    /** Spark may stop reading early, and an open stream would hold memory that the executor's next task can use. */
    private static <S extends BaseStream<?, S>> S untilTheTaskEnds(S stream) {
        TaskCompletionListener closer = task -> stream.close();
        TaskContext.get().addTaskCompletionListener(closer);
        return stream;
    }

    /** One thread, since Spark gives each task one core. */
    private static Irreducibles shard(Recipe recipe, long index, int shards) {
        TaskContext task = TaskContext.get();
        return recipe.query().shard(index, shards).threads(1).onProgress(progress -> {
            if (task.isInterrupted()) {
                throw new CancellationException("Spark killed the task");
            }
        });
    }
}
