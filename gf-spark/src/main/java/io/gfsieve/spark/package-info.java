/** Queries on Apache Spark. Start at {@link io.gfsieve.spark.SparkSieve}. */
@NullMarked
package io.gfsieve.spark;

import org.jspecify.annotations.NullMarked;
