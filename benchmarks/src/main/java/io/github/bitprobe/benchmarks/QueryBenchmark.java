package io.github.bitprobe.benchmarks;

import java.io.IOException;
import java.util.Arrays;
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
import org.openjdk.jmh.infra.ThreadParams;

/** Time per query, half of them members. bitprobe's sets are mapped files. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
@OperationsPerInvocation(QueryBenchmark.BATCH)
@Fork(3)
@Warmup(iterations = 3, time = 300, timeUnit = TimeUnit.MILLISECONDS)
@Measurement(iterations = 5, time = 200, timeUnit = TimeUnit.MILLISECONDS)
@SuppressWarnings("NullAway.Init") // JMH sets the parameters and calls the set-up.
public class QueryBenchmark {
  static final int BATCH = 1024;

  @Param({"perfect", "paged", "fastutil"})
  public String set;

  @Param("INT64")
  public String keys;

  @Param("10000000")
  public int size;

  private Contender contender;
  private long[][] numbers;
  private String[][] texts;

  /** A thread's place among the queries. */
  @State(Scope.Thread)
  public static class Cursor {
    final boolean[] answers = new boolean[BATCH];
    private int batch;

    @Setup
    public void spreadOut(ThreadParams thread) {
      batch = thread.getThreadIndex() * (Workload.QUERIES / BATCH / thread.getThreadCount());
    }

    int next() {
      return batch++ & (Workload.QUERIES / BATCH - 1);
    }
  }

  @Setup
  public void build() throws IOException {
    Workload work = new Workload(Workload.Kind.valueOf(keys), size);
    contender = Contenders.build(set, work).forQueries();
    numbers = inBatches(work.queries());
    boolean isText = work.kind == Workload.Kind.TEXT;
    texts =
        isText
            ? Arrays.stream(numbers).map(Workload::asText).toArray(String[][]::new)
            : new String[0][];
    if (!set.equals("bare")) {
      checkHalfAreFound();
    }
  }

  @Benchmark
  public boolean[] single(Cursor cursor) {
    boolean[] answers = cursor.answers;
    if (texts.length > 0) {
      String[] queries = texts[cursor.next()];
      for (int i = 0; i < BATCH; i++) {
        answers[i] = contender.contains(queries[i]);
      }
    } else {
      long[] queries = numbers[cursor.next()];
      for (int i = 0; i < BATCH; i++) {
        answers[i] = contender.contains(queries[i]);
      }
    }
    return answers;
  }

  @Benchmark
  public boolean[] batch(Cursor cursor) {
    if (texts.length > 0) {
      contender.contains(texts[cursor.next()], cursor.answers);
    } else {
      contender.contains(numbers[cursor.next()], cursor.answers);
    }
    return cursor.answers;
  }

  static long[][] inBatches(long[] queries) {
    long[][] batches = new long[queries.length / BATCH][];
    Arrays.setAll(batches, i -> Arrays.copyOfRange(queries, i * BATCH, (i + 1) * BATCH));
    return batches;
  }

  private void checkHalfAreFound() {
    int found = 0;
    for (boolean answer : single(new Cursor())) {
      found += answer ? 1 : 0;
    }
    if (Math.abs(found - BATCH / 2) > BATCH / 10) {
      throw new IllegalStateException(set + " found " + found + " of " + BATCH);
    }
  }
}
