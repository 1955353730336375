package io.github.bitprobe.spark;

import java.nio.file.Path;
import java.util.List;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.StructType;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/** A local session in which a task is tried three times. */
abstract class LocalSpark {
  static SparkSession spark;

  @TempDir Path directory;

  @BeforeAll
  static void start(@TempDir Path home) {
    spark = Sessions.builder("local[2,3]", home).getOrCreate();
  }

  @AfterAll
  static void stop() {
    spark.stop();
  }

  @BeforeEach
  void resetTheMock() {
    MockFileSystem.reset();
    spark.conf().unset("spark.bitprobe.copyLimit");
  }

  /** A column named "k", in four partitions, of which some are empty if the values are few. */
  static Dataset<Row> column(DataType type, List<?> values) {
    List<Row> rows = values.stream().map(value -> RowFactory.create(new Object[] {value})).toList();
    return spark.createDataFrame(
        JavaSparkContext.fromSparkContext(spark.sparkContext()).parallelize(rows, 4),
        new StructType().add("k", type));
  }

  Path file() {
    return directory.resolve("a set.bp");
  }

  String mockPath() {
    return "mock://" + file();
  }
}
