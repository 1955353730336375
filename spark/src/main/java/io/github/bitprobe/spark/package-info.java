/**
 * Builds sets from Spark DataFrames, and filters DataFrames by sets. Start at {@link
 * io.github.bitprobe.spark.SparkSet}.
 */
@NullMarked
package io.github.bitprobe.spark;

import org.jspecify.annotations.NullMarked;
