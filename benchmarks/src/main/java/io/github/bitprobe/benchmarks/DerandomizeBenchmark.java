package io.github.bitprobe.benchmarks;

import io.github.bitprobe.derandomize.Graph;
import io.github.bitprobe.derandomize.MaxCut;
import io.github.bitprobe.hash.SubsetXor;
import java.util.SplittableRandom;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/**
 * MAX-CUT of a random graph over its whole sample space, against scoring the points one by one.
 * That would take hours, so one point is timed; the space has {@code vertices + 1} of them.
 */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Warmup(iterations = 2, time = 1)
@Measurement(iterations = 4, time = 1)
@Fork(value = 2, jvmArgsAppend = "-Xmx1g")
@SuppressWarnings("NullAway.Init") // JMH calls the setup method.
public class DerandomizeBenchmark {
  @Param("1048575")
  public int vertices;

  @Param("10000000")
  public int edges;

  private final SplittableRandom random = new SplittableRandom(1);
  private Graph graph;
  private SubsetXor space;
  private long[] weights;

  /** For each edge, the seed bits that decide it: the rival's best layout, read in order. */
  private int[] subsets;

  @Setup
  public void generate() {
    int[] from = random.ints(edges, 0, vertices).toArray();
    int[] to = random.ints(edges, 0, vertices).toArray();
    weights = random.longs(edges, 1, 10).toArray();
    graph = Graph.of(vertices, from, to, weights);
    space = SubsetXor.pairwise(vertices);
    subsets = new int[edges];
    for (int i = 0; i < edges; i++) {
      subsets[i] = (int) (space.subset(from[i]) ^ space.subset(to[i]));
    }
  }

  @Benchmark
  public MaxCut allPointsByTransform() {
    return MaxCut.of(graph);
  }

  @Benchmark
  public long onePointDirectly() {
    int seed = (int) space.randomSeed(random::nextLong);
    long value = 0;
    for (int i = 0; i < subsets.length; i++) {
      value += weights[i] & -(Integer.bitCount(seed & subsets[i]) & 1);
    }
    return value;
  }
}
