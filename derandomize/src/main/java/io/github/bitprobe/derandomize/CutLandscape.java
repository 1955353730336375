package io.github.bitprobe.derandomize;

import java.util.Arrays;

/** The weight of a cut as vertices change sides. A flip updates the gains of the neighbours. */
final class CutLandscape implements Landscape {
  private final boolean[] sides;
  private final long[] gains;
  private final int[] starts;
  private final int[] neighbours;
  private final long[] weights;

  CutLandscape(Edges edges, boolean[] start) {
    sides = start.clone();
    gains = new long[sides.length];
    starts = new int[sides.length + 1];
    for (int i = 0; i < edges.count; i++) {
      starts[edges.from[i]]++;
      starts[edges.to[i]]++;
    }
    Arrays.parallelPrefix(starts, Integer::sum);
    neighbours = new int[2 * edges.count];
    weights = new long[2 * edges.count];
    for (int i = 0; i < edges.count; i++) {
      link(edges.from[i], edges.to[i], edges.weights[i]);
      link(edges.to[i], edges.from[i], edges.weights[i]);
    }
  }

  private void link(int vertex, int neighbour, long weight) {
    int slot = --starts[vertex];
    neighbours[slot] = neighbour;
    weights[slot] = weight;
    gains[vertex] += sides[vertex] == sides[neighbour] ? weight : -weight;
  }

  @Override
  public boolean[] bits() {
    return sides;
  }

  @Override
  public long gain(int vertex) {
    return gains[vertex];
  }

  @Override
  public void flip(int vertex) {
    boolean side = !sides[vertex];
    sides[vertex] = side;
    gains[vertex] = -gains[vertex];
    for (int slot = starts[vertex]; slot < starts[vertex + 1]; slot++) {
      int neighbour = neighbours[slot];
      gains[neighbour] += weights[slot] * (sides[neighbour] ^ side ? -2 : 2);
    }
  }

  @Override
  public long sweepCost() {
    return (long) sides.length + neighbours.length;
  }
}
