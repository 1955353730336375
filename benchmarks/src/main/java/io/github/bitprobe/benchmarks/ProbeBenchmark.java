package io.github.bitprobe.benchmarks;

import io.github.bitprobe.StaticSet;
import java.io.IOException;
import java.nio.MappedByteBuffer;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** One-bit probes of a mapped seeded set, beside Guava's Bloom filter and a bare read. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
@OperationsPerInvocation(QueryBenchmark.BATCH)
@Fork(2)
@Warmup(iterations = 3, time = 300, timeUnit = TimeUnit.MILLISECONDS)
@Measurement(iterations = 5, time = 200, timeUnit = TimeUnit.MILLISECONDS)
@SuppressWarnings("NullAway.Init") // JMH sets the parameters and calls the set-up.
public class ProbeBenchmark {
  @Param({"10000", "100000"})
  public int size;

  private StaticSet set;
  private Contender bloom;
  private MappedByteBuffer file;
  private long[][] queries;

  /** The set of the README's main job, on random keys. */
  static Path seededFile(Workload work) throws IOException {
    return Scratch.write(
        StaticSet.builder()
            .scheme("seeded")
            .probes(1)
            .error(0.1)
            .cache(8192)
            .seed(1)
            .build(work.keys));
  }

  @Setup
  public void build() throws IOException {
    Workload work = new Workload(Workload.Kind.INT32, size);
    Path path = seededFile(work);
    set = StaticSet.open(path);
    file = Scratch.map(path, 0);
    bloom = Contenders.build("guava", work);
    queries = QueryBenchmark.inBatches(work.queries());
  }

  @Benchmark
  public boolean[] probe(QueryBenchmark.Cursor cursor) {
    long[] keys = queries[cursor.next()];
    for (int i = 0; i < keys.length; i++) {
      cursor.answers[i] = set.probe(keys[i]);
    }
    return cursor.answers;
  }

  @Benchmark
  public boolean[] probeBatch(QueryBenchmark.Cursor cursor) {
    set.probe(queries[cursor.next()], cursor.answers);
    return cursor.answers;
  }

  @Benchmark
  public boolean[] guava(QueryBenchmark.Cursor cursor) {
    long[] keys = queries[cursor.next()];
    for (int i = 0; i < keys.length; i++) {
      cursor.answers[i] = bloom.contains(keys[i]);
    }
    return cursor.answers;
  }

  /** The place depends on the turn as well as the key, as a probe's depends on its coin. */
  @Benchmark
  public boolean[] bareRead(QueryBenchmark.Cursor cursor) {
    int turn = cursor.next();
    long[] keys = queries[turn];
    long salt = Integer.toUnsignedLong(turn * 0x9e3779b9);
    long bytes = file.capacity();
    for (int i = 0; i < keys.length; i++) {
      cursor.answers[i] = (file.get((int) (((keys[i] ^ salt) * bytes) >>> 32)) & 1) != 0;
    }
    return cursor.answers;
  }
}
