package io.github.bitprobe.derandomize;

import io.github.bitprobe.hash.SubsetXor;
import java.math.BigDecimal;
import java.util.stream.IntStream;

/**
 * A cut with at least half of a graph's total weight, found without coins (Kopparty, Example 3).
 *
 * <p>If the vertices choose sides by pairwise independent bits, each edge is cut at half of the
 * points of the sample space, so the best point has at least half the weight. Where no weight is
 * negative, that is at least half of the maximum. The text scores the points one by one, in O(mn);
 * here one transform scores them all, in O(m + n log n).
 */
public final class MaxCut {
  private final Graph graph;
  private final boolean[] sides;
  private final long value;

  private MaxCut(Graph graph, boolean[] sides) {
    this.graph = graph;
    this.sides = sides;
    Edges edges = graph.edges;
    long sum = 0;
    for (int i = 0; i < edges.count; i++) {
      // A product, as a branch here would be mispredicted half the time.
      sum += edges.weights[i] * (sides[edges.from[i]] ^ sides[edges.to[i]] ? 1 : 0);
    }
    value = sum;
  }

  /** Returns the best cut of the whole sample space {@link SubsetXor#pairwise}. */
  public static MaxCut of(Graph graph) {
    SubsetXor space = SubsetXor.pairwise(graph.ids.length);
    Spectrum spectrum = new Spectrum(space);
    Edges edges = graph.edges;
    for (int i = 0; i < edges.count; i++) {
      // An edge is cut where the seed bits that just one of its ends takes have an XOR of 1.
      spectrum.add(space.subset(edges.from[i]) ^ space.subset(edges.to[i]), -edges.weights[i]);
    }
    return new MaxCut(graph, spectrum.bestPoint());
  }

  /** Returns a cut that is at least as heavy, by local search that runs the same way every time. */
  public MaxCut improve() {
    return new MaxCut(graph, Annealing.improve(new CutLandscape(graph.edges, sides)));
  }

  /** Returns the weight of the edges between the two sides. */
  public BigDecimal value() {
    return graph.weight(value);
  }

  /**
   * Returns what the value is proved to reach: half the total weight, rounded up in the weights'
   * last decimal place, or 0, which the empty cut reaches, if that is more.
   */
  public BigDecimal guaranteed() {
    return graph.weight(Math.max(0, (graph.edges.totalWeight() + 1) / 2));
  }

  /** Returns the ids of the vertices on one side, ascending. All others are on the other side. */
  public long[] side() {
    return IntStream.range(0, sides.length)
        .filter(vertex -> sides[vertex])
        .mapToLong(vertex -> graph.ids[vertex])
        .toArray();
  }
}
