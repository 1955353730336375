package io.github.bitprobe.derandomize;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIndexOutOfBoundsException;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class MaxCutTest {
  private final SplittableRandom random = new SplittableRandom(1);

  private final class Instance {
    final int[] from;
    final int[] to;
    final long[] weights;
    final Graph graph;

    Instance(int vertices, int edges, long leastWeight) {
      from = random.ints(edges, 0, vertices).toArray();
      to = random.ints(edges, 0, vertices).toArray();
      weights = random.longs(edges, leastWeight, 10).toArray();
      graph = Graph.of(vertices, from, to, weights);
    }

    long cut(IntPredicate side) {
      long sum = 0;
      for (int i = 0; i < from.length; i++) {
        sum += side.test(from[i]) == side.test(to[i]) ? 0 : weights[i];
      }
      return sum;
    }

    long checkedValue(MaxCut cut) {
      long[] side = cut.side();
      long value = cut(vertex -> Arrays.binarySearch(side, vertex) >= 0);
      assertThat(cut.value().longValueExact()).isEqualTo(value);
      return value;
    }
  }

  @Test
  void findsTheBestPointOfTheSampleSpace() {
    for (int vertices = 1; vertices <= 70; vertices++) {
      Instance instance = new Instance(vertices, random.nextInt(200), vertices % 3 * -6L);
      long best =
          IntStream.range(0, 128)
              .mapToLong(seed -> instance.cut(v -> Integer.bitCount(seed & (v + 1)) % 2 == 1))
              .max()
              .orElseThrow();
      MaxCut cut = MaxCut.of(instance.graph);
      assertThat(instance.checkedValue(cut)).isEqualTo(best);
      long half = (long) Math.ceil(instance.graph.totalWeight().doubleValue() / 2);
      assertThat(cut.guaranteed().longValueExact())
          .isEqualTo(Math.max(0, half))
          .isLessThanOrEqualTo(best);
    }
  }

  @Test
  void improvingReachesTheMaximumOfSmallGraphs() {
    for (int trial = 0; trial < 20; trial++) {
      Instance instance = new Instance(12, 40, trial % 2 * -9L);
      long maximum =
          IntStream.range(0, 1 << 11)
              .mapToLong(mask -> instance.cut(v -> (mask >> v) % 2 == 1))
              .max()
              .orElseThrow();
      assertThat(instance.checkedValue(MaxCut.of(instance.graph).improve())).isEqualTo(maximum);
    }
  }

  @Test
  void improvingRecoversAPlantedCutAndRepeats() {
    int[] from = random.ints(1500, 0, 150).toArray();
    int[] to = random.ints(1500, 150, 301).toArray();
    long[] weights = random.longs(1500, 1, 2).toArray();
    MaxCut cut = MaxCut.of(Graph.of(301, from, to, weights));
    MaxCut improved = cut.improve();
    assertThat(cut.value().intValueExact()).isLessThan(1500);
    assertThat(improved.value().intValueExact()).isEqualTo(1500);
    assertThat(cut.improve().side()).isEqualTo(improved.side());
  }

  @Test
  void theEmptyGraphAndTheHeaviestOne() {
    Graph empty = Graph.of(0, new int[0], new int[0], new long[0]);
    assertThat(MaxCut.of(empty).improve().side()).isEmpty();
    int[] from = {0, 1};
    int[] to = {1, 2};
    Graph heavy = Graph.of(3, from, to, new long[] {1L << 60, 1L << 60});
    assertThat(MaxCut.of(heavy).improve().value().longValueExact()).isEqualTo(1L << 61);
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Graph.of(3, from, to, new long[] {1L << 61, -1}));
    assertThatIndexOutOfBoundsException().isThrownBy(() -> Graph.of(2, from, to, new long[2]));
  }
}
