package io.github.bitprobe.spark;

import java.nio.file.Path;
import org.apache.spark.sql.SparkSession;

/** Sessions that stay on loopback, show no UI, and keep their files in one directory. */
final class Sessions {
  private Sessions() {}

  static SparkSession.Builder builder(String master, Path directory) {
    return SparkSession.builder()
        .master(master)
        .config("spark.driver.host", "127.0.0.1")
        .config("spark.driver.bindAddress", "127.0.0.1")
        .config("spark.ui.enabled", false)
        .config("spark.local.dir", directory.resolve("local").toString())
        .config("spark.sql.warehouse.dir", directory.resolve("warehouse").toString())
        .config("spark.sql.shuffle.partitions", 3)
        .config("spark.default.parallelism", 3)
        .config("spark.hadoop.fs.mock.impl", MockFileSystem.class.getName())
        .config(
            "spark.hadoop.fs.AbstractFileSystem.mock.impl", MockFileSystem.Context.class.getName());
  }
}
