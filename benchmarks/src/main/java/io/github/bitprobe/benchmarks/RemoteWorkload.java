package io.github.bitprobe.benchmarks;

import io.github.bitprobe.SetBuilder;
import io.github.bitprobe.StaticSet;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.SplittableRandom;
import java.util.stream.Stream;

/** A set file of random longs in a temporary directory, and queries of which half are members. */
final class RemoteWorkload implements AutoCloseable {
  final Path directory = Files.createTempDirectory("bitprobe-benchmark");
  final Path file = directory.resolve("set.bp");
  final long[] members;
  private final SplittableRandom random = new SplittableRandom(1);

  RemoteWorkload(SetBuilder builder, int count) throws IOException {
    members = random.longs(count).toArray();
    try (StaticSet set = builder.seed(1).build(members)) {
      set.writeTo(file);
    }
  }

  /** Fills an array with fresh queries. Those at even positions are members. */
  long[] draw(long[] queries) {
    for (int i = 0; i < queries.length; i++) {
      queries[i] = i % 2 == 0 ? members[random.nextInt(members.length)] : random.nextLong();
    }
    return queries;
  }

  /** Fails the run on a wrong answer to a query that {@link #draw} put at this position. */
  static void check(int position, boolean answer) {
    if (answer != (position % 2 == 0)) {
      throw new IllegalStateException("wrong answer at position " + position);
    }
  }

  @Override
  public void close() throws IOException {
    try (Stream<Path> paths = Files.walk(directory)) {
      for (Path path : paths.sorted(Comparator.reverseOrder()).toList()) {
        Files.delete(path);
      }
    }
  }
}
